namespace FemCrack.Geometry;

/// <summary>
/// Exact arithmetic on sums of doubles that do not overlap, smallest first (Shewchuk 1997, "Adaptive precision floating-point
/// arithmetic and fast robust geometric predicates"). The last term has the sign of the whole.
/// </summary>
internal ref struct Expansion(Span<double> room)
{
    private readonly Span<double> terms = room;
    private int count;

    public readonly ReadOnlySpan<double> Terms => terms[..count];

    public readonly int Sign => count == 0 ? 0 : Math.Sign(terms[count - 1]);

    public void Add(double value)
    {
        var kept = 0;
        for (var i = 0; i < count; i++)
        {
            (value, var lost) = DoubleDouble.Sum(value, terms[i]);
            if (lost != 0)
            {
                terms[kept++] = lost;
            }
        }

        if (value != 0)
        {
            terms[kept++] = value;
        }

        count = kept;
    }

    /// <summary>Adds sign · a · b, where the sign is 1 or −1.</summary>
    public void AddProduct(scoped ReadOnlySpan<double> a, scoped ReadOnlySpan<double> b, int sign = 1)
    {
        foreach (var left in a)
        {
            foreach (var right in b)
            {
                var product = left * right;
                Add(sign * Math.FusedMultiplyAdd(left, right, -product));
                Add(sign * product);
            }
        }
    }
}
