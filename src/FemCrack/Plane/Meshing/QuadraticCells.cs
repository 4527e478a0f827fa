using FemCrack.Geometry;
using FemCrack.Sparse;
using static FemCrack.Plane.Meshing.Triangulation;

namespace FemCrack.Plane.Meshing;

/// <summary>Turns straight triangles into six-node cells: opens the cracks, adds mid-side nodes, and curves the sides on arcs.</summary>
internal sealed class QuadraticCells
{
    private readonly Triangles triangles;
    private readonly SideTable table;
    private readonly int[] twins;
    private readonly int[] cells;
    private readonly Vec2[] nodes;
    private int nodeCount;

    private QuadraticCells(Triangles triangles, Rented scratch)
    {
        var sides = triangles.Corners.Length;
        this.triangles = triangles;
        table = new SideTable(triangles.Corners, triangles.Points.Count, scratch);
        twins = table.Twins(scratch);
        cells = new int[2 * sides];
        Array.Fill(cells, None);
        nodes = scratch.Array<Vec2>(triangles.Points.Count + sides / 2 + 4 * triangles.Segments.Count);
    }

    /// <summary>Cell t is triangle t, with its corners in the same order.</summary>
    public static Mesh From(Triangles triangles, Region region)
    {
        using var scratch = new Rented();
        var builder = new QuadraticCells(triangles, scratch);
        var facing = builder.CutCracks();
        builder.NumberNodes();
        var sides = builder.CurveBoundary(region);
        builder.CurveBorders(region);
        return Mesh.OfSixNodeTriangles(builder.nodes[..builder.nodeCount], builder.cells) with
        {
            Sides = [.. sides],
            Faces = [.. facing.ConvertAll(builder.Facing)],
        };
    }

    private ref int Corner(int side) => ref cells[side / 3 * 3 + side];

    private ref int Middle(int side) => ref cells[side / 3 * 3 + side + 3];

    private Vec2 Inwards(int side) => (nodes[Corner(Next(side))] - nodes[Corner(side)]).Unit.Left;

    private FacingSides Facing((int Side, int Twin, int Crack) pair) => new(
        new NodePair(Corner(pair.Side), Corner(Next(pair.Twin))),
        new NodePair(Middle(pair.Side), Middle(pair.Twin)),
        new NodePair(Corner(Next(pair.Side)), Corner(pair.Twin)),
        Inwards(pair.Side),
        pair.Crack);

    private void CurveBorders(Region region)
    {
        foreach (var segment in triangles.Segments)
        {
            if (segment.Kind == SegmentKind.Border && segment.Arc(region) is { } arc)
            {
                var side = table.Find(segment.From, segment.To);
                var (middle, straight) = (Middle(side), nodes[Middle(side)]);
                nodes[middle] = arc.Point(arc.Project(straight));
                if (IsFolded(side) || IsFolded(twins[side]))
                {
                    nodes[middle] = straight;
                }
            }
        }
    }

    private bool IsFolded(int side) => MeshStatistics.LeastJacobian(nodes, cells.AsSpan(side / 3 * 6, 6)) < 0.05;

    private List<(int Side, int Twin, int Crack)> CutCracks()
    {
        List<(int, int, int)> facing = [];
        foreach (var segment in triangles.Segments)
        {
            if (segment.Kind == SegmentKind.Crack)
            {
                var side = table.Find(segment.From, segment.To);
                var twin = twins[side];
                facing.Add((side, twin, segment.Edge));
                twins[side] = twins[twin] = None;
            }
        }

        return facing;
    }

    /// <summary>
    /// Each unbroken fan of triangles round a point gets its own node, which doubles the nodes along a crack but not its tip.
    /// </summary>
    private void NumberNodes()
    {
        for (var side = 0; side < triangles.Corners.Length; side++)
        {
            if (Corner(side) == None)
            {
                var node = Add(triangles.Points[triangles.Corners[side]]);
                for (var around = side; around != None && Corner(around) == None; around = twins[Previous(around)])
                {
                    Corner(around) = node;
                }

                for (var back = twins[side]; back != None && Corner(Next(back)) == None; back = twins[Next(back)])
                {
                    Corner(Next(back)) = node;
                }
            }

            Middle(side) = twins[side] != None && twins[side] < side
                ? Middle(twins[side])
                : Add(Vec2.Lerp(triangles.Points[triangles.Corners[side]], triangles.Points[triangles.Corners[Next(side)]], 0.5));
        }
    }

    private int Add(Vec2 point)
    {
        nodes[nodeCount] = point;
        return nodeCount++;
    }

    private List<BoundarySide> CurveBoundary(Region region)
    {
        List<BoundarySide> sides = [];
        foreach (var segment in triangles.Segments)
        {
            if (segment.Kind != SegmentKind.Boundary)
            {
                continue;
            }

            var side = table.Find(segment.From, segment.To);
            var (from, middle, to) = (Corner(side), Middle(side), Corner(Next(side)));
            sides.Add(new BoundarySide(from, middle, to, segment.Edge));
            var straight = nodes[middle];
            nodes[middle] = segment.Middle(region, nodes[from], nodes[to]);
            // In the point of a cusp, a curved side would fold its cell over.
            if (nodes[middle] != straight && IsFolded(side))
            {
                nodes[middle] = straight;
            }
        }

        return sides;
    }
}
