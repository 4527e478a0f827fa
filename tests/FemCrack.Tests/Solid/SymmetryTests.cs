using FemCrack.Elasticity;
using FemCrack.Geometry;
using FemCrack.Meshing;
using FemCrack.RandomParts;
using FemCrack.Solid.Elasticity;
using FemCrack.Specimens;
using static FemCrack.Tests.Solid.Blocks;

namespace FemCrack.Tests.Solid;

public class SymmetryTests
{
    private static readonly Vec2[] Corners = Box(-10, 10, 15);
    private static readonly Ellipse Penny = new("crack.1", new Vec3(0, 0, 4), Y, X, 2, 2);
    private static readonly Case Block = Pulled(Corners, 8, Penny);

    private static string MirrorsOf(Case part) =>
        string.Concat(Solids.Model(part).Discretise(new RunOptions())
            .Mesh.Mirrored?.Sectors.Mirrors.Select(mirror => "xyz"[mirror.Axis]) ?? []);

    /// <summary>The largest difference from the whole factorisation on the same mesh, over the largest displacement.</summary>
    private static double Difference(SolidModel model, SolidSystem system)
    {
        var options = new RunOptions();
        var mirrored = model.Solve(system, options).Fields[0].Displacements;
        var plain = system with { Loads = [system.Loads[0] with { Mesh = system.Mesh with { Mirrored = null } }] };
        var whole = model.Solve(plain, options).Fields[0].Displacements;
        return mirrored.Zip(whole, (a, b) => a.DistanceTo(b)).Max() / whole.Max(u => u.Length);
    }

    [Fact]
    public void EveryMirrorOfThePartAndItsCracksIsFound()
    {
        Assert.Equal("xyz", MirrorsOf(Block));
        Assert.Equal("xy", MirrorsOf(Block with { Sheets = [Penny with { Centre = default }] }));
        Assert.Equal("z", MirrorsOf(Block with { Sheets = [Penny with { Normal = X + Y, Along = Z }] }));
        Assert.Equal("xyz", MirrorsOf(
            Block with { Sheets = [Penny with { Centre = new(4, 0, 4) }, Penny with { Key = "crack.2", Centre = new(-4, 0, 4) }] }));
    }

    [Fact]
    public void AMicrometreOffAMirrorSpoilsIt()
    {
        Assert.Equal("yz", MirrorsOf(Block with { Sheets = [Penny with { Centre = new(1e-3, 0, 4) }] }));
        Assert.Equal("xz", MirrorsOf(Block.WithHoles(new Hole(new Vec2(0, 8), 3), new Hole(new Vec2(0, -8), 3.001))));
        Force Patch(double y, double to) => new(Place.Edge(new Vec2(-3, y), new Vec2(to, y))) { Pressure = 1 };
        Assert.Equal("xyz", MirrorsOf(Block with { Forces = [Patch(15, 3), Patch(-15, 3)] }));
        Assert.Equal("yz", MirrorsOf(Block with { Forces = [Patch(15, 3.001), Patch(-15, 3.001)] }));
    }

    [Fact]
    public void FacesThatDifferBehindLikeFrontsSpoilAMirror()
    {
        Case Bent(double rise) => Pulled(Box(-20, 20, 30), 4) with
        {
            Cracks = [new Crack([new(-8, 0), new(-4, 0), new(-2, 1), new(2, rise), new(4, 0), new(8, 0)])],
            Mesh = new MeshSettings { Quality = MeshQuality.Draft, Dimension = 3 },
        };
        Assert.Equal("xz", MirrorsOf(Bent(1)));
        Assert.Equal("z", MirrorsOf(Bent(1.01)));
    }

    [Fact]
    public void ALoadWithEveryParityGivesTheWholeFactorisationsField()
    {
        var model = Solids.Model(Block);
        var system = model.Discretise(new RunOptions());

        // Equal and opposite forces along the line between two nodes, which lie on no mirror.
        var nodes = system.Mesh.Nodes;
        int Near(Vec3 point) => Enumerable.Range(0, nodes.Length).MinBy(node => nodes[node].DistanceTo(point));
        var (from, to) = (Near(new Vec3(3, 5, 1)), Near(new Vec3(-6, -2, 6)));
        system.Loads[0].Forces[from] += 1000 * (nodes[from] - nodes[to]);
        system.Loads[0].Forces[to] -= 1000 * (nodes[from] - nodes[to]);

        Assert.All(Enumerable.Range(0, 8), parity => Assert.NotNull(SymmetricSolver.For(system)!.ParityPart(parity)));
        Assert.InRange(Difference(model, system), 0, 1e-8);
    }

    [Fact]
    public void PlainTensionHasOnlyAnEvenPart()
    {
        var solver = SymmetricSolver.For(Solids.Model(Block).Discretise(new RunOptions()))!;
        Assert.Equal([0], Enumerable.Range(0, 8).Where(parity => solver.ParityPart(parity) is not null));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void SupportsThatMoveGiveTheWholeFactorisationsField(bool areAlike)
    {
        var model = Solids.Model(Plate(Corners, 8, Penny) with
        {
            Supports =
            [
                new Support(Side(Corners, 0), Fix.XY) { HoldsZ = true },
                new Support(Side(Corners, 2), Fix.XY) { HoldsZ = areAlike, Move = new Vec2(0.01, 0.02) },
            ],
        });
        var system = model.Discretise(new RunOptions());
        Assert.Equal(areAlike, SymmetricSolver.For(system) is not null);
        Assert.InRange(Difference(model, system), 0, 1e-8);
    }

    [Fact]
    public void EachImageOfAPlaceCarriesItsOwnLoad()
    {
        Force[] forces =
        [
            new(Place.Point(new Vec2(-5, 10))) { Total = new Vec2(0, 100) },
            new(Place.Point(new Vec2(5, 10))) { Total = new Vec2(0, 300) },
            new(Place.Edge(new Vec2(-6, -15), new Vec2(-4, -15))) { Traction = new Vec2(0, -100.0 / 16) },
            new(Place.Edge(new Vec2(4, -15), new Vec2(6, -15))) { Traction = new Vec2(0, -300.0 / 16) },
        ];
        var loads = Solids.Model(Block with { Forces = forces }).Discretise(new RunOptions()).Loads[0];
        double Sum(int x, int y) => loads.Forces.Where((_, node) => x * loads.Mesh.Nodes[node].X > 0 && y * loads.Mesh.Nodes[node].Y > 0)
            .Sum(force => force.Y);

        Assert.Equal(4, loads.Mesh.Mirrored!.Sectors.Count);
        Assert.Equal([100, 300, -100, -300], new[] { Sum(-1, 1), Sum(1, 1), Sum(-1, -1), Sum(1, -1) }.Select(sum => Math.Round(sum, 8)));
    }

    /// <summary>
    /// In the first, the bore's coarse edges are far longer than its small cracks; in the other, a node lies all but on one.
    /// </summary>
    [Theory]
    [InlineData(51)]
    [InlineData(65)]
    public void SmallCracksOnBothSidesOfABoreAreMeshed(int seed) => Assert.Equal("xy", MirrorsOf(RandomMirrored.Of(seed)));

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(6)]
    public void KIsThatOfAPartThatIsMeshedWhole(int seed) =>
        Assert.InRange(SolidTrial.MirrorError(RandomMirrored.Of(seed), RandomMirrored.Of(seed, skew: 1e-3)), 0, 0.01);
}
