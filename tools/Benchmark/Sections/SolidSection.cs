using System.Text.Json.Nodes;
using FemCrack.Benchmark.Solvers;
using FemCrack.IO.Cases;
using FemCrack.Solid.Elasticity;
using FemCrack.Solid.Fracture;
using FemCrack.Sparse;

namespace FemCrack.Benchmark.Sections;

internal sealed class SolidSection : ISection
{
    private const double MostBytes = 2e9;

    public string Name => "solid";

    public string Summary => "K along a front in a solid by the installed tool, beside Gmsh + GetFEM on a quarter or a half of it";

    public void Run(Bench bench, Report report)
    {
        List<string[]> rows = [];
        foreach (var name in (string[])["surface-half", "corner-hole"])
        {
            var ours = bench.Measure([bench.Tool, "sif", Bench.Shared($"cases/solid/sif-{name}.toml"), "--no-files", "--json"], runs: 5);
            var peer = bench.Measure([Bench.Python, Bench.Shared("peer/solid.py"), name], runs: 5);
            report.Faster($"`sif` on `{name}`", ours.Seconds, "Gmsh + GetFEM", peer.Seconds, atLeast: 2);
            report.Smaller($"`sif` on `{name}`, peak memory", ours.PeakBytes, "The limit", MostBytes);
            rows.Add([$"`{name}`", Count(ours, "dofs"), Count(peer, "unknowns"), .. Stages(bench, name), Report.Time(ours.Seconds)]);
        }

        report.Table(
            "The solids, with each stage timed alone in a warm process",
            ["Case", "Unknowns", "Peer's unknowns", "Mesh and loads", "Order", "Assemble and factorise", "Solve", "K", "Whole process"],
            rows);
    }

    private static IEnumerable<string> Stages(Bench bench, string name)
    {
        using var spares = Spares.Hold();
        var options = new RunOptions();
        var model = Solids.Model(CaseFile.Load(Bench.Shared($"cases/solid/sif-{name}.toml")).Case);
        var loaded = model.Discretise(options);

        // Both cases are symmetric, and their loads are even about every mirror.
        var solved =
            OwnSolver.Run(bench, new LoadedSolid(model, SymmetricSolver.For(loaded)!.ParityPart(parity: 0)!), options.Threads, runs: 3);
        var (fields, rounding) = model.Solve(loaded, options);
        double[] seconds =
        [
            bench.Time(() => model.Discretise(options), runs: 3), solved.Order, solved.Factor, solved.Solve,
            bench.Time(() => SolidSolution.Of(model, loaded, fields, rounding, options), runs: 3),
        ];
        return seconds.Select(Report.Time);
    }

    private static string Count(Measured run, string key) => $"{(double)JsonNode.Parse(run.Output)![key]!:N0}";
}
