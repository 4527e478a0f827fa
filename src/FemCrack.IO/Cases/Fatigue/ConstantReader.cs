using FemCrack.Fatigue;
using FemCrack.IO.Toml;
using FemCrack.IO.Units;
using FemCrack.Models;

namespace FemCrack.IO.Cases;

/// <summary>Reads a model's name and its constants from a table.</summary>
/// <param name="units">Of a rate law, whose constants that are a K take its unit; null for any other model.</param>
internal sealed class ConstantReader(List<string> warnings, RateUnits? units = null)
{
    public static Model<T> Named<T>(TomlValue name, IReadOnlyList<Model<T>> models) =>
        models.FirstOrDefault(model => model.Name.Equals(name.AsText(), StringComparison.OrdinalIgnoreCase)) ?? throw name.Refuse(
            $"that is not known. {Spelling.Advice(name.AsText(), models.Select(model => model.Name))} "
            + "A plugin's model needs --plugin FILE.dll.");

    /// <summary>Makes a model from what <paramref name="find"/> gives for each constant, or else from its default.</summary>
    public static T Create<T>(Model<T> model, TomlSection table, Func<Constant, double?> find)
    {
        Dictionary<string, double> values = [];
        foreach (var constant in model.Constants)
        {
            if ((find(constant) ?? constant.Default) is { } value)
            {
                values[constant.Name] = value;
            }
        }

        // Every key is asked for before any is missed, so that one constant is never taken for a misspelling of another.
        foreach (var missing in model.Constants.Where(constant => !constant.IsOptional && !values.ContainsKey(constant.Name)))
        {
            table.Required(missing.Name, $"\"{model.Name}\" needs it as {missing.Meaning}");
        }

        return model.Create(values);
    }

    /// <summary>A model given as <c>key = "name"</c> with its constants beside it, or as <c>key = { model = "name", … }</c>.</summary>
    public static (TomlValue Name, TomlSection Constants) Choice(TomlValue value, TomlSection beside) =>
        value.Content is TomlSection ? (value.AsSection().Required("model", "give the model's name"), value.AsSection()) : (value, beside);

    /// <summary>The constant under its name, its alias or, for a coefficient, as its common logarithm; null if it is absent.</summary>
    public double? Find(TomlSection table, Constant constant)
    {
        var logarithm = constant.Kind == ConstantKind.Coefficient ? "lg" + constant.Name : null;
        string[] names = [.. new[] { constant.Name, constant.Alias, logarithm }.OfType<string>()];
        if (Array.FindAll(names, name => table[name] is not null).Length == 0)
        {
            return null;
        }

        var (given, value) = table.OneOf(names);
        return given == logarithm ? Math.Pow(10, value.AsNumber()) : Convert(value, constant);
    }

    private double Convert(TomlValue value, Constant constant) => constant.Kind switch
    {
        _ when constant.Words.Length > 0 => value.AsIndex(constant.Words),
        ConstantKind.Coefficient => value.AsNumber() > 0
            ? value.AsNumber()
            : throw value.Refuse($"give a value above 0, or give its logarithm as lg{constant.Name}."),
        ConstantKind.Intensity => Intensity(value),
        ConstantKind.Length => Length(value),
        ConstantKind.Stress => value.AsNumber(Dimension.Stress),
        _ => value.AsNumber(),
    };

    private static bool HasUnit(TomlValue value) =>
        value.Content is string text && text.Any(letter => char.IsLetter(letter) && letter is not ('e' or 'E'));

    private double Length(TomlValue value)
    {
        var number = value.AsNumber(Dimension.Length);
        if (units is { Length: not 1 } && number != 0 && !HasUnit(value))
        {
            warnings.Add(Invariant($"{value.Key} = {number:G6} is read in mm, not in the law's unit. Give its unit, as in \"0.0015 in\"."));
        }

        return number;
    }

    private double Intensity(TomlValue value)
    {
        var number = value.AsNumber(Dimension.StressIntensity);
        if (units is null || units.Intensity == 1)
        {
            return number;
        }

        if (HasUnit(value))
        {
            return number / units.Intensity;
        }

        // Everywhere else a bare K is in MPa√m.
        var unit = units.Name[(units.Name.IndexOf(' ') + 1)..];
        warnings.Add(Invariant($"{value.Key} = {number:G6} is read in the law's unit, {unit}. Write \"{number:G6} {unit}\" to say so."));
        return number;
    }
}
