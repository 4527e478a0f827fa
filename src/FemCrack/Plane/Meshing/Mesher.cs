using FemCrack.Geometry;

namespace FemCrack.Plane.Meshing;

/// <summary>Meshes any cracked region with six-node triangles.</summary>
/// <param name="triangulator">Another mesher in place of the built-in one.</param>
internal sealed class Mesher(Region region, IReadOnlyList<MeshMark> marks, Density density, ITriangulator? triangulator = null)
{
    /// <param name="hints">Places that need smaller elements than the part's shape suggests.</param>
    public Mesh Generate(CrackLayout cracks, IReadOnlyList<SizeSource> hints, CancellationToken cancellation)
    {
        // 1. Choose the element sizes, and a rosette for each tip.
        var features = SizeRules.ForFeatures(region, cracks, marks, density);
        var hinted = features.With(hints);
        var rosettes = cracks.Tips.Select(tip => Rosette.Fit(tip, region, cracks, marks, hinted, density)).ToArray();
        var atTips = Array.ConvertAll(rosettes, rosette => rosette.Source);

        // 2. Triangulate all but the rosettes.
        var skeleton = new SkeletonBuilder(region, hinted.With(atTips)).Build(cracks, rosettes, marks);
        var triangles = (triangulator ?? new DelaunayTriangulator()).Fill(skeleton, cancellation);

        // 3. Fill the rosettes.
        List<Vec2> points = new(triangles.Points.Count + rosettes.Sum(rosette => rosette.Rings * (rosette.Sectors + 1)));
        points.AddRange(triangles.Points);
        List<int> corners = [];
        List<Segment> segments = [.. triangles.Segments];
        var firstCells = new int[rosettes.Length];
        for (var i = 0; i < rosettes.Length; i++)
        {
            firstCells[i] = (triangles.Corners.Length + corners.Count) / 3;
            rosettes[i].Fill(i * density.Sectors, cracks.Tips[i].Crack, points, corners, segments);
        }

        // 4. Open the cracks, and add the mid-side nodes and the quarter points.
        var mesh = QuadraticCells.From(new Triangles(points, [.. triangles.Corners, .. corners], segments), region);
        return mesh with
        {
            Tips = [.. rosettes.Select((rosette, i) => MakeSingular(mesh, rosette, firstCells[i]))],
            Sizes = features.With(atTips),
        };
    }

    private static MeshTip MakeSingular(Mesh mesh, Rosette rosette, int firstCell)
    {
        for (var sector = 0; sector < rosette.Sectors; sector++)
        {
            var cell = mesh.Cell(firstCell + sector);
            mesh.Nodes[cell[3]] = Rosette.QuarterPoint(rosette.Tip, mesh.Nodes[cell[1]]);
            mesh.Nodes[cell[5]] = Rosette.QuarterPoint(rosette.Tip, mesh.Nodes[cell[2]]);
        }

        // Anticlockwise from the crack, the first sector lies on the right of the tip's direction.
        var lower = mesh.Cell(firstCell);
        var upper = mesh.Cell(firstCell + rosette.Sectors - 1);
        return new MeshTip(lower[0], rosette.Direction, rosette.Domains(), new TipFace(upper[5], upper[2]), new TipFace(lower[3], lower[1]))
        {
            Reach = rosette.Reach,
        };
    }
}
