using FemCrack.Fatigue;
using FemCrack.Fracture;
using FemCrack.Geometry;
using FemCrack.Growth;
using FemCrack.Solid.Geometry;

namespace FemCrack.Solid.Growth;

/// <summary>The fronts as they were drawn for one step, and solved.</summary>
/// <param name="Lengths">How far each point of the last fronts was moved, in mm.</param>
/// <param name="Landings">Where each landed.</param>
internal sealed record DrawnStep(double[] Lengths, Vec3[] Landings, CrackAdvance Advance, SolidSnapshot Next)
{
    /// <summary>Whether each landed in a ligament that was then dropped.</summary>
    public bool[] IsSwallowed { get; } = Advance.Swallowed.ToHashSet() is var dropped ? Array.ConvertAll(Landings, dropped.Contains) : [];
}

/// <summary>The cycles of one step, counted but not yet kept. Its lists hold the counted points.</summary>
/// <param name="Expected">The growth at which each point has the K that it ends on.</param>
/// <param name="IsWhole">Whether the step got to its end.</param>
internal sealed record FrontCount(
    LifeIntegrator Integrator, PointHistory[] From, PointHistory[] To, StepGrowth Expected, double[] Grown, StopReason? Stop, bool IsWhole);

/// <summary>Counts the cycles of one step on the counted points of the fronts, each with its own K history and plastic zone.</summary>
internal sealed class FrontLife
{
    // The section is judged at every so many counted points: at any that is open it is the same.
    private const int SectionStride = 8;

    // A point may grow this many times the longest expected growth before the step must end, whatever the leader has done.
    private const double MostOverStep = 1.4;

    // The mean growth must match what was drawn to this share, or the step is counted again.
    private const double Matching = 0.003;

    // A rate that changes by more than this factor in a step is no guide to the growth within it.
    private const double MostRateRatio = 3;

    private readonly FatigueModel fatigue;
    private readonly SolidSnapshot now;
    private readonly PointPast[] pasts;
    private readonly LifeIntegrator life;

    /// <param name="life">As the last step left it.</param>
    public FrontLife(FatigueModel fatigue, SolidSnapshot now, PointPast[] pasts, LifeIntegrator life)
    {
        this.fatigue = fatigue;
        this.now = now;
        this.pasts = pasts;
        this.life = life.Regrouped(Array.ConvertAll(now.Counted, i => pasts[i].IntegratorPoint));
        foreach (var (k, i) in now.Counted.Index())
        {
            this.life.SetSurfaceShare(k, now.Points[i].SurfaceShare);
            if (pasts[i].HasJumped)
            {
                this.life.ForgetZone(k);
            }
        }

        var highest = now.Counted.MaxBy(i => now.Points[i].Point.K.X);
        From = [.. now.Counted.Select((i, k) =>
            WithSection(now.Points[i].History, k % SectionStride == 0 || i == highest ? SectionAt(now, i) : null))];
    }

    public PointHistory[] From { get; }

    public LifeIntegrator Integrator => life;

    /// <summary>The counted point whose growth is that of the crack length of the overloads; the fastest unless given.</summary>
    public int? Gauge { get; init; }

    /// <summary>That length now, in mm.</summary>
    public double Crack { get; init; }

    /// <summary>
    /// Every point's expected growth over the greatest. Retardation is tried out over a step of this length, at the present K.
    /// </summary>
    public double[] Shares(double length, CancellationToken cancellation)
    {
        var rates = Array.ConvertAll(now.Points, point => point.Rate);
        if (fatigue.RateModel.Retardation is not null)
        {
            var lead = Lead(Array.ConvertAll(now.Counted, i => rates[i]));
            var trial = life.Fork();
            var end = new Goal(lead, life.Sizes[lead] + length) { Limits = [.. life.Sizes.Select(size => size + length)] };
            trial.Advance(new FixedLoads(Array.ConvertAll(From, point => point.Load)), end, Crack - life.Sizes[lead], cancellation);
            rates = Grown(trial).Max() > 0 ? now.AtEveryPoint(Grown(trial)) : rates;
        }

        var fastest = rates.Max();
        return Array.ConvertAll(rates, rate => rate / fastest);
    }

    /// <summary>Ends the step when the points have grown, on the whole, as far as they were drawn.</summary>
    public FrontCount Count(DrawnStep step, double[] shares, CancellationToken cancellation)
    {
        var tree = new PointTree(step.Next.Points.Select(point => point.Position));
        PointHistory[] to =
            [.. now.Counted.Select((i, k) => step.IsSwallowed[i] ? From[k] : Arrival(From[k], now.Points[i].Frame, step, i, tree))];
        double[] expected = [.. now.Counted.Select((i, k) => shares[i] * Speedup(From[k].Load, to[k].Load))];
        var weights = Weights(step.Lengths);
        double Mean(IEnumerable<double> values) => values.Zip(weights, (value, weight) => value * weight).Sum();
        var drawn = Mean(now.Counted.Select(i => step.Lengths[i]));
        var wanted = Math.Clamp(drawn - Mean(now.Counted.Select(i => pasts[i].Deficit)), drawn / 2, 2 * drawn);
        var count = Count(to, Scaled(expected, wanted / Mean(expected)), cancellation);
        return count.IsWhole && wanted / Mean(count.Grown) is var ratio && Math.Abs(ratio - 1) > Matching
            ? Count(to, Scaled(count.Grown, ratio), cancellation)
            : count;
    }

    private static double[] Scaled(double[] values, double factor) => Array.ConvertAll(values, value => factor * value);

    private static SolidSection? SectionAt(SolidSnapshot snapshot, int point) =>
        snapshot.Sections.GetValueOrDefault(snapshot.SpanOf(point).Front.Crack);

    /// <summary>
    /// A point's mean rate in a step over its first. One that has failed at the end has no rate there, so the change in its K must tell.
    /// Were it expected to grow far more than it does, it would never come to that K, and its failure would be missed.
    /// </summary>
    private double Speedup(in PointLoad from, in PointLoad to)
    {
        var (first, last) = (fatigue.MeanRate(from), fatigue.MeanRate(to));
        var ratio = double.IsFinite(last)
            ? last / first
            : Math.Pow(Math.Abs(to.Drive(fatigue.Block) / from.Drive(fatigue.Block)), FatigueModel.AssumedExponent);
        return first > 0 ? (1 + Math.Min(ratio, MostRateRatio)) / 2 : 1;
    }

    private FrontCount Count(PointHistory[] to, double[] lengths, CancellationToken cancellation)
    {
        var expected = new StepGrowth(Lead(lengths), lengths);
        var start = life.Sizes[expected.Lead];
        var most = MostOverStep * lengths.Max();
        var end = new Goal(expected.Lead, start + expected.Length) { Limits = [.. life.Sizes.Select(size => size + most)] };
        var trial = life.Fork();
        var stop = trial.Advance(new StepGeometry(fatigue, From, to, life.Sizes, expected, start), end, Crack - start, cancellation);
        return new FrontCount(trial, From, to, expected, Grown(trial), stop, trial.Sizes[expected.Lead] >= end.Size);
    }

    private int Lead(double[] lengths)
    {
        const double LeastGaugeShare = 0.1;
        return Gauge is { } gauge && lengths[gauge] > LeastGaugeShare * lengths.Max() ? gauge : Array.IndexOf(lengths, lengths.Max());
    }

    private double[] Grown(LifeIntegrator trial) => [.. trial.Sizes.Zip(life.Sizes, (after, before) => after - before)];

    // The area that each counted point sweeps.
    private double[] Weights(double[] lengths) =>
    [
        .. now.Spans.SelectMany(span => now.Counted.Where(i => now.SpanOf(i) == span).ToList() is var own
            ? CurveSmoothing.Weights(own.ConvertAll(i => now.Points[i].Position), span.IsClosed).Zip(own, (width, i) => width * lengths[i])
            : []),
    ];

    private PointHistory WithSection(PointHistory history, INetSection? section) =>
        section is null ? history : With(history, history.Response with { Section = section });

    private PointHistory With(PointHistory history, PointResponse response) =>
        history with { Response = response, Load = fatigue.Load(response) };

    // K where a point lands, between the two nearest points of the new fronts.
    private PointHistory Arrival(PointHistory from, Frame frame, DrawnStep step, int point, PointTree tree)
    {
        var (next, landing) = (step.Next, step.Landings[point]);
        var nearest = tree.Nearest(landing).Index;
        var here = next.Points[nearest];
        var there = next.Points[next.SpanOf(nearest).Beside(nearest, (landing - here.Position).Dot(here.Frame.Tangent) > 0 ? 1 : -1)];
        var way = there.Position - here.Position;
        var share = way == default ? 0 : Math.Clamp((landing - here.Position).Dot(way) / way.LengthSquared, 0, 1);

        // Seen from a crack's other side, KII has the other sign.
        var side = Math.Sign(here.Frame.Normal.Dot(frame.Normal));
        Modes[] Between(Func<PointResponse, Modes[]> part) =>
        [
            .. part(here.History.Response).Zip(part(there.History.Response), (a, b) => a + share * (b - a))
            .Select(k => k with { II = side * k.II }),
        ];
        var kink = here.History.Response.Kink;
        return With(here.History, new PointResponse(Between(response => response.K), from.Response.Length + step.Lengths[point])
        {
            BeforeKink = Between(response => response.BeforeKink ?? response.K),
            Kink = kink with { II = side * kink.II },
            Section = from.Response.Section is null ? null : SectionAt(next, nearest),
        });
    }
}
