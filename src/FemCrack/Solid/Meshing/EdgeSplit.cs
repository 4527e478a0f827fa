using FemCrack.Geometry;

namespace FemCrack.Solid.Meshing;

/// <summary>Puts a new vertex into an edge.</summary>
internal sealed class EdgeSplit(TetMesh mesh, Features features)
{
    // Moving the vertex from the edge to the true shape must leave each new tetrahedron this share of its volume.
    private const double LeastVolumeLeft = 0.2;

    private readonly List<int> shell = [];

    /// <summary>Where the two halves are about as long in the metric. False if the true shape is out of reach for now.</summary>
    public bool Try(int a, int b)
    {
        var edge = mesh[b].Position - mesh[a].Position;
        var ratio = Math.Sqrt(Math.Sqrt(mesh[a].Metric.LengthSquared(edge) / mesh[b].Metric.LengthSquared(edge)));
        var onEdge = mesh[a].Position + Math.Clamp(1 / (1 + ratio), 0.3, 0.7) * edge;
        var onShape = features.Project(onEdge, a, b);
        if (!Fits(a, b, onEdge, onShape))
        {
            return false;
        }

        At(a, b, onShape);
        return true;
    }

    /// <summary>In the middle, and as near to the true shape as the cells allow. Smoothing takes it the rest of the way.</summary>
    public void Force(int a, int b)
    {
        const int Halvings = 4;
        var onEdge = Vec3.Lerp(mesh[a].Position, mesh[b].Position, 0.5);
        var step = features.Project(onEdge, a, b) - onEdge;
        for (var halving = 0; !Fits(a, b, onEdge, onEdge + step); halving++)
        {
            step = halving < Halvings ? step / 2 : default;
        }

        At(a, b, onEdge + step);
    }

    /// <summary>Whether a point off the edge can stand in for one on it.</summary>
    public bool Fits(int a, int b, Vec3 onEdge, Vec3 point)
    {
        if (point == onEdge)
        {
            return true;
        }

        foreach (var tet in mesh.Tets.Around(a, b, shell))
        {
            if (!(Volume(tet, a, point) > LeastVolumeLeft * Volume(tet, a, onEdge) &&
                Volume(tet, b, point) > LeastVolumeLeft * Volume(tet, b, onEdge)))
            {
                return false;
            }
        }

        return true;
    }

    public int At(int a, int b, Vec3 point)
    {
        var middle = mesh.AddVertex(point, features.OfEdge(a, b), features.FrontOf(a, b));
        if (mesh.HasZones && mesh.IsOnBorder(mesh.Tets.Around(a, b, shell)))
        {
            mesh.Pin(middle);
        }

        mesh.Tets.Split(a, b, middle);
        mesh.Triangles.Split(a, b, middle);
        mesh.Lines.Split(a, b, middle);
        mesh.Touch(middle);
        return middle;
    }

    private double Volume(int tet, int moved, Vec3 point)
    {
        Vec3 Corner(int i) => mesh.Tets[tet][i] == moved ? point : mesh[mesh.Tets[tet][i]].Position;
        var origin = Corner(0);
        return (Corner(1) - origin).Cross(Corner(2) - origin).Dot(Corner(3) - origin);
    }
}
