using FemCrack.Geometry;
using FemCrack.Plane.Elasticity;
using FemCrack.Plane.Meshing;

namespace FemCrack.Plane.Fracture;

/// <summary>
/// How much each cell may add to the relative error of K. That error is the energy product of two others: the error of the solved field,
/// and that of the weight function, which is the field of a pair of forces on the faces just behind the tip.
/// </summary>
internal sealed class CellErrors
{
    /// <summary>A tip or a load case with next to no K needs no more digits than one with this share of the largest.</summary>
    public const double LeastShareOfK = 0.1;

    /// <param name="weights">How much of each field the load holds; null if each is to be as good as if it were alone.</param>
    /// <param name="whole">If given, every field takes its shortfalls.</param>
    public CellErrors(DisplacementField[] fields, PatternWeights? weights, ElasticSolver solver, DisplacementField? whole)
    {
        var mesh = fields[0].Mesh;
        var own = Array.ConvertAll(fields, SizesOfK);
        var largest = Array.ConvertAll(own, each => each.Length == 0 ? 0 : each.Max());
        var scales = weights?.Scales(largest, LeastShareOfK) ?? largest;
        var sizes = RelativeSizes(own, largest);

        // 1. The error of the weight functions.
        using var estimator = new StressErrorEstimator(fields[0], cell => !IsNearTip(mesh, cell, 0.5));
        Vec2[][] weightFunctions = [PairsOfForces(fields[0], sizes, isOpening: true), PairsOfForces(fields[0], sizes, isOpening: false)];
        solver.SolveInPlace(weightFunctions);
        var opening = estimator.Strays(weightFunctions[0]);
        var sliding = estimator.Strays(weightFunctions[1]);
        var (ofOpening, ofSliding) = (estimator.Squares(opening), estimator.Squares(sliding));
        var compliances = Compliances(fields[0]);
        var bias = new MeshBias(fields[0], estimator.Cells, compliances, opening, sliding);

        // 2. The error of each field, and its product with that of the weight functions, sign and all.
        Errors = new double[mesh.CellCount];
        Shortfalls = new double[fields.Length][];
        Leniencies = new double[fields.Length];
        var shared = whole is null ? null : bias.Shortfalls(whole, estimator.Strays(whole.Displacements), sizes, Floored(SizesOfK(whole)));
        Stress[]? strays = null;
        for (var i = 0; i < fields.Length; i++)
        {
            strays = estimator.Strays(fields[i].Displacements, strays);
            Shortfalls[i] = shared ?? bias.Shortfalls(fields[i], strays, sizes, Floored(own[i]));
            Leniencies[i] = largest[i] > 0 && double.IsFinite(scales[i]) ? scales[i] / largest[i] : 1;
            var squares = estimator.Squares(strays);
            for (var cell = 0; cell < Errors.Length && largest[i] > 0; cell++)
            {
                Errors[cell] = double.MaxNative(Errors[cell], squares[cell] / (scales[i] * scales[i]));
            }
        }

        // 3. The product of their sizes, which bounds what a cell adds.
        for (var cell = 0; cell < Errors.Length; cell++)
        {
            Errors[cell] = Math.Sqrt(Errors[cell] * (ofOpening[cell] + ofSliding[cell])) * compliances[cell];
        }
    }

    /// <summary>0 inside the rosettes, whose error is the same in every part. Of several fields, the worst counts.</summary>
    public double[] Errors { get; }

    /// <summary>For each field and tip, what the cells outside the rosettes take from K, as a share.</summary>
    public double[][] Shortfalls { get; }

    /// <summary>For each field, the K against which it was judged over its own.</summary>
    public double[] Leniencies { get; }

    /// <summary>Each tip's K over that of the highest tip, in the field where this is most.</summary>
    /// <param name="k">For each field and tip.</param>
    private static double[] RelativeSizes(double[][] k, double[] largest)
    {
        var sizes = new double[k[0].Length];
        for (var i = 0; i < k.Length; i++)
        {
            for (var tip = 0; tip < sizes.Length && largest[i] > 0; tip++)
            {
                sizes[tip] = Math.Max(sizes[tip], Math.Max(k[i][tip] / largest[i], LeastShareOfK));
            }
        }

        return sizes;
    }

    /// <summary>Each cell's volume for unit thickness, over 2μ; 0 inside the rosettes.</summary>
    private static double[] Compliances(DisplacementField field)
    {
        var mesh = field.Mesh;
        var compliances = new double[mesh.CellCount];
        for (var cell = 0; cell < compliances.Length; cell++)
        {
            var depth = field.Sections is { } own
                ? own.Sections.Depth(own.Zones[cell], mesh.Nodes[mesh.Cell(cell)[3]]) / own.Sections.Thickness
                : 1;
            compliances[cell] = IsNearTip(mesh, cell, 1.001)
                ? 0
                : depth * MeshStatistics.Area(mesh.Nodes, mesh.Cell(cell)) / (2 * field.MaterialOf(cell).ShearModulus);
        }

        return compliances;
    }

    /// <summary>For all tips at once, each scaled so that its forces do unit work on the tip's own field.</summary>
    private static Vec2[] PairsOfForces(DisplacementField field, double[] sizes, bool isOpening)
    {
        var mesh = field.Mesh;
        var forces = new Vec2[mesh.Nodes.Length];
        for (var i = 0; i < sizes.Length && sizes[i] > 0; i++)
        {
            var tip = mesh.Tips[i];
            var material = field.MaterialAt(mesh.Nodes[tip.Node]);
            var behind = mesh.Nodes[tip.Upper.Far].DistanceTo(mesh.Nodes[tip.Node]);
            var jump = sizes[i] * (material.Kappa + 1) / material.ShearModulus * Math.Sqrt(behind / Math.Tau);
            forces[tip.Upper.Far] = (isOpening ? tip.Direction.Left : tip.Direction) / jump;
            forces[tip.Lower.Far] = -forces[tip.Upper.Far];
        }

        return forces;
    }

    private static double[] SizesOfK(DisplacementField field) => Array.ConvertAll([.. field.Mesh.Tips], tip => SizeOfK(field, tip));

    private static double[] Floored(double[] k) => Array.ConvertAll(k, each => Math.Max(each, LeastShareOfK * k.Max()));

    /// <summary>In MPa√mm. A crack along the load has no K, so a share of the stretch at its tip sets a floor.</summary>
    private static double SizeOfK(DisplacementField field, MeshTip tip)
    {
        var (nodes, u) = (field.Mesh.Nodes, field.Displacements);
        field = field.Sections is null ? field : field with { Material = field.MaterialAt(nodes[tip.Node]) };
        var stretch = (u[tip.Node] - Vec2.Lerp(u[tip.Upper.Far], u[tip.Lower.Far], 0.5)).Dot(tip.Direction);
        var stress = field.Material.PlaneModulus * Math.Abs(stretch) / nodes[tip.Upper.Far].DistanceTo(nodes[tip.Node]);
        return Math.Max(DisplacementCorrelation.Evaluate(field, tip).Magnitude * Scale.RootMetre, 0.05 * stress * Math.Sqrt(tip.Reach));
    }

    /// <summary>Whether all corners lie within a share of some rosette's radius.</summary>
    private static bool IsNearTip(Mesh mesh, int index, double share)
    {
        var cell = mesh.Cell(index);
        for (var i = 0; i < mesh.Tips.Count; i++)
        {
            var tip = mesh.Tips[i];
            var (centre, reach) = (mesh.Nodes[tip.Node], share * tip.Radius);
            if ((mesh.Nodes[cell[0]] - centre).LengthSquared < reach * reach &&
                mesh.Nodes[cell[1]].DistanceTo(centre) < reach && mesh.Nodes[cell[2]].DistanceTo(centre) < reach)
            {
                return true;
            }
        }

        return false;
    }
}
