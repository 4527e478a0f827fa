using System.Runtime.CompilerServices;

namespace FemCrack.Sparse;

/// <summary>Arrays that go back to the <see cref="Spares"/> together, so that solving step after step leaves no garbage.</summary>
internal sealed class Rented : IDisposable
{
    private readonly List<Action> returns = [];

    /// <summary>An array of at least this length, holding whatever its last user left.</summary>
    public T[] Array<T>(int length)
        where T : struct
    {
        var bytesEach = Unsafe.SizeOf<T>();

        // Pinned and not cleared, so that neither the collector nor the room to spare touches fresh pages.
        var array = Spares.Take<T[]>((long)length * bytesEach) ??
            GC.AllocateUninitializedArray<T>((int)Spares.Roomy(length, bytesEach), pinned: true);
        returns.Add(() => Spares.Keep(array, array.LongLength * bytesEach));
        return array;
    }

    /// <summary>The same, with zeros up to that length.</summary>
    public T[] Cleared<T>(int length)
        where T : struct
    {
        var array = Array<T>(length);
        System.Array.Clear(array, 0, length);
        return array;
    }

    /// <summary>If the array is shorter than this, a longer one with the same values takes its place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Ensure<T>(ref T[] array, int length)
        where T : struct
    {
        if (array.Length < length)
        {
            var shorter = array;
            array = Array<T>(2 * length);
            shorter.CopyTo(array, 0);
        }
    }

    public void Dispose()
    {
        returns.ForEach(giveBack => giveBack());
        returns.Clear();
    }
}
