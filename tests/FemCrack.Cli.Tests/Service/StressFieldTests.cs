using System.Globalization;
using FemCrack.Geometry;
using FemCrack.IO.Cases;
using FemCrack.IO.Jobs;
using FemCrack.Plane.Elasticity;
using FemCrack.Plane.Meshing;
using static FemCrack.Cli.Tests.Service.ServiceCase;

namespace FemCrack.Cli.Tests.Service;

/// <summary>The stress that the files of <c>sif</c> and <c>grow</c> hold.</summary>
public sealed class StressFieldTests : IDisposable
{
    private const double Allowed = 0.02;
    private const string Disc = "specimen.outline=[{ point = [50, 0], via = [0, -50] }, { point = [-50, 0], via = [0, 50] }]";
    private const string Bore = "specimen.holes=[{ name = 'bore', centre = [0, 0], diameter = 20 }]";

    private static readonly string FarCrack = Crack("[[-0.5, 110], [0.5, 110]]");
    private static readonly string EdgeCrack = Crack("[[-50, -30], [-35, -30]]");

    private readonly ServiceCase plate = new();

    public void Dispose() => plate.Dispose();

    [Fact]
    public void TheWholeRimOfASmallHoleHasKirschsStress()
    {
        var rim = Rim(Sif(Pulled, FarCrack, "specimen.holes=[{ centre = [0, 0], diameter = 2 }]"), 1);
        Assert.All(rim, node => Assert.Equal(100 * (1 + 2 * Math.Cos(2 * node.Angle)), node.Hoop, 100 * Allowed));
        Assert.All(rim, node => Assert.Equal(0, node.Radial, 100 * Allowed));
    }

    [Fact]
    public void TheLastStepOfAGrowthHasHowlandsPeakAndTheSameLife()
    {
        string[] keys = [Pulled, FarCrack, Paris, "specimen.holes=[{ centre = [0, 0], diameter = 40 }]", "growth.extension=0.2"];
        var written = new GrowJob(plate.Path).Run(new JobOptions { Set = keys, Out = plate.Folder["out"] });
        var bare = new GrowJob(plate.Path).Run(new JobOptions { Set = keys });

        Near.Relative(374, Rim(written.Field, 20).Max(node => node.Hoop), 0.005);
        Assert.Equal(bare.Cycles, written.Cycles);
        Assert.Equal(bare.Field.Stresses["von_mises"], written.Field.Stresses["von_mises"]);
        var last = plate.Folder[Invariant($"out/step-{written.Steps[^1].Index:D4}.vtu")];
        Assert.Contains(Invariant($"NumberOfPoints=\"{written.Field.Displacements.Count}\""), File.ReadAllText(last));
    }

    [SkippableFact]
    public void TheLastStepInASolidHasHowlandsPeakAllThroughTheThickness()
    {
        string[] keys =
        [
            Pulled, Paris, "material.nu=0", "specimen.holes=[{ centre = [0, 0], diameter = 40 }]", "growth.extension=0.01",
            "crack=[{ centre = [50, 120, 0], normal = [0, 1, 0], along = [1, 0, 0], c = 1, a = 1 }]",
        ];
        var steps = new GrowJob(plate.Path).Run(new JobOptions { Set = keys, Out = plate.Folder["out"] }).Solid!.Steps;
        var last = plate.Folder[Invariant($"out/step-{steps[^1].Index:D4}.vtu")];
        const string Peaks = "import sys, meshio; m = meshio.read(sys.argv[1]); x, y, _ = m.points.T; "
            + "print(*m.point_data['stress_yy'][(abs(x) < 20.001) & (abs(y) < 1)].ravel())";
        var peaks = Outside.Run(Outside.Python("meshio"), ["-c", Peaks, last]).Succeeded().Output.Split(' ');
        Assert.All(peaks, peak => Near.Relative(374, double.Parse(peak, CultureInfo.InvariantCulture), Allowed));
    }

    [Theory]
    [InlineData("pressure = 100", 100)]
    [InlineData("pin = { diameter = 20.02 }", 0.01 / 10 / ((26.0 / 24 + Nu) / E))]
    public void ABoreUnderPressureOrAnOversizePinHasLamesStress(string load, double pressure)
    {
        var rim = Rim(Sif(Disc, Bore, Crack("[[44.9, 0], [45.1, 0]]"), $"force=[{{ hole = 'bore', {load} }}]"), 10);
        Assert.All(rim, node => Near.Relative(pressure * 26 / 24, node.Hoop, Allowed));
        Assert.All(rim, node => Near.Relative(-pressure, node.Radial, Allowed));
    }

    [Theory]
    [InlineData("sif")]
    [InlineData("stress")]
    public void AFreeStripWithKinksInItsTemperatureHasTheStressOfABeam(string command)
    {
        // Far from its ends, σyy = Eα (mean T − T) where T is symmetric. Here its mean is −20 K, and the RMS of σyy about 60 MPa.
        var heat = plate.Field("thermal", "x (mm),dT (K)\n-50,-100\n-30,0\n30,0\n50,-100");
        var field = command == "sif" ? Sif(FarCrack, heat) : new StressJob(plate.Path).Run(new JobOptions { Set = [heat] }).Field;
        Assert.All(field.Mesh.Nodes.Index().Where(node => Math.Abs(node.Item.Y) < 20), node =>
        {
            var exact = E * ServiceCase.Expansion * (5 * Math.Max(0, Math.Abs(node.Item.X) - 30) - 20);
            Assert.Equal(exact, field.Stresses["stress_yy"][node.Index], Allowed * Math.Max(Math.Abs(exact), 60));
        });
    }

    [Fact]
    public void EachSideOfAZonesBorderHasItsOwnStress()
    {
        // The force passes from 5 mm of thickness into 10 mm. With ν = 0 nothing else disturbs it.
        const string Thick = "zone=[{ outline = [[-60, -160], [60, -160], [60, 0], [-60, 0]], thickness = 10 }]";
        var field = Sif(Pulled.Replace("[0, -100]", "[0, -50]", StringComparison.Ordinal), Thick, FarCrack, "material.nu=0");
        var onBorder = field.Mesh.Nodes.Zip(field.Stresses["stress_yy"]).Where(node => Math.Abs(node.First.Y) < 1e-9);
        Assert.Equal([50, 100], onBorder.Select(node => Math.Round(node.Second)).Distinct().Order());
    }

    [Theory]
    [InlineData("pin")]
    [InlineData("real pin")]
    [InlineData("load cases")]
    [InlineData("residual")]
    [InlineData("contact")]
    [InlineData("zone")]
    public void AwayFromSingularPointsItIsWithinTwoPercentOfAMuchFinerMesh(string kind)
    {
        const string Top = "edge = [[-50, 150], [50, 150]]";
        string[] keys = kind switch
        {
            "pin" => ["force=[{ hole = 'bore', force = [5000, 20000] }]"],
            "real pin" => ["force=[{ hole = 'bore', force = [0, 20000], pin = { diameter = 19.98 } }]"],
            "load cases" =>
            [
                $"force=[{{ {Top}, traction = [0, 100], case = 'pull' }}, {{ hole = 'bore', pressure = 80, case = 'fluid' }}]",
                "load.states=[{ pull = 0.1, fluid = 1 }, { pull = 1.5, fluid = 0.5 }]",
            ],
            "residual" => [$"force=[{{ {Top}, traction = [0, 100] }}]", plate.Field("residual", "x (mm),syy (MPa)\n-50,80\n0,-80\n50,80")],
            "contact" => [$"force=[{{ {Top}, traction = [10, -150] }}]", "contact.friction=0.3", "load.ratio=0.2"],
            _ => [$"force=[{{ {Top}, traction = [0, 100] }}]", "zone=[{ centre = [10, -60], diameter = 30, E = 70000 }]"],
        };
        var forK = Analysis.Sif(CaseFile.Load(plate.Path, [Bore, EdgeCrack, Clamped, .. keys]).Case).Field;
        var (model, cracks, density, _) = forK.Origin!;
        var singular = Singularities.Of(model, cracks).Select(point => point.Position)
            .Concat(model.Marks.Select(mark => mark.Position)).ToList();
        var near = 0.02 * Math.Sqrt(model.Part.Region.Area);
        bool IsAway(Vec2 place) => singular.TrueForAll(point => point.DistanceTo(place) > near);

        // The reference goes through the solve that K takes, and is sized by rule and by no estimate.
        var fine = density with { Factor = 2.5, Largest = 2.5, WidestArcAngle = 0.012 };
        var mesh = model.Discretise(cracks, fine, [.. singular.Select(point => new SizeSource(point, 0, 0.1, 0.1))], new());
        using var solver = new ElasticSolver(mesh.Loads[0], model.Material, new());
        var (fields, loads) = model.Solve(mesh, solver, [], default);
        var weights = forK.Origin.Weights;
        var gap = new StressGap(StressSolve.Recovered(DisplacementField.Sum(fields, weights), NodalLoads.Sum(loads, weights)));

        var worst = gap.Of(StressSolve.Refine(forK, new(), Assert.Fail), IsAway).MaxBy(sample => sample.Share);
        Assert.True(worst.Share < Allowed, worst.ToString());

        // The measure does tell a poor mesh.
        Assert.True(kind != "pin" || gap.Of(forK, IsAway).Any(sample => sample.Share > 5 * Allowed));
    }

    [Fact]
    public void KCanStillBeExtractedFromTheFinerField()
    {
        var k = Tip(Femcrack.Json([.. plate.Arguments("sif", Pulled, Bore, EdgeCrack), "--out", plate.Folder["out"]])).Number("KI");
        Near.Relative(k, Tip(Femcrack.Json("extract", plate.Folder["out/sif.vtu"])).Number("KI"), 2e-3);
    }

    private static List<(double Angle, double Hoop, double Radial)> Rim(ResultField field, double radius)
    {
        List<(double, double, double)> rim = [];
        foreach (var (i, node) in field.Mesh.Nodes.Index().Where(node => Math.Abs(node.Item.Length / radius - 1) < 1e-6))
        {
            var stress = new Stress(field.Stresses["stress_xx"][i], field.Stresses["stress_yy"][i], field.Stresses["stress_xy"][i], 0);
            var outwards = node.InPlane.Unit;
            rim.Add((Math.Atan2(node.Y, node.X), stress.On(outwards.Left).Dot(outwards.Left), stress.On(outwards).Dot(outwards)));
        }

        Assert.NotEmpty(rim);
        return rim;
    }

    private ResultField Sif(params string[] keys) => new SifJob(plate.Path).Run(new JobOptions { Set = keys }).Field;
}
