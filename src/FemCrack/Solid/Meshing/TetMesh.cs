using FemCrack.Geometry;
using FemCrack.Solid.Geometry;

namespace FemCrack.Solid.Meshing;

/// <summary>
/// Straight tetrahedra being edited, with the triangles that lie on facets. A crack is still closed here: its triangles have a
/// tetrahedron on each side. Every edit leaves all volumes positive.
/// </summary>
/// <param name="size">The size of the part, which sets the tolerance.</param>
internal sealed class TetMesh(double size)
{
    /// <summary>Below this quality, rounding may hide that a tetrahedron is flat or inverted.</summary>
    public const double FlatQuality = 1e-9;

    // Makes the quality of a regular tetrahedron 1: 6^1.5 / (6 V) for unit edges.
    private static readonly double QualityScale = 12 * Math.Sqrt(3);

    private Vertex[] vertices = new Vertex[1024];
    private int searches;

    /// <summary>Tagged with their zone.</summary>
    public Simplices Tets { get; } = new(4);

    /// <summary>Tagged with their place in <see cref="Facets"/>.</summary>
    public Simplices Triangles { get; } = new(3);

    /// <summary>Edges that carry a load or a support, tagged with its number.</summary>
    public Simplices Lines { get; } = new(2);

    /// <summary>Whether the tetrahedra lie in several zones, whose borders must stay.</summary>
    public bool HasZones { get; init; }

    public List<Facet> Facets { get; } = [];

    /// <summary>Collapsed vertices keep their numbers, with no tetrahedra.</summary>
    public int VertexCount { get; private set; }

    public double Size => size;

    public double Tolerance => 1e-12 * size;

    /// <summary>A point and the image of another are one if they are this close, as points of a <see cref="Region"/> are.</summary>
    public double SamePlace => 1e-8 * size;

    public Func<Vec3, Metric> Sizes { get; private set; } = _ => default;

    /// <summary>Lets each kind of edit pass over what has not changed since it last looked.</summary>
    public int Clock { get; set; }

    public ref Vertex this[int vertex] => ref vertices[vertex];

    public int AddVertex(Vec3 position, Freedom freedom = Freedom.Anywhere, CrackFront? front = null)
    {
        if (VertexCount == vertices.Length)
        {
            Array.Resize(ref vertices, 2 * VertexCount);
        }

        vertices[VertexCount] = new Vertex { Position = position, Metric = Sizes(position), Freedom = freedom, Front = front };
        return VertexCount++;
    }

    public void Pin(int vertex)
    {
        vertices[vertex].IsPinned = true;
        vertices[vertex].Freedom = Freedom.None;
    }

    public bool IsOnBorder(List<int> tets) => HasZones && tets.Exists(tet => Tets.Tag(tet) != Tets.Tag(tets[0]));

    public void Resize(Func<Vec3, Metric> sizes)
    {
        Sizes = sizes;
        for (var vertex = 0; vertex < VertexCount; vertex++)
        {
            vertices[vertex].Metric = Exists(vertex) ? sizes(vertices[vertex].Position) : default;
            vertices[vertex].Changed = Clock;
        }
    }

    public bool Exists(int vertex) => !Tets.Around(vertex).IsEmpty;

    /// <summary>Notes that the tetrahedra round a vertex have changed.</summary>
    public void Touch(int vertex)
    {
        foreach (var tet in Tets.Around(vertex))
        {
            foreach (var corner in Tets[tet])
            {
                vertices[corner].Changed = Clock;
            }
        }
    }

    /// <summary>An edge's length over the size wanted of it.</summary>
    public double Length(int a, int b)
    {
        var edge = vertices[b].Position - vertices[a].Position;
        return Math.Sqrt(Math.Sqrt(vertices[a].Metric.LengthSquared(edge) * vertices[b].Metric.LengthSquared(edge)));
    }

    public double Quality(int tet) => Quality(tet, -1, -1);

    /// <summary>As it would be with one vertex in place of another.</summary>
    public double Quality(int tet, int from, int to)
    {
        var v = Tets[tet];
        return Quality(v[0] == from ? to : v[0], v[1] == from ? to : v[1], v[2] == from ? to : v[2], v[3] == from ? to : v[3]);
    }

    /// <summary>Volume over the cube of the root mean square edge, in the metric: 1 if regular, 0 if flat, below 0 if inverted.</summary>
    public double Quality(int a, int b, int c, int d)
    {
        ref Vertex p = ref vertices[a], q = ref vertices[b], r = ref vertices[c], s = ref vertices[d];
        Vec3 u = q.Position - p.Position, v = r.Position - p.Position, w = s.Position - p.Position;
        var metric = p.Metric + q.Metric + r.Metric + s.Metric;
        var squares = 4 * (metric.LengthSquared(u) + metric.LengthSquared(v) + metric.LengthSquared(w)) - metric.LengthSquared(u + v + w);
        return QualityScale * u.Cross(v).Dot(w) * Math.Sqrt(metric.Determinant / (squares * squares * squares));
    }

    public double WorstQuality(int vertex)
    {
        var worst = 1.0;
        foreach (var tet in Tets.Around(vertex))
        {
            worst = Math.Min(worst, Quality(tet));
        }

        return worst;
    }

    /// <summary>The vertices that share an edge with this one.</summary>
    public List<int> Neighbours(int vertex, List<int> found)
    {
        found.Clear();
        vertices[vertex].Search = ++searches;
        foreach (var tet in Tets.Around(vertex))
        {
            foreach (var other in Tets[tet])
            {
                if (vertices[other].Search != searches)
                {
                    vertices[other].Search = searches;
                    found.Add(other);
                }
            }
        }

        return found;
    }

    public Vec3 Centre(int a, int b, int c) => (vertices[a].Position + vertices[b].Position + vertices[c].Position) / 3;

    public Vec3 Centre(int triangle) => Centre(Triangles[triangle][0], Triangles[triangle][1], Triangles[triangle][2]);

    /// <summary>A triangle's normal, twice as long as its area.</summary>
    public Vec3 Normal(int a, int b, int c) =>
        (vertices[b].Position - vertices[a].Position).Cross(vertices[c].Position - vertices[a].Position);
}
