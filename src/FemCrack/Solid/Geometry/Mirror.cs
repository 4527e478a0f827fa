using FemCrack.Geometry;

namespace FemCrack.Solid.Geometry;

/// <summary>A plane of symmetry at right angles to an axis.</summary>
/// <param name="Axis">0, 1 or 2 for x, y or z.</param>
/// <param name="At">Where it crosses that axis, in mm.</param>
internal sealed record Mirror(int Axis, double At)
{
    public FlatSurface Surface => new(At * Vec3.Axis(Axis), Vec3.Axis(Axis));

    /// <summary>The distance from the plane, positive along the axis.</summary>
    public double Level(Vec3 point) => point[Axis] - At;

    public Vec3 Image(Vec3 point) => With(point, 2 * At - point[Axis]);

    public Vec3 Foot(Vec3 point) => With(point, At);

    /// <summary>The image of a direction, a force or a displacement.</summary>
    public Vec3 Reflect(Vec3 vector) => With(vector, -vector[Axis]);

    private Vec3 With(Vec3 vector, double along) =>
        new(Axis == 0 ? along : vector.X, Axis == 1 ? along : vector.Y, Axis == 2 ? along : vector.Z);
}
