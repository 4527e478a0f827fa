using FemCrack.Geometry;
using FemCrack.Solid.Elasticity;
using FemCrack.Solid.Geometry;

namespace FemCrack.Solid.Growth;

/// <summary>What a front cannot pass: a crack in another plane, a load on a line, or the border of another material.</summary>
internal static class Obstacles
{
    // A front has arrived once it heads for one that is nearer than this share of its crack's extent. Fronts in one plane merge first.
    private const double ArrivalShare = 0.06;
    private const double LeastClosing = 0.2;

    /// <summary>The distance to the nearest, and how much of that each mm of growth would close.</summary>
    public static (double Gap, double Closing) Ahead(SolidModel model, CrackShape own, Frame frame)
    {
        const double Probe = 0.3;
        double Gap(Vec3 point) => Math.Min(model.Clearance(point), ToCracks(model, own, point));
        var gap = Gap(frame.Position);
        return (gap, gap is > 0 and < double.PositiveInfinity ? (1 - Gap(frame.Position + Probe * gap * frame.Ahead) / gap) / Probe : 0);
    }

    /// <summary>A growing point that has arrived at one, with the reason to stop; null if there is none.</summary>
    public static (Vec3 Place, StopReason Reason)? Reached(SolidSnapshot now, IReadOnlyList<CrackState> states)
    {
        foreach (var span in now.Spans)
        {
            var near = ArrivalShare * states[span.Crack].Extent;
            foreach (var point in span.Indices.Select(i => now.Points[i]).Where(point => point.Rate > 0))
            {
                var (gap, closing) = Ahead(now.Model, span.Front.Crack, point.Frame);
                if (gap < near && closing > LeastClosing && !now.Points.Any(other =>
                    other.Position.DistanceTo(point.Position) < 2 * near && FrontMerging.AreApproaching(point.Frame, other.Frame, near)))
                {
                    return (point.Position, gap < now.Model.Clearance(point.Position) ? StopReason.Crack : StopReason.Boundary);
                }
            }
        }

        return null;
    }

    /// <summary>A place where the middle third of a front runs close along the boundary, as beside a bore; else null.</summary>
    public static Vec3? Grazed(SolidSnapshot now, IReadOnlyList<CrackState> states)
    {
        Vec3? nearest = null;
        var least = double.PositiveInfinity;
        foreach (var span in now.Spans)
        {
            foreach (var point in now.Points.AsSpan(span.First + span.Count / 3, span.Count - 2 * (span.Count / 3)))
            {
                var depth = now.Model.Shape.Depth(point.Position);
                if (depth < Math.Min(least, ArrivalShare * states[span.Crack].Extent))
                {
                    (nearest, least) = (point.Position, depth);
                }
            }
        }

        return nearest;
    }

    private static double ToCracks(SolidModel model, CrackShape own, Vec3 point) =>
        model.Cracks.All.Where(crack => crack != own).Select(crack => crack.DistanceTo(point)).Append(double.PositiveInfinity).Min();
}
