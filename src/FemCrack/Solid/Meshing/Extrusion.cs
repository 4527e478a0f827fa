using FemCrack.Geometry;
using FemCrack.Plane.Elasticity;
using FemCrack.Plane.Meshing;
using FemCrack.Solid.Geometry;

namespace FemCrack.Solid.Meshing;

/// <summary>Triangulates a plane part, stacks the triangles into layers of prisms, and cuts each prism into three tetrahedra.</summary>
internal sealed class Extrusion : IUncrackedMesh
{
    private readonly ExtrudedShape shape;
    private readonly CrackLayout layout;
    private readonly IReadOnlyList<MeshMark> marks;
    private readonly SizeField sizes;
    private readonly int layers;

    /// <param name="leastLayers">Through the thickness.</param>
    /// <param name="hints">Places that need smaller elements than the plane's rules give.</param>
    public Extrusion(
        ExtrudedShape shape, CrackLayout layout, IReadOnlyList<MeshMark> marks, Density density, int leastLayers,
        IReadOnlyList<SizeSource> hints)
    {
        this.shape = shape;
        this.layout = layout;
        this.marks = marks;
        sizes = SizeRules.ForFeatures(shape.Region, layout, marks, density).With(hints);
        layers = (int)Math.Clamp(Math.Round(shape.Thickness / sizes.Largest), leastLayers, int.MaxValue);
    }

    /// <summary>Where loads and supports act. Facets and lines refer to them by their place here.</summary>
    public IReadOnlyList<Patch> Places { get; init; } = [];

    /// <summary>One for each line of the layout.</summary>
    public IReadOnlyList<ThroughCrack> Cracks { get; init; } = [];

    public bool IsFinal { get; init; }

    /// <summary>How many tetrahedra the largest size alone gives.</summary>
    public double LeastCells => 3.0 * layers * shape.Region.Area / (Math.Sqrt(3) / 4 * sizes.Largest * sizes.Largest);

    public IEnumerable<Mirror> Mirrors
    {
        get
        {
            var centre = shape.Region.Bounds.Centre;
            Mirror[] upright = [new(Axis: 0, centre.X), new(Axis: 1, centre.Y)];
            return [.. upright.Where(IsSymmetricAbout), new Mirror(Axis: 2, shape.Thickness / 2)];
        }
    }

    public Metric SizeAt(Vec3 point) => Metric.Of(Vec3.Axis(2), shape.Thickness / layers, sizes.At(point.InPlane));

    public TetMesh Build(CancellationToken cancellation)
    {
        var plane = new DelaunayTriangulator().Fill(new SkeletonBuilder(shape.Region, sizes).Build(layout, [], marks), cancellation);
        var mesh = new TetMesh(shape.Size);
        var count = plane.Points.Count;
        for (var vertex = 0; vertex < count * (layers + 1); vertex++)
        {
            mesh.AddVertex(new Vec3(plane.Points[vertex % count], shape.Thickness * (vertex / count) / layers));
        }

        mesh.Facets.Add(new Facet(new FlatSurface(default, -Vec3.Axis(2))));
        mesh.Facets.Add(new Facet(new FlatSurface(new Vec3(0, 0, shape.Thickness), Vec3.Axis(2))));
        foreach (var triangle in plane.Corners.Chunk(3))
        {
            mesh.Triangles.Add(triangle, 0);
            mesh.Triangles.Add(Array.ConvertAll(triangle, vertex => vertex + layers * count), 1);
            AddPrisms(mesh, [.. triangle.Order()], count);
        }

        var walls = new Walls(shape.Region, Places, Cracks, mesh.Facets);
        foreach (var segment in plane.Segments)
        {
            var facet = walls.FacetOf(segment, Vec2.Lerp(plane.Points[segment.From], plane.Points[segment.To], 0.5));
            var (low, high) = (Math.Min(segment.From, segment.To), Math.Max(segment.From, segment.To));
            for (var below = 0; below < layers * count; below += count)
            {
                mesh.Triangles.Add([below + low, below + high, below + count + high], facet);
                mesh.Triangles.Add([below + low, below + count + high, below + count + low], facet);
            }
        }

        AddLines(mesh, plane.Points);
        new Features(mesh).Classify();
        return mesh;
    }

    private bool IsSymmetricAbout(Mirror mirror)
    {
        var region = shape.Region;
        Vec2 Image(Vec2 point) => mirror.Image(new Vec3(point, 0)).InPlane;
        bool HasImageOnBoundary(Vec2 point) => region.Nearest(Image(point)).Distance <= region.Tolerance;
        bool AreEachOthersImages(List<Vec2> points) =>
            points.TrueForAll(point => points.Exists(other => other.DistanceTo(Image(point)) <= region.Tolerance));
        List<Vec2> ends = [], lines = [];
        foreach (var place in Places)
        {
            ends.AddRange(place.Ends(region));
            lines.AddRange(place.Points);
        }

        return AreEachOthersImages(ends) && AreEachOthersImages(lines) && region.BoundarySamples.All(HasImageOnBoundary);
    }

    // Each wall's diagonal rises from its lower-numbered vertex, so that neighbouring prisms agree.
    private void AddPrisms(TetMesh mesh, int[] ascending, int count)
    {
        var isAnticlockwise = mesh.Normal(ascending[0], ascending[1], ascending[2]).Z > 0;
        for (var below = 0; below < layers * count; below += count)
        {
            var (a, b, c) = (below + ascending[0], below + ascending[1], below + ascending[2]);
            foreach (var tet in (int[][])[[a, b, c, c + count], [a, b, c + count, b + count], [a, b + count, c + count, a + count]])
            {
                mesh.Tets.Add(isAnticlockwise ? tet : [tet[1], tet[0], tet[2], tet[3]]);
            }
        }
    }

    private void AddLines(TetMesh mesh, IReadOnlyList<Vec2> points)
    {
        for (var place = 0; place < Places.Count; place++)
        {
            foreach (var point in Places[place].Points)
            {
                var vertex = Enumerable.Range(0, points.Count).MinBy(other => points[other].DistanceTo(point));
                for (var layer = 0; layer < layers; layer++)
                {
                    mesh.Lines.Add([vertex + layer * points.Count, vertex + (layer + 1) * points.Count], place);
                }
            }
        }
    }
}
