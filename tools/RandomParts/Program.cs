using System.Collections.Concurrent;
using System.Globalization;
using FemCrack.RandomParts;

// dotnet run -c Release --project tools/RandomParts -- [CHECK] [COUNT] [FIRST-SEED]
int Number(int index, int otherwise) => args.Length > index ? int.Parse(args[index], CultureInfo.InvariantCulture) : otherwise;
const string Failed = "FAILED";

// Each check gives its outcomes: a name, which also says what its figure is, and that figure.
Dictionary<string, Func<int, IEnumerable<(string Outcome, double Figure)>>> checks = new()
{
    ["grow"] = seed => Trial.Grow(RandomCase.Of(seed)) is var grown ? [($"{grown.Stop}, steps", grown.Steps.Count)] : [],
    ["service"] = seed => Trial.Grow(RandomService.Of(seed)) is var grown ? [($"{grown.Stop}, steps", grown.Steps.Count)] : [],
    ["accuracy"] = seed => [("Error in K, %", 100 * Trial.Error(RandomCase.Of(seed)))],
    ["life-error"] = seed =>
        Trial.LifeError(RandomCase.Of(seed)) is var (stated, found) && double.IsFinite(stated) && double.IsFinite(found)
            ? [("Stated error, %", 100 * stated), ("True error, %", 100 * found),
                (found <= stated ? "True over stated" : Failed, found / stated)]
            : [("No life in one of the two runs", 0)],
    ["rewritings"] = seed => Rewritings.Compare(seed).Select(other => (other.Name, Change: 100 * Math.Abs(other.Ratio - 1)))
        .Select(other => (other.Change <= 1 ? $"Change with {other.Name}, %" : Failed, other.Change)),
    ["solid"] = seed => [($"{RandomSolid.Kind(seed)}, thousand unknowns", SolidTrial.Solve(RandomSolid.Of(seed)) / 1e3)],
    ["solid-mesh"] = seed => [($"{RandomSolid.Kind(seed)}, thousand unknowns", SolidTrial.Mesh(RandomSolid.Of(seed)) / 1e3)],
    ["solid-grow"] = seed =>
        SolidTrial.Grow(RandomSolid.Growing(seed)) is var grown ? [($"{grown.Stop}, steps", grown.Steps.Count)] : [],
    ["solid-mirror"] = seed => 100 * SolidTrial.MirrorError(RandomMirrored.Of(seed), RandomMirrored.Of(seed, skew: 1e-3)) is var change
        ? [(change <= 1 ? $"{RandomMirrored.Kind(seed)}, change in K, %" : Failed, change)]
        : [],
    ["solid-accuracy"] = seed => [("Error in K, %", 100 * SolidTrial.Error(RandomSolid.Of(seed)))],
};
if (!checks.TryGetValue(args.FirstOrDefault() ?? "grow", out var check))
{
    Console.Error.WriteLine($"The checks are: {string.Join(", ", checks.Keys)}.");
    return 2;
}

var outcomes = new ConcurrentBag<(int Seed, string Outcome, double Figure)>();
var seeds = Partitioner.Create(Enumerable.Range(Number(2, 1), Number(1, 500)), EnumerablePartitionerOptions.NoBuffering);
Parallel.ForEach(seeds, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, seed =>
{
    try
    {
        foreach (var (outcome, figure) in check(seed))
        {
            outcomes.Add((seed, outcome, figure));
            Console.Error.WriteLine($"seed {seed}: {outcome} {figure:G3}");
        }
    }
    catch (Exception fault)
    {
        Console.WriteLine($"seed {seed}: {fault.GetType().Name}: {fault.Message}");
        outcomes.Add((seed, Failed, 0));
    }
});

foreach (var group in outcomes.GroupBy(outcome => outcome.Outcome).OrderByDescending(group => group.Count()).ThenBy(group => group.Key))
{
    var sorted = group.OrderBy(outcome => outcome.Figure).ToArray();
    var worst = string.Join(", ", sorted.Reverse().Take(5).Select(outcome => $"{outcome.Figure:G3} (seed {outcome.Seed})"));
    Console.WriteLine(
        $"{group.Key}: {sorted.Length} parts; median {sorted[sorted.Length / 2].Figure:G3}, " +
        $"95th percentile {sorted[(int)(0.95 * sorted.Length)].Figure:G3}, most {worst}");
}

return outcomes.Any(outcome => outcome.Outcome == Failed) ? 1 : 0;
