using FemCrack.Cli.Frame;
using FemCrack.Cli.TestData;
using FemCrack.Fatigue;
using FemCrack.Growth;
using FemCrack.IO.Jobs;
using FemCrack.IO.Output;
using FemCrack.IO.Results;
using FemCrack.Solid.Growth;
using FemCrack.Studies;
using static FemCrack.Cli.Frame.TextTable;

namespace FemCrack.Cli.Commands;

/// <summary>What <c>grow</c> prints: a short table, why it stopped, and where the files are.</summary>
internal static class GrowthText
{
    private const int Intervals = 10;

    public static void Write(TextWriter text, GrowJobResult grown)
    {
        if (grown.Plane is { } plane)
        {
            WritePath(text, plane, grown.Comparison);
        }
        else
        {
            WriteFronts(text, grown.Solid!);
        }

        if (grown.Folder is { } folder)
        {
            text.WriteLine($"The files are in {folder.Location}: open report.html in a browser, or fields.pvd in ParaView.");
        }

        SafeLifeText.Write(text, grown.Lives);
    }

    private static void WritePath(TextWriter text, GrowthResult result, PathComparison? comparison)
    {
        WriteTable(text, result.Steps);
        text.WriteLine();
        var last = result.Steps[^1];
        WriteEnd(text, result.Stop, result.Explanation(), last.Index, last.Extension, result.Cycles, result.CyclesError, result.Units);
        ToleranceWords.Sentences(result.Tolerance, result.Units).ToList().ForEach(text.WriteLine);
        text.Write(comparison is null ? "" : comparison.Sentence() + "\n");
    }

    private static void WriteFronts(TextWriter text, SolidGrowthResult result)
    {
        var last = result.Steps[^1];
        var columns = SolidStepColumns.Of(result.Steps);
        var table = new TextTable([.. columns.Select(column => column.Heading)]);
        foreach (var step in Sample(result.Steps, step => step.Extension))
        {
            table.Add([.. columns.Select(column => column.Text(step))]);
        }

        table.WriteTo(text);
        text.WriteLine(SolidStepColumns.Legend);
        text.WriteLine();
        WriteEnd(text, result.Stop, result.Explanation(), last.Index, last.Extension, result.Cycles, result.CyclesError, result.Units);
        ToleranceWords.Sentences(result.Tolerance, result.Units).ToList().ForEach(text.WriteLine);
    }

    /// <param name="cycles">Null without a rate law.</param>
    private static void WriteEnd(
        TextWriter text, StopReason stop, string explanation, int steps, double extension, double? cycles, double? error,
        IReadOnlyList<LifeUnit> units)
    {
        var count = steps == 1 ? "1 step" : Invariant($"{steps} steps");
        text.WriteLine(Invariant($"Stopped ({stop.Name()}) after {extension:G5} mm in {count}: {explanation}."));
        text.WriteLine(cycles switch
        {
            null => "The case has no [rate] table, so this is the path alone, with no life.",
            { } life when double.IsFinite(life) && !stop.LeavesWhole() =>
                $"Life: {ToleranceWords.Duration(life, units)}. {Words.ErrorOfLife(life, error ?? 0)}",
            _ => $"The growth ends after {Fixed(cycles, 0)} cycles, and the part has not failed.",
        });
    }

    /// <summary>The first and last steps, and between them the first to pass each tenth of the extension.</summary>
    private static List<T> Sample<T>(IReadOnlyList<T> steps, Func<T, double> extension)
    {
        int Interval(T step) => (int)(Intervals * extension(step) / extension(steps[^1]) + 1e-6);
        return [.. steps.Where((step, i) => i == 0 || i == steps.Count - 1 || Interval(step) > Interval(steps[i - 1]))];
    }

    private static void WriteTable(TextWriter text, IReadOnlyList<GrowthStep> steps)
    {
        var isRetarded = AppliedRates.AreIn(steps);
        var sample = Sample(steps, step => step.Extension);
        var shown = isRetarded ? AppliedRates.WithSlowest(sample, steps) : sample;
        // From the first step, as K may rise without bound towards a boundary.
        var k = TipTables.KDecimals(steps[0].Tips.Select(tip => tip.Tip)) - 1;
        var mm = Math.Max(2, Decimals(steps[^1].Extension, 4));
        var table = new TextTable([
            "step", "extension\nmm", "tip", "x\nmm", "y\nmm", "KI\nMPa√m", "KII\nMPa√m", "ΔKeq\nMPa√m",
            .. isRetarded ? AppliedRates.Headings : [], "cycles", ""]);
        foreach (var step in shown)
        {
            for (var i = 0; i < step.Tips.Count; i++)
            {
                var (tip, first) = (step.Tips[i], i == 0);
                string[] rates = isRetarded ? [Digits.Exponential(tip.Rate), Digits.Exponential(tip.AppliedRate)] : [];
                table.Add([
                    first ? Fixed(step.Index, 0) : "", first ? Fixed(step.Extension, mm) : "", Fixed(i + 1, 0),
                    Fixed(tip.Tip.Position.X, mm), Fixed(tip.Tip.Position.Y, mm), Fixed(tip.Tip.KI, k), Fixed(tip.Tip.KII, k),
                    Fixed(tip.DeltaK, k), .. rates, first ? Fixed(step.Cycles, 0) : "",
                    tip.State == TipState.Growing ? "" : tip.State.Name()]);
            }
        }

        table.WriteTo(text);
    }
}
