namespace FemCrack.Geometry;

/// <summary>A closed chain of edges: an outline, a hole or a cut-out. Each edge starts exactly where the last one ends.</summary>
internal sealed record Loop(Edge[] Edges, string? Name = null)
{
    /// <summary>Positive when the loop runs anticlockwise.</summary>
    public double Area => Sum(edge =>
        (edge.From - Edges[0].From).Cross(edge.Chord) / 2 +
        (edge.IsArc ? edge.Radius * edge.Radius * (edge.Sweep - Math.Sin(edge.Sweep)) / 2 : 0));

    public double Length => Sum(edge => edge.Length);

    public bool IsCircle =>
        Array.TrueForAll(Edges, edge => edge.IsArc && edge.Centre.DistanceTo(Edges[0].Centre) < 1e-4 * edge.Radius);

    /// <summary>How far the edges may lie from a free-form curve that they stand for, in mm. A point that near is on the loop.</summary>
    public double Slack { get; init; }

    public static Loop Polygon(IReadOnlyList<Vec2> corners, string? name = null) =>
        new([.. corners.Select((corner, i) => new Edge(corner, corners[(i + 1) % corners.Count]))], name);

    public static Loop Box(double left, double bottom, double right, double top) =>
        Polygon([new(left, bottom), new(right, bottom), new(right, top), new(left, top)]);

    public static Loop Circle(Vec2 centre, double radius, string? name = null)
    {
        Vec2 east = centre + new Vec2(radius, 0), west = centre - new Vec2(radius, 0);
        return new Loop([new Edge(east, west, Math.PI), new Edge(west, east, Math.PI)], name);
    }

    public Loop Oriented(bool anticlockwise)
    {
        if (Area > 0 == anticlockwise)
        {
            return this;
        }

        var reversed = new Edge[Edges.Length];
        for (var i = 0; i < reversed.Length; i++)
        {
            reversed[i] = Edges[^(i + 1)].Reversed;
        }

        return this with { Edges = reversed };
    }

    /// <summary>By the winding number: the angle that each edge fills as seen from the point.</summary>
    public bool Encloses(Vec2 point)
    {
        var winding = 0.0;
        foreach (var edge in Edges)
        {
            var angle = (edge.From - point).AngleTo(edge.To - point);
            // From inside its circle, an arc is always seen turning its own way.
            if (edge.IsArc && angle * edge.Sweep < 0 && point.DistanceTo(edge.Centre) < edge.Radius)
            {
                angle += Math.CopySign(Math.Tau, edge.Sweep);
            }

            winding += angle;
        }

        return Math.Abs(winding) > Math.PI;
    }

    private double Sum(Func<Edge, double> ofEdge)
    {
        var sum = 0.0;
        foreach (var edge in Edges)
        {
            sum += ofEdge(edge);
        }

        return sum;
    }
}
