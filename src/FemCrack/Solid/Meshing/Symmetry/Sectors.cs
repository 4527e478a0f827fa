using System.Numerics;
using FemCrack.Geometry;
using FemCrack.Solid.Geometry;

namespace FemCrack.Solid.Meshing;

/// <summary>
/// The halves, quarters or eighths into which mirrors divide a solid. Sector 0 lies on the positive side of them all, and bit i of a
/// sector's number says that it lies beyond mirror i.
/// </summary>
internal sealed class Sectors(IReadOnlyList<Mirror> mirrors)
{
    public IReadOnlyList<Mirror> Mirrors => mirrors;

    public int Count => 1 << mirrors.Count;

    /// <summary>Whether an odd number of mirrors make the sector, which turns its cells inside out.</summary>
    public static bool IsOdd(int sector) => BitOperations.PopCount((uint)sector) % 2 == 1;

    /// <summary>Of a point of sector 0 in another, and the other way round.</summary>
    public Vec3 Image(Vec3 point, int sector)
    {
        for (var i = 0; i < mirrors.Count; i++)
        {
            point = IsBeyond(sector, i) ? mirrors[i].Image(point) : point;
        }

        return point;
    }

    /// <summary>The same for a direction, a force or a displacement.</summary>
    public Vec3 Reflect(Vec3 vector, int sector)
    {
        for (var i = 0; i < mirrors.Count; i++)
        {
            vector = IsBeyond(sector, i) ? mirrors[i].Reflect(vector) : vector;
        }

        return vector;
    }

    /// <summary>Bit i says that the point lies on mirror i.</summary>
    public int MirrorsThrough(Vec3 point, double tolerance)
    {
        var through = 0;
        for (var i = 0; i < mirrors.Count; i++)
        {
            through |= Math.Abs(mirrors[i].Level(point)) <= tolerance ? 1 << i : 0;
        }

        return through;
    }

    private static bool IsBeyond(int sector, int mirror) => (sector >> mirror & 1) == 1;
}
