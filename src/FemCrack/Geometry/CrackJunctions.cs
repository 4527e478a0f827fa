namespace FemCrack.Geometry;

/// <summary>Finds where cracks branch from or cross one another, and gives them a common vertex there.</summary>
internal static class CrackJunctions
{
    public static CrackLayout Join(CrackLayout layout, Region region, Func<int, string> keyOf, ICollection<string> warnings)
    {
        var tolerance = 10 * region.Tolerance;
        foreach (var tip in layout.Tips)
        {
            layout = layout.Tips.Contains(tip) ? EndOnOtherCrack(layout, tip, region, warnings) : layout;
        }

        List<Piece> segments = [];
        for (var crack = 0; crack < layout.Lines.Count; crack++)
        {
            foreach (var edge in new Crack(layout.Lines[crack]).Segments)
            {
                segments.Add(new Piece(crack, edge, Box.Around(edge)));
            }
        }

        for (var i = 0; i < segments.Count; i++)
        {
            for (var j = i + 1; j < segments.Count; j++)
            {
                var (a, b) = (segments[i], segments[j]);
                if (!a.Box.Meets(b.Box, tolerance) || Crossings.Of(a.Edge, b.Edge, tolerance) is not [var point, ..] points)
                {
                    continue;
                }

                if (Array.Exists(points, other => other.DistanceTo(point) > 100 * tolerance))
                {
                    var what = a.Crack == b.Crack ? "doubles back on itself" : Invariant($"runs along crack {a.Crack + 1}");
                    throw new InputException(Invariant($"Crack {b.Crack + 1} {what} at {point}; give that stretch once."), keyOf(b.Crack));
                }

                layout = a.Crack == b.Crack && j == i + 1 ? layout : layout.JoinedAt(point, tolerance);
            }
        }

        return layout;
    }

    /// <summary>A tip that misses another crack only by rounding ends on it.</summary>
    private static CrackLayout EndOnOtherCrack(CrackLayout layout, CrackEnd tip, Region region, ICollection<string> warnings)
    {
        var point = layout.Position(tip);
        var length = layout.Length(tip);
        if (layout.Lines.Count == 1)
        {
            return layout;
        }

        var others = layout.Cracks.Where((_, crack) => crack != tip.Crack).SelectMany(crack => crack.Segments);
        var nearest = others.MinBy(segment => segment.DistanceTo(point));
        var foot = nearest.Point(nearest.Nearest(point));
        var snap = Math.Max(100 * region.Tolerance, 1e-4 * length);
        if (foot.DistanceTo(point) <= snap)
        {
            foot = foot.DistanceTo(nearest.From) <= snap ? nearest.From : foot.DistanceTo(nearest.To) <= snap ? nearest.To : foot;
            return layout.Moved(tip, foot).JoinedAt(foot, 10 * region.Tolerance);
        }

        if (foot.DistanceTo(point) < CrackFitter.NearMiss * length)
        {
            warnings.Add(Invariant($"The end {point} of crack {tip.Crack + 1} is {foot.DistanceTo(point):G2} mm from another crack, ") +
                $"so it is a tip. If they are meant to join, write {foot.Rounded(region.Size)}.");
        }

        return layout;
    }

    private sealed record Piece(int Crack, Edge Edge, Box Box);
}
