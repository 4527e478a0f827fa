namespace FemCrack.Geometry;

/// <summary>A crack of zero width. An end on a boundary or on another crack is a mouth; any other end is a tip.</summary>
/// <param name="Points">The polyline, in mm.</param>
public sealed record Crack(IReadOnlyList<Vec2> Points)
{
    /// <summary>For a crack that has no points yet: where it starts and how long it is.</summary>
    internal (Vec2? Near, double Length)? Start { get; private init; }

    /// <summary>A crack normal to the surface, from the point of the boundary that is nearest to this one. Lengths are in mm.</summary>
    public static Crack From(Vec2 near, double length) => new([]) { Start = (near, length) };

    /// <summary>A crack normal to the surface, from the highest hot spot that no earlier crack has taken. The length is in mm.</summary>
    public static Crack FromHotSpot(double length) => new([]) { Start = (null, length) };

    /// <summary>The length along the polyline, in mm.</summary>
    public double Length
    {
        get
        {
            var length = 0.0;
            for (var i = 1; i < Points.Count; i++)
            {
                length += Points[i].DistanceTo(Points[i - 1]);
            }

            return length;
        }
    }

    internal Edge[] Segments
    {
        get
        {
            var segments = new Edge[Math.Max(0, Points.Count - 1)];
            for (var i = 0; i < segments.Length; i++)
            {
                segments[i] = new Edge(Points[i], Points[i + 1]);
            }

            return segments;
        }
    }

    internal static bool IsOn(IReadOnlyList<Crack> cracks, Vec2 point, Region region) =>
        cracks.Any(crack => Array.Exists(crack.Segments, segment => segment.DistanceTo(point) <= 100 * region.Tolerance));
}
