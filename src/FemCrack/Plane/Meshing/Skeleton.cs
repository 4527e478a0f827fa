using FemCrack.Geometry;

namespace FemCrack.Plane.Meshing;

/// <summary>The lines that a mesh must follow, already cut to the element size. Each tip's rosette is left as a hole.</summary>
/// <param name="Segments">Boundary and rim segments chain into closed loops, the outline's first; crack segments lie inside.</param>
internal sealed record Skeleton(Region Region, List<Vec2> Points, List<Segment> Segments, SizeField Sizes);

internal enum SegmentKind : byte
{
    /// <summary>On the outline or a hole, with material on its left.</summary>
    Boundary,

    /// <summary>On a crack, with material on both sides.</summary>
    Crack,

    /// <summary>On the rim of a rosette, which lies to its right. It may not be split.</summary>
    Rim,

    /// <summary>On the border of a zone, with material on both sides.</summary>
    Border,
}

/// <param name="Edge">Its index in <see cref="Region.Edges"/> or <see cref="Region.Borders"/>, or the index of its crack.</param>
internal readonly record struct Segment(int From, int To, SegmentKind Kind, int Edge = -1)
{
    public bool IsInside => Kind is SegmentKind.Crack or SegmentKind.Border;

    /// <summary>The arc that it is a chord of; null if it is straight.</summary>
    public Edge? Arc(Region region) => Kind switch
    {
        SegmentKind.Boundary when region.Edges[Edge].IsArc => region.Edges[Edge],
        SegmentKind.Border when region.Borders[Edge].IsArc => region.Borders[Edge],
        _ => null,
    };

    /// <summary>Halfway between two of its points, on the true curve.</summary>
    public Vec2 Middle(Region region, Vec2 from, Vec2 to)
    {
        var middle = Vec2.Lerp(from, to, 0.5);
        if (Arc(region) is not { } arc)
        {
            return middle;
        }

        var (radius, half) = (arc.Radius, from.DistanceTo(to) / 2);
        var bulge = half * half / (radius + Math.Sqrt(Math.Max(0, radius * radius - half * half)));
        return middle - Math.CopySign(bulge, arc.Sweep) * (to - from).Unit.Left;
    }
}
