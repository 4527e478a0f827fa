namespace FemCrack.Geometry;

/// <summary>Where two edges meet.</summary>
internal static class Crossings
{
    /// <summary>
    /// Points within the tolerance of both edges: crossings, touches, and the ends of an overlap. A point may come twice.
    /// </summary>
    public static Vec2[] Of(Edge a, Edge b, double tolerance)
    {
        Vec2[] candidates = [a.From, a.To, b.From, b.To, .. OfWholeCurves(a, b)];
        return Array.FindAll(candidates, point => a.DistanceTo(point) <= tolerance && b.DistanceTo(point) <= tolerance);
    }

    /// <summary>Where the whole lines or circles cross; where they miss, a point at their closest approach.</summary>
    private static Vec2[] OfWholeCurves(Edge a, Edge b)
    {
        if (!a.IsArc && !b.IsArc)
        {
            var slant = a.Chord.Cross(b.Chord);
            return slant == 0 ? [] : [a.From + (b.From - a.From).Cross(b.Chord) / slant * a.Chord];
        }

        if (a.IsArc != b.IsArc)
        {
            var (line, arc) = a.IsArc ? (b, a) : (a, b);
            return OnCircle(arc, line.Point(line.Project(arc.Centre)), line.Chord.Unit);
        }

        // Two circles cross on their radical line.
        var between = b.Centre - a.Centre;
        if (between.Length <= 1e-12 * a.Radius)
        {
            return [];
        }

        var along = 0.5 + (a.Radius - b.Radius) * (a.Radius + b.Radius) / (2 * between.LengthSquared);
        return OnCircle(a, a.Centre + along * between, between.Unit.Left);
    }

    private static Vec2[] OnCircle(Edge arc, Vec2 foot, Vec2 direction)
    {
        var offset = foot.DistanceTo(arc.Centre);
        var halfChord = Math.Sqrt(Math.Max(0, (arc.Radius - offset) * (arc.Radius + offset)));
        return [foot + halfChord * direction, foot - halfChord * direction];
    }
}
