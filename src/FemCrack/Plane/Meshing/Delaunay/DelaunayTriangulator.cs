using FemCrack.Geometry;
using FemCrack.Sparse;

namespace FemCrack.Plane.Meshing;

/// <summary>The built-in mesher: constrained Delaunay, refined for size and shape, then smoothed.</summary>
internal sealed class DelaunayTriangulator : ITriangulator
{
    public Triangles Fill(Skeleton skeleton, CancellationToken cancellation)
    {
        var expected = 3 * skeleton.Points.Count + (int)(1.3 * skeleton.Region.Area / (skeleton.Sizes.Largest * skeleton.Sizes.Largest));
        using var scratch = new Rented();
        var mesh = ConstrainedDelaunay.Of(skeleton, expected, scratch);
        var firstNew = mesh.PointCount;
        new FrontalRefinement(mesh, skeleton).Run(cancellation);
        Smoothing.Run(mesh, firstNew);
        return WithoutScaffold(mesh, skeleton, scratch);
    }

    private static Triangles WithoutScaffold(Triangulation mesh, Skeleton skeleton, Rented scratch)
    {
        var given = skeleton.Points.Count;
        int Number(int point) => point < given ? point : point - ConstrainedDelaunay.ScaffoldPoints;
        var points = new Vec2[mesh.PointCount - ConstrainedDelaunay.ScaffoldPoints];
        for (var point = 0; point < points.Length; point++)
        {
            points[point] = mesh.Point(point < given ? point : point + ConstrainedDelaunay.ScaffoldPoints);
        }

        var corners = scratch.Array<int>(3 * mesh.TriangleLimit);
        var count = 0;
        List<Segment> segments = new(skeleton.Segments.Count);
        for (var side = 0; side < 3 * mesh.TriangleLimit; side++)
        {
            if (!mesh.Exists(side / 3))
            {
                continue;
            }

            corners[count++] = Number(mesh.Start(side));
            if (mesh.IsFixed(side) && mesh.Twin(side) < side)
            {
                segments.Add(skeleton.Segments[mesh.SegmentOf(side)] with { From = Number(mesh.Start(side)), To = Number(mesh.End(side)) });
            }
        }

        return new Triangles(points, corners[..count], segments);
    }
}
