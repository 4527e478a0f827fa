using FemCrack.Geometry;
using FemCrack.Sparse;

namespace FemCrack.Plane.Meshing;

/// <summary>
/// Triangles as half-edges: triangle t has sides 3t, 3t + 1 and 3t + 2, anticlockwise, and each side knows the point that it starts at,
/// its twin in the next triangle, and the segment that it must follow, if any.
/// </summary>
/// <param name="scratch">Lends the arrays.</param>
internal sealed class Triangulation(int expectedPoints, Rented scratch)
{
    public const int None = -1;

    private readonly Stack<int> vacant = new();
    private Vec2[] points = scratch.Array<Vec2>(expectedPoints);
    private int[] sideFrom = scratch.Array<int>(expectedPoints);
    private int[] starts = scratch.Array<int>(6 * expectedPoints);
    private int[] twins = scratch.Array<int>(6 * expectedPoints);
    private int[] segments = scratch.Array<int>(6 * expectedPoints);

    public int PointCount { get; private set; }

    /// <summary>One more than the highest triangle number. Removed triangles leave gaps until they are reused.</summary>
    public int TriangleLimit { get; private set; }

    public static int Next(int side) => side % 3 == 2 ? side - 2 : side + 1;

    public static int Previous(int side) => side % 3 == 0 ? side + 2 : side - 1;

    public ref Vec2 Point(int index) => ref points[index];

    public int Start(int side) => starts[side];

    public int End(int side) => starts[Next(side)];

    public Vec2 StartPoint(int side) => points[starts[side]];

    public Vec2 EndPoint(int side) => points[End(side)];

    /// <summary>The corner that faces the side.</summary>
    public Vec2 Apex(int side) => points[starts[Previous(side)]];

    public int Twin(int side) => twins[side];

    public int SegmentOf(int side) => segments[side];

    public bool IsFixed(int side) => segments[side] != None || twins[side] == None;

    public bool Exists(int triangle) => starts[3 * triangle] != None;

    /// <summary>Some side that starts at the point.</summary>
    public int SideFrom(int point) => sideFrom[point];

    /// <summary>The next side anticlockwise round this one's start, or <see cref="None"/> at the boundary.</summary>
    public int Rotate(int side) => twins[Previous(side)];

    public int AddPoint(Vec2 point)
    {
        scratch.Ensure(ref points, PointCount + 1);
        scratch.Ensure(ref sideFrom, PointCount + 1);
        points[PointCount] = point;
        return PointCount++;
    }

    /// <summary>Returns the side from a to b; the other two follow it. All three are unlinked.</summary>
    public int AddTriangle(int a, int b, int c)
    {
        var side = 3 * (vacant.Count > 0 ? vacant.Pop() : TriangleLimit++);
        scratch.Ensure(ref starts, side + 3);
        scratch.Ensure(ref twins, side + 3);
        scratch.Ensure(ref segments, side + 3);
        (starts[side], starts[side + 1], starts[side + 2]) = (a, b, c);
        (sideFrom[a], sideFrom[b], sideFrom[c]) = (side, side + 1, side + 2);
        twins[side] = twins[side + 1] = twins[side + 2] = None;
        segments[side] = segments[side + 1] = segments[side + 2] = None;
        return side;
    }

    public void Remove(int triangle)
    {
        starts[3 * triangle] = None;
        vacant.Push(triangle);
    }

    public void Link(int side, int twin, int segment = None)
    {
        (twins[side], segments[side]) = (twin, segment);
        if (twin != None)
        {
            (twins[twin], segments[twin]) = (side, segment);
        }
    }

    /// <summary>Turns the diagonal of the two triangles at a side. The side and its twin keep their numbers.</summary>
    public void Flip(int side)
    {
        var twin = twins[side];
        var (next, previous, twinNext, twinPrevious) = (Next(side), Previous(side), Next(twin), Previous(twin));
        var (a, b, c, d) = (starts[side], starts[twin], starts[previous], starts[twinPrevious]);
        var (bc, ca, ad, db) = (twins[next], twins[previous], twins[twinNext], twins[twinPrevious]);
        var (onBc, onCa, onAd, onDb) = (segments[next], segments[previous], segments[twinNext], segments[twinPrevious]);
        (starts[side], starts[next], starts[previous]) = (d, c, a);
        (starts[twin], starts[twinNext], starts[twinPrevious]) = (c, d, b);
        (sideFrom[a], sideFrom[b], sideFrom[c], sideFrom[d]) = (previous, twinPrevious, twin, side);
        Link(next, ca, onCa);
        Link(previous, ad, onAd);
        Link(twinNext, db, onDb);
        Link(twinPrevious, bc, onBc);
    }

    /// <summary>Lawson's flips, from the given sides outwards, until every side that is not fixed is Delaunay.</summary>
    public void RestoreDelaunay(Stack<int> doubtful, List<int>? changedTriangles = null)
    {
        while (doubtful.TryPop(out var side))
        {
            if (IsFixed(side) || !Predicates.InCircle(StartPoint(side), EndPoint(side), Apex(side), Apex(twins[side])))
            {
                continue;
            }

            Flip(side);
            foreach (var half in (ReadOnlySpan<int>)[side, twins[side]])
            {
                doubtful.Push(Next(half));
                doubtful.Push(Previous(half));
                changedTriangles?.Add(half / 3);
            }
        }
    }
}
