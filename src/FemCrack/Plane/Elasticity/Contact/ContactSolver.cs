using FemCrack.Geometry;

namespace FemCrack.Plane.Elasticity;

/// <summary>
/// Solves states of the load with contact, on one mesh. The part is condensed onto its contact nodes, so none needs a factorisation.
/// </summary>
internal sealed class ContactSolver
{
    /// <summary>Faces overlap if by more than this share of the largest displacement; less is rounding.</summary>
    private const double LeastOverlap = 1e-10;

    /// <summary>The first guess of a pin's contact reaches this cosine from its force.</summary>
    private const double BearingCosine = 0.7;

    /// <summary>A rigid pin that is not oversize seldom touches beyond this cosine from its force.</summary>
    private const double FacingCosine = -0.1;

    /// <summary>The shortest wave in an elastic pin's rim spans this many nodes.</summary>
    private const int NodesInAWave = 4;

    private readonly ElasticModel model;
    private readonly Discretisation mesh;
    private readonly ElasticSolver solver;
    private readonly List<ContactPoint> points = [];
    private readonly List<FreeMotions> freeMotions;

    /// <summary>The points on cracks that have not yet overlapped, and so cost nothing.</summary>
    private readonly List<(ContactPoint Point, int Crack)> waiting;

    /// <summary>The points on the rims of rigid pins that are not oversize, until a force faces them or they overlap.</summary>
    private readonly List<ContactPoint> waitingOnRims = [];

    private readonly PinMemory? memory;
    private ActiveSet? activeSet;

    public ContactSolver(ElasticModel model, Discretisation mesh, ElasticSolver solver, PinMemory? memory = null)
    {
        this.model = model;
        this.mesh = mesh;
        this.solver = solver;
        this.memory = memory;
        var cells = mesh.Loads[0].Mesh;
        freeMotions = [.. mesh.FreePieces.Select(piece => new FreeMotions(cells, piece))];
        waiting = model.Part.Contact is { } contact ? ContactPoint.OnFaces(cells, contact.Friction) : [];

        // Two kinds of pair are left out: those between a free piece and any other, whose gap means nothing as the piece has
        // no place of its own, and those whose nodes are both held. All supported pieces count as one, −1.
        var pieces = new int[cells.Nodes.Length];
        foreach (var (index, piece) in Pieces.Of(cells).Index())
        {
            piece.ForEach(node => pieces[node] = mesh.FreePieces.Any(free => free.Nodes[0] == piece[0]) ? index : -1);
        }

        waiting.RemoveAll(pair => pieces[pair.Point.Node] != pieces[pair.Point.Other] ||
            (IsHeld(pair.Point.Node) && IsHeld(pair.Point.Other)));
        foreach (var (index, pin) in model.RealPins.Index())
        {
            var rim = pin.Rim.Nodes(cells, model.Part.Region).Distinct();
            var canWait = pin is { Material: null, Clearance: >= 0 };
            (canWait ? waitingOnRims : points).AddRange(
                rim.Select(node => new ContactPoint(node, -1, (cells.Nodes[node] - pin.Centre).Unit, pin.Friction, index, pin.Clearance)));
        }
    }

    private double Thickness => mesh.Loads[0].Thickness;

    /// <param name="patterns">Solved without contact.</param>
    /// <param name="state">What messages call it.</param>
    public (DisplacementField Field, NodalLoads Loads) Solve(
        DisplacementField[] patterns, double[] weights, string state, CancellationToken cancellation)
    {
        var linear = DisplacementField.Sum(patterns, weights);
        var loads = NodalLoads.Sum(mesh.Loads, weights);
        var pinForces = model.RealPins.Select(pin => pin.Force(model.Patterns.All, weights)).ToArray();

        // The patterns hold each pin's force spread round its hole, and the contact forces come in place of that.
        var reversed = ReversedSpreadLoads(pinForces, loads);
        var free = Array.TrueForAll(pinForces, force => force == default)
            ? linear.Displacements
            : AddResponse(reversed, linear.Displacements);
        var displacements = free;
        List<ContactState> states = [];
        Vec2[] extra = reversed, onFaces = new Vec2[free.Length];
        var moves = new double[ContactPoint.PinMotions * pinForces.Length];
        AddRimPoints(point => pinForces[point.Pin] != default && pinForces[point.Pin].Unit.Dot(point.Normal) > FacingCosine);

        // The rims come last, as their overlap means nothing until the pins' moves are solved.
        bool IsUnsolved(bool isFirst) =>
            AddOverlappingCracks(displacements) || (isFirst && points.Count > 0) || AddOverlappingRims(displacements, moves);
        for (var isFirst = true; IsUnsolved(isFirst); isFirst = false)
        {
            var gaps = points.ConvertAll(point => point.Jump(free).InFrame(point.Normal) + new Vec2(point.Clearance, 0)).ToArray();
            ContactState FirstGuess(ContactPoint point, int i) => memory?.Recall(state, point) ?? Guess(point, gaps[i], pinForces);
            ContactState[] guess = [.. states, .. points.Select(FirstGuess).Skip(states.Count)];
            var forces =
                (activeSet ??= Condense()).Solve(gaps, Array.ConvertAll(pinForces, force => force / Thickness), guess, cancellation) ??
                throw new AnalysisException(
                    $"Contact does not settle at {state}: no forces were found that keep every point open, sticking or sliding. "
                    + "Try less friction or another mesh.quality, and check that the loads leave no piece free to move.");
            states = [.. guess];
            moves = activeSet.Moves;
            (extra, onFaces) = AtNodes(forces, reversed);
            displacements =
                Array.TrueForAll(extra, force => force == default) ? linear.Displacements : AddResponse(extra, linear.Displacements);
        }

        memory?.Keep(state, points, states);
        var inner =
            (linear.Inner ?? new InnerLoads()) with { FaceForces = NodalVectors.SumOfAny([linear.Inner?.FaceForces, onFaces], [1, 1]) };
        var field = linear with { Displacements = [.. displacements], Inner = inner, Touching = Touching(states) };
        freeMotions.ForEach(motions => motions.RemoveFrom(field.Displacements));
        return (field, loads with { Forces = NodalVectors.Sum([loads.Forces, extra], [1, 1]), Inner = inner });
    }

    private static ContactState Guess(ContactPoint point, Vec2 gap, Vec2[] pinForces)
    {
        var touches = point.Pin < 0 ? gap.X < 0 : point.Clearance < 0 || pinForces[point.Pin].Unit.Dot(point.Normal) > BearingCosine;
        return !touches ? ContactState.Open
            : point.Friction > 0 && (point.Pin >= 0 || Math.Abs(gap.Y) < -point.Friction * gap.X) ? ContactState.Sticking
            : gap.Y > 0 ? ContactState.SlidingForwards
            : ContactState.SlidingBackwards;
    }

    private bool IsHeld(int node) => mesh.Loads[0].Held[2 * node] || mesh.Loads[0].Held[2 * node + 1];

    private Vec2[] ReversedSpreadLoads(Vec2[] pinForces, NodalLoads loads)
    {
        var forces = new Vec2[loads.Forces.Length];
        foreach (var (pin, force) in model.RealPins.Zip(pinForces))
        {
            new BoundaryLoad(loads.Mesh, pin.Rim.Sides(loads.Mesh, model.Part.Region), forces, Loading.PinPieces, model.Sections)
                .Spread(-force, null);
        }

        return forces;
    }

    private Vec2[] AddResponse(Vec2[] forces, Vec2[] before)
    {
        var response = (Vec2[])forces.Clone();
        solver.SolveInPlace(response);
        return NodalVectors.Sum([before, response], [1, 1 / Thickness]);
    }

    /// <summary>Takes in every crack whose faces overlap, and says whether there was one.</summary>
    private bool AddOverlappingCracks(Vec2[] displacements)
    {
        if (waiting.Count == 0)
        {
            return false;
        }

        var least = LeastOverlap * Math.Sqrt(displacements.Max(u => u.LengthSquared));
        var cracks = waiting.Where(pair => pair.Point.Jump(displacements).Dot(pair.Point.Normal) < -least)
            .Select(pair => pair.Crack).ToHashSet();
        points.AddRange(waiting.Where(pair => cracks.Contains(pair.Crack)).Select(pair => pair.Point));
        activeSet = waiting.RemoveAll(pair => cracks.Contains(pair.Crack)) > 0 ? null : activeSet;
        return cracks.Count > 0;
    }

    /// <summary>Takes in the whole rim of every pin that overlaps where it was not expected to, and says whether there was one.</summary>
    private bool AddOverlappingRims(Vec2[] displacements, double[] moves)
    {
        bool Overlaps(ContactPoint point) => point.Jump(displacements).Dot(point.Normal) + point.Clearance < point.MovedByPin(moves).X;
        var pins = waitingOnRims.Where(Overlaps).Select(point => point.Pin).ToHashSet();
        AddRimPoints(point => pins.Contains(point.Pin));
        return pins.Count > 0;
    }

    private void AddRimPoints(Predicate<ContactPoint> isWanted)
    {
        points.AddRange(waitingOnRims.FindAll(isWanted));
        activeSet = waitingOnRims.RemoveAll(isWanted) > 0 ? null : activeSet;
    }

    private ActiveSet Condense()
    {
        List<(ContactPoint Point, Vec2 Direction)> rows = points.ConvertAll(point => (point, point.Normal));
        rows.AddRange(points.Exists(point => point.Friction > 0) ? points.Select(point => (point, point.Tangent)) : []);
        var compliance = solver.Compliance(rows.ConvertAll(row => row.Point.Forces(row.Direction)));
        foreach (var (index, pin) in model.RealPins.Index())
        {
            if (pin.Material is { } material)
            {
                int[] own = [.. Enumerable.Range(0, rows.Count).Where(row => rows[row].Point.Pin == index)];
                var orders = points.Count(point => point.Pin == index) / NodesInAWave;
                var give = PinCompliance.Of(material, Array.ConvertAll(own, row => (rows[row].Point.Normal, rows[row].Direction)), orders);
                var depth = model.Sections.Depth(model.Sections.ZoneAt(pin.Centre + new Vec2(1.001 * pin.HoleRadius, 0)), pin.Centre);
                for (var i = 0; i < give.Length; i++)
                {
                    compliance[own[i / own.Length] * rows.Count + own[i % own.Length]] += Thickness / depth * give[i];
                }
            }
        }

        return new ActiveSet([.. points], new ContactCompliance(compliance), model.RealPins.Count);
    }

    /// <summary>All that the contact adds to the patterns' forces, and the part of it that acts on the cracks' faces, in N.</summary>
    private (Vec2[] All, Vec2[] OnFaces) AtNodes(Vec2[] forces, Vec2[] reversed)
    {
        Vec2[] all = [.. reversed], onFaces = new Vec2[reversed.Length];
        for (var i = 0; i < forces.Length; i++)
        {
            foreach (var (node, force) in points[i].Forces(Thickness * forces[i].FromFrame(points[i].Normal)))
            {
                all[node] += force;
                onFaces[node] += points[i].Pin < 0 ? force : default;
            }
        }

        return (all, onFaces);
    }

    private Dictionary<int, ContactState> Touching(List<ContactState> states)
    {
        Dictionary<int, ContactState> touching = [];
        for (var i = 0; i < states.Count; i++)
        {
            if (states[i] != ContactState.Open && points[i].Pin < 0)
            {
                touching[points[i].Node] = touching[points[i].Other] = states[i];
            }
        }

        return touching;
    }
}
