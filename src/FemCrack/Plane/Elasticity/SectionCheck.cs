using FemCrack.Elasticity;
using FemCrack.Geometry;

namespace FemCrack.Plane.Elasticity;

/// <summary>Refuses zones and bodies of revolution that make no sense, and warns of zones that do nothing.</summary>
internal static class SectionCheck
{
    /// <summary>A tip must be this many tolerances of the region from a border, so that a rosette fits between.</summary>
    public const double TipClearance = 200;

    public static List<string> Run(Part part, Sections sections, CrackLayout cracks)
    {
        var region = part.Region;
        if (sections.IsAxisymmetric && region.Bounds.Min.X < -region.Tolerance)
        {
            throw new InputException(
                Invariant($"In an axisymmetric part x is the radius, but this one reaches x = {region.Bounds.Min.X:G6}. ") +
                "Give the half that lies at x ≥ 0.",
                "material.plane");
        }

        return part.Zones.Count == 0 ? [] : CheckZones(part, sections, cracks);
    }

    private static List<string> CheckZones(Part part, Sections sections, CrackLayout cracks)
    {
        var region = part.Region;
        foreach (var (index, crack) in cracks.Cracks.Index())
        {
            bool IsOnBorder(Vec2 point) => region.DistanceToBorder(point) <= region.Tolerance;
            var middles = crack.Segments.Where(segment => IsOnBorder(segment.Point(0.3)) && IsOnBorder(segment.Point(0.7)));
            var points = cracks.Tips.Where(tip => tip.Crack == index).Select(cracks.Position)
                .Concat(middles.Select(edge => edge.Point(0.5)));
            foreach (var point in points.Where(point => region.DistanceToBorder(point) < TipClearance * region.Tolerance))
            {
                throw new InputException(
                    Invariant($"Crack {index + 1} ends on the border of a zone, or runs along it, at {point.Rounded(region.Size)}. ") +
                    "K is not defined there; move it a little to one side.",
                    part.CrackKey(index));
            }
        }

        List<string> warnings = [];
        foreach (var index in Enumerable.Range(0, part.Zones.Count))
        {
            var key = Invariant($"zone.{index + 1}");
            if (sections.IsAxisymmetric && part.Zones[index].Thickness is not null)
            {
                throw new InputException($"{key} has a thickness, which a body of revolution has not; remove it.", key);
            }

            var probes = region.Borders.Concat(region.Edges).SelectMany(edge => new[] { 1, -1 }
                .Select(side => edge.Point(0.5) + side * TipClearance * region.Tolerance * edge.Tangent(0.5).Left));
            if (!probes.Any(point => region.Contains(point) && sections.ZoneAt(point) == index + 1))
            {
                warnings.Add($"{key} changes nothing: it lies outside the part, or under a later zone.");
            }
        }

        return warnings;
    }
}
