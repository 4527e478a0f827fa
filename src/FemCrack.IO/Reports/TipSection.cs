using FemCrack.Fracture;
using FemCrack.Geometry;
using FemCrack.IO.Output;
using FemCrack.IO.Results;
using OxyPlot;
using static FemCrack.IO.Output.Digits;

namespace FemCrack.IO.Reports;

/// <summary>K at the tips of a plane part, for the reports of <c>sif</c> and <c>extract</c>.</summary>
internal sealed class TipSection(IReadOnlyList<TipResult> tips)
{
    public const string DomainCaption = "The M-integral should be the same on every domain. Dashed lines are displacement correlation.";

    private readonly int kDecimals = Decimals(tips.Max(tip => tip.K.Magnitude), 5);
    private readonly int leader = tips.Index().MaxBy(tip => tip.Item.K.Magnitude).Index;

    /// <summary>What a tip's domains are: those of the M-integral, or the radii of a fit.</summary>
    public string Domain { get; init; } = "Domain radius";

    public TipResult Leader => tips[leader];

    public static string PlusMinus(double bound) => $"± {Fixed(bound, Decimals(bound, 2))}";

    public IEnumerable<Headline> Headlines()
    {
        var error = Leader.Error is { } bound ? $" {PlusMinus(bound)}" : "";
        yield return new("KI", Fixed(Leader.KI, kDecimals) + error, "MPa√m");
        yield return new("KII", Fixed(Leader.KII, kDecimals) + error, "MPa√m");
        if (double.IsFinite(Leader.T))
        {
            yield return new("T", T(Leader), "MPa");
        }

        yield return new("Kink", Fixed(Leader.Kink, 1), "degrees");
    }

    /// <param name="isChecked">Whether the leading tip has K by two methods.</param>
    public string Answer(bool isChecked)
    {
        var place = $"x = {Fixed(Leader.Position.X, 3)} mm, y = {Fixed(Leader.Position.Y, 3)} mm";
        var which = tips.Count == 1
            ? $"The tip is at {place}."
            : Invariant($"Of {tips.Count} tips, K is greatest at tip {leader + 1}, at {place}.");
        return isChecked && Difference(Leader) is var gap && double.IsFinite(gap)
            ? $"{which} The M-integral and displacement correlation differ there by {Fixed(gap, 2)} %."
            : which;
    }

    /// <summary>How far K on each domain of the leading tip lies from the answer; null where there is nothing to compare.</summary>
    public Figure? DomainPlot(string caption)
    {
        var tip = Leader;
        if (tip.Domains.Count < 2 || tip.K.Magnitude == 0)
        {
            return null;
        }

        var title = $"K against the {Domain.ToLowerInvariant()}{(tips.Count > 1 ? Invariant($", tip {leader + 1}") : "")}";
        var chart = new Chart(title, Axes.FromZero($"{Domain} (mm)"), Axes.Linear("Difference from the result (% of K)"));
        void Add(string name, Func<StressIntensity, double> mode, OxyColor colour)
        {
            double Gap(StressIntensity other) => 100 * (mode(other) - mode(tip.K)) / tip.K.Magnitude;
            chart.DottedLine(name, tip.Domains.Select(each => new Vec2(each.Radius, Gap(new(each.KI, each.KII)))), colour, 3);
            Vec2[] level = [new(0, Gap(tip.Correlation)), new(tip.Domains.Max(domain => domain.Radius), Gap(tip.Correlation))];
            chart.Line(null, level, colour, LineStyle.Dash, 1);
        }

        Add("KI", each => each.KI, Palette.Blue);
        Add("KII", each => each.KII, Palette.Red);
        chart.Y.MinimumRange = 1;
        return chart.Draw("domains", caption);
    }

    public void AddTables(ReportPage page, string legend)
    {
        page.Table(TipTable());
        page.Note(legend);
        if (tips.Any(tip => tip.NeedsItsCycleShown))
        {
            page.Heading("Load cases");
            page.Table(TipCases.Table(tips, kDecimals, Fixed));
            page.Note("Each case by itself at a factor of 1, and then the peak and the valley of the tip's largest cycle.");
        }
    }

    /// <summary>A T that is small beside K has no more decimals than K.</summary>
    private static string T(TipResult tip) => Fixed(tip.T, Decimals(Math.Max(Math.Abs(tip.T), tip.K.Magnitude), 4));

    private static double Difference(TipResult tip) => 100 * tip.K.DistanceTo(tip.Correlation) / tip.K.Magnitude;

    private ResultTable TipTable()
    {
        var isChecked = tips.Any(tip => double.IsFinite(tip.Correlation.KI));
        var table = new ResultTable([
            "tip", "x\nmm", "y\nmm", "KI\nMPa√m", "KII\nMPa√m",
            .. isChecked ? ["KI corr.\nMPa√m", "KII corr.\nMPa√m"] : Array.Empty<string>(), "T\nMPa", "J\nN/mm", "kink\ndegrees"]);
        foreach (var (index, tip) in tips.Index())
        {
            table.Add([
                Fixed(index + 1, 0), Fixed(tip.Position.X, 3), Fixed(tip.Position.Y, 3),
                Fixed(tip.KI, kDecimals), Fixed(tip.KII, kDecimals),
                .. isChecked ? [Fixed(tip.Correlation.KI, kDecimals), Fixed(tip.Correlation.KII, kDecimals)] : Array.Empty<string>(),
                T(tip), Significant(tip.J, 5), Fixed(tip.Kink, 2)]);
        }

        return table;
    }
}
