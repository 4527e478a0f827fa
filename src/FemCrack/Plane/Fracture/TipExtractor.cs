using FemCrack.Fracture;
using FemCrack.Plane.Elasticity;
using FemCrack.Plane.Meshing;

namespace FemCrack.Plane.Fracture;

/// <summary>Everything that is reported of one tip, by both methods.</summary>
internal static class TipExtractor
{
    public static TipResult Extract(DisplacementField field, MeshTip tip, IKinkCriterion criterion)
    {
        var result = Values(field, tip);
        return result with { Kink = criterion.Kink(result.K, result.T, field.Material) };
    }

    /// <summary>All but the kink.</summary>
    public static TipResult Values(DisplacementField field, MeshTip tip)
    {
        field = field.Sections is null ? field : field with { Material = field.MaterialAt(field.Mesh.Nodes[tip.Node]) };
        var domains = InteractionIntegral.Evaluate(field, tip);
        domains = field.Inner is null && !field.IsAxisymmetric ? domains : new LoadTerms(field, tip).AddTo(domains);
        var correlation = DisplacementCorrelation.Evaluate(field, tip);

        // Faces that touch at the tip do not open there, and those that stick do not slide either.
        if (field.Touching?.GetValueOrDefault(tip.Upper.Near) is { } touching and not ContactState.Open)
        {
            var slides = touching == ContactState.Sticking ? 0 : 1;
            domains = Array.ConvertAll(domains, domain => domain with { KI = 0, KII = slides * domain.KII, J = slides * domain.J });
            correlation = new StressIntensity(0, slides * correlation.KII);
        }

        var trusted = Trusted(domains);
        double Mean(Func<DomainResult, double> value) => trusted.Sum(value) / trusted.Length;
        var result = new TipResult
        {
            Position = field.Mesh.Nodes[tip.Node],
            Direction = tip.Direction.Angle / Scale.Degree,
            KI = Mean(domain => domain.KI),
            KII = Mean(domain => domain.KII),
            T = Mean(domain => domain.T),
            J = Mean(domain => domain.J),
            Correlation = correlation,
            CancelledStress = field.Material.E * Math.Abs(field.FreeStrain(tip.Node, field.Material)),
            Domains = domains,
        };
        return double.IsFinite(result.K.Magnitude + result.T + result.J + result.Correlation.Magnitude)
            ? result
            : throw new AnalysisException($"K at the tip {result.Position} is not a finite number. Check the sizes of the loads and of E.");
    }

    /// <summary>The innermost domain feels the error of the tip elements most, so it is left out where there are enough.</summary>
    public static T[] Trusted<T>(IReadOnlyList<T> domains) => [.. domains.Skip(domains.Count >= 3 ? 1 : 0)];
}
