namespace FemCrack.Sparse;

/// <summary>Sets as ascending lists. Each method returns the length of its result.</summary>
internal static class RankLists
{
    /// <summary>Sorts a short list, without repeats and without what lies below the least.</summary>
    public static int Ascending(ReadOnlySpan<int> values, int least, Span<int> sorted)
    {
        var count = 0;
        foreach (var value in values)
        {
            if (value < least)
            {
                continue;
            }

            var place = 0;
            foreach (var other in sorted[..count])
            {
                place += other < value ? 1 : 0;
            }

            if (place == count || sorted[place] != value)
            {
                sorted[place..count++].CopyTo(sorted[(place + 1)..]);
                sorted[place] = value;
            }
        }

        return count;
    }

    /// <summary>Merges two ascending lists, without repeats and without what lies below the least.</summary>
    public static int Union(ReadOnlySpan<int> left, ReadOnlySpan<int> right, int least, Span<int> union)
    {
        var (i, j, count) = (0, 0, 0);
        while (i < left.Length || j < right.Length)
        {
            var a = i < left.Length ? left[i] : int.MaxValue;
            var b = j < right.Length ? right[j] : int.MaxValue;
            union[count] = Math.Min(a, b);
            count += union[count] >= least ? 1 : 0;
            i += a <= b ? 1 : 0;
            j += b <= a ? 1 : 0;
        }

        return count;
    }
}
