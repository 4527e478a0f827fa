using System.Runtime.Intrinsics;

namespace FemCrack.Statistics;

/// <summary>What a bootstrap draws with replacement.</summary>
internal enum Resampling
{
    /// <summary>Whole specimens, whose constants are averaged.</summary>
    Specimens,

    /// <summary>Single points, which are refitted. This leaves out the scatter between specimens.</summary>
    Points,
}

/// <param name="Unit">Specimens where there are several, unless given.</param>
internal sealed record BootstrapSettings(int Resamples = BootstrapSettings.Usual, Resampling? Unit = null, int Seed = 1)
{
    public const int Usual = 20_000;
}

/// <param name="Samples">The constants of every resample.</param>
internal sealed record BootstrapResult(BootstrapSettings Settings, IReadOnlyList<Constants> Samples, SampleSummary LgC, SampleSummary Shape)
{
    /// <summary>Whether the first half of the resamples gives the same intervals, to within 5 % of their width.</summary>
    public required bool IsSettled { get; init; }
}

/// <summary>The bootstrap of He et al. (2025), equations 2 to 8.</summary>
internal static class Bootstrap
{
    public static BootstrapResult OfSpecimens(Constants[] specimens, BootstrapSettings settings, double confidence, RunOptions options)
    {
        var pairs = Array.ConvertAll(specimens, constants => Vector128.Create(constants.LgC, constants.Shape));
        var drawn = Resample.Run(pairs, settings, options, one => new Constants(one.Sum[0] / pairs.Length, one.Sum[1] / pairs.Length));
        return Summarise(drawn, settings with { Unit = Resampling.Specimens }, confidence);
    }

    /// <param name="points">On the axes on which the law is a straight line.</param>
    public static BootstrapResult OfPoints(
        IReadOnlyList<LogPoint> points, BootstrapSettings settings, double confidence, RunOptions options)
    {
        // A line needs only four sums. FreeMotions the points first keeps those from cancelling.
        var centre = Vector128.Create(points.Average(point => point.X), points.Average(point => point.Y));
        var pairs = points.Select(point => Vector128.Create(point.X, point.Y) - centre).ToArray();
        var drawn = Resample.Run(pairs, settings, options, one =>
        {
            var (moments, mean) = (one.TimesX - one.Sum * one.Sum[0] / pairs.Length, centre + one.Sum / pairs.Length);
            var slope = moments[0] > 1e-9 * one.TimesX[0] ? moments[1] / moments[0] : double.NaN;
            return new Constants(mean[1] - slope * mean[0], slope);
        });
        return Summarise(drawn, settings with { Unit = Resampling.Points }, confidence);
    }

    private static BootstrapResult Summarise(Constants[] drawn, BootstrapSettings settings, double confidence)
    {
        // A resample of very few points may hold a single ΔK, and so no line.
        var samples = Array.FindAll(drawn, constants => double.IsFinite(constants.Shape));
        var (lgC, lgCSettled) = Summarise(Array.ConvertAll(samples, constants => constants.LgC), confidence);
        var (shape, shapeSettled) = Summarise(Array.ConvertAll(samples, constants => constants.Shape), confidence);
        return new BootstrapResult(settings, samples, lgC, shape) { IsSettled = lgCSettled && shapeSettled };
    }

    private static (SampleSummary Summary, bool Settled) Summarise(double[] values, double confidence)
    {
        var (all, half) = (SampleSummary.Of(values, confidence), SampleSummary.Of(values.Take(values.Length / 2), confidence));
        return (all, Math.Max(Math.Abs(all.Low - half.Low), Math.Abs(all.High - half.High)) <= 0.05 * (all.High - all.Low) + 1e-12);
    }
}
