using FemCrack.IO.Toml;
using FemCrack.IO.Units;
using FemCrack.Models;

namespace FemCrack.IO.Cases;

/// <summary>A law's constants at one temperature: each is either in the table itself, or in every one of its <c>at</c> rows.</summary>
internal sealed class TemperatureTable
{
    /// <summary>A temperature given in K or °F may miss a row by rounding.</summary>
    public const double Slack = 1e-6;

    private readonly TomlSection table;
    private readonly ConstantReader reader;
    private readonly TomlSection[] rows;
    private readonly double[] temperatures;
    private readonly double temperature;

    public TemperatureTable(TomlSection table, ConstantReader reader, double? temperature)
    {
        this.table = table;
        this.reader = reader;
        rows = [.. table.Sections("at")];
        temperatures = Array.ConvertAll(rows, row => row.Number("temperature", Dimension.Temperature));
        Array.Sort(temperatures, rows);
        for (var i = 1; i < rows.Length; i++)
        {
            if (temperatures[i] - temperatures[i - 1] < Slack)
            {
                throw rows[i].Required("temperature").Refuse("another row has the same temperature; keep one.");
            }
        }

        this.temperature = HasRows ? Covered(temperature) : 0;
    }

    public bool HasRows => rows.Length > 0;

    /// <summary>Linear between two rows, a coefficient in its logarithm; null if the constant is nowhere.</summary>
    public double? Find(Constant constant)
    {
        var common = reader.Find(table, constant);
        var tabled = HasRows && constant.Words.Length == 0 ? Array.ConvertAll(rows, row => reader.Find(row, constant)) : null;
        if (tabled is null || Array.TrueForAll(tabled, value => value is null))
        {
            return common;
        }

        if (common is not null)
        {
            var key = table.KeyOf(constant.Name);
            throw new InputException($"{key} is given both for all temperatures and in [[{table.KeyOf("at")}]]; keep one.", key);
        }

        var isLogarithmic = constant.Kind == ConstantKind.Coefficient;
        var complete = tabled.Select((value, i) => value ?? throw Gap(rows[i], constant));
        double[] values = [.. complete.Select(value => isLogarithmic ? Math.Log(value) : value)];
        var found = rows.Length == 1 ? values[0] : Interval.Interpolate(temperatures, values, temperature);
        return isLogarithmic ? Math.Exp(found) : found;
    }

    private static InputException Gap(TomlSection row, Constant constant) =>
        row.Error($"{row.KeyOf(constant.Name)} is missing; a constant that follows temperature must be in every row.");

    private double Covered(double? given)
    {
        var range = Invariant($"the rate law is tabled from {temperatures[0]:G6} to {temperatures[^1]:G6} °C");
        return given switch
        {
            null => throw new InputException($"load.temperature is missing; {range}.", "load.temperature"),
            { } t when t >= temperatures[0] - Slack && t <= temperatures[^1] + Slack => t,
            _ => throw new InputException(
                Invariant($"load.temperature is {given:G6} °C, but {range}, and is not extrapolated."), "load.temperature"),
        };
    }
}
