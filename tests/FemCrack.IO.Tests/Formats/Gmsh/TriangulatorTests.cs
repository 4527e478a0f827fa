using FemCrack.Geometry;
using FemCrack.IO.Cases;
using FemCrack.IO.Gmsh;
using FemCrack.Plane.Meshing;

namespace FemCrack.IO.Tests.Gmsh;

public class TriangulatorTests
{
    private const string WithGmsh = "mesh.generator=gmsh";

    private static readonly Vec2[] Corners = [new(0, 0), new(1, 0), new(1, 1), new(0, 1)];

    private static readonly Skeleton Square = new(
        new Region(Loop.Polygon(Corners), []),
        [.. Corners],
        [.. Corners.Select((_, i) => new Segment(i, (i + 1) % 4, SegmentKind.Boundary, i)), new(0, 2, SegmentKind.Crack)],
        new SizeField(2, []));

    [SkippableFact]
    public void BothMeshersGiveTheSameK()
    {
        Outside.Program("gmsh");
        var cases = Directory.GetFiles(Repository.Shared("cases"), "sif-*.toml");
        Assert.NotEmpty(cases);
        Assert.All(cases, path => AssertSameK(CaseFile.Load(path).Case));
    }

    [SkippableTheory]
    [InlineData("[0, 60.02], [80, 60.02]", "[50, 50]")]
    [InlineData("[0, 20], [10, 20]", "[89.97, 53]")]
    [InlineData("[0, 30], [0.7, 50]", "[50, 50]")]
    [InlineData("[0, 50], [0.001, 50]", "[50, 50]")]
    public void ThinLigamentsSharpWedgesAndTinyCracksAreMeshed(string crack, string hole)
    {
        Outside.Program("gmsh");
        AssertSameK(CaseFile.Parse($$"""
            material = { E = 70000, nu = 0.3 }
            crack = [{ points = [{{crack}}] }]
            force = [{ edge = [[0, 100], [100, 100]], traction = [0, 10] }, { edge = [[0, 0], [100, 0]], traction = [0, -10] }]
            [specimen]
            kind = "plate"
            thickness = 1
            outline = [[0, 0], [100, 0], [100, 100], [0, 100]]
            holes = [{ centre = {{hole}}, diameter = 20 }]
            """, "case.toml").Case);
    }

    [SkippableFact]
    public void BothMeshersGiveTheSamePath()
    {
        Outside.Program("gmsh");
        Vec2 End(params string[] overrides) =>
            Analysis.Grow(CaseFile.Load(Repository.File("meshes/shoulder.toml"), ["growth.extension=3", .. overrides]).Case)
                .Steps[^1].Tips[0].Tip.Position;
        Assert.InRange(End().DistanceTo(End(WithGmsh)), 1e-12, 0.01);
    }

    [SkippableFact]
    public void ABadMeshIsMadeAgainAndThenRefused()
    {
        Outside.Program("gmsh");
        const string SplitsSegments = "Transfinite Curve {1} = 3;", Fails = "Error(\"no luck\");";
        var recovers = new GmshTriangulator { Settings = [SplitsSegments, ""] };
        Assert.NotEmpty(recovers.Fill(Square, CancellationToken.None).Corners);

        var fails = new GmshTriangulator { Settings = [SplitsSegments, Fails] };
        var message = Assert.Throws<AnalysisException>(() => fails.Fill(Square, CancellationToken.None)).Message;
        Assert.Matches("2 tries.*do not follow.*no luck.*builtin", message);
    }

    [Theory]
    [InlineData(new[] { 0, 2, 1, 0, 2, 3 }, "inverted")]
    [InlineData(new[] { 0, 1, 2, 0, 1, 2, 0, 2, 3 }, "doubled")]
    [InlineData(new[] { 0, 4, 2, 0, 1, 4, 4, 1, 2, 0, 2, 3 }, "flat")]
    [InlineData(new[] { 0, 1, 3, 1, 2, 3 }, "do not follow")]
    [InlineData(new[] { 0, 1, 2 }, "do not follow")]
    [InlineData(new[] { 0, 1, 2, 0, 2, 3, 1, 5, 6 }, "gap")]
    public void TrianglesThatDoNotTileAreCaught(int[] corners, string fault)
    {
        var triangles = new Triangles([.. Corners, new(0.5001, 0.5), new(3, 0), new(3, 1)], corners, Square.Segments);
        Assert.Contains(fault, Assert.Throws<ModelException>(() => FillCheck.Require(Square, triangles)).Message);
    }

    private static void AssertSameK(Case input)
    {
        var own = Analysis.Sif(input).Tips;
        var other = Analysis.Sif(input with { Mesh = input.Mesh with { Generator = new GmshTriangulator() } }).Tips;
        Assert.All(own.Zip(other), pair => Assert.InRange(pair.First.K.DistanceTo(pair.Second.K) / pair.First.K.Magnitude, 1e-12, 0.003));
    }
}
