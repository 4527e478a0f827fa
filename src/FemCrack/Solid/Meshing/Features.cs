using System.Runtime.InteropServices;
using FemCrack.Geometry;
using FemCrack.Solid.Geometry;

namespace FemCrack.Solid.Meshing;

/// <summary>
/// What the triangles say about the shape. A ridge is an edge that does not lie between two triangles of one facet: an edge of the
/// part, a crack's mouth, or, with one triangle alone, a front.
/// </summary>
internal sealed class Features(TetMesh mesh)
{
    // A triangle may lean from its facet by 40° at the most.
    private const double LeastCosine = 0.77;

    private readonly List<int> found = [];
    private readonly List<ISurface> surfaces = [];

    /// <summary>Where a point of this edge may go.</summary>
    public Freedom OfEdge(int a, int b)
    {
        if (mesh.Lines.Joins(a, b))
        {
            return Freedom.AlongRidge;
        }

        return mesh.Triangles.Around(a, b, found) switch
        {
            [] => Freedom.Anywhere,
            [var first, var second] when mesh.Triangles.Tag(first) == mesh.Triangles.Tag(second) => Freedom.OnFacet,
            _ => Freedom.AlongRidge,
        };
    }

    /// <summary>Where a crack lies in a mirror, the mirror's own facet goes on from its front.</summary>
    public bool IsFront(int a, int b) => mesh.Triangles.Around(a, b, found) switch
    {
        [_] => true,
        [var first, var second] => GoesOnAsMirror(first, second) || GoesOnAsMirror(second, first),
        _ => false,
    };

    /// <summary>The front that an edge lies on, if any.</summary>
    public CrackFront? FrontOf(int a, int b) => mesh[a].Front is { } front && IsFront(a, b) ? front : null;

    /// <summary>Whether a vertex may move along one of its edges.</summary>
    public bool MaySlide(int vertex, int towards) =>
        mesh[vertex].Freedom == Freedom.Anywhere ||
            (mesh[vertex].Freedom != Freedom.None && OfEdge(vertex, towards) == mesh[vertex].Freedom);

    /// <summary>Finds each vertex's freedom, after triangles have been added.</summary>
    public void Classify()
    {
        List<int> neighbours = [];
        for (var vertex = 0; vertex < mesh.VertexCount; vertex++)
        {
            if (!mesh[vertex].IsPinned && !(mesh.Triangles.Around(vertex).IsEmpty && mesh.Lines.Around(vertex).IsEmpty))
            {
                var ridges = mesh.Neighbours(vertex, neighbours).FindAll(other => OfEdge(vertex, other) == Freedom.AlongRidge);
                mesh[vertex].Freedom = ridges switch
                {
                    [] => Freedom.OnFacet,
                    [var before, var after] when FacetsOf(vertex, before).SequenceEqual(FacetsOf(vertex, after)) => Freedom.AlongRidge,
                    _ => Freedom.None,
                };
            }
        }
    }

    /// <summary>A nearby point of the true shape that the edge from a to b stands for. Give a twice for the vertex's own.</summary>
    /// <param name="also">One more surface that the point must lie on.</param>
    public Vec3 Project(Vec3 point, int a, int b, ISurface? also = null)
    {
        if ((a == b ? mesh[a].Front : FrontOf(a, b)) is { Curve: var curve } && also is null && (a != b || mesh[a].Freedom != Freedom.None))
        {
            return curve.At(curve.Clamp(curve.Locate(point))).Position;
        }

        surfaces.Clear();
        foreach (var triangle in mesh.Triangles.Around(a, b, found))
        {
            if (mesh.Facets[mesh.Triangles.Tag(triangle)].Surface is var surface && !surfaces.Contains(surface))
            {
                surfaces.Add(surface);
            }
        }

        if (also is not null)
        {
            surfaces.Add(also);
        }

        return surfaces.Count == 0 ? point : Surfaces.Project(point, CollectionsMarshal.AsSpan(surfaces), mesh.Tolerance);
    }

    /// <summary>Whether a triangle would face as an existing one does, and follow its facet.</summary>
    /// <param name="before">The normal of the existing one.</param>
    public bool Follows(int facet, Vec3 before, int a, int b, int c)
    {
        mesh.Facets[facet].Surface.Level(mesh.Centre(a, b, c), out var normal);
        var after = mesh.Normal(a, b, c);
        return Math.Sign(before.Dot(normal)) * after.Dot(normal) > LeastCosine * after.Length;
    }

    private bool GoesOnAsMirror(int onCrack, int other) =>
        mesh.Facets[mesh.Triangles.Tag(other)] is { IsMirror: true } mirror && mesh.Facets[mesh.Triangles.Tag(onCrack)].Crack is not null &&
        Math.Abs(mirror.Surface.Level(mesh.Centre(onCrack), out _)) <= mesh.SamePlace;

    private int[] FacetsOf(int a, int b) => [.. mesh.Triangles.Around(a, b, found).Select(mesh.Triangles.Tag).Order()];
}
