using System.Text;
using System.Text.Unicode;

namespace FemCrack.IO.Tables;

/// <summary>Reads text however it was saved: UTF-8 or UTF-16 with or without a byte order mark, GBK, or Windows-1252.</summary>
internal static class TextDecoder
{
    public const long DefaultLimit = 512L << 20;

    private const int GbkCodePage = 936;
    private const int WesternCodePage = 1252;

    /// <summary>The file's text, without its byte order mark. Line ends are left as they are.</summary>
    public static string ReadFile(string path, long maxBytes = DefaultLimit) => Decode(ReadBytes(path, maxBytes), path);

    /// <summary>The file's bytes, or an <see cref="InputException"/> that says why they cannot be had.</summary>
    public static byte[] ReadBytes(string path, long maxBytes = DefaultLimit)
    {
        if (Directory.Exists(path))
        {
            throw new InputException($"{path} is a folder; give a file.");
        }

        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            return ReadToEnd(file, maxBytes)
                ?? throw new InputException(Invariant($"{path} is larger than the limit of {maxBytes / 1048576.0:G4} MB for such a file."));
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            // Bytes of a name that are not UTF-8 arrive as replacement characters, under which the file cannot be asked for.
            throw new InputException(path.Contains('\uFFFD', StringComparison.Ordinal)
                ? $"{path} cannot be opened, as its name is not in UTF-8. Rename the file or its folder."
                : $"{path} does not exist; check the name and the folder.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"{path} cannot be read: {error.Message}");
        }
    }

    /// <summary>The text in <paramref name="bytes"/>; <paramref name="name"/> names their source in messages.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes, string name)
    {
        var text = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(bytes[4..]),
            [0xFF, 0xFE, ..] => Encoding.Unicode.GetString(bytes[2..]),
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode.GetString(bytes[2..]),
            [0xEF, 0xBB, 0xBF, ..] => DecodeUnmarked(bytes[3..]),
            _ => DecodeUnmarked(bytes),
        };
        return text.Contains('\0') ? throw new InputException($"{name} is not a text file, or is damaged; save it again as text.") : text;
    }

    // A pipe has no length, so the limit is also held while reading.
    private static byte[]? ReadToEnd(FileStream file, long maxBytes)
    {
        var length = file.CanSeek ? file.Length : 0;
        if (length > maxBytes)
        {
            return null;
        }

        using var content = new MemoryStream((int)length);
        var block = new byte[1 << 16];
        for (int count; (count = file.Read(block)) > 0;)
        {
            if (content.Length + count > maxBytes)
            {
                return null;
            }

            content.Write(block, 0, count);
        }

        return content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
    }

    private static string DecodeUnmarked(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Contains((byte)0) && UnmarkedUtf16(bytes) is { } utf16)
        {
            return utf16.GetString(bytes);
        }

        return Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : DecodeCodePage(bytes);
    }

    // Digits, separators and line ends have a zero high byte, so the zeros gather on one side of each pair.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        int first = 0, second = 0;
        for (var i = 0; i + 1 < bytes.Length; i += 2)
        {
            first += bytes[i] == 0 ? 1 : 0;
            second += bytes[i + 1] == 0 ? 1 : 0;
        }

        if (Math.Abs(first - second) < bytes.Length / 8.0)
        {
            return null;
        }

        return second > first ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    private static string DecodeCodePage(ReadOnlySpan<byte> bytes) =>
        CodePagesEncodingProvider.Instance.GetEncoding(LooksChinese(bytes) ? GbkCodePage : WesternCodePage)!.GetString(bytes);

    // Common GBK characters are two high bytes. Western accents and signs come singly, or as a pair inside a word ("Größe").
    private static bool LooksChinese(ReadOnlySpan<byte> bytes)
    {
        var votes = 0;
        for (int start; (start = bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF)) >= 0;)
        {
            var afterLetter = start > 0 && char.IsAsciiLetter((char)bytes[start - 1]);
            var run = bytes[start..].IndexOfAnyInRange((byte)0, (byte)0x7F) is >= 0 and var end ? end : bytes.Length - start;
            var insideWord = run == 2 && afterLetter && bytes[start] >= 0xC0 && bytes[start + 1] >= 0xC0;
            votes += run == 1 || insideWord ? -1 : run / 2;
            bytes = bytes[(start + run)..];
        }

        return votes > 0;
    }
}
