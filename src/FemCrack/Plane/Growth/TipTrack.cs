using FemCrack.Geometry;
using FemCrack.Growth;

namespace FemCrack.Plane.Growth;

/// <summary>What one tip has done so far, from which its next step is chosen. Lengths are in mm and angles in radians.</summary>
/// <param name="resolution">The shortest step that can be meshed well in this part.</param>
/// <param name="refinement">Divides every limit; for convergence studies.</param>
internal sealed class TipTrack(CrackEnd end, Vec2 start, double initialLength, double resolution, double refinement)
{
    // The most that one step may turn the path, change K and lengthen the crack. Together they keep a life within about 0.1 %.
    private const double MostTurn = 6 * Scale.Degree;
    private const double MostChangeOfK = 0.05;
    private const double MostOfCrack = 0.15;

    /// <summary>A step that holds less than this share of the cycles so far may change K by more.</summary>
    private const double SlightShareOfLife = 0.03;

    /// <summary>The most that |T| √step may be of K; further out, T steers the path more than K does.</summary>
    private const double MostOfT = 0.3;

    /// <summary>
    /// The first step, and the first after a kink, is this share of the longest, as K and the tangent change fastest there.
    /// </summary>
    private const double FirstShare = 1.0 / 8;

    /// <summary>Along a kink, T changes K as the root of its length, so the first step is at most this share of T's own limit.</summary>
    private const double KinkShareOfReach = 1.0 / 32;

    /// <summary>A step is at most this many times the last, over which the trends were measured.</summary>
    public const double MostLengthening = 2;

    /// <summary>A trend is measured over at least this share of a step, or it would be the mesh's noise.</summary>
    private const double LeastShareForTrend = 0.2;

    /// <summary>A change in K of this many times the allowed or the foretold one is a surprise.</summary>
    private const double Surprise = 3;

    private (double Grown, double Drive, double Rate)? last;

    /// <summary>How far the tip would grow at its present rate in the cycles that it has taken so far.</summary>
    private double lifeAsLength;

    private double previousLimit;
    private double reachOfK;
    private double stressOverK;
    private bool hasKinked;

    public CrackEnd End => end;

    /// <summary>Where the tip was before it grew.</summary>
    public Vec2 Start => start;

    public double Grown { get; private set; }

    public Steering Steering { get; private set; } = new();

    /// <summary>Growth that is due to the tip but not yet drawn, because it is too short to mesh well or was misjudged.</summary>
    public double Owed { get; set; }

    /// <summary>The change in its rate over the leader's, per mm of the leader's growth.</summary>
    public double SlopeOfShare { get; set; }

    /// <summary>The tip's last report, once it has ended on a boundary or a crack.</summary>
    public GrowingTip? Ended { get; set; }

    /// <summary>The change in ln K per mm.</summary>
    public double SlopeOfLogK { get; private set; }

    /// <summary>
    /// The logarithm of how many times a small turn of the path has been magnified. Under a positive T it grows as exp(8 (T/K)² s) along
    /// the path, and under a negative one it dies away (Cotterell and Rice 1980).
    /// </summary>
    public double Instability { get; private set; }

    /// <summary>The shortest step that accuracy may ask for.</summary>
    public double Shortest(double step, double gap) => Math.Max(FirstShare * Math.Min(Longest(step), gap / refinement), resolution);

    /// <summary>Learns the path's bend and the trend of K from a newly solved position.</summary>
    public void Observe(GrowingTip tip)
    {
        stressOverK = tip.Tip.T / (tip.Tip.K.Magnitude * Scale.RootMetre);
        reachOfK = Math.Pow(MostOfT / stressOverK, 2);
        if (tip.State != TipState.Growing || tip.IsKinking)
        {
            Forget();
            hasKinked = tip.State == TipState.Growing;
            return;
        }

        if (last is var (grown, drive, rate))
        {
            if (Grown - grown <= LeastShareForTrend * previousLimit)
            {
                return;
            }

            SlopeOfLogK = tip.Drive > 0 && drive > 0 ? Math.Log(tip.Drive / drive) / (Grown - grown) : 0;
            lifeAsLength = (lifeAsLength + (Grown - grown)) * tip.PlanningRate / rate;
        }

        last = (Grown, tip.Drive, tip.PlanningRate);

        // The heading at the end of a kink corrects the kink itself, and tells nothing of the curve.
        if (!hasKinked)
        {
            Steering.Observe(tip);
        }

        hasKinked = false;
    }

    /// <summary>After a kink or a sudden change of load, the past says nothing of the way ahead.</summary>
    public void Forget()
    {
        last = null;
        Steering = new Steering();
        SlopeOfLogK = 0;
        lifeAsLength = 0;
        previousLimit = 0;
    }

    /// <summary>The longest step that keeps the path and the life accurate: short at the start, and at most doubling.</summary>
    /// <param name="gap">To what lies ahead.</param>
    public double Limit(double step, double gap)
    {
        // A step's error in the life goes as its cycles times the square of its change in K, so K may leap once few cycles are left.
        var steady = MostChangeOfK / Math.Max(Math.Abs(SlopeOfLogK), 1e-12);
        var forLife = Math.Max(steady, Math.Cbrt(SlightShareOfLife * lifeAsLength * steady * steady));
        var limit = Math.Min(Math.Min(MostTurn / Math.Abs(Steering.Curvature), forLife) / refinement, MostLengthening * previousLimit);
        var early = previousLimit > 0 ? MostLengthening * previousLimit
            : hasKinked ? KinkShareOfReach * reachOfK / refinement
            : double.PositiveInfinity;
        return Math.Max(Math.Min(limit, Longest(step)), Math.Min(Shortest(step, gap), Math.Max(early, resolution)));
    }

    /// <summary>Whether a step ended in a kink, a stop, or a change in K far beyond the trend.</summary>
    public bool IsSurprise(GrowingTip before, GrowingTip after, double length) =>
        after.State != TipState.Growing || after.IsKinking ||
        Math.Abs(Math.Log(after.Drive / before.Drive)) > Surprise * Math.Max(MostChangeOfK, Math.Abs(SlopeOfLogK) * length);

    /// <summary>Notes a step that was taken under a limit.</summary>
    public void Advance(double length, double limit)
    {
        if (length > 0)
        {
            Grown += length;
            previousLimit = limit;
            Instability = double.IsFinite(stressOverK) ? Math.Max(0, Instability + 8 * stressOverK * Math.Abs(stressOverK) * length) : 0;
        }
    }

    private double Longest(double step)
    {
        var longest = Math.Min(step, MostOfCrack * (initialLength + Grown));
        return (reachOfK < longest ? Math.Max(reachOfK, FirstShare * longest) : longest) / refinement;
    }
}
