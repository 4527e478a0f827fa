using FemCrack.Geometry;

namespace FemCrack.Plane.Elasticity;

/// <summary>Makes a model solvable where the supports leave it free to move, provided that its loads balance.</summary>
internal static class Equilibrium
{
    /// <summary>The share of the loads that may be out of balance: what four typed digits leave.</summary>
    public const double Allowed = 5e-4;

    /// <summary>A change in K of this share is worth a warning.</summary>
    private const double NotableChange = 2e-3;

    /// <summary>
    /// Nobody can say where a real part would take what its loads leave over. Across a slender part that share of the loads bends it,
    /// with a stress of about the share times the slenderness, over that of the loads along it.
    /// </summary>
    /// <param name="slenderness">The part's size over its mean width.</param>
    public static string? Warning(double leftover, double slenderness) => leftover * slenderness is > NotableChange and var change
        ? Invariant($"The loads are out of balance by {100 * leftover:G2} %, which may change K by {100 * change:F1} % in so slender ") +
            "a part. Give them to more digits, or add a [[support]] where the part is held."
        : null;

    /// <summary>Holds just enough unknowns to stop rigid motion. Returns why that would not do, or null.</summary>
    /// <param name="patterns">Each must balance by itself. They share what is held.</param>
    /// <param name="name">Ends a sentence about one of them.</param>
    public static string? Restrain(NodalLoads[] patterns, Func<int, string> name, double tolerance, List<FreePiece> freePieces)
    {
        var loads = patterns[0];
        var pieces = Pieces.Of(loads.Mesh);
        foreach (var nodes in pieces)
        {
            var piece = FreePiece.Find(nodes, loads, tolerance);
            var leftover = 0.0;
            foreach (var motion in piece.Motions)
            {
                for (var i = 0; i < patterns.Length; i++)
                {
                    var (work, share) = Leftover(nodes, motion, patterns[i]);
                    leftover = Math.Max(leftover, share);
                    if (!(share <= Allowed))
                    {
                        var body = pieces.Count == 1 ? "the part" : $"the piece that the cracks cut off at {loads.Mesh.Nodes[nodes[0]]}";
                        return $"Nothing stops {body} from {Describe(motion, work)}{name(i)}.";
                    }
                }
            }

            if (piece.Motions.Count > 0)
            {
                Hold(piece, loads);
                freePieces.Add(piece with { Leftover = leftover });
            }
        }

        return null;
    }

    /// <summary>The work of the loads on a motion, and that as a share of what those on one side do.</summary>
    private static (double Work, double Share) Leftover(List<int> nodes, RigidMotion motion, NodalLoads loads)
    {
        double work = 0, scale = 0;
        foreach (var node in nodes)
        {
            if (loads.Forces[node] != default)
            {
                var shape = motion.At(loads.Mesh.Nodes[node]);
                (work, scale) = (work + shape.Dot(loads.Forces[node]), scale + shape.Length * loads.Forces[node].Length);
            }
        }

        return (work, work == 0 ? 0 : 2 * Math.Abs(work) / scale);
    }

    private static string Describe(RigidMotion motion, double work) => motion.Turn != 0
        ? Invariant($"turning, and its loads leave a moment of {work:G4} N·mm")
        : Invariant($"sliding along {(motion.Shift.X != 0 ? "x" : "y")}, and its loads leave {work:G4} N in that direction");

    /// <summary>
    /// The shifts are held at the node furthest from the pivot, and the turn at the node furthest from what is then held.
    /// </summary>
    private static void Hold(FreePiece piece, NodalLoads loads)
    {
        int Furthest(Vec2 from)
        {
            var (furthest, most) = (0, -1.0);
            foreach (var node in piece.Nodes)
            {
                if ((loads.Mesh.Nodes[node] - from).LengthSquared is var distance && distance > most)
                {
                    (furthest, most) = (node, distance);
                }
            }

            return furthest;
        }

        var pivot = piece.Motions[0].Pivot;
        var anchor = Furthest(pivot);
        foreach (var motion in piece.Motions)
        {
            if (motion.Turn == 0)
            {
                loads.Held[2 * anchor + (motion.Shift.X != 0 ? 0 : 1)] = true;
                pivot = motion.Shift.X != 0 ? pivot with { Y = loads.Mesh.Nodes[anchor].Y } : pivot with { X = loads.Mesh.Nodes[anchor].X };
            }
            else
            {
                var lever = Furthest(pivot);
                var arm = loads.Mesh.Nodes[lever] - pivot;
                loads.Held[2 * lever + (Math.Abs(arm.X) > Math.Abs(arm.Y) ? 1 : 0)] = true;
            }
        }
    }
}
