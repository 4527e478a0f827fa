using FemCrack.Elasticity;
using FemCrack.Geometry;
using FemCrack.Plane.Elasticity;
using FemCrack.Plane.Meshing;

namespace FemCrack.Plane.Fracture;

/// <summary>
/// Solves on a mesh that is fine wherever K needs it. No rule on shape alone can tell which ligaments and corners carry the load, so a
/// solution says where it was poor. That shapes the next meshes, and only a solution that was poor enough is done again.
/// </summary>
internal sealed class AdaptiveSolver(ElasticModel model, RunOptions options, double refinement = 1)
{
    private const int MostSolves = 5;

    /// <summary>An estimate holds until a tip has moved by this share of the distance to its nearest feature.</summary>
    private const double ShareOfReach = 0.2;

    private readonly Density density = Density.Of(model.Settings, model.Part.Region, refinement);
    private readonly PinMemory pins = new();

    // The bearing of a shared pin is no load by itself; it only moves that of the cases.
    private readonly int[] judgedPatterns =
        [.. Enumerable.Range(0, model.Block.Basis.Count)
            .Where(i => model.ContactStates is not null || model.Patterns.All[i] is CasePattern)];

    private IReadOnlyList<SizeSource> hints = [];
    private string? imbalance;
    private MeshAhead? ahead;

    // The last mesh whose error was estimated, and what was found. That serves the meshes after it, as long as IsJudged.
    private Mesh? judged;
    private double[][] shortfalls = [];
    private double[] leniencies = [];
    private double error;

    /// <summary>Whether only the load as a whole needs a close K, and not each case by itself.</summary>
    public bool IsForLife { get; init; }

    private PatternWeights? Weights => IsForLife && judgedPatterns.Length > 1 ? field ??= new(model.Block, judgedPatterns) : null;

    /// <summary>Loads that nothing carries are refused.</summary>
    /// <param name="forecast">Of the cracks that will be solved next.</param>
    public Solution Solve(CrackLayout cracks, CrackLayout? forecast = null) =>
        TrySolve(cracks, forecast) ?? throw ElasticModel.Unbalanced(imbalance);

    /// <summary>Null if the cracks leave a piece whose loads nothing carries.</summary>
    public Solution? TrySolve(CrackLayout cracks, CrackLayout? forecast = null)
    {
        for (var solves = 1; ; solves++)
        {
            var origin = new FieldOrigin(model, cracks, density, hints);
            var ready = solves == 1 ? ahead?.For(cracks) : null;

            // Its hints lack this step's estimate, which so acts a step later. Gmsh is another process, and is not started on a guess.
            ahead = forecast is null || model.Settings.Generator is not null ? null : new(model, forecast, density, hints, options);
            var discretisation = ready?.Loaded ?? model.Discretise(cracks, density, hints, options);
            imbalance = discretisation.Imbalance;
            if (imbalance is not null)
            {
                return null;
            }

            using var solver = new ElasticSolver(discretisation.Loads[0], model.Material, options, ready?.Order);
            Dictionary<string, DisplacementField> cases = [];
            var (fields, loads) = model.Solve(discretisation, solver, cases, options.Cancellation, pins);
            var mesh = loads[0].Mesh;
            TopicWarning? unsettled = null;
            if (solves > 1 || !IsJudged(mesh))
            {
                var adaptation = Judge(mesh, fields, solver);
                var isDone = adaptation.IsGood || solves == MostSolves;
                hints = adaptation.Hints(isDone ? [] : hints, 100 * model.Part.Region.Tolerance);
                unsettled = adaptation.Warning;
                if (!isDone)
                {
                    continue;
                }
            }

            TopicWarning?[] warnings =
            [
                FieldWarnings.Rounding(solver.Rounding),
                FieldWarnings.Leftover(discretisation.FreePieces, model.Part.Region),
                unsettled,
                .. LoadWarnings.OfCracks(model.Part, cracks),
            ];
            return new Solution(fields, loads)
            {
                Cases = cases,
                Origin = origin,
                Warnings = [.. warnings.OfType<TopicWarning>()],
                Error = error + solver.Rounding,
                Shortfalls = shortfalls,
                Leniencies = leniencies,
            };
        }
    }

    /// <summary>Estimates the error of K on this mesh, and keeps the estimate.</summary>
    private MeshAdaptation Judge(Mesh mesh, DisplacementField[] fields, ElasticSolver solver)
    {
        // A shared pin's bearings must still cancel once K is corrected, so its patterns all take one share: the peak load's.
        var whole = judgedPatterns.Length < fields.Length ? DisplacementField.Sum(fields, model.Block.PeakWeights()) : null;
        var estimate = new CellErrors(Array.ConvertAll(judgedPatterns, i => fields[i]), Weights, solver, whole);
        var adaptation = new MeshAdaptation(mesh, estimate.Errors, density);
        var shares = Array.ConvertAll(estimate.Shortfalls, tips => Array.ConvertAll(tips, adaptation.Shortfall));
        judged = mesh;
        shortfalls = ForEveryPattern(shares, shares[0]);
        leniencies = ForEveryPattern(estimate.Leniencies, 1);
        error = adaptation.Error;
        return adaptation;
    }

    private T[] ForEveryPattern<T>(T[] ofJudged, T otherwise) =>
        [.. Enumerable.Range(0, model.Block.Basis.Count)
            .Select(i => Array.IndexOf(judgedPatterns, i) is >= 0 and var at ? ofJudged[at] : otherwise)];

    private bool IsJudged(Mesh mesh)
    {
        bool HasMovedOn(MeshTip tip, int index) =>
            !(mesh.Nodes[tip.Node].DistanceTo(judged!.Nodes[judged.Tips[index].Node]) < ShareOfReach * tip.Reach);
        return judged?.Tips.Count == mesh.Tips.Count && !mesh.Tips.Where(HasMovedOn).Any();
    }
}
