using FemCrack.Plane.Meshing;
using FemCrack.Sparse;

namespace FemCrack.Plane.Elasticity;

/// <summary>The separate pieces into which cracks cut a mesh.</summary>
internal static class Pieces
{
    /// <summary>The nodes of each piece.</summary>
    public static List<List<int>> Of(Mesh mesh)
    {
        var count = mesh.Nodes.Length;
        using var scratch = new Rented();
        var parents = scratch.Array<int>(count);
        for (var node = 0; node < count; node++)
        {
            parents[node] = node;
        }

        for (var index = 0; index < mesh.CellCount; index++)
        {
            var cell = mesh.Cell(index);
            var root = Root(parents, cell[0]);
            foreach (var node in cell[1..])
            {
                var other = Root(parents, node);
                root = parents[Math.Max(root, other)] = Math.Min(root, other);
            }
        }

        // A root is the first node of its piece, so it is met before the others.
        List<List<int>> pieces = [];
        var numbers = scratch.Array<int>(count);
        for (var node = 0; node < count; node++)
        {
            if (parents[node] == node)
            {
                numbers[node] = pieces.Count;
                pieces.Add(new List<int>(pieces.Count == 0 ? count : 0));
            }

            pieces[numbers[Root(parents, node)]].Add(node);
        }

        return pieces;
    }

    /// <summary>The find of a union-find, which shortens the chain as it goes.</summary>
    public static int Root(int[] parents, int node)
    {
        while (parents[node] != node)
        {
            node = parents[node] = parents[parents[node]];
        }

        return node;
    }
}
