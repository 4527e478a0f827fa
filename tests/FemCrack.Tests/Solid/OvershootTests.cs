using FemCrack.Elasticity;
using FemCrack.Geometry;
using FemCrack.Growth;
using FemCrack.Solid.Growth;
using static FemCrack.Tests.Solid.Blocks;

namespace FemCrack.Tests.Solid;

public class OvershootTests
{
    /// <summary>The smaller crack is held near the toughness by a steady pressure, and only the ends of its front pass it.</summary>
    [Fact]
    public void AFewPointsThatPassTheToughnessEndTheStepThere()
    {
        var corners = Box(0, 40, 50);
        var part = Pulled(
            corners, 12, new Ellipse("crack.1", new Vec3(0, -20, 0), Y, X, 4, 4), new Ellipse("crack.2", new Vec3(40, 20, 12), Y, X, 2, 2));
        var result = (part with
        {
            Material = part.Material with { Toughness = 22.5 },
            Forces = [.. part.Forces, new Force(Place.Faces(2)) { Pressure = 270, Case = LoadCase.Steady }],
        }).Grow(extension: 5);

        Assert.Equal(StopReason.Toughness, result.Stop);
        Assert.InRange(result.Steps[^1].Fronts[1].Points.Max(point => point.K.X), 22.3, 22.56);
    }

    [Theory]
    [InlineData(0.98, true)]
    [InlineData(1.0, false)]
    public void CyclesPastTheLastFrontsOwnFractureGoIntoTheError(double lastStrength, bool isPast)
    {
        static StrengthPoint At(double crack, double cycles, double factor) => new(crack, cycles, new(factor, StopReason.Toughness));
        var error = new SolidPathError(null!);
        var warning = error.AddOvershoot([At(2, 0, 1.02), At(2.1, 1000, lastStrength)], life: 1000);

        Assert.Equal(isPast, warning is not null);
        Assert.Equal(isPast ? 515 : 0, error.Total(StopReason.Extension, 1000).Of(1000), 5.0);
    }
}
