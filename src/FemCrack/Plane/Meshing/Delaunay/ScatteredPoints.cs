using FemCrack.Geometry;
using FemCrack.Sparse;

namespace FemCrack.Plane.Meshing;

/// <summary>The Delaunay triangles of points that no outline bounds.</summary>
internal static class ScatteredPoints
{
    /// <summary>Three indices for each triangle; none if the points lie on one line.</summary>
    /// <param name="points">No two are the same.</param>
    public static int[] Triangulate(IReadOnlyList<Vec2> points)
    {
        // A scaffold this far out takes next to none of the hull's triangles with it.
        const double Scaffold = 1e4;
        var box = Box.Around(points);
        using var scratch = new Rented();
        var mesh = new Triangulation(points.Count + ConstrainedDelaunay.ScaffoldPoints, scratch);

        // In strips, so that each point is found by a short walk from the last.
        var width = box.Size.Length / Math.Sqrt(points.Count);
        int Strip(int point) => (int)((points[point].X - box.Min.X) / width);
        int[] order = [.. Enumerable.Range(0, points.Count).OrderBy(point => (Strip(point), (Strip(point) % 2 * 2 - 1) * points[point].Y))];
        ConstrainedDelaunay.InsertPoints(mesh, Array.ConvertAll(order, point => points[point]), box.Centre, Scaffold * box.Size.Length);
        return
        [
            .. Enumerable.Range(0, mesh.TriangleLimit).Where(mesh.Exists)
                .Select(triangle => Enumerable.Range(3 * triangle, 3).Select(mesh.Start).ToArray())
                .Where(corners => corners.Max() < points.Count)
                .SelectMany(corners => corners.Select(corner => order[corner])),
        ];
    }
}
