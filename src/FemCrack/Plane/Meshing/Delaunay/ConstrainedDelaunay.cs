using FemCrack.Geometry;
using FemCrack.Sparse;
using static FemCrack.Plane.Meshing.Triangulation;

namespace FemCrack.Plane.Meshing;

/// <summary>The constrained Delaunay triangulation of a skeleton's own points, with the triangles outside the material removed.</summary>
internal static class ConstrainedDelaunay
{
    /// <summary>The corners of the enclosing triangle, which follow the skeleton's points and belong to no triangle in the end.</summary>
    public const int ScaffoldPoints = 3;

    public static Triangulation Of(Skeleton skeleton, int expectedPoints, Rented scratch)
    {
        var mesh = new Triangulation(expectedPoints + ScaffoldPoints, scratch);
        InsertPoints(mesh, skeleton.Points, skeleton.Region.Bounds.Centre, 4 * skeleton.Region.Size);
        for (var i = 0; i < skeleton.Segments.Count; i++)
        {
            var side = Recover(mesh, skeleton.Segments[i].From, skeleton.Segments[i].To);
            mesh.Link(side, mesh.Twin(side), i);
        }

        RemoveOutside(mesh, skeleton);
        return mesh;
    }

    /// <summary>Inside a scaffold whose corners lie this far from the centre.</summary>
    public static void InsertPoints(Triangulation mesh, IReadOnlyList<Vec2> points, Vec2 centre, double reach)
    {
        var count = points.Count;
        for (var i = 0; i < count; i++)
        {
            mesh.AddPoint(points[i]);
        }

        for (var corner = 0; corner < ScaffoldPoints; corner++)
        {
            mesh.AddPoint(centre + reach * Vec2.At(corner * Math.Tau / 3));
        }

        List<int> latest = [mesh.AddTriangle(count, count + 1, count + 2) / 3];
        var cavity = new Cavity(mesh);
        // Coarse to fine along the curves keeps both the walks and the cavities short.
        for (var stride = 1 << int.Log2(count); stride > 0; stride /= 2)
        {
            for (var i = stride - 1; i < count; i += 2 * stride)
            {
                cavity.Find(Locate(mesh, latest[0], mesh.Point(i)), mesh.Point(i));
                latest.Clear();
                cavity.Fill(i, latest);
            }
        }
    }

    /// <summary>Walks towards the point; in a Delaunay triangulation this cannot circle.</summary>
    private static int Locate(Triangulation mesh, int triangle, Vec2 point)
    {
        var side = 3 * triangle;
        for (var passed = 0; passed < 3; side = Next(side), passed++)
        {
            if (mesh.StartPoint(side) == point)
            {
                throw Tangle(point);
            }

            if (Predicates.Orientation(mesh.StartPoint(side), mesh.EndPoint(side), point) < 0)
            {
                (side, passed) = (mesh.Twin(side), 0);
            }
        }

        return mesh.StartPoint(side) == point ? throw Tangle(point) : side / 3;
    }

    private static int Find(Triangulation mesh, int from, int to)
    {
        var side = mesh.SideFrom(from);
        do
        {
            if (mesh.End(side) == to)
            {
                return side;
            }

            side = mesh.Rotate(side);
        }
        while (side != None && side != mesh.SideFrom(from));
        return None;
    }

    /// <summary>Makes the segment a side by flipping away all that cross it (Sloan 1993), and returns that side.</summary>
    private static int Recover(Triangulation mesh, int from, int to)
    {
        if (Find(mesh, from, to) is not None and var present)
        {
            return present;
        }

        var (a, b) = (mesh.Point(from), mesh.Point(to));
        var crossing = SidesAcross(mesh, from, to);
        var doubtful = new Stack<int>();
        while (crossing.TryDequeue(out var ends))
        {
            var side = Find(mesh, ends.From, ends.To) is not None and var found ? found : Find(mesh, ends.To, ends.From);
            var (c, d) = (mesh.Apex(side), mesh.Apex(mesh.Twin(side)));
            var isConvex = Predicates.Orientation(d, c, mesh.StartPoint(side)) > 0 && Predicates.Orientation(c, d, mesh.EndPoint(side)) > 0;
            if (isConvex)
            {
                mesh.Flip(side);
                var twin = mesh.Twin(side);
                foreach (var half in (ReadOnlySpan<int>)[side, Next(side), Previous(side), Next(twin), Previous(twin)])
                {
                    doubtful.Push(half);
                }
            }

            if (!isConvex || Predicates.Orientation(a, b, c) * Predicates.Orientation(a, b, d) < 0)
            {
                crossing.Enqueue((mesh.Start(side), mesh.End(side)));
            }
        }

        // Any segment number holds the side in place while its neighbours are flipped back to Delaunay.
        var recovered = Find(mesh, from, to);
        mesh.Link(recovered, mesh.Twin(recovered), 0);
        mesh.RestoreDelaunay(doubtful);
        return Find(mesh, from, to);
    }

    private static Queue<(int From, int To)> SidesAcross(Triangulation mesh, int from, int to)
    {
        var (a, b) = (mesh.Point(from), mesh.Point(to));
        var side = mesh.SideFrom(from);
        while (!(Predicates.Orientation(a, b, mesh.EndPoint(side)) < 0 && Predicates.Orientation(a, b, mesh.Apex(side)) > 0))
        {
            side = mesh.Rotate(side);
            if (side == mesh.SideFrom(from))
            {
                throw Tangle(a);
            }
        }

        // Each side that is crossed runs from the segment's right to its left.
        var crossing = new Queue<(int From, int To)>();
        for (side = Next(side); !mesh.IsFixed(side);)
        {
            crossing.Enqueue((mesh.Start(side), mesh.End(side)));
            var twin = mesh.Twin(side);
            if (mesh.Start(Previous(twin)) == to)
            {
                return crossing;
            }

            var turn = Predicates.Orientation(a, b, mesh.Apex(twin));
            side = turn > 0 ? Next(twin) : turn < 0 ? Previous(twin) : throw Tangle(mesh.Apex(twin));
        }

        throw Tangle(mesh.StartPoint(side));
    }

    private static void RemoveOutside(Triangulation mesh, Skeleton skeleton)
    {
        bool IsWall(int side) => mesh.SegmentOf(side) != None && !skeleton.Segments[mesh.SegmentOf(side)].IsInside;
        var inside = new bool[mesh.TriangleLimit];
        var pending = new Stack<int>();
        pending.Push(Find(mesh, skeleton.Segments[0].From, skeleton.Segments[0].To) / 3);
        while (pending.TryPop(out var triangle))
        {
            for (var side = 3 * triangle; !inside[triangle] && side < 3 * triangle + 3; side++)
            {
                if (IsWall(side) ? mesh.Start(side) != skeleton.Segments[mesh.SegmentOf(side)].From : mesh.Twin(side) == None)
                {
                    throw Tangle(mesh.StartPoint(side));
                }

                if (IsWall(side))
                {
                    mesh.Link(side, None, mesh.SegmentOf(side));
                }
                else
                {
                    pending.Push(mesh.Twin(side) / 3);
                }
            }

            inside[triangle] = true;
        }

        for (var triangle = 0; triangle < inside.Length; triangle++)
        {
            if (!inside[triangle] && mesh.Exists(triangle))
            {
                mesh.Remove(triangle);
            }
        }
    }

    private static AnalysisException Tangle(Vec2 point) =>
        new($"The part cannot be meshed near {point}, where edges or cracks all but touch. Join them there, or move them apart.");
}
