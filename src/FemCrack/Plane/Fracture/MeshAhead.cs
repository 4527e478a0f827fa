using FemCrack.Geometry;
using FemCrack.Plane.Elasticity;
using FemCrack.Plane.Meshing;
using FemCrack.Sparse;

namespace FemCrack.Plane.Fracture;

/// <summary>A mesh with its loads, and the order in which its nodes are eliminated.</summary>
internal sealed record ReadyMesh(Discretisation Loaded, FrontTree Order);

/// <summary>
/// The next step's mesh, made by a spare core for a forecast of its cracks while this step is solved. Without a spare core it is made
/// only once the forecast has proved right, so the numbers are the same at any thread count.
/// </summary>
/// <remarks>One that is not wanted is left to finish. That takes less than the step that is solved meanwhile.</remarks>
internal sealed class MeshAhead
{
    private readonly ElasticModel model;
    private readonly CrackLayout forecast;
    private readonly Lazy<ReadyMesh?> made;

    public MeshAhead(ElasticModel model, CrackLayout forecast, Density density, IReadOnlyList<SizeSource> hints, RunOptions options)
    {
        this.model = model;
        this.forecast = forecast;
        made = new Lazy<ReadyMesh?>(() => TryMake(density, hints, options with { Threads = 1 }));
        if (options.Threads > 1)
        {
            _ = Task.Run(() => made.Value);
        }
    }

    /// <summary>The mesh with its tips moved onto those of the cracks; null if the forecast was too far off.</summary>
    public ReadyMesh? For(CrackLayout cracks)
    {
        if (!TipShift.CanShift(forecast, cracks, model.Part.Region, model.Marks) || made.Value is not var (loaded, order) ||
            TipShift.Apply(loaded.Mesh, forecast, cracks) is not { } mesh)
        {
            return null;
        }

        return new ReadyMesh(
            loaded.ActsOnBoundaryAlone
                ? loaded with { Loads = Array.ConvertAll(loaded.Loads, pattern => pattern with { Mesh = mesh }) }
                : model.Load(mesh, cracks),
            order);
    }

    private ReadyMesh? TryMake(Density density, IReadOnlyList<SizeSource> hints, RunOptions options)
    {
        try
        {
            var mesh = model.Mesh(forecast, density, hints, options.Cancellation);
            return new ReadyMesh(model.Load(mesh, forecast), ElasticSolver.Order(mesh, options));
        }
        catch (AnalysisException)
        {
            // A forecast that cannot be meshed says nothing of the true cracks, which are then meshed by themselves.
            return null;
        }
    }
}
