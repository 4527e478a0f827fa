namespace FemCrack.Sparse;

/// <summary>Fills the whole symmetric matrix of one cell, by rows, node after node: u0, v0, u1, v1, …. Thread-safe.</summary>
internal delegate void CellMatrix(int cell, Span<double> matrix);

/// <summary>A symmetric positive definite matrix, given as a sum over cells. Node n has the unknowns from Block · n on.</summary>
/// <param name="Block">The unknowns of a node.</param>
/// <param name="CellNodes">The nodes of a cell.</param>
/// <param name="Cells">The nodes, cell after cell.</param>
/// <param name="Held">Unknowns whose row and column are replaced by those of the identity.</param>
internal sealed record CellSystem(int Block, int CellNodes, int[] Cells, bool[] Held, CellMatrix Matrix)
{
    public int NodeCount => Held.Length / Block;

    public int CellCount => Cells.Length / CellNodes;

    /// <summary>For the ordering: cells that share this many nodes are neighbours.</summary>
    public int SideNodes { get; init; } = 1;

    /// <summary>The last so many nodes are not eliminated, as they are shared with another system.</summary>
    public int KeptNodes { get; init; }

    /// <summary>For six-node triangles, x and y of each node, which make the ordering quicker. Null for any other graph.</summary>
    public double[]? PlanePositions { get; private init; }

    /// <param name="positions">x and y, node after node. They are not copied, and more may follow.</param>
    /// <param name="cells">The corners, then the mid-side nodes of sides 01, 12 and 20.</param>
    public static CellSystem OfTriangles(double[] positions, int[] cells, bool[] held, CellMatrix matrix) =>
        new(Block: 2, CellNodes: 6, cells, held, matrix) { SideNodes = 3, PlanePositions = positions };
}
