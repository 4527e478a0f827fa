using FemCrack.Fatigue;
using FemCrack.Geometry;
using FemCrack.Growth;
using FemCrack.Plane.Fracture;

namespace FemCrack.Plane.Growth;

/// <summary>One set of cracks, solved. Each list holds every initial tip, ended ones too.</summary>
/// <param name="Points">The tips as the fatigue code sees them.</param>
/// <param name="Errors">A bound on the error of each tip's ΔK, as a share.</param>
internal sealed record Snapshot(CrackLayout Cracks, Solution Solution, GrowingTip[] Tips, PointHistory[] Points, double[] Errors)
{
    /// <summary>
    /// A tip that leads keeps the lead while it has this share of the fastest rate, so that rounding cannot toss it about.
    /// </summary>
    private const double NearTie = 0.999;

    public bool IsGrowing => Array.Exists(Tips, tip => tip.State == TipState.Growing);

    /// <summary>The fastest tip.</summary>
    public int Leader(int before = 0)
    {
        var fastest = 0;
        for (var i = 1; i < Tips.Length; i++)
        {
            var (tip, best) = (Tips[i], Tips[fastest]);
            var isFaster = tip.PlanningRate > best.PlanningRate || (tip.PlanningRate == best.PlanningRate && tip.PeakK > best.PeakK);
            fastest = isFaster ? i : fastest;
        }

        return Tips[before].PlanningRate > NearTie * Tips[fastest].PlanningRate ? before : fastest;
    }
}
