using FemCrack.Fatigue;
using FemCrack.Geometry;
using FemCrack.Growth;
using FemCrack.Solid.Elasticity;
using FemCrack.Solid.Fracture;
using FemCrack.Solid.Geometry;
using FemCrack.Solid.Meshing;

namespace FemCrack.Solid.Growth;

/// <summary>The growth loop of a solid: solve, plan, move the fronts, solve again, and count the cycles between.</summary>
internal sealed class SolidGrowthLoop
{
    private const int Bisections = 50;

    /// <summary>
    /// A step whose fronts cannot be meshed, as where one ends just on an edge, is tried at these shares of its length: shorter at first,
    /// then on a finer mesh, and at last longer, to pass over the place.
    /// </summary>
    private static readonly (double Share, double Refinement)[] Attempts =
        [(1, 1), (0.85, 1), (0.7, 1), (0.5, 1), (0.3, 1), (1, 1.4), (1.3, 1), (1.7, 1), (0.5, 2)];

    private readonly GrowthProblem input;
    private readonly SolidModel model;
    private readonly Action<SolidStep, SolidField> onStep;
    private readonly RunOptions options;
    private readonly FatigueModel fatigue;
    private readonly FrontDriver driver;
    private readonly (CrackGauge Gauge, int Number)? gauge;
    private readonly double initialCrack;
    private readonly SolidLimits limits;
    private readonly SolidStepSize stepSize;
    private readonly SolidPathError error;
    private readonly PathLife path;
    private readonly SolidGrowthWarnings warnings;
    private readonly List<SolidStep> steps = [];
    private readonly SolidStrengths strengths;

    private SolidSnapshot now;
    private IReadOnlyList<CrackState> states;
    private PointPast[] pasts;
    private LifeIntegrator life;
    private double leadersGrowth;

    /// <summary>Solves the initial cracks.</summary>
    public SolidGrowthLoop(GrowthProblem input, SolidModel model, Action<SolidStep, SolidField> onStep, RunOptions options)
    {
        this.input = input;
        this.model = model;
        this.onStep = onStep;
        this.options = options;
        SolidGrowthCheck.Run(input, model);
        fatigue = input.Model(model.Block);
        driver = new FrontDriver(input, fatigue, model.ErrorOfK);
        var solution = SolidSolution.Of(model, options);
        var mesh = solution.Fields[0].Mesh;
        var lengths = model.Cracks.All.ToDictionary(crack => crack, crack => CrackState.LengthOf(crack, mesh));
        now = driver.Measure(model, solution, (front, _) => lengths[front.Crack], isUnderWay: false);
        states = [.. model.Cracks.All.Select((crack, number) => CrackState.Of(crack, number, mesh, model.Shape))];
        pasts = [.. now.Spans.SelectMany(span => span.Indices.Select(_ => new PointPast(lengths[span.Front.Crack], 0, 0, span.Crack)))];

        var leading = input.Specimen.CrackLength is null ? now.SpanOf(Fastest).Crack : 0;
        var ellipse = model.Part.Sheets.OfType<Ellipse>().FirstOrDefault(sheet => sheet.Key == states[leading].Key);
        gauge = ellipse is null ? null : (new CrackGauge(ellipse), leading);
        initialCrack = input.Specimen.CrackLength ?? lengths[model.Cracks.All[leading]];
        limits = new SolidLimits(input.Growth, input.Specimen, gauge?.Gauge, initialCrack, ellipse?.C ?? 0, states[leading].Extent);
        stepSize = new SolidStepSize(limits.Step, input.Growth.Refinement);
        double[] sizes = [.. model.Cracks.All.Select(crack => lengths[crack])];
        life = new LifeIntegrator(fatigue, Array.ConvertAll(sizes, _ => fatigue.NewPoint()), sizes, initialCrack, input.Growth.Cycles);
        error = new SolidPathError(fatigue);
        path = new PathLife(input, model.Block);
        warnings = new SolidGrowthWarnings(input, fatigue);
        strengths = new SolidStrengths(input, model, fatigue, sizes);
    }

    private SolidStep Last => steps[^1];

    private int Fastest => Enumerable.Range(0, now.Points.Length).MaxBy(i => (now.Points[i].Rate, now.Points[i].Point.K.X));

    /// <summary>The points of the crack that the gauge measures.</summary>
    private IEnumerable<int> Gauged =>
        now.Spans.Where(span => states[span.Crack].Members.Contains(gauge?.Number ?? -1)).SelectMany(span => span.Indices);

    public SolidGrowthResult Run()
    {
        Record(0, now.Points[Fastest].Point, now.Points[Fastest].Point.Drive!.PeakK, null);
        StopReason? stop = null;
        while (stop is null)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            var counting = NewFrontLife();
            RecordStrength(counting);
            stop = ReasonToStop(counting) ?? AdvanceUnlessGrazing(counting);
        }

        RecordStrength(NewFrontLife());

        // One point stands for all along the path, which misjudges retardation and overloads alike under every law.
        if (fatigue is { HasLaw: true, RateModel: var rate } && (rate.Retardation is not null || fatigue.Block.Overloads.Count > 0))
        {
            path.Calibrate(rate, life.Cycles, options.Cancellation);
        }

        warnings.Check(Last, stop.Value);
        var critical = strengths.Critical();
        warnings.Add(error.AddOvershoot(critical.Points, life.Cycles));
        var total = error.Total(stop.Value, life.Cycles);
        var isLife = fatigue.HasLaw && stop is not (StopReason.Arrest or StopReason.Closed);
        var tolerance = DamageTolerance.Of(input, critical, stop.Value, life.FatalOverload);
        string[] all =
        [
            .. model.Warnings,
            .. fatigue.HasLaw ? life.Warnings : [],
            .. warnings.Messages,
            .. isLife ? total.Warnings(life.Cycles, "Give a shorter growth.step.") : [],
            .. tolerance?.Warnings ?? [],
        ];
        return new SolidGrowthResult(stop.Value, steps, fatigue.HasLaw ? total.Of(life.Cycles) : null, all, path, model.Shape)
        {
            Units = LifeUnit.Of(model.Block.Sequence.Cycle),
            Tolerance = tolerance,
            Critical = critical,
            Overload = life.FatalOverload,
        };
    }

    private FrontLife NewFrontLife()
    {
        // Only an overload at a crack length needs the cycles to be counted on the point that gives that length.
        var measured = limits.Measure is { } measure && fatigue.Block.Overloads.Any(overload => overload.Crack is not null)
            ? Gauged.Intersect(now.Counted).OrderByDescending(i => measure(now.Points[i].Position)).Cast<int?>().FirstOrDefault()
            : null;
        return new FrontLife(fatigue, now, pasts, life)
        {
            Crack = limits.CrackLength(Last.Extension, Gauged.Select(i => now.Points[i].Position)),
            Gauge = measured is { } point ? Array.IndexOf(now.Counted, point) : null,
        };
    }

    /// <summary>A failure comes before a limit, and a limit before a standstill.</summary>
    private StopReason? ReasonToStop(FrontLife counting)
    {
        var failures = counting.From.Concat(now.Points.Select(point => point.History))
            .Select(point => fatigue.Failure(point.Load)).OfType<StopReason>().ToList();
        if (failures.Count > 0)
        {
            return failures.Contains(StopReason.Toughness) ? StopReason.Toughness : failures[0];
        }

        if (limits.Met(Last.Extension, Gauged.Select(i => now.Points[i].Position), isNearEnough: true) is { } limit)
        {
            return limit;
        }

        if (input.Growth.PastBreakthrough == false && Last.Depth > (1 - 1e-6) * input.Specimen.Thickness)
        {
            return StopReason.Breakthrough;
        }

        if (Obstacles.Reached(now, states) is var (place, reason))
        {
            var what = reason == StopReason.Crack ? "a crack in another plane" : "a load, a support or another material";
            warnings.Add($"A front has reached {what} near {place}, and is grown no further. The part may last longer.");
            return reason;
        }

        return now.Counted.Any(i => now.Points[i].Rate > 0) ? null : Standstill(counting);
    }

    private StopReason Standstill(FrontLife counting)
    {
        life = counting.Integrator;
        if (life.Wait(new FixedLoads(Array.ConvertAll(counting.From, point => point.Load))) is { } failure)
        {
            Record(Last.Extension, Last.Leader, Last.LeaderK, Last.LeaderK);
            return failure;
        }

        warnings.Add(steps.Count == 1 && now.Points.Any(point => NearArrest.MightGrow(fatigue, point.History.Load, point.Error))
            ? NearArrest.Warning
            : null);
        return now.Points.All(point => point.Point.Drive!.PeakK <= 0) ? StopReason.Closed : StopReason.Arrest;
    }

    /// <summary>The sliver between a crack and a wall that it grazes may defeat the mesher. The life so far is a lower bound.</summary>
    private StopReason? AdvanceUnlessGrazing(FrontLife counting)
    {
        var before = (steps.Count, life);
        try
        {
            return Advance(counting);
        }
        catch (AnalysisException) when (steps.Count > 1 && before == (steps.Count, life) && Obstacles.Grazed(now, states) is { } place)
        {
            warnings.Add($"A front grazes the boundary near {place}, where it cannot be meshed, and is grown no further. "
                + "The part may last longer.");
            return StopReason.Boundary;
        }
    }

    private StopReason? Advance(FrontLife counting)
    {
        // 1. Take the longest step that the points allow; near the end, two even ones rather than one and a sliver.
        var most = stepSize.Limits(now, states, pasts);
        var plan = new SolidStepPlan(now, states, pasts, counting.Shares(most[Fastest], options.Cancellation), most, fatigue);
        var toLimit = ToLimit(plan, 2 * plan.Longest);
        var due = toLimit <= plan.Longest * (1 + 1e-9) ? toLimit : Math.Min(plan.Longest, toLimit / 2);
        var planned = plan.Lengths(due).Max();
        if (Draw(plan, share => plan.Lengths(share * due), planned, out var ending) is not { } drawn)
        {
            error.AddUncounted((planned + BoundaryMeeting.GapShare * states.Max(state => state.Extent)) / now.Points[Fastest].Rate);
            return ending;
        }

        // 2. Count its cycles.
        var count = counting.Count(drawn, plan.Shares, options.Cancellation);
        var cycles = count.Integrator.Cycles - life.Cycles;
        life = count.Integrator;
        if (count.Stop is not null && cycles == 0)
        {
            return count.Stop;
        }

        // 3. Where the life ended within it, or another point ran far ahead of the leader, draw only what has grown.
        var grown = GrownAtEveryPoint(count, plan);
        var solved = count.IsWhole ? drawn : Redraw(plan, plan.Lengths(grown), planned) ?? drawn;
        Keep(new StepOutcome(now, drawn, solved, count, plan.Deficits(grown, solved.Lengths)), solved, count, cycles);
        return count.Stop;
    }

    // The cycles are known by now, and are not lost if their fronts cannot be solved.
    private DrawnStep? Redraw(SolidStepPlan plan, double[] lengths, double planned)
    {
        try
        {
            return Draw(plan, share => Array.ConvertAll(lengths, length => share * length), planned, out _);
        }
        catch (AnalysisException)
        {
            warnings.Add(
                Invariant($"The fronts of step {steps.Count} could not be meshed where its cycles end, so they are shown further on."));
            return null;
        }
    }

    /// <summary>What the fastest point must be due for a limit on length to be met; +∞ if that is more than the most.</summary>
    private double ToLimit(SolidStepPlan plan, double most)
    {
        bool IsMet(double due) => plan.Lengths(due) is var lengths && limits.Met(
            Last.Extension + lengths.Max(), Gauged.Select(i => now.Points[i].Position + lengths[i] * now.Points[i].Frame.Ahead),
            isNearEnough: false) is not null;
        var (low, high) = (0.0, IsMet(most) ? most : double.PositiveInfinity);
        for (var i = 0; i < Bisections && double.IsFinite(high); i++)
        {
            (low, high) = IsMet((low + high) / 2) ? (low, (low + high) / 2) : ((low + high) / 2, high);
        }

        return high;
    }

    /// <summary>Null, with the reason, if no front is left or the part no longer carries its load.</summary>
    /// <param name="lengthsAt">How far each point moves at a share of the step.</param>
    private DrawnStep? Draw(SolidStepPlan plan, Func<double, double[]> lengthsAt, double planned, out StopReason ending)
    {
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                var (share, refinement) = Attempts[attempt];
                var lengths = lengthsAt(share);
                var landings = new Vec3[lengths.Length];
                var advance =
                    new CrackAdvance(states, plan.Moves(lengths, planned, landings), Math.Max(planned, lengths.Max()), model.Shape);
                ending = advance.HasMerged ? StopReason.Crack : StopReason.Boundary;
                var cracks = new SolidCracks(advance.Numbered, model.Shape);
                var grown = model.With(cracks);
                string? imbalance = null;
                if (cracks.Fronts.Count == 0 ||
                    grown.TryDiscretise(options, refinement, forStress: false, out imbalance) is not { } system)
                {
                    warnings.Add(imbalance is null ? null : $"The cracks have cut the part through, though a front is left. {imbalance}");
                    return null;
                }

                var landed = new PointTree(landings);
                double[] sizes = [.. pasts.Zip(lengths, (past, length) => past.Size + length)];
                double SizeAt(CrackFront _, Vec3 point) => sizes[landed.Nearest(point).Index];
                var next = driver.Measure(grown, SolidSolution.Of(grown, system, options), SizeAt, isUnderWay: true);
                return new DrawnStep(lengths, landings, advance, next);
            }
            catch (Exception fault) when (fault is AnalysisException or InputException { Key: not "mesh" })
            {
                if (attempt + 1 == Attempts.Length)
                {
                    throw new AnalysisException(
                        Invariant($"The step after an extension of {Last.Extension:G4} mm failed. {fault.Message}"));
                }
            }
        }
    }

    // The shares hold the detail between the counted points, which give only the correction to them.
    private double[] GrownAtEveryPoint(FrontCount count, SolidStepPlan plan)
    {
        var scale = count.Grown.Sum() / now.Counted.Sum(i => plan.Shares[i]);
        var corrections = now.AtEveryPoint([.. now.Counted.Select((i, k) => count.Grown[k] - scale * plan.Shares[i])]);
        return [.. plan.Shares.Zip(corrections, (share, correction) => Math.Max(0, scale * share + correction))];
    }

    private void Keep(StepOutcome outcome, DrawnStep solved, FrontCount count, double cycles)
    {
        var lead = outcome.Lead;
        var leader = now.Points[now.Counted[lead]];
        var landing = solved.Landings[now.Counted[lead]];
        stepSize.Observe(outcome.Length, outcome.ChangeOfK(fatigue.Block), outcome.MeanTurn, cycles / life.Cycles);
        error.Add(count, cycles, leader.Error, outcome.MeanTurn, outcome.Lag(pasts), solved.IsSwallowed.Contains(true));
        path.Add(
            point: 0, count.From[lead].Response, count.To[lead].Response, initialCrack + Last.Extension, count.Expected.Lengths[lead],
            count.Grown[lead], Last.Index, leader.SurfaceShare);

        leadersGrowth += count.Grown[lead];
        pasts = outcome.Handed(pasts);
        now = solved.Next;
        states = [.. solved.Advance.States.Select(Enlarged)];
        var arrived = now.Points.MinBy(point => point.Position.DistanceTo(landing))!;
        var endK = driver.PeakOf(count.IsWhole ? count.To[lead] : arrived.History);
        Record(Last.Extension + outcome.Length, arrived.Point, endK, driver.PeakOf(count.From[lead]));
    }

    private CrackState Enlarged(CrackState state, int crack)
    {
        var spans = Array.FindAll(now.Spans, span => span.Crack == crack);
        var length = spans.SelectMany(span => span.Indices).Select(i => pasts[i].Size).DefaultIfEmpty().Max();
        var extent = CrackState.ExtentOf(length, spans.Select(span => span.Front.Curve), model.Shape);
        return state with { Extent = Math.Max(state.Extent, extent) };
    }

    private void RecordStrength(FrontLife counting)
    {
        if (strengths.Count < steps.Count)
        {
            strengths.Add(Last.Cycles, now, states, pasts, counting.From);
        }
    }

    private void Record(double extension, FrontPoint leader, double leaderK, double? startK)
    {
        if (steps.Count > 2 * SolidLimits.MostSteps)
        {
            throw new AnalysisException(
                Invariant($"The cracks have not ended after {steps.Count} steps. Lengthen growth.step, or give a limit."));
        }

        var field = now.Solution.Field(now.Peak) with { Origin = (now.Model, now.Peak) };
        double Furthest(Func<Vec3, double> measure, double? before) =>
            Gauged.Select(i => measure(now.Points[i].Position)).Append(before ?? 0).Max();
        double? cycles = fatigue.HasLaw ? life.Cycles : null;
        steps.Add(new SolidStep(steps.Count, extension, initialCrack + extension, cycles, field.Dofs, now.Fronts)
        {
            Leader = leader,
            LeaderK = leaderK,
            StartK = startK,
            LeaderCrack = initialCrack + leadersGrowth,
            AppliedRate = fatigue.HasMemory && steps.Count > 0 && cycles > Last.Cycles
                ? (initialCrack + leadersGrowth - Last.LeaderCrack) / (cycles - Last.Cycles)
                : null,
            HasOwnRatio = model.Block.Loops is not null || !model.Block.Sequence.IsPlain || now.Peak is not [1],
            Depth = gauge is null ? null : Furthest(gauge.Value.Gauge.Depth, steps.LastOrDefault()?.Depth),
            HalfLength = gauge is null ? null : Furthest(gauge.Value.Gauge.HalfLength, steps.LastOrDefault()?.HalfLength),
            Area = now.Model.Cracks.All.Sum(crack => CrackFaces.Area(field.Mesh, crack)),
        });
        warnings.Check(Last, now, life.HighestPeaks.Max());
        onStep(Last, field);
    }
}
