using FemCrack.Solid.Geometry;

namespace FemCrack.Solid.Meshing;

/// <summary>A smooth piece of the boundary or of a crack. The mesh keeps the lines where facets meet.</summary>
/// <param name="Crack">Null on the boundary.</param>
internal sealed record Facet(ISurface Surface, CrackShape? Crack = null)
{
    /// <summary>The loads and supports that act on it, as the part numbers them.</summary>
    public IReadOnlyList<int> Places { get; init; } = [];

    /// <summary>Whether it only bounds the sector that is being meshed, and has material behind it.</summary>
    public bool IsMirror { get; init; }

    /// <summary>Whether it is known to bear no shear, as on a plane of symmetry.</summary>
    public bool IsRoller { get; init; }
}
