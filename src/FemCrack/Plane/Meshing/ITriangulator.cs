using FemCrack.Geometry;
using FemCrack.Meshing;

namespace FemCrack.Plane.Meshing;

/// <summary>
/// Fills a skeleton with straight triangles. Rosettes, slits and mid-side nodes are added afterwards, the same for every mesher.
/// </summary>
internal interface ITriangulator : IMeshGenerator
{
    Triangles Fill(Skeleton skeleton, CancellationToken cancellation);
}

/// <param name="Points">The skeleton's points in their order, then the new ones.</param>
/// <param name="Corners">Three a triangle, anticlockwise.</param>
/// <param name="Segments">The skeleton's segments, or their pieces where the mesher split them. Each is the side of a triangle.</param>
internal sealed record Triangles(IReadOnlyList<Vec2> Points, int[] Corners, List<Segment> Segments);
