using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace FemCrack.Sparse.Kernels;

/// <summary>The lower triangle of a front. With two unknowns a node, sums move 2 × 2 blocks, which never straddle a panel.</summary>
internal readonly unsafe struct FrontMatrix(FrontShape shape, AlignedBuffer buffer, long offset)
{
    private readonly double* start = buffer.Start + offset;

    public FrontShape Shape { get; } = shape;

    /// <summary>The diagonal as the cells gave it, before any elimination.</summary>
    public Span<double> Diagonal => new(Tile(Shape.Panels, 0), 8 * Shape.Panels);

    public double* Tile(int panel, int tile) => start + FrontShape.MatrixPanel(panel) + 64 * tile;

    /// <summary>Clears one of so many equal pieces.</summary>
    public void Clear(int piece = 0, int pieces = 1)
    {
        var (from, to) = (Shape.MatrixSize * piece / pieces, Shape.MatrixSize * (piece + 1) / pieces);
        NativeMemory.Clear(start + from, (nuint)((to - from) * sizeof(double)));
    }

    /// <summary>Puts 1 on the diagonal of an empty row.</summary>
    public void Hold(int row) => Row(row)[8 * row] = Diagonal[row] = 1;

    /// <param name="entries">A cell's symmetric matrix.</param>
    /// <param name="rows">Where each of its nodes goes.</param>
    /// <param name="block">The unknowns of a node.</param>
    public void AddCell(ReadOnlySpan<double> entries, ReadOnlySpan<int> rows, int block)
    {
        if (block == 2 && rows.Length == 6)
        {
            AddTriangle(entries, rows);
            return;
        }

        var size = block * rows.Length;
        var diagonal = Diagonal;
        for (var i = 0; i < size; i++)
        {
            var row = rows[i / block] + i % block;
            var from = entries.Slice(size * i, size);
            var to = Row(row);
            diagonal[row] += from[i];
            for (var node = 0; node < rows.Length; node++)
            {
                for (var part = 0; part < block && rows[node] + part <= row; part++)
                {
                    to[8 * (rows[node] + part)] += from[block * node + part];
                }
            }
        }
    }

    /// <summary>Adds what a child's elimination left on its border.</summary>
    /// <param name="rows">Where each of the child's border nodes goes, ascending.</param>
    /// <param name="block">The unknowns of a node.</param>
    public void AddBorder(in FrontMatrix child, ReadOnlySpan<int> rows, int block) => AddBorder(child, rows, block, 0, child.Shape.Borders);

    /// <summary>The same for some of the border's rows, from a multiple of 8. Threads may add different ones at once.</summary>
    public void AddBorder(in FrontMatrix child, ReadOnlySpan<int> rows, int block, int firstRow, int endRow)
    {
        if (block == 2)
        {
            AddPairs(child, rows[..(endRow / 2)], firstRow / 2);
            return;
        }

        var first = child.Shape.FirstBorderRow;
        var diagonal = Diagonal;
        var to = stackalloc double*[8];
        for (var top = firstRow; top < endRow; top += 8)
        {
            var height = Math.Min(8, endRow - top);
            var wholeNodes = height == 8 ? top / block : 0;
            for (var i = 0; i < height; i++)
            {
                var row = rows[(top + i) / block] + (top + i) % block;
                diagonal[row] += child.Diagonal[first + top + i];
                to[i] = Row(row);
                var from = child.Row(first + top + i) + 8 * first;
                for (var column = block * wholeNodes; column <= top + i; column++)
                {
                    to[i][8 * (rows[column / block] + column % block)] += from[8 * column];
                }
            }

            AddPanel(to, child.Row(first + top) + 8 * first, rows[..wholeNodes], block);
        }
    }

    // Eight rows at once, so that each cache line of the child is read once.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddPanel(double** to, double* from, ReadOnlySpan<int> columns, int block)
    {
        double* r0 = to[0], r1 = to[1], r2 = to[2], r3 = to[3], r4 = to[4], r5 = to[5], r6 = to[6], r7 = to[7];
        foreach (var column in columns)
        {
            for (nint at = 8 * column, end = 8 * (column + block); at < end; at += 8, from += 8)
            {
                r0[at] += from[0];
                r1[at] += from[1];
                r2[at] += from[2];
                r3[at] += from[3];
                r4[at] += from[4];
                r5[at] += from[5];
                r6[at] += from[6];
                r7[at] += from[7];
            }
        }
    }

    private void AddTriangle(ReadOnlySpan<double> entries, ReadOnlySpan<int> rows)
    {
        var diagonal = Diagonal;
        fixed (double* cell = entries[..144])
        {
            for (var i = 0; i < 6; i++)
            {
                diagonal[rows[i]] += cell[26 * i];
                diagonal[rows[i] + 1] += cell[26 * i + 13];
                for (var j = 0; j <= i; j++)
                {
                    // Which node has the lower row is a toss-up, so the two are swapped without a branch.
                    var swap = (i ^ j) & ((rows[i] - rows[j]) >> 31);
                    var (lower, upper) = (i ^ swap, j ^ swap);
                    AddBlock(Row(rows[lower]) + 8 * rows[upper], cell + 24 * upper + 2 * lower, 12);
                }
            }
        }
    }

    private void AddPairs(in FrontMatrix child, ReadOnlySpan<int> rows, int firstNode)
    {
        var first = child.Shape.FirstBorderRow;
        var diagonal = Diagonal;
        var childDiagonal = child.Diagonal[first..];
        for (var i = firstNode; i < rows.Length; i++)
        {
            diagonal[rows[i]] += childDiagonal[2 * i];
            diagonal[rows[i] + 1] += childDiagonal[2 * i + 1];
            var from = child.Row(first + 2 * i) + 8 * first;
            var to = Row(rows[i]);
            foreach (var column in rows[..(i + 1)])
            {
                AddBlock(to + 8 * column, from, 8);
                from += 16;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddBlock(double* to, double* from, int stride)
    {
        *(Vector128<double>*)to += *(Vector128<double>*)from;
        *(Vector128<double>*)(to + 8) += *(Vector128<double>*)(from + stride);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double* Row(int row) => Tile(row >> 3, 0) + (row & 7);
}
