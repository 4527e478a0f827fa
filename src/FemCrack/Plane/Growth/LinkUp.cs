using FemCrack.Fatigue;
using FemCrack.Fracture;
using FemCrack.Geometry;
using FemCrack.Growth;

namespace FemCrack.Plane.Growth;

/// <summary>Ends the tips that have all but reached a boundary or a crack, by drawing them through to it.</summary>
/// <param name="step">The longest step.</param>
internal sealed class LinkUp(Region region, double step, bool hasLaw, double refinement)
{
    // The last ligament is at most these shares of the tip's growth and of a step, so that the end of the path is known.
    private const double ShareOfGrowth = 0.02;
    private const double ShareOfStep = 0.2;

    /// <summary>Its cycles are not counted, so at the tip's present rate they are at most this share of the life.</summary>
    private const double ShareOfLife = 2e-3;

    /// <summary>
    /// A tip whose heading is within this cosine of the obstacle heads into it; any other must come this many times closer.
    /// </summary>
    private const double HeadOnCosine = 0.3;
    private const double Alongside = 4;

    /// <summary>A grazing tip may run this many times as far as its heading says; that heading is known to this cosine.</summary>
    private const double GrazingReach = 5;
    private const double LeastSquareness = 1e-3;

    /// <summary>No thinner ligament can be meshed, in tolerances of the region.</summary>
    private const double ThinnestLigament = 300;

    /// <summary>Tips within this many times the last ligament arrive together, as in a symmetric part.</summary>
    private const double Together = 1.5;

    // In gaps: how far a tip is drawn straight on, and how far aside to meet a corner, beside which a sliver would be left.
    private const double StraightReach = 1.5;
    private const double CornerReach = 0.5;

    /// <summary>The tips that end now; none, mostly.</summary>
    public List<TipPlan> Arrivals(StepPlan plan, double cycles) => plan.Tips.Any(tip => Nearness(tip, cycles) <= 1)
        ? [.. plan.Tips.Where(tip => Nearness(tip, cycles) <= Together)]
        : [];

    /// <summary>The cycles that a tip's last ligament would take at its present rate.</summary>
    public static double CyclesLeft(TipPlan tip) => tip.Ahead.Distance / tip.Tip.PlanningRate;

    /// <summary>
    /// Whether the last ligament takes no time to speak of. Where K falls towards the obstacle, it may take most of the life.
    /// </summary>
    public bool IsSwift(TipPlan tip, double cycles) =>
        !hasLaw || (tip.Track.SlopeOfLogK >= 0 && CyclesLeft(tip) <= ShareOfLife / refinement * cycles);

    /// <summary>
    /// The cycles that a tip may have left. One that grazes its obstacle may never meet it, and run alongside until its rising K ends it.
    /// </summary>
    public static double MostCyclesLeft(TipPlan tip)
    {
        var (gap, squareness) = (tip.Ahead.Distance, Math.Max(tip.Ahead.Squareness, LeastSquareness));
        var rising = 1 / (FatigueModel.AssumedExponent * Math.Max(tip.Track.SlopeOfLogK, 0));
        return squareness > HeadOnCosine
            ? CyclesLeft(tip)
            : Math.Max(gap, Math.Min(rising, GrazingReach * gap / squareness)) / tip.Tip.PlanningRate;
    }

    /// <summary>Each tip that ends is marked on its track.</summary>
    public CrackLayout Apply(List<TipPlan> arrivals, CrackLayout cracks, IReadOnlyList<TipTrack> tracks)
    {
        foreach (var tip in arrivals)
        {
            if (!cracks.Tips.Contains(tip.Track.End))
            {
                continue;
            }

            var ahead = Obstacle.Ahead(region, cracks, tip.Track.End, tip.Heading);
            var target = Target(cracks.Position(tip.Track.End), tip.Heading, ahead);
            var live = cracks.Tips;
            cracks = cracks.Extended(tip.Track.End, target).JoinedAt(target, region.Tolerance);
            foreach (var track in tracks.Where(track => live.Contains(track.End) && !cracks.Tips.Contains(track.End)))
            {
                var direction = cracks.Direction(track.End).Angle / Scale.Degree;
                var place = new TipResult { Position = target, Direction = direction, Min = default(StressIntensity) };
                track.Ended = new GrowingTip(place, ahead.IsCrack ? TipState.AtCrack : TipState.AtBoundary, 0, 0, hasLaw ? 0 : null);
            }
        }

        return cracks;
    }

    /// <summary>The gap over that at which the tip ends.</summary>
    private double Nearness(TipPlan tip, double cycles)
    {
        var gap = Math.Min(ShareOfStep * step, ShareOfGrowth * tip.Track.Grown) / (tip.Ahead.Squareness > HeadOnCosine ? 1 : Alongside);
        return tip.IsGrowing
            ? tip.Ahead.Distance / Math.Max(IsSwift(tip, cycles) ? gap / refinement : 0, ThinnestLigament * region.Tolerance)
            : double.PositiveInfinity;
    }

    /// <summary>Straight on if that hits the obstacle soon, otherwise its nearest point; and its end, if that is close by.</summary>
    private Vec2 Target(Vec2 position, Vec2 heading, Obstacle ahead)
    {
        var ray = new Edge(position, position + StraightReach * ahead.Distance * heading);
        var target = Crossings.Of(ray, ahead.Edge, region.Tolerance) is [var hit, ..] ? hit : ahead.Point;
        var end = target.DistanceTo(ahead.Edge.From) < target.DistanceTo(ahead.Edge.To) ? ahead.Edge.From : ahead.Edge.To;
        return end.DistanceTo(target) < CornerReach * ahead.Distance ? end : ahead.Edge.Point(ahead.Edge.Nearest(target));
    }
}
