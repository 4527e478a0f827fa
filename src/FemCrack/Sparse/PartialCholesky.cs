using FemCrack.Sparse.Kernels;

namespace FemCrack.Sparse;

/// <summary>
/// The columns of L for all but a system's kept nodes, and the stiffness that is left on those. Values are in the order of the ranks.
/// Its memory is pooled and outside the managed heap, so dispose of it.
/// </summary>
internal sealed class PartialCholesky : IDisposable
{
    private readonly Rented rented = new();
    private readonly AlignedBuffer factor;
    private readonly double[] diagonal;
    private readonly double[] reciprocals;
    private AlignedBuffer? root;
    private bool disposed;

    /// <summary>Takes over the tree. A pivot that is not positive leaves NaN or infinity in <see cref="Reciprocals"/>.</summary>
    public PartialCholesky(CellSystem system, FrontTree tree, VectorPath path, int threads, CancellationToken cancellation)
    {
        Tree = tree;
        factor = AlignedBuffer.Rent(tree.FactorSize);
        diagonal = rented.Array<double>(Size);
        reciprocals = rented.Array<double>(Size);
        try
        {
            root =
                new Factorisation(system, tree, factor, path, cancellation) { Diagonal = diagonal, Reciprocals = reciprocals }.Run(threads);
        }
        catch
        {
            Dispose();
            throw;
        }

        if (system.KeptNodes == 0)
        {
            root.Dispose();
            root = null;
        }
    }

    public FrontTree Tree { get; }

    /// <summary>The unknowns, with those of the kept nodes.</summary>
    public int Size => Tree.Block * Tree.NodeCount;

    /// <summary>The unknowns that are eliminated.</summary>
    public int Pivots => Tree.Block * Tree.EliminatedNodes;

    /// <summary>The matrix's own diagonal at each pivot.</summary>
    public ReadOnlySpan<double> Diagonal => new(diagonal, 0, Pivots);

    /// <summary>Of L's diagonal.</summary>
    public ReadOnlySpan<double> Reciprocals => new(reciprocals, 0, Pivots);

    /// <summary>Its border holds the Schur complement on the kept nodes, of which there must be some.</summary>
    public FrontMatrix Remainder => new(Tree.Fronts[Tree.Count - 1].Shape, root!, 0);

    /// <summary>The system's own number of the unknown at a rank.</summary>
    public int Unknown(int ranked) => Tree.Block * Tree.Nodes[ranked / Tree.Block] + ranked % Tree.Block;

    public FactorColumns Columns(in Front front) => new(front.Shape, factor, front.FactorStart);

    public void RequireAlive() => ObjectDisposedException.ThrowIf(disposed, this);

    /// <summary>Solves L y = b, and takes from the kept unknowns what the others pass on to them.</summary>
    public void Forward(Span<double> values)
    {
        for (var index = 0; index < Tree.Count; index++)
        {
            ref readonly var front = ref Tree.Fronts[index];
            Columns(front).Forward(values, Tree.Block * front.FirstPivot, Tree.Border(front), Tree.Block);
        }
    }

    /// <summary>Solves Lᵀ x = y, given the kept unknowns.</summary>
    public void Backward(Span<double> values)
    {
        for (var index = Tree.Count - 1; index >= 0; index--)
        {
            ref readonly var front = ref Tree.Fronts[index];
            Columns(front).Backward(values, Tree.Block * front.FirstPivot, Tree.Border(front), Tree.Block);
        }
    }

    public void Dispose()
    {
        if (!disposed)
        {
            disposed = true;
            root?.Dispose();
            factor.Dispose();
            rented.Dispose();
            Tree.Dispose();
        }
    }
}
