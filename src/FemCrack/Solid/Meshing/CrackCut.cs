using FemCrack.Geometry;
using FemCrack.Plane.Elasticity;
using FemCrack.Solid.Geometry;

namespace FemCrack.Solid.Meshing;

/// <summary>
/// Puts a crack into a mesh that is already as fine as its front needs: first its surface, and then its front within that surface.
/// Each edge that crosses is split there, unless one end is near enough to slide to the crossing.
/// </summary>
internal sealed class CrackCut(TetMesh mesh, SheetCrack crack, IReadOnlyList<CrackFront> fronts)
{
    // A crossing nearer to an end than this share of the edge is taken to be at that end, even if that cannot move.
    private const double AtEnd = 1e-4;
    private const int RootSteps = 8;

    private readonly Features features = new(mesh);
    private readonly List<double> levels = [];
    private readonly Dictionary<int, double> beyond = [];

    /// <summary>False if the mesh was too coarse to give the fronts their true layout.</summary>
    public bool Run()
    {
        for (var vertex = 0; vertex < mesh.VertexCount; vertex++)
        {
            // An earlier crack in the same plane has left vertices on it, but for rounding.
            var level = mesh.Exists(vertex) ? Level(mesh[vertex].Position) : double.NaN;
            levels.Add(Math.Abs(level) <= mesh.SamePlace ? 0 : level);
        }

        Cut(EdgesThroughSurface, vertex => levels[vertex], Level, OnSurface, MarkSurface);
        Cut(EdgesThroughFront, Beyond, crack.Beyond, OnFront, MarkFront);
        var faces = Joined(FacesOnSurface().FindAll(IsCracked));
        if (faces.Exists(face => face.Any(TouchesAnotherCrack)))
        {
            throw new InputException(
                $"{crack.Key} touches or crosses another crack, which a solid cannot take. Move them apart.", crack.Key);
        }

        mesh.Facets.Add(new Facet(crack.Surface, crack));
        faces.ForEach(face => mesh.Triangles.Add(face, mesh.Facets.Count - 1));
        return FrontMarking.Try(mesh, crack, fronts);
    }

    private double Level(Vec3 point) => crack.Surface.Level(point, out _);

    private double Beyond(int vertex) =>
        beyond.TryGetValue(vertex, out var known) ? known : beyond[vertex] = crack.Beyond(mesh[vertex].Position);

    private void MarkSurface(int vertex)
    {
        if (vertex == levels.Count)
        {
            levels.Add(0);
        }

        levels[vertex] = 0;
    }

    private void MarkFront(int vertex)
    {
        MarkSurface(vertex);
        beyond[vertex] = 0;
    }

    private void Cut(
        Func<List<(int A, int B)>> edges, Func<int, double> valueOf, Func<Vec3, double> valueAt, Func<Vec3, int, int, Vec3> project,
        Action<int> mark)
    {
        var move = new VertexMove(mesh, features);
        var split = new EdgeSplit(mesh, features);
        double Share(int a, int b) => valueOf(a) / (valueOf(a) - valueOf(b));
        foreach (var (a, b) in edges().Select(edge => Share(edge.A, edge.B) < 0.5 ? edge : (A: edge.B, B: edge.A))
            .OrderBy(edge => Share(edge.A, edge.B)).ToList())
        {
            bool Slides() =>
                Share(a, b) < VertexMove.NearCut && MaySlide(a, b) && move.TrySlideToCut(a, project(Root(a, b, valueAt), a, b));
            if (valueOf(a) * valueOf(b) < 0 && (Slides() || Share(a, b) < AtEnd))
            {
                mark(a);
            }
        }

        foreach (var (a, b) in edges())
        {
            var onEdge = Root(a, b, valueAt);
            var onShape = project(onEdge, a, b);
            mark(split.At(a, b, split.Fits(a, b, onEdge, onShape) ? onShape : onEdge));
        }
    }

    // A tetrahedron with all its corners on a curved surface would lie on neither side.
    private bool MaySlide(int vertex, int towards)
    {
        foreach (var tet in levels[vertex] == 0 ? default : mesh.Tets.Around(vertex))
        {
            var corners = mesh.Tets[tet];
            if (Array.FindAll(corners.ToArray(), corner => levels[corner] == 0).Length == 3)
            {
                return false;
            }
        }

        return features.MaySlide(vertex, towards) && mesh[vertex].Front is null;
    }

    // By false position.
    private Vec3 Root(int a, int b, Func<Vec3, double> valueAt)
    {
        var (from, to) = (mesh[a].Position, mesh[b].Position);
        var low = 0.0;
        var high = 1.0;
        var atLow = valueAt(from);
        var atHigh = valueAt(to);
        var share = 0.5;
        for (var step = 0; step < RootSteps && atLow * atHigh < 0; step++)
        {
            share = double.Lerp(low, high, atLow / (atLow - atHigh));
            var value = valueAt(Vec3.Lerp(from, to, share));
            (low, atLow) = value * atLow > 0 ? (share, value) : (low, atLow);
            (high, atHigh) = low == share ? (high, atHigh) : (share, value);
        }

        return Vec3.Lerp(from, to, Math.Clamp(share, AtEnd / 2, 1 - AtEnd / 2));
    }

    private Vec3 OnSurface(Vec3 point, int a, int b) => features.Project(point, a, b, crack.Surface);

    private Vec3 OnFront(Vec3 point, int a, int b)
    {
        var isOnBoundary = features.OfEdge(a, b) != Freedom.Anywhere;
        var places = isOnBoundary
            ? fronts.Where(front => !front.Curve.IsClosed)
                .SelectMany(front => new[] { front.Curve.At(0), front.Curve.At(front.Curve.Length) })
            : fronts.Select(front => front.Curve.At(front.Curve.Clamp(front.Curve.Locate(point))));
        var nearest = places.Select(frame => frame.Position).DefaultIfEmpty(point).MinBy(point.DistanceTo);
        var isNear = nearest.DistanceTo(point) < mesh[a].Position.DistanceTo(mesh[b].Position);
        return isNear ? features.Project(nearest, a, b) : point;
    }

    // The crossing edges of each tetrahedron whose section may reach the crack.
    private List<(int A, int B)> EdgesThroughSurface()
    {
        // No point of a section lies further from all its corners than this share of its width.
        const double Inmost = 0.6;
        HashSet<(int, int)> edges = [];
        List<(int A, int B)> crossing = [];
        for (var tet = 0; tet < mesh.Tets.Limit; tet++)
        {
            crossing.Clear();
            for (var edge = 0; edge < 6 && mesh.Tets.Exists(tet); edge++)
            {
                var (a, b) = (mesh.Tets[tet][Tetrahedron.Edges[2 * edge]], mesh.Tets[tet][Tetrahedron.Edges[2 * edge + 1]]);
                if (levels[a] * levels[b] < 0)
                {
                    crossing.Add((Math.Min(a, b), Math.Max(a, b)));
                }
            }

            if (crossing.Count == 0)
            {
                continue;
            }

            var section = crossing.ConvertAll(
                edge => Vec3.Lerp(mesh[edge.A].Position, mesh[edge.B].Position, levels[edge.A] / (levels[edge.A] - levels[edge.B])));
            section.AddRange(mesh.Tets[tet].ToArray().Where(corner => levels[corner] == 0).Select(corner => mesh[corner].Position));
            var width = section.Max(first => section.Max(first.DistanceTo));
            if (section.Exists(point => crack.DistanceTo(point) < Inmost * width && crack.Includes(point)))
            {
                edges.UnionWith(crossing);
            }
        }

        return [.. edges];
    }

    private List<(int A, int B)> EdgesThroughFront() =>
    [
        .. FacesOnSurface().SelectMany(face => new[] { (A: face[0], B: face[1]), (A: face[1], B: face[2]), (A: face[2], B: face[0]) })
            .Where(edge => Beyond(edge.A) * Beyond(edge.B) < 0)
            .Select(edge => (Math.Min(edge.A, edge.B), Math.Max(edge.A, edge.B))).Distinct(),
    ];

    // The faces between a tetrahedron above the surface and one below.
    private List<int[]> FacesOnSurface()
    {
        List<int[]> faces = [];
        for (var tet = 0; tet < mesh.Tets.Limit; tet++)
        {
            var corners = mesh.Tets[tet];
            for (var apex = 0; apex < 4 && mesh.Tets.Exists(tet); apex++)
            {
                var local = Tetrahedron.Face(apex);
                var (a, b, c) = (corners[local[0]], corners[local[1]], corners[local[2]]);
                if (levels[corners[apex]] > 0 && levels[a] == 0 && levels[b] == 0 && levels[c] == 0 &&
                    mesh.Tets.Find(a, b, c, apartFrom: tet) is >= 0 and var other &&
                    levels[mesh.Tets[other].ToArray().Sum() - a - b - c] < 0 && crack.Includes(mesh[a].Position))
                {
                    faces.Add([a, b, c]);
                }
            }
        }

        return faces;
    }

    private bool IsCracked(int[] face) => face.All(vertex => Beyond(vertex) <= 0) &&
        (face.Any(vertex => Beyond(vertex) < 0) || crack.Beyond(Centre(face)) < 0);

    // The patches that belong to the crack.
    private List<int[]> Joined(List<int[]> faces)
    {
        var parents = Enumerable.Range(0, mesh.VertexCount).ToArray();
        foreach (var face in faces)
        {
            Array.ForEach(face, vertex => parents[Pieces.Root(parents, vertex)] = Pieces.Root(parents, face[0]));
        }

        var patches = faces.GroupBy(face => Pieces.Root(parents, face[0]))
            .Where(patch => patch.Any(face => crack.IsJoinedTo(Centre(face)))).Select(patch => patch.Key).ToHashSet();
        return faces.FindAll(face => patches.Contains(Pieces.Root(parents, face[0])));
    }

    private Vec3 Centre(int[] face) => mesh.Centre(face[0], face[1], face[2]);

    private bool TouchesAnotherCrack(int vertex) =>
        mesh.Triangles.Around(vertex).ToArray().Any(triangle => mesh.Facets[mesh.Triangles.Tag(triangle)].Crack is not null);
}
