using System.Runtime.InteropServices;
using FemCrack.Benchmark.Solvers;
using FemCrack.Geometry;
using FemCrack.IO.Cases;
using FemCrack.Plane.Elasticity;
using FemCrack.Sparse;

namespace FemCrack.Benchmark;

/// <summary>The case in plate.toml, with its elements sized to give about so many unknowns.</summary>
internal sealed class Plate : IProblem
{
    /// <summary>With the default mesh.</summary>
    public Plate()
    {
        Case = CaseFile.Load(File).Case;
        Loads = Discretise();
    }

    public Plate(int unknowns)
        : this()
    {
        Case = Case with { Mesh = new() { Size = Math.Sqrt(1e5 / unknowns) } };
        Loads = Discretise();
        for (var trial = 0; trial < 8 && Math.Abs(Unknowns - unknowns) > 0.01 * unknowns; trial++)
        {
            Case = Case with { Mesh = new() { Size = Case.Mesh.Size * Math.Sqrt((double)Unknowns / unknowns) } };
            Loads = Discretise();
        }
    }

    public static string File => Bench.Source("tools/Benchmark/plate.toml");

    public Case Case { get; }

    public NodalLoads Loads { get; }

    public int Unknowns => Loads.Held.Length;

    public CellSystem System => CellSystem.OfTriangles(
        MemoryMarshal.Cast<Vec2, double>(Loads.Mesh.Nodes).ToArray(), Loads.Mesh.Connectivity, Loads.Held,
        new TriangleStiffness(Loads.Mesh, Case.Material).Fill);

    public NodalLoads Discretise() => Analysis.Discretise(Case, new RunOptions()).Loads;

    public double[] RightSide() =>
        [.. Loads.Forces.SelectMany(force => new[] { force.X, force.Y }).Select((force, unknown) => Loads.Held[unknown] ? 0 : force)];
}
