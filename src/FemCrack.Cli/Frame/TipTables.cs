using FemCrack.Fracture;
using FemCrack.IO.Results;
using static FemCrack.Cli.Frame.TextTable;

namespace FemCrack.Cli.Frame;

/// <summary>The values at the tips, as text.</summary>
internal static class TipTables
{
    public const string Legend = "KI and KII are by the M-integral; \"corr.\" is displacement correlation.";

    /// <summary>Both extractors side by side, then the M-integral on each domain.</summary>
    public static void Write(TextWriter writer, IReadOnlyList<TipResult> tips, string legend = Legend)
    {
        var decimals = KDecimals(tips);
        var table = new TextTable(
            "tip", "x\nmm", "y\nmm", "KI\nMPa√m", "KII\nMPa√m", "KI corr.\nMPa√m", "KII corr.\nMPa√m", "T\nMPa", "J\nN/mm", "kink\n°");
        var domains = new TextTable("tip", "domain radius\nmm", "KI\nMPa√m", "KII\nMPa√m", "T\nMPa", "J\nN/mm");
        for (var i = 0; i < tips.Count; i++)
        {
            var (tip, number) = (tips[i], Invariant($"{i + 1}"));
            var (t, j) = (Decimals(Math.Max(Math.Abs(tip.T), tip.K.Magnitude), 4), Decimals(tip.J, 5));
            table.Add(
                number, Fixed(tip.Position.X, 3), Fixed(tip.Position.Y, 3), Fixed(tip.KI, decimals), Fixed(tip.KII, decimals),
                Fixed(tip.Correlation.KI, decimals), Fixed(tip.Correlation.KII, decimals),
                Fixed(tip.T, t), Fixed(tip.J, j), Fixed(tip.Kink, 2));
            foreach (var domain in tip.Domains)
            {
                domains.Add(
                    number, Invariant($"{domain.Radius:G4}"), Fixed(domain.KI, decimals), Fixed(domain.KII, decimals),
                    Fixed(domain.T, t), Fixed(domain.J, j));
            }
        }

        table.WriteTo(writer);
        writer.WriteLine(legend);
        if (tips.Any(tip => tip.NeedsItsCycleShown))
        {
            writer.WriteLine();
            Of(TipCases.Table(tips, decimals, Fixed) with { WordColumns = 0 }).WriteTo(writer);
            writer.WriteLine("The first table has K at the peak, which opens the tip most. Its kink is that of the whole cycle.");
        }

        if (tips.Any(tip => tip.Domains.Count > 0))
        {
            writer.WriteLine();
            domains.WriteTo(writer);
        }
    }

    /// <summary>Five digits of the largest K.</summary>
    public static int KDecimals(IEnumerable<TipResult> tips) =>
        Decimals(tips.Aggregate(0.0, (most, tip) => Math.Max(most, tip.K.Magnitude)), 5);
}
