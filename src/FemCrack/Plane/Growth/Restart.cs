using FemCrack.Geometry;
using FemCrack.Plane.Elasticity;
using FemCrack.Plane.Fracture;

namespace FemCrack.Plane.Growth;

/// <summary>
/// Starts a new crack at the hot spot of a hole in which a tip has ended. The cycles that this would take are not counted.
/// </summary>
internal sealed class Restart(ElasticModel model, double length)
{
    /// <summary>The new tip must be this share of its crack's length clear of the boundary and of the other cracks.</summary>
    private const double LeastRoom = 0.05;

    /// <summary>The hole that a point of the boundary lies on; null on the outline.</summary>
    public int? HoleAt(Vec2 point) => model.Part.Region.LoopOf(model.Part.Region.Nearest(point).Edge) is > 0 and var loop ? loop : null;

    /// <summary>With the new crack as the last, and its tip too; null if the hole has no tension, or no room for the crack.</summary>
    public CrackLayout? Beyond(int hole, CrackLayout cracks, Solution solution)
    {
        var region = model.Part.Region;
        if (new HotSpotFinder(model, cracks, solution.Patterns, solution.Loads).Find(hole).Find(peak => !peak.IsHoop) is not { } spot)
        {
            return null;
        }

        var crack = CrackStarts.At(region, spot.Position, length);
        var inside = crack.Segments.Single().Piece(LeastRoom, 1 + LeastRoom);
        var others = region.Edges.Concat(cracks.Cracks.SelectMany(other => other.Segments));
        return others.Any(edge => Crossings.Of(inside, edge, region.Tolerance).Length > 0)
            ? null
            : new CrackLayout([.. cracks.Lines, [.. crack.Points]], [.. cracks.Tips, new CrackEnd(cracks.Lines.Count, IsLast: true)]);
    }
}
