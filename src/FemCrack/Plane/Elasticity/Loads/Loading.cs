using FemCrack.Elasticity;
using FemCrack.Geometry;
using FemCrack.Plane.Meshing;

namespace FemCrack.Plane.Elasticity;

/// <summary>A part's forces and supports, checked and found on its region once, to be put on one mesh after another.</summary>
internal sealed class Loading
{
    /// <summary>A pin's pressure changes quickly, so each side under it is integrated in this many parts.</summary>
    public const int PinPieces = 2;

    private readonly Part part;
    private readonly Patch[] forcePatches;
    private readonly Patch[] supportPatches;
    private readonly Sections sections;
    private readonly VolumeLoads volumeLoads;
    private readonly FaceLoads faceLoads;

    public Loading(Part part, Sections sections)
    {
        this.part = part;
        this.sections = sections;
        forcePatches = [.. part.Forces.Select((force, i) => Check(force, Invariant($"force.{i + 1}")))];
        supportPatches = [.. part.Supports.Select((support, i) => Check(support, Invariant($"support.{i + 1}")))];
        volumeLoads = new VolumeLoads(part, sections);
        volumeLoads.Check();
        faceLoads = new FaceLoads(part, sections, forcePatches);
        RealPins = RealPin.Of(part, forcePatches, sections);
        List<Vec2> points = [];
        foreach (var patch in forcePatches.Concat(supportPatches))
        {
            points.AddRange(patch.Points);
        }

        Points = points;

        // The exponents are typical ones: of a step in traction, of a point load seen from afar, and of a clamped end.
        Marks =
        [
            .. forcePatches.SelectMany(patch => patch.Ends(part.Region).ConvertAll(point => new MeshMark(point, 0.97))),
            .. points.ConvertAll(point => new MeshMark(point, 0.9)),
            .. supportPatches.SelectMany(patch =>
                patch.Ends(part.Region).ConvertAll(point => new MeshMark(point, IsCorner(point) ? 0.75 : 0.5))),
        ];
    }

    public IReadOnlyList<MeshMark> Marks { get; }

    /// <summary>Where forces and supports act on single points.</summary>
    public IReadOnlyList<Vec2> Points { get; }

    public IReadOnlyList<RealPin> RealPins { get; }

    public IReadOnlyList<Patch> Supports => supportPatches;

    /// <summary>The forces that bear on a hole as cos²⁰, in place of a real pin.</summary>
    public List<PinLoad> Pins()
    {
        List<PinLoad> pins = [];
        for (var i = 0; i < forcePatches.Length; i++)
        {
            if (forcePatches[i].Round is not null && !HasRealPin(forcePatches[i]) &&
                part.Forces[i] is { Total: { } total } force && total != default)
            {
                pins.Add(new PinLoad(part.Region.LoopOf(forcePatches[i].Stretches[0].Edge), force.Case, total));
            }
        }

        return pins;
    }

    /// <summary>The loads of each pattern and the case's own supports; nothing stops rigid motion yet. All share what is held.</summary>
    public NodalLoads[] On(Mesh mesh, CrackLayout cracks, IReadOnlyList<LoadPattern> patterns)
    {
        var count = mesh.Nodes.Length;
        var held = new bool[2 * count];
        var supported = Array.ConvertAll(supportPatches, patch => patch.Nodes(mesh, part.Region));
        var cells = sections.On(mesh);
        for (var node = 0; sections.IsAxisymmetric && node < count; node++)
        {
            held[2 * node] = mesh.Nodes[node].X <= part.Region.Tolerance;
        }

        var all = new NodalLoads[patterns.Count];
        for (var index = 0; index < all.Length; index++)
        {
            var loads = all[index] = new NodalLoads(mesh, part.Thickness, new Vec2[count], held, new Vec2[count]) { Sections = cells };
            if (patterns[index] is BearingPattern bearing)
            {
                Bear(bearing, loads);
            }
            else if (patterns[index] is CasePattern pattern)
            {
                for (var i = 0; i < forcePatches.Length; i++)
                {
                    if (part.Forces[i].Case == pattern.Case)
                    {
                        Apply(part.Forces[i].Times(pattern.Sign), forcePatches[i], loads);
                    }
                }

                Move(supported, pattern, loads);
                all[index] = loads with { Inner = faceLoads.Add(pattern, cracks, loads, volumeLoads.Add(pattern, loads)) };
            }
        }

        return all;
    }

    /// <summary>Loads and supports on a crack's mouth that do not act there as the real ones would.</summary>
    public IEnumerable<string> MouthWarnings(CrackLayout cracks) =>
        Mouths.Warnings(part, forcePatches, supportPatches, cracks).Concat(faceLoads.Warnings(cracks));

    private bool HasRealPin(Patch patch) => RealPins.Any(pin => pin.Rim.Round == patch.Round);

    private bool IsCorner(Vec2 point)
    {
        var (region, nearest) = (part.Region, part.Region.Nearest(point));
        var edge = Array.FindIndex(region.Edges, edge => edge.To == nearest.Position);
        return edge >= 0 && region.Edges[edge].Tangent(1).AngleTo(region.Edges[region.Next(edge)].Tangent(0)) > 1;
    }

    private Patch Check(Force force, string key)
    {
        var patch = new PlaceFinder(part, key).Find(force.Place);
        var given = (force.Total is null ? 0 : 1) + (force.Traction is null ? 0 : 1) + (force.Pressure is null ? 0 : 1);
        var fault = force switch
        {
            _ when given != 1 => "needs exactly one of force, traction and pressure",
            _ when !((force.Total ?? force.Traction ?? default) + (force.Through ?? default)).IsFinite ||
                !double.IsFinite(force.Pressure ?? 0) =>
                "has a value that is not a finite number",
            _ when !(((force.Total ?? force.Traction ?? default).Length + Math.Abs(force.Pressure ?? 0)) < 1e30) =>
                "is beyond any real load; check its size and unit",
            _ when patch is { Points.Count: > 0, Stretches.Count: > 0 } => "acts on a group of both points and curves; split the group",
            { Total: null } when patch.Points.Count > 0 =>
                "acts on a point, which has no area for a traction or a pressure; give force = [fx, fy]",
            { Through: not null } when force.Total is null || patch.Points.Count > 0 || patch.Round is not null =>
                "has through, which only a force on an edge takes; remove it",
            { Place: FacesPlace, Pressure: null } => "acts on a crack's faces, which take only a pressure",
            { EntersCracks: not null } and ({ Pressure: null } or { Place: FacesPlace }) =>
                "has enters_cracks, which only a pressure on a hole or an edge takes; remove it",
            { Pin: not null } when patch.Round is null || force.Total is null => "has a pin, which needs a round hole and a force on it",
            { Total: not null } when sections.IsAxisymmetric && (force.Through is not null || patch.Round is not null) =>
                "is a pin or has through, and a body of revolution takes neither; give a pressure, or a force on an edge",
            _ => null,
        };
        return fault is null ? patch : throw new InputException($"{key} {fault}.", key);
    }

    private Patch Check(Support support, string key)
    {
        var fault = support switch
        {
            { Fix: not (Fix.X or Fix.Y or Fix.XY) } => "holds nothing; give fix = \"x\", \"y\" or \"xy\"",
            { Place: FacesPlace } => "cannot hold a crack's faces; give point, edge, hole or group",
            { Move.IsFinite: false } => "has a move that is not a finite number",
            { Fix: Fix.X, Move.Y: not 0 } or { Fix: Fix.Y, Move.X: not 0 } =>
                $"moves by {support.Move} in a direction that it does not hold; make that component 0, or give fix = \"xy\"",
            _ => null,
        };
        return fault is null ? new PlaceFinder(part, key).Find(support.Place) : throw new InputException($"{key} {fault}.", key);
    }

    private void Apply(Force force, Patch patch, NodalLoads loads)
    {
        foreach (var node in patch.PointNodes(loads.Mesh))
        {
            loads.Forces[node] += force.Total.GetValueOrDefault() / patch.Points.Count;
        }

        if (patch.Stretches.Count == 0)
        {
            return;
        }

        var load =
            new BoundaryLoad(loads.Mesh, patch.Sides(loads.Mesh, part.Region), loads.Forces, patch.Round is null ? 1 : PinPieces, sections);
        if (force.Total is not { } total)
        {
            load.Uniform(force.Traction ?? default, force.Pressure ?? 0);
        }
        else if (patch.Round is { } hole && !HasRealPin(patch))
        {
            load.Pin(total, hole.Edges[0].Centre);
        }
        else
        {
            // A real pin's force is spread like this only until its contact takes over.
            load.Spread(total, force.Through);
        }
    }

    private void Bear(BearingPattern bearing, NodalLoads loads)
    {
        var patch = forcePatches.First(patch => patch.Round == part.Region.Loops[bearing.Hole]);
        var load = new BoundaryLoad(loads.Mesh, patch.Sides(loads.Mesh, part.Region), loads.Forces, PinPieces, sections);
        load.Pin(bearing.Direction, patch.Round!.Edges[0].Centre);
        load.Spread(-bearing.Direction, patch.Round.Edges[0].Centre);
    }

    /// <summary>Every support holds in every case. The moves of different cases add up, and those of one case must agree.</summary>
    private void Move(List<int>[] supported, CasePattern pattern, NodalLoads loads)
    {
        var isMoved = new bool[loads.Held.Length];
        for (var i = 0; i < supported.Length; i++)
        {
            var support = part.Supports[i];
            var (holdsX, holdsY) = ((support.Fix & Fix.X) != 0, (support.Fix & Fix.Y) != 0);
            foreach (var node in supported[i])
            {
                loads.Held[2 * node] |= holdsX;
                loads.Held[2 * node + 1] |= holdsY;
                if (support.Case != pattern.Case)
                {
                    continue;
                }

                var before = pattern.Sign * loads.Moves[node];
                var after = new Vec2(holdsX ? support.Move.X : before.X, holdsY ? support.Move.Y : before.Y);
                if ((isMoved[2 * node] && after.X != before.X) || (isMoved[2 * node + 1] && after.Y != before.Y))
                {
                    throw new InputException(
                        Invariant($"support.{i + 1} moves the point {loads.Mesh.Nodes[node]} by {after}, ") +
                        $"but an earlier support moves it by {before}. Make them agree, or keep them apart.",
                        Invariant($"support.{i + 1}"));
                }

                loads.Moves[node] = pattern.Sign * after;
                isMoved[2 * node] |= holdsX;
                isMoved[2 * node + 1] |= holdsY;
            }
        }
    }
}
