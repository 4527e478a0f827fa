using System.Text.Json;
using FemCrack.Growth;
using FemCrack.IO.Cases;
using FemCrack.IO.Output;
using FemCrack.IO.Reports;
using FemCrack.IO.Results;
using FemCrack.IO.TestData;
using FemCrack.IO.Units;
using FemCrack.Studies;

namespace FemCrack.IO.Jobs;

/// <summary><c>femcrack grow</c>: the path of the cracks of a plane or solid part, K along it, and the life.</summary>
public sealed class GrowJob : Job<GrowJobResult>
{
    private readonly Case? built;

    /// <summary>For the case file at this path.</summary>
    public GrowJob(string path)
        : base("grow", [path])
    {
    }

    /// <summary>For a case that was built in C#.</summary>
    public GrowJob(Case input)
        : base("grow", []) => built = input;

    /// <summary>A table of measured points, in columns x and y, to compare a plane path with.</summary>
    public string? Measured { get; init; }

    /// <summary>The unit of that table, if its headings have none.</summary>
    public string? LengthUnit { get; init; }

    /// <summary>The share of parts that a safe life must hold for, such as 0.999. It needs a fitted law.</summary>
    public double? Reliability { get; init; }

    /// <summary>The confidence in that; 0.95 unless given.</summary>
    public double? Confidence { get; init; }

    /// <summary>Gets the number and the field of each step as it is solved, from 0. The result keeps only the last field.</summary>
    public Action<int, ResultField>? OnStep { get; init; }

    private protected override OptionList Options =>
        [("--measured", Measured), ("--length-unit", LengthUnit), ("--reliability", Reliability), ("--confidence", Confidence)];

    private protected override GrowJobResult Execute(JobRun run)
    {
        var file = run.OwnCase(built);
        var safeLife = new SafeLife(run, file.Case, Reliability, Confidence);
        var measured = ReadMeasured(run);
        return !Solids.IsSolid(file.Case) ? InPlane(run, file, safeLife, measured)
            : measured is null ? InSolid(run, file, safeLife)
            : throw OptionCheck.Refuse("--measured", Measured, "it compares a path in the plane, and this case is a solid.");
    }

    /// <summary>The share that is done follows whichever limit is nearest.</summary>
    private static void ShowProgress(JobRun run, GrowthSettings limits, int step, double extension, double crack, double? cycles)
    {
        static double? Larger(double? first, double? second) => first is null || second > first ? second : first;
        var ofLength = Larger(extension / limits.Extension, extension / (extension + limits.FinalCrack - crack));
        run.Progress(Larger(ofLength, cycles / limits.Cycles), Invariant($"step {step}, {extension:G4} mm grown"));
    }

    private GrowJobResult InPlane(JobRun run, CaseFile file, SafeLife safeLife, MeasuredCrack? measured)
    {
        var folder = run.OpenOutput();
        using var growth = new GrowthRun(file, folder);
        var result = growth.Grow(run.RunOptions, step =>
        {
            ShowProgress(run, file.Case.Growth, step.Index, step.Extension, step.Crack, step.Cycles);
            OnStep?.Invoke(step.Index, new ResultField(growth.LastField!));
            if (step.Index == 0 && run.WarmsUpReport)
            {
                GrowthReport.WarmUp(file, run.Catalogue, step, growth.LastField!);
            }
        });
        run.Warn(result.Warnings);
        var path = GrownPath.Of(result, file.Case);
        var lives = safeLife.Of(path);
        result = result with { Tolerance = safeLife.Tolerance(result.Tolerance, lives, path), Warnings = run.Warnings };
        var comparison = measured?.CompareWith(result, Analysis.Describe(file.Case).Region);
        run.Warn(comparison?.Warnings ?? []);

        void WriteJson(Utf8JsonWriter json)
        {
            json.Header();
            json.Growth(result);
            json.Reliability(lives);
            comparison?.WriteTo(json);
        }

        folder?.Write(new GrowthReport(file, run.Catalogue, result, growth.LastField!) { Comparison = comparison, Lives = lives }.Page());
        folder?.WriteTolerance(file.Case.Cycle, result.Tolerance);
        growth.Finish(WriteJson);
        var field = ResultField.ForStress(growth.LastField!, run);
        return new GrowJobResult(run, WriteJson, result, field) { Lives = lives, Comparison = comparison };
    }

    private GrowJobResult InSolid(JobRun run, CaseFile file, SafeLife safeLife)
    {
        var folder = run.OpenOutput();
        ResultField? last = null;
        var result = SolidGrowthFiles.Grow(file, folder, run.RunOptions, (step, field) =>
        {
            ShowProgress(run, file.Case.Growth, step.Index, step.Extension, step.Crack, step.Cycles);
            last = new ResultField(field);
            OnStep?.Invoke(step.Index, last);
        });
        run.Warn(result.Warnings);
        var path = GrownPath.Of(result);
        var lives = safeLife.Of(path);
        result = result with { Tolerance = safeLife.Tolerance(result.Tolerance, lives, path), Warnings = run.Warnings };

        void WriteJson(Utf8JsonWriter json)
        {
            json.Header();
            json.Growth(result);
            json.Reliability(lives);
        }

        folder?.Write(new SolidGrowthReport(file, run.Catalogue, result) { Lives = lives }.Page());
        folder?.WriteTolerance(file.Case.Cycle, result.Tolerance);
        folder?.WriteText("summary.json", Json.Text(WriteJson));
        return new GrowJobResult(run, WriteJson, result, last!) { Lives = lives };
    }

    private MeasuredCrack? ReadMeasured(JobRun run) => (Measured, OptionCheck.UnitOf("--length-unit", LengthUnit, Dimension.Length)) switch
    {
        ({ } path, var unit) => MeasuredCrackReader.Read(path, unit, run.Warn),
        (null, null) => null,
        _ => throw OptionCheck.Refuse("--length-unit", LengthUnit, "it is the unit of a --measured file, and there is none."),
    };
}
