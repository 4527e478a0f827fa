using FemCrack.Geometry;
using FemCrack.Solid.Elasticity;
using FemCrack.Solid.Fracture;
using FemCrack.Solid.Growth;
using FemCrack.Solid.Meshing;

namespace FemCrack.RandomParts;

/// <summary>Runs one random solid, and throws at the first thing that is wrong with it.</summary>
internal static class SolidTrial
{
    private const double Refinement = 1.4;

    /// <summary>Ordinary cracks end within a hundred steps; one that takes this many counts as hanging.</summary>
    private const int MostSteps = 200;

    /// <summary>The flat triangles of one mesh cover a curved crack only to this share of its area.</summary>
    private const double AreaNoise = 0.01;

    private static readonly RunOptions Alone = new() { Threads = 1 };

    /// <summary>Meshes it, and returns the number of unknowns.</summary>
    public static int Mesh(Case part) => Check(part, Solids.Model(part).Discretise(Alone).Mesh);

    /// <summary>Finds K, and returns the number of unknowns.</summary>
    public static int Solve(Case part) => Checked(part).Field.Dofs;

    /// <summary>The largest error in K away from the marked ends, against a finer mesh, as a share of the largest K.</summary>
    public static double Error(Case part)
    {
        List<FrontPoint> Points(Case input) =>
            [.. Checked(input).Fronts.SelectMany(front => front.Points).Where(point => !point.IsExtrapolated)];
        var fine = Points(part with { Mesh = part.Mesh with { Refinement = Refinement } });
        return Points(part).Zip(fine, (a, b) => a.K.DistanceTo(b.K)).Max() / fine.Max(point => point.K.Length);
    }

    /// <summary>The same of a symmetric part, against one that is all but symmetric and so has fewer mirrors, or none.</summary>
    public static double MirrorError(Case symmetric, Case skewed)
    {
        var (mirrored, whole) = (Checked(symmetric), Checked(skewed));
        Ensure(mirrored.Field.Mesh.Mirrored?.Sectors.Count > (whole.Field.Mesh.Mirrored?.Sectors.Count ?? 1), "no more mirrors were used");
        List<FrontPoint> Points(SolidSifResult result) =>
            [.. result.Fronts.SelectMany(front => front.Points).Where(point => !point.IsExtrapolated)];
        var others = Points(whole);
        Vec3 OtherK(FrontPoint point) => others.MinBy(other => other.Frame.Position.DistanceTo(point.Frame.Position))!.K;
        return Points(mirrored).Max(point => point.K.DistanceTo(OtherK(point))) / others.Max(point => point.K.Length);
    }

    /// <summary>Grows it to its end.</summary>
    public static SolidGrowthResult Grow(Case part)
    {
        SolidStep? last = null;
        return Solids.Grow(part, (step, field) =>
        {
            Check(part, field.Mesh);
            var points = step.Fronts.SelectMany(front => front.Points);
            Ensure(points.All(point => double.IsFinite(point.K.Length + point.Kink + point.Drive!.DeltaK)), "K is not finite");
            Ensure(step.Cycles >= (last?.Cycles ?? 0) && double.IsFinite(step.Cycles.Value), "the cycles fall, or are not finite");
            Ensure(step.Area > (1 - AreaNoise) * (last?.Area ?? 0), "the cracks shrink");
            Ensure(step.Index < MostSteps, "the growth does not end");
            last = step;
        }, Alone);
    }

    private static SolidSifResult Checked(Case part)
    {
        var result = Solids.Sif(part, Alone);
        Check(part, result.Field.Mesh);
        var points = result.Fronts.SelectMany(front => front.Points);
        Ensure(points.All(point => double.IsFinite((point.K + point.Correlation).Length + point.J + point.Kink)), "K is not finite");
        return result;
    }

    private static int Check(Case part, SolidMesh mesh)
    {
        var onFronts = mesh.Fronts.SelectMany(front => front.Nodes).ToHashSet();
        for (var index = 0; index < mesh.CellCount; index++)
        {
            // A quarter-point element's Jacobian is 0 at the front, but for rounding.
            var least = CellValidity.LeastJacobian(mesh.Nodes, mesh.Cell(index));
            Ensure(least > 0.01 || (least > -1e-6 && mesh.Cell(index).ToArray().Any(onFronts.Contains)), "an element is inverted");
        }

        var volume = Analysis.Describe(part).Region.Area * part.Specimen.Thickness;
        Ensure(Math.Abs(TetRules.Volume(mesh) / volume - 1) < 1e-4, "the elements do not fill the part");
        return 3 * mesh.Nodes.Length;
    }

    private static void Ensure(bool holds, string fault)
    {
        if (!holds)
        {
            throw new InvalidOperationException($"In the solid, {fault}.");
        }
    }
}
