using FemCrack.Geometry;

namespace FemCrack.Plane.Meshing;

/// <summary>
/// Plane cells, anticlockwise, corners first and then mid-side nodes (VTK's and Abaqus's order). The node count gives the shape:
/// 3 or 6 is a triangle, 4, 8 or 9 a quadrilateral. Our meshers make six-node triangles only; the others come from other solvers.
/// </summary>
/// <param name="Offsets">Where each cell starts in <paramref name="Connectivity"/>, and the total at the end.</param>
internal sealed record Mesh(Vec2[] Nodes, int[] Connectivity, int[] Offsets)
{
    public int CellCount => Offsets.Length - 1;

    /// <summary>The cell sides on the outline and the holes, without the crack faces. Empty for another solver's mesh.</summary>
    public BoundarySide[] Sides { get; init; } = [];

    public IReadOnlyList<MeshTip> Tips { get; init; } = [];

    /// <summary>The cell sides that face each other across the cracks. Empty for another solver's mesh.</summary>
    public FacingSides[] Faces { get; init; } = [];

    /// <summary>The sizes that the part's shape alone asks for. Null for another solver's mesh.</summary>
    public SizeField? Sizes { get; init; }

    public static Mesh OfSixNodeTriangles(Vec2[] nodes, int[] connectivity)
    {
        var offsets = new int[connectivity.Length / 6 + 1];
        for (var i = 0; i < offsets.Length; i++)
        {
            offsets[i] = 6 * i;
        }

        return new Mesh(nodes, connectivity, offsets);
    }

    public ReadOnlySpan<int> Cell(int index) => Connectivity.AsSpan(Offsets[index], Offsets[index + 1] - Offsets[index]);
}

/// <summary>Three nodes along <see cref="Region.Edges"/>[Edge], with the material on their left.</summary>
internal readonly record struct BoundarySide(int From, int Middle, int To, int Edge);

/// <summary>
/// One side along a crack, with the two faces' nodes at each of its three places. The unit normal points into the first face.
/// </summary>
internal readonly record struct FacingSides(NodePair From, NodePair Middle, NodePair To, Vec2 Normal, int Crack);

/// <summary>Two nodes at one place, on the two faces of a crack. At a tip they are the same.</summary>
internal readonly record struct NodePair(int First, int Second);

/// <summary>A crack tip, and what the extractors need to know about the mesh around it.</summary>
/// <param name="Direction">The unit vector that points ahead.</param>
/// <param name="Domains">Rings for the M-integral, innermost first, inside which the crack is straight and nothing else lies.</param>
/// <param name="Upper">The face on the left of <paramref name="Direction"/>.</param>
/// <param name="Lower">The face on its right.</param>
internal sealed record MeshTip(int Node, Vec2 Direction, IReadOnlyList<Annulus> Domains, TipFace Upper, TipFace Lower)
{
    /// <summary>The distance to the nearest feature that shapes the tip's field; 0 for another solver's mesh.</summary>
    public double Reach { get; init; }

    /// <summary>The outer radius of the outermost domain.</summary>
    public double Radius => Domains[^1].Outer;
}

/// <summary>The M-integral's weight is 1 at nodes inside the inner radius, and falls to 0 at the outer one.</summary>
internal sealed record Annulus(double Inner, double Outer)
{
    /// <summary>Nodes that lie on either circle but for rounding get exactly 0 or 1.</summary>
    private const double OnCircle = 1e-4;

    /// <summary>The weight q at a distance from the tip.</summary>
    public double Weight(double radius)
    {
        var q = (Outer - radius) / (Outer - Inner);
        return q < OnCircle ? 0 : q > 1 - OnCircle ? 1 : q;
    }
}

/// <summary>The first two nodes behind a tip on one face: on a quarter-point side of length L, those at L/4 and L.</summary>
internal readonly record struct TipFace(int Near, int Far);
