using FemCrack.Fatigue;
using FemCrack.Geometry;
using FemCrack.Growth;
using FemCrack.Plane.Elasticity;

namespace FemCrack.Plane.Growth;

/// <summary>
/// Records each crack's own length and strength. A crack is measured all through as it is at the start: by half its length if it has two
/// tips. What restarts beyond a hole counts as its growth. Holes and the cracks that it joins do not, which is the safe side.
/// </summary>
internal sealed class PlaneStrengths
{
    /// <summary>A tip faces what lies within this cosine of its heading.</summary>
    private const double FacingCosine = 0.3;

    /// <summary>A crack that breaks out is an edge crack of twice its length a. It may stand with a ligament as long as that.</summary>
    private const double RoomInLengths = 2;

    private readonly ElasticModel model;
    private readonly FatigueModel fatigue;
    private readonly OwnCrack[] cracks;
    private readonly StrengthRecord record = new();

    /// <param name="sizes">The length a at each initial tip, in mm.</param>
    public PlaneStrengths(ElasticModel model, FatigueModel fatigue, double[] sizes)
    {
        this.model = model;
        this.fatigue = fatigue;
        cracks =
        [
            .. Enumerable.Range(0, sizes.Length).GroupBy(tip => model.Cracks.Tips[tip].Crack)
                .Select(tips => new OwnCrack(tips.Key, [.. tips], sizes[tips.First()])),
        ];
    }

    /// <inheritdoc cref="StrengthRecord.LastLigament"/>
    public NearLigament? LastLigament => record.LastLigament;

    public void Add(double? cycles, Snapshot now, IReadOnlyList<TipTrack> tracks) =>
        record.Add(cycles, Array.ConvertAll(cracks, crack => Read(crack, now, tracks)));

    public CriticalHistory Critical(GrowthProblem input)
    {
        var history = record.Critical(input);
        var (line, own) = (cracks[history.Crack].Line, model.Part.OwnCracks);
        var name = line >= own ? Invariant($"crack {line - own + 1}")
            : own > 1 ? Invariant($"the specimen's crack at tip {cracks[history.Crack].Tips[0] + 1}")
            : "the specimen's crack";
        return history with { Name = cracks.Length > 1 ? name : null };
    }

    private CrackReading Read(OwnCrack crack, Snapshot now, IReadOnlyList<TipTrack> tracks)
    {
        Array.ForEach(crack.Tips, tip => crack.Lines.Add(tracks[tip].End.Crack));
        var grown = -new Crack(model.Cracks.Lines[crack.Line]).Length;
        foreach (var line in crack.Lines)
        {
            grown += new Crack(now.Cracks.Lines[line]).Length;
        }

        var length = crack.Initial + grown / crack.Tips.Length;
        var (weakest, strength) = Array.ConvertAll(crack.Tips, tip => new TipStrength(tip, ResidualStrength.Of(fatigue, [now.Points[tip]])))
            .MinBy(found => found.Strength.Factor)!;
        var breaks = strength is { Cause: StopReason.Toughness, Factor: < double.PositiveInfinity };
        return new CrackReading(length, strength, crack.Tips.Max(tip => now.Tips[tip].PeakK))
        {
            Ligament = breaks ? LigamentAhead(weakest, crack, now, tracks, length) : null,
        };
    }

    /// <summary>
    /// Null unless the tip faces something that is nearer than its own crack is long. The outline counts only if the other tip has room.
    /// </summary>
    private NearLigament? LigamentAhead(int tip, OwnCrack crack, Snapshot now, IReadOnlyList<TipTrack> tracks, double length)
    {
        var region = model.Part.Region;
        Obstacle AheadOf(int each) => Obstacle.Ahead(region, now.Cracks, tracks[each].End, Steering.Heading(now.Tips[each]));
        bool HasRoom(int other) => other != tip && tracks[other].Ended is null && AheadOf(other).Distance > RoomInLengths * length;
        var ahead = AheadOf(tip);
        var end = ahead.Distance >= length || ahead.Squareness <= FacingCosine ? null
            : ahead.IsCrack ? NearLigament.Crack
            : region.LoopOf(region.Nearest(ahead.Point).Edge) > 0 ? NearLigament.Hole
            : crack.Tips.Any(HasRoom) ? NearLigament.Outline
            : null;
        return end is null ? null : new NearLigament(tip, ahead.Distance, end);
    }

    private sealed record TipStrength(int Tip, ResidualStrength Strength);

    /// <param name="Line">Its place among the initial cracks.</param>
    /// <param name="Initial">Its length a at the start, in mm.</param>
    private sealed record OwnCrack(int Line, int[] Tips, double Initial)
    {
        /// <summary>Its own polyline, and those that have restarted from it.</summary>
        public HashSet<int> Lines { get; } = [Line];
    }
}
