using FemCrack.Elasticity;
using FemCrack.Geometry;

namespace FemCrack.Plane.Elasticity;

/// <summary>Finds on the region the place that a force or a support names, or says why it is not there.</summary>
/// <param name="key">The case key of that force or support.</param>
internal sealed class PlaceFinder(Part part, string key)
{
    /// <summary>
    /// However few its decimals, a point further from the boundary than this share of the part was not meant to lie on it.
    /// </summary>
    private const double RoundedShare = 3e-3;

    private readonly Region region = part.Region;

    /// <summary>How far from the boundary a typed point may lie and still be on it.</summary>
    private double Snap => 2e-5 * region.Size + region.Loops.Max(loop => loop.Slack);

    public Patch Find(Place place) => place switch
    {
        PointPlace point => new Patch([], [InPart(point.Position)]),
        EdgePlace edge => Between(OnBoundary(edge.From), OnBoundary(edge.To)),
        HolePlace hole => Rim(hole.Name),
        GroupPlace group => Group(group.Name),
        FacesPlace faces => faces.Crack >= 1 && faces.Crack <= part.Cracks.Count + part.Sheets.Count
            ? new Patch([], [])
            : throw new InputException(
                Invariant($"{key}.crack is {faces.Crack}, but the part has {part.Cracks.Count} crack(s)."), key + ".crack"),
        _ => throw new InputException($"{key} has no place; give point, edge, hole or group.", key),
    };

    private static string Choices(IEnumerable<string?> names) => names.OfType<string>().ToArray() is { Length: > 0 } known
        ? $"The names are \"{string.Join("\", \"", known)}\"."
        : "None has a name.";

    private BoundaryPoint Nearest(Vec2 point)
    {
        var nearest = point.IsFinite ? region.Nearest(point) : throw new InputException($"{key} is at {point}; give finite numbers.", key);
        var edge = region.Edges[nearest.Edge];
        var corner = Math.Min(Snap, 1e-3 * edge.Length) / edge.Length;
        var t = nearest.T < corner ? 0 : nearest.T > 1 - corner ? 1 : nearest.T;
        return nearest with { T = t, Position = edge.Point(t) };
    }

    /// <summary>Whether a point is one of the boundary, typed to the decimals of a drawing.</summary>
    private bool IsRounded(Vec2 point, BoundaryPoint nearest) =>
        nearest.Distance <= RoundedShare * region.Size && TypedDigits.CouldMean(point, nearest.Position, region.Tolerance);

    private Vec2 InPart(Vec2 point) => Nearest(point) switch
    {
        var nearest when nearest.Distance <= Snap || IsRounded(point, nearest) => nearest.Position,
        _ when region.Contains(point) => point,
        var nearest => throw new InputException(
            $"{key} is at {point}, outside the part. The nearest point of the boundary is {nearest.Position.Rounded(region.Size)}.",
            key + ".point"),
    };

    private BoundaryPoint OnBoundary(Vec2 point) => Nearest(point) switch
    {
        var nearest when nearest.Distance <= 5 * Snap || IsRounded(point, nearest) => nearest,
        var nearest => throw new InputException(
            $"The edge of {key} ends at {point}, off the boundary. The nearest point on it is {nearest.Position.Rounded(region.Size)}.",
            key + ".edge"),
    };

    private Patch Between(BoundaryPoint from, BoundaryPoint to)
    {
        if (region.LoopOf(from.Edge) != region.LoopOf(to.Edge) || from.Position.DistanceTo(to.Position) <= 100 * region.Tolerance)
        {
            throw new InputException(
                $"The edge of {key} runs from {from.Position} to {to.Position}; give two different points of the same outline or hole.",
                key + ".edge");
        }

        double Length(List<Stretch> way) => way.Sum(stretch => (stretch.To - stretch.From) * region.Edges[stretch.Edge].Length);
        var (forwards, backwards) = (Walk(from, to), Walk(to, from));
        if (Math.Abs(Length(forwards) - Length(backwards)) < 1e-4 * Length(forwards))
        {
            throw new InputException(
                $"From {from.Position} to {to.Position} is equally far both ways round, so the edge of {key} is unclear. " +
                "Give it as two shorter edges.",
                key + ".edge");
        }

        return new Patch(Length(forwards) < Length(backwards) ? forwards : backwards, []);
    }

    private List<Stretch> Walk(BoundaryPoint from, BoundaryPoint to)
    {
        List<Stretch> way = [];
        var (edge, start) = (from.Edge, from.T);
        while (edge != to.Edge || start > to.T)
        {
            way.Add(new Stretch(edge, start, 1));
            (edge, start) = (region.Next(edge), 0);
        }

        way.Add(new Stretch(edge, start, to.T));
        return way.FindAll(stretch => stretch.To > stretch.From);
    }

    private Patch Rim(string name)
    {
        var edges = Enumerable.Range(0, region.Edges.Length).Where(edge => region.Loops[region.LoopOf(edge)].Name == name).ToArray();
        return edges.Length > 0
            ? WholeEdges(edges, [])
            : throw new InputException($"No hole is named \"{name}\". {Choices(region.Holes.Select(hole => hole.Name))}", key + ".hole");
    }

    private Patch Group(string name)
    {
        var choices = part.Groups.Count > 0
            ? Choices(part.Groups.Select(group => group.Name))
            : "The part has no groups; they come from a Gmsh model's physical curves and points. "
                + "Gmsh empties them in MSH 2.2 if Mesh.SaveAll is set: save without it, or as MSH 4.1.";
        var group = part.Groups.FirstOrDefault(group => group.Name == name) ??
            throw new InputException($"No group of curves or points is named \"{name}\". {choices}", key + ".group");
        return group.Edges.Count + group.Points.Count > 0
            ? WholeEdges([.. group.Edges.Select(edge => region.Nearest(edge.Point(0.5)).Edge).Distinct()], [.. group.Points.Select(InPart)])
            : throw new InputException(
                $"The group \"{name}\" has no point and no curve on the boundary; name one that has.", key + ".group");
    }

    private Patch WholeEdges(int[] edges, Vec2[] points)
    {
        var loops = edges.Select(region.LoopOf).Distinct().ToArray();
        var round =
            loops is [> 0 and var only] && region.Loops[only] is { IsCircle: true } hole && hole.Edges.Length == edges.Length ? hole : null;
        return new Patch([.. edges.Select(edge => new Stretch(edge, 0, 1))], points, round);
    }
}
