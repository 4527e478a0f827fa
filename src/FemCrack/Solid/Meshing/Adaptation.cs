using System.Runtime.InteropServices;
using FemCrack.Geometry;

namespace FemCrack.Solid.Meshing;

/// <summary>Brings a mesh to its metric by splitting, collapsing, swapping and smoothing, without changing the shape.</summary>
internal sealed class Adaptation
{
    /// <summary>Some 6 million unknowns, whose factor would take about 100 GB.</summary>
    public const int MostCells = 1_500_000;

    private const int MostRounds = 60;

    // Halving the longest edge allowed gives the shortest.
    private const double Longest = 1.42;
    private const double Shortest = 0.68;

    // Mending may overstep the size a little; otherwise most slivers could not be mended.
    private const double LongestMended = 1.6;

    // What a finished mesh may keep, as where a sliver was collapsed. That must raise its quality by this factor.
    private const double LongestLeft = 1.3 * LongestMended;
    private const double SliverGain = 1.1;

    // An edge on a curved facet waits while the true shape is out of reach, but not if it is longer than this: the cells beside it would
    // go on being split, and flatten against it.
    private const double LongestWaiting = 2 * Longest;

    // Qualities: a collapse may go down to the first, and what is below the others is swapped or smoothed.
    private const double FairQuality = 0.3;
    private const double SwappedBelow = 0.5;
    private const double SmoothedBelow = 0.6;
    private const double SliverQuality = 0.15;

    // Cells that are about to be split again need only this share of those qualities.
    private const double InterimShare = 0.7;

    private readonly TetMesh mesh;
    private readonly Features features;
    private readonly EdgeSplit split;
    private readonly EdgeCollapse collapse;
    private readonly EdgeSwap swap;
    private readonly VertexMove move;
    private readonly CancellationToken cancellation;

    // Only what has changed since this time is looked at.
    private int since;

    public Adaptation(TetMesh mesh, CancellationToken cancellation)
    {
        this.mesh = mesh;
        this.cancellation = cancellation;
        features = new Features(mesh);
        split = new EdgeSplit(mesh, features);
        collapse = new EdgeCollapse(mesh, features);
        swap = new EdgeSwap(mesh, features);
        move = new VertexMove(mesh, features);
    }

    /// <summary>Sets new sizes. Pinned vertices that these leave nothing to do at are passed over until something touches them.</summary>
    public void Resize(Func<Vec3, Metric> sizes)
    {
        mesh.Resize(sizes);
        List<int> neighbours = [];
        for (var vertex = 0; vertex < mesh.VertexCount; vertex++)
        {
            if (mesh[vertex].IsPinned &&
                mesh.Neighbours(vertex, neighbours).TrueForAll(other => mesh[other].IsPinned && mesh.Length(vertex, other) <= Longest))
            {
                mesh[vertex].Changed = -1;
            }
        }
    }

    /// <summary>Until next to no edge is too long.</summary>
    public void Refine()
    {
        const double Settled = 0.002;
        for (var round = 0; round < MostRounds; round++)
        {
            var splits = SplitLong(round == 0 ? 0 : since);
            Mend(round == 0 ? 0 : since, InterimShare);
            if (splits.Count <= Settled * mesh.Tets.Count && splits.Longest < LongestLeft)
            {
                return;
            }
        }
    }

    /// <summary>Improves the shapes with no new vertices.</summary>
    /// <param name="share">Of the qualities that are aimed at.</param>
    public void Mend(int changedSince = 0, double share = 1)
    {
        cancellation.ThrowIfCancellationRequested();
        since = mesh.Clock++;
        CollapseShort(changedSince);
        SwapPoor(changedSince, share * SwappedBelow);
        Smooth(changedSince, share * SmoothedBelow);
    }

    /// <summary>Twice, as a cut leaves slivers side by side, and some can be mended only once their neighbours have been.</summary>
    public void MendCut()
    {
        Mend();
        Mend();
    }

    /// <summary>Leaves each tetrahedron with at most one edge or one corner on a front, as quarter points need.</summary>
    public void IsolateFronts()
    {
        foreach (var (a, b) in Edges(0, (a, b) =>
            mesh[a].Front is not null && mesh[b].Front is not null && !features.IsFront(a, b) ? 0 : null))
        {
            if (!split.Try(a, b))
            {
                split.At(a, b, (mesh[a].Position + mesh[b].Position) / 2);
            }

            move.Smooth(mesh.VertexCount - 1, mesh.WorstQuality(mesh.VertexCount - 1));
        }
    }

    private (int Count, double Longest) SplitLong(int changedSince)
    {
        var count = 0;
        var longest = 0.0;
        foreach (var (a, b) in Edges(changedSince, (a, b) => mesh.Length(a, b) is > Longest and var length ? -length : null))
        {
            var length = mesh.Length(a, b);
            longest = Math.Max(longest, length);
            if (split.Try(a, b))
            {
                count++;
            }
            else if (length > LongestWaiting)
            {
                split.Force(a, b);
                count++;
            }

            mesh[a].Changed = mesh.Clock;
            if (mesh.Tets.Count > MostCells)
            {
                throw new InputException(
                    Invariant(
                        $"The solid needs more than {MostCells} elements. Give a coarser mesh or mesh.quality, or fewer cracks."),
                    "mesh");
            }
        }

        return (count, longest);
    }

    private void CollapseShort(int changedSince)
    {
        foreach (var (a, b) in Edges(changedSince, (a, b) => mesh.Length(a, b) is < Shortest and var length ? length : null))
        {
            if (mesh.Exists(a) && mesh.Exists(b))
            {
                var isTiny = mesh.Length(a, b) < Shortest / 2;
                TryCollapse(a, b, isTiny ? 0.5 : 1, isTiny ? LongestMended : Longest);
            }
        }
    }

    // The better way round, if it leaves a fair quality or this share of the present one.
    private bool TryCollapse(int a, int b, double share, double longest)
    {
        double Outcome(int from, int to) => collapse.MayTry(from, to, longest)
            ? collapse.Outcome(from, to, Math.Min(FairQuality, share * mesh.WorstQuality(from)))
            : 0;
        var (forwards, backwards) = (Outcome(a, b), Outcome(b, a));
        if (Math.Max(forwards, backwards) > 0)
        {
            collapse.Make(forwards > backwards ? a : b, forwards > backwards ? b : a);
        }

        return Math.Max(forwards, backwards) > 0;
    }

    private void SwapPoor(int changedSince, double aim)
    {
        for (var tet = 0; tet < mesh.Tets.Limit; tet++)
        {
            var quality = mesh.Tets.Exists(tet) && HasChanged(tet, changedSince) && !IsKept(tet) ? mesh.Quality(tet) : 1;
            if (quality >= aim)
            {
                continue;
            }

            var isSliver = quality < SliverQuality;
            if (!OnAnyEdge(tet, (a, b) => swap.Try(a, b, isSliver ? 2 * Longest : LongestMended)) && isSliver)
            {
                OnAnyEdge(tet, (a, b) => TryCollapse(a, b, SliverGain, LongestLeft));
            }
        }
    }

    private bool IsKept(int tet) => mesh.Tets[tet] is [var a, var b, var c, var d] &&
        mesh[a].IsPinned && mesh[b].IsPinned && mesh[c].IsPinned && mesh[d].IsPinned;

    private bool OnAnyEdge(int tet, Func<int, int, bool> tryEdit)
    {
        for (var edge = 0; edge < 6; edge++)
        {
            if (tryEdit(mesh.Tets[tet][Tetrahedron.Edges[2 * edge]], mesh.Tets[tet][Tetrahedron.Edges[2 * edge + 1]]))
            {
                return true;
            }
        }

        return false;
    }

    private bool HasChanged(int tet, int changedSince)
    {
        var corners = mesh.Tets[tet];
        return Math.Min(
            Math.Min(mesh[corners[0]].Changed, mesh[corners[1]].Changed),
            Math.Min(mesh[corners[2]].Changed, mesh[corners[3]].Changed)) >= changedSince;
    }

    private void Smooth(int changedSince, double aim)
    {
        for (var vertex = 0; vertex < mesh.VertexCount; vertex++)
        {
            if (mesh[vertex].Changed < changedSince || !mesh.Exists(vertex))
            {
                continue;
            }

            var worst = mesh.WorstQuality(vertex);
            var isOnShape = mesh[vertex].Freedom == Freedom.Anywhere || Settle(vertex, worst);
            if (worst < aim || !isOnShape)
            {
                move.Smooth(vertex, isOnShape ? worst : worst / 2);
            }
        }
    }

    // A cut leaves a vertex on a chord where the true shape is out of reach. Returns whether it needed no moving.
    private bool Settle(int vertex, double worst)
    {
        const double OnShape = 1e-4;
        var position = mesh[vertex].Position;
        var step = features.Project(position, vertex, vertex) - position;
        if (mesh[vertex].Metric.LengthSquared(step) < OnShape * OnShape)
        {
            return true;
        }

        _ = move.Try(vertex, position + step, worst / 4) || move.Try(vertex, position + step / 3, worst / 4);
        return false;
    }

    // The edges between changed vertices that are given a rank, lowest first.
    private (int A, int B)[] Edges(int changedSince, Func<int, int, double?> rank)
    {
        List<(int, int)> edges = [];
        List<double> ranks = [];
        var lastSeenFrom = new int[mesh.VertexCount];
        for (var a = 0; a < mesh.VertexCount; a++)
        {
            foreach (var tet in mesh[a].Changed >= changedSince ? mesh.Tets.Around(a) : default)
            {
                foreach (var b in mesh.Tets[tet])
                {
                    if ((b < a || mesh[b].Changed < changedSince) && lastSeenFrom[b] != a + 1)
                    {
                        lastSeenFrom[b] = a + 1;
                        if (rank(a, b) is { } value)
                        {
                            edges.Add((a, b));
                            ranks.Add(value);
                        }
                    }
                }
            }
        }

        CollectionsMarshal.AsSpan(ranks).Sort(CollectionsMarshal.AsSpan(edges));
        return [.. edges];
    }
}
