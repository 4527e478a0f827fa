using FemCrack.Geometry;
using FemCrack.Plane.Meshing;

namespace FemCrack.Plane.Elasticity;

/// <summary>A stretch of <see cref="Region.Edges"/>[Edge], between two values of its t.</summary>
internal sealed record Stretch(int Edge, double From, double To);

/// <summary>A place, found on the region: stretches of the boundary, and single points.</summary>
/// <param name="Round">The round hole, if the patch is all of one.</param>
internal sealed record Patch(IReadOnlyList<Stretch> Stretches, IReadOnlyList<Vec2> Points, Loop? Round = null)
{
    /// <summary>Points this close are one, in mm.</summary>
    public static double Near(Region region) => 100 * region.Tolerance;

    public List<BoundarySide> Sides(Mesh mesh, Region region)
    {
        List<BoundarySide> sides = [];
        foreach (var (edge, from, to) in Stretches)
        {
            foreach (var side in mesh.Sides)
            {
                if (side.Edge == edge && region.Edges[edge].Nearest(mesh.Nodes[side.Middle]) is var t && t > from && t < to)
                {
                    sides.Add(side);
                }
            }
        }

        return sides;
    }

    /// <summary>Every node of the patch, some twice.</summary>
    public List<int> Nodes(Mesh mesh, Region region)
    {
        List<int> nodes = [.. PointNodes(mesh)];
        foreach (var side in Sides(mesh, region))
        {
            nodes.AddRange([side.From, side.Middle, side.To]);
        }

        return nodes;
    }

    /// <summary>Whether the stretches lie on both sides of a point of the boundary.</summary>
    public bool Spans(Vec2 point, Region region) =>
        Touches(point, region) && Ends(region).TrueForAll(end => end.DistanceTo(point) > Near(region));

    /// <summary>Whether a point of the boundary lies on the stretches, if only at their very end.</summary>
    public bool Touches(Vec2 point, Region region) =>
        Stretches.Any(stretch => region.Edges[stretch.Edge].Piece(stretch.From, stretch.To).DistanceTo(point) <= Near(region));

    /// <summary>Whether the stretches reach up to a point of the boundary, or else lead on from it.</summary>
    public bool Adjoins(Vec2 point, bool isBefore, Region region) => Stretches
        .Select(stretch => region.Edges[stretch.Edge].Piece(stretch.From, stretch.To))
        .Any(piece => piece.DistanceTo(point) <= Near(region) && (isBefore ? piece.From : piece.To).DistanceTo(point) > Near(region));

    /// <summary>The nodes at <see cref="Points"/>.</summary>
    public int[] PointNodes(Mesh mesh)
    {
        var found = new int[Points.Count];
        for (var i = 0; i < found.Length; i++)
        {
            var (point, least) = (Points[i], double.MaxValue);
            for (var node = 0; node < mesh.Nodes.Length; node++)
            {
                if ((mesh.Nodes[node] - point).LengthSquared is var distance && distance < least)
                {
                    (found[i], least) = (node, distance);
                }
            }
        }

        return found;
    }

    /// <summary>The points where the stretches start and end, but not those where one runs on into another.</summary>
    public List<Vec2> Ends(Region region)
    {
        List<Vec2> ends = [];
        Dictionary<Vec2, int> uses = [];
        foreach (var (edge, from, to) in Stretches)
        {
            foreach (var end in (Vec2[])[region.Edges[edge].Point(from), region.Edges[edge].Point(to)])
            {
                ends.Add(end);
                uses[end] = uses.TryGetValue(end, out var earlier) ? earlier + 1 : 1;
            }
        }

        return ends.FindAll(end => uses[end] == 1);
    }
}
