using FemCrack.Fatigue;
using FemCrack.Geometry;
using FemCrack.Growth;
using FemCrack.Plane.Elasticity;
using FemCrack.Plane.Fracture;

namespace FemCrack.Plane.Growth;

/// <summary>The growth loop: solve, steer, advance, count the cycles, and again.</summary>
internal sealed class GrowthLoop
{
    /// <summary>The shortest step that can be meshed well, in tolerances of the region.</summary>
    private const double Resolution = 400;

    /// <summary>A crack whose tips have under this share of the fastest rate is idle, and is not the one that limits measure.</summary>
    private const double IdleShare = 0.01;

    /// <summary>A step is halved only if that leaves it near its shortest or above.</summary>
    private const double LeastToHalve = 1.5;

    private readonly GrowthProblem input;
    private readonly ElasticModel model;
    private readonly Action<GrowthStep, DisplacementField> onStep;
    private readonly RunOptions options;
    private readonly FatigueModel fatigue;
    private readonly AdaptiveSolver solver;
    private readonly TipDriver driver;
    private readonly TipTrack[] tracks;
    private readonly double initialCrack;
    private readonly double refinement;
    private readonly GrowthLimits limits;
    private readonly StepLife life;
    private readonly TrailThinning thinning;
    private readonly LinkUp linkUp;
    private readonly Restart? restart;
    private readonly PathError error;
    private readonly PathLife path;
    private readonly GrowthWarnings warnings;
    private readonly List<GrowthStep> steps = [];
    private readonly PlaneStrengths strengths;

    private Snapshot now;
    private CrackLayout cracks;

    /// <summary>Solves the initial cracks.</summary>
    public GrowthLoop(GrowthProblem input, ElasticModel model, Action<GrowthStep, DisplacementField> onStep, RunOptions options)
    {
        this.input = input;
        this.model = model;
        this.onStep = onStep;
        this.options = options;
        refinement = input.Growth.Refinement;
        cracks = model.Cracks;
        StressIntensityAnalysis.RequireTips(model);
        GrowthAdvice.RefuseCyclesWithoutLaw(input);
        input.Rate?.RefuseSurfaceLaw();
        DamageTolerance.Check(input);
        fatigue = input.Model(model.Block);
        solver = new AdaptiveSolver(model, options) { IsForLife = true };
        driver = new TipDriver(input, model, fatigue);
        restart = Require.Positive(input.Growth.Restart, "growth.restart") is { } length ? new Restart(model, length) : null;
        tracks = [.. cracks.Tips.Select(NewTrack)];
        now = driver.Measure(cracks, solver.Solve(cracks), tracks);

        double[] sizes = [.. cracks.Tips.Select(driver.InitialLength)];
        var idle = IdleShare * now.Tips.Max(tip => tip.PlanningRate);
        initialCrack = input.Specimen.CrackLength ?? sizes.Where((_, i) => now.Tips[i].PlanningRate >= idle).Max();
        limits = GrowthLimits.Of(input.Growth, Region, initialCrack);
        var points = Array.ConvertAll(sizes, _ => fatigue.NewPoint());
        life = new StepLife(fatigue, new LifeIntegrator(fatigue, points, sizes, initialCrack, input.Growth.Cycles));
        thinning = new TrailThinning(Region, cracks, limits.Step / input.Growth.Refinement);
        linkUp = new LinkUp(Region, limits.Step, fatigue.HasLaw, input.Growth.Refinement);
        error = new PathError(fatigue);
        path = new PathLife(input, model.Block);
        warnings = new GrowthWarnings(input, model);
        strengths = new PlaneStrengths(model, fatigue, sizes);
    }

    private Region Region => model.Part.Region;

    private GrowthStep Last => steps[^1];

    private double Cycles => life.Integrator.Cycles;

    public GrowthResult Run()
    {
        Record(0, now.Leader());
        var stop = ReasonToStop();
        while (stop is null)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            var plan = new StepPlan(Region, now, tracks, now.Leader(Last.Leader), limits.Step);
            warnings.Check(plan, now, life.Integrator.HighestPeaks);
            stop = linkUp.Arrivals(plan, Cycles) is { Count: > 0 } arrivals ? Link(arrivals) : Advance(plan);
            stop ??= ReasonToStop();
        }

        if (stop is not (StopReason.Boundary or StopReason.Crack))
        {
            warnings.Check(new StepPlan(Region, now, tracks, Last.Leader, limits.Step), now, life.Integrator.HighestPeaks);
        }

        return Result(stop.Value);
    }

    private TipTrack NewTrack(CrackEnd tip) =>
        new(tip, cracks.Position(tip), cracks.Length(tip), Resolution * Region.Tolerance, refinement);

    /// <summary>A failure comes before a limit, and a limit before a standstill.</summary>
    private StopReason? ReasonToStop()
    {
        StopReason? failure = null;
        foreach (var point in now.Points)
        {
            var own = fatigue.Failure(point.Load);
            failure = own == StopReason.Toughness ? own : failure ?? own;
        }

        if (failure is not null)
        {
            return failure;
        }

        if (Stall.Warning(steps, limits.Step / refinement) is { } stall)
        {
            warnings.Add(stall);
            return StopReason.Arrest;
        }

        return Last.Extension >= limits.Extension ? limits.Reason : now.IsGrowing ? null : Standstill();
    }

    private StopReason Standstill()
    {
        if (life.Integrator.Wait(new FixedLoads([.. now.Points.Select(point => point.Load)])) is { } failure)
        {
            Record(Last.Extension, Last.Leader);
            return failure;
        }

        if (steps.Count == 1 && now.Points.Where((point, i) => NearArrest.MightGrow(fatigue, point.Load, now.Errors[i])).Any())
        {
            warnings.Add(NearArrest.Warning);
        }

        var isShut = now.Tips.Any(tip => tip.State == TipState.Closed) && now.Tips.All(tip => tip.State != TipState.Arrested);
        return isShut ? StopReason.Closed : StopReason.Arrest;
    }

    private StopReason? Advance(StepPlan plan)
    {
        // 1. Take the longest step that the tips allow; near the end, two even ones rather than one and a sliver.
        var remaining = limits.Extension - Last.Extension;
        var drawn = plan.Expect(remaining <= plan.Longest * (1 + 1e-9) ? remaining : Math.Min(plan.Longest, remaining / 2));
        var next = Solve(plan, drawn, isLast: drawn.Length == remaining);

        // 2. Halve it if it ran into something that the last steps did not foretell.
        var leader = plan.Leader;
        while (drawn.Length > LeastToHalve * leader.Track.Shortest(limits.Step, leader.Ahead.Distance) &&
            leader.Track.IsSurprise(leader.Tip, next.Tips[leader.Index], drawn.Length))
        {
            drawn = plan.Expect(drawn.Length / 2);
            next = Solve(plan, drawn, isLast: false);
        }

        // 3. Count its cycles. If retardation or the order of the loads made the tips grow otherwise, solve for that, and count again.
        var count = life.Count(now, next, drawn, plan.Allow(drawn), Last.Crack, options.Cancellation);
        if (count.Stop is null && !count.IsAs(drawn, life.NearEnough))
        {
            var share = Math.Min(1, remaining / count.Growth.Length);
            drawn = count.Growth with { Lengths = [.. count.Growth.Lengths.Select(length => Math.Min(share * length, remaining))] };
            next = Solve(plan, drawn, isLast: drawn.Length == remaining);
            count = life.Count(now, next, drawn, plan.Allow(drawn), Last.Crack, options.Cancellation);
        }

        if (count.Stop is not null && count.Integrator.Cycles == Cycles)
        {
            life.Keep(count);
            return count.Stop;
        }

        // 4. Keep it, cut short where the life ended or another tip met its limit.
        Keep(count, drawn, next);
        var isLast = !count.IsWhole || drawn.Length == remaining;
        if (!count.IsWhole)
        {
            drawn = count.Growth;
            next = Solve(plan, drawn, isLast);
        }

        plan.Settle(drawn, count.Growth, isLast, next.Tips);
        now = next;
        Record(drawn.Length >= remaining ? limits.Extension : Last.Extension + drawn.Length, drawn.Lead);
        return count.Stop;
    }

    private Snapshot Solve(StepPlan plan, StepGrowth growth, bool isLast)
    {
        var grown = plan.Cracks(growth, isLast);
        var forecast = isLast ? null : thinning.Apply(StepForecast.After(plan, grown, Region, limits.Step / refinement));
        return driver.Measure(grown, solver.Solve(thinning.Apply(grown), forecast), tracks);
    }

    private void Keep(StepCount count, StepGrowth drawn, Snapshot next)
    {
        var lead = count.Growth.Lead;
        var planned = Math.Max(drawn.Lengths[lead], count.Growth.Length);
        error.Add(Last, now, next, count, tracks[lead], count.Integrator.Cycles - Cycles);
        path.Add(lead, now.Points[lead].Response, next.Points[lead].Response, Last.Crack, planned, count.Growth.Length, Last.Index);
        life.Keep(count);
    }

    /// <summary>Ends the tips that have arrived. The others go on from a step of no length, if the part still carries its load.</summary>
    private StopReason? Link(List<TipPlan> arrivals)
    {
        error.AddUncounted(arrivals.Max(LinkUp.MostCyclesLeft));
        arrivals.FindAll(tip => fatigue.HasLaw && linkUp.IsSwift(tip, Cycles)).ForEach(tip => warnings.CheckGrazing(tip, Cycles));
        arrivals.FindAll(tip => !linkUp.IsSwift(tip, Cycles) && tip.Track.SlopeOfLogK < 0).ForEach(warnings.AddUncounted);
        cracks = linkUp.Apply(arrivals, cracks, tracks);
        var reason = arrivals.Any(tip => tip.Track.Ended?.State == TipState.AtBoundary) ? StopReason.Boundary : StopReason.Crack;
        if (SolveLinked(arrivals) is not { } linked)
        {
            return reason;
        }

        foreach (var warning in model.MouthWarnings(cracks).Except(model.Warnings))
        {
            warnings.Add(warning);
        }

        var next = driver.Measure(cracks, linked, tracks);
        if (!next.IsGrowing)
        {
            return reason;
        }

        Array.ForEach(tracks, track => track.Forget());
        now = next;
        Record(Last.Extension, now.Leader(Last.Leader));
        return null;
    }

    /// <summary>
    /// Null if no tip is left, or the part no longer carries its load. A tip that has ended in a hole may go on beyond it.
    /// </summary>
    private Solution? SolveLinked(List<TipPlan> arrivals)
    {
        int? HoleOf(TipPlan tip) => tip.Track.Ended is { State: TipState.AtBoundary } ended ? restart?.HoleAt(ended.Tip.Position) : null;
        var inHoles = arrivals.FindAll(tip => HoleOf(tip) is not null);
        var linked = cracks.Tips.Count + inHoles.Count > 0 ? solver.TrySolve(thinning.Apply(cracks)) : null;
        foreach (var tip in inHoles)
        {
            if (linked is not null && restart!.Beyond(HoleOf(tip)!.Value, cracks, linked) is { } restarted)
            {
                cracks = restarted;
                tracks[tip.Index] = NewTrack(cracks.Tips[^1]);
                life.Integrator.ForgetZone(tip.Index);
                linked = solver.TrySolve(thinning.Apply(cracks));
            }
        }

        return cracks.Tips.Count > 0 ? linked : null;
    }

    private void Record(double extension, int leader)
    {
        if (steps.Count > 2 * GrowthLimits.MostSteps)
        {
            throw new AnalysisException(
                Invariant($"The cracks have not ended after {steps.Count} steps. Lengthen growth.step, or give a limit."));
        }

        cracks = now.Cracks;
        steps.Add(new GrowthStep
        {
            Index = steps.Count,
            Extension = extension,
            Crack = initialCrack + extension,
            Cycles = fatigue.HasLaw ? Cycles : null,
            Dofs = now.Solution.Patterns[0].Dofs,
            Leader = leader,
            Tips = fatigue.HasMemory ? life.WithAppliedRates(now.Tips) : now.Tips,
            Cracks = cracks.Cracks,
        });
        strengths.Add(Last.Cycles, now, tracks);
        for (var i = 0; i < tracks.Length; i++)
        {
            tracks[i].Observe(now.Tips[i]);
        }

        var field = now.Solution.FieldWithOrigin(now.Points[leader].Peak);
        warnings.Check(Last, now, field);
        onStep(Last, field);
    }

    private GrowthResult Result(StopReason stop)
    {
        var total = error.Total(stop, Cycles);
        warnings.Add(error.InstabilityWarning(Cycles));
        warnings.Check(Last, stop);
        warnings.Add(stop == StopReason.Toughness ? strengths.LastLigament?.Warning : null);
        var isLife = fatigue.HasLaw && stop is not (StopReason.Arrest or StopReason.Closed);
        var critical = strengths.Critical(input);
        var tolerance = DamageTolerance.Of(input, critical, stop, life.Integrator.FatalOverload);
        return new GrowthResult
        {
            Stop = stop,
            Cycles = Last.Cycles,
            CyclesError = fatigue.HasLaw ? total.Of(Cycles) : null,
            Units = LifeUnit.Of(model.Block.Sequence.Cycle),
            Tolerance = tolerance,
            Critical = critical,
            Overload = life.Integrator.FatalOverload,
            Steps = steps,
            Cracks = cracks.Cracks,
            Path = path,
            Warnings =
            [
                .. model.Warnings,
                .. fatigue.HasLaw ? life.Integrator.Warnings : [],
                .. warnings.Messages,
                .. isLife ? total.Warnings(Cycles, "Give a shorter growth.step.") : [],
                .. tolerance?.Warnings ?? [],
            ],
        };
    }
}
