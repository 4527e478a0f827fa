using FemCrack.Elasticity;
using FemCrack.Geometry;
using FemCrack.Solid.Meshing;

namespace FemCrack.Solid.Elasticity;

/// <summary>
/// Solves a mirrored mesh on its sector 0 alone. Any load is a sum of parts that are each even or odd about each mirror. A part's
/// displacements are even or odd likewise, which holds some unknowns on the mirrors, and the parts that the load lacks cost nothing.
/// </summary>
/// <remarks>Bit i of a parity says that the part is odd about mirror i.</remarks>
internal sealed class SymmetricSolver
{
    /// <summary>A part under this share of the largest force or move is rounding.</summary>
    private const double NegligibleShare = 1e-10;

    private readonly SolidSystem system;
    private readonly MirroredNodes nodes;
    private readonly Sectors sectors;
    private readonly SolidMesh sector0;

    private SymmetricSolver(SolidSystem system, MirroredNodes nodes)
    {
        this.system = system;
        this.nodes = nodes;
        sectors = nodes.Sectors;
        sector0 = new SolidMesh(system.Mesh.Nodes[..nodes.NodeCount], system.Mesh.Connectivity[..(Tetrahedron.Nodes * nodes.CellCount)]);
    }

    /// <summary>Null unless the mesh is mirrored, and the supports hold the images of all that they hold.</summary>
    public static SymmetricSolver? For(SolidSystem system)
    {
        if (system.Mesh.Mirrored is not { } nodes)
        {
            return null;
        }

        for (var sector = 1; sector < nodes.Sectors.Count; sector++)
        {
            for (var node = 0; node < nodes.NodeCount; node++)
            {
                if (!system.Supported.AsSpan(3 * node, 3).SequenceEqual(system.Supported.AsSpan(3 * nodes.Image(node, sector), 3)))
                {
                    return null;
                }
            }
        }

        return new SymmetricSolver(system, nodes);
    }

    /// <summary>The field under each pattern, and the relative error that rounding may leave.</summary>
    public (SolidField[] Fields, double Rounding) Solve(Material material, RunOptions options)
    {
        var fields = Array.ConvertAll(system.Loads, loads => new SolidField(loads, new Vec3[system.Mesh.Nodes.Length], material));
        var rounding = 0.0;
        for (var parity = 0; parity < sectors.Count; parity++)
        {
            if (ParityPart(parity) is not { } part)
            {
                continue;
            }

            using var solver = new SolidSolver(sector0, part.Held, material, options, sectors: sectors.Count);
            rounding = Math.Max(rounding, solver.Rounding);
            for (var pattern = 0; pattern < fields.Length; pattern++)
            {
                AddToEverySector(solver.Solve(part.Loads[pattern]).Displacements, parity, fields[pattern].Displacements);
            }
        }

        return (fields, rounding);
    }

    /// <summary>Sector 0 under one part of each pattern; null if no pattern has such a part.</summary>
    public SolidSystem? ParityPart(int parity)
    {
        static bool Counts(SolidLoads part, SolidLoads whole) =>
            Largest(part.Forces) > NegligibleShare * Largest(whole.Forces) || Largest(part.Moves) > NegligibleShare * Largest(whole.Moves);
        var parts = Array.ConvertAll(system.Loads, loads => PartOf(loads, parity));
        if (!parts.Where((part, pattern) => Counts(part, system.Loads[pattern])).Any())
        {
            return null;
        }

        var supported = Supported(parity);
        var held = (bool[])supported.Clone();
        return new SolidSystem(parts, supported, held, RigidBodyModes.Restrain(sector0, held));
    }

    private static double Largest(Vec3[] vectors)
    {
        var squared = 0.0;
        foreach (var vector in vectors)
        {
            squared = Math.Max(squared, vector.LengthSquared);
        }

        return Math.Sqrt(squared);
    }

    /// <summary>What a vector of a part becomes in another sector, and the other way round.</summary>
    private Vec3 Carried(Vec3 vector, int parity, int sector) =>
        (Sectors.IsOdd(parity & sector) ? -1 : 1) * sectors.Reflect(vector, sector);

    /// <summary>How many sectors share a node.</summary>
    private int Sharing(int node)
    {
        var count = 0;
        for (var sector = 0; sector < sectors.Count; sector++)
        {
            count += nodes.Image(node, sector) == node ? 1 : 0;
        }

        return count;
    }

    /// <summary>On sector 0, which takes only its own share of a force on a mirror.</summary>
    private SolidLoads PartOf(SolidLoads loads, int parity)
    {
        var (forces, moves) = (new Vec3[nodes.NodeCount], new Vec3[nodes.NodeCount]);
        for (var node = 0; node < nodes.NodeCount; node++)
        {
            for (var sector = 0; sector < sectors.Count; sector++)
            {
                forces[node] += Carried(loads.Forces[nodes.Image(node, sector)], parity, sector);
                moves[node] += Carried(loads.Moves[nodes.Image(node, sector)], parity, sector);
            }

            forces[node] /= sectors.Count * Sharing(node);
            moves[node] /= sectors.Count;
        }

        return new SolidLoads(sector0, forces, moves);
    }

    /// <summary>What the supports hold, and each unknown on a mirror that must be its own opposite.</summary>
    private bool[] Supported(int parity)
    {
        var held = system.Supported[..(3 * nodes.NodeCount)];
        for (var sector = 1; sector < sectors.Count; sector++)
        {
            var signs = Carried(new Vec3(1, 1, 1), parity, sector);
            for (var unknown = 0; unknown < held.Length; unknown++)
            {
                held[unknown] |= signs[unknown % 3] < 0 && nodes.Image(unknown / 3, sector) == unknown / 3;
            }
        }

        return held;
    }

    private void AddToEverySector(Vec3[] part, int parity, Vec3[] whole)
    {
        for (var node = 0; node < nodes.NodeCount; node++)
        {
            var share = part[node] / Sharing(node);
            for (var sector = 0; sector < sectors.Count; sector++)
            {
                whole[nodes.Image(node, sector)] += Carried(share, parity, sector);
            }
        }
    }
}
