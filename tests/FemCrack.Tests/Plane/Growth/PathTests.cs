using FemCrack.Elasticity;
using FemCrack.Fracture;
using FemCrack.Geometry;
using FemCrack.Growth;
using FemCrack.Plane.Growth;
using FemCrack.Specimens;
using static FemCrack.Tests.Parts;

namespace FemCrack.Tests.Growth;

public class PathTests
{
    private static readonly Case Curving = Sheet(60, 120, Line(0, 0, 12, 0)).WithHoles(new Hole(new Vec2(26, 14), 14));

    private static GrowthResult Grow(Case part, double step, double extension) =>
        Analysis.Grow(part with { Growth = part.Growth with { Step = step, Extension = extension } }, options: OneThread);

    private static Vec2 End(GrowthResult result) => result.Steps[^1].Tips[0].Tip.Position;

    /// <summary>
    /// On a known field of directions, y′ = y sin x, because finite elements' own noise hides the order of so small an error.
    /// </summary>
    [Fact]
    public void SteeringIsAtLeastSecondOrder()
    {
        double Error(double step)
        {
            var (steering, position) = (new Steering(), new Vec2(0, 0.2));
            for (var i = 0; i < 4 / step; i++)
            {
                var direction = Math.Atan(position.Y * Math.Sin(position.X)) / Scale.Degree;
                var tip =
                    new GrowingTip(new TipResult { Position = position, Direction = direction, KI = 1 }, TipState.Growing, 1, 1, null);
                steering.Observe(tip);
                position += step * Steering.Heading(tip).Rotated(steering.Turn(step));
            }

            return Math.Abs(position.Y - 0.2 * Math.Exp(1 - Math.Cos(position.X)));
        }

        Assert.InRange(Math.Log2(Error(1.0 / 64) / Error(1.0 / 128)), 1.9, 3.1);
    }

    [Fact]
    public void MeshingAheadOnASpareCoreDoesNotChangeTheNumbers()
    {
        var part = Curving with { Growth = new GrowthSettings { Step = 1, Extension = 14 } };
        IEnumerable<StressIntensity> K(int threads) =>
            Analysis.Grow(part, options: new RunOptions { Threads = threads }).Steps.Select(step => step.Tips[0].Tip.K);
        Assert.Equal(K(1), K(3));
    }

    /// <summary>A mesh that was made ahead keeps the sizes of its forecast, whose tip lies a little elsewhere.</summary>
    [Fact]
    public void MostStepsUseTheMeshThatWasMadeAhead()
    {
        List<bool> wasAhead = [];
        Analysis.GrowWithFields(
            Curving with { Growth = new GrowthSettings { Step = 0.5, Extension = 14 } },
            (step, field) => wasAhead.Add(field.Mesh.Sizes!.Sources.All(source => source.Centre != step.Tips[0].Tip.Position)),
            OneThread);
        Assert.InRange(wasAhead.Count(ahead => ahead), 0.75 * wasAhead.Count, wasAhead.Count - 1);
    }

    [Fact]
    public void AQuarterOfTheStepGivesTheSamePath() =>
        Assert.InRange(End(Grow(Curving, 1.2, 16)).DistanceTo(End(Grow(Curving, 0.3, 16))), 0, 0.02);

    [Fact]
    public void AKinkedPathStartsWithShortStepsAndDoesNotZigZag()
    {
        var steps = Grow(Cts(60), 1, 12).Steps;
        Assert.InRange(steps[1].Extension, 0, 0.2);
        Assert.Equal(12, steps[^1].Extension);
        var turns = steps.Skip(2).Zip(steps.Skip(3), (a, b) => b.Tips[0].Tip.Direction - a.Tips[0].Tip.Direction);
        Assert.All(turns, turn => Assert.InRange(turn, 0, 3));
    }

    /// <summary>
    /// A negative T, and a criterion that turns further than tangential stress does, both answer a small error with a larger one.
    /// </summary>
    [Theory]
    [InlineData(0, false)]
    [InlineData(0, true)]
    [InlineData(-100, false)]
    public void AnInclinedCrackTurnsAcrossTheLoadWithoutZigZag(double lateralStress, bool isRichard)
    {
        var sheet = Sheet(1000, 1000, Line(498, -0.5, 502, 0.5));
        Force Pull(double x, int sign) => new(Side(x, -500, x, 500)) { Traction = new Vec2(sign * lateralStress, 0) };
        var growth = isRichard ? new GrowthSettings { Criterion = new RichardKink() } : new GrowthSettings();
        var steps = Grow(sheet with { Forces = [.. sheet.Forces, Pull(0, -1), Pull(1000, 1)], Growth = growth }, 50, 10).Steps;
        var directions = steps.Skip(1).Select(step => step.Tips[1].Tip.Direction).ToArray();
        Assert.All(directions.Zip(directions.Skip(1)), pair => Assert.InRange(pair.Second - pair.First, -0.05, 10));
        Assert.InRange(directions[^1], -0.5, 0);
    }

    [Fact]
    public void AMirroredPartGrowsAMirroredPath()
    {
        var (path, mirrored) = (End(Grow(Curving, 1, 14)), End(Grow(Curving.Mapped(p => p with { Y = -p.Y }), 1, 14)));
        Assert.True(path.Y > 1);
        Assert.InRange(path.DistanceTo(mirrored with { Y = -mirrored.Y }), 0, 0.01);
    }

    [Fact]
    public void CorrelationSteersTheSameWay()
    {
        var steered = Curving with { Growth = new GrowthSettings { Extractor = Extractor.Correlation } };
        Assert.InRange(End(Grow(steered, 1, 14)).DistanceTo(End(Grow(Curving, 1, 14))), 1e-9, 0.02);
    }

    /// <summary>For K = σ√(πa) and m = 3, N = 2 (a0^−½ − a^−½) / (C (σ√π)³). The step asked for is far too long.</summary>
    [Fact]
    public void ASmallCrackHasTheClosedFormLife()
    {
        var wide = Standard(new CentreCrackSpecimen { Width = 4000, Crack = 1, Thickness = 1 }, new Load { Stress = 100 });
        var exact = 2 * (1 - Math.Pow(5, -0.5)) / (1e-8 * Math.Pow(100 * Math.Sqrt(Math.PI / 1000), 3));
        Near.Relative(exact, Grow(wide with { Rate = Paris }, 50, 4).Cycles!.Value, 3e-3);
    }
}
