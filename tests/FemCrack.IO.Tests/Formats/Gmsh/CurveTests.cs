using FemCrack.Geometry;
using static FemCrack.IO.Tests.Gmsh.Models;

namespace FemCrack.IO.Tests.Gmsh;

public class CurveTests
{
    [Theory]
    [InlineData(7, true)]
    [InlineData(24, false)]
    [InlineData(3000, false)]
    public void NodesOnACircleGiveThatCircle(int count, bool warns)
    {
        var centre = new Vec2(1000, -30);
        var part = Fan([.. Around(count).Select(angle => centre + 5 * Vec2.At(angle + 0.3))], centre);
        Assert.Equal(2, part.Region.Edges.Length);
        Near.Relative(Math.PI * 25, part.Region.Area, 1e-10);
        Assert.Equal(warns, part.Warnings.Any(warning => warning.Contains("too coarse", StringComparison.Ordinal)));
    }

    [SkippableFact]
    public void ACircleDrawnWithRoundedNumbersIsACircle() => Assert.True(ImportScript("""
        Point(1) = {0, 0, 0}; Point(2) = {10, 0, 0}; Point(3) = {-7.07, 7.07, 0}; Point(4) = {-7.07, -7.07, 0};
        Circle(1) = {2, 1, 3}; Circle(2) = {3, 1, 4}; Circle(3) = {4, 1, 2}; Curve Loop(1) = {1:3}; Plane Surface(1) = {1};
        """).Region.Outline.IsCircle);

    [Fact]
    public void AHexagonKeepsItsCorners() =>
        Assert.Equal(6, Fan([.. Around(6).Select(Vec2.At)]).Region.Edges.Count(edge => !edge.IsArc));

    [SkippableFact]
    public void APolygonThatWasDrawnAsOneKeepsItsCorners()
    {
        using var folder = new TempFolder();
        var mesh = Mesh(folder, """
            For i In {1:16}
              Point(i) = {Cos(i * Pi / 8), Sin(i * Pi / 8), 0, 9};
            EndFor
            For i In {1:16}
              Line(i) = {i, i % 16 + 1};
            EndFor
            Curve Loop(1) = {1:16}; Plane Surface(1) = {1};
            """, "-format msh41 -clmin 9");
        Assert.Equal(16, Import(mesh).Region.Edges.Count(edge => !edge.IsArc));
    }

    [Theory]
    [InlineData(15, 1e-9)]
    [InlineData(5, 1e-5)]
    public void LinesArcsAndShallowCornersComeBackFromBareNodes(int decimals, double tolerance)
    {
        var random = new Random(decimals);
        Vec2 Rounded(Vec2 node) => new(Math.Round(node.X, decimals), Math.Round(node.Y, decimals));
        for (var trial = 0; trial < 200; trial++)
        {
            var rounded = trial % 2 == 0;
            Corner At(double x, double y) =>
                new(new Vec2(x, y)) { Fillet = rounded || random.Next(2) == 0 ? 1 + 4 * random.NextDouble() : 0 };
            Corner[] kink = rounded ? [] : [new(new Vec2(0, 11 + 3 * random.NextDouble()))];
            var drawn = OutlineBuilder.Build([At(-20, -10), At(20, -12), At(23, 10), .. kink, At(-20, 10)], "outline");
            var turn = random.NextDouble();
            Vec2[] nodes = [.. drawn.Edges.SelectMany(edge => Along(edge, random.Next(edge.IsArc ? 3 : 2, 12)))];

            var region = Fan([.. nodes.Select(node => Rounded(node.Rotated(turn)))]).Region;
            Assert.Equal((trial, drawn.Edges.Length), (trial, region.Edges.Length));
            Near.Relative(drawn.Area, region.Area, tolerance);
        }
    }

    [Theory]
    [InlineData(60, 56)]
    [InlineData(400, 48)]
    [InlineData(5000, 48)]
    public void AnEllipseBecomesAFewArcsWithNoCorner(int count, int mostEdges)
    {
        static Vec2 Ellipse(double angle) => new(20 * Math.Cos(angle), 10 * Math.Sin(angle));
        var region = Fan([.. Around(count).Select(Ellipse)]).Region;
        Assert.InRange(region.Edges.Length, 8, mostEdges);
        Assert.InRange(SharpestCorner(region.Outline), 0, 1e-6);
        Assert.InRange(Around(997).Max(angle => region.Nearest(Ellipse(angle)).Distance), 0, 1e-4 * region.Size);
    }

    [SkippableFact]
    public void ASplineMeetsItsNeighboursAsDrawn()
    {
        // The Bézier curve leaves (10, 0) along the bottom edge, and reaches the left edge at 45°.
        var outline = ImportScript("""
            Point(1) = {0, 0, 0}; Point(2) = {10, 0, 0}; Point(3) = {30, 0, 0}; Point(4) = {10, 20, 0}; Point(5) = {0, 10, 0};
            Line(1) = {1, 2}; Bezier(2) = {2, 3, 4, 5}; Line(3) = {5, 1};
            Curve Loop(1) = {1:3}; Plane Surface(1) = {1};
            """).Region.Outline;
        var turns = outline.Edges.Select((edge, i) => edge.Tangent(1).AngleTo(outline.Edges[(i + 1) % outline.Edges.Length].Tangent(0)));
        Assert.Equal([45, 90], turns.Where(turn => Math.Abs(turn) > 1e-6).Select(turn => Math.Round(turn / Scale.Degree, 1)).Order());
        Assert.InRange(outline.Edges.Length, 6, 32);
        Near.Relative(200, outline.Area, 1e-4);
    }

    [SkippableTheory]
    [InlineData("Circle(3) = {3, 6, 4}; Transfinite Curve{3} = 2;", 1, true)]
    [InlineData("Circle(3) = {3, 6, 4}; Transfinite Curve{3} = 3;", 1, false)]
    [InlineData("Circle(3) = {3, 6, 4}; Transfinite Curve{3} = 2;", 2, false)]
    [InlineData("Line(3) = {3, 4}; Transfinite Curve{3} = 2;", 2, false)]
    public void ASideThatMayBeAFilletIsNamed(string corner, int order, bool warns)
    {
        using var folder = new TempFolder();
        var mesh = Mesh(folder, $$"""
            Point(1) = {0, 0, 0}; Point(2) = {20, 0, 0}; Point(3) = {20, 9, 0}; Point(4) = {19, 10, 0}; Point(5) = {0, 10, 0};
            Point(6) = {19, 9, 0}; Line(1) = {1, 2}; Line(2) = {2, 3}; {{corner}} Line(4) = {4, 5}; Line(5) = {5, 1};
            Curve Loop(1) = {1:5}; Plane Surface(1) = {1};
            """, Invariant($"-order {order}"));
        Assert.Equal(warns, Import(mesh).Warnings.Any(warning => warning.Contains("[19.5, 9.5] mm is taken as a chamfer")));
    }

    [SkippableTheory]
    [InlineData("[[20, 0], [20.1, 0]]", true)]
    [InlineData("[[20, 0], [21, 0]]", false)]
    [InlineData("[[50, 0], [49.9, 0]]", false)]
    public void AVeryShortCrackOnAFittedCurveIsNamed(string points, bool warns) => Assert.Equal(
        warns, Import(Repository.File("meshes/window.step"), null, $"crack.1.points={points}").Warnings.Any(text => text.Contains("arcs")));

    private static IEnumerable<double> Around(int count) => Enumerable.Range(0, count).Select(i => Math.Tau * i / count);

    private static IEnumerable<Vec2> Along(Edge edge, int count) => Enumerable.Range(0, count).Select(i => edge.Point((double)i / count));
}
