using FemCrack.Elasticity;
using FemCrack.Fracture;
using FemCrack.Geometry;
using FemCrack.Plane.Elasticity;
using FemCrack.Plane.Fracture;
using FemCrack.Plane.Meshing;
using FemCrack.Specimens;
using static FemCrack.Tests.Parts;

namespace FemCrack.Tests.Meshing;

public class TipShiftTests
{
    private static readonly Case Bent = Sheet(60, 120, Line(0, 0, 12, 0, 13, 0.1));

    private static ElasticModel ModelOf(Case part) => new(Analysis.Describe(part), part.Material, part.Mesh, part.Cycle);

    /// <summary>With the last tip moved by a share of its segment, at an angle from straight ahead.</summary>
    private static CrackLayout Moved(CrackLayout cracks, double share, double degrees = 0)
    {
        var tip = cracks.Tips[^1];
        var segment = cracks.Position(tip) - cracks.Behind(tip);
        return cracks.Moved(tip, cracks.Position(tip) + share * segment.Rotated(degrees * Scale.Degree));
    }

    private static bool CanShift(Case part, double share)
    {
        var model = ModelOf(part);
        return TipShift.CanShift(model.Cracks, Moved(model.Cracks, share), model.Part.Region, model.Marks);
    }

    private static ReadyMesh Shifted(ElasticModel model, CrackLayout wanted) =>
        new MeshAhead(model, model.Cracks, Density.Of(model.Settings, model.Part.Region), [], OneThread).For(wanted)!;

    private static StressIntensity K(ElasticModel model, Discretisation loaded)
    {
        using var solver = new ElasticSolver(loaded.Loads[0], model.Material, OneThread);
        return TipExtractor.Values(solver.Field(loaded.Loads[0], loaded.FreePieces), loaded.Mesh.Tips[^1]).K;
    }

    /// <summary>A move sideways turns the segment by 4.5°, which changes KII by 4 % of K.</summary>
    [Theory]
    [InlineData(0, false)]
    [InlineData(90, false)]
    [InlineData(180, false)]
    [InlineData(-45, false)]
    [InlineData(0, true)]
    [InlineData(90, true)]
    public void TheFurthestShiftHasTheKOfAFreshMesh(double degrees, bool hasPressedFaces)
    {
        var model = ModelOf(hasPressedFaces ? Bent with { Forces = [new Force(Place.Faces(1)) { Pressure = 50 }] } : Bent);
        var wanted = Moved(model.Cracks, 0.99 * TipShift.MostShare, degrees);
        var fresh = K(model, model.Discretise(wanted, Density.Of(model.Settings, model.Part.Region), [], OneThread));
        Assert.InRange(K(model, Shifted(model, wanted).Loaded).DistanceTo(fresh) / fresh.Magnitude, 0, 1e-4);
    }

    [Fact]
    public void TheCellsStillFillThePartAndTheFacesLieOnTheCrack()
    {
        var model = ModelOf(Bent);
        var wanted = Moved(model.Cracks, 0.07, 60);
        var mesh = Shifted(model, wanted).Loaded.Mesh;
        var cells = mesh.Connectivity.Chunk(6).ToArray();
        Near.Relative(60 * 120, cells.Sum(cell => MeshStatistics.Area(mesh.Nodes, cell)), 1e-12);
        Assert.All(cells, cell => Assert.InRange(MeshStatistics.LeastJacobian(mesh.Nodes, cell), -1e-9, 1 + 1e-9));
        Assert.Equal(wanted.Position(wanted.Tips[0]), mesh.Nodes[mesh.Tips[0].Node]);
        Assert.All(mesh.Faces, face =>
        {
            var middle = mesh.Nodes[face.Middle.First];
            var segment = wanted.Cracks[0].Segments.MinBy(segment => segment.DistanceTo(middle));
            Assert.Equal(0, segment.DistanceTo(middle), 1e-12);
            Assert.Equal(0, face.Normal.Dot(segment.Chord), 1e-9);
        });
    }

    [Fact]
    public void ALongMoveIsRefused()
    {
        Assert.True(CanShift(Bent, 0.99 * TipShift.MostShare));
        Assert.False(CanShift(Bent, 1.01 * TipShift.MostShare));
    }

    [Fact]
    public void AnythingElseNearTheTipIsRefused()
    {
        Assert.False(CanShift(Bent.WithHoles(new Hole(new Vec2(13, 2), 2)), 0.01));
        Assert.False(CanShift(Sheet(60, 120, Line(60, 0, 14.8, 0), Line(0, 0, 12, 0, 13, 0.1)), 0.01));
        Assert.True(CanShift(Sheet(60, 120, Line(60, 0, 15.2, 0), Line(0, 0, 12, 0, 13, 0.1)), 0.01));
    }

    [Fact]
    public void AnotherTrailIsRefused()
    {
        var (model, other) = (ModelOf(Bent), ModelOf(Sheet(60, 120, Line(0, 0.01, 12, 0, 13, 0.1))));
        Assert.False(TipShift.CanShift(model.Cracks, other.Cracks, model.Part.Region, model.Marks));
    }
}
