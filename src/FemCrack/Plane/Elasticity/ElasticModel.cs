using FemCrack.Elasticity;
using FemCrack.Fatigue;
using FemCrack.Geometry;
using FemCrack.Meshing;
using FemCrack.Plane.Meshing;

namespace FemCrack.Plane.Elasticity;

/// <summary>A mesh ready to solve, or the reason why its loads are not carried.</summary>
/// <param name="Loads">Those of each pattern.</param>
internal sealed record Discretisation(NodalLoads[] Loads, IReadOnlyList<FreePiece> FreePieces, string? Imbalance)
{
    public Mesh Mesh => Loads[0].Mesh;

    /// <summary>Whether nothing acts inside the part or on its cracks' faces, so that the loads hold while nodes there move.</summary>
    public bool ActsOnBoundaryAlone => Array.TrueForAll(Loads, pattern => pattern.Inner is null);
}

/// <summary>A checked part, which can be meshed and solved with its own cracks or with grown ones.</summary>
internal sealed class ElasticModel
{
    private readonly Loading loading;

    public ElasticModel(Part part, Material material, MeshSettings settings, LoadCycle cycle)
    {
        Material = material;
        Settings = settings;
        PlaneCheck.Run(part, settings);
        List<string> warnings = [.. material.Check()];
        Require.Positive(part.Thickness, "specimen.thickness");
        Require.NotNegative(part.Contact?.Friction ?? 0, "contact.friction");
        RegionCheck.Run(part.Region);
        Sections = new Sections(part, material);
        Part = part = part.Zones.Count == 0 ? part : part with { Region = ZoneBorders.AddTo(part.Region, Sections.Outlines) };
        Cracks = new CrackFitter(part.Region, part.CrackKey, warnings).Fit(part.Cracks);
        warnings.AddRange(SectionCheck.Run(part, Sections, Cracks));
        loading = new Loading(part, Sections);
        RefusePointsOnCracks();

        // An oversize pin is a steady load.
        var sequence =
            new LoadSequence(cycle, part.LoadCases.Concat(RealPins.Where(pin => pin.Clearance < 0).Select(_ => LoadCase.Steady)));
        Patterns = new LoadPatterns(sequence.States, sequence.HasSteady, loading.Pins());
        ContactStates = part.Contact is null && RealPins.Count == 0 ? null : new SolvedStates(sequence);
        Block = new LoadBlock(sequence, ContactStates ?? (ILoadBasis)Patterns);
        Warnings = [.. warnings, .. LoadWarnings.Of(part), .. sequence.Warnings, .. MouthWarnings(Cracks)];
    }

    public Part Part { get; }

    public Material Material { get; }

    public MeshSettings Settings { get; }

    public CrackLayout Cracks { get; }

    public Sections Sections { get; }

    public IReadOnlyList<RealPin> RealPins => loading.RealPins;

    /// <summary>The loops of the region on which a force bears in place of a real pin.</summary>
    public IEnumerable<int> PinHoles => loading.Pins().Select(pin => pin.Hole).Distinct();

    /// <summary>The points of loads and supports, and the ends of those on edges.</summary>
    public IReadOnlyList<MeshMark> Marks => loading.Marks;

    /// <summary>Where each support acts.</summary>
    public IReadOnlyList<Patch> Supports => loading.Supports;

    /// <summary>Where forces and supports act on single points.</summary>
    public IReadOnlyList<Vec2> LoadPoints => loading.Points;

    /// <summary>The right-hand sides of the part without contact.</summary>
    public LoadPatterns Patterns { get; }

    /// <summary>With contact, the states that are solved from those; null without.</summary>
    public SolvedStates? ContactStates { get; }

    /// <summary>The load in time.</summary>
    public LoadBlock Block { get; }

    /// <summary>Doubts about the input.</summary>
    public IReadOnlyList<string> Warnings { get; }

    public static InputException Unbalanced(string? imbalance) => new($"{imbalance} Balance the loads, or add a [[support]].", "force");

    public IEnumerable<string> MouthWarnings(CrackLayout cracks) => loading.MouthWarnings(cracks);

    /// <param name="hints">Where earlier solutions asked for smaller elements.</param>
    public Mesh Mesh(CrackLayout cracks, Density density, IReadOnlyList<SizeSource> hints, CancellationToken cancellation)
    {
        var mesher = new Mesher(Part.Region, Marks, density, Settings.Generator as ITriangulator);
        hints = RealPins.Count == 0 ? hints : [.. hints, .. RealPins.Select(pin => pin.Sizes(density))];
        return mesher.Generate(cracks, hints, cancellation);
    }

    public Discretisation Discretise(CrackLayout cracks, Density density, IReadOnlyList<SizeSource> hints, RunOptions options) =>
        Load(Mesh(cracks, density, hints, options.Cancellation), cracks);

    /// <summary>Puts the loads and supports on a mesh of these cracks.</summary>
    public Discretisation Load(Mesh mesh, CrackLayout cracks)
    {
        var loads = loading.On(mesh, cracks, Patterns.All);
        List<FreePiece> freePieces = [];
        return new Discretisation(loads, freePieces, Equilibrium.Restrain(loads, InCase, 100 * Part.Region.Tolerance, freePieces));
    }

    /// <summary>The field and the loads under each pattern of <see cref="Block"/>: with contact, under each state that is solved.</summary>
    /// <param name="cases">Gets the field of each load case by itself.</param>
    public (DisplacementField[] Fields, NodalLoads[] Loads) Solve(
        Discretisation mesh, ElasticSolver solver, Dictionary<string, DisplacementField> cases, CancellationToken cancellation,
        PinMemory? pins = null)
    {
        var linear = solver.Fields(mesh.Loads, mesh.FreePieces);
        var contact = ContactStates is null ? null : new ContactSolver(this, mesh, solver, pins);
        List<(double[] Weights, DisplacementField Field, NodalLoads Loads)> states = [];
        foreach (var state in ContactStates?.States ?? [])
        {
            var (weights, name) = Describe(state);
            var (field, loads) = contact!.Solve(linear, weights, name, cancellation);
            states.Add((weights, field, loads));
        }

        for (var i = 0; i < linear.Length; i++)
        {
            if (Patterns.All[i] is CasePattern { Sign: > 0 } pattern)
            {
                double[] alone = [.. linear.Select((_, other) => other == i ? 1.0 : 0)];
                cases[pattern.Case] = contact is null ? linear[i]
                    : states.Find(state => state.Weights.SequenceEqual(alone)).Field ??
                        contact.Solve(linear, alone, $"the load case \"{pattern.Case}\"", cancellation).Field;
            }
        }

        return contact is null
            ? (linear, mesh.Loads)
            : ([.. states.Select(state => state.Field)], [.. states.Select(state => state.Loads)]);
    }

    /// <summary>One sum of the patterns of <see cref="Block"/>. With contact, only the states that have a part in it are solved.</summary>
    public (DisplacementField Field, NodalLoads Loads) SolveState(
        Discretisation mesh, ElasticSolver solver, double[] weights, CancellationToken cancellation)
    {
        var linear = solver.Fields(mesh.Loads, mesh.FreePieces);
        if (ContactStates is null || Array.TrueForAll(weights, weight => weight == 0))
        {
            weights = ContactStates is null ? weights : new double[linear.Length];
            return (DisplacementField.Sum(linear, weights), NodalLoads.Sum(mesh.Loads, weights));
        }

        var contact = new ContactSolver(this, mesh, solver);
        var solved = ContactStates.States.Where((_, i) => weights[i] != 0).Select(Describe)
            .Select(state => contact.Solve(linear, state.Weights, state.Name, cancellation)).ToArray();
        var shares = Array.FindAll(weights, weight => weight != 0);
        return (
            DisplacementField.Sum(Array.ConvertAll(solved, state => state.Field), shares),
            NodalLoads.Sum(Array.ConvertAll(solved, state => state.Loads), shares));
    }

    /// <summary>The first mesh of the part's own cracks, before any solution refines it. Loads that nothing carries are refused.</summary>
    public NodalLoads Discretise(RunOptions options) => Discretise(Cracks, Density.Of(Settings, Part.Region), [], options) switch
    {
        { Imbalance: { } imbalance } => throw Unbalanced(imbalance),
        var balanced => NodalLoads.Sum(balanced.Loads, Block.PeakWeights(Patterns)),
    };

    /// <summary>A state of the load cases as weights of <see cref="Patterns"/>, and as messages call it.</summary>
    private (double[] Weights, string Name) Describe(double[] state)
    {
        var weights = new double[Patterns.Count];
        Patterns.Weigh(state, weights);
        var factors = Block.Sequence.States.Cases.Zip(state, (loadCase, factor) => Invariant($"{loadCase} = {factor:G4}"));
        return (weights, string.Join(", ", factors));
    }

    private string InCase(int pattern) =>
        !Block.Sequence.IsPlain && Patterns.All[pattern] is CasePattern { Case: var name } ? $" in the load case \"{name}\"" : "";

    private void RefusePointsOnCracks()
    {
        foreach (var point in loading.Points)
        {
            if (Crack.IsOn(Cracks.Cracks, point, Part.Region))
            {
                throw new InputException(
                    $"A force or a support at {point} lies on a crack, which has two faces there. Move it to one side.");
            }
        }
    }
}
