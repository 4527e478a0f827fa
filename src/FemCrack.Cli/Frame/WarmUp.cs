using System.Runtime.CompilerServices;
using FemCrack.Elasticity;
using FemCrack.Fatigue;
using FemCrack.Geometry;
using FemCrack.Growth;
using FemCrack.Meshing;
using FemCrack.Specimens;

namespace FemCrack.Cli.Frame;

/// <summary>
/// Loading and compiling the mechanics takes as long as twenty steps of growth. A spare core does that, on a toy part whose result is
/// thrown away, while the case is still being read. The native build has nothing to compile.
/// </summary>
internal static class WarmUp
{
    public static void Start(string[] words)
    {
        var limitsThreads = Array.Exists(words, word => word.StartsWith("--threads", StringComparison.Ordinal));
        var hasSpareCore = Environment.ProcessorCount > 1 && !limitsThreads;
        if (RuntimeFeature.IsDynamicCodeCompiled && words is ["grow" or "sif" or "sweep", ..] && hasSpareCore)
        {
            new Thread(GrowToy) { IsBackground = true }.Start();
        }
    }

    private static void GrowToy()
    {
        Corner[] square = [new(new Vec2(0, 0)), new(new Vec2(10, 0)), new(new Vec2(10, 10)), new(new Vec2(0, 10))];
        var toy = new Case
        {
            Specimen = new PlateSpecimen { Thickness = 1, Outline = square, Holes = [new Hole(new Vec2(5, 7), 2, "pin")] },
            Material = new Material(70_000, 0.3),
            Cracks = [new Crack([new Vec2(0, 3), new Vec2(4, 3)])],
            Forces = [new Force(Place.Hole("pin")) { Total = new Vec2(0, 100) }],
            Supports = [new Support(Place.Edge(square[0].Point, square[1].Point), Fix.Y)],
            Mesh = new MeshSettings { Refinement = 0.4 },
            Growth = new GrowthSettings { Step = 1, Extension = 0.6 },
            Rate = new RateModel(new ParisLaw(1e-8, 3), RateUnits.MillimetreMpaRootMetre),
        };
        Analysis.Grow(toy, options: new RunOptions { Threads = 1 });
    }
}
