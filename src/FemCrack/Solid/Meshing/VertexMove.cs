using FemCrack.Geometry;

namespace FemCrack.Solid.Meshing;

/// <summary>Moves a vertex within its freedom.</summary>
internal sealed class VertexMove(TetMesh mesh, Features features)
{
    /// <summary>An end of an edge may slide to a cut that crosses within this share of the edge.</summary>
    public const double NearCut = 0.35;

    private const double LeastGain = 1.02;

    // Sliding onto a cut may take a tetrahedron's quality down to this, or to half of what it was.
    private const double LeastAtCut = 0.1;

    private readonly List<int> neighbours = [];

    /// <summary>Towards where its edges balance, or else to where its worst tetrahedron is better. False if nothing is gained.</summary>
    public bool Smooth(int vertex, double worst)
    {
        if (mesh[vertex].Freedom == Freedom.None)
        {
            return false;
        }

        var position = mesh[vertex].Position;
        bool TryStep(Vec3 step) => Try(vertex, features.Project(position + step, vertex, vertex), LeastGain * worst);
        var towardsBalance = TowardsBalance(vertex);
        if (TryStep(towardsBalance) || TryStep(0.4 * towardsBalance))
        {
            return true;
        }

        var uphill = Uphill(vertex);
        return TryStep(0.2 * uphill) || TryStep(0.06 * uphill);
    }

    /// <summary>To where a cut crosses one of its edges, which spares that edge a split and the slivers that it would leave.</summary>
    public bool TrySlideToCut(int vertex, Vec3 position) => Try(vertex, position, Math.Min(LeastAtCut, mesh.WorstQuality(vertex) / 2));

    /// <summary>Moves it there if every tetrahedron round it stays above the least quality.</summary>
    public bool Try(int vertex, Vec3 position, double least)
    {
        var before = mesh[vertex];
        mesh[vertex].Position = position;
        if (!IsAbove(vertex, Math.Max(least, TetMesh.FlatQuality)) || !KeepsFacets(vertex, before.Position))
        {
            mesh[vertex] = before;
            return false;
        }

        mesh[vertex].Metric = mesh.Sizes(position);
        mesh.Touch(vertex);
        return true;
    }

    private bool IsAbove(int vertex, double least)
    {
        foreach (var tet in mesh.Tets.Around(vertex))
        {
            if (!(mesh.Quality(tet) > least))
            {
                return false;
            }
        }

        return true;
    }

    private bool KeepsFacets(int vertex, Vec3 before)
    {
        foreach (var triangle in mesh.Triangles.Around(vertex))
        {
            var corners = mesh.Triangles[triangle];
            var at = corners.IndexOf(vertex);
            var (next, last) = (corners[(at + 1) % 3], corners[(at + 2) % 3]);
            var normal = (mesh[next].Position - before).Cross(mesh[last].Position - before);
            if (!features.Follows(mesh.Triangles.Tag(triangle), normal, vertex, next, last))
            {
                return false;
            }
        }

        return true;
    }

    // Each edge that the vertex may slide along pulls as its length in the metric.
    private Vec3 TowardsBalance(int vertex)
    {
        var sum = default(Vec3);
        var count = 0.0;
        foreach (var other in mesh.Neighbours(vertex, neighbours))
        {
            if (features.MaySlide(vertex, other))
            {
                var length = mesh.Length(vertex, other);
                sum += length * (mesh[other].Position - mesh[vertex].Position);
                count += length;
            }
        }

        return sum / count;
    }

    // The step of unit length in the metric, along the edges, that most improves the worst tetrahedron.
    private Vec3 Uphill(int vertex)
    {
        const double Probe = 1e-4;
        var worstTet = 0;
        var worst = double.PositiveInfinity;
        foreach (var tet in mesh.Tets.Around(vertex))
        {
            if (mesh.Quality(tet) is var quality && quality < worst)
            {
                (worstTet, worst) = (tet, quality);
            }
        }

        var position = mesh[vertex].Position;
        var sum = default(Vec3);
        foreach (var other in neighbours)
        {
            if (features.MaySlide(vertex, other))
            {
                var edge = mesh[other].Position - position;
                mesh[vertex].Position = position + Probe * edge;
                sum += (mesh.Quality(worstTet) - worst) * edge;
            }
        }

        mesh[vertex].Position = position;
        return sum.LengthSquared > 0 ? sum / Math.Sqrt(mesh[vertex].Metric.LengthSquared(sum)) : default;
    }
}
