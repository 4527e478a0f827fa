namespace FemCrack.Sparse;

/// <summary>
/// The order of elimination and the shape of the factor. The cells are split again and again, and each node is eliminated in the
/// smallest part that holds all its cells. A node's rank is its place in that order.
/// </summary>
internal sealed class FrontTree : IDisposable
{
    private readonly Rented rented = new();
    private readonly int cellNodes;
    private int borderCount;

    public FrontTree(CellSystem system, int threads, CancellationToken cancellation)
    {
        using var scratch = new Rented();
        var parts = new CellTree(system, scratch, rented, threads, cancellation);
        (Cells, Fronts, Count) = (parts.Cells, parts.Fronts, parts.Count);
        NodeCount = system.NodeCount;
        EliminatedNodes = NodeCount - system.KeptNodes;
        Block = system.Block;
        cellNodes = system.CellNodes;
        Nodes = rented.Array<int>(NodeCount);
        CellRows = rented.Array<int>(system.Cells.Length);
        Borders = rented.Array<int>(8 * NodeCount);
        ParentRows = rented.Array<int>(8 * NodeCount);
        Rank(system, scratch);
        var rows = scratch.Array<int>(NodeCount);
        for (var index = 0; index < Count; index++)
        {
            ref var front = ref Fronts[index];
            front.Block = Block;
            FindBorder(ref front);
            FindRows(front, rows);
            Measure(ref front);
        }
    }

    /// <summary>Children come before their parent, so the root is the last.</summary>
    public Front[] Fronts { get; }

    public int Count { get; }

    public int NodeCount { get; }

    /// <summary>The rest keep their numbers as their ranks, and are the border of the root.</summary>
    public int EliminatedNodes { get; }

    /// <summary>The unknowns of a node.</summary>
    public int Block { get; }

    /// <summary>The cells, leaf by leaf.</summary>
    public int[] Cells { get; }

    /// <summary>For the nodes of each of <see cref="Cells"/>, the first of their rows in the leaf.</summary>
    public int[] CellRows { get; }

    /// <summary>The nodes by rank.</summary>
    public int[] Nodes { get; }

    /// <summary>The ranks of each front's border nodes, ascending.</summary>
    public int[] Borders { get; private set; }

    /// <summary>For each of <see cref="Borders"/>, the first of its rows in the parent front.</summary>
    public int[] ParentRows { get; private set; }

    /// <summary>The doubles in the factor, padding included.</summary>
    public long FactorSize { get; private set; }

    /// <summary>The floating-point operations of the factorisation, without those on padding.</summary>
    public double Work => Fronts[Count - 1].Work;

    /// <summary>Roughly the memory that factorising takes: the factor, the deepest stack of fronts, and as much again that waits.</summary>
    public long Bytes => sizeof(double) * (FactorSize + 2 * Fronts[Count - 1].StackSize);

    public ReadOnlySpan<int> Border(in Front front) => Borders.AsSpan(front.FirstBorder, front.Borders);

    public void Dispose() => rented.Dispose();

    private Span<int> CellEntries(in Front front) =>
        CellRows.AsSpan(cellNodes * front.FirstCell, cellNodes * (front.EndCell - front.FirstCell));

    // CellRows holds nodes at first, then ranks, and rows in the end.
    private void Rank(CellSystem system, Rented scratch)
    {
        for (var place = 0; place < system.CellCount; place++)
        {
            system.Cells.AsSpan(cellNodes * Cells[place], cellNodes).CopyTo(CellRows.AsSpan(cellNodes * place, cellNodes));
        }

        var owners = Owners(scratch);
        for (var node = 0; node < EliminatedNodes; node++)
        {
            Fronts[owners[node]].Pivots++;
        }

        for (int index = 0, end = 0; index < Count; index++)
        {
            Fronts[index].FirstPivot = end += Fronts[index].Pivots;
        }

        var ranks = scratch.Array<int>(NodeCount);
        for (var node = NodeCount - 1; node >= 0; node--)
        {
            ranks[node] = node < EliminatedNodes ? --Fronts[owners[node]].FirstPivot : node;
            Nodes[ranks[node]] = node;
        }

        foreach (ref var entry in CellEntries(Fronts[Count - 1]))
        {
            entry = ranks[entry];
        }
    }

    // The lowest front that holds all of each node's cells.
    private int[] Owners(Rented scratch)
    {
        var owners = scratch.Cleared<int>(NodeCount);
        for (var index = Count - 1; index >= 0; index--)
        {
            foreach (var node in Fronts[index].IsLeaf ? CellEntries(Fronts[index]) : [])
            {
                owners[node] = index;
            }
        }

        for (var index = 0; index < Count; index++)
        {
            foreach (var node in Fronts[index].IsLeaf ? CellEntries(Fronts[index]) : [])
            {
                while (owners[node] < index)
                {
                    owners[node] = Fronts[owners[node]].Parent;
                }
            }
        }

        return owners;
    }

    private void FindBorder(ref Front front)
    {
        var firstOutside = front.FirstPivot + front.Pivots;
        front.FirstBorder = borderCount;
        if (front.IsLeaf)
        {
            var ranks = CellEntries(front);
            front.Borders = RankLists.Ascending(ranks, firstOutside, Reserve(ranks.Length));
        }
        else
        {
            ReadOnlySpan<int> left = Border(Fronts[front.Left]), right = Border(Fronts[front.Right]);
            front.Borders = RankLists.Union(left, right, firstOutside, Reserve(left.Length + right.Length));
        }

        borderCount += front.Borders;
    }

    private Span<int> Reserve(int count)
    {
        if (borderCount + count > Math.Min(Borders.Length, ParentRows.Length))
        {
            var (borders, rows) = (rented.Array<int>(2 * (borderCount + count)), rented.Array<int>(2 * (borderCount + count)));
            Array.Copy(Borders, borders, borderCount);
            Array.Copy(ParentRows, rows, borderCount);
            (Borders, ParentRows) = (borders, rows);
        }

        return Borders.AsSpan(borderCount, count);
    }

    private void FindRows(in Front front, int[] rows)
    {
        for (var i = 0; i < front.Pivots; i++)
        {
            rows[front.FirstPivot + i] = Block * i;
        }

        var row = front.Shape.FirstBorderRow;
        foreach (var rank in Border(front))
        {
            rows[rank] = row;
            row += Block;
        }

        if (front.IsLeaf)
        {
            foreach (ref var entry in CellEntries(front))
            {
                entry = rows[entry];
            }
        }
        else
        {
            FindParentRows(Fronts[front.Left], rows);
            FindParentRows(Fronts[front.Right], rows);
        }
    }

    private void FindParentRows(in Front child, int[] rows)
    {
        for (var i = child.FirstBorder; i < child.FirstBorder + child.Borders; i++)
        {
            ParentRows[i] = rows[Borders[i]];
        }
    }

    private void Measure(ref Front front)
    {
        var shape = front.Shape;
        (front.FactorStart, front.StackSize, front.Work) = (FactorSize, shape.MatrixSize, shape.Work);
        FactorSize += shape.FactorSize;
        if (!front.IsLeaf)
        {
            front.StackSize += Math.Max(Fronts[front.Left].StackSize, Fronts[front.Right].StackSize);
            front.Work += Fronts[front.Left].Work + Fronts[front.Right].Work;
        }
    }
}
