namespace FemCrack.Geometry;

/// <summary>One end of a crack's polyline.</summary>
internal sealed record CrackEnd(int Crack, bool IsLast)
{
    /// <summary>Both ends of each of so many cracks.</summary>
    public static List<CrackEnd> All(int cracks)
    {
        List<CrackEnd> ends = [];
        for (var crack = 0; crack < cracks; crack++)
        {
            ends.AddRange([new CrackEnd(crack, IsLast: false), new CrackEnd(crack, IsLast: true)]);
        }

        return ends;
    }
}

/// <summary>
/// Cracks that fit their region: each mouth lies on the boundary, and cracks that meet share a vertex exactly.
/// </summary>
/// <param name="Tips">The ends that are tips, in the order of the cracks.</param>
internal sealed record CrackLayout(IReadOnlyList<Vec2[]> Lines, IReadOnlyList<CrackEnd> Tips)
{
    public IReadOnlyList<Crack> Cracks => [.. Lines.Select(line => new Crack(line))];

    /// <summary>The ends that are no tips: they lie on the boundary or on another crack.</summary>
    public IEnumerable<CrackEnd> Mouths => CrackEnd.All(Lines.Count).Where(end => !Tips.Contains(end));

    public Vec2 Position(CrackEnd end) => end.IsLast ? Lines[end.Crack][^1] : Lines[end.Crack][0];

    /// <summary>The vertex next to an end.</summary>
    public Vec2 Behind(CrackEnd end) => end.IsLast ? Lines[end.Crack][^2] : Lines[end.Crack][1];

    public Vec2 Direction(CrackEnd end) => (Position(end) - Behind(end)).Unit;

    /// <summary>The crack length a that goes with a tip: half the polyline if both its ends are tips, otherwise all of it.</summary>
    public double Length(CrackEnd tip) =>
        new Crack(Lines[tip.Crack]).Length / (Tips.Contains(tip with { IsLast = !tip.IsLast }) ? 2 : 1);

    /// <summary>Every segment but the one that leads to this end.</summary>
    public List<Edge> SegmentsApartFrom(CrackEnd end)
    {
        List<Edge> segments = [];
        for (var crack = 0; crack < Lines.Count; crack++)
        {
            var line = Lines[crack];
            var own = crack != end.Crack ? -1 : end.IsLast ? line.Length - 1 : 1;
            for (var i = 1; i < line.Length; i++)
            {
                if (i != own)
                {
                    segments.Add(new Edge(line[i - 1], line[i]));
                }
            }
        }

        return segments;
    }

    /// <summary>Whether the two have the very same vertices.</summary>
    public bool HasLinesOf(CrackLayout other) =>
        Lines.Count == other.Lines.Count && !Lines.Where((line, crack) => !line.AsSpan().SequenceEqual(other.Lines[crack])).Any();

    /// <summary>With a new segment from the end to the point.</summary>
    public CrackLayout Extended(CrackEnd end, Vec2 point) =>
        WithLine(end.Crack, end.IsLast ? [.. Lines[end.Crack], point] : [point, .. Lines[end.Crack]]);

    /// <summary>With the end itself put somewhere else.</summary>
    public CrackLayout Moved(CrackEnd end, Vec2 point)
    {
        Vec2[] line = [.. Lines[end.Crack]];
        line[end.IsLast ? ^1 : 0] = point;
        return WithLine(end.Crack, line);
    }

    /// <summary>With the point as a vertex of every segment that passes through it, and no tip left there.</summary>
    public CrackLayout JoinedAt(Vec2 point, double tolerance)
    {
        var joined = this with { Lines = [.. Lines.Select(line => WithVertex(line, point, tolerance))] };
        return joined with { Tips = [.. Tips.Where(tip => joined.Position(tip) != point)] };
    }

    private static Vec2[] WithVertex(Vec2[] line, Vec2 point, double tolerance)
    {
        List<Vec2> result = [];
        foreach (var given in line)
        {
            var vertex = given.DistanceTo(point) <= tolerance ? point : given;
            if (result.Count > 0 && vertex != point && result[^1] != point && new Edge(result[^1], vertex).DistanceTo(point) <= tolerance)
            {
                result.Add(point);
            }

            if (result.Count == 0 || vertex != result[^1])
            {
                result.Add(vertex);
            }
        }

        return [.. result];
    }

    private CrackLayout WithLine(int crack, Vec2[] line)
    {
        Vec2[][] lines = [.. Lines];
        lines[crack] = line;
        return this with { Lines = lines };
    }
}
