using FemCrack.Elasticity;
using FemCrack.Fracture;
using FemCrack.Geometry;
using FemCrack.Plane.Fracture;
using FemCrack.Specimens;
using static FemCrack.Tests.Parts;

namespace FemCrack.Tests.Fracture;

public class StressIntensityTests
{
    private static readonly Case Mixed = Sheet(60, 90, Line(0, -5, 14, 0, 20, 6)).WithHoles(new Hole(new Vec2(38, 12), 14));

    private static double Error(StressIntensity expected, StressIntensity actual) => actual.DistanceTo(expected) / expected.Magnitude;

    private static Case InWidePlate(double angle) => Standard(
        new CentreCrackSpecimen { Width = 1e4, Height = 1e4, Crack = 5, CrackAngle = angle, Thickness = 1 }, new Load { Stress = 100 });

    private static StressIntensity Griffith(double angle)
    {
        var ((cos, sin), k) = (Vec2.At(angle * Scale.Degree), 100 * Math.Sqrt(Math.PI * 0.005));
        return new StressIntensity(k * cos * cos, k * sin * cos);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheWeightsOnTheNodesGiveTheIntegral(bool isInAZone)
    {
        var insert = new Zone { Centre = new Vec2(20, 5), Diameter = 9, E = 200_000, Nu = 0.2, Thickness = 7 };
        var field = Analysis.Sif(Mixed with { Zones = isInAZone ? [insert] : [] }).Field;
        var (full, brief) = (TipExtractor.Values(field, field.Mesh.Tips[0]), new TipWeights(field, field.Mesh.Tips[0]).Values(field));
        Assert.InRange(Error(full.K, brief.K), 0, 1e-10);
        Near.Relative(full.T, brief.T, 1e-9);
    }

    [Fact]
    public void AddingTheMeshsBiasBackHalvesTheErrorOfK()
    {
        var result = Analysis.Sif(InWidePlate(30));
        var raw = TipExtractor.Values(result.Field, result.Field.Mesh.Tips[0]);
        Assert.InRange(Error(Griffith(30), result.Tips[0].K), 0, Error(Griffith(30), raw.K) / 2);
    }

    [Theory]
    [InlineData(0, PlaneState.Strain)]
    [InlineData(30, PlaneState.Stress)]
    [InlineData(-65, PlaneState.Strain)]
    public void AnInclinedCrackMatchesTheClosedForm(double angle, PlaneState plane)
    {
        var material = Aluminium with { Plane = plane };
        foreach (var tip in Analysis.Sif(InWidePlate(angle) with { Material = material }).Tips)
        {
            Assert.InRange(Error(Griffith(angle), tip.K), 0, 1e-3);
            Assert.InRange(Error(Griffith(angle), tip.Correlation), 0, 6e-3);
            Assert.Equal(-100 * Math.Cos(2 * angle * Scale.Degree), tip.T, 0.2);
            Near.Relative(1000 * Math.Pow(Griffith(angle).Magnitude, 2) / material.PlaneModulus, tip.J, 2e-3);
        }
    }

    [Fact]
    public void KConvergesAtFourthOrder()
    {
        double At(double refinement) => Error(Griffith(30), Analysis.Sif(InWidePlate(30).Refined(refinement)).Tips[0].K);
        Assert.InRange(Math.Log2(At(1) / At(2)), 3.3, 4.7);
    }

    [Fact]
    public void TheErrorEstimateCoversTheTrueError()
    {
        var tip = Analysis.Converge(InWidePlate(30)).Tips[0];
        Assert.InRange(tip.K.DistanceTo(Griffith(30)), 0, tip.Error!.Value);
        Assert.InRange(tip.Error.Value / tip.K.Magnitude, 0, 1e-3);
    }

    [Fact]
    public void TheDomainDoesNotMatter()
    {
        var result = Analysis.Sif(Cts(45));
        var tip = result.Tips[0];
        var wide = InteractionIntegral.Evaluate(
            result.Field, result.Field.Mesh.Tips[0] with { Domains = [new(0.5, 3), new(10, 25), new(25, 38)] });
        Assert.All(tip.Domains, domain => Assert.InRange(Error(tip.K, new(domain.KI, domain.KII)), 0, 1e-4));
        Assert.All(wide, domain => Assert.InRange(Error(tip.K, new(domain.KI, domain.KII)), 0, 1.5e-3));
        Assert.All(wide, domain => Assert.Equal(tip.T, domain.T, 0.3));
    }

    [Theory]
    [InlineData(37, 1, 1, 0)]
    [InlineData(200, -1, 1, 0)]
    [InlineData(0, 1, 1e-3, 0)]
    [InlineData(0, 1, 400, 0)]
    [InlineData(11, 1, 1, 1e8)]
    public void KIsTheSameTurnedMirroredScaledOrFarAway(double turn, int mirror, double scale, double offset)
    {
        var expected = Analysis.Sif(Mixed).Tips[0];
        var moved = Mixed.Mapped(p => new Vec2(offset, -offset) + scale * new Vec2(p.X, mirror * p.Y).Rotated(turn * Scale.Degree));
        var tip = Analysis.Sif(moved).Tips[0];
        Assert.InRange(Error(expected.K, new(tip.KI / Math.Sqrt(scale), mirror * tip.KII / Math.Sqrt(scale))), 0, 4e-4);
        Assert.Equal(expected.Kink, mirror * tip.Kink, 0.04);
        Assert.Equal(expected.T, tip.T, 0.3);
    }

    [Fact]
    public void AnOutlineMayRunClockwiseAndRepeatItsPoints()
    {
        var untidy = Mixed.WithOutline(Corners(0, 45, 0, 45, 30, 45, 60, 45, 60, -45, 60, -45, 0, -45, 0, 45));
        Assert.InRange(Error(Analysis.Sif(Mixed).Tips[0].K, Analysis.Sif(untidy).Tips[0].K), 0, 4e-4);
    }

    [Fact]
    public void ATinyEdgeCrackHasTheHalfPlanesK() =>
        Near.Relative(1.12152 * 100 * Math.Sqrt(Math.PI * 2e-5), Analysis.Sif(Sheet(100, 200, Line(0, 0, 0.02, 0))).Tips[0].KI, 1e-3);

    /// <summary>A cross of four equal arms under equal tension both ways has K = 0.8636 σ√(πa).</summary>
    [Fact]
    public void CracksMayCross()
    {
        var sheet = Sheet(4000, 4000, Line(1990, 0, 2010, 0), Line(2000, -10, 2000, 10));
        Force Pull(double x, int sign) => new(Side(x, -2000, x, 2000)) { Traction = new Vec2(100 * sign, 0) };
        var tips = Analysis.Sif(sheet with { Forces = [.. sheet.Forces, Pull(0, -1), Pull(4000, 1)] }).Tips;
        Assert.Equal(4, tips.Count);
        Assert.All(tips, tip => Near.Relative(0.8636 * 100 * Math.Sqrt(Math.PI * 0.01), tip.KI, 1e-3));
    }

    [Theory]
    [InlineData("a tip 1/100 of a radius from a hole")]
    [InlineData("a mouth at 10° to the edge")]
    [InlineData("two tips passing closely")]
    [InlineData("a thin ligament that carries the load")]
    public void HardShapesMatchARefinedRun(string shape)
    {
        var part = shape switch
        {
            "a tip 1/100 of a radius from a hole" => Sheet(100, 200, Line(0, 0, 29.9, 0)).WithHoles(new Hole(new Vec2(40, 0), 20)),
            "a mouth at 10° to the edge" => Sheet(100, 200, new Crack([default, 20 * Vec2.At(80 * Scale.Degree)])),
            "two tips passing closely" => Sheet(100, 200, Line(20, 0.1, 50.2, 0.1), Line(49.8, -0.1, 80, -0.1)),
            _ => Sheet(60, 120, Line(0, 0, 8, 0)).WithHoles(new Hole(new Vec2(39.5, 0), 40)),
        };
        Assert.All(
            Analysis.Sif(part).Tips.Zip(Analysis.Sif(part.Refined(2.5)).Tips),
            pair => Assert.InRange(Error(pair.Second.K, pair.First.K), 0, 3e-3));
    }

    /// <summary>Rigid motion is stopped at a corner, so there is a small crack beside each.</summary>
    [Fact]
    public void WhatFourDigitsLeaveUnbalancedActsOnNoTip()
    {
        var part =
            Sheet(60, 60, Line(0, 29.5, 0.3, 29.5), Line(60, 29.5, 59.7, 29.5), Line(0, -29.5, 0.3, -29.5), Line(60, -29.5, 59.7, -29.5));
        var typed = part with { Forces = [part.Forces[0] with { Traction = new Vec2(0, 100.04) }, part.Forces[1]] };
        Assert.All(
            Analysis.Sif(part).Tips.Zip(Analysis.Sif(typed).Tips), pair => Assert.InRange(Error(pair.First.K, pair.Second.K), 0, 1e-3));
    }

    /// <summary>Under 0.03 % of its load sideways, the long strip's K changes by 0.65 %.</summary>
    [Theory]
    [InlineData(800, 0.03, true)]
    [InlineData(800, 0, false)]
    [InlineData(40, 0.03, false)]
    public void ASlenderPartThatIsOutOfBalanceIsWarnedOf(double length, double sideways, bool isWarned)
    {
        var part = Sheet(20, length, Line(0, 0, 5, 0));
        var typed = part with { Forces = [part.Forces[0] with { Traction = new Vec2(sideways, 100) }, part.Forces[1]] };
        Assert.Equal(isWarned, Analysis.Sif(typed).Warnings.Any(warning => warning.Contains("out of balance")));
    }

    [Fact]
    public void ThreadsDoNotChangeTheNumbers()
    {
        var fine = Mixed with { Mesh = Mixed.Mesh with { Size = 1 } };
        Assert.Equal(Analysis.Sif(fine, OneThread).Tips[0].K, Analysis.Sif(fine, new RunOptions { Threads = 3 }).Tips[0].K);
    }
}
