using FemCrack.Geometry;
using FemCrack.IO.Cases;
using FemCrack.IO.Gmsh;
using FemCrack.Specimens;

namespace FemCrack.IO.Tests.Gmsh;

internal sealed record Imported(ImportedSpecimen Specimen, IReadOnlyList<string> Warnings)
{
    public Region Region => Specimen.Region;

    public IEnumerable<string> GroupNames => Specimen.Groups.Select(group => group.Name);
}

/// <summary>Makes Gmsh models, and reads them as a case does.</summary>
internal static class Models
{
    public static Imported Import(string path, string? unit = "mm", params string[] overrides)
    {
        if (!path.EndsWith(".msh", StringComparison.Ordinal))
        {
            Outside.Program("gmsh");
        }

        var file = CaseFile.Parse(Specimen(path, unit), "case.toml", overrides);
        return new Imported((ImportedSpecimen)file.Case.Specimen, file.Warnings);
    }

    /// <summary>A case without cracks or loads.</summary>
    public static string Specimen(string path, string? unit = "mm") => $$"""
        specimen = { kind = "gmsh", thickness = 1, file = '{{path}}'{{(unit is null ? "" : $", length_unit = '{unit}'")}} }
        material = { E = 70000, nu = 0.3 }

        """;

    public static Imported ImportScript(string script)
    {
        using var folder = new TempFolder();
        return Import(folder.Write("part.geo", script));
    }

    public static string Refusal(Func<Imported> import) => Assert.Throws<InputException>(import).Message;

    /// <summary>The path of the mesh that real Gmsh makes of a script.</summary>
    public static string Mesh(TempFolder folder, string script, string options)
    {
        string[] arguments = [folder.Write("part.geo", script + "\n"), "-2", "-o", folder["part.msh"], .. options.Split(' ')];
        var run = Outside.Run(Outside.Program("gmsh"), arguments);
        Assert.True(run.ExitCode == 0, run.Error);
        return folder["part.msh"];
    }

    /// <summary>First-order triangles from a centre to an outline, with no word of which nodes are corners.</summary>
    public static Imported Fan(IReadOnlyList<Vec2> outline, Vec2 centre = default)
    {
        var model = new MshModel();
        model.Nodes.AddRange(outline.Append(centre).Select(point => new MshNode(point, 0, 2)));
        model.Elements.AddRange(outline.Select((_, i) =>
            new MshElement(ElementType.Of(2, 3), 1, [], [i, (i + 1) % outline.Count, outline.Count])));
        List<string> doubts = [];
        return new Imported(PlanePart.Of(model, 1, 1, doubts), doubts);
    }

    /// <summary>The largest jump in direction between one edge and the next, in radians.</summary>
    public static double SharpestCorner(Loop loop) =>
        loop.Edges.Select((edge, i) => Math.Abs(edge.Tangent(1).AngleTo(loop.Edges[(i + 1) % loop.Edges.Length].Tangent(0)))).Max();
}
