using FemCrack.Geometry;
using FemCrack.Growth;
using FemCrack.IO.Cases;
using FemCrack.IO.Output;
using FemCrack.IO.Vtk;
using FemCrack.Plane.Elasticity;

namespace FemCrack.IO.Results;

/// <summary>Writes the files of one growth as its steps arrive, so that whatever is finished can be opened at any moment.</summary>
internal sealed class GrowthFiles(CaseFile file, OutputFolder folder) : IDisposable
{
    private const int HistoryMilliseconds = 1000;

    private readonly List<GrowthStep> steps = [];
    private readonly List<string> stepFiles = [];
    private readonly Hdf5Results hdf5 = new(file.Case.Material, file.ResolvedToml);
    private readonly StepSpool spool = new(folder);
    private long nextHistory;

    public void Add(GrowthStep step, DisplacementField field)
    {
        if (steps.Count == 0)
        {
            folder.WriteText("resolved.toml", file.ResolvedToml);
            folder.Write("view.py", typeof(GrowthFiles).Assembly.GetManifestResourceStream("view.py")!.CopyTo);
        }

        spool.KeepLatest();
        WriteField(step, field);
        steps.Add(step);
        stepFiles.Add(NameOf(step.Index));
        folder.Write("fields.pvd", stream => PvdWriter.Write(stream, stepFiles));
        // These two are wanted during a long run, and after a killed one, but cost too much to rewrite at every quick step.
        if (Environment.TickCount64 >= nextHistory)
        {
            WriteHistory(steps, step.Cracks);
            nextHistory = Environment.TickCount64 + HistoryMilliseconds;
        }
    }

    /// <param name="result">Null for a run that was cut short.</param>
    /// <param name="forStress">The last step on a mesh for stress, which then replaces that for K.</param>
    public void Finish(GrowthResult? result, DisplacementField? forStress)
    {
        if (steps.Count == 0)
        {
            return;
        }

        if (forStress?.Stresses is not null)
        {
            WriteField(steps[^1], forStress);
        }

        var (history, cracks) = (result?.Steps ?? steps, result?.Cracks ?? steps[^1].Cracks);
        WriteHistory(history, cracks);
        spool.Finish((stream, source) => hdf5.Write(stream, source, history, cracks, result?.Stop));
    }

    public void Dispose() => spool.Dispose();

    /// <summary>What each step's field says of its place in the growth.</summary>
    public static (string, double)[] Constants(double extension, double? cycles) =>
        cycles is { } count && double.IsFinite(count) ? [("extension", extension), ("cycles", count)] : [("extension", extension)];

    public static string NameOf(int step) => Invariant($"step-{step:D4}.vtu");

    private void WriteField(GrowthStep step, DisplacementField field)
    {
        var stresses = StressArrays.Of(field);
        var leader = step.Tips[step.Leader].Tip;
        (string, double)[] constants = [.. Constants(step.Extension, step.Cycles), ("KI", leader.KI), ("KII", leader.KII)];
        folder.Write(NameOf(step.Index), stream => VtuWriter.Write(stream, field, stresses, constants));
        spool.Latest = stream => hdf5.Add(stream, step, field, stresses);
    }

    private void WriteHistory(IReadOnlyList<GrowthStep> history, IReadOnlyList<Crack> cracks)
    {
        folder.WriteText("history.csv", text => HistoryColumn.WriteCsv(text, history));
        folder.Write("path.vtp", stream => PathWriter.Write(stream, history, cracks));
    }
}
