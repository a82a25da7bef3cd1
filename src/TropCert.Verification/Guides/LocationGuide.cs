namespace TropCert.Verification;

/// <summary>Turns a location certificate into lemmas. Nothing here is trusted.</summary>
internal sealed class LocationGuide(LocationProblem problem, Answer answer, Certificate certificate, LocationProof proof)
{
    private readonly Derivation _derivation = new(problem, answer.Delta);
    private readonly Dictionary<int, Fact> _ceilings = [];

    // The ceilings' values, and whether each is met only where t ≥ Δ.
    private Rational[] _values = [];
    private bool[] _strict = [];

    private MaxPlusMatrix Arcs => _derivation.Arcs;

    private Dictionary<int, Fact> Floors => field ??= ProveFloors();

    /// <summary>The part of the objective that is greatest at a point.</summary>
    public static int DecidingPart(LocationProblem problem, RationalVector point)
    {
        RationalVector position = problem.ToAxes(point);
        (int best, MaxPlus greatest) = (0, MaxPlus.Zero);
        for (int k = 0; k < problem.Points.Count; k++)
        {
            for (int axis = 0; axis < position.Count; axis++)
            {
                MaxPlus cost = (Rational.Abs(position[axis] - problem.OnAxis(k, axis)) * problem.Weight(k)) + problem.Addend(k);
                if (cost > greatest)
                    (best, greatest) = (problem.Metric == Metric.Chebyshev ? (k * position.Count) + axis : k, cost);
            }
        }

        return best;
    }

    /// <summary>A column at which a row of Ax = x is met, or null if there is none.</summary>
    public static int? AttainingColumn(LocationProblem problem, RationalVector point, int row) =>
        problem.Constraint?.A.Row(row).Where(entry => entry.Value + point[entry.Column] >= point[row]).Select(entry => (int?)entry.Column).FirstOrDefault();

    public void Conclude(string obligation) => proof.Conclude(obligation, obligation switch
    {
        Obligations.Greatest => node => [Ceilings()[node]],
        Obligations.Least => node => [Floors[node]],
        Obligations.Corners => _ => [.. Ceilings().Values, .. Floors.Values],
        _ => _ => Contradiction(),
    });

    private Real Axis(int node) => problem.Metric == Metric.Chebyshev ? proof.X[node] : node == 0 ? proof.X[0] + proof.X[1] : proof.X[1] - proof.X[0];

    private Fact[] Contradiction()
    {
        if (certificate.Cycles is [var cycle, ..])
            return AroundCycle(cycle);
        if (certificate.Clash is not { } clash)
        {
            DescentGuide descent = new(proof, Arcs, certificate.Descent, proof.X, _ => Formula.True, atLeastZero: false);
            return [descent.RuleOut(Formula.True, proof.RowAttained, node => Ceilings()[node]), descent.Maximum.Exists(0)];
        }

        Fact ceiling = Ceilings()[clash.Node];
        if (clash.Source != Source.Point && answer.Delta is { } delta)
            ceiling = StrictCeiling(clash.Node, proof.T < delta);
        return [ceiling, proof.Limit(clash), proof.LevelAtMostDelta];
    }

    private Fact[] AroundCycle(int[] cycle)
    {
        (Fact[] sum, Rational weight) = ([], Rational.Zero);
        for (int index = 0; index < cycle.Length; index++)
        {
            int next = cycle[(index + 1) % cycle.Length];
            weight += Arcs[cycle[index], next].Value;
            sum = [proof.Lemma("a partial sum around the cycle", weight + proof.X[next] <= proof.X[cycle[0]], [.. sum, proof.Arc(cycle[index], next)])];
        }

        return sum;
    }

    private Dictionary<int, Fact> Ceilings()
    {
        if (_values.Length > 0)
            return _ceilings;
        (_values, _strict) = _derivation.Follow(certificate.Ceilings, upper: true);
        bool[] needed = AnchorChains();
        foreach (Link link in certificate.Ceilings.Where(link => needed[link.Node]))
            _ceilings[link.Node] = proof.Lemma("upper bounds along chains", Axis(link.Node) <= _values[link.Node], Support(link, _ceilings, upper: true));
        if (certificate.Descent.Length == 0)
            return _ceilings;

        DescentGuide descent = new(proof, Arcs, certificate.Descent, proof.X, _ => Formula.True, atLeastZero: true);
        Fact unattained = descent.RuleOut(descent.Maximum.Value > Rational.Zero, proof.RowAttained, node => _ceilings[node]);
        Fact atMostZero = proof.Lemma("descent: so M is at most 0", descent.Maximum.Value <= Rational.Zero, [unattained, descent.Maximum.Exists(0)]);
        foreach ((int index, (int node, Rational value)) in certificate.Descent.Index())
            _ceilings[node] = proof.Lemma("upper bounds by descent", proof.X[node] <= value, [atMostZero, descent.Maximum.Dominates(index)]);
        return _ceilings;
    }

    /// <summary>The nodes whose chain is of use: the descent bounds its own rows.</summary>
    private bool[] AnchorChains()
    {
        bool[] needed = [.. Enumerable.Repeat(true, problem.Dimension)];
        foreach (DescentRow row in certificate.Descent)
            needed[row.Node] = false;
        foreach (Link link in certificate.Ceilings.Reverse().Where(link => link.Source == Source.Arc && needed[link.Node]))
            needed[link.Index] = true;
        return needed;
    }

    private Dictionary<int, Fact> ProveFloors()
    {
        (Dictionary<int, Fact> floors, Rational[] values) = ([], _derivation.Follow(certificate.Floors, upper: false).Values);
        foreach (Link link in certificate.Floors)
            floors[link.Node] = proof.Lemma("lower bounds along chains", Axis(link.Node) >= values[link.Node], Support(link, floors, upper: false));
        return floors;
    }

    /// <summary>Below Δ the ceiling is not met: along the chains and tight arcs that it rests on.</summary>
    private Fact StrictCeiling(int target, Formula belowDelta)
    {
        const string Purpose = "below Δ these upper bounds are strict";
        Certificate slice = CertificateSlice.ForClash(certificate, Arcs);
        Dictionary<int, Fact> strict = [];
        foreach (Link link in slice.Ceilings.Where(link => _strict[link.Node]))
            strict[link.Node] = proof.Lemma(Purpose, belowDelta.Implies(Axis(link.Node) < _values[link.Node]), Support(link, strict, upper: true));

        Rational[] values = [.. _values];
        foreach ((int node, Rational value) in slice.Descent)
        {
            values[node] = value;
            strict.Remove(node);
        }

        foreach ((int node, Rational value) in slice.Descent)
        {
            Fact?[] neighbours = [.. Arcs.Row(node).Select(arc => arc.Value + values[arc.Column] == value ? strict.GetValueOrDefault(arc.Column) : _ceilings[arc.Column])];
            if (!neighbours.Contains(null))
                strict[node] = proof.Lemma(Purpose, belowDelta.Implies(proof.X[node] < value), [.. neighbours.OfType<Fact>(), proof.RowAttained(node)]);
        }

        return strict[target];
    }

    private Fact[] Support(Link link, Dictionary<int, Fact> earlier, bool upper) =>
        link.Source != Source.Arc ? [proof.Limit(link), proof.LevelAtMostDelta]
        : [earlier[link.Index], upper ? proof.Arc(link.Index, link.Node) : proof.Arc(link.Node, link.Index)];
}
