using System.Runtime.InteropServices;
using FemCrack.Elasticity;
using FemCrack.Geometry;
using FemCrack.Solid.Meshing;
using FemCrack.Sparse;
using FemCrack.Sparse.Kernels;

namespace FemCrack.Solid.Elasticity;

/// <summary>Factorises a solid's stiffness once, and solves each load case with it.</summary>
internal sealed class SolidSolver : IDisposable
{
    private const int FaceNodes = 6;

    private readonly SolidMesh mesh;
    private readonly bool[] held;
    private readonly Material material;
    private readonly TetStiffness stiffness;
    private readonly IFactor factor;

    /// <param name="held">Enough unknowns to stop every rigid motion.</param>
    /// <param name="isImported">Chooses the advice when memory is short.</param>
    /// <param name="far">Keeps what can be kept of the factor for the next mesh.</param>
    /// <param name="sectors">How many such meshes make the solid, for messages.</param>
    public SolidSolver(
        SolidMesh mesh, bool[] held, Material material, RunOptions options, bool isImported = false, FarRegion? far = null, int sectors = 1)
    {
        this.mesh = mesh;
        this.held = held;
        this.material = material;
        stiffness = new TetStiffness(mesh, material);
        var system = SystemOf(mesh, held, stiffness);
        SparseCholesky FactorWhole()
        {
            var tree = new FrontTree(system, options.Threads, options.Cancellation);
            MemoryNeed.Require((double)sectors * held.Length, tree.Bytes, isImported);
            return SparseCholesky.Factor(system, tree, VectorPaths.Best, options.Threads, options.Cancellation);
        }

        try
        {
            factor = far?.Factor(mesh, system, options) ?? FactorWhole();
        }
        catch (SingularMatrixException singular)
        {
            throw new AnalysisException(
                $"The part has next to no stiffness along {"xyz"[singular.Unknown % 3]} near {mesh.Nodes[singular.Unknown / 3]}: " +
                "it can swing there like a hinge. Add a support, or widen the ligament that holds it.");
        }
    }

    /// <summary>The relative error that rounding may leave in a solution.</summary>
    public double Rounding => factor.Rounding;

    public static CellSystem SystemOf(SolidMesh mesh, bool[] held, TetStiffness stiffness) =>
        new(Block: 3, Tetrahedron.Nodes, mesh.Connectivity, held, stiffness.Fill) { SideNodes = FaceNodes };

    public SolidField Solve(SolidLoads loads)
    {
        Vec3[] displacements = [.. loads.Forces];
        var side = MemoryMarshal.Cast<Vec3, double>(displacements.AsSpan());
        var moves = MemoryMarshal.Cast<Vec3, double>(loads.Moves.AsSpan());
        var matrix = new double[TetStiffness.Size * TetStiffness.Size];
        var hasMoves = moves.ContainsAnyExcept(0.0);
        for (var index = 0; hasMoves && index < mesh.CellCount; index++)
        {
            var cell = mesh.Cell(index);
            var isFilled = false;
            for (var column = 0; column < TetStiffness.Size; column++)
            {
                var move = moves[3 * cell[column / 3] + column % 3];
                if (move != 0 && !isFilled)
                {
                    stiffness.Fill(index, matrix);
                    isFilled = true;
                }

                for (var row = 0; move != 0 && row < TetStiffness.Size; row++)
                {
                    side[3 * cell[row / 3] + row % 3] -= matrix[TetStiffness.Size * row + column] * move;
                }
            }
        }

        for (var unknown = 0; unknown < side.Length; unknown++)
        {
            side[unknown] = held[unknown] ? moves[unknown] : side[unknown];
        }

        factor.Solve(side);
        return new SolidField(loads, displacements, material);
    }

    public void Dispose() => factor.Dispose();
}
