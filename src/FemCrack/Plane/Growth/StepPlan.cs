using FemCrack.Geometry;
using FemCrack.Growth;

namespace FemCrack.Plane.Growth;

/// <summary>How one tip takes part in a step.</summary>
/// <param name="Share">Its rate over the leader's; 0 for one that stands still.</param>
/// <param name="Limit">The longest advance that is accurate and clear of what lies ahead, in mm.</param>
internal sealed record TipPlan(int Index, TipTrack Track, GrowingTip Tip, Vec2 Heading, Obstacle Ahead, double Share, double Limit)
{
    public bool IsGrowing => Tip.State == TipState.Growing;
}

/// <summary>The next step. All tips see the same cycles, so each is expected to advance by its share of the leader's length.</summary>
internal sealed class StepPlan
{
    /// <summary>A step closes at most this share of the gap to a boundary.</summary>
    private const double ShareToBoundary = 0.5;

    /// <summary>Less of the gap to a crack, so that two tips that face each other cannot cross.</summary>
    private const double ShareToCrack = 0.35;

    /// <summary>A tip that runs alongside closes the gap slowly, but may turn, so it goes at most this share of the gap.</summary>
    private const double ShareAlongside = 0.7;

    /// <summary>A follower waits until this share of its limit is due, so that a slow tip makes no tiny segments.</summary>
    private const double LeastMove = 0.25;

    /// <summary>In the last step it waits only if it would move by less than this share, which nobody could see.</summary>
    private const double LeastLastMove = 1e-3;

    /// <summary>
    /// A move under this share of the limit draws out the last segment, as one of its own would leave no room for a rosette.
    /// </summary>
    private const double LeastSegment = 0.02;

    /// <summary>What is owed may lengthen a move to this many times its limit, which is still clear of what lies ahead.</summary>
    private const double MostOverLimit = 1.2;

    /// <summary>The trend of a share changes it by at most this part of itself in a step.</summary>
    private const double MostChangeOfShare = 0.1;

    /// <summary>A follower that ends a step this many times as fast as the leader has no trend worth keeping.</summary>
    private const double MostShare = 2;

    /// <summary>A tip lands at least this share of its move from the border of a zone, so that its rosette fits between.</summary>
    private const double BorderClearance = 0.15;

    /// <summary>The shares of its move that a tip tries for that.</summary>
    private static readonly double[] Landings = [1, 0.8, 1.2, 0.6, 0.4];

    private readonly Region region;
    private readonly CrackLayout cracks;
    private readonly int count;

    public StepPlan(Region region, Snapshot now, IReadOnlyList<TipTrack> tracks, int leader, double step)
    {
        this.region = region;
        cracks = now.Cracks;
        count = tracks.Count;
        List<TipPlan> plans = [];
        for (var i = 0; i < count; i++)
        {
            if (tracks[i].Ended is null)
            {
                var tip = now.Tips[i];
                var heading = Steering.Heading(tip);
                var ahead = Obstacle.Ahead(region, cracks, tracks[i].End, heading);
                var limit = Math.Min(ClearLength(ahead), tracks[i].Limit(step, ahead.Distance));
                var share = tip.PlanningRate / now.Tips[leader].PlanningRate;
                plans.Add(new TipPlan(i, tracks[i], tip, heading, ahead, share, limit));
            }
        }

        Tips = plans;
        Leader = plans.First(plan => plan.Index == leader);
        Longest = plans.Min(plan => plan.Limit / plan.Share);
    }

    /// <summary>The cracks that the step starts from.</summary>
    public CrackLayout Before => cracks;

    /// <summary>Every tip that has not ended.</summary>
    public IReadOnlyList<TipPlan> Tips { get; }

    public TipPlan Leader { get; }

    /// <summary>The longest advance of the leader that keeps every tip within its limit.</summary>
    public double Longest { get; }

    /// <summary>The longest advance that keeps clear of what lies ahead.</summary>
    public static double ClearLength(Obstacle ahead)
    {
        var headOn = ahead.IsCrack ? ShareToCrack : ShareToBoundary;
        return ahead.Distance * (ahead.Squareness > 0 ? Math.Min(ShareAlongside, headOn / ahead.Squareness) : ShareAlongside);
    }

    /// <summary>What each tip should grow while the leader grows by the length.</summary>
    public StepGrowth Expect(double length)
    {
        var lengths = new double[count];
        foreach (var tip in Tips)
        {
            var change = Math.Clamp(tip.Track.SlopeOfShare * length / 2, -MostChangeOfShare * tip.Share, MostChangeOfShare * tip.Share);
            lengths[tip.Index] = tip == Leader ? length : (tip.Share + change) * length;
        }

        return new StepGrowth(Leader.Index, lengths);
    }

    /// <summary>The most that each tip may grow before the step must end, whatever the leader has done.</summary>
    public double[] Allow(StepGrowth expected)
    {
        var lengths = new double[count];
        Array.Fill(lengths, double.PositiveInfinity);
        foreach (var tip in Tips)
        {
            lengths[tip.Index] = MostOverLimit * Math.Max(tip.Limit, expected.Lengths[tip.Index]);
        }

        return lengths;
    }

    /// <param name="isLast">The last step pays all that is owed.</param>
    public CrackLayout Cracks(StepGrowth growth, bool isLast)
    {
        var grown = cracks;
        foreach (var tip in Tips)
        {
            if (Move(tip, growth, isLast) is > 0 and var move)
            {
                var landing = Landing(tip, move);
                grown = move < LeastSegment * tip.Limit ? grown.Moved(tip.Track.End, landing) : grown.Extended(tip.Track.End, landing);
            }
        }

        return grown;
    }

    /// <summary>Books a step that was taken.</summary>
    /// <param name="drawn">The growth that the cracks were solved for.</param>
    /// <param name="counted">The growth that its cycles gave.</param>
    public void Settle(StepGrowth drawn, StepGrowth counted, bool isLast, IReadOnlyList<GrowingTip> after)
    {
        foreach (var tip in Tips)
        {
            var move = Move(tip, drawn, isLast);
            var finalShare = after[tip.Index].PlanningRate / after[Leader.Index].PlanningRate;
            var hasTrend = finalShare < MostShare && drawn.Lead == Leader.Index && drawn.Length > 0;
            tip.Track.SlopeOfShare = hasTrend ? (finalShare - tip.Share) / drawn.Length : 0;
            tip.Track.Owed += counted.Lengths[tip.Index] - move;
            tip.Track.Advance(move, tip.Limit);
        }
    }

    private Vec2 Landing(TipPlan tip, double move) => cracks.Position(tip.Track.End) +
        move * (move < LeastSegment * tip.Limit ? cracks.Direction(tip.Track.End) : tip.Heading.Rotated(tip.Track.Steering.Turn(move)));

    /// <summary>How far a tip is drawn forward: what is due to it, or a little more or less to keep clear of a border.</summary>
    private double Move(TipPlan tip, StepGrowth growth, bool isLast)
    {
        var due = Due(tip, growth, isLast);
        double Clearance(double share) => Math.Min(region.DistanceToBorder(Landing(tip, share * due)), BorderClearance * due);
        return due > 0 && region.Borders.Length > 0 ? due * Landings.MaxBy(Clearance) : due;
    }

    /// <summary>A tip's growth, and what it is owed; 0 while it waits.</summary>
    private static double Due(TipPlan tip, StepGrowth growth, bool isLast)
    {
        var own = growth.Lengths[tip.Index];
        var due = Math.Min(tip.Track.Owed + own, Math.Max(own, MostOverLimit * tip.Limit));
        return tip.Index == growth.Lead ? Math.Max(due, own / 2)
            : due >= (isLast ? LeastLastMove : LeastMove) * tip.Limit ? due
            : 0;
    }
}
