using FemCrack.Elasticity;
using FemCrack.Geometry;
using FemCrack.Plane.Meshing;

namespace FemCrack.Plane.Elasticity;

/// <summary>Solves a part on a mesh that is refined until the stress at its hot spots has settled.</summary>
internal static class StressAnalysis
{
    /// <summary>The first mesh is this many times as fine as that for K, as stress converges more slowly.</summary>
    private const double Refinement = 1.5;

    private const int MostSolves = 4;

    // How far a cell's stress may stray from the means at its corners, as a share of the highest hot spot's: beside one, and elsewhere.
    private const double AllowedAtASpot = 3e-3;
    private const double AllowedElsewhere = 2e-2;

    /// <summary>A cell is beside a hot spot within this many of its own sizes.</summary>
    private const double Beside = 3;

    /// <summary>One round shrinks a cell to no less than this share of its size, as the estimate on a coarse one is rough.</summary>
    private const double MostShrinking = 0.25;

    /// <summary>When the rounds run out, a last change of this share of the highest stress is worth telling.</summary>
    private const double Unsettled = 0.01;

    public static StressResult Run(ElasticModel model, RunOptions options)
    {
        var density = Density.Of(model.Settings, model.Part.Region, Refinement);
        List<SizeSource> hints = [];
        List<HotSpot> before = [];
        for (var solves = 1; ; solves++)
        {
            var mesh = model.Discretise(model.Cracks, density, hints, options);
            using var solver = mesh.Imbalance is null
                ? new ElasticSolver(mesh.Loads[0], model.Material, options)
                : throw ElasticModel.Unbalanced(mesh.Imbalance);
            var (fields, loads) = model.Solve(mesh, solver, [], options.Cancellation);
            var finder = new HotSpotFinder(model, model.Cracks, fields, loads);
            List<HotSpot> spots = [.. finder.Find().Take(HotSpotRules.MostSpots)];
            var bounded = spots.FindAll(spot => !spot.IsSingular && (!spot.IsShoulder || spot == spots[0]));
            var isSettled = !Refine(fields, finder, bounded, density, hints);
            if (isSettled || solves == MostSolves)
            {
                var unsettled = isSettled ? [] : StillChanging(before, bounded, model.Part.Region.Size).Take(1);
                var weights = spots.FirstOrDefault()?.Weights ?? model.Block.PeakWeights();
                var field = DisplacementField.Sum(fields, weights);
                var origin = new FieldOrigin(model, model.Cracks, density, hints) { Weights = weights };
                return new StressResult(StressSolve.Recovered(field, NodalLoads.Sum(loads, weights)) with { Origin = origin }, field.Dofs)
                {
                    HotSpots = spots,
                    Singularities = Singularities.Of(model, model.Cracks),
                    Reactions = Reactions.Of(model, field, NodalLoads.Sum(loads, weights)),
                    Warnings = [.. model.Warnings, .. Warnings(model, spots, solver.Rounding), .. unsettled],
                };
            }

            before = bounded;
        }
    }

    /// <summary>Adds smaller sizes where the stress is not yet good enough, and says whether there was such a place.</summary>
    private static bool Refine(
        DisplacementField[] fields, HotSpotFinder finder, List<HotSpot> spots, Density density, List<SizeSource> hints)
    {
        if (spots.Count == 0)
        {
            return false;
        }

        var mesh = fields[0].Mesh;
        Vec2 Centre(int cell) => (mesh.Nodes[mesh.Cell(cell)[0]] + mesh.Nodes[mesh.Cell(cell)[1]] + mesh.Nodes[mesh.Cell(cell)[2]]) / 3;
        using var estimator =
            new StressErrorEstimator(fields[0], cell => mesh.Tips.All(tip => Centre(cell).DistanceTo(mesh.Nodes[tip.Node]) > tip.Radius));
        var stressErrors = spots.Select(spot => spot.Weights).Distinct()
            .Select(weights => estimator.Of(DisplacementField.Sum(fields, weights).Displacements)).ToList();
        var scale = spots.Max(spot => Math.Max(spot.Stress, spot.Range)) / (density.Factor * density.Factor / (Refinement * Refinement));
        List<SizeSource> targets = [];
        for (var cell = 0; cell < mesh.CellCount; cell++)
        {
            var (centre, side) = (Centre(cell), MeshStatistics.Side(mesh, cell));
            var allowed =
                scale * (spots.Exists(spot => spot.Position.DistanceTo(centre) < Beside * side) ? AllowedAtASpot : AllowedElsewhere);
            var error = Math.Sqrt(stressErrors.Max(squares => squares[cell]));

            // The error of the stress goes as the square of the size. Aiming a fifth lower saves a round.
            if (error > allowed && !finder.IsSwamped(centre))
            {
                targets.Add(
                    new SizeSource(centre, side, side * Math.Max(MostShrinking, 0.8 * Math.Sqrt(allowed / error)), density.FeatureSlope));
            }
        }

        return SizeSource.AddUnmet(targets, hints);
    }

    private static IEnumerable<string> StillChanging(List<HotSpot> before, List<HotSpot> spots, double size) =>
        from spot in spots
        let earlier = before.MinBy(other => other.Position.DistanceTo(spot.Position))!
        let change = Math.Abs(spot.Stress - earlier.Stress)
        where change > Unsettled * spots.Max(other => Math.Max(other.Stress, other.Range))
        select Invariant($"The stress at {spot.Position.Rounded(size)} still changed by {change:G3} MPa in the last of {MostSolves} ")
            + "rounds of refinement. Check it with mesh.quality = \"fine\" or a lower mesh.size.";

    private static IEnumerable<string> Warnings(ElasticModel model, List<HotSpot> spots, double rounding)
    {
        var size = model.Part.Region.Size;
        foreach (var spot in spots.Where(spot => spot.IsSingular))
        {
            yield return $"The hot spot at {spot.Position.Rounded(size)} is a sharp corner. Its stress is singular, so the value "
                + "depends on the mesh. Give the corner its real fillet, or put a crack there and use K.";
        }

        foreach (var spot in spots.Where(spot => spot.IsHoop))
        {
            yield return $"The hot spot at {spot.Position.Rounded(size)} is one of hoop stress. It opens a crack along the axis, "
                + "which needs a model of the cross-section.";
        }

        foreach (var point in model.LoadPoints.Distinct())
        {
            yield return $"The stress at the point load or support {point.Rounded(size)} is singular, and is not counted as a hot spot.";
        }

        if (spots.Find(spot => !spot.IsSingular && spot.Stress > model.Material.Yield) is { } yielding)
        {
            yield return Invariant(
                $"The elastic stress at {yielding.Position.Rounded(size)} is {yielding.Stress:G4} MPa, above the yield strength.");
        }

        string?[] others =
        [
            HotSpotRules.ShoulderWarning(spots.Select(spot => spot.IsShoulder)), RoundingWarning.Of(rounding, "its stress"),
            LoadWarnings.OfStress(model.Part),
        ];
        foreach (var warning in others.OfType<string>())
        {
            yield return warning;
        }
    }
}
