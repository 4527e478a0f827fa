using FemCrack.Geometry;

namespace FemCrack.Plane.Elasticity;

/// <summary>A small shift, and a small turn about a pivot.</summary>
internal sealed record RigidMotion(Vec2 Shift, double Turn, Vec2 Pivot)
{
    public Vec2 At(Vec2 point) => Shift + Turn * (point - Pivot).Left;
}

/// <summary>The rigid motions that the supports leave to one piece.</summary>
internal sealed record FreePiece(List<int> Nodes, IReadOnlyList<RigidMotion> Motions)
{
    /// <summary>The largest share of any pattern's loads that is out of balance.</summary>
    public double Leftover { get; init; }

    /// <summary>
    /// Supports act along x or y. So a piece can slide along an axis that nothing holds, and can turn if all that hold x lie on one level
    /// line and all that hold y on one upright line; it turns about the point where those lines cross.
    /// </summary>
    public static FreePiece Find(List<int> nodes, NodalLoads loads, double tolerance)
    {
        double? level = null, upright = null;

        // A ring stretches if it moves outwards or turns, so it can only slide along its axis.
        var isRing = loads.Sections?.Sections.IsAxisymmetric == true;
        var canTurn = !isRing;
        var sum = default(Vec2);
        foreach (var node in nodes)
        {
            var point = loads.Mesh.Nodes[node];
            sum += point;
            canTurn &= !loads.Held[2 * node] || Math.Abs((level ??= point.Y) - point.Y) <= tolerance;
            canTurn &= !loads.Held[2 * node + 1] || Math.Abs((upright ??= point.X) - point.X) <= tolerance;
        }

        var pivot = new Vec2(upright ?? sum.X / nodes.Count, level ?? sum.Y / nodes.Count);
        List<RigidMotion> motions = [];
        motions.AddRange(level is null && !isRing ? [new RigidMotion(new Vec2(1, 0), 0, pivot)] : []);
        motions.AddRange(upright is null ? [new RigidMotion(new Vec2(0, 1), 0, pivot)] : []);
        motions.AddRange(canTurn ? [new RigidMotion(default, 1, pivot)] : []);
        return new FreePiece(nodes, motions);
    }
}
