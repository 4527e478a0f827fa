using FemCrack.Elasticity;
using FemCrack.Geometry;

namespace FemCrack.Solid.Meshing;

/// <summary>Ten-node tetrahedra with the cracks open, numbered as <see cref="Tetrahedron"/> says.</summary>
internal sealed record SolidMesh(Vec3[] Nodes, int[] Connectivity)
{
    public int CellCount => Connectivity.Length / Tetrahedron.Nodes;

    /// <summary>The faces on the boundary and on both sides of each crack.</summary>
    public IReadOnlyList<MeshFace> Faces { get; init; } = [];

    public IReadOnlyList<MeshLine> Lines { get; init; } = [];

    public IReadOnlyList<MeshFront> Fronts { get; init; } = [];

    /// <summary>The zone of each cell, where there are several.</summary>
    public int[]? Zones { get; init; }

    /// <summary>That of each zone.</summary>
    public IReadOnlyList<Material> Materials { get; init; } = [];

    /// <summary>Known where the mesh was made of one sector and its images.</summary>
    public MirroredNodes? Mirrored { get; init; }

    /// <param name="only">That of a mesh with no zones.</param>
    public Material MaterialOf(int cell, Material only) => Zones is null ? only : Materials[Zones[cell]];

    public ReadOnlySpan<int> Cell(int index) => Connectivity.AsSpan(Tetrahedron.Nodes * index, Tetrahedron.Nodes);
}

/// <summary>The face of a cell that lies opposite one of its corners.</summary>
/// <param name="Nodes">Three corners, anticlockwise from outside, and then the middles of their sides.</param>
/// <param name="Facing">On a crack, the nodes at the same places on its other side.</param>
internal sealed record MeshFace(int Cell, int Opposite, Facet Facet, int[] Nodes, int[]? Facing);

/// <summary>A straight edge that carries the load or support of this number.</summary>
internal readonly record struct MeshLine(int From, int Middle, int To, int Place);

/// <param name="Nodes">Corners and middles by turns, in order. A ring's first comes again at the end.</param>
/// <param name="Stations">The s of each node, rising; round a ring it may pass the curve's length.</param>
internal sealed record MeshFront(FrontSizes Sizes, int[] Nodes, double[] Stations)
{
    /// <summary>Whether its edges follow the curve, as another program's may. Ours are straight.</summary>
    public bool IsCurved { get; init; }

    /// <summary>From a point near s to the mesh's own front.</summary>
    public double DistanceTo(SolidMesh mesh, Vec3 point, double s)
    {
        if (IsCurved)
        {
            return Sizes.Curve.At(s).Position.DistanceTo(point);
        }

        var length = Sizes.Curve.Length;
        s -= Sizes.Curve.IsClosed ? length * Math.Floor((s - Stations[0]) / length) : 0;
        var found = Array.BinarySearch(Stations, s);
        var first = Math.Clamp(found < 0 ? ~found - 1 : found, 0, Nodes.Length - 2) / 2 * 2;
        var (from, to) = (mesh.Nodes[Nodes[first]], mesh.Nodes[Nodes[first + 2]]);
        return (point - from).Across((to - from).Unit).Length;
    }
}
