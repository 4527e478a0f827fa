using FemCrack.Elasticity;
using FemCrack.Fatigue;
using FemCrack.Fracture;
using FemCrack.Geometry;
using FemCrack.Plane.Elasticity;

namespace FemCrack.Plane.Fracture;

/// <summary>Signs that a solved part is beyond what the method can tell.</summary>
internal static class FieldWarnings
{
    /// <summary>Faces may pass through each other away from the tips. A lone crack with a closed tip has said so already.</summary>
    public static TopicWarning? Overlap(DisplacementField field, IEnumerable<TipResult> tips, CrackLayout cracks)
    {
        if (tips.All(tip => tip.K.Magnitude <= tip.Noise) || (cracks.Lines.Count == 1 && tips.Any(tip => tip.KI < 0)))
        {
            return null;
        }

        double deepest = 0, widest = 0;
        var place = default(Vec2);
        foreach (var (_, (first, second), _, normal, _) in field.Mesh.Faces)
        {
            var jump = field.Displacements[first] - field.Displacements[second];
            widest = Math.Max(widest, jump.Length);
            if (-jump.Dot(normal) > deepest)
            {
                (deepest, place) = (-jump.Dot(normal), field.Mesh.Nodes[first]);
            }
        }

        return deepest > 0.05 * widest && deepest > 1e-7 * field.Displacements.Max(u => u.Length)
            ? new TopicWarning("faces", Invariant($"The crack's faces overlap by {deepest:G2} mm near [{place.X:G5}, {place.Y:G5}]. ") +
                "Real faces would touch there, which changes K; [contact] models that.")
            : null;
    }

    /// <summary>K is good to a share of what each load gives alone, which may be much of their sum.</summary>
    public static TopicWarning? Cancelling(int index, TipReading reading, DisplacementField field)
    {
        const double ErrorOfEach = 2e-4, NotableError = 5e-3;
        var (tip, history, patterns) = reading;

        // Within one load case, only the stress that is left at the tip tells of a load on the faces that cancels another.
        var stress = tip.CancelledStress + (field.Inner?.FaceForces is null ? 0 : Math.Abs(tip.T));
        var ofStress = stress * Math.Sqrt(Math.PI * history.Response.Length) / Scale.RootMetre;
        var alone = patterns.Zip(history.Peak, (k, weight) => k * Math.Abs(weight)).Append(ofStress).Max();
        return tip.K.Magnitude > tip.Noise && ErrorOfEach * alone / tip.K.Magnitude is > NotableError and var error
            ? new TopicWarning(
                Invariant($"cancelling {index}"),
                Invariant($"Tip {index + 1}: K is the small difference of loads that give about {alone:G3} MPa√m alone, ")
                + Invariant($"so it may be {100 * error:F1} % off. Check it with sif --converge."))
            : null;
    }

    /// <param name="error">The solver's estimate of its relative error.</param>
    public static TopicWarning? Rounding(double error) => RoundingWarning.Of(error, "K") is { } text ? new("rounding", text) : null;

    /// <inheritdoc cref="Equilibrium.Warning"/>
    public static TopicWarning? Leftover(IReadOnlyList<FreePiece> pieces, Region region) =>
        pieces.Count > 0 && Equilibrium.Warning(pieces.Max(piece => piece.Leftover), region.Slenderness) is { } text
            ? new("balance", text)
            : null;

    /// <param name="stress">The yield strength at which the section beside the tip would be wholly plastic.</param>
    public static TopicWarning? Collapse(int index, double stress, Material material) => stress >= material.Yield
        ? new TopicWarning(
            Invariant($"collapse {index}"),
            Invariant($"Tip {index + 1}: the remaining section collapses. It would need a yield strength of {stress:G4} MPa."))
        : null;

    /// <summary>Where the part may collapse in a way that the cuts do not show.</summary>
    public static TopicWarning? Mechanism(int index, PointHistory history, Material material)
    {
        TopicWarning Warning(string text) => new(Invariant($"mechanism {index}"), Invariant($"Tip {index + 1}: {text}"));
        return history.Response.Section switch
        {
            RemainingSection { IsJudged: false } => Warning("no section could be drawn through it, so plastic collapse is not judged."),
            RemainingSection section when section.HingeStress(history.Peak) >= material.Yield &&
                section.Stress(history.Peak) < material.Yield =>
                Warning("its own ligament is wholly plastic, though the section as a whole is not. A ring, a frame or a lug may then "
                    + "collapse at several hinges, which is not judged."),
            _ => null,
        };
    }

    public static TopicWarning? Yielding(int index, double peakK, double ligament, Material material)
    {
        if (material.Yield is not { } strength)
        {
            return null;
        }

        var needed = Ligament.Least(peakK, strength);
        return ligament < needed
            ? new TopicWarning(Invariant($"yield {index}"), Invariant($"Tip {index + 1}: yielding is no longer small-scale. ") +
                Invariant($"The ligament is {ligament:G3} mm, and (4/π)(K/yield)² is {needed:G3} mm."))
            : null;
    }
}
