namespace FemCrack.Sparse;

/// <summary>Nested dissection: the binary tree of parts, down to leaves of a few cells.</summary>
internal sealed class CellTree
{
    private const int LeafCells = 14;
    private const int LeastSharedCells = 3000;

    private readonly IDissection dissection;
    private readonly CancellationToken cancellation;

    // Where each part was split. A first part files this under its last cell and a second part under its first, so no two collide.
    private readonly int[] middles;

    public CellTree(CellSystem system, Rented scratch, Rented kept, int threads, CancellationToken cancellation)
    {
        var count = system.CellCount;
        this.cancellation = cancellation;
        dissection = system.PlanePositions is { } positions
            ? new PlaneDissection(system, positions, scratch)
            : new GraphDissection(system);
        middles = scratch.Array<int>(count);
        Cells = kept.Array<int>(count);
        for (var cell = 0; cell < count; cell++)
        {
            Cells[cell] = cell;
        }

        Fronts = kept.Array<Front>(Split(0, count, 0, threads));
        AddFronts(0, count, 0);
    }

    /// <summary>The cells, leaf by leaf.</summary>
    public int[] Cells { get; }

    /// <summary>Children before parents, with only their cells and links filled in.</summary>
    public Front[] Fronts { get; }

    public int Count { get; private set; }

    // Returns the number of parts, this one included.
    private int Split(int first, int end, int key, int threads)
    {
        if (end - first <= LeafCells)
        {
            return 1;
        }

        cancellation.ThrowIfCancellationRequested();
        var middle = middles[key] = dissection.Split(Cells, first, end);
        return threads > 1 && end - first >= LeastSharedCells
            ? 1 + SplitBothAtOnce(first, middle, end, threads)
            : 1 + Split(first, middle, middle - 1, 1) + Split(middle, end, middle, 1);
    }

    private int SplitBothAtOnce(int first, int middle, int end, int threads)
    {
        var parts = 0;
        Jobs.Run(2, 2, part => Interlocked.Add(
            ref parts, part == 0 ? Split(first, middle, middle - 1, threads / 2) : Split(middle, end, middle, threads - threads / 2)));
        return parts;
    }

    private int AddFronts(int first, int end, int key)
    {
        var front = new Front { FirstCell = first, EndCell = end, Left = -1, Right = -1, Parent = -1 };
        if (end - first > LeafCells)
        {
            var middle = middles[key];
            (front.Left, front.Right) = (AddFronts(first, middle, middle - 1), AddFronts(middle, end, middle));
            Fronts[front.Left].Parent = Fronts[front.Right].Parent = Count;
        }

        Fronts[Count] = front;
        return Count++;
    }
}
