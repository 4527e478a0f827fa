using FemCrack.Elasticity;
using FemCrack.Geometry;
using FemCrack.Plane.Meshing;

namespace FemCrack.Solid.Elasticity;

/// <summary>The cells that a temperature which varies through the thickness needs for its stress.</summary>
internal static class ThermalLayers
{
    /// <summary>Of its range, how far a temperature may lie from a layer's parabola.</summary>
    private const double Allowed = 0.02;

    /// <summary>Times the usual layers. Memory grows as about their square, so beyond this a warning has to do.</summary>
    private const int MostFactor = 3;

    private const int SamplesInALayer = 16;

    // At the outline and the holes: the size over the thickness, at least this share of the largest size, and its growth inwards.
    private const double EdgeShare = 0.4;
    private const double LeastEdgeShare = 0.15;
    private const double Slope = 0.5;

    /// <summary>Those that vary with z.</summary>
    public static List<Field> Fields(Part part) =>
        [.. part.Thermals.Select(thermal => thermal.Field).OfType<Field>().Where(field => field is ProjectedField or LayeredField)];

    /// <summary>The stress of such a temperature falls to nothing across a free edge, within about one thickness.</summary>
    public static IEnumerable<SizeSource> EdgeSizes(Part part, Density density)
    {
        var size = Math.Max(EdgeShare * part.Thickness / density.Factor, LeastEdgeShare * density.Largest);
        return
            from edge in Fields(part).Count > 0 ? part.Region.Edges : []
            let pieces = (int)Math.Ceiling(edge.Length / size)
            from piece in Enumerable.Range(0, pieces)
            select new SizeSource(edge.Point((piece + 0.5) / pieces), size / 2, size, Slope);
    }

    /// <summary>The fewest layers that follow every temperature along the outline and the holes, or else the best number.</summary>
    public static int For(Part part, int usual)
    {
        var columns = part.Region.BoundarySamples.ToList();
        var fields = Fields(part);
        double Error(int layers) => fields.Select(field => Misfit(field, columns, part.Thickness, layers)).Append(Allowed).Max();
        return Enumerable.Range(usual, (MostFactor - 1) * usual + 1).MinBy(Error);
    }

    private static double Misfit(Field field, List<Vec2> columns, double thickness, int layers)
    {
        List<double> values = [];
        var worst = 0.0;
        foreach (var column in columns)
        {
            for (var layer = 0; layer < layers; layer++)
            {
                double At(double share) => field.At(new Vec3(column, thickness * (layer + share) / layers));
                var bulge = At(0.5) - (At(0) + At(1)) / 2;
                foreach (var share in Enumerable.Range(0, SamplesInALayer + 1).Select(i => (double)i / SamplesInALayer))
                {
                    values.Add(At(share));
                    worst = Math.Max(worst, Math.Abs(values[^1] - double.Lerp(At(0), At(1), share) - 4 * share * (1 - share) * bulge));
                }
            }
        }

        var range = values.Max() - values.Min();
        return range > 0 ? worst / range : 0;
    }
}
