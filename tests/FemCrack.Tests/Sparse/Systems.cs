using System.Runtime.InteropServices;
using FemCrack.Elasticity;
using FemCrack.Geometry;
using FemCrack.Plane.Elasticity;
using FemCrack.Sparse;
using FemCrack.Specimens;

namespace FemCrack.Tests.Sparse;

/// <summary>Elastic systems to solve: mapped grids with an element of their own, and one plate from the mesher.</summary>
internal static class Systems
{
    /// <summary>A rectangle, clamped at x = 0.</summary>
    public static CellSystem Cantilever(double length, int columns, int rows) =>
        Grid(columns, rows, (s, t) => new Vec2(length * s, t)).Holding(point => point.X == 0);

    /// <summary>A slit disc whose cells shrink towards the centre, clamped at its rim. The faces' nodes coincide.</summary>
    public static CellSystem SlitDisc(int rings, int sectors, double sizeRatio = 1e6) =>
        Grid(rings, sectors, (s, t) => Math.Pow(sizeRatio, s - 1) * Vec2.At(2 * Math.PI * (t % 1))).Holding(point => point.Length > 0.999);

    /// <summary>A CTS specimen with its six holes, as the analysis meshes and holds it.</summary>
    public static CellSystem CrackedPlate(double refinement = 1)
    {
        var input = new Case
        {
            Specimen = new CtsSpecimen { Width = 90, Crack = 45, Thickness = 4 },
            Material = new Material(70000, 0.33),
            Load = new Load { Max = 1000 },
            Mesh = new() { Refinement = refinement },
        };
        var loads = Analysis.Discretise(input, new RunOptions()).Loads;
        var stiffness = new TriangleStiffness(loads.Mesh, input.Material);
        return Triangles(loads.Mesh.Nodes, loads.Mesh.Connectivity, loads.Held, stiffness.Fill);
    }

    /// <summary>Cells that join random nodes by random springs: a graph with no geometry at all, in pieces if the cells are few.</summary>
    public static CellSystem RandomGraph(int block, int cellNodes, int nodes, int cells)
    {
        var (random, size) = (new Random(block + nodes), block * cellNodes);
        int[] Cell(int first) => [.. new[] { first }.Concat(Enumerable.Range(0, 99).Select(_ => random.Next(nodes))).Distinct()];
        int[] all = [.. Enumerable.Range(0, cells).SelectMany(cell => Cell(cell % nodes)[..cellNodes])];
        bool[] held = [.. Enumerable.Range(0, block * nodes).Select(_ => random.Next(10) == 0)];
        return new CellSystem(block, cellNodes, all, held, (cell, matrix) =>
        {
            for (var entry = 0; entry < size * size; entry++)
            {
                var (row, column) = Math.DivRem(entry, size);
                matrix[entry] = Math.Sin(cell + row * row) * Math.Sin(cell + column * column) + (row == column ? 0.1 : 0);
            }
        });
    }

    /// <summary>The same matrix, to be ordered with no coordinates.</summary>
    public static CellSystem AsGraph(this CellSystem system) =>
        new(system.Block, system.CellNodes, system.Cells, system.Held, system.Matrix) { SideNodes = system.SideNodes };

    public static CellSystem Triangles(Vec2[] nodes, int[] cells, bool[] held, CellMatrix matrix) =>
        CellSystem.OfTriangles(MemoryMarshal.Cast<Vec2, double>(nodes).ToArray(), cells, held, matrix);

    public static Vec2[] Points(this CellSystem system) => MemoryMarshal.Cast<double, Vec2>(system.PlanePositions).ToArray();

    public static CellSystem Holding(this CellSystem system, Func<Vec2, bool> held) =>
        system with { Held = [.. system.Points().SelectMany(point => new[] { held(point), held(point) })] };

    /// <summary>Both systems in one, with no node shared.</summary>
    public static CellSystem Beside(this CellSystem first, CellSystem second) => Elastic(
        [.. first.Points(), .. second.Points()],
        [.. first.Cells, .. second.Cells.Select(node => node + first.NodeCount)],
        [.. first.Held, .. second.Held]);

    /// <summary>The image of the unit square, with random diagonals and its cells in random order.</summary>
    public static CellSystem Grid(int columns, int rows, Func<double, double, Vec2> map)
    {
        var (random, stride) = (new Random(1), 2 * columns + 1);
        var nodes = Enumerable.Range(0, stride * (2 * rows + 1))
            .Select(n => map(n % stride / (2.0 * columns), n / stride / (2.0 * rows))).ToArray();
        var cells = Enumerable.Range(0, columns * rows).SelectMany(square =>
        {
            var a = 2 * (square % columns) + 2 * stride * (square / columns);
            var (b, c, d) = (a + 2, a + 2 + 2 * stride, a + 2 * stride);
            return random.Next(2) == 0 ? new[] { Cell(a, b, c), Cell(a, c, d) } : [Cell(a, b, d), Cell(b, c, d)];
        }).ToArray();
        random.Shuffle(cells);
        return Elastic(nodes, [.. cells.SelectMany(cell => cell)], new bool[2 * nodes.Length]);
    }

    public static double[] RandomLoad(this CellSystem system)
    {
        var random = new Random(2);
        return [.. system.Held.Select(_ => random.NextDouble() - 0.5)];
    }

    private static int[] Cell(int a, int b, int c) => [a, b, c, (a + b) / 2, (b + c) / 2, (c + a) / 2];

    private static CellSystem Elastic(Vec2[] nodes, int[] cells, bool[] held) => Triangles(
        nodes, cells, held,
        (cell, matrix) => Stiffness([nodes[cells[6 * cell]], nodes[cells[6 * cell + 1]], nodes[cells[6 * cell + 2]]], matrix));

    // A straight-sided cell with E = 1 and ν = 0, integrated at the middles of its sides.
    private static void Stiffness(ReadOnlySpan<Vec2> corners, Span<double> matrix)
    {
        var area = (corners[1] - corners[0]).Cross(corners[2] - corners[0]) / 2;
        Span<Vec2> slopes = stackalloc Vec2[3], gradients = stackalloc Vec2[6];
        for (var i = 0; i < 3; i++)
        {
            slopes[i] = (corners[(i + 2) % 3] - corners[(i + 1) % 3]).Left / (2 * area);
        }

        matrix.Clear();
        for (var point = 0; point < 3; point++)
        {
            for (var i = 0; i < 3; i++)
            {
                var (own, next) = (i == point ? 0 : 0.5, (i + 1) % 3 == point ? 0 : 0.5);
                (gradients[i], gradients[3 + i]) = ((4 * own - 1) * slopes[i], 4 * (own * slopes[(i + 1) % 3] + next * slopes[i]));
            }

            for (var pair = 0; pair < 36; pair++)
            {
                var (a, b, at) = (gradients[pair / 6], gradients[pair % 6], 24 * (pair / 6) + 2 * (pair % 6));
                matrix[at] += area / 3 * (a.X * b.X + a.Y * b.Y / 2);
                matrix[at + 1] += area / 6 * (a.Y * b.X);
                matrix[at + 12] += area / 6 * (a.X * b.Y);
                matrix[at + 13] += area / 3 * (a.Y * b.Y + a.X * b.X / 2);
            }
        }
    }
}
