using FemCrack.Elasticity;
using FemCrack.Geometry;
using FemCrack.Specimens;

namespace FemCrack.IO.Gmsh;

/// <summary>Recovers the shape of a part from its mesh: the boundary as lines and arcs, the physical groups, and any seams.</summary>
internal static class PlanePart
{
    private const int MostEdges = 20_000;

    /// <param name="unit">The model's unit of length, in mm.</param>
    /// <param name="doubts">Takes whatever was guessed or left out, as clauses.</param>
    public static ImportedSpecimen Of(MshModel model, double unit, double thickness, List<string> doubts)
    {
        var precision = Precision.Of(FlatNodes(model), unit);
        Vec2[] nodes = [.. model.Nodes.Select(node => unit * node.Position)];
        var boundary = new MeshBoundary(nodes, model.OfDimension(2));

        var sides = boundary.Loops();
        var seams = new Seams(nodes, 1e-9 * precision.Size);
        sides.ForEach(seams.Close);
        sides.RemoveAll(loop => loop.Count == 0);
        seams.RequireNoneLeft(sides);

        var groups = new PhysicalGroups(model, nodes, sides);
        var sampler = new BoundarySampler(model, nodes, groups, seams.Mouths, precision);
        LoopFit[] fits = [.. sampler.Sample(sides).Select(loop => LoopFit.Of(loop, precision))];
        var named = groups.On([.. fits.SelectMany(fit => fit.Edges)]);
        var region = Enclosed([.. fits.Select(fit => fit.Loop).OrderByDescending(loop => Math.Abs(loop.Area))], named);

        doubts.AddRange(Doubts(model, nodes, boundary, fits, seams).Concat(groups.Doubts()));
        return new ImportedSpecimen(region, named) { Thickness = thickness, Seams = seams.Cracks };
    }

    /// <summary>The nodes of the cells, which must lie in one plane of constant z.</summary>
    private static Vec2[] FlatNodes(MshModel model)
    {
        if (model.HasVolumes)
        {
            throw new ModelException("it is a 3D model whose volumes have no elements; mesh them, and put them in a Physical Volume");
        }

        MshNode[] used = [.. model.OfDimension(2).SelectMany(cell => cell.Nodes).Distinct().Select(node => model.Nodes[node])];
        if (used.Length == 0)
        {
            throw new ModelException(
                "it has no triangles or quadrilaterals; mesh a surface, and put it in a Physical Surface if there are any physical groups");
        }

        Vec2[] positions = [.. used.Select(node => node.Position)];
        var (size, low, high) = (Box.Around(positions).Size.Length, used.Min(node => node.Z), used.Max(node => node.Z));
        if (high - low > 1e-6 * size)
        {
            throw new ModelException(
                Invariant($"it is not flat in the xy plane, as z runs from {low:G6} to {high:G6}; turn it into that plane"));
        }

        return size > 1e-15 ? positions : throw new ModelException("its cells have no size");
    }

    private static Region Enclosed(Loop[] loops, List<Group> groups)
    {
        if (loops.Sum(loop => loop.Edges.Length) is > MostEdges and var count)
        {
            throw new ModelException(Invariant($"its boundary has {count} edges, and the limit is {MostEdges}; smooth or simplify it"));
        }

        if (loops is not [var outline, .. var holes])
        {
            throw new ModelException("its cells close up on each other and leave no boundary; remove the surface that is there twice");
        }

        if (holes.FirstOrDefault(hole => !outline.Encloses(hole.Edges[0].From)) is { } stray)
        {
            throw new ModelException($"its cells overlap, as the boundary at {stray.Edges[0].From} mm lies outside the outline");
        }

        var region = new Region(outline, holes.Select(hole => hole with { Name = groups.Find(group => IsWhole(group, hole))?.Name }));
        return region.Area > 0 ? region : throw new ModelException("its boundary encloses no area");
    }

    private static bool IsWhole(Group group, Loop hole) => group.Edges.Count == hole.Edges.Length && !group.Edges.Except(hole.Edges).Any();

    private static IEnumerable<string> Doubts(MshModel model, Vec2[] nodes, MeshBoundary boundary, LoopFit[] fits, Seams seams)
    {
        if (fits.Select(fit => fit.Guess).FirstOrDefault(place => place is not null) is { } guess)
        {
            yield return $"the boundary near {guess} mm is taken as smooth, but the mesh is too coarse there to be sure of its shape; " +
                "check it with 'femcrack mesh', or give a finer or a second-order mesh";
        }

        // A second-order mesh would have bent the side if it were a fillet.
        if (fits.Select(fit => fit.Chamfer).FirstOrDefault(place => place is not null) is { } chamfer &&
            model.OfDimension(2).All(cell => cell.Nodes.Length <= 4))
        {
            yield return $"the single straight side at {chamfer} mm is taken as a chamfer, but a fillet would look the same; " +
                "to tell them apart, give a finer or a second-order mesh";
        }

        foreach (var crack in seams.Cracks)
        {
            yield return $"the seam from {crack.Points[0]} to {crack.Points[^1]} mm is taken as a crack";
        }

        foreach (var line in model.OfDimension(1).Where(line => line.Groups.Length == 0 && boundary.IsEmbedded(line)).Take(1))
        {
            yield return $"the curve embedded at {nodes[line.Nodes[0]]} mm is no part of the shape; if it is a crack, give it in [[crack]]";
        }
    }
}
