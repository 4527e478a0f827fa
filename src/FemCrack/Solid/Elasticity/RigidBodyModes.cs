using FemCrack.Geometry;
using FemCrack.Plane.Elasticity;
using FemCrack.Solid.Meshing;

namespace FemCrack.Solid.Elasticity;

/// <summary>The rigid motions that the supports leave to one piece of a solid. They do no harm if the loads balance.</summary>
internal sealed class RigidBodyModes
{
    // A support that moves less than this under a motion of unit size does not resist it.
    private const double Unmoved = 1e-7;

    private readonly SolidMesh mesh;
    private readonly int[] nodes;
    private readonly Vec3 centre;
    private readonly List<Motion> motions;

    private RigidBodyModes(SolidMesh mesh, int[] nodes, bool[] held)
    {
        this.mesh = mesh;
        this.nodes = nodes;
        var points = Array.ConvertAll(nodes, node => mesh.Nodes[node]);
        var (low, high) = (points.Aggregate(Vec3.Min), points.Aggregate(Vec3.Max));
        centre = (low + high) / 2;
        Vec3[] axes = [Vec3.Axis(0), Vec3.Axis(1), Vec3.Axis(2)];
        motions =
            [.. axes.Select(axis => new Motion(axis, default)), .. axes.Select(axis => new Motion(default, axis / high.DistanceTo(low)))];
        while (Eliminate(motions, unknown => held[unknown]) >= 0)
        {
        }

        // The rest are stopped where they move most.
        List<Motion> unstopped = [.. motions];
        while (Eliminate(unstopped, _ => true) is >= 0 and var unknown)
        {
            held[unknown] = true;
        }
    }

    /// <summary>In proportion to the volume that each node stands for.</summary>
    private double[] Volumes => field ??= NodalVolumes();

    /// <summary>The same motions, at right angles to each other and of unit size in the <see cref="Product"/>.</summary>
    private List<Motion> Orthonormal => field ??= Orthonormalised();

    /// <summary>For each piece that the cracks leave. Holds just enough further unknowns to stop the motions.</summary>
    public static List<RigidBodyModes> Restrain(SolidMesh mesh, bool[] held)
    {
        var parents = Enumerable.Range(0, mesh.Nodes.Length).ToArray();
        for (var cell = 0; cell < mesh.CellCount; cell++)
        {
            foreach (var node in mesh.Cell(cell))
            {
                parents[Pieces.Root(parents, node)] = Pieces.Root(parents, mesh.Cell(cell)[0]);
            }
        }

        return [.. Enumerable.Range(0, parents.Length).GroupBy(node => Pieces.Root(parents, node))
            .Select(piece => new RigidBodyModes(mesh, [.. piece], held))];
    }

    /// <summary>Why the piece cannot carry these forces, or null.</summary>
    public string? Imbalance(Vec3[] forces, string inCase)
    {
        foreach (var motion in motions)
        {
            if (Leftover(motion, forces) is (var work, > Equilibrium.Allowed))
            {
                var body = nodes.Length == mesh.Nodes.Length ? "the part" : $"the piece that the cracks cut off at {mesh.Nodes[nodes[0]]}";
                var (how, left) = motion.Turn == default
                    ? ($"sliding along {motion.Shift.Unit}", Invariant($"{work / motion.Shift.Length:G4} N in that direction"))
                    : ($"turning about {motion.Turn.Unit}", Invariant($"a moment of {work / motion.Turn.Length:G4} N·mm"));
                return $"Nothing stops {body} from {how}, and its loads{inCase} leave {left}.";
            }
        }

        return null;
    }

    /// <summary>The largest share of these forces that is out of balance.</summary>
    public double Leftover(Vec3[] forces) => motions.Count == 0 ? 0 : motions.Max(motion => Leftover(motion, forces).Share);

    /// <summary>
    /// Spreads what the loads leave over, as typed digits do, through the volume (inertia relief). Otherwise it would act as a point
    /// force on the unknowns that stop the motions, and those may lie beside a front.
    /// </summary>
    public void Balance(Vec3[] forces)
    {
        foreach (var motion in Orthonormal)
        {
            var work = 0.0;
            foreach (var node in nodes)
            {
                work += At(motion, node).Dot(forces[node]);
            }

            foreach (var node in nodes)
            {
                forces[node] -= work * Volumes[node] * At(motion, node);
            }
        }
    }

    /// <summary>Takes out the mean rigid motion, so that the deformed shape stays put from one mesh to the next.</summary>
    public void RemoveFrom(Vec3[] displacements)
    {
        foreach (var motion in Orthonormal)
        {
            var amount = Product(motion, node => displacements[node]);
            foreach (var node in nodes)
            {
                displacements[node] -= amount * At(motion, node);
            }
        }
    }

    /// <summary>The work of the forces on a motion, and that as a share of what those on one side do.</summary>
    private (double Work, double Share) Leftover(Motion motion, Vec3[] forces)
    {
        double work = 0, scale = 0;
        foreach (var node in nodes)
        {
            if (forces[node] != default)
            {
                work += At(motion, node).Dot(forces[node]);
                scale += At(motion, node).Length * forces[node].Length;
            }
        }

        return (work, work == 0 ? 0 : 2 * Math.Abs(work) / scale);
    }

    private double[] NodalVolumes()
    {
        var volumes = new double[mesh.Nodes.Length];
        for (var cell = 0; cell < mesh.CellCount; cell++)
        {
            var volume = CellValidity.StraightVolume(mesh.Nodes, mesh.Cell(cell));
            foreach (var middle in mesh.Cell(cell)[4..])
            {
                volumes[middle] += volume;
            }
        }

        return volumes;
    }

    private double Product(Motion motion, Func<int, Vec3> field)
    {
        var sum = 0.0;
        foreach (var node in nodes)
        {
            sum += Volumes[node] * At(motion, node).Dot(field(node));
        }

        return sum;
    }

    // Gram–Schmidt.
    private List<Motion> Orthonormalised()
    {
        List<Motion> independent = [];
        foreach (var free in motions)
        {
            var motion = free;
            foreach (var earlier in independent)
            {
                motion = motion.Less(Product(earlier, node => At(motion, node)), earlier);
            }

            independent.Add(default(Motion).Less(-1 / Math.Sqrt(Product(motion, node => At(motion, node))), motion));
        }

        return independent;
    }

    private Vec3 At(Motion motion, int node) => motion.Shift + motion.Turn.Cross(mesh.Nodes[node] - centre);

    // Gaussian elimination with full pivoting: drops the motion that moves one of the unknowns most, and makes the others leave it still.
    private int Eliminate(List<Motion> free, Predicate<int> isCandidate)
    {
        var pivot = -1;
        var unknown = -1;
        var most = Unmoved;
        foreach (var node in nodes)
        {
            for (var axis = 0; axis < 3; axis++)
            {
                for (var i = 0; i < free.Count && isCandidate(3 * node + axis); i++)
                {
                    if (Math.Abs(At(free[i], node)[axis]) is var size && size > most)
                    {
                        (pivot, unknown, most) = (i, 3 * node + axis, size);
                    }
                }
            }
        }

        if (pivot >= 0)
        {
            var dropped = free[pivot];
            free.RemoveAt(pivot);
            double Moves(Motion motion) => At(motion, unknown / 3)[unknown % 3];
            for (var i = 0; i < free.Count; i++)
            {
                free[i] = free[i].Less(Moves(free[i]) / Moves(dropped), dropped);
            }
        }

        return unknown;
    }

    private readonly record struct Motion(Vec3 Shift, Vec3 Turn)
    {
        public Motion Less(double factor, Motion other) => new(Shift - factor * other.Shift, Turn - factor * other.Turn);
    }
}
