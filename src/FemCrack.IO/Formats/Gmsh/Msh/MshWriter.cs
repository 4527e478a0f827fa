using System.Text;
using FemCrack.Plane.Meshing;

namespace FemCrack.IO.Gmsh;

/// <summary>
/// Writes a mesh in mm as MSH 2.2 text, the version that most programs read. The physical groups are "part" (the cells),
/// "boundary" (the outline and the holes, one Gmsh curve for each edge) and "tip-1", "tip-2" and so on.
/// </summary>
internal static class MshWriter
{
    private const int PartGroup = 1, BoundaryGroup = 2, FirstTipGroup = 3;

    /// <summary>The stream is left open.</summary>
    public static void Write(Stream stream, Mesh mesh)
    {
        using var text = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
        WriteSection(text, "MeshFormat", ["2.2 0 8"]);
        WriteSection(text, "PhysicalNames", Counted([.. Names(mesh)]));
        WriteSection(text, "Nodes", Numbered(mesh.Nodes.Length, mesh.Nodes.Select(node => Invariant($"{node.X} {node.Y} 0"))));
        WriteSection(text, "Elements", Numbered(mesh.Tips.Count + mesh.Sides.Length + mesh.CellCount, Elements(mesh)));
    }

    private static IEnumerable<string> Names(Mesh mesh) =>
    [
        .. mesh.Tips.Select((_, i) => Invariant($"0 {FirstTipGroup + i} \"tip-{i + 1}\"")),
        .. mesh.Sides.Take(1).Select(_ => Invariant($"1 {BoundaryGroup} \"boundary\"")),
        Invariant($"2 {PartGroup} \"part\""),
    ];

    private static IEnumerable<string> Elements(Mesh mesh) =>
        mesh.Tips.Select((tip, i) => Element(0, FirstTipGroup + i, i + 1, [tip.Node]))
            .Concat(mesh.Sides.Select(side => Element(1, BoundaryGroup, side.Edge + 1, [side.From, side.To, side.Middle])))
            .Concat(Enumerable.Range(0, mesh.CellCount).Select(cell => Element(2, PartGroup, 1, mesh.Cell(cell).ToArray())));

    private static string Element(int dimension, int group, int entity, int[] nodes) =>
        string.Join(' ', [ElementType.Of(dimension, nodes.Length).Code, 2, group, entity, .. nodes.Select(node => node + 1)]);

    public static IEnumerable<string> Counted(string[] lines) => lines.Prepend(Invariant($"{lines.Length}"));

    public static IEnumerable<string> Numbered(int count, IEnumerable<string> lines) =>
        lines.Select((line, i) => Invariant($"{i + 1} {line}")).Prepend(Invariant($"{count}"));

    public static void WriteSection(TextWriter text, string name, IEnumerable<string> lines)
    {
        text.WriteLine($"${name}");
        foreach (var line in lines)
        {
            text.WriteLine(line);
        }

        text.WriteLine($"$End{name}");
    }
}
