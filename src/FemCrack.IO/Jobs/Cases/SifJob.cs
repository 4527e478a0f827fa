using System.Text.Json;
using FemCrack.IO.Cases;
using FemCrack.IO.Output;
using FemCrack.IO.Reports;
using FemCrack.IO.Results;
using FemCrack.IO.Vtk;
using FemCrack.Plane.Elasticity;

namespace FemCrack.IO.Jobs;

/// <summary><c>femcrack sif</c>: K at every tip of a plane part, or along every front of a solid.</summary>
public sealed class SifJob : Job<SifJobResult>
{
    private readonly Case? built;

    /// <summary>For the case file at this path.</summary>
    public SifJob(string path)
        : base("sif", [path])
    {
    }

    /// <summary>For a case that was built in C#.</summary>
    public SifJob(Case input)
        : base("sif", []) => built = input;

    /// <summary>Whether to refine the mesh, extrapolate, and give each K with an error estimate.</summary>
    public bool Converge { get; init; }

    private protected override OptionList Options => [("--converge", Converge)];

    private protected override SifJobResult Execute(JobRun run)
    {
        var file = run.OwnCase(built, withGrowth: false);
        if (run.WarmsUpReport)
        {
            SifReport.WarmUp();
        }

        return Solids.IsSolid(file.Case) ? InSolid(run, file) : InPlane(run, file);
    }

    private SifJobResult InPlane(JobRun run, CaseFile file)
    {
        var result = Converge ? Analysis.Converge(file.Case, run.RunOptions) : Analysis.Sif(file.Case, run.RunOptions);
        run.Warn(result.Warnings);

        void WriteJson(Utf8JsonWriter json)
        {
            json.Header();
            json.Sif(result, run.Warnings);
        }

        var folder = run.OpenOutput();
        var field = folder is null ? result.Field : StressSolve.Refine(result.Field, run.RunOptions, run.Warn);
        folder?.Write("sif.vtu", stream => VtuWriter.Write(stream, field));
        folder?.WriteText("sif.json", Json.Text(WriteJson));
        folder?.WriteText("sif-resolved.toml", file.ResolvedToml);
        folder?.Write(new SifReport(file, run.Catalogue, run.Warnings).Page(result), givesWay: true);
        return new SifJobResult(run, WriteJson, result, ResultField.ForStress(field, run));
    }

    private SifJobResult InSolid(JobRun run, CaseFile file)
    {
        var result = Converge ? Solids.Converge(file.Case, run.RunOptions) : Solids.Sif(file.Case, run.RunOptions);
        run.Warn(result.Warnings);

        void WriteJson(Utf8JsonWriter json)
        {
            json.Header();
            json.Sif(result, run.Warnings);
        }

        var folder = run.OpenOutput();
        folder?.Write("sif.vtu", stream => SolidVtuWriter.Write(stream, result.Field));
        folder?.Write("fronts.vtp", stream => FrontWriter.Write(stream, result.Fronts));
        folder?.WriteText("sif.json", Json.Text(WriteJson));
        folder?.WriteText("sif-resolved.toml", file.ResolvedToml);
        folder?.Write(new SifReport(file, run.Catalogue, run.Warnings).Page(result), givesWay: true);
        return new SifJobResult(run, WriteJson, result);
    }
}
