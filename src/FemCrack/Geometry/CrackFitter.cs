namespace FemCrack.Geometry;

/// <summary>Fits cracks, as they were typed, into a region: tells mouths from tips, and refuses a crack that leaves the material.</summary>
/// <param name="keyOf">The case key of each crack, for messages.</param>
internal sealed class CrackFitter(Region region, Func<int, string> keyOf, ICollection<string> warnings)
{
    public const int MostPoints = 20_000;

    /// <summary>The share of its crack's length by which an end may overshoot the boundary, as rounded coordinates do.</summary>
    private const double Overshoot = 0.02;

    /// <summary>The share of its crack's length within which a tip is so near the boundary that it may be meant as a mouth.</summary>
    public const double NearMiss = 0.02;

    /// <summary>The same, for an end whose few decimals would explain the gap.</summary>
    private const double RoundedMiss = 0.1;

    private readonly NotchTrimmer trimmer = new(region);

    public CrackLayout Fit(IReadOnlyList<Crack> cracks)
    {
        if (cracks.Sum(crack => (long)crack.Points.Count) is > MostPoints and var count)
        {
            throw new InputException(Invariant($"The cracks have {count} points; the limit is {MostPoints}."), "crack");
        }

        var ends = CrackEnd.All(cracks.Count);
        var layout = new CrackLayout([.. cracks.Select(Tidy).Select(WithoutNotches)], ends);
        foreach (var end in ends)
        {
            layout = PlaceOnBoundary(layout, end);
        }

        for (var crack = 0; crack < cracks.Count; crack++)
        {
            RefuseIfOutside(layout.Lines[crack], crack);
        }

        return CrackJunctions.Join(layout, region, keyOf, warnings);
    }

    /// <summary>Drops repeated points, and those in the middle of a straight run.</summary>
    private Vec2[] Tidy(Crack crack, int index)
    {
        List<Vec2> line = [];
        foreach (var point in crack.Points)
        {
            if (!point.IsFinite)
            {
                throw new InputException(Invariant($"Crack {index + 1} has the point {point}; give finite numbers."), keyOf(index));
            }

            if (line.Count > 1 && new Edge(line[^2], point).DistanceTo(line[^1]) <= 1e-3 * region.Tolerance)
            {
                line[^1] = point;
            }
            else if (line.Count == 0 || line[^1].DistanceTo(point) > 10 * region.Tolerance)
            {
                line.Add(point);
            }
        }

        return line.Count > 1 && new Crack(line).Length > 100 * region.Tolerance
            ? [.. line]
            : throw new InputException(
                Invariant($"Crack {index + 1} has next to no length; give two points at least {100 * region.Tolerance:G2} mm apart."),
                keyOf(index));
    }

    private Vec2[] WithoutNotches(Vec2[] line, int crack)
    {
        for (var end = 0; end < 2; end++)
        {
            if (trimmer.Trim(line) is { } rest)
            {
                line = rest.Length > 1 ? rest : throw new InputException(
                    Invariant($"Crack {crack + 1} lies wholly in the thin notch that ends at {rest[0]}. ") + RootRemedy(rest[0]),
                    keyOf(crack));
                warnings.Add(Invariant($"Crack {crack + 1} runs along a thin notch, so it is taken to start at {rest[0]}. ") +
                    "Its length is counted from there.");
            }

            Array.Reverse(line);
        }

        return line;
    }

    private string RootRemedy(Vec2 root) =>
        ThinNotch.Of(region).FirstOrDefault(notch => notch.Root == root)?.Offer(region) ?? "Lengthen it into the material.";

    private CrackLayout PlaceOnBoundary(CrackLayout layout, CrackEnd end)
    {
        var (point, behind) = (layout.Position(end), layout.Behind(end));
        var length = new Crack(layout.Lines[end.Crack]).Length;
        var nearest = region.Nearest(point);
        var edge = region.Edges[nearest.Edge];
        var feature = Math.Min(length, edge.IsArc ? edge.Radius : length);
        var mouth = nearest.Position.Rounded(region.Size);
        var slack = region.Loops[region.LoopOf(nearest.Edge)].Slack;
        var isRounded = TypedDigits.CouldMean(point, nearest.Position, 10 * region.Tolerance);
        var leeway = (isRounded ? RoundedMiss : Overshoot) * length;

        // A crack whose other end is a mouth needs this one as its tip.
        var isRoundedMouth = isRounded && nearest.Distance < NearMiss * feature && IsFarInside(layout, end with { IsLast = !end.IsLast });
        if (nearest.Distance > slack + Math.Max(10 * region.Tolerance, 2e-4 * feature) && region.Contains(point) && !isRoundedMouth)
        {
            if (nearest.Distance < (isRounded ? leeway : NearMiss * feature))
            {
                warnings.Add(Invariant($"The end {point} of crack {end.Crack + 1} is {nearest.Distance:G2} mm short of the boundary, ") +
                    $"so it is a tip. If it is meant as a mouth, write {mouth}.");
            }

            return layout;
        }

        if (nearest.Distance > Math.Min(slack + leeway, 0.5 * point.DistanceTo(behind)))
        {
            throw new InputException(
                Invariant($"The end {point} of crack {end.Crack + 1} is outside the part. The nearest point of the boundary is {mouth}."),
                keyOf(end.Crack));
        }

        if (nearest.Distance > slack + 1e-4 * length)
        {
            warnings.Add(
                Invariant($"The end {point} of crack {end.Crack + 1} is taken as a mouth at {mouth}, {nearest.Distance:G2} mm away."));
        }

        // A mouth next to a corner is in that corner.
        var snap = Math.Max(100 * region.Tolerance, 1e-4 * feature);
        var position = nearest.Position.DistanceTo(edge.From) < snap ? edge.From
            : nearest.Position.DistanceTo(edge.To) < snap ? edge.To
            : nearest.Position;
        return layout.Moved(end, position) with { Tips = [.. layout.Tips.Where(tip => tip != end)] };
    }

    private bool IsFarInside(CrackLayout layout, CrackEnd end) =>
        region.Contains(layout.Position(end))
        && region.Nearest(layout.Position(end)).Distance > RoundedMiss * new Crack(layout.Lines[end.Crack]).Length;

    private void RefuseIfOutside(Vec2[] line, int crack)
    {
        var boxes = Array.ConvertAll(region.Edges, Box.Around);
        var joint = 1e3 * region.Tolerance;
        var middle = Vec2.Lerp(line[0], line[1], 0.5);
        bool IsOnBoundary(Vec2 point) => region.Nearest(point).Distance <= region.Tolerance;
        if (Array.TrueForAll(new Crack(line).Segments, segment => IsOnBoundary(segment.Point(0.25)) && IsOnBoundary(segment.Point(0.5))))
        {
            throw new InputException(
                Invariant($"Crack {crack + 1} runs along the boundary, as at {middle}. If this is half of a symmetric part, ") +
                "model both halves, with the crack between them and no support on its line.",
                keyOf(crack));
        }

        bool IsBetweenEnds(Vec2 point) => point.DistanceTo(line[0]) > joint && point.DistanceTo(line[^1]) > joint;
        foreach (var segment in new Crack(line).Segments)
        {
            var box = Box.Around(segment);
            for (var edge = 0; edge < boxes.Length; edge++)
            {
                var crossings = boxes[edge].Meets(box, joint) ? Crossings.Of(segment, region.Edges[edge], region.Tolerance) : [];
                if (Array.FindAll(crossings, IsBetweenEnds) is [var point, ..])
                {
                    throw new InputException(
                        Invariant($"Crack {crack + 1} meets the boundary at {point.Rounded(region.Size)}, between its ends. ") +
                        "End it there; a crack on each side of a hole is two cracks.",
                        keyOf(crack));
                }
            }
        }

        if (!region.Contains(middle) || IsOnBoundary(middle))
        {
            throw new InputException(
                Invariant($"Crack {crack + 1} runs outside the material, as at {middle}; move it inside."), keyOf(crack));
        }
    }
}
