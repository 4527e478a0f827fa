using FemCrack.Geometry;
using FemCrack.Solid.Geometry;

namespace FemCrack.Solid.Meshing;

/// <summary>
/// Makes the mesh of a whole part from that of its sector 0. The loads need not be symmetric, only the places where they act, so each
/// image of a triangle or a line is tagged as the whole part is there.
/// </summary>
internal sealed class Unfolding
{
    private readonly Sectors sectors;
    private readonly double samePlace;

    // What the whole part's coarse mesh had before it was cut: each facet's triangles, and the lines.
    private readonly List<Triangle>[] triangles;
    private readonly List<PlacedLine> lines = [];

    /// <param name="whole">Before any mirror has cut it.</param>
    public Unfolding(TetMesh whole, Sectors sectors)
    {
        this.sectors = sectors;
        samePlace = whole.SamePlace;
        triangles = [.. whole.Facets.Select(_ => new List<Triangle>())];
        for (var index = 0; index < whole.Triangles.Limit; index++)
        {
            if (whole.Triangles.Exists(index) && whole.Triangles[index] is [var a, var b, var c])
            {
                triangles[whole.Triangles.Tag(index)].Add(new Triangle(whole[a].Position, whole[b].Position, whole[c].Position));
            }
        }

        for (var index = 0; index < whole.Lines.Limit; index++)
        {
            if (whole.Lines.Exists(index))
            {
                lines.Add(new PlacedLine(whole[whole.Lines[index][0]].Position.InPlane, whole.Lines.Tag(index)));
            }
        }
    }

    /// <summary>
    /// The tetrahedra come sector after sector, each in the same order, and with the first two corners exchanged in an odd sector.
    /// No front is marked yet. Null if some image lies on no facet.
    /// </summary>
    public TetMesh? Whole(TetMesh part)
    {
        var whole = new TetMesh(part.Size);
        whole.Facets.AddRange(part.Facets);
        var through = new int[part.VertexCount];
        var images = new int[sectors.Count][];
        for (var vertex = 0; vertex < through.Length; vertex++)
        {
            through[vertex] = sectors.MirrorsThrough(part[vertex].Position, samePlace);
        }

        for (var sector = 0; sector < sectors.Count; sector++)
        {
            var image = images[sector] = new int[part.VertexCount];
            for (var vertex = 0; vertex < image.Length; vertex++)
            {
                // A vertex on a mirror is shared with the sector on its near side.
                var first = sector & ~through[vertex];
                image[vertex] = first != sector ? images[first][vertex]
                    : part.Exists(vertex) ? whole.AddVertex(sectors.Image(part[vertex].Position, sector))
                    : -1;
            }

            AddTets(part, whole, sector, image);
            AddLines(part, whole, sector, image, through);
            if (!TryAddTriangles(part, whole, sector, image, through))
            {
                return null;
            }
        }

        return whole;
    }

    private static void AddTets(TetMesh part, TetMesh whole, int sector, int[] image)
    {
        var (first, second) = Sectors.IsOdd(sector) ? (1, 0) : (0, 1);
        for (var tet = 0; tet < part.Tets.Limit; tet++)
        {
            if (part.Tets.Exists(tet))
            {
                var corners = part.Tets[tet];
                whole.Tets.Add([image[corners[first]], image[corners[second]], image[corners[2]], image[corners[3]]]);
            }
        }
    }

    private void AddLines(TetMesh part, TetMesh whole, int sector, int[] image, int[] through)
    {
        for (var index = 0; index < part.Lines.Limit; index++)
        {
            // Several places may share a line, which is then there once for each.
            if (part.Lines.Exists(index) && part.Lines[index] is [var a, var b] && (sector & through[a] & through[b]) == 0 &&
                !whole.Lines.Joins(image[a], image[b]))
            {
                var foot = whole[image[a]].Position.InPlane;
                foreach (var line in lines.Where(line => line.Foot.DistanceTo(foot) <= samePlace).DistinctBy(line => line.Place))
                {
                    whole.Lines.Add([image[a], image[b]], line.Place);
                }
            }
        }
    }

    private bool TryAddTriangles(TetMesh part, TetMesh whole, int sector, int[] image, int[] through)
    {
        for (var index = 0; index < part.Triangles.Limit; index++)
        {
            if (!part.Triangles.Exists(index) || part.Triangles[index] is not [var a, var b, var c] ||
                part.Facets[part.Triangles.Tag(index)].IsMirror || (sector & through[a] & through[b] & through[c]) != 0)
            {
                continue;
            }

            if ((sector == 0 ? part.Triangles.Tag(index) : FacetOfImage(part, index, sector)) is not { } facet)
            {
                return false;
            }

            whole.Triangles.Add([image[a], image[b], image[c]], facet);
        }

        return true;
    }

    /// <summary>The facet whose surface passes through the image. Of several on one surface, that with the nearest triangle.</summary>
    private int? FacetOfImage(TetMesh part, int triangle, int sector)
    {
        var own = part.Facets[part.Triangles.Tag(triangle)];
        var centre = part.Centre(triangle);
        var point = sectors.Image(centre - own.Surface.Level(centre, out var normal) * normal, sector);
        List<int> candidates = [];
        for (var facet = 0; facet < triangles.Length; facet++)
        {
            if (triangles[facet].Count > 0 && part.Facets[facet].Crack is null == own.Crack is null &&
                Math.Abs(part.Facets[facet].Surface.Level(point, out _)) <= samePlace)
            {
                candidates.Add(facet);
            }
        }

        return candidates switch
        {
            [] => null,
            [var only] => only,
            _ => candidates.MinBy(facet => triangles[facet].Min(coarse => coarse.DistanceTo(point))),
        };
    }

    /// <summary>A line through the thickness, on which a load or a support acts.</summary>
    private sealed record PlacedLine(Vec2 Foot, int Place);
}
