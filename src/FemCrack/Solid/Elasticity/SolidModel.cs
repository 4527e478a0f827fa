using FemCrack.Elasticity;
using FemCrack.Fatigue;
using FemCrack.Geometry;
using FemCrack.Meshing;
using FemCrack.Plane.Elasticity;
using FemCrack.Solid.Geometry;
using FemCrack.Solid.Meshing;
using FemCrack.Sparse;

namespace FemCrack.Solid.Elasticity;

/// <summary>A solid's mesh with its loads, ready to solve.</summary>
/// <param name="Loads">Those of each pattern.</param>
/// <param name="Supported">The unknowns that the supports hold.</param>
/// <param name="Held">Those, and the ones that only stop the rigid motion of a part under balanced loads.</param>
internal sealed record SolidSystem(SolidLoads[] Loads, bool[] Supported, bool[] Held, IReadOnlyList<RigidBodyModes> Pieces)
{
    public SolidMesh Mesh => Loads[0].Mesh;

    /// <summary>Doubts about the loads that only the mesh can tell.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>With forces that leave nothing over on any piece.</summary>
    public SolidSystem Balanced() => this with { Loads = Array.ConvertAll(Loads, Balance) };

    private SolidLoads Balance(SolidLoads loads)
    {
        var forces = (Vec3[])loads.Forces.Clone();
        foreach (var piece in Pieces)
        {
            piece.Balance(forces);
        }

        return loads with { Forces = forces };
    }
}

/// <summary>A checked solid with its cracks, which can be meshed and solved.</summary>
internal sealed class SolidModel
{
    // About how many cells each element of a front brings with it, on the normal mesh.
    private const double CellsPerFrontEdge = 350;

    private readonly MeshSettings settings;
    private double[][] reaches;

    public SolidModel(Part part, Material material, MeshSettings settings, LoadCycle cycle)
    {
        this.settings = settings.Generator is null
            ? settings
            : throw new InputException("mesh.generator is \"gmsh\", which meshes only the plane; remove it for a solid.", "mesh.generator");
        PlaneOnlyKeys.Refuse(part, material);
        Part = part;
        Material = material with { Plane = PlaneState.Strain };
        List<string> warnings = [.. Material.Check()];
        if (material.Plane != PlaneState.Strain)
        {
            warnings.Add("material.plane does not change the K of a solid. It sets only the plastic zone of a retardation model.");
        }

        Body = part.Imported is { } solid ? new ImportedBody(part, solid, Material) : new ExtrudedBody(part, Material);
        Cracks = Body.FirstCracks;
        reaches = Reaches();
        var sequence = new LoadSequence(cycle, part.LoadCases);
        Patterns = new LoadPatterns(sequence.States, sequence.HasSteady, Body.Pins);
        Block = new LoadBlock(sequence, Patterns);
        Warnings = [.. warnings, .. Body.Warnings, .. sequence.Warnings];
    }

    public Part Part { get; }

    public Material Material { get; }

    public SolidCracks Cracks { get; private set; }

    public ISolidBody Body { get; }

    public ISolidShape Shape => Body.Shape;

    /// <summary>Set by a growth in an imported part, which disposes of it.</summary>
    public FarRegion? Far { get; set; }

    public LoadPatterns Patterns { get; }

    /// <summary>The load in time.</summary>
    public LoadBlock Block { get; }

    /// <summary>Doubts about the input.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>A bound on the error of K that the mesh leaves, as a share.</summary>
    public double ErrorOfK => SolidDensity.Of(settings).ErrorOfK;

    /// <summary>The same part and loads, with its cracks as they have grown.</summary>
    public SolidModel With(SolidCracks cracks)
    {
        var grown = (SolidModel)MemberwiseClone();
        grown.Cracks = cracks;
        grown.reaches = grown.Reaches();
        return grown;
    }

    /// <summary>From a point to the nearest thing that a front must keep clear of, such as a load on a line.</summary>
    public double Clearance(Vec3 point) => Body.Clearance(point);

    /// <param name="refinement">Divides the element sizes; for convergence studies.</param>
    /// <param name="forStress">Whether every arc needs the elements for its peak stress.</param>
    public SolidSystem Discretise(RunOptions options, double refinement = 1, bool forStress = false) =>
        TryDiscretise(options, refinement, forStress, out var imbalance) ?? throw ElasticModel.Unbalanced(imbalance);

    /// <summary>Null, with the reason, if the cracks leave a piece whose loads nothing carries.</summary>
    public SolidSystem? TryDiscretise(RunOptions options, double refinement, bool forStress, out string? imbalance)
    {
        var density = SolidDensity.Of(settings, refinement);
        density = Body.HasFields ? density with { MostStretch = 1 } : density;
        var mesh = Mesh(density, refinement, forStress, options);
        var held = new bool[3 * mesh.Nodes.Length];
        var onFaces = new SolidFaceLoads(Part, Cracks.Numbered, mesh);
        List<string> warnings = [];
        SolidLoads WithFaces(LoadPattern pattern, SolidLoads rest) => pattern is CasePattern own ? onFaces.Add(own, rest) : rest;
        SolidLoads[] loads = [.. Patterns.All.Zip(Body.LoadsOn(mesh, Patterns.All, held, warnings), WithFaces)];
        var supported = (bool[])held.Clone();
        var pieces = RigidBodyModes.Restrain(mesh, held);
        var faults = loads.SelectMany((each, pattern) => pieces.Select(piece => piece.Imbalance(each.Forces, InCase(pattern))));
        imbalance = faults.FirstOrDefault(fault => fault is not null);
        if (Equilibrium.Warning(pieces.Max(piece => loads.Max(each => piece.Leftover(each.Forces))), Slenderness(mesh)) is { } leftover)
        {
            warnings.Add(leftover);
        }

        return imbalance is null
            ? new SolidSystem(loads, supported, held, pieces) { Warnings = [.. onFaces.Warnings(), .. warnings] }
            : null;
    }

    /// <summary>The field under each pattern, and the relative error that rounding may leave.</summary>
    public (SolidField[] Fields, double Rounding) Solve(SolidSystem system, RunOptions options)
    {
        system = system.Balanced();
        var (fields, rounding) = SymmetricSolver.For(system)?.Solve(Material, options) ?? SolveWhole(system, options);
        foreach (var piece in system.Pieces)
        {
            Array.ForEach(fields, field => piece.RemoveFrom(field.Displacements));
        }

        return (fields, rounding);
    }

    private (SolidField[] Fields, double Rounding) SolveWhole(SolidSystem system, RunOptions options)
    {
        using var solver = new SolidSolver(system.Mesh, system.Held, Material, options, Part.Imported is not null, Far);
        return (Array.ConvertAll(system.Loads, solver.Solve), solver.Rounding);
    }

    /// <summary>The part's size over its mean thickness, which is twice its volume over its surface.</summary>
    private double Slenderness(SolidMesh mesh)
    {
        var volume = 0.0;
        for (var cell = 0; cell < mesh.CellCount; cell++)
        {
            volume += CellValidity.StraightVolume(mesh.Nodes, mesh.Cell(cell));
        }

        var surface = mesh.Faces.Sum(face => CrackFaces.Normal(mesh, face).Length) / 2;
        return Shape.Size * surface / (2 * volume);
    }

    private double[][] Reaches() => [.. Cracks.Fronts.Select(front => FrontReach.Of(front, Cracks.Fronts, Cracks.All, Shape, Clearance))];

    private string InCase(int pattern) =>
        !Block.Sequence.IsPlain && Patterns.All[pattern] is CasePattern { Case: var name } ? $" in the load case \"{name}\"" : "";

    private SolidMesh Mesh(SolidDensity density, double refinement, bool forStress, RunOptions options)
    {
        var largest = (Require.Positive(settings.Size, "mesh.size") ?? double.PositiveInfinity) / refinement;
        var uncracked = Body.Uncracked(Cracks, density, largest, forStress);
        List<FrontSizes> fronts = [.. Cracks.Fronts.Zip(reaches, (front, reach) => new FrontSizes(front, reach, density))];
        var cells = uncracked.LeastCells + CellsPerFrontEdge * density.Factor * density.Factor * fronts.Sum(front => front.Edges.Count);

        // A mesh for stress has its layers and its sizes on the arcs, which a cut along a mirror would disturb.
        var mesher = new SolidMesher(uncracked, Cracks.All, fronts, density, mayMirror: !forStress);
        var unknowns = MemoryNeed.UnknownsPerCell * cells;
        var factorised = unknowns / (1 << mesher.Mirrors.Length);
        MemoryNeed.Require(unknowns, MemoryNeed.Estimate(factorised), Part.Imported is not null);
        var factorBytes = (long)MemoryNeed.Usual(factorised);
        using var pages = options.Threads > 1 && Spares.IsHeld && Far is null ? new PagesAhead(factorBytes) : null;
        return mesher.Generate(options.Cancellation) with { Materials = Body.Materials };
    }
}
