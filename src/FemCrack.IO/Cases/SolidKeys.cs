using FemCrack.IO.Toml;
using FemCrack.Specimens;

namespace FemCrack.IO.Cases;

/// <summary>The keys that a solid honours. It refuses any other, so a key that the plane gains is never passed over in silence.</summary>
internal static class SolidKeys
{
    // Null stands for every key of a table that changes only the shape, or only the growth.
    private static readonly Dictionary<string, string[]?> Honoured = new()
    {
        ["format"] = null,
        ["written_by"] = null,
        ["specimen"] = null,
        ["growth"] = null,
        ["rate"] = null,
        ["material"] = ["name", "E", "nu", "plane", "yield", "toughness", "density", "expansion"],
        ["inspection"] = null,
        ["load"] =
        [
            "max", "stress", "angle", "bending", "ratio", "temperature", "overloads", "spectrum", "states", "scale",
            "bearing", "bearing_case", "bending_case", .. CycleReader.SpectrumKeys,
        ],
        ["mesh"] = ["dimension", "quality", "size", "generator"],
        ["crack"] = ["points", "centre", "normal", "along", "c", "a", "file"],
        ["force"] =
            ["point", "edge", "hole", "group", "force", "traction", "pressure", "through", "moment", "case", "crack", "enters_cracks"],
        ["support"] = ["point", "edge", "hole", "group", "fix", "move", "case"],
        ["body"] = ["acceleration", "rpm", "centre", "axis", "case"],
        ["thermal"] = ["change", "file", "centre", "reference", "length_unit", "temperature_unit", "case"],
        ["residual"] = ["file", "centre", "length_unit", "stress_unit", "case"],
    };

    public static string? FirstOutside(TomlSection file, Specimen specimen)
    {
        foreach (var (name, value) in file.Entries)
        {
            var tables = (value.Content as List<TomlValue> ?? [value]).Select(item => item.Content).OfType<TomlSection>().ToList();
            if (!Honoured.TryGetValue(name, out var keys) && tables.Exists(table => table.Entries.Count > 0))
            {
                return name;
            }

            if (tables.Select(table => Unhonoured(table, keys)).FirstOrDefault(entry => entry is not null) is { } other)
            {
                return other.Key;
            }
        }

        return specimen is SurfaceCrackSpecimen or CornerCrackSpecimen ? null
            : file.Section("load").Entries.GetValueOrDefault("bending")?.Key;
    }

    private static TomlValue? Unhonoured(TomlSection table, string[]? keys) =>
        table.Entries.Keys.FirstOrDefault(key => keys?.Contains(key) == false) is { } first ? table.Entries[first] : null;
}
