using System.Runtime.CompilerServices;

namespace FemCrack.Sparse;

/// <summary>Splits sets of six-node triangles by trying lines and circles through their middle.</summary>
internal sealed class PlaneDissection : IDissection
{
    // Radians between the lines of one round and those of the next, so that no direction comes twice.
    private const double GoldenAngle = 2.399963229728653;

    // Four counts of 16 bits share a word, and each cell adds at most 3 to one.
    private const int MostCounted = 20_000;

    // Below this many cells, finding the shortest cut takes longer than it saves.
    private const int LeastShortened = 1000;

    private readonly PlanePoint[] centres;

    // Three a cell. Across a boundary or an earlier cut, a cell is its own neighbour.
    private readonly int[] neighbours;

    // For each cell, one bit for each trial cut that it lies beyond: four for each round.
    private readonly uint[] sides;

    private readonly int[] spare;
    private readonly ShortestCut shortest;

    public PlaneDissection(CellSystem system, double[] positions, Rented rented)
    {
        var count = system.CellCount;
        centres = rented.Array<PlanePoint>(count);
        neighbours = rented.Array<int>(3 * count);
        sides = rented.Array<uint>(count);
        shortest = new ShortestCut(count, neighbours, rented);
        spare = rented.Array<int>(count);

        // For each mid-side node, the side that has it and is waiting for its twin, counted from 1.
        var waiting = rented.Cleared<int>(system.NodeCount);
        for (var cell = 0; cell < count; cell++)
        {
            var nodes = system.Cells.AsSpan(6 * cell, 6);
            centres[cell] = new PlanePoint(
                (positions[2 * nodes[0]] + positions[2 * nodes[1]] + positions[2 * nodes[2]]) / 3,
                (positions[2 * nodes[0] + 1] + positions[2 * nodes[1] + 1] + positions[2 * nodes[2] + 1]) / 3);
            for (var side = 0; side < 3; side++)
            {
                var twin = waiting[nodes[3 + side]] - 1;
                waiting[nodes[3 + side]] = twin < 0 ? 3 * cell + side + 1 : 0;
                neighbours[3 * cell + side] = twin < 0 ? cell : twin / 3;
                if (twin >= 0)
                {
                    neighbours[twin] = cell;
                }
            }
        }
    }

    public int Split(int[] order, int first, int end)
    {
        var cells = order.AsSpan(first, end - first);
        var rest = spare.AsSpan(first, cells.Length);
        var cut = Cheapest(cells);
        if (cells.Length < LeastShortened)
        {
            Smooth(cells, cut);
        }
        else
        {
            shortest.Shorten(cells, first, sides, 1u << cut, reach: 3 + (int)(0.08 * Math.Sqrt(cells.Length)));
        }

        var count = Separate(cells, cut, rest);
        return first + (count > 0 && count < cells.Length ? count : Halve(cells, rest));
    }

    private int Cheapest(ReadOnlySpan<int> cells)
    {
        var (leastCost, best) = (double.PositiveInfinity, 0);
        var rounds = cells.Length switch { < 200 => 1, < 2000 => 2, _ => 4 };
        for (var round = 0; round < rounds; round++)
        {
            Try(round, rounds, cells);
            Compare(round, cells, ref leastCost, ref best);
        }

        return best;
    }

    // For when no cut parts the cells. Any split gives the right answer; a poor one only costs time.
    private int Halve(Span<int> cells, Span<int> rest)
    {
        for (var i = 0; i < cells.Length; i++)
        {
            sides[cells[i]] = i < cells.Length / 2 ? 0u : 1u;
        }

        return Separate(cells, 0, rest);
    }

    private void Try(int round, int rounds, ReadOnlySpan<int> cells)
    {
        // A cell picked blindly is most likely where the cells are densest, which is where a circle should be centred.
        var origin = centres[cells[(2 * round + 1) * (cells.Length / (2 * rounds))]];
        var angle = (cells[0] % 16 + round) * GoldenAngle;
        var along = new PlanePoint(Math.Cos(angle), Math.Sin(angle));
        var cuts = new Cuts(origin, along, centres, cells, depth: rounds switch { 1 => 2, 2 => 3, _ => 4 });
        var earlier = (1u << (4 * round)) - 1;
        foreach (var cell in cells)
        {
            sides[cell] = (sides[cell] & earlier) | (cuts.Beyond(centres[cell]) << (4 * round));
        }
    }

    // A cut costs the sides that it crosses, over the product of the sizes of its two parts.
    private void Compare(int round, ReadOnlySpan<int> cells, ref double leastCost, ref int best)
    {
        Span<int> beyond = stackalloc int[4], crossed = stackalloc int[4];
        for (var done = 0; done < cells.Length; done += MostCounted)
        {
            var (moreBeyond, moreCrossed) = Count(round, cells.Slice(done, Math.Min(MostCounted, cells.Length - done)));
            for (var lane = 0; lane < 4; lane++)
            {
                beyond[lane] += (ushort)(moreBeyond >> (16 * lane));
                crossed[lane] += (ushort)(moreCrossed >> (16 * lane));
            }
        }

        for (var lane = 0; lane < 4; lane++)
        {
            var cost = (crossed[lane] + 1) / ((double)beyond[lane] * (cells.Length - beyond[lane]));
            if (cost < leastCost)
            {
                (leastCost, best) = (cost, 4 * round + lane);
            }
        }
    }

    private (ulong Beyond, ulong Crossed) Count(int round, ReadOnlySpan<int> cells)
    {
        ulong beyond = 0, crossed = 0;
        var shift = 4 * round;
        foreach (var cell in cells)
        {
            var own = sides[cell];
            var around = neighbours.AsSpan(3 * cell, 3);
            beyond += Spread(own >> shift);
            crossed += Spread((own ^ sides[around[0]]) >> shift) + Spread((own ^ sides[around[1]]) >> shift)
                + Spread((own ^ sides[around[2]]) >> shift);
        }

        return (beyond, crossed);
    }

    // Moves bits 0 to 3 to bits 0, 16, 32 and 48.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Spread(uint bits) => (bits * 0x0000_2000_4000_8001ul) & 0x0001_0001_0001_0001ul;

    // A cell with most of its neighbours across the cut joins them, which files the teeth off.
    private void Smooth(ReadOnlySpan<int> cells, int cut)
    {
        var bit = 1u << cut;
        foreach (var cell in cells)
        {
            var own = sides[cell];
            var around = neighbours.AsSpan(3 * cell, 3);
            var (a, b, c) = (own ^ sides[around[0]], own ^ sides[around[1]], own ^ sides[around[2]]);
            sides[cell] = own ^ (((a & b) | (b & c) | (c & a)) & bit);
        }
    }

    // Keeps the order within each part, and so whatever nearness in memory the cells had.
    private int Separate(Span<int> cells, int cut, Span<int> rest)
    {
        var (near, far) = (0, 0);
        foreach (var cell in cells)
        {
            // Arithmetic stands in for branches here, which the processor could not predict.
            var side = Side(cell, cut);
            foreach (ref var other in neighbours.AsSpan(3 * cell, 3))
            {
                other += (cell - other) * (side ^ Side(other, cut));
            }

            cells[near] = rest[far] = cell;
            (near, far) = (near + 1 - side, far + side);
        }

        rest[..far].CopyTo(cells[near..]);
        return near;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Side(int cell, int cut) => (int)((sides[cell] >> cut) & 1);
}
