using FemCrack.Sparse;
using static FemCrack.Plane.Meshing.Triangulation;

namespace FemCrack.Plane.Meshing;

/// <summary>Finds a side of a list of triangles by its two ends. Side 3t + k runs from corner k of triangle t to the next.</summary>
internal sealed class SideTable
{
    private readonly int[] corners;
    private readonly int[] latest;
    private readonly int[] earlier;

    public SideTable(int[] corners, int pointCount, Rented scratch)
    {
        this.corners = corners;
        latest = scratch.Array<int>(pointCount);
        earlier = scratch.Array<int>(corners.Length);
        Array.Fill(latest, None);
        for (var side = 0; side < corners.Length; side++)
        {
            (earlier[side], latest[corners[side]]) = (latest[corners[side]], side);
        }
    }

    public int Find(int from, int to)
    {
        var side = latest[from];
        while (side != None && corners[Next(side)] != to)
        {
            side = earlier[side];
        }

        return side;
    }

    /// <summary>For each side, the one that runs the other way in the next triangle.</summary>
    public int[] Twins(Rented scratch)
    {
        var twins = scratch.Array<int>(corners.Length);
        Array.Fill(twins, None);
        for (var side = 0; side < corners.Length; side++)
        {
            if (twins[side] == None && Find(corners[Next(side)], corners[side]) is not None and var twin)
            {
                (twins[side], twins[twin]) = (twin, side);
            }
        }

        return twins;
    }
}
