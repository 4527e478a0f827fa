namespace FemCrack.Geometry;

/// <summary>People draw a crack from the mouth of a thin notch. This finds the point at which such a crack enters the material.</summary>
internal sealed class NotchTrimmer(Region region)
{
    /// <summary>The share of the way to a root by which a line may miss it, as rounded coordinates do.</summary>
    private const double Miss = 0.005;

    private readonly ThinNotch[] notches = [.. ThinNotch.Of(region)];

    /// <summary>What is left of a polyline without its first stretch along a notch: the root alone if that is all. Null if none.</summary>
    public Vec2[]? Trim(Vec2[] line)
    {
        var start = line[0];
        for (var i = 1; i < line.Length; i++)
        {
            var segment = new Edge(line[i - 1], line[i]);
            if (Entry(start, segment) is { } entry)
            {
                var endsThere = (line[i] - entry).Dot(segment.Chord.Unit) <= 100 * region.Tolerance;
                return [entry, .. line[(endsThere ? i + 1 : i)..]];
            }

            if (region.Contains(line[i]))
            {
                break;
            }
        }

        return null;
    }

    // A line that misses the root by a hair crosses a flank well before it, and would cut a sliver off.
    private Vec2? Entry(Vec2 start, Edge segment)
    {
        bool IsEntry(Vec2 point) => point.DistanceTo(start) > 1e3 * region.Tolerance && IsReachedThroughGap(start, point);
        foreach (var (root, _, _) in notches)
        {
            if (segment.DistanceTo(root) <= Miss * start.DistanceTo(root) && IsEntry(root))
            {
                return root;
            }
        }

        Vec2? nearest = null;
        foreach (var edge in region.Edges)
        {
            foreach (var crossing in Crossings.Of(segment, edge, region.Tolerance))
            {
                var isNearer = nearest is not { } best || start.DistanceTo(crossing) < start.DistanceTo(best);
                nearest = isNearer && IsEntry(crossing) ? crossing : nearest;
            }
        }

        return nearest;
    }

    // A stretch that starts in the material, or passes a hole, is a crack that leaves the part.
    private bool IsReachedThroughGap(Vec2 start, Vec2 entry)
    {
        var stretch = new Edge(start, entry);
        var startsInGap = !region.Contains(start) || region.Nearest(start).Distance <= Miss * stretch.Length;
        return startsInGap && ThinNotch.Holds(region, stretch);
    }
}
