using FemCrack.Geometry;
using FemCrack.Solid.Geometry;

namespace FemCrack.Solid.Meshing;

/// <summary>Whether a mirror of the uncracked part takes its cracks onto themselves, or onto each other.</summary>
internal static class CrackSymmetry
{
    /// <summary>A front may miss its image by this share of its length, as its curve runs through samples.</summary>
    private const double MostMiss = 1e-6;

    /// <summary>And may face another way by this angle, in radians.</summary>
    private const double MostTurn = 1e-4;

    /// <summary>A front is smooth, so every so many of its samples tell.</summary>
    private const int Stride = 8;

    public static bool HoldsForFronts(Mirror mirror, IReadOnlyList<CrackFront> fronts)
    {
        foreach (var front in fronts)
        {
            var samples = front.Curve.Samples;
            for (var i = 0; i < samples.Length + Stride - 1; i += Stride)
            {
                var frame = samples[Math.Min(i, samples.Length - 1)];
                if (!fronts.Any(other => Passes(other.Curve, mirror.Image(frame.Position), mirror.Reflect(frame.Ahead))))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>The faces behind the fronts, as a mesh of the whole part has them.</summary>
    public static bool HoldsForFaces(Mirror mirror, TetMesh mesh, IReadOnlyList<CrackShape> cracks)
    {
        for (var triangle = 0; triangle < mesh.Triangles.Limit; triangle++)
        {
            if (mesh.Triangles.Exists(triangle) && mesh.Facets[mesh.Triangles.Tag(triangle)].Crack is not null)
            {
                var centre = mesh.Centre(triangle);
                if (Math.Abs(mirror.Level(centre)) > mesh.SamePlace &&
                    cracks.All(crack => crack.DistanceTo(mirror.Image(centre)) > mesh.SamePlace))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static bool Passes(SpaceCurve curve, Vec3 point, Vec3 ahead)
    {
        var nearest = curve.At(curve.Clamp(curve.Locate(point)));
        return nearest.Position.DistanceTo(point) <= MostMiss * curve.Length && nearest.Ahead.DistanceTo(ahead) <= MostTurn;
    }
}
