using FemCrack.Geometry;

namespace FemCrack.Plane.Meshing;

/// <summary>Cuts the boundary, the cracks and the rosettes' rims into segments of the wanted size.</summary>
internal sealed class SkeletonBuilder(Region region, SizeField sizes)
{
    private readonly List<Vec2> points = [];
    private readonly List<Segment> segments = [];
    private readonly Dictionary<Vec2, int> vertices = [];

    /// <summary>Points this close are one vertex.</summary>
    private double Near => 50 * region.Tolerance;

    /// <summary>The rims' points come first, rosette after rosette, in the order of their spokes.</summary>
    public Skeleton Build(CrackLayout cracks, IReadOnlyList<Rosette> rosettes, IReadOnlyList<MeshMark> marks)
    {
        foreach (var rosette in rosettes)
        {
            for (var spoke = 0; spoke < rosette.Sectors; spoke++)
            {
                Vertex(rosette.RimPoint(spoke));
            }
        }

        AddBoundary(cracks, marks);
        var first = 0;
        foreach (var rosette in rosettes)
        {
            for (var spoke = rosette.Sectors; spoke > 0; spoke--)
            {
                segments.Add(new Segment(first + spoke % rosette.Sectors, first + spoke - 1, SegmentKind.Rim));
            }

            first += rosette.Sectors;
        }

        AddBorders(AddCracks(cracks, rosettes), marks);
        foreach (var mark in marks)
        {
            Vertex(mark.Position);
        }

        return new Skeleton(region, points, ArcClearance.Ensure(region, points, segments), sizes);
    }

    private void AddBoundary(CrackLayout cracks, IReadOnlyList<MeshMark> marks)
    {
        List<Vec2> wanted = [];
        foreach (var line in cracks.Lines)
        {
            wanted.AddRange([line[0], line[^1]]);
        }

        foreach (var mark in marks)
        {
            wanted.Add(mark.Position);
        }

        foreach (var border in region.Borders)
        {
            wanted.AddRange([border.From, border.To]);
        }

        for (var index = 0; index < region.Edges.Length; index++)
        {
            var edge = region.Edges[index];
            var (start, from) = (0.0, Vertex(edge.From));
            foreach (var point in InOrderAlong(edge, wanted))
            {
                if (point.DistanceTo(edge.To) <= Near)
                {
                    vertices[point] = Vertex(edge.To);
                }
                else if (point.DistanceTo(points[from]) <= Near)
                {
                    vertices[point] = from;
                }
                else
                {
                    var (end, to) = (edge.Nearest(point), Vertex(point));
                    Divide(new Segment(from, to, SegmentKind.Boundary, index), (end - start) * edge.Sweep);
                    (start, from) = (end, to);
                }
            }

            Divide(new Segment(from, Vertex(edge.To), SegmentKind.Boundary, index), (1 - start) * edge.Sweep);
        }
    }

    /// <summary>Those of the points that lie on an edge, from its start to its end.</summary>
    private List<Vec2> InOrderAlong(Edge edge, List<Vec2> candidates)
    {
        List<Vec2> ordered = [];
        foreach (var point in candidates)
        {
            if (edge.DistanceTo(point) <= region.Tolerance)
            {
                ordered.Insert(ordered.FindLastIndex(earlier => edge.Nearest(earlier) <= edge.Nearest(point)) + 1, point);
            }
        }

        return ordered;
    }

    /// <summary>Gives the points at which they cross the borders.</summary>
    private List<Vec2> AddCracks(CrackLayout cracks, IReadOnlyList<Rosette> rosettes)
    {
        for (var i = 0; i < rosettes.Count; i++)
        {
            cracks = cracks.Moved(cracks.Tips[i], rosettes[i].RimPoint(0));
        }

        List<Vec2> crossings = [];
        for (var crack = 0; crack < cracks.Lines.Count; crack++)
        {
            var line = cracks.Lines[crack];
            for (var i = 1; i < line.Length; i++)
            {
                var from = line[i - 1];
                foreach (var to in region.Borders.Length == 0 ? [line[i]] : SplitAtBorders(new Edge(from, line[i]), crossings))
                {
                    Divide(new Segment(Vertex(from), Vertex(to), SegmentKind.Crack, crack), 0);
                    from = to;
                }
            }
        }

        return crossings;
    }

    /// <summary>The ends of the pieces of a crack's segment. A crossing next to a vertex is at that vertex.</summary>
    private List<Vec2> SplitAtBorders(Edge segment, List<Vec2> crossings)
    {
        List<Vec2> ends = [];
        foreach (var point in region.Borders.SelectMany(border => Crossings.Of(segment, border, region.Tolerance)).OrderBy(segment.Nearest))
        {
            var known = ends.Concat([segment.From, segment.To])
                .Concat(region.Borders.SelectMany(border => new[] { border.From, border.To }));
            var crossing = known.FirstOrDefault(vertex => vertex.DistanceTo(point) <= Near, point);
            crossings.Add(crossing);
            if (crossing != segment.From && crossing != segment.To && !ends.Contains(crossing))
            {
                ends.Add(crossing);
            }
        }

        return [.. ends, segment.To];
    }

    private void AddBorders(List<Vec2> crossings, IReadOnlyList<MeshMark> marks)
    {
        for (var index = 0; index < region.Borders.Length; index++)
        {
            var border = region.Borders[index];
            var stops = crossings.Concat(marks.Select(mark => mark.Position)).Where(point => border.DistanceTo(point) <= Near).ToList();
            Vec2 End(Vec2 end) => stops.FirstOrDefault(stop => stop.DistanceTo(end) <= Near, end);
            var from = End(border.From);
            foreach (var to in stops.OrderBy(border.Nearest).Append(End(border.To)))
            {
                if (Vertex(to) != Vertex(from))
                {
                    Divide(new Segment(Vertex(from), Vertex(to), SegmentKind.Border, index),
                        (border.Nearest(to) - border.Nearest(from)) * border.Sweep);
                    from = to;
                }
            }
        }
    }

    private int Vertex(Vec2 point)
    {
        if (vertices.TryAdd(point, points.Count))
        {
            points.Add(point);
        }

        return vertices[point];
    }

    /// <summary>Gives every piece the same share of ∫ ds/h.</summary>
    private void Divide(Segment whole, double sweep)
    {
        var edge = new Edge(points[whole.From], points[whole.To], sweep);
        var length = edge.Length;
        List<double> places = [0], counts = [0];
        for (var size = sizes.At(edge.From); places[^1] < 1;)
        {
            var t = Math.Min(1, places[^1] + 0.4 * size / length);
            var next = sizes.At(edge.Point(t));
            counts.Add(counts[^1] + (t - places[^1]) * length * 2 / (size + next));
            places.Add(t);
            size = next;
        }

        var pieces = Math.Max(1, (int)Math.Ceiling(counts[^1] - 0.2));
        var (from, sample) = (whole.From, 1);
        for (var piece = 1; piece < pieces; piece++)
        {
            var count = piece * counts[^1] / pieces;
            while (counts[sample] < count)
            {
                sample++;
            }

            var share = (count - counts[sample - 1]) / (counts[sample] - counts[sample - 1]);
            points.Add(edge.Point(double.Lerp(places[sample - 1], places[sample], share)));
            segments.Add(whole with { From = from, To = points.Count - 1 });
            from = points.Count - 1;
        }

        segments.Add(whole with { From = from });
    }
}
