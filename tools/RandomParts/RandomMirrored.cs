using FemCrack.Elasticity;
using FemCrack.Geometry;
using FemCrack.Meshing;
using FemCrack.Specimens;

namespace FemCrack.RandomParts;

/// <summary>A holed plate whose shape and cracks are symmetric, under loads that are not. The kinds take turns, seed after seed.</summary>
internal static class RandomMirrored
{
    private static readonly string[] Kinds =
        ["surface", "corner at a hole", "two corners at a hole", "embedded", "leaning surface", "through, at a hole", "through, kinked"];

    public static string Kind(int seed) => Kinds[seed % Kinds.Length];

    /// <param name="skew">
    /// In mm. It moves a corner of the plate and an embedded crack, which spoils all mirrors but z of a through crack.
    /// </param>
    public static Case Of(int seed, double skew = 0)
    {
        var dice = new Dice(seed);
        var centre = new Vec2(dice.Uniform(-100, 100), dice.Uniform(-100, 100));
        var half = new Vec2(dice.Uniform(20, 40), dice.Uniform(30, 60));
        var thickness = dice.Spread(2, 16);
        Vec2[] corners =
            [centre - half, centre + half with { Y = -half.Y }, centre + half + new Vec2(skew, 0), centre + half with { X = -half.X }];
        var kind = Kind(seed);
        var radius = kind.Contains("hole", StringComparison.Ordinal) ? dice.Spread(1.5, 6) : 0;
        var aside = new Vec2(0, dice.Uniform(14, 22));
        List<Hole> holes = dice.Chance(0.5) ? [new Hole(centre + aside, 8), new Hole(centre - aside, 8)] : [];
        var (pull, shear, bending) = (dice.Uniform(50, 150), dice.Pick(0.0, 30), dice.Pick(0.0, 300));
        Vec2[] tractions = [new(-shear, -pull), new(0, shear), new(shear, pull), new(0, -shear)];
        Force OnSide(Vec2 traction, int side) => new(Place.Edge(corners[side], corners[(side + 1) % 4]))
        {
            Traction = traction,
            Moment = side % 2 == 1 ? default : (side - 1) * bending * thickness * thickness * Vec3.Axis(0),
        };
        var part = new Case
        {
            Specimen = new PlateSpecimen
            {
                Thickness = thickness,
                Outline = [.. corners.Select(corner => new Corner(corner))],
                Holes = radius > 0 ? [new Hole(centre, 2 * radius), .. holes] : holes,
            },
            Material = new Material(70000, dice.Uniform(0.2, 0.36)),
            Mesh = new MeshSettings { Dimension = 3 },
            Forces = [.. tractions.Select(OnSide)],
        };

        var a = thickness * dice.Spread(0.1, 0.7);
        var c = Math.Min(a * dice.Spread(0.5, 4), 10);
        var lean = dice.Uniform(-0.6, 0.6);
        Ellipse At(double x, double z, int number = 1) =>
            new($"crack.{number}", new Vec3(centre + new Vec2(x, 0), z), Vec3.Axis(1), Vec3.Axis(0), c, a);
        Ellipse AtHole(int side, int number) => At(side * radius, 0, number) with { Along = side * Vec3.Axis(0), Behind = radius };
        Crack Line(params Vec2[] points) => new([.. points.Select(point => centre + point)]);
        return kind switch
        {
            "surface" => part with { Sheets = [At(0, 0)] },
            "corner at a hole" => part with { Sheets = [AtHole(1, 1)] },
            "two corners at a hole" => part with { Sheets = [.. new[] { AtHole(1, 1), AtHole(-1, 2) }.Select(Short)] },
            "embedded" => part with { Sheets = [At(0, thickness / 2 + skew) with { A = a / 2 }] },
            "leaning surface" => part with { Sheets = [At(0, 0) with { Normal = new Vec3(0, 1, lean) }] },
            "through, at a hole" => part with { Cracks = [Line(new Vec2(radius, 0), new Vec2(radius + c, 0))] },
            _ => part with { Cracks = [Line(new Vec2(-2 - c, lean * c), new Vec2(-2, 0), new Vec2(2, 0), new Vec2(2 + c, lean * c))] },
        };

        // Each of two ellipses must end within the hole.
        Ellipse Short(Ellipse crack) => crack with { C = Math.Min(c, 0.9 * radius), A = Math.Min(a, 3 * radius) };
    }
}
