using FemCrack.Geometry;
using FemCrack.Solid.Geometry;

namespace FemCrack.Solid.Meshing;

/// <summary>Puts cracks into a mesh of the uncracked part, and grades it to their fronts.</summary>
internal sealed class SolidMesher(
    IUncrackedMesh part, IReadOnlyList<CrackShape> cracks, IReadOnlyList<FrontSizes> fronts, SolidDensity density, bool mayMirror)
{
    // The size at the fronts for the cut, over the final size along them. A cut that misreads a front is made again, finer.
    private static readonly double[] CutShares = [1.4, 0.9, 0.6];

    private const int FinalMends = 3;

    /// <summary>The mirrors of the part that its fronts have too. Only the sector between them is refined.</summary>
    public Mirror[] Mirrors { get; } = fronts.Count == 0 || !mayMirror
        ? []
        : [.. part.Mirrors.Where(mirror => CrackSymmetry.HoldsForFronts(mirror, [.. fronts.Select(sizes => sizes.Front)]))];

    public SolidMesh Generate(CancellationToken cancellation) =>
        CutShares.Select(share => Try(share, Mirrors, cancellation)).FirstOrDefault(mesh => mesh is not null) ??
        throw new AnalysisException(
            "The cracks could not be put into the mesh. A front may graze an edge of the part, or another crack; move it a little.");

    private SolidMesh? Try(double cutShare, Mirror[] mirrors, CancellationToken cancellation)
    {
        // 1. Refine the uncracked part where the fronts will be.
        var mesh = part.Build(cancellation);
        if (part.IsFinal)
        {
            return QuadraticTets.From(mesh, [], []);
        }

        var adaptation = new Adaptation(mesh, cancellation);
        if (!cracks.OfType<ThroughCrack>().All(crack => FrontMarking.Try(mesh, crack, FrontsOf(crack))))
        {
            return null;
        }

        adaptation.Resize(point => SizeAt(point, front => front.ForCutting(point, cutShare)));
        if (cracks.OfType<SheetCrack>().Any())
        {
            adaptation.Refine();
        }

        // 2. Cut each crack in, and mend the slivers that this leaves.
        foreach (var crack in cracks.OfType<SheetCrack>())
        {
            if (!new CrackCut(mesh, crack, FrontsOf(crack)).Run())
            {
                return null;
            }

            adaptation.MendCut();
        }

        // 3. Keep only one sector of a symmetric part.
        var sectors = new Sectors(Array.FindAll(mirrors, mirror => CrackSymmetry.HoldsForFaces(mirror, mesh, cracks)));
        var unfolding = sectors.Count > 1 ? new Unfolding(mesh, sectors) : null;
        foreach (var mirror in sectors.Mirrors)
        {
            new MirrorCut(mesh, mirror).Run();
            adaptation.MendCut();
        }

        // 4. Grade the mesh to the fronts.
        adaptation.Resize(FinalSizeAt);
        adaptation.Refine();
        for (var round = 0; round < FinalMends; round++)
        {
            adaptation.Mend(round == 0 ? 0 : mesh.Clock);
        }

        adaptation.IsolateFronts();
        return unfolding is null ? Finish(mesh) : Unfold(mesh, unfolding, sectors) ?? Try(cutShare, [], cancellation);
    }

    private SolidMesh? Unfold(TetMesh sector, Unfolding unfolding, Sectors sectors)
    {
        var whole = unfolding.Whole(sector);
        whole?.Resize(FinalSizeAt);
        if (whole is null || !cracks.All(crack => FrontMarking.Try(whole, crack, FrontsOf(crack))) || Finish(whole) is not { } mesh)
        {
            return null;
        }

        var mirrored = new MirroredNodes(mesh, sectors);
        mirrored.Align(mesh.Nodes);
        return mesh with { Mirrored = mirrored };
    }

    /// <summary>Opens the cracks, and adds the middle nodes. Null if the mesh is not sound.</summary>
    private SolidMesh? Finish(TetMesh mesh)
    {
        var chains = fronts.Select(front => FrontMarking.Chain(mesh, front.Front)).OfType<List<int>>().ToList();
        if (chains.Count < fronts.Count || !IsWhole(mesh) || !FollowsShape(mesh))
        {
            return null;
        }

        chains.ForEach(chain => KeepArea(mesh, chain));
        return QuadraticTets.From(mesh, fronts, chains);
    }

    private List<CrackFront> FrontsOf(CrackShape crack) => [.. fronts.Select(sizes => sizes.Front).Where(front => front.Crack == crack)];

    private Metric FinalSizeAt(Vec3 point) => SizeAt(point, front => front.At(point));

    private Metric SizeAt(Vec3 point, Func<FrontSizes, Metric> ofFront)
    {
        var metric = part.SizeAt(point);
        foreach (var front in fronts)
        {
            metric = metric.Intersect(ofFront(front));
        }

        foreach (var crack in cracks)
        {
            if (crack is SheetCrack { Radius: < double.PositiveInfinity } curved)
            {
                var size = density.FaceAngle * curved.Radius + density.Slope * curved.DistanceTo(point);
                metric = metric.Intersect(Metric.Of(Vec3.Axis(2), size, size));
            }
        }

        return metric;
    }

    // Every tetrahedron has a volume, and every face has another tetrahedron behind it unless it lies on the boundary.
    private static bool IsWhole(TetMesh mesh)
    {
        bool IsMet(int tet, int opposite)
        {
            var face = Tetrahedron.Face(opposite);
            var (a, b, c) = (mesh.Tets[tet][face[0]], mesh.Tets[tet][face[1]], mesh.Tets[tet][face[2]]);
            var isBoundary =
                mesh.Triangles.Find(a, b, c) is >= 0 and var triangle && mesh.Facets[mesh.Triangles.Tag(triangle)].Crack is null;
            return isBoundary == mesh.Tets.Find(a, b, c, apartFrom: tet) < 0;
        }

        return Enumerable.Range(0, mesh.Tets.Limit).Where(mesh.Tets.Exists)
            .All(tet => mesh.Quality(tet) > TetMesh.FlatQuality && IsMet(tet, 0) && IsMet(tet, 1) && IsMet(tet, 2) && IsMet(tet, 3));
    }

    private static bool FollowsShape(TetMesh mesh)
    {
        // As a share of the element size there.
        const double MostOff = 0.05;
        var features = new Features(mesh);
        Vec3 Offset(int vertex) => features.Project(mesh[vertex].Position, vertex, vertex) - mesh[vertex].Position;
        return Enumerable.Range(0, mesh.VertexCount).Where(mesh.Exists)
            .All(vertex => mesh[vertex].Metric.LengthSquared(Offset(vertex)) < MostOff * MostOff);
    }

    // The front's edges are straight. Moving its vertices out by two thirds of the sag gives the crack its true area.
    private static void KeepArea(TetMesh mesh, List<int> chain)
    {
        var move = new VertexMove(mesh, new Features(mesh));
        var curve = mesh[chain[0]].Front!.Curve;
        var sags = chain.Zip(chain.Skip(1), (a, b) => Vec3.Lerp(mesh[a].Position, mesh[b].Position, 0.5))
            .Select(middle => curve.At(curve.Locate(middle)).Position - middle).ToArray();
        for (var i = curve.IsClosed ? 0 : 1; i < sags.Length; i++)
        {
            var ahead = curve.At(curve.Locate(mesh[chain[i]].Position)).Ahead;
            var position = mesh[chain[i]].Position + ahead.Dot(sags[i] + sags[(i + sags.Length - 1) % sags.Length]) / 3 * ahead;
            if (mesh[chain[i]].Freedom != Freedom.None)
            {
                move.Try(chain[i], position, mesh.WorstQuality(chain[i]) / 2);
            }
        }
    }
}
