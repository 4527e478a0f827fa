using FemCrack.Geometry;
using FemCrack.Plane.Meshing;

namespace FemCrack.Plane.Elasticity;

/// <summary>Where a solved mesh is too coarse for its stress, and the sizes that would do there.</summary>
internal sealed class StressSizes
{
    // The estimated error of a cell's own stress at which the new sizes aim, as a share of the stress there or of the part's RMS.
    // Recovery takes most of that error away inside the part, but less on the boundary, where it must extrapolate.
    private const double AimInside = 0.05;
    private const double AimOnBoundary = 0.013;

    /// <summary>Inside a part with a table of temperature or residual stress, whose kinks no recovery follows.</summary>
    private const double AimWithKinks = 0.007;

    /// <summary>One round shrinks a cell to no less than this share of its size, as the estimate on a coarse one is rough.</summary>
    private const double MostShrinking = 0.2;

    /// <summary>The growth of element size away from a place that needs small ones.</summary>
    private const double Slope = 0.35;

    /// <summary>Nothing is refined this near to a point of unbounded stress, as a share of the root of the part's area.</summary>
    private const double SingularShare = 0.012;

    /// <summary>Element size over radius under a pin. Its pressure falls as cos²⁰, which the mesh for K is too coarse to judge.</summary>
    private const double BearingAngle = 0.028;

    /// <summary>Element size over the distance from a singular point.</summary>
    private const double SingularSlope = 0.22;

    /// <summary>Element size at a corner, over the root of the part's area.</summary>
    private const double CornerShare = 0.006;

    /// <summary>Element size over radius at the end of an arc, where the jump in curvature puts a cusp in the stress.</summary>
    private const double ArcEndAngle = 0.03;

    /// <summary>A pin's pressure is under 1 % of its peak beyond this angle from the force, in radians.</summary>
    private const double BearingReach = 0.66;

    private readonly ElasticModel model;
    private readonly Mesh mesh;
    private readonly Stress[] stresses;

    /// <param name="field">With its recovered <see cref="DisplacementField.Stresses"/>.</param>
    public StressSizes(DisplacementField field, ElasticModel model, CrackLayout cracks)
    {
        this.model = model;
        mesh = field.Mesh;
        stresses = field.Stresses!;
        var radius = SingularRadius(model);
        var singular = Singularities.Of(model, cracks).ConvertAll(point => point.Position);
        singular.AddRange(Kinks(cracks).Concat(model.Marks.Select(mark => mark.Position)));
        var tips = mesh.Tips.Select(tip => tip.Node).ToArray();
        bool IsJudged(int cell)
        {
            var centre = Centre(cell);
            return singular.TrueForAll(point => point.DistanceTo(centre) > radius) && !mesh.Cell(cell).ContainsAny(tips);
        }

        FindTargets(field, IsJudged);
    }

    public List<SizeSource> Targets { get; } = [];

    /// <summary>The largest estimate, over its aim.</summary>
    public double WorstExcess { get; private set; }

    /// <summary>Where two edges meet, or a crack meets one, few patches reach a node and the stress is not smooth.</summary>
    public static IEnumerable<SizeSource> AtCorners(Region region, CrackLayout cracks)
    {
        var size = CornerShare * Math.Sqrt(region.Area);
        SizeSource At(Vec2 corner, Edge edge) => new(corner, 0, edge.IsArc ? Math.Min(size, ArcEndAngle * edge.Radius) : size, Slope);
        return region.Loops.Where(loop => !loop.IsCircle).SelectMany(loop => loop.Edges)
            .SelectMany(edge => new[] { At(edge.From, edge), At(edge.To, edge) })
            .Concat(cracks.Mouths.Select(mouth => new SizeSource(cracks.Position(mouth), 0, size, Slope)));
    }

    /// <summary>Stress falls as a power of the distance from a singular point, so the sizes rise in step with that distance.</summary>
    public static IEnumerable<SizeSource> AtSingularities(ElasticModel model, CrackLayout cracks)
    {
        var radius = SingularRadius(model);
        return Singularities.Of(model, cracks).Select(point => point.Position).Except(cracks.Tips.Select(cracks.Position))
            .Select(point => new SizeSource(point, radius, SingularSlope * radius, SingularSlope));
    }

    /// <summary>The sizes on the part of each hole that a pin presses.</summary>
    public IEnumerable<SizeSource> UnderPins()
    {
        var region = model.Part.Region;
        foreach (var hole in model.PinHoles)
        {
            var rim = region.Loops[hole].Edges[0];
            double Pressure(BoundarySide side)
            {
                var outwards = (mesh.Nodes[side.Middle] - rim.Centre).Unit;
                return -stresses[side.Middle].On(outwards).Dot(outwards);
            }

            var push = default(Vec2);
            foreach (var side in mesh.Sides.Where(side => region.LoopOf(side.Edge) == hole))
            {
                push += Pressure(side) * (mesh.Nodes[side.To] - mesh.Nodes[side.From]).Left;
            }

            var size = BearingAngle * rim.Radius;
            for (var angle = -BearingReach; angle <= BearingReach && push != default; angle += 2 * BearingAngle)
            {
                yield return new SizeSource(rim.Centre + rim.Radius * Vec2.At(Math.Atan2(push.Y, push.X) + angle), size, size, Slope);
            }
        }
    }

    private static double SingularRadius(ElasticModel model) => SingularShare * Math.Sqrt(model.Part.Region.Area);

    /// <summary>The outer face of a kink is a sharp corner. The bends of a smooth path are too slight to count.</summary>
    private static IEnumerable<Vec2> Kinks(CrackLayout cracks) => cracks.Lines.SelectMany(line => Enumerable.Range(1, line.Length - 2)
        .Where(i => Math.Abs((line[i] - line[i - 1]).AngleTo(line[i + 1] - line[i])) > Singularities.LeastTurn).Select(i => line[i]));

    private Vec2 Centre(int cell) => (mesh.Nodes[mesh.Cell(cell)[0]] + mesh.Nodes[mesh.Cell(cell)[1]] + mesh.Nodes[mesh.Cell(cell)[2]]) / 3;

    private double VonMises(int cell) =>
        (stresses[mesh.Cell(cell)[3]].VonMises + stresses[mesh.Cell(cell)[4]].VonMises + stresses[mesh.Cell(cell)[5]].VonMises) / 3;

    private void FindTargets(DisplacementField field, Predicate<int> isJudged)
    {
        // The middle node of a side on the boundary is in one cell only.
        var uses = new int[mesh.Nodes.Length];
        Array.ForEach(mesh.Connectivity, node => uses[node]++);
        var sum = 0.0;
        for (var cell = 0; cell < mesh.CellCount; cell++)
        {
            sum += MeshStatistics.Area(mesh.Nodes, mesh.Cell(cell)) * VonMises(cell) * VonMises(cell);
        }

        var rms = Math.Sqrt(sum / model.Part.Region.Area);

        var aimInside = field.Inner is { Temperatures: not null } or { Residuals.Count: > 0 } ? AimWithKinks : AimInside;
        using var estimator = new StressErrorEstimator(field, isJudged);
        var squares = estimator.Of(field.Displacements);
        for (var index = 0; index < mesh.CellCount; index++)
        {
            var cell = mesh.Cell(index);
            var aim = uses[cell[3]] == 1 || uses[cell[4]] == 1 || uses[cell[5]] == 1 ? AimOnBoundary : aimInside;
            var error = Math.Max(Math.Sqrt(squares[index]), Bow(cell));
            var excess = squares[index] > 0 ? error / (aim * Math.Max(VonMises(index), rms)) : 0;
            if (excess > 1)
            {
                // The error goes as the square of the size.
                var side = MeshStatistics.Side(mesh, index);
                Targets.Add(new SizeSource(Centre(index), side / 2, side * Math.Max(MostShrinking, 1 / Math.Sqrt(excess)), Slope));
                WorstExcess = Math.Max(WorstExcess, excess);
            }
        }
    }

    /// <summary>
    /// What a linear stress misses at the corners, h²σ″/12, from how the recovered one bows along the sides by h²σ″/8. Neighbours
    /// miss that alike, so the jumps between them do not show it; nor do they show a residual stress.
    /// </summary>
    private double Bow(ReadOnlySpan<int> cell)
    {
        var most = 0.0;
        for (var side = 0; side < 3; side++)
        {
            most = Math.Max(most, (stresses[cell[side + 3]] + -0.5 * (stresses[cell[side]] + stresses[cell[(side + 1) % 3]])).VonMises);
        }

        return 2 * most / 3;
    }
}
