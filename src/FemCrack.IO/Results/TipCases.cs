using FemCrack.Fracture;
using FemCrack.IO.Output;

namespace FemCrack.IO.Results;

/// <summary>Each tip's K under every load case, and at the peak and the valley of its cycle.</summary>
internal static class TipCases
{
    /// <param name="decimals">Of K.</param>
    /// <param name="format">Writes a number with so many decimals, as a report or a terminal does.</param>
    public static ResultTable Table(IReadOnlyList<TipResult> tips, int decimals, Func<double?, int, string> format)
    {
        var table = new ResultTable(["tip", "load", "KI\nMPa√m", "KII\nMPa√m", "R"], WordColumns: 2);
        foreach (var (index, tip) in tips.Index())
        {
            void Add(string load, StressIntensity k, string ratio = "") =>
                table.Add([format(index + 1, 0), load, format(k.KI, decimals), format(k.KII, decimals), ratio]);
            foreach (var (name, k) in tip.Cases)
            {
                Add(name, k);
            }

            Add("(peak)", tip.K);
            Add("(valley)", tip.Min ?? default, format(tip.Ratio, 3));
        }

        return table;
    }
}
