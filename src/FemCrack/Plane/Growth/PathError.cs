using FemCrack.Fatigue;
using FemCrack.Growth;

namespace FemCrack.Plane.Growth;

/// <summary>
/// The error of a life along a computed path: that of K, of the steps, of a path that is unstable, and of the last ligaments.
/// </summary>
internal sealed class PathError(FatigueModel model)
{
    /// <summary>A mesh turns a path by about this much, in radians.</summary>
    private const double MeshTurn = 1e-3;

    /// <summary>A path is unstable once a turn has been magnified e³, or 20, times.</summary>
    private const double Unstable = 3;

    /// <summary>That is told if this share of the life comes after it. Most paths are unstable in their very last ligament.</summary>
    private const double NotableShare = 0.05;

    /// <summary>However far an unstable path strays, its cycles count as at most this share off.</summary>
    private const double MostShare = 0.5;

    /// <summary>K is found on a chord. A tip that is turned by θ from it has a K that is about θ²/4 higher.</summary>
    private const double ChordShare = 0.25;

    private readonly List<Step> steps = [];
    private readonly LifeError error = new();
    private GrowthStep? firstUnstable;
    private double unstableCycles;

    /// <param name="start">The step at which it began.</param>
    public void Add(GrowthStep start, Snapshot from, Snapshot to, StepCount count, TipTrack leader, double cycles)
    {
        var lead = count.Growth.Lead;
        Sensitivity At(Snapshot end) => Sensitivity.Of(model, end.Points[lead].Load, end.Errors[lead]);
        static double Square(double turn) => turn * turn;
        steps.Add(new Step(lead, count.Geometry.Curves[lead], from.Tips[lead].IsKinking, cycles, At(from), At(to))
        {
            Bend = (from.Tips[lead].IsKinking ? 0 : Square(from.Tips[lead].Turn) / 2) + Square(to.Tips[lead].Turn) / 2,
        });
        error.Add(cycles * Math.Min(MostShare, MeshTurn * (Math.Exp(leader.Instability) - 1)));
        if (leader.Instability > Unstable)
        {
            firstUnstable ??= start;
            unstableCycles += cycles;
        }
    }

    /// <summary>Adds cycles that were left out.</summary>
    public void AddUncounted(double cycles) => error.Add(cycles);

    public LifeError Total(StopReason stop, double life)
    {
        var total = error.Copy();
        for (var i = 0; i < steps.Count; i++)
        {
            var step = steps[i];
            var neighbours = steps[Math.Max(i - 1, 0)..Math.Min(i + 2, steps.Count)].FindAll(other =>
                !ReferenceEquals(other, step) && other.Joins(step));

            // Along a new kink K changes as the root of its length, whose mean lies a sixth of the change from a straight line.
            var stepError = step.IsKink ? Math.Abs(step.Change) / 6 : step.K.Error(neighbours.ConvertAll(other => other.K));
            total.Add(step.Cycles, step.From, step.To, stepError + ChordShare * step.Bend);
        }

        if (stop is StopReason.Toughness or StopReason.NetSectionYield or StopReason.Arrest or StopReason.Closed && steps.Count > 0)
        {
            var last = steps.TakeLast(2).MaxBy(step => step.Cycles)!;
            total.AddEnd(last.Cycles, last.Change, Math.Max(last.From.Error, last.To.Error), life);
        }

        return total;
    }

    public string? InstabilityWarning(double life) => firstUnstable is { } first && unstableCycles > NotableShare * life
        ? Invariant($"The path is directionally unstable from an extension of {first.Extension:G3} mm: the stress T along the crack ")
            + "magnifies any small turn, from the mesh or from a real part's flaws. The crack may leave this path to either side, with "
            + "another life. Try it with the initial crack turned by a degree."
        : null;

    private sealed record Step(int Tip, KInterpolation K, bool IsKink, double Cycles, Sensitivity From, Sensitivity To)
    {
        /// <summary>The mean square of the turns from the chords at its ends to the path's tangents, in radians².</summary>
        public double Bend { get; init; }

        /// <summary>In K, as a share of it.</summary>
        public double Change => K.AtTo == K.AtFrom ? 0 : (K.AtTo - K.AtFrom) / Math.Max(Math.Abs(K.AtFrom), Math.Abs(K.AtTo));

        public bool Joins(Step other) => Tip == other.Tip && !IsKink && (K.AtTo == other.K.AtFrom || K.AtFrom == other.K.AtTo);
    }
}
