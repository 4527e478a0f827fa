namespace FemCrack.Geometry;

/// <summary>A point or a vector in the plane.</summary>
/// <param name="X">The x component.</param>
/// <param name="Y">The y component.</param>
public readonly record struct Vec2(double X, double Y)
{
    /// <summary>The Euclidean length.</summary>
    public double Length => Math.Sqrt(LengthSquared);

    internal double LengthSquared => X * X + Y * Y;

    /// <summary>Radians anticlockwise from the x axis.</summary>
    internal double Angle => Math.Atan2(Y, X);

    internal Vec2 Unit => this / Length;

    /// <summary>This vector turned a quarter anticlockwise.</summary>
    internal Vec2 Left => new(-Y, X);

    internal bool IsFinite => double.IsFinite(X) && double.IsFinite(Y);

    /// <summary>The sum.</summary>
    public static Vec2 operator +(Vec2 a, Vec2 b) => new(a.X + b.X, a.Y + b.Y);

    /// <summary>The difference.</summary>
    public static Vec2 operator -(Vec2 a, Vec2 b) => new(a.X - b.X, a.Y - b.Y);

    /// <summary>The opposite vector.</summary>
    public static Vec2 operator -(Vec2 a) => new(-a.X, -a.Y);

    /// <summary>The vector times a number.</summary>
    public static Vec2 operator *(double factor, Vec2 a) => new(factor * a.X, factor * a.Y);

    /// <summary>The vector divided by a number.</summary>
    public static Vec2 operator /(Vec2 a, double divisor) => new(a.X / divisor, a.Y / divisor);

    // A record's own equality goes through a comparer that cannot be compiled ahead of time, and meshing compares many points.
    /// <summary>Whether both components are the same.</summary>
    public bool Equals(Vec2 other) => X.Equals(other.X) && Y.Equals(other.Y);

    /// <inheritdoc/>
    public override int GetHashCode() => 31 * X.GetHashCode() + Y.GetHashCode();

    /// <summary>The pair as a case file writes it.</summary>
    public override string ToString() => Invariant($"[{X + 0.0:G9}, {Y + 0.0:G9}]");

    /// <summary>The unit vector at an angle in radians.</summary>
    internal static Vec2 At(double angle) => new(Math.Cos(angle), Math.Sin(angle));

    internal static Vec2 Lerp(Vec2 a, Vec2 b, double t) => a + t * (b - a);

    internal double Dot(Vec2 other) => X * other.X + Y * other.Y;

    internal double Cross(Vec2 other) => X * other.Y - Y * other.X;

    internal double DistanceTo(Vec2 other) => (this - other).Length;

    /// <summary>The turn from this direction to the other, in (−π, π].</summary>
    internal double AngleTo(Vec2 other) => Math.Atan2(Cross(other), Dot(other));

    /// <summary>For messages: seven digits of the given size, so that rounding noise does not show.</summary>
    internal Vec2 Rounded(double size)
    {
        var unit = Math.Pow(10, Math.Floor(Math.Log10(size)) - 6);
        return new Vec2(Math.Round(X / unit) * unit, Math.Round(Y / unit) * unit);
    }

    internal Vec2 Rotated(double angle) => FromFrame(At(angle));

    /// <summary>The components in the right-handed frame whose first axis is the given unit vector.</summary>
    internal Vec2 InFrame(Vec2 axis) => new(axis.Dot(this), axis.Cross(this));

    /// <summary>The inverse of <see cref="InFrame"/>.</summary>
    internal Vec2 FromFrame(Vec2 axis) => X * axis + Y * axis.Left;
}
