using FemCrack.Geometry;

namespace FemCrack.Plane.Growth;

/// <summary>
/// Every vertex of a crack costs elements, but one far behind the tips hardly changes K. For meshing only, this joins runs of grown
/// segments into chords that stray from the path by at most a small share of their distance from the nearest tip.
/// </summary>
internal sealed class TrailThinning(Region region, CrackLayout initial, double step)
{
    /// <summary>A chord that strays by this share of its distance from a tip changes K there by less than the mesh's own error.</summary>
    private const double MostShare = 1e-3;

    /// <summary>
    /// Under shorter steps the share falls as their square over the part's area, so that the path stays second-order accurate.
    /// This meets <see cref="MostShare"/> at a step of 1/200 of a square part's side.
    /// </summary>
    private const double SharePerStepSquared = 40;

    /// <summary>A chord keeps clear of all else by straying at most one part in this many of the way to it.</summary>
    private const double Clearance = 4;

    private readonly HashSet<Vec2> given = [.. initial.Lines.SelectMany(line => line)];

    private readonly double share = Math.Min(MostShare, SharePerStepSquared * step * step / region.Area);

    public CrackLayout Apply(CrackLayout cracks)
    {
        var lines = new Vec2[cracks.Lines.Count][];
        for (var crack = 0; crack < lines.Length; crack++)
        {
            var line = cracks.Lines[crack];
            var slack = new double[line.Length];
            for (var i = 2; i < line.Length - 2; i++)
            {
                slack[i] = given.Contains(line[i]) ? 0 : Slack(cracks, crack, i);
            }

            List<Vec2> kept = [line[0]];
            for (int from = 0, to = 1; to < line.Length; to++)
            {
                if (to == line.Length - 1 || !Fits(line, slack, from, to + 1))
                {
                    kept.Add(line[from = to]);
                }
            }

            lines[crack] = [.. kept];
        }

        return cracks with { Lines = lines };
    }

    private static bool Fits(Vec2[] line, double[] slack, int from, int to)
    {
        var chord = new Edge(line[from], line[to]);
        for (var i = to - 1; i > from; i--)
        {
            if (!(chord.DistanceTo(line[i]) < slack[i]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>How far the chord may pass from a vertex: also too little to touch anything else, and 0 where cracks join.</summary>
    private double Slack(CrackLayout cracks, int crack, int vertex)
    {
        var point = cracks.Lines[crack][vertex];
        var slack = region.Nearest(point).Distance / Clearance;
        foreach (var tip in cracks.Tips)
        {
            slack = Math.Min(slack, share * cracks.Position(tip).DistanceTo(point));
        }

        for (var other = 0; other < cracks.Lines.Count; other++)
        {
            var line = cracks.Lines[other];
            for (var i = 1; i < line.Length; i++)
            {
                var room = Clearance * slack;
                var isNear = (line[i] - point).LengthSquared < 2 * ((line[i] - line[i - 1]).LengthSquared + room * room);
                if (isNear && !(other == crack && (i == vertex || i == vertex + 1)))
                {
                    slack = Math.Min(slack, new Edge(line[i - 1], line[i]).DistanceTo(point) / Clearance);
                }
            }
        }

        return slack;
    }
}
