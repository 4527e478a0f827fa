namespace FemCrack.Geometry;

/// <summary>Turns corners, with their arcs and fillets, into a loop. Repeated points are passed over.</summary>
internal static class OutlineBuilder
{
    public static Loop Build(IReadOnlyList<Corner> given, string key)
    {
        if (given.FirstOrDefault(corner => !corner.Point.IsFinite || corner.Via is { IsFinite: false }) is { } bad)
        {
            throw new InputException($"{key} has the point {(bad.Point.IsFinite ? bad.Via : bad.Point)}; give finite numbers.", key);
        }

        var tolerance = 1e-8 * given.Aggregate(Box.Empty, (box, corner) => box.With(corner.Point)).Size.Length;
        var corners = WithoutRepeats(given, tolerance);
        var edges = new Edge[corners.Count];
        for (var i = 0; i < edges.Length; i++)
        {
            edges[i] = Arrive(corners[(i + corners.Count - 1) % corners.Count].Point, corners[i], key);
        }

        if (corners.Count < 2 || (corners.Count == 2 && !Array.Exists(edges, edge => edge.IsArc)))
        {
            throw new InputException(Invariant($"{key} has {corners.Count} distinct corners; give at least 3."), key);
        }

        // Edge i arrives at corner i, and edge i + 1 leaves it.
        var fillets = new Edge?[edges.Length];
        for (var i = 0; i < edges.Length; i++)
        {
            fillets[i] = Round(edges[i], edges[(i + 1) % edges.Length], corners[i], key);
        }

        List<Edge> chain = [];
        for (var i = 1; i <= edges.Length; i++)
        {
            var (edge, before, after) = (edges[i % edges.Length], fillets[i - 1], fillets[i % edges.Length]);
            var (start, end) = (before is { } b ? edge.Project(b.To) : 0, after is { } a ? edge.Project(a.From) : 1);
            var length = (end - start) * edge.Length;
            if (length < -tolerance)
            {
                throw new InputException($"The fillets on the edge from {edge.From} to {edge.To} do not fit; make them smaller.", key);
            }

            chain.AddRange(length > tolerance ? [edge.Piece(start, end)] : []);
            chain.AddRange(after is { } fillet ? [fillet] : []);
        }

        for (var i = 0; i < chain.Count; i++)
        {
            chain[i] = chain[i] with { To = chain[(i + 1) % chain.Count].From };
        }

        return new Loop([.. chain]);
    }

    private static List<Corner> WithoutRepeats(IReadOnlyList<Corner> given, double tolerance)
    {
        List<Corner> corners = [];
        foreach (var corner in given)
        {
            if (corners.Count > 0 && corner.Point.DistanceTo(corners[^1].Point) <= tolerance)
            {
                corners[^1] = corners[^1] with { Fillet = corners[^1].Fillet ?? corner.Fillet };
            }
            else
            {
                corners.Add(corner);
            }
        }

        if (corners is [var first, .., var last] && first.Point.DistanceTo(last.Point) <= tolerance)
        {
            corners[0] =
                first with { Fillet = first.Fillet ?? last.Fillet, Via = first.Via ?? last.Via, Radius = first.Radius ?? last.Radius };
            corners.RemoveAt(corners.Count - 1);
        }

        return corners;
    }

    private static Edge Arrive(Vec2 from, Corner corner, string key)
    {
        if (corner is { Via: not null, Radius: not null })
        {
            throw new InputException($"The arc to {corner.Point} has both via and radius; keep one.", key);
        }

        if (corner.Via is { } via)
        {
            var arc = Edge.Through(from, via, corner.Point);
            return Math.Abs(arc.Sweep) < Math.Tau - 1e-6 && via != from && via != corner.Point
                ? arc
                : throw new InputException($"No arc runs from {from} via {via} to {corner.Point}; give a point between its ends.", key);
        }

        if (corner.Radius is not { } radius)
        {
            return new Edge(from, corner.Point);
        }

        var half = from.DistanceTo(corner.Point) / 2;
        return Math.Abs(radius) >= half * (1 - 1e-6) && double.IsFinite(radius)
            ? new Edge(from, corner.Point, 2 * Math.Asin(Math.Clamp(half / radius, -1, 1)))
            : throw new InputException(
                Invariant($"An arc of radius {radius:G6} cannot join {from} to {corner.Point}; give {half:G6} or more."), key);
    }

    /// <summary>The fillet's centre is where the two edges cross once each is moved inwards by the radius.</summary>
    private static Edge? Round(Edge arriving, Edge leaving, Corner corner, string key)
    {
        var turn = arriving.Tangent(1).AngleTo(leaving.Tangent(0));
        if (corner.Fillet is not { } radius || radius == 0 || Math.Abs(turn) < 1e-9)
        {
            return null;
        }

        if (!(radius > 0 && double.IsFinite(radius)))
        {
            throw new InputException(Invariant($"The fillet at {corner.Point} is {radius:G6}; give a radius above 0."), key);
        }

        var inwards = Math.CopySign(radius, turn);
        Edge Offset(Edge edge) =>
            edge with { From = edge.From + inwards * edge.Tangent(0).Left, To = edge.To + inwards * edge.Tangent(1).Left };
        foreach (var centre in Crossings.Of(Offset(arriving), Offset(leaving), 1e-9 * radius).OrderBy(corner.Point.DistanceTo))
        {
            var (start, end) = (arriving.Point(arriving.Nearest(centre)), leaving.Point(leaving.Nearest(centre)));
            if (Math.Abs(start.DistanceTo(centre) - radius) + Math.Abs(end.DistanceTo(centre) - radius) < 1e-6 * radius)
            {
                return new Edge(start, end, (start - centre).AngleTo(end - centre));
            }
        }

        throw new InputException(Invariant($"A fillet of {radius:G6} mm does not fit at {corner.Point}; make it smaller."), key);
    }
}
