using FemCrack.Geometry;

namespace FemCrack.Solid.Meshing;

/// <summary>Which nodes of an unfolded mesh are images of each other. The cells and the nodes of sector 0 come first.</summary>
internal sealed class MirroredNodes
{
    // For each sector, the image of each node of sector 0.
    private readonly int[][] images;

    /// <param name="mesh">With its cells in the order that <see cref="Unfolding"/> gives.</param>
    public MirroredNodes(SolidMesh mesh, Sectors sectors)
    {
        Sectors = sectors;
        CellCount = mesh.CellCount / sectors.Count;
        foreach (var node in mesh.Connectivity.AsSpan(0, Tetrahedron.Nodes * CellCount))
        {
            NodeCount = Math.Max(NodeCount, node + 1);
        }

        images = new int[sectors.Count][];
        for (var sector = 0; sector < sectors.Count; sector++)
        {
            images[sector] = new int[NodeCount];
            for (var cell = 0; cell < CellCount; cell++)
            {
                var image = mesh.Cell(sector * CellCount + cell);
                for (var node = 0; node < Tetrahedron.Nodes; node++)
                {
                    images[sector][mesh.Cell(cell)[node]] = image[Sectors.IsOdd(sector) ? Exchanged[node] : node];
                }
            }
        }
    }

    public Sectors Sectors { get; }

    /// <summary>In sector 0.</summary>
    public int CellCount { get; }

    /// <summary>In sector 0.</summary>
    public int NodeCount { get; }

    /// <summary>Where each node of a cell goes when its first two corners are exchanged.</summary>
    private static ReadOnlySpan<int> Exchanged => [1, 0, 2, 3, 4, 6, 5, 8, 7, 9];

    /// <summary>A node on a mirror is its own image, unless a crack lies there: then it is the node on the other face.</summary>
    public int Image(int node, int sector) => images[sector][node];

    /// <summary>Puts every node just where its original says, which the last touches to a whole mesh may have left undone.</summary>
    public void Align(Vec3[] nodes)
    {
        for (var sector = 1; sector < Sectors.Count; sector++)
        {
            for (var node = 0; node < NodeCount; node++)
            {
                if (Image(node, sector) >= NodeCount)
                {
                    nodes[Image(node, sector)] = Sectors.Image(nodes[node], sector);
                }
            }
        }
    }
}
