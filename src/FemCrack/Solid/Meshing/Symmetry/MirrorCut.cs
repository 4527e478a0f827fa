using FemCrack.Geometry;
using FemCrack.Solid.Geometry;

namespace FemCrack.Solid.Meshing;

/// <summary>
/// Cuts a mesh along a mirror, and keeps its positive side. As in <see cref="CrackCut"/>, each edge that crosses is split there, unless
/// one end is near enough to slide to the crossing.
/// </summary>
internal sealed class MirrorCut(TetMesh mesh, Mirror mirror)
{
    private readonly Features features = new(mesh);

    public void Run()
    {
        for (var vertex = 0; vertex < mesh.VertexCount; vertex++)
        {
            var position = mesh[vertex].Position;
            mesh[vertex].Position = Math.Abs(mirror.Level(position)) <= mesh.SamePlace ? mirror.Foot(position) : position;
        }

        SlideNearEnds();
        SplitCrossingEdges();
        RemoveBeyond(mesh.Tets);
        RemoveBeyond(mesh.Triangles);
        RemoveBeyond(mesh.Lines);
        CoverTheCut();
        features.Classify();
    }

    private double Level(int vertex) => mirror.Level(mesh[vertex].Position);

    /// <summary>How far along an edge the mirror lies.</summary>
    private double Share(int a, int b) => Level(a) / (Level(a) - Level(b));

    private Vec3 OnEdge(int a, int b) => mirror.Foot(Vec3.Lerp(mesh[a].Position, mesh[b].Position, Share(a, b)));

    // A symmetric shape crosses its mirror squarely, so the nearest point of the shape lies on the mirror too.
    private Vec3 OnShape(int a, int b) => mirror.Foot(features.Project(OnEdge(a, b), a, b));

    private void SlideNearEnds()
    {
        var move = new VertexMove(mesh, features);
        foreach (var (a, b) in CrossingEdges())
        {
            if (Level(a) * Level(b) < 0 && Share(a, b) < VertexMove.NearCut && features.MaySlide(a, b))
            {
                move.TrySlideToCut(a, OnShape(a, b));
            }
        }
    }

    private void SplitCrossingEdges()
    {
        var split = new EdgeSplit(mesh, features);
        foreach (var (a, b) in CrossingEdges())
        {
            var (onEdge, onShape) = (OnEdge(a, b), OnShape(a, b));
            split.At(a, b, split.Fits(a, b, onEdge, onShape) ? onShape : onEdge);
        }
    }

    /// <summary>Each from its end that is nearer to the mirror, the nearest first.</summary>
    private List<Crossing> CrossingEdges()
    {
        List<Crossing> edges = [];
        List<int> neighbours = [];
        for (var a = 0; a < mesh.VertexCount; a++)
        {
            foreach (var b in Level(a) > 0 ? mesh.Neighbours(a, neighbours) : [])
            {
                if (Level(b) < 0)
                {
                    edges.Add(Share(a, b) <= 0.5 ? new Crossing(a, b) : new Crossing(b, a));
                }
            }
        }

        return [.. edges.OrderBy(edge => Share(edge.Near, edge.Far))];
    }

    private void RemoveBeyond(Simplices simplices)
    {
        for (var vertex = 0; vertex < mesh.VertexCount; vertex++)
        {
            while (Level(vertex) < 0 && simplices.Around(vertex) is [.., var index])
            {
                simplices.Remove(index);
            }
        }
    }

    /// <summary>The faces of a crack that lies in the mirror keep their own facet.</summary>
    private void CoverTheCut()
    {
        mesh.Facets.Add(new Facet(mirror.Surface) { IsMirror = true });
        for (var tet = 0; tet < mesh.Tets.Limit; tet++)
        {
            for (var apex = 0; apex < 4 && mesh.Tets.Exists(tet); apex++)
            {
                var face = Tetrahedron.Face(apex);
                var (a, b, c) = (mesh.Tets[tet][face[0]], mesh.Tets[tet][face[1]], mesh.Tets[tet][face[2]]);
                if (Level(a) == 0 && Level(b) == 0 && Level(c) == 0 && mesh.Triangles.Find(a, b, c) < 0)
                {
                    mesh.Triangles.Add([a, b, c], mesh.Facets.Count - 1);
                }
            }
        }
    }

    private sealed record Crossing(int Near, int Far);
}
