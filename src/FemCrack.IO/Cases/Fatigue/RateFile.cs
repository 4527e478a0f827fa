using FemCrack.Fatigue;
using FemCrack.IO.TestData;
using FemCrack.IO.Toml;
using FemCrack.IO.Units;
using FemCrack.Statistics;

namespace FemCrack.IO.Cases;

/// <summary>Reads rate.toml: a <c>[rate]</c> table like a case's, with a <c>scatter</c> table beside each set of constants.</summary>
internal static class RateFile
{
    public const int Format = 1;

    /// <summary>Replaces <c>file = "rate.toml"</c> by what the file holds, so that the resolved case stands alone.</summary>
    public static void Include(TomlSection rate, List<string> warnings)
    {
        var law = rate.Entries.GetValueOrDefault("law")?.AsText();
        if (!rate.Entries.TryGetValue("file", out var file)
            || (law is not null && !file.AsText().EndsWith(".toml", StringComparison.OrdinalIgnoreCase)))
        {
            return;
        }

        var stored = Load(file.AsFile());
        rate.Entries.Remove("file");
        if (law is not null && file.Origin.Override is not null)
        {
            warnings.Add($"The law in {file.AsText()} replaces the case's own.");
            rate.Entries.Keys.Except(["closure", "alpha", "flow_stress", "retardation"]).ToList().ForEach(key => rate.Entries.Remove(key));
        }

        foreach (var (key, value) in stored.Entries)
        {
            if (!rate.Entries.TryAdd(key, value))
            {
                throw rate.Entries[key].Refuse($"{file.AsText()} gives it too. Remove it here, or remove rate.file.");
            }
        }
    }

    /// <summary>The evidence for a law that has been read, at the case's temperature, and then for its surface law.</summary>
    public static IReadOnlyList<LawEvidence> Evidence(TomlSection rate, RateModel? model, double? temperature)
    {
        if (model is null || At(rate, model, temperature) is not { } depth)
        {
            return [];
        }

        // Without a scatter of its own, a surface law moves with the depth's.
        return rate["surface"]?.AsSection() is { } surface && At(surface, model, temperature) is { } own ? [depth, own] : [depth];
    }

    public static IEnumerable<EarlierTests> EarlierTests(string path, LawKind kind)
    {
        var rate = Load(path);
        if (rate.Required("law") is var law && !law.AsText().Equals(kind.Name(), StringComparison.OrdinalIgnoreCase))
        {
            throw law.Refuse($"earlier tests must be fitted with the same law, {kind.Name()}.");
        }

        if (rate.Required("units") is var units && RateReader.ReadUnits(units).Intensity != 1)
        {
            throw units.Refuse("earlier tests must have K in MPa√m.");
        }

        var surface = rate["surface"]?.AsSection();
        IEnumerable<EarlierTests> Series(TomlSection table, CrackFront? front) => table.Sections("at").Prepend(table)
            .Select(constants => Read(constants, kind == LawKind.ThresholdSquare)).OfType<LawEvidence>()
            .Select(evidence => new EarlierTests(path, evidence.Scatter, front));
        return surface is null ? Series(rate, null) : [.. Series(rate, CrackFront.Depth), .. Series(surface, CrackFront.Surface)];
    }

    /// <summary>The keys of the two standard deviations.</summary>
    public static (string LgC, string Shape) DeviationKeys(bool isThreshold) =>
        isThreshold ? ("sd_lgB", "sd_lg_threshold") : ("sd_lgC", "sd_m");

    private static TomlSection Load(string path)
    {
        var file = TomlFile.Load(path);
        TomlFile.CheckFormat(file, Format);
        return file.Required("rate", "give a file that 'femcrack fit' wrote").AsSection();
    }

    private static LawEvidence? At(TomlSection table, RateModel model, double? temperature)
    {
        var isThreshold = model.Law is ThresholdSquareLaw;
        var rows = table.Sections("at").Select(row => new Row(row.Number("temperature", Dimension.Temperature), Read(row, isThreshold)))
            .OrderBy(row => row.At).ToList();
        if (Read(table, isThreshold) is var common && (common is not null || rows.Count == 0 || temperature is null))
        {
            return common;
        }

        var colder = rows.FindLast(row => row.At <= temperature + TemperatureTable.Slack);
        var warmer = rows.Find(row => row.At >= temperature - TemperatureTable.Slack);
        return colder?.Evidence is null || warmer?.Evidence is null ? null
            : colder.At == warmer.At ? colder.Evidence
            : LawEvidence.Between(colder.Evidence, warmer.Evidence, (temperature!.Value - colder.At) / (warmer.At - colder.At));
    }

    private static LawEvidence? Read(TomlSection constants, bool isThreshold)
    {
        if (constants["scatter"]?.AsSection() is not { } table)
        {
            return null;
        }

        double Within(TomlValue value, double least, double most) => value.AsNumber() is var number && number >= least && number <= most
            ? number
            : throw value.Refuse(Invariant($"give a value from {least} to {most}."));
        int Count(TomlValue value, int least) => Math.Min(value.AsInteger(), (int)Within(value, least, 1e6));

        var keys = DeviationKeys(isThreshold);
        var specimens = Count(table.Required("specimens"), 1);
        var dof = table["dof"] is { } given ? Count(given, 0) : specimens - 1;
        var (lgC, shape) = (Within(table.Required(keys.LgC), 0, 100), Within(table.Required(keys.Shape), 0, 100));
        var correlation = Within(table.Required("correlation"), -1, 1);
        KRange? range = table["dK"]?.AsPoint(Dimension.StressIntensity) is var (low, high) ? new KRange(low, high) : null;
        return new LawEvidence(
            new Scatter(specimens, dof, lgC * lgC, shape * shape, correlation * lgC * shape), range, table.OptionalNumber("ratio"));
    }

    /// <param name="At">In °C.</param>
    private sealed record Row(double At, LawEvidence? Evidence);
}
