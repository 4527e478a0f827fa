using FemCrack.Geometry;
using static FemCrack.Plane.Meshing.Triangulation;

namespace FemCrack.Plane.Meshing;

/// <summary>
/// Delaunay refinement (Ruppert 1995) with frontal placement (Rebay 1993): a triangle that is too large or too thin, and borders a
/// finished one, gets a point where it makes the ideal triangle on that border. A point that would crowd a segment halves it instead.
/// </summary>
internal sealed class FrontalRefinement
{
    /// <summary>Circumradius over shortest side, for a least angle of 26°.</summary>
    private const double WorstShape = 1.14;

    /// <summary>Circumradius over the wanted size; an equilateral triangle of that size has 0.577.</summary>
    private const double WorstSize = 0.72;

    /// <summary>How much longer than the border the new sides may be; this grades the mesh away from small features.</summary>
    private const double SteepestGrowth = 1.5;

    /// <summary>The cosine of the widest angle that a segment may fill as seen from a new point.</summary>
    private const double CrowdingCosine = -0.35;

    private readonly Triangulation mesh;
    private readonly Skeleton skeleton;
    private readonly SplitLimit limit;
    private readonly Cavity cavity;
    private readonly SegmentSplitter splitter;
    private readonly List<double> sizes = [];
    private readonly List<int> changed = [];
    private readonly Queue<int> front = new();
    private bool[] finished = [];

    public FrontalRefinement(Triangulation mesh, Skeleton skeleton)
    {
        (this.mesh, this.skeleton) = (mesh, skeleton);
        (limit, cavity, splitter) = (new SplitLimit(mesh, skeleton), new Cavity(mesh), new SegmentSplitter(mesh, skeleton));
    }

    public void Run(CancellationToken cancellation)
    {
        for (var triangle = 0; triangle < mesh.TriangleLimit; triangle++)
        {
            if (mesh.Exists(triangle))
            {
                changed.Add(triangle);
            }
        }

        JudgeChanged();
        while (front.TryDequeue(out var triangle))
        {
            if (!mesh.Exists(triangle) || finished[triangle] || ShortestBorder(triangle) is not (not None and var border))
            {
                continue;
            }

            cancellation.ThrowIfCancellationRequested();
            if (!Refine(border))
            {
                Finish(triangle);
                continue;
            }

            front.Enqueue(triangle);
            JudgeChanged();
            if (mesh.TriangleLimit > 1.2 * Density.MostTriangles)
            {
                throw new AnalysisException(
                    Invariant($"The part needs more than {Density.MostTriangles} elements. Remove its finest details."));
            }
        }
    }

    private void JudgeChanged()
    {
        while (sizes.Count < mesh.PointCount)
        {
            sizes.Add(skeleton.Sizes.At(mesh.Point(sizes.Count)));
        }

        if (finished.Length < mesh.TriangleLimit)
        {
            Array.Resize(ref finished, 2 * mesh.TriangleLimit);
        }

        foreach (var triangle in changed)
        {
            finished[triangle] = !IsTooLarge(triangle, out var isThin) && !isThin;
        }

        foreach (var triangle in changed)
        {
            if (finished[triangle])
            {
                Finish(triangle);
            }
            else if (ShortestBorder(triangle) != None)
            {
                front.Enqueue(triangle);
            }
        }

        changed.Clear();
    }

    private bool IsTooLarge(int triangle, out bool isThin)
    {
        var side = 3 * triangle;
        var (a, b, c) = (mesh.StartPoint(side), mesh.StartPoint(side + 1), mesh.StartPoint(side + 2));
        var (ab, bc, ca, twiceArea) = ((b - a).LengthSquared, (c - b).LengthSquared, (a - c).LengthSquared, (b - a).Cross(c - a));
        var radiusSquared = ab * bc * ca / (4 * twiceArea * twiceArea);
        var shortestSquared = double.MinNative(ab, double.MinNative(bc, ca));
        var size = (sizes[mesh.Start(side)] + sizes[mesh.Start(side + 1)] + sizes[mesh.Start(side + 2)]) / 3;
        isThin = radiusSquared > WorstShape * WorstShape * shortestSquared && Math.Sqrt(shortestSquared) > limit.At((a + b + c) / 3, size);
        return radiusSquared > WorstSize * WorstSize * size * size;
    }

    private void Finish(int triangle)
    {
        finished[triangle] = true;
        for (var side = 3 * triangle; side < 3 * triangle + 3; side++)
        {
            if (!mesh.IsFixed(side) && !finished[mesh.Twin(side) / 3])
            {
                front.Enqueue(mesh.Twin(side) / 3);
            }
        }
    }

    private int ShortestBorder(int triangle)
    {
        var (border, shortest) = (None, double.MaxValue);
        for (var side = 3 * triangle; side < 3 * triangle + 3; side++)
        {
            var isBorder = mesh.IsFixed(side) || finished[mesh.Twin(side) / 3];
            if (isBorder && (mesh.EndPoint(side) - mesh.StartPoint(side)).LengthSquared is var length && length < shortest)
            {
                (border, shortest) = (side, length);
            }
        }

        return border;
    }

    /// <summary>Returns false where nothing can be done for the triangle.</summary>
    private bool Refine(int border)
    {
        var point = IdealPoint(border);
        if (!point.IsFinite)
        {
            return false;
        }

        cavity.Find(border / 3, point);
        var (crowded, isHidden) = (None, false);
        foreach (var wall in cavity.Walls)
        {
            var (a, b) = (mesh.StartPoint(wall), mesh.EndPoint(wall));
            var isBehind = Predicates.Orientation(a, b, point) <= 0;
            if (mesh.IsFixed(wall) &&
                (isBehind || (a - point).Dot(b - point) < CrowdingCosine * a.DistanceTo(point) * b.DistanceTo(point)) &&
                (crowded == None || a.DistanceTo(b) > mesh.StartPoint(crowded).DistanceTo(mesh.EndPoint(crowded))))
            {
                crowded = wall;
            }

            isHidden |= isBehind;
        }

        if (crowded != None)
        {
            var (a, b) = (mesh.StartPoint(crowded), mesh.EndPoint(crowded));
            IsTooLarge(border / 3, out var isThin);
            return isThin && a.DistanceTo(b) > 2 * limit.At(Vec2.Lerp(a, b, 0.5), sizes[mesh.Start(crowded)]) &&
                splitter.Halve(crowded, changed);
        }

        if (!isHidden)
        {
            cavity.Fill(mesh.AddPoint(point), changed);
        }

        return !isHidden;
    }

    /// <summary>On the border's bisector, and never past the circumcentre, so that no other point is near.</summary>
    private Vec2 IdealPoint(int border)
    {
        var (a, b, apex) = (mesh.StartPoint(border), mesh.EndPoint(border), mesh.Apex(border));
        var (middle, length) = (Vec2.Lerp(a, b, 0.5), a.DistanceTo(b));
        var inwards = (b - a).Left / length;
        var toCentre = (apex - a).Dot(apex - b) / (2 * (apex - middle).Dot(inwards));
        var size = skeleton.Sizes.At(middle + 0.45 * length * inwards);
        var wanted = Math.Max(Math.Clamp(size, 0.75 * length, SteepestGrowth * length), limit.At(middle, size));
        return middle + Math.Min(Math.Sqrt(wanted * wanted - length * length / 4), toCentre) * inwards;
    }
}
