using FemCrack.Elasticity;
using FemCrack.Geometry;

namespace FemCrack.Plane.Elasticity;

/// <summary>Loads and supports that can be solved, but may not mean what their author thinks.</summary>
internal static class LoadWarnings
{
    public static IEnumerable<string> Of(Part part)
    {
        bool IsPoint(Support support) => support.Place is PointPlace ||
            (support.Place is GroupPlace named && part.Groups.Any(group => group.Name == named.Name && group.Points.Count > 0));
        var atPoints = 0;
        Fix onEdges = 0;
        foreach (var support in part.Supports)
        {
            atPoints += !IsPoint(support) ? 0 : support.Fix == Fix.XY ? 2 : 1;
            onEdges |= IsPoint(support) ? 0 : support.Fix;
        }

        // A point has no stiffness of its own in the plane, so only the force that statics gives it is the same on every mesh.
        var isRedundant = onEdges == 0 ? atPoints > 3 : part.Supports.Any(support => IsPoint(support) && (support.Fix & onEdges) != 0);
        if (isRedundant)
        {
            yield return "The point supports hold more than rigid motion. Any force that they then take depends on the element size " +
                "there, and so may K. Hold a short edge or a hole instead, or check with sif --converge.";
        }

        foreach (var force in part.Forces)
        {
            if (force is { Total: not null, Place: HolePlace { Name: var name } } &&
                part.Region.Holes.Any(hole => hole.Name == name && !hole.IsCircle))
            {
                yield return $"\"{name}\" is not round, so its force is spread evenly along its whole rim and does not act as a pin. " +
                    "Put it on an edge to say where it bears.";
            }
        }

        var isLoaded = part.Bodies.Count + part.Thermals.Count + part.Residuals.Count > 0 ||
            part.Supports.Any(support => support.Move != default || support.MoveZ != 0) ||
            part.Forces.Any(force => force.AlongZ != 0 || force.Moment != default || force.Pin is not null) ||
            part.Forces.Any(force => (force.Total ?? force.Traction ?? default) != default || force.Pressure is not (null or 0));
        if (!isLoaded)
        {
            yield return "Nothing loads the part, so every K is 0. Give a load, a [[force]], or a [[support]] with a move.";
        }

        foreach (var field in part.Thermals.Select(thermal => thermal.Field).OfType<Field>())
        {
            foreach (var point in part.Region.BoundarySamples.Where(point => !field.Covers(point)).Take(1))
            {
                yield return $"The part reaches beyond the temperatures of {field.Name}, as at {point.Rounded(part.Region.Size)}. " +
                    "The nearest one is kept there.";
            }
        }
    }

    /// <summary>K needs a residual stress only along the cracks, but a picture or a hot spot takes it everywhere.</summary>
    public static string? OfStress(Part part)
    {
        var boundary = part.Region.BoundarySamples;
        return part.Residuals.SelectMany(stress => stress.Fields)
            .SelectMany(field => boundary.Where(point => !field.Covers(point) && field.At(point) != 0).Take(1).Select(point =>
                $"The part reaches beyond the residual stress in {field.Name}, as at {point.Rounded(part.Region.Size)}. The stress that is "
                + "shown keeps the nearest value there; extend the file, with zeros if the stress has died away.")).FirstOrDefault();
    }

    /// <summary>Where a crack has left the range of a residual stress.</summary>
    public static IEnumerable<TopicWarning> OfCracks(Part part, CrackLayout cracks)
    {
        foreach (var field in part.Residuals.SelectMany(stress => stress.Fields))
        {
            foreach (var point in cracks.Lines.SelectMany(line => line).Where(point => !field.Covers(point)).Take(1))
            {
                yield return new TopicWarning(
                    field.Name,
                    $"A crack leaves the range of the residual stress in {field.Name} at {point.Rounded(part.Region.Size)}. " +
                    "The nearest value is kept there; extend the file, with zeros if the stress has died away.");
            }
        }
    }
}
