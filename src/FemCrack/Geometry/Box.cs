namespace FemCrack.Geometry;

/// <summary>A rectangle along the axes.</summary>
internal readonly record struct Box(Vec2 Min, Vec2 Max)
{
    public Vec2 Size => Max - Min;

    public Vec2 Centre => Vec2.Lerp(Min, Max, 0.5);

    /// <summary>Holds no point, so that the first one given to <see cref="With"/> is all of it.</summary>
    public static Box Empty => new(new Vec2(double.MaxValue, double.MaxValue), new Vec2(double.MinValue, double.MinValue));

    public static Box Around(IEnumerable<Vec2> points)
    {
        var box = Empty;
        foreach (var point in points)
        {
            box = box.With(point);
        }

        return box;
    }

    public static Box Around(Edge edge)
    {
        var box = Empty.With(edge.From).With(edge.To);
        Vec2[] compass = edge.IsArc ? [new(1, 0), new(0, 1), new(-1, 0), new(0, -1)] : [];
        foreach (var way in compass)
        {
            box = box.With(edge.Point(edge.Nearest(edge.Centre + edge.Radius * way)));
        }

        return box;
    }

    public Box With(Vec2 point) =>
        new(new Vec2(Math.Min(Min.X, point.X), Math.Min(Min.Y, point.Y)), new Vec2(Math.Max(Max.X, point.X), Math.Max(Max.Y, point.Y)));

    public bool Meets(Box other, double margin) =>
        Min.X <= other.Max.X + margin && other.Min.X <= Max.X + margin && Min.Y <= other.Max.Y + margin && other.Min.Y <= Max.Y + margin;
}
