using System.Runtime.CompilerServices;
using FemCrack.Fracture;
using FemCrack.Geometry;
using FemCrack.Plane.Elasticity;
using FemCrack.Plane.Meshing;

namespace FemCrack.Plane.Fracture;

/// <summary>
/// The M-integral in domain form (Yau, Wang and Corten 1980): M = ∫ (σij u′i,1 + σ′ij ui,1 − σ:∇u′ δ1j) q,j dA, with ′ for an auxiliary
/// field. K = E′M/2 for the unit modes, T = E′M for the point force, and J = M/2 with the field as its own auxiliary.
/// </summary>
internal static class InteractionIntegral
{
    public static DomainResult[] Evaluate(DisplacementField field, MeshTip tip)
    {
        var (mesh, origin) = (field.Mesh, field.Mesh.Nodes[tip.Node]);
        Annulus[] domains = [.. tip.Domains];
        var reach = domains.Max(domain => domain.Outer);
        var sums = new double[4 * domains.Length];
        Span<double> distances = stackalloc double[4], weights = stackalloc double[4];
        for (var index = 0; index < mesh.CellCount; index++)
        {
            var cell = mesh.Cell(index);
            var (corners, nearest) = (ShapeFunctions.Corners(cell.Length), double.MaxValue);
            for (var i = 0; i < corners; i++)
            {
                nearest = double.MinNative(nearest, distances[i] = (mesh.Nodes[cell[i]] - origin).LengthSquared);
            }

            for (var d = 0; nearest < reach * reach && d < domains.Length; d++)
            {
                if (Weigh(domains[d], distances[..corners], weights))
                {
                    AddCell(field, tip, cell, weights[..corners], sums.AsSpan(4 * d, 4));
                }
            }
        }

        var modulus = field.Material.PlaneModulus;
        var toK = modulus / 2 / Scale.RootMetre;
        var results = new DomainResult[domains.Length];
        for (var d = 0; d < results.Length; d++)
        {
            results[d] = new DomainResult(
                domains[d].Outer, toK * sums[4 * d], toK * sums[4 * d + 1], modulus * sums[4 * d + 2], sums[4 * d + 3] / 2);
        }

        return results;
    }

    /// <summary>Sets q at the corners, and says whether it varies over the cell.</summary>
    private static bool Weigh(Annulus domain, ReadOnlySpan<double> squaredDistances, Span<double> weights)
    {
        var varies = false;
        for (var i = 0; i < squaredDistances.Length; i++)
        {
            weights[i] = domain.Weight(Math.Sqrt(squaredDistances[i]));
            varies |= weights[i] != weights[0];
        }

        return varies;
    }

    private static void AddCell(
        DisplacementField field, MeshTip tip, ReadOnlySpan<int> cell, ReadOnlySpan<double> weights, Span<double> sums)
    {
        var (nodes, hooke, kappa) = (field.Mesh.Nodes, new Hooke(field.Material), field.Material.Kappa);
        Span<double> values = stackalloc double[cell.Length], cornerValues = stackalloc double[weights.Length];
        Span<Vec2> slopes = stackalloc Vec2[cell.Length], cornerSlopes = stackalloc Vec2[weights.Length];
        foreach (var (at, weight) in Quadrature.ForCell(cell.Length))
        {
            ShapeFunctions.Evaluate(at, values, slopes);
            ShapeFunctions.Evaluate(at, cornerValues, cornerSlopes);
            Vec2 position = default, naturalSlope = default;
            for (var i = 0; i < cell.Length; i++)
            {
                position += values[i] * (nodes[cell[i]] - nodes[tip.Node]);
                naturalSlope += i < weights.Length ? weights[i] * cornerSlopes[i] : default;
            }

            var jacobian = Gradient.Of(nodes, cell, slopes);
            var slope = weight * jacobian.Determinant * jacobian.ToSpace(naturalSlope).InFrame(tip.Direction);
            var u = jacobian.ToSpace(Gradient.Of(field.Displacements, cell, slopes)).InFrame(tip.Direction);
            var stress = hooke.Stress(u);
            var traction = stress.On(slope);
            var auxiliary = new NearTipFields(position.InFrame(tip.Direction), kappa, hooke.Mu);
            sums[0] += With(auxiliary.Opening);
            sums[1] += With(auxiliary.Sliding);
            sums[2] += With(auxiliary.PointForce);
            sums[3] += With(u);

            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            double With(Gradient other) =>
                traction.Dot(other.AlongX) + hooke.Stress(other).On(slope).Dot(u.AlongX) - stress.Work(other) * slope.X;
        }
    }
}
