using System.Runtime.InteropServices;
using FemCrack.Sparse.Kernels;

namespace FemCrack.Sparse;

/// <summary>The factor L of K = L Lᵀ.</summary>
internal sealed class SparseCholesky : IFactor
{
    private readonly PartialCholesky factor;
    private readonly FrontTree tree;

    private SparseCholesky(PartialCholesky factor)
    {
        this.factor = factor;
        tree = factor.Tree;
        Rounding = Definiteness.Require(factor.Diagonal, factor.Reciprocals, values => SolveRanked(values), factor.Unknown);
    }

    public double Rounding { get; }

    private int Size => factor.Size;

    /// <exception cref="SingularMatrixException">The matrix is not positive definite, to working precision.</exception>
    public static SparseCholesky Factor(CellSystem system, int threads, CancellationToken cancellation) =>
        Factor(system, new FrontTree(system, threads, cancellation), VectorPaths.Best, threads, cancellation);

    /// <summary>The numeric stage alone. The result takes over the tree.</summary>
    public static SparseCholesky Factor(CellSystem system, FrontTree tree, VectorPath path, int threads, CancellationToken cancellation)
    {
        var factor = new PartialCholesky(system, tree, path, threads, cancellation);
        try
        {
            return new SparseCholesky(factor);
        }
        catch
        {
            factor.Dispose();
            throw;
        }
    }

    public void Solve(Span<double> rightSideThenSolution)
    {
        factor.RequireAlive();
        ArgumentOutOfRangeException.ThrowIfNotEqual(rightSideThenSolution.Length, Size);
        using var rented = new Rented();
        var ranked = ((Span<double>)rented.Array<double>(Size))[..Size];
        var block = tree.Block;
        for (int rank = 0, i = 0; rank < tree.NodeCount; rank++)
        {
            foreach (var value in rightSideThenSolution.Slice(block * tree.Nodes[rank], block))
            {
                ranked[i++] = value;
            }
        }

        SolveRanked(ranked);
        for (int rank = 0, i = 0; rank < tree.NodeCount; rank++)
        {
            foreach (ref var value in rightSideThenSolution.Slice(block * tree.Nodes[rank], block))
            {
                value = ranked[i++];
            }
        }
    }

    /// <summary>Several right-hand sides, each in place.</summary>
    /// <typeparam name="T">A double, or the doubles of one node.</typeparam>
    public void Solve<T>(T[][] sides)
        where T : struct
    {
        factor.RequireAlive();
        for (var first = 0; first < sides.Length; first += BatchColumns.Width)
        {
            if (first + 1 == sides.Length)
            {
                Solve(Unknowns(sides[first]));
            }
            else
            {
                SolveBatch<T>(sides.AsSpan(first, Math.Min(BatchColumns.Width, sides.Length - first)));
            }
        }
    }

    /// <summary>B K⁻¹ Bᵀ, row by row, for loads B that each act on a few unknowns.</summary>
    public double[] Compliance(IReadOnlyList<(int Unknown, double Value)[]> loads)
    {
        factor.RequireAlive();
        return SparseCompliance.Of(factor, loads);
    }

    public void Dispose() => factor.Dispose();

    private static Span<double> Unknowns<T>(T[] side)
        where T : struct => MemoryMarshal.Cast<T, double>(side.AsSpan());

    private void SolveRanked(Span<double> values)
    {
        factor.Forward(values);
        factor.Backward(values);
    }

    private void SolveBatch<T>(ReadOnlySpan<T[]> sides)
        where T : struct
    {
        const int Width = BatchColumns.Width;
        var block = tree.Block;
        using var rented = new Rented();
        var batch = ((Span<double>)rented.Array<double>(Width * Size))[..(Width * Size)];
        batch.Clear();
        for (var lane = 0; lane < sides.Length; lane++)
        {
            var side = Unknowns(sides[lane]);
            ArgumentOutOfRangeException.ThrowIfNotEqual(side.Length, Size);
            for (int rank = 0, i = lane; rank < tree.NodeCount; rank++)
            {
                foreach (var value in side.Slice(block * tree.Nodes[rank], block))
                {
                    batch[i] = value;
                    i += Width;
                }
            }
        }

        for (var index = 0; index < tree.Count; index++)
        {
            ref readonly var front = ref tree.Fronts[index];
            new BatchColumns(front.Shape, factor.Columns(front)).Forward(batch, block * front.FirstPivot, tree.Border(front), block);
        }

        for (var index = tree.Count - 1; index >= 0; index--)
        {
            ref readonly var front = ref tree.Fronts[index];
            new BatchColumns(front.Shape, factor.Columns(front)).Backward(batch, block * front.FirstPivot, tree.Border(front), block);
        }

        for (var lane = 0; lane < sides.Length; lane++)
        {
            var side = Unknowns(sides[lane]);
            for (int rank = 0, i = lane; rank < tree.NodeCount; rank++)
            {
                foreach (ref var value in side.Slice(block * tree.Nodes[rank], block))
                {
                    value = batch[i];
                    i += Width;
                }
            }
        }
    }
}
