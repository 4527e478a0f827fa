using FemCrack.Geometry;

namespace FemCrack.Plane.Meshing;

/// <summary>
/// The regular rings of elements round a tip. The innermost ring has the quarter points, and the others are the M-integral's domains.
/// Spoke 0 lies along the crack, and the spokes are counted anticlockwise.
/// </summary>
/// <param name="Rings">Odd, so that the rim and the quarter-point ring both have their points on the spokes.</param>
/// <param name="Reach">The distance to the nearest feature that shapes the tip's field.</param>
internal sealed record Rosette(Vec2 Tip, Vec2 Direction, double Radius, int Rings, double Reach, Density Density)
{
    private const int FewestRings = 5;

    public int Sectors => Density.Sectors;

    /// <summary>Elements grow outwards from the size of those on the rim.</summary>
    public SizeSource Source => new(Tip, Radius, Math.Tau / Sectors * Radius, Density.TipSlope);

    /// <summary>The largest rosette that stays well clear of everything else, and is no coarser than its surroundings.</summary>
    public static Rosette Fit(
        CrackEnd end, Region region, CrackLayout cracks, IReadOnlyList<MeshMark> marks, SizeField sizes, Density density)
    {
        var (room, reach) = Surroundings(end, region, cracks, marks);
        var rosette = new Rosette(cracks.Position(end), cracks.Direction(end), 0.5 * room, FewestRings, reach, density);
        while (rosette.IsCoarserThan(sizes))
        {
            rosette = rosette with { Radius = 0.85 * rosette.Radius };
        }

        while (rosette.RingRadius(0) > density.TipShare * reach)
        {
            rosette = rosette with { Rings = rosette.Rings + 2 };
        }

        return rosette;
    }

    /// <summary>The radius round a tip that holds nothing but its own last segment, and its <see cref="Reach"/>.</summary>
    public static (double Room, double Reach) Surroundings(CrackEnd end, Region region, CrackLayout cracks, IReadOnlyList<MeshMark> marks)
    {
        var (tip, direction) = (cracks.Position(end), cracks.Direction(end));
        var reach = Math.Min(region.Nearest(tip).Distance, cracks.Length(end));
        reach = Math.Min(reach, region.DistanceToBorder(tip));
        foreach (var mark in marks)
        {
            reach = Math.Min(reach, mark.Position.DistanceTo(tip));
        }

        var room = Math.Min(reach, tip.DistanceTo(cracks.Behind(end)));
        foreach (var segment in cracks.SegmentsApartFrom(end))
        {
            // A segment that runs on nearly in line behind the tip takes up room, but hardly disturbs the tip's field.
            var offLine = Math.Max(Math.Abs(direction.AngleTo(tip - segment.From)), Math.Abs(direction.AngleTo(tip - segment.To)));
            var distance = segment.DistanceTo(tip);
            (room, reach) = (Math.Min(room, distance), Math.Min(reach, distance / Math.Min(1, offLine)));
        }

        foreach (var other in cracks.Tips)
        {
            room = other == end ? room : Math.Min(room, 0.7 * cracks.Position(other).DistanceTo(tip));
        }

        return (room, reach);
    }

    /// <summary>A mid-side node a quarter of the way from the tip makes the strain go as 1/√r (Barsoum 1976).</summary>
    public static Vec2 QuarterPoint(Vec2 tip, Vec2 corner) => Vec2.Lerp(tip, corner, 0.25);

    /// <summary>
    /// A quarter point that is rounded towards the tip folds its cell, which shows in tiny cells far from the origin.
    /// So the quarter point is rounded first, and the corner put exactly four times as far.
    /// </summary>
    public static Vec2 WithExactQuarter(Vec2 tip, Vec2 offset) => tip + 4 * (tip + offset / 4 - tip);

    /// <summary>Ring 0 is the innermost, and the last is the rim.</summary>
    public double RingRadius(int ring) => Radius / Math.Pow(Density.RingRatio, Rings - 1 - ring);

    public Vec2 RimPoint(int spoke) => Point(Rings - 1, spoke);

    /// <summary>The outermost rings, where the error that the tip's elements spread is least.</summary>
    public IReadOnlyList<Annulus> Domains()
    {
        var domains = new Annulus[FewestRings - 1];
        for (var i = 0; i < domains.Length; i++)
        {
            domains[i] = new Annulus(RingRadius(Rings - FewestRings + i), RingRadius(Rings - FewestRings + i + 1));
        }

        return domains;
    }

    /// <summary>Adds the triangles inside the rim, the quarter-point ring first, each of those with the tip as its first corner.</summary>
    /// <param name="firstOnRim">The point on spoke 0 of the rim; the other spokes' points follow it.</param>
    public void Fill(int firstOnRim, int crack, List<Vec2> points, List<int> corners, List<Segment> segments)
    {
        var tip = points.Count;
        points.Add(Tip);
        int[] inner = [];
        for (var ring = 0; ring < Rings; ring++)
        {
            var outer = ring == Rings - 1 ? [.. Enumerable.Range(firstOnRim, Sectors), firstOnRim] : AddRing(ring, points);
            segments.Add(new Segment(ring == 0 ? tip : inner[0], outer[0], SegmentKind.Crack, crack));
            for (var spoke = 0; ring == 0 && spoke < Sectors; spoke++)
            {
                corners.AddRange([tip, outer[spoke], outer[spoke + 1]]);
            }

            // Zigzag between the rings, starting and ending with a half cell on the staggered one.
            for (int i = 0, j = 0; ring > 0 && i + j < 2 * Sectors + 1;)
            {
                var onOuter = (i + j + ring) % 2 == 1;
                corners.AddRange([inner[i], outer[j], onOuter ? outer[++j] : inner[++i]]);
            }

            inner = outer;
        }
    }

    /// <summary>From the crack round to it again. Every other ring lies between the spokes, which makes the cells isosceles.</summary>
    private int[] AddRing(int ring, List<Vec2> points)
    {
        var first = points.Count;
        points.Add(Point(ring, 0));
        for (var spoke = ring % 2 == 0 ? 1 : 0.5; spoke < Sectors; spoke++)
        {
            points.Add(Point(ring, spoke));
        }

        return [.. Enumerable.Range(first, points.Count - first), first];
    }

    private Vec2 Point(int ring, double spoke)
    {
        var offset = -RingRadius(ring) * Direction.Rotated(spoke * Math.Tau / Sectors);
        return ring == 0 ? WithExactQuarter(Tip, offset) : Tip + offset;
    }

    private bool IsCoarserThan(SizeField sizes)
    {
        var side = Math.Tau * Radius / Sectors;
        for (var spoke = 0; spoke < Sectors; spoke++)
        {
            if (sizes.At(RimPoint(spoke)) < side)
            {
                return true;
            }
        }

        return false;
    }
}
