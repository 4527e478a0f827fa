using FemCrack.IO.Cases;
using FemCrack.IO.Output;
using FemCrack.IO.Vtk;
using FemCrack.Solid.Elasticity;
using FemCrack.Solid.Growth;
using FemCrack.Solid.Meshing;

namespace FemCrack.IO.Results;

/// <summary>Grows a solid, and writes each step's files as it arrives, so that whatever is finished can be opened at any moment.</summary>
internal sealed class SolidGrowthFiles(CaseFile file, OutputFolder folder) : IDisposable
{
    private readonly List<SolidStep> steps = [];
    private readonly List<string> stepFiles = [];
    private readonly SolidHdf5Results hdf5 = new(file.Case.Material, file.ResolvedToml);
    private readonly StepSpool spool = new(folder);

    /// <summary>The result's warnings include those of the case file.</summary>
    /// <param name="folder">Null to write nothing.</param>
    public static SolidGrowthResult Grow(
        CaseFile file, OutputFolder? folder, RunOptions options, Action<SolidStep, SolidField>? onStep = null)
    {
        using var files = folder is null ? null : new SolidGrowthFiles(file, folder);
        SolidGrowthResult result;
        SolidField? last = null;
        List<string> ofStress = [];
        try
        {
            result = Solids.Grow(file.Case, (step, field) =>
            {
                files?.Add(step, field);
                onStep?.Invoke(step, field);
                last = field;
            }, options);
            if (files is not null && SolidStressSolve.Refine(last!, options, ofStress.Add) is { } refined)
            {
                files.WriteField(result.Steps[^1], refined);
            }
        }
        catch (Exception error) when (error is OperationCanceledException or AnalysisException or InputException)
        {
            files?.SaveWhatIsFinished();
            throw;
        }

        files?.Finish(result.Stop);
        return result with { Warnings = [.. file.Warnings, .. result.Warnings, .. ofStress] };
    }

    public void Dispose() => spool.Dispose();

    private void Add(SolidStep step, SolidField field)
    {
        if (steps.Count == 0)
        {
            folder.WriteText("resolved.toml", file.ResolvedToml);
            folder.Write("view.py", typeof(GrowthFiles).Assembly.GetManifestResourceStream("view-solid.py")!.CopyTo);
        }

        spool.KeepLatest();
        WriteField(step, field);
        folder.WriteText(Invariant($"crack-{step.Index:D4}.stl"), text => StlWriter.Write(text, CrackFaces.Triangles(field.Mesh)));
        steps.Add(step);
        stepFiles.Add(GrowthFiles.NameOf(step.Index));
        folder.Write("fields.pvd", stream => PvdWriter.Write(stream, stepFiles));
        folder.Write("fronts.vtp", stream => FrontWriter.Write(stream, steps));
        folder.WriteText("history.csv", text => HistoryColumn.WriteCsv(text, SolidHistory.Of(steps)));
    }

    private void WriteField(SolidStep step, SolidField field)
    {
        var stresses = SolidVtuWriter.Stresses(field);
        var constants = GrowthFiles.Constants(step.Extension, step.Cycles);
        folder.Write(GrowthFiles.NameOf(step.Index), stream => SolidVtuWriter.Write(stream, field, stresses, constants));
        spool.Latest = stream => hdf5.Add(stream, step, field, stresses);
    }

    private void Finish(StopReason? stop) => spool.Finish((stream, source) => hdf5.Write(stream, source, steps, stop));

    private void SaveWhatIsFinished()
    {
        try
        {
            Finish(null);
        }
        catch (AnalysisException)
        {
            // The disk may be what stopped the run, and the first cause is the one to report.
        }
    }
}
