using FemCrack.Elasticity;
using FemCrack.Geometry;
using FemCrack.Solid.Elasticity;
using FemCrack.Solid.Meshing;
using FemCrack.Sparse;
using FemCrack.Specimens;
using FemCrack.Tests.Sparse;

namespace FemCrack.Tests.Solid;

public class SolidElasticityTests
{
    private static readonly Vec2[] Bar = Blocks.Box(-5, 5, 30);

    [Fact]
    public void APatchOfCurvedAndQuarterPointCellsHoldsAUniformStress()
    {
        // The crack lies in the plane of the stress, and opens into the hole.
        var plate = Blocks.Plate(Blocks.Box(-10, 10, 10), 6, new Ellipse("crack.1", new Vec3(3, 0, 3), Blocks.Z, Blocks.X, 2, 2));
        var uniform = new Tensor(new Vec3(100, 30, 0), new Vec3(30, -60, 0), default);
        var (field, front) = Blocks.Under(uniform, plate with { Specimen = plate.Specimen with { Holes = [new Hole(default, 6)] } });
        Assert.InRange(SolidStresses.Of(field).Max(stress => (stress - uniform).Dot(stress - uniform)), 0, 1e-10);

        // Across the load this crack would have a K of about 6.
        Assert.InRange(front.Trusted().Max(point => point.K.Length), 0, 0.03);
    }

    [Fact]
    public void ACoupleBendsABarAsTheTheoryOfBeamsSays()
    {
        var moment = new Vec3(2000, 0, 5000);
        var field = Solve(Blocks.Plate(Bar, 4) with { Forces = [Couple(0, -moment), Couple(2, moment)] });
        double Bending(Vec3 at) => -moment.X * (at.Z - 2) / (10 * 64 / 12.0) + moment.Z * at.X / (4 * 1000 / 12.0);
        Assert.All(SolidStresses.Of(field).Zip(field.Mesh.Nodes), node => Assert.Equal(Bending(node.Second), node.First.Y.Y, 1e-5));
    }

    [Fact]
    public void ARingShearsUnderATorqueOnItsBore()
    {
        Corner[] disc = [new(new Vec2(5, 0)) { Via = new Vec2(0, -5) }, new(new Vec2(-5, 0)) { Via = new Vec2(0, 5) }];
        var ring = Blocks.Plate(Bar, 0.6) with
        {
            Specimen = new PlateSpecimen { Thickness = 0.6, Outline = disc, Holes = [new Hole(default, 4, "bore")] },
            Forces = [new Force(Place.Hole("bore")) { Total = default(Vec2), Moment = 1000 * Blocks.Z }],
            Supports = [.. Enumerable.Range(0, 3).Select(i => new Support(Place.Edge(Rim(i), Rim(i + 1)), Fix.XY))],
            Mesh = new() { Size = 0.6 },
        };
        var field = Solve(ring);
        double Turn(double r) => 1000 / (4 * Math.PI * ring.Material.ShearModulus * 0.6) * (1 / (r * r) - 1 / 25.0);
        Assert.All(field.Mesh.Nodes.Zip(field.Displacements), node => Assert.InRange(
            node.Second.DistanceTo(Turn(node.First.InPlane.Length) * Blocks.Z.Cross(node.First)), 0, 0.005 * 2 * Turn(2)));

        static Vec2 Rim(int third) => 5 * Vec2.At(third * Math.Tau / 3);
    }

    [Fact]
    public void AMoveStretchesABarAndALineCarriesAPointForce()
    {
        var held = new Support(Blocks.Side(Bar, 0), Fix.Y);
        var moved =
            Solve(Blocks.Plate(Bar, 4) with { Supports = [held, new Support(Blocks.Side(Bar, 2), Fix.Y) { Move = new Vec2(0, 0.06) }] });
        Assert.All(SolidStresses.Of(moved), stress => Assert.Equal(70, stress.Y.Y, 1e-7));

        var pull = new Force(Place.Point(new Vec2(0, 20))) { Total = new Vec2(0, 2800) };
        var pulled = Solve(Blocks.Plate(Bar, 4) with { Supports = [held], Forces = [pull] });
        Assert.All(SolidStresses.Of(pulled).Where((_, node) => pulled.Mesh.Nodes[node].Y < -10), stress =>
            Assert.Equal(70, stress.Y.Y, 0.05));
    }

    [Fact]
    public void AnUnbalancedMomentIsRefused()
    {
        var refusal = Assert.Throws<InputException>(() => Solve(Blocks.Plate(Bar, 4) with { Forces = [Couple(2, 500 * Blocks.Y)] }));
        Assert.Matches(@"turning about \[0, 1, 0\].* 500 N·mm", refusal.Message);
    }

    [Fact]
    public void TheSolverAgreesWithCSparseOnASolid()
    {
        var model = Solids.Model(Blocks.Pulled(Bar, 8));
        var solid = model.Discretise(new RunOptions());
        var system =
            new CellSystem(3, Tetrahedron.Nodes, solid.Mesh.Connectivity, solid.Held, new TetStiffness(solid.Mesh, model.Material).Fill);
        var expected = Oracle.Solve(system, system.RandomLoad());
        var found = system.RandomLoad();
        using var factor = SparseCholesky.Factor(system with { SideNodes = 6 }, threads: 2, default);
        factor.Solve(found);
        Assert.InRange(expected.Zip(found, (a, b) => Math.Abs(a - b)).Max(), 0, 1e-9 * expected.Max(Math.Abs));
    }

    [Fact]
    public void WhatFourDigitsLeaveUnbalancedActsOnNoHeldNode()
    {
        var part = Blocks.Pulled(Bar, 4, new Ellipse("crack.1", new Vec3(1, 1, 0), Blocks.Y, Blocks.X, 1, 1));
        var model = Solids.Model(part with { Forces = [part.Forces[0] with { Pressure = -1.0004 * Blocks.Stress }, part.Forces[1]] });
        var system = model.Discretise(new RunOptions());
        Assert.Contains(system.Warnings, warning => warning.Contains("out of balance by 0.04 %"));
        var onFront = new bool[system.Held.Length];
        onFront.AsSpan(3 * system.Mesh.Fronts[0].Nodes[4], 3).Fill(true);
        RigidBodyModes.Restrain(system.Mesh, onFront);
        Vec3[] Field(bool[] held) => model.Solve(system with { Held = held }, new RunOptions()).Fields[0].Displacements;
        var (usual, other) = (Field(system.Held), Field(onFront));
        Assert.InRange(usual.Zip(other, (a, b) => a.DistanceTo(b)).Max(), 0, 1e-8 * usual.Max(u => u.Length));
    }

    private static Force Couple(int side, Vec3 moment) => new(Blocks.Side(Bar, side)) { Total = default(Vec2), Moment = moment };

    private static SolidField Solve(Case input)
    {
        var model = Solids.Model(input);
        return model.Solve(model.Discretise(new RunOptions()), new RunOptions()).Fields[0];
    }
}
