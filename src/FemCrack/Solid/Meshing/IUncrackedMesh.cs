using FemCrack.Geometry;
using FemCrack.Solid.Geometry;

namespace FemCrack.Solid.Meshing;

/// <summary>A source of coarse tetrahedra for a part, into which the mesher puts the cracks.</summary>
internal interface IUncrackedMesh
{
    /// <summary>Whether there is no crack to put in, and the cells are to stay as they are built.</summary>
    bool IsFinal => false;

    /// <summary>About how many tetrahedra it comes to with no crack.</summary>
    double LeastCells { get; }

    /// <summary>The planes about which the shape is symmetric, and the places of the loads and supports too.</summary>
    IEnumerable<Mirror> Mirrors => [];

    /// <summary>A new mesh each time, with its facets and lines. It may already hold the triangles of through cracks.</summary>
    TetMesh Build(CancellationToken cancellation);

    /// <summary>The sizes that the part alone asks for.</summary>
    Metric SizeAt(Vec3 point);
}
