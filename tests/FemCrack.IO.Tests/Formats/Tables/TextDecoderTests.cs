using System.Text;
using FemCrack.IO.Tables;

namespace FemCrack.IO.Tests.Tables;

public class TextDecoderTests
{
    [Theory]
    [InlineData("ΔK (MPa√m)\n1\n", 65001, true)]
    [InlineData("ΔK (MPa√m)\n1\n", 65001, false)]
    [InlineData("ΔK (MPa√m)\n1\n", 1200, true)]
    [InlineData("裂纹长度,N\n1,2\n", 1200, false)]
    [InlineData("ΔK (MPa√m)\n1\n", 1201, true)]
    [InlineData("ΔK (MPa√m)\n1\n", 1201, false)]
    [InlineData("循环次数,裂纹长度 (mm)\n", 936, false)]
    [InlineData("units = \"mm/cycle, MPa√m\"", 936, false)]
    [InlineData("Größe", 1252, false)]
    [InlineData("Länge (µm) bei 20 °C", 1252, false)]
    public void ReadsEachEncoding(string text, int codePage, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);

        Assert.Equal(text, TextDecoder.Decode([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)], "t"));
    }

    [Fact]
    public void NamesWhyAFileCannotBeRead()
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder["binary"], [1, 0, 0, 0, 0, 2, 0, 0]);

        Assert.Contains("does not exist", Refusal(folder["missing"]));
        Assert.Contains("not in UTF-8", Refusal(folder["pr\uFFFDfung.csv"]));
        Assert.Contains("is a folder", Refusal(folder.Root));
        Assert.Contains("not a text file", Refusal(folder["binary"]));
        Assert.Contains("larger than the limit", Refusal(folder.Write("long", new string('1', 101))));

        static string Refusal(string path) => Assert.Throws<InputException>(() => TextDecoder.ReadFile(path, 100)).Message;
    }
}
