using FemCrack.Geometry;
using FemCrack.Plane.Meshing;

namespace FemCrack.Plane.Elasticity;

/// <summary>The rigid motions of a free piece, weighted by area: it takes them out of its loads and of its displacements.</summary>
internal sealed class FreeMotions
{
    private readonly Vec2[] positions;
    private readonly List<int> nodes;

    // The area that each node stands for, times 6.
    private readonly double[] weights;

    // The turn is made about the centroid as far as the shifts allow, which keeps the motions independent.
    private readonly Vec2 pivot;

    // For the shifts along x and y and for the turn, 1 over the weighted sum of its squares; 0 where it is not free.
    private readonly Vec2 perShift;
    private readonly double perTurn;

    public FreeMotions(Mesh mesh, FreePiece piece)
    {
        positions = mesh.Nodes;
        nodes = piece.Nodes;
        weights = new double[positions.Length];
        for (var index = 0; index < mesh.CellCount; index++)
        {
            var cell = mesh.Cell(index);
            var area = (positions[cell[1]] - positions[cell[0]]).Cross(positions[cell[2]] - positions[cell[0]]);
            foreach (var middle in cell[3..])
            {
                weights[middle] += area;
            }
        }

        var total = 0.0;
        var moment = default(Vec2);
        foreach (var node in nodes)
        {
            total += weights[node];
            moment += weights[node] * positions[node];
        }

        var slidesX = piece.Motions.Any(motion => motion.Shift.X != 0);
        var slidesY = piece.Motions.Any(motion => motion.Shift.Y != 0);
        var held = piece.Motions[0].Pivot;
        pivot = new Vec2(slidesY ? moment.X / total : held.X, slidesX ? moment.Y / total : held.Y);
        perShift = new Vec2(slidesX ? 1 / total : 0, slidesY ? 1 / total : 0);
        var inertia = 0.0;
        foreach (var node in nodes)
        {
            inertia += weights[node] * (positions[node] - pivot).LengthSquared;
        }

        perTurn = piece.Motions.Any(motion => motion.Turn != 0) ? 1 / inertia : 0;
    }

    /// <summary>
    /// Spreads what the loads leave over, as typed digits do, across the area (inertia relief). Otherwise it would act as a point force
    /// on the unknowns that stop the motions, and those may lie beside a tip.
    /// </summary>
    public void Balance(Vec2[] forces)
    {
        var resultant = default(Vec2);
        var moment = 0.0;
        foreach (var node in nodes)
        {
            resultant += forces[node];
            moment += (positions[node] - pivot).Cross(forces[node]);
        }

        var shift = new Vec2(perShift.X * resultant.X, perShift.Y * resultant.Y);
        foreach (var node in nodes)
        {
            forces[node] -= weights[node] * (shift + perTurn * moment * (positions[node] - pivot).Left);
        }
    }

    /// <summary>Takes out the mean rigid motion, so that the deformed shape stays put from one mesh to the next.</summary>
    public void RemoveFrom(Vec2[] displacements)
    {
        var shift = default(Vec2);
        var turn = 0.0;
        foreach (var node in nodes)
        {
            var weighted = weights[node] * displacements[node];
            shift += weighted;
            turn += (positions[node] - pivot).Cross(weighted);
        }

        shift = new Vec2(perShift.X * shift.X, perShift.Y * shift.Y);
        turn *= perTurn;
        foreach (var node in nodes)
        {
            displacements[node] -= shift + turn * (positions[node] - pivot).Left;
        }
    }
}
