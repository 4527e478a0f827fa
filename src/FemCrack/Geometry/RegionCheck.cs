namespace FemCrack.Geometry;

/// <summary>Refuses a region that is not one piece of material with separate holes inside it.</summary>
internal static class RegionCheck
{
    public const int MostEdges = 20_000;

    public static void Run(Region region)
    {
        if (region.Edges.Length > MostEdges)
        {
            throw new InputException(Invariant($"The part has {region.Edges.Length} edges; the limit is {MostEdges}."), "specimen");
        }

        if (!(region.Size is > 1e-6 and < 1e12) || region.Bounds.Centre.Length > 1e9 * region.Size)
        {
            throw new InputException(
                Invariant($"The part measures {region.Size:G3} mm and lies at {region.Bounds.Centre}, which is beyond the arithmetic's ") +
                "reach. Check its units, or move it nearer to the origin.",
                "specimen");
        }

        RefuseCrossings(region);
        for (var i = 0; i < region.Loops.Count; i++)
        {
            RefuseMisplaced(region, i);
        }

        if (region.Holes.Where(hole => hole.Name is not null).GroupBy(hole => hole.Name)
            .FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InputException($"Two holes are named \"{twice.Key}\"; give each its own name.", "specimen.holes");
        }
    }

    /// <summary>"the outline", or the hole by its name or its place.</summary>
    public static string Describe(Region region, int loop)
    {
        var hole = region.Loops[loop];
        var place = hole.IsCircle ? hole.Edges[0].Centre : hole.Edges[0].From;
        var kind = hole.IsCircle ? "hole" : "cut-out";
        var which = hole.Name is null ? $"at {place.Rounded(region.Size)}" : $"\"{hole.Name}\"";
        return loop == 0 ? "the outline" : $"the {kind} {which}";
    }

    private static void RefuseCrossings(Region region)
    {
        var edges = region.Edges;
        var boxes = Array.ConvertAll(edges, Box.Around);
        // Edges that join smoothly stay within the tolerance of each other for a short way.
        var joint = 1e3 * region.Tolerance;
        for (var i = 0; i < edges.Length; i++)
        {
            for (var j = i + 1; j < edges.Length; j++)
            {
                if (!boxes[i].Meets(boxes[j], region.Tolerance))
                {
                    continue;
                }

                var (a, b) = (edges[i], edges[j]);
                var (first, second) = (region.LoopOf(i), region.LoopOf(j));
                var count = region.Loops[first].Edges.Length;
                var (follows, closes) = (first == second && j == i + 1, first == second && j == i + count - 1);
                foreach (var point in Crossings.Of(a, b, region.Tolerance))
                {
                    if (!(follows && point.DistanceTo(a.To) < joint) && !(closes && point.DistanceTo(a.From) < joint))
                    {
                        throw Crossing(region, first, second, point.Rounded(region.Size));
                    }
                }
            }
        }
    }

    private static InputException Crossing(Region region, int first, int second, Vec2 point) => first == second
        ? new InputException(
            $"At {point}, {Describe(region, first)} crosses or touches itself; list its corners in their order round it.",
            first == 0 ? "specimen.outline" : "specimen.cutouts")
        : new InputException(
            $"At {point}, {Describe(region, second)} overlaps or touches {Describe(region, first)}; move it or make it smaller." +
            (first == 0 ? " A notch belongs in the outline." : ""),
            KeyOf(region.Loops[second]));

    private static string KeyOf(Loop hole) => hole.IsCircle ? "specimen.holes" : "specimen.cutouts";

    private static void RefuseMisplaced(Region region, int index)
    {
        var loop = region.Loops[index];
        if (!(Math.Abs(loop.Area) > 1e4 * region.Tolerance * region.Tolerance))
        {
            throw new InputException($"There is next to no area inside {Describe(region, index)}; check its sizes.", "specimen");
        }

        for (var other = 0; index > 0 && other < region.Loops.Count; other++)
        {
            if (other != index && region.Loops[other].Encloses(loop.Edges[0].From) != (other == 0))
            {
                var side = other == 0 ? "outside" : "inside";
                throw new InputException(
                    $"There is no material for {Describe(region, index)}: it lies {side} {Describe(region, other)}. Move or remove it.",
                    KeyOf(loop));
            }
        }
    }
}
