using System.Runtime.InteropServices;
using FemCrack.Elasticity;
using FemCrack.Geometry;
using FemCrack.Plane.Meshing;
using FemCrack.Sparse;
using FemCrack.Sparse.Kernels;

namespace FemCrack.Plane.Elasticity;

/// <summary>Factorises a model's stiffness once, and solves K u = f for its own loads or for others.</summary>
internal sealed class ElasticSolver : IDisposable
{
    private readonly bool[] held;
    private readonly Material material;
    private readonly TriangleStiffness stiffness;
    private readonly SparseCholesky factor;

    /// <param name="order">The mesh's <see cref="Order"/>, if it is at hand. The solver takes it over.</param>
    public ElasticSolver(NodalLoads loads, Material material, RunOptions options, FrontTree? order = null)
    {
        var mesh = loads.Mesh;
        held = loads.Held;
        this.material = material;
        stiffness = new TriangleStiffness(mesh, material, loads.Sections);
        try
        {
            var system = new CellSystem(Block: 2, CellNodes: 6, mesh.Connectivity, held, stiffness.Fill);
            factor = SparseCholesky.Factor(system, order ?? Order(mesh, options), VectorPaths.Best, options.Threads, options.Cancellation);
        }
        catch (SingularMatrixException singular)
        {
            var (axis, place) = (singular.Unknown % 2 == 0 ? "x" : "y", mesh.Nodes[singular.Unknown / 2]);
            throw new AnalysisException(
                $"The part has next to no stiffness along {axis} near {place}: " +
                "it can swing there like a hinge. Add a support, or widen the ligament that holds it.");
        }
    }

    /// <summary>The relative error that rounding may leave in a solution.</summary>
    public double Rounding => factor.Rounding;

    /// <summary>The order of elimination. It depends on the cells alone, and not on their stiffness or on what is held.</summary>
    public static FrontTree Order(Mesh mesh, RunOptions options)
    {
        using var scratch = new Rented();
        var positions = scratch.Array<double>(2 * mesh.Nodes.Length);
        Unknowns(mesh.Nodes).CopyTo(positions);
        var cells = CellSystem.OfTriangles(positions, mesh.Connectivity, new bool[2 * mesh.Nodes.Length], (_, matrix) => matrix.Clear());
        return new FrontTree(cells, options.Threads, options.Cancellation);
    }

    /// <summary>The field under loads that hold the same unknowns, less any rigid motion that its supports leave free.</summary>
    public DisplacementField Field(NodalLoads loads, IEnumerable<FreePiece> freePieces) => Fields([loads], freePieces)[0];

    /// <summary>The same for several, which are solved together.</summary>
    public DisplacementField[] Fields(NodalLoads[] loads, IEnumerable<FreePiece> freePieces)
    {
        var freeMotions = freePieces.Select(piece => new FreeMotions(loads[0].Mesh, piece)).ToList();
        var solved = Array.ConvertAll(loads, pattern => RightSide(pattern, freeMotions));
        factor.Solve(solved);
        freeMotions.ForEach(motions => Array.ForEach(solved, motions.RemoveFrom));
        var fields = new DisplacementField[loads.Length];
        for (var i = 0; i < fields.Length; i++)
        {
            fields[i] = new DisplacementField(loads[i].Mesh, solved[i], material)
            {
                Sections = loads[i].Sections,
                Thickness = loads[i].Thickness,
                Inner = loads[i].Inner,
            };
        }

        return fields;
    }

    /// <summary>Turns each set of other forces, given for unit thickness, into its displacements while the supports stand still.</summary>
    public void SolveInPlace(params Vec2[][] sets)
    {
        foreach (var forces in sets)
        {
            var side = Unknowns(forces);
            for (var unknown = 0; unknown < side.Length; unknown++)
            {
                side[unknown] = held[unknown] ? 0 : side[unknown];
            }
        }

        factor.Solve(sets);
    }

    /// <summary>The work of each set of forces, given for unit thickness, on the displacements under each, row by row.</summary>
    public double[] Compliance(IReadOnlyList<(int Node, Vec2 Force)[]> sets) => factor.Compliance(
    [
        .. sets.Select(set => set.SelectMany(load =>
            new[] { (Unknown: 2 * load.Node, Value: load.Force.X), (Unknown: (2 * load.Node) + 1, Value: load.Force.Y) })
            .Where(entry => !held[entry.Unknown]).ToArray()),
    ]);

    public void Dispose() => factor.Dispose();

    private static Span<double> Unknowns(Vec2[] field) => MemoryMarshal.Cast<Vec2, double>(field.AsSpan());

    /// <summary>The forces on unit thickness, less those that the prescribed moves cause; at a held unknown, its move.</summary>
    private Vec2[] RightSide(NodalLoads loads, List<FreeMotions> freeMotions)
    {
        var onNodes = (Vec2[])loads.Forces.Clone();
        freeMotions.ForEach(motions => motions.Balance(onNodes));
        Span<double> side = Unknowns(onNodes), prescribed = Unknowns(loads.Moves);
        var moves = false;
        for (var unknown = 0; unknown < side.Length; unknown++)
        {
            side[unknown] = loads.Held[unknown] ? prescribed[unknown] : side[unknown] / loads.Thickness;
            moves |= loads.Held[unknown] && side[unknown] != 0;
        }

        for (var i = 0; i < loads.Inner?.ThermalForces?.Length; i++)
        {
            var (node, force) = (loads.Mesh.Connectivity[i], loads.Inner.ThermalForces[i] / loads.Thickness);
            side[2 * node] += held[2 * node] ? 0 : force.X;
            side[2 * node + 1] += held[2 * node + 1] ? 0 : force.Y;
        }

        var matrix = new double[144];
        for (var index = 0; moves && index < loads.Mesh.CellCount; index++)
        {
            var cell = loads.Mesh.Cell(index);
            var isFilled = false;
            for (var column = 0; column < 12; column++)
            {
                var moved = 2 * cell[column / 2] + column % 2;
                if (!loads.Held[moved] || side[moved] == 0)
                {
                    continue;
                }

                if (!isFilled)
                {
                    stiffness.Fill(index, matrix);
                    isFilled = true;
                }

                for (var row = 0; row < 12; row++)
                {
                    var unknown = 2 * cell[row / 2] + row % 2;
                    side[unknown] -= loads.Held[unknown] ? 0 : matrix[12 * row + column] * side[moved];
                }
            }
        }

        return onNodes;
    }
}
