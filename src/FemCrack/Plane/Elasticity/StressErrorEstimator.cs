using System.Runtime.CompilerServices;
using FemCrack.Geometry;
using FemCrack.Plane.Meshing;
using FemCrack.Sparse;

namespace FemCrack.Plane.Elasticity;

/// <summary>
/// Judges a field on six-node triangles by how far each cell's stresses stray from the means at its corners (Zienkiewicz and Zhu 1987).
/// At a corner, the slope along each of its two sides needs only that side's three nodes.
/// </summary>
internal sealed class StressErrorEstimator : IDisposable
{
    private readonly Rented rented = new();
    private readonly Mesh mesh;
    private readonly Hooke[] laws;
    private readonly int[]? zones;
    private readonly List<int> cells;

    // For each corner node, the cells that meet there and the sum of their stresses.
    private readonly int[] counts;
    private readonly Stress[] sums;
    private readonly int sumCount;

    // At each corner of the judged cells: the gradients of the two coordinates that run along its sides, and its place in the sums.
    private readonly Gradient[] inverses;
    private readonly int[] slots;

    /// <param name="isJudged">Which cells take part; none may have a quarter point.</param>
    public StressErrorEstimator(DisplacementField field, Predicate<int> isJudged)
    {
        mesh = field.Mesh;
        zones = field.Sections?.Zones;
        laws = Array.ConvertAll(field.Sections?.Sections.Materials ?? [field.Material], material => new Hooke(material));
        cells = new List<int>(mesh.CellCount);
        inverses = rented.Array<Gradient>(3 * mesh.CellCount);
        slots = rented.Array<int>(3 * mesh.CellCount);
        counts = rented.Cleared<int>(3 * mesh.CellCount);

        // Stress jumps at a border, so each zone has a mean of its own at a node. These count from 1.
        var slotsOfNodes = rented.Cleared<int>(laws.Length * mesh.Nodes.Length);
        for (var index = 0; index < mesh.CellCount; index++)
        {
            if (!isJudged(index))
            {
                continue;
            }

            var cell = mesh.Cell(index);
            for (int corner = 0, at = 3 * cells.Count; corner < 3; corner++, at++)
            {
                ref var slot = ref slotsOfNodes[laws.Length * cell[corner] + (zones?[index] ?? 0)];
                slot = slot == 0 ? ++sumCount : slot;
                slots[at] = slot - 1;
                counts[slot - 1]++;
                var jacobian = AlongSides(mesh.Nodes, cell, corner);
                inverses[at] = new Gradient(jacobian.ToSpace(new Vec2(1, 0)), jacobian.ToSpace(new Vec2(0, 1)));
            }

            cells.Add(index);
        }

        sums = rented.Array<Stress>(sumCount);
    }

    /// <summary>The cells that take part.</summary>
    public IReadOnlyList<int> Cells => cells;

    /// <summary>For each cell, the mean square of the stray, in MPa².</summary>
    public double[] Of(Vec2[] displacements) => Squares(Strays(displacements));

    /// <summary>
    /// Three for each of <see cref="Cells"/>: its stress at a corner, less the mean there. The array may be longer, and is only lent.
    /// </summary>
    /// <param name="strays">An array from an earlier call, to be used again.</param>
    public Stress[] Strays(Vec2[] displacements, Stress[]? strays = null)
    {
        strays ??= rented.Array<Stress>(3 * cells.Count);
        Array.Clear(sums, 0, sumCount);
        for (var i = 0; i < cells.Count; i++)
        {
            var cell = mesh.Cell(cells[i]);
            var law = laws[zones?[cells[i]] ?? 0];
            for (int corner = 0, at = 3 * i; corner < 3; corner++, at++)
            {
                var (first, second) = AlongSides(displacements, cell, corner);
                var (ofFirst, ofSecond) = inverses[at];
                strays[at] = law.Stress(new Gradient(ofFirst.X * first + ofSecond.X * second, ofFirst.Y * first + ofSecond.Y * second));
                sums[slots[at]] += strays[at];
            }
        }

        for (var slot = 0; slot < sumCount; slot++)
        {
            sums[slot] = -1.0 / counts[slot] * sums[slot];
        }

        for (var at = 0; at < 3 * cells.Count; at++)
        {
            strays[at] += sums[slots[at]];
        }

        return strays;
    }

    /// <summary>For each cell of the mesh, the mean square of its strays.</summary>
    public double[] Squares(Stress[] strays)
    {
        var squares = new double[mesh.CellCount];
        for (var i = 0; i < cells.Count; i++)
        {
            squares[cells[i]] = (strays[3 * i].Dot(strays[3 * i]) + strays[3 * i + 1].Dot(strays[3 * i + 1]) +
                strays[3 * i + 2].Dot(strays[3 * i + 2])) / 3;
        }

        return squares;
    }

    public void Dispose() => rented.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Gradient AlongSides(Vec2[] field, ReadOnlySpan<int> cell, int corner)
    {
        var (here, next, previous) = (field[cell[corner]], corner == 2 ? 0 : corner + 1, corner == 0 ? 2 : corner - 1);
        return new Gradient(
            4 * (field[cell[3 + corner]] - here) - (field[cell[next]] - here),
            4 * (field[cell[3 + previous]] - here) - (field[cell[previous]] - here));
    }
}
