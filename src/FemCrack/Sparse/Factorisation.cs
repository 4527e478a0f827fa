using FemCrack.Sparse.Kernels;

namespace FemCrack.Sparse;

/// <summary>
/// The multifrontal elimination. Threads take whole subtrees first, and then share each front above them. Every sum is taken in an
/// order that the tree alone fixes, so the factor is the same to the last bit on any number of threads.
/// </summary>
internal sealed class Factorisation(
    CellSystem system, FrontTree tree, AlignedBuffer factor, VectorPath path, CancellationToken cancellation)
{
    // The least work that is worth waking a thread for: in one front, whose panels are shared, and in a tree, whose subtrees are.
    private const double LeastSharedWork = 1e7;
    private const double LeastDividedWork = 1e8;

    // Of a child's border: whole panels and whole nodes, and enough of them that threads seldom write to one cache line.
    private const int RowsPerJob = 96;
    private const int SubtreesPerThread = 3;
    private const int MostStackedRows = 64;

    // The eliminated matrices of the fronts that one job leaves for another.
    private readonly Dictionary<int, AlignedBuffer> waiting = [];

    /// <summary>For each unknown by rank, the diagonal entry of the matrix.</summary>
    public required double[] Diagonal { get; init; }

    /// <summary>For each unknown by rank, 1 over the diagonal entry of the factor.</summary>
    public required double[] Reciprocals { get; init; }

    /// <summary>Returns the root's eliminated matrix, which is the caller's to dispose of.</summary>
    public AlignedBuffer Run(int threads)
    {
        List<int> subtrees = [], above = [];
        threads = tree.Work < LeastDividedWork ? 1 : threads;
        Divide(tree.Count - 1, threads > 1 ? tree.Work / (SubtreesPerThread * threads) : double.PositiveInfinity, subtrees, above);
        subtrees.Sort((a, b) => tree.Fronts[b].Work.CompareTo(tree.Fronts[a].Work));
        try
        {
            Jobs.Run(subtrees.Count, threads, job => EliminateSubtree(subtrees[job]));
            above.ForEach(index => EliminateShared(index, threads));
            waiting.Remove(tree.Count - 1, out var root);
            return root!;
        }
        finally
        {
            foreach (var buffer in waiting.Values)
            {
                buffer.Dispose();
            }
        }
    }

    private void Divide(int index, double mostWork, List<int> subtrees, List<int> above)
    {
        ref readonly var front = ref tree.Fronts[index];
        if (front.IsLeaf || front.Work <= mostWork)
        {
            subtrees.Add(index);
            return;
        }

        Divide(front.Left, mostWork, subtrees, above);
        Divide(front.Right, mostWork, subtrees, above);
        above.Add(index);
    }

    private void EliminateSubtree(int index)
    {
        ref readonly var front = ref tree.Fronts[index];
        using var stack = AlignedBuffer.Rent(front.StackSize - front.Shape.MatrixSize);
        Eliminate(front, NewWaiting(index), stack, 0);
    }

    private void Eliminate(in Front front, FrontMatrix matrix, AlignedBuffer stack, long top)
    {
        cancellation.ThrowIfCancellationRequested();
        matrix.Clear();
        if (front.IsLeaf)
        {
            AddCells(front, matrix);
        }
        else
        {
            AddChild(tree.Fronts[front.Left], matrix, stack, top);
            AddChild(tree.Fronts[front.Right], matrix, stack, top);
        }

        Finish(front, matrix, 1);
    }

    private void AddChild(in Front child, FrontMatrix parent, AlignedBuffer stack, long top)
    {
        var matrix = new FrontMatrix(child.Shape, stack, top);
        Eliminate(child, matrix, stack, top + child.Shape.MatrixSize);
        parent.AddBorder(matrix, tree.ParentRows.AsSpan(child.FirstBorder, child.Borders), system.Block);
    }

    private void EliminateShared(int index, int threads)
    {
        cancellation.ThrowIfCancellationRequested();
        ref readonly var front = ref tree.Fronts[index];
        var matrix = NewWaiting(index);
        threads = front.Shape.Work < LeastSharedWork ? 1 : threads;
        Jobs.Run(threads, threads, piece => matrix.Clear(piece, threads));
        AddWaiting(front.Left, matrix, threads);
        AddWaiting(front.Right, matrix, threads);
        Finish(front, matrix, threads);
    }

    private void AddWaiting(int index, FrontMatrix parent, int threads)
    {
        var child = tree.Fronts[index];
        using var buffer = waiting[index];
        waiting.Remove(index);
        var (matrix, rows) = (new FrontMatrix(child.Shape, buffer, 0), child.Shape.Borders);
        Jobs.Run((rows + RowsPerJob - 1) / RowsPerJob, threads, job => parent.AddBorder(
            matrix, tree.ParentRows.AsSpan(child.FirstBorder, child.Borders), system.Block,
            RowsPerJob * job, Math.Min(RowsPerJob * (job + 1), rows)));
    }

    private FrontMatrix NewWaiting(int index)
    {
        var shape = tree.Fronts[index].Shape;
        lock (waiting)
        {
            return new FrontMatrix(shape, waiting[index] = AlignedBuffer.Rent(shape.MatrixSize), 0);
        }
    }

    private void AddCells(in Front leaf, FrontMatrix matrix)
    {
        var (nodes, size) = (system.CellNodes, system.Block * system.CellNodes);
        var entries = size <= MostStackedRows ? stackalloc double[size * size] : new double[size * size];
        for (var place = leaf.FirstCell; place < leaf.EndCell; place++)
        {
            var cell = tree.Cells[place];
            system.Matrix(cell, entries);
            RemoveHeld(system.Cells.AsSpan(nodes * cell, nodes), entries);
            matrix.AddCell(entries, tree.CellRows.AsSpan(nodes * place, nodes), system.Block);
        }
    }

    private void RemoveHeld(ReadOnlySpan<int> nodes, Span<double> entries)
    {
        var (block, size) = (system.Block, system.Block * nodes.Length);
        for (int node = 0, i = 0; node < nodes.Length; node++)
        {
            foreach (var isHeld in system.Held.AsSpan(block * nodes[node], block))
            {
                for (var j = 0; isHeld && j < size; j++)
                {
                    entries[size * i + j] = entries[size * j + i] = 0;
                }

                i++;
            }
        }
    }

    private void Finish(in Front front, FrontMatrix matrix, int threads)
    {
        var block = system.Block;
        for (int pivot = 0, row = 0; pivot < front.Pivots; pivot++)
        {
            foreach (var isHeld in system.Held.AsSpan(block * tree.Nodes[front.FirstPivot + pivot], block))
            {
                if (isHeld)
                {
                    matrix.Hold(row);
                }

                row++;
            }
        }

        matrix.Diagonal[..(block * front.Pivots)].CopyTo(((Span<double>)Diagonal)[(block * front.FirstPivot)..]);
        var columns = new FactorColumns(front.Shape, factor, front.FactorStart);
        new FrontElimination(matrix, columns, path).Run(threads);
        columns.CopyReciprocals(((Span<double>)Reciprocals)[(block * front.FirstPivot)..]);
    }
}
