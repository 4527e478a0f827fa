using FemCrack.Geometry;

namespace FemCrack.Plane.Meshing;

/// <summary>
/// Fits a mesh to cracks whose tips lie a little elsewhere. The last segment and the rosette turn and stretch as one about the vertex
/// behind the tip, so they keep their shape. The move fades out towards the circle round the tip that passes through that vertex.
/// </summary>
internal sealed class TipShift
{
    /// <summary>
    /// The furthest that a tip may move, over its last segment. Cells in the fade are strained by up to three times this.
    /// </summary>
    public const double MostShare = 0.08;

    // A cell in the fade must keep this share of its least Jacobian, which only a sliver would not.
    private const double LeastJacobianLeft = 0.3;

    // The vertex behind the tip lies on the circle, but for rounding.
    private const double InsideCircle = 1 - 1e-9;

    private readonly Vec2 from;
    private readonly Vec2 to;
    private readonly double rim;
    private readonly double fadeRadius;

    // The turn and the stretch, as a complex factor.
    private readonly Vec2 similarity;

    private TipShift(Vec2 behind, Vec2 from, Vec2 to, double rim)
    {
        this.from = from;
        this.to = to;
        this.rim = rim;
        fadeRadius = from.DistanceTo(behind);
        similarity = (to - behind).InFrame((from - behind).Unit) / fadeRadius;
    }

    /// <summary>Whether the cracks differ only by small moves of their tips, each with nothing else inside its circle.</summary>
    public static bool CanShift(CrackLayout meshed, CrackLayout wanted, Region region, IReadOnlyList<MeshMark> marks)
    {
        if (!meshed.Tips.SequenceEqual(wanted.Tips))
        {
            return false;
        }

        var moved = meshed;
        foreach (var tip in meshed.Tips)
        {
            var position = meshed.Position(tip);
            var (move, length) = (position.DistanceTo(wanted.Position(tip)), position.DistanceTo(meshed.Behind(tip)));
            bool Crowds(CrackEnd other) => other != tip && meshed.Position(other).DistanceTo(position) < 2 * length;
            if (move > 0 && (move > MostShare * length || meshed.Tips.Any(Crowds) ||
                Rosette.Surroundings(tip, region, meshed, marks).Room < InsideCircle * length))
            {
                return false;
            }

            moved = moved.Moved(tip, wanted.Position(tip));
        }

        return moved.HasLinesOf(wanted);
    }

    /// <summary>
    /// The same cells, for cracks that <see cref="CanShift"/> accepts; null if that would spoil one. The mesh's sizes and each tip's
    /// reach stay as they were, as they are only rough guides.
    /// </summary>
    public static Mesh? Apply(Mesh mesh, CrackLayout meshed, CrackLayout wanted)
    {
        var nodes = (Vec2[])mesh.Nodes.Clone();
        var tips = new MeshTip[meshed.Tips.Count];
        for (var i = 0; i < tips.Length; i++)
        {
            var (end, tip) = (meshed.Tips[i], mesh.Tips[i]);
            tips[i] = tip;
            if (meshed.Position(end) != wanted.Position(end))
            {
                var shift = new TipShift(meshed.Behind(end), meshed.Position(end), wanted.Position(end), tip.Radius);
                var stretch = shift.similarity.Length;
                if (!shift.TryMoveCells(mesh, tip.Node, nodes))
                {
                    return null;
                }

                tips[i] = tip with
                {
                    Direction = wanted.Direction(end),
                    Domains = [.. tip.Domains.Select(domain => new Annulus(stretch * domain.Inner, stretch * domain.Outer))],
                };
            }
        }

        var faces = new FacingSides[mesh.Faces.Length];
        for (var i = 0; i < faces.Length; i++)
        {
            var face = mesh.Faces[i];
            faces[i] = face with { Normal = (nodes[face.To.First] - nodes[face.From.First]).Unit.Left };
        }

        return mesh with { Nodes = nodes, Tips = tips, Faces = faces };
    }

    /// <summary>No side with an end inside the circle is curved, so its middle follows its ends.</summary>
    private bool TryMoveCells(Mesh mesh, int tipNode, Vec2[] nodes)
    {
        List<int> movedCells = [];
        for (var index = 0; index < mesh.CellCount; index++)
        {
            var isMoved = false;
            foreach (var corner in mesh.Cell(index)[..3])
            {
                if (IsInside(mesh.Nodes[corner]))
                {
                    nodes[corner] = Moved(mesh.Nodes[corner]);
                    isMoved = true;
                }
            }

            if (isMoved)
            {
                movedCells.Add(index);
            }
        }

        foreach (var index in movedCells)
        {
            var cell = mesh.Cell(index);
            for (var side = 0; side < 3; side++)
            {
                var (start, end) = (cell[side], cell[side == 2 ? 0 : side + 1]);
                if (IsInside(mesh.Nodes[start]) || IsInside(mesh.Nodes[end]))
                {
                    nodes[cell[3 + side]] = start == tipNode || end == tipNode
                        ? Rosette.QuarterPoint(to, nodes[start == tipNode ? end : start])
                        : Vec2.Lerp(nodes[start], nodes[end], 0.5);
                }
            }
        }

        return movedCells.TrueForAll(index => IsSound(mesh, index, nodes));
    }

    /// <summary>A cell of the rosette keeps its shape.</summary>
    private bool IsSound(Mesh mesh, int index, Vec2[] nodes)
    {
        static double Jacobian(Vec2[] at, ReadOnlySpan<int> cell) =>
            MeshStatistics.LeastJacobian(at, cell) * Math.Abs((at[cell[1]] - at[cell[0]]).Cross(at[cell[2]] - at[cell[0]]));
        var cell = mesh.Cell(index);
        var isInRosette = ((mesh.Nodes[cell[0]] + mesh.Nodes[cell[1]] + mesh.Nodes[cell[2]]) / 3).DistanceTo(from) < rim;
        return isInRosette || Jacobian(nodes, cell) > LeastJacobianLeft * Jacobian(mesh.Nodes, cell);
    }

    private bool IsInside(Vec2 point) => (point - from).LengthSquared < InsideCircle * fadeRadius * fadeRadius;

    private Vec2 Moved(Vec2 point)
    {
        var offset = point - from;
        var distance = offset.Length;
        if (distance <= rim)
        {
            return Rosette.WithExactQuarter(to, offset.FromFrame(similarity));
        }

        var onRim = rim / distance * offset;
        return point + (fadeRadius - distance) / (fadeRadius - rim) * (to - from + onRim.FromFrame(similarity) - onRim);
    }
}
