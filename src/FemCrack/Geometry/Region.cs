namespace FemCrack.Geometry;

/// <summary>The material of a part: an outline less its holes. The material lies to the left of every edge.</summary>
internal sealed class Region
{
    private readonly int[] loopOfEdge;

    public Region(Loop outline, IEnumerable<Loop> holes)
    {
        Loops = [outline.Oriented(anticlockwise: true), .. holes.Select(hole => hole.Oriented(anticlockwise: false))];
        List<Edge> edges = [];
        List<int> loops = [];
        for (var index = 0; index < Loops.Count; index++)
        {
            Area += Loops[index].Area;
            foreach (var edge in Loops[index].Edges)
            {
                edges.Add(edge);
                loops.Add(index);
            }
        }

        Edges = [.. edges];
        loopOfEdge = [.. loops];
        Bounds = Box.Empty;
        foreach (var edge in Outline.Edges)
        {
            var box = Box.Around(edge);
            Bounds = Bounds.With(box.Min).With(box.Max);
        }
    }

    /// <summary>The outline, then the holes.</summary>
    public IReadOnlyList<Loop> Loops { get; }

    public Loop Outline => Loops[0];

    public IEnumerable<Loop> Holes => Loops.Skip(1);

    /// <summary>Every edge, loop after loop. Loads and meshes refer to edges by their index here.</summary>
    public Edge[] Edges { get; }

    /// <summary>Lines inside the material that a mesh must follow. They meet each other and the boundary only at their ends.</summary>
    public Edge[] Borders { get; init; } = [];

    public Box Bounds { get; }

    public double Area { get; }

    /// <summary>The diagonal of the bounds.</summary>
    public double Size => Bounds.Size.Length;

    /// <summary>Its size over its mean width, which is twice its area over the length of its outline.</summary>
    public double Slenderness => Size * Outline.Length / (2 * Area);

    /// <summary>Points closer than this are one point. The second term is rounding, for parts far from the origin.</summary>
    public double Tolerance => 1e-8 * Size + 1e-14 * Bounds.Centre.Length;

    /// <summary>The start and the middle of every edge, at which to see whether a field covers the part.</summary>
    public IEnumerable<Vec2> BoundarySamples => Edges.SelectMany(edge => new[] { edge.From, edge.Point(0.5) });

    public int LoopOf(int edge) => loopOfEdge[edge];

    /// <summary>The index of the edge that follows this one round its loop.</summary>
    public int Next(int edge) => edge + 1 < Edges.Length && LoopOf(edge + 1) == LoopOf(edge)
        ? edge + 1
        : edge + 1 - Loops[LoopOf(edge)].Edges.Length;

    public bool Contains(Vec2 point) => Outline.Encloses(point) && !Holes.Any(hole => hole.Encloses(point));

    /// <summary>+∞ where there is none.</summary>
    public double DistanceToBorder(Vec2 point)
    {
        var least = double.PositiveInfinity;
        foreach (var border in Borders)
        {
            least = Math.Min(least, border.DistanceTo(point));
        }

        return least;
    }

    /// <summary>The unit vector into the material at a point of the boundary; at a corner, halfway between the two sides.</summary>
    public Vec2 Inwards(BoundaryPoint point)
    {
        var other = point.T >= 1 ? Edges[Next(point.Edge)].Tangent(0)
            : point.T <= 0 ? Edges.First(edge => edge.To == Edges[point.Edge].From).Tangent(1)
            : default;
        return (Edges[point.Edge].Tangent(point.T) + other).Unit.Left;
    }

    public BoundaryPoint Nearest(Vec2 point)
    {
        var best = new BoundaryPoint(-1, 0, point, double.PositiveInfinity);
        for (var i = 0; i < Edges.Length; i++)
        {
            var t = Edges[i].Nearest(point);
            var foot = Edges[i].Point(t);
            if (foot.DistanceTo(point) < best.Distance)
            {
                best = new BoundaryPoint(i, t, foot, foot.DistanceTo(point));
            }
        }

        return best;
    }
}

/// <summary>The point of the boundary that is nearest to some other point.</summary>
internal readonly record struct BoundaryPoint(int Edge, double T, Vec2 Position, double Distance);
