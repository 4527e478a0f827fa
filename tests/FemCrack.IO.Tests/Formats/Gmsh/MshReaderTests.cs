using System.Text;
using FemCrack.Geometry;
using FemCrack.IO.Gmsh;
using static FemCrack.IO.Tests.Gmsh.Models;

namespace FemCrack.IO.Tests.Gmsh;

public class MshReaderTests
{
    private const string Plate = """
        SetFactory("OpenCASCADE");
        Rectangle(1) = {0, 0, 0, 40, 20, 4};
        Disk(2) = {12, 10, 0, 3};
        BooleanDifference(3) = {Surface {1}; Delete;} {Surface {2}; Delete;};
        Physical Curve("pin hole") = Curve In BoundingBox {8, 6, -1, 16, 14, 1};
        Physical Curve("right") = Curve In BoundingBox {39, 0, -1, 41, 20, 1};
        Physical Surface("a") = {3};
        Mesh.MeshSizeMax = 2.5;
        """;

    private const string Square = """
        $MeshFormat
        2.2 0 8
        $EndMeshFormat
        $Nodes
        4
        7 0 0 0
        4000000000 2 0 0
        90 2 3 0
        12 0 3 0
        $EndNodes
        $Elements
        2
        5 2 2 1 1 7 4000000000 90
        900 2 2 1 1 12 90 7
        $EndElements
        """;

    [Fact]
    public void NetgensSpellingOfTheVersionIsRead()
    {
        var model = MshReader.Read(Encoding.ASCII.GetBytes(Square.Replace("2.2 0 8", "2.000000 0 8", StringComparison.Ordinal)));
        Near.Relative(6, PlanePart.Of(model, 1, 1, []).Region.Area, 1e-12);
    }

    [SkippableTheory]
    [InlineData("-format msh22", "")]
    [InlineData("-format msh22 -bin -order 2", "Physical Surface(\"twice\") = {3};")]
    [InlineData("-format msh22 -bin -part 3", "Mesh.RecombineAll = 1;")]
    [InlineData("-format msh22 -order 2", "Mesh.RecombineAll = 1; Mesh.SecondOrderIncomplete = 1;")]
    [InlineData("-format msh41 -save_parametric", "Mesh.FirstNodeTag = 1000000;")]
    [InlineData("-format msh41 -bin -save_all", "Mesh.RecombineAll = 1;")]
    [InlineData("-format msh41 -order 2", "Mesh.RecombineAll = 1;")]
    [InlineData("-format msh41 -bin -order 2 -save_parametric", "")]
    [InlineData("-format msh41 -order 2", "Mesh.SecondOrderLinear = 1;")]
    public void EveryWayOfSavingGivesTheExactShape(string options, string script)
    {
        using var folder = new TempFolder();
        var part = Import(Mesh(folder, Plate + script, options));

        Near.Relative(40 * 20 - (4 - Math.PI) * 16 - Math.PI * 9, part.Region.Area, 1e-9);
        Assert.Equal([8, 2], part.Region.Loops.Select(loop => loop.Edges.Length));
        Assert.Equal("pin hole", part.Region.Holes.Single().Name);
        Assert.Equal(["pin hole", "right"], part.GroupNames);
        Assert.Equal(12, part.Specimen.Groups[1].Edges.Single().Length, 1e-9);
    }

    [Fact]
    public void TagsMayBeSparseAndCellsMayTurnEitherWay()
    {
        using var folder = new TempFolder();
        var part = Import(folder.Write("a.msh", "\uFEFF" + Square.ReplaceLineEndings("\r\n")), "in");
        Assert.Equal(new Vec2(2 * 25.4, 3 * 25.4), part.Region.Bounds.Max);
        Assert.Equal(4, part.Region.Edges.Length);
        Assert.Empty(part.Warnings);
        Assert.Contains("taken as mm", Import(folder["a.msh"], unit: null).Warnings.Single());
    }

    [Theory]
    [InlineData("$Nodes\n4", "$Nodes\n2000000000", "on line 5, a header counts 2000000000 nodes")]
    [InlineData("$Nodes\n4", "$Nodes\n3", "holds more than its header counts")]
    [InlineData("12 90 7\n$EndElements", "12", "cut off")]
    [InlineData("12 90 7", "12 91 7", "node 91, which is not listed")]
    [InlineData("12 0 3 0", "7 0 3 0", "node 7 is listed twice")]
    [InlineData("12 0 3 0", "12 0 NaN 0", "node 12 lies at")]
    [InlineData("12 0 3 0", "12 0 3,5 0", "\"3,5\" stands where a number should")]
    [InlineData("12 0 3 0", "12 0 3 1", "not flat")]
    [InlineData("2.2 0 8", "4 0 8", "version 4 of the MSH format")]
    [InlineData("900 2 2", "900 29 2", "first or second order")]
    [InlineData("900 2 2", "900 21 2", "first or second order")]
    [InlineData("$MeshFormat\n", "solid\n", "does not start with $MeshFormat")]
    public void AFaultIsNamed(string sound, string damaged, string cause)
    {
        using var folder = new TempFolder();
        Assert.Contains(cause, Refusal(() => Import(folder.Write("a.msh", Square.Replace(sound, damaged, StringComparison.Ordinal)))));
    }

    [SkippableTheory]
    [InlineData("-format msh22")]
    [InlineData("-format msh22 -bin -order 2")]
    [InlineData("-format msh41 -order 2")]
    [InlineData("-format msh41 -bin")]
    public void AMutatedFileIsReadOrRefusedInLittleMemory(string options)
    {
        using var folder = new TempFolder();
        var sound = File.ReadAllBytes(Mesh(folder, Plate + "Mesh.MeshSizeMax = 9;", options));
        var (random, read) = (new Random(1), 0);
        for (var i = 0; i < 1500; i++)
        {
            var (bytes, before) = (Mutated(sound, random), GC.GetAllocatedBytesForCurrentThread());
            var error = Record.Exception(() =>
            {
                var region = PlanePart.Of(MshReader.Read(bytes), 1, 1, []).Region;
                Assert.True(double.IsFinite(region.Area) && region.Edges.All(edge => edge.Length > 0));
                read++;
            });
            Assert.True(error is null or ModelException, Invariant($"Mutation {i}: {error}"));
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 5 << 20);
        }

        Assert.InRange(read, 50, 1450);
    }

    private static byte[] Mutated(byte[] sound, Random random)
    {
        var at = random.Next(sound.Length);
        var after = Math.Min(sound.Length, at + random.Next(1, 9));
        string[] numbers = ["0", "-1", "2147483647", "9999999", "1e300", "-2147483648", "1e-300"];
        return random.Next(6) switch
        {
            0 => sound[..at],
            1 => [.. sound[..at], .. sound[after..]],
            2 => [.. sound[..at], .. Encoding.ASCII.GetBytes(numbers[random.Next(numbers.Length)]), .. sound[(at + 1)..]],
            3 => [.. sound[..at], .. Enumerable.Repeat(random.GetItems<byte>([0, 0x7F, 0xFF], 1)[0], after - at), .. sound[after..]],
            4 => [.. sound[..at], (byte)('0' + random.Next(10)), .. sound[(at + 1)..]],
            _ => [.. sound[..at], (byte)(sound[at] ^ (1 << random.Next(8))), .. sound[(at + 1)..]],
        };
    }
}
