using FemCrack.Geometry;
using FemCrack.IO.Units;

namespace FemCrack.IO.Toml;

/// <summary>One value of a TOML file. Each conversion refuses a wrong type by naming the line, the key and the remedy.</summary>
/// <param name="key">The whole key, such as <c>crack.2.points</c>; items are counted from 1.</param>
/// <param name="content">A double, a string, a bool, a list of values or a <see cref="TomlSection"/>.</param>
internal sealed class TomlValue(string key, Origin origin, object content)
{
    public string Key => key;

    public Origin Origin => origin;

    public object Content { get; private set; } = content;

    /// <summary>What it measures, once it has been read as a number.</summary>
    public Dimension? ReadAs { get; private set; }

    /// <summary>"specimen.width is -1; give …", with its file and line.</summary>
    public InputException Refuse(string remedy) => origin.Error($"{key} is {TomlWriter.Brief(this)}; {remedy}", key);

    /// <summary>A finite number in the unit of bare numbers, from a bare number or from a string with its unit.</summary>
    public double AsNumber(Dimension dimension = Dimension.None)
    {
        ReadAs = dimension;
        return Content switch
        {
            double number when double.IsFinite(number) => number,
            double => throw Refuse("give a finite number."),
            string text => Located(() => Quantity.Parse(text, dimension, key)),
            _ => throw Refuse($"give {dimension.Noun()}."),
        };
    }

    public int AsInteger() => AsNumber() is var number && double.IsInteger(number) && Math.Abs(number) <= int.MaxValue
        ? (int)number
        : throw Refuse("give a whole number.");

    public bool AsFlag() => Content as bool? ?? throw Refuse("give true or false.");

    /// <summary>A number is taken as text too, as holes and groups are often named by one.</summary>
    public string AsText() => Content switch
    {
        string text => text,
        double number => Invariant($"{number}"),
        _ => throw Refuse("give text in quotes."),
    };

    /// <summary>The meaning of one of the listed names, in any letter case.</summary>
    public T AsChoice<T>(params (string Name, T Meaning)[] choices)
    {
        var names = new string[choices.Length];
        for (var i = 0; i < names.Length; i++)
        {
            names[i] = choices[i].Name;
        }

        return choices[AsIndex(names)].Meaning;
    }

    /// <summary>Which of the names this is, in any letter case.</summary>
    public int AsIndex(params string[] names)
    {
        var text = AsText();
        var index = Array.FindIndex(names, name => name.Equals(text, StringComparison.OrdinalIgnoreCase));
        return index >= 0 ? index : throw Refuse($"that is not known. {Spelling.Advice(text, names)}");
    }

    public Unit AsUnit(Dimension dimension) => Located(() => Unit.Named(AsText(), dimension, key));

    public Vec2 AsPoint(Dimension dimension = Dimension.Length) => Content is List<TomlValue> and [var x, var y]
        ? new Vec2(x.AsNumber(dimension), y.AsNumber(dimension))
        : throw Refuse("give a pair, [x, y].");

    public Vec2[] AsPoints() => Content is List<TomlValue> items && items.TrueForAll(item => item.Content is List<TomlValue>)
        ? [.. items.ConvertAll(item => item.AsPoint())]
        : throw Refuse("give a list of points, [[x, y], [x, y]].");

    public IReadOnlyList<TomlValue> AsList() => Content as List<TomlValue> ?? throw Refuse("give a list in square brackets.");

    public TomlSection AsSection() => (Content as TomlSection ?? throw Refuse("give a table, { key = value }.")).Opened();

    /// <summary>The full path of a file that exists. It replaces the relative one, so that the resolved case runs from anywhere.</summary>
    public string AsFile()
    {
        // Cases travel between systems, so a backslash separates folders, unless a file has it in its name.
        var given = AsText();
        var path = given.Contains('\0') ? given : Path.GetFullPath(given, origin.Folder);
        path = File.Exists(path) || given.Contains('\0') ? path : Path.GetFullPath(given.Replace('\\', '/'), origin.Folder);
        Content = File.Exists(path) ? path : throw Refuse($"there is no file {path}. A path is relative to the file that gives it.");
        return path;
    }

    private T Located<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException error) when (!Origin.IsNamedIn(error))
        {
            throw origin.Error(error.Message, key);
        }
    }
}
