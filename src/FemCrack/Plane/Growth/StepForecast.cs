using FemCrack.Geometry;

namespace FemCrack.Plane.Growth;

/// <summary>
/// Guesses the step after the one that is about to be solved, so that its mesh can be made meanwhile. Each tip that moves now is taken to
/// turn and to lengthen its step as it just has. The guess may choose the mesh, but never the path.
/// </summary>
internal static class StepForecast
{
    /// <summary>A step that changed by more than this factor, and did not double, has met a limit and is taken to stay at it.</summary>
    private const double MostSteadyChange = 1.3;

    /// <summary>Steps double at the start, to within this share for a tip that follows.</summary>
    private const double NearDoubling = 0.95;

    /// <param name="grown">The cracks that the plan has drawn.</param>
    /// <param name="step">The longest that a step may be, in mm.</param>
    public static CrackLayout After(StepPlan plan, CrackLayout grown, Region region, double step)
    {
        var forecast = grown;
        foreach (var tip in plan.Tips)
        {
            var end = tip.Track.End;
            if (grown.Behind(end) != plan.Before.Position(end))
            {
                continue;
            }

            var chord = grown.Position(end) - grown.Behind(end);
            var before = plan.Before.Position(end) - plan.Before.Behind(end);
            var startsAnew = tip.Track.Grown == 0 || tip.Tip.IsKinking;
            var heading = chord.Unit.Rotated(startsAnew ? 0 : before.AngleTo(chord));
            var length = Math.Min(step, chord.Length * (startsAnew ? TipTrack.MostLengthening : Lengthening(chord.Length / before.Length)));
            length = Math.Min(length, StepPlan.ClearLength(Obstacle.Ahead(region, grown, end, heading)));
            forecast = forecast.Extended(end, grown.Position(end) + length * heading);
        }

        return forecast;
    }

    private static double Lengthening(double last) =>
        last > NearDoubling * TipTrack.MostLengthening ? TipTrack.MostLengthening
        : last is > MostSteadyChange or < 1 / MostSteadyChange ? 1
        : last;
}
