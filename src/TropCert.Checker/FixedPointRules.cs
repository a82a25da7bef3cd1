namespace TropCert.Checker;

/// <summary>Generators of the solutions of Ax = x or Ax ≤ x, where x may have −∞ entries.</summary>
internal sealed class FixedPointRules(FixedPointProblem problem, Answer answer) : Rules(answer)
{
    private readonly MaxPlusMatrix _a = problem.A;
    private readonly IReadOnlyList<MaxPlusVector> _generators = answer.Generators ?? [];

    public override void Prove(string obligation)
    {
        switch (obligation)
        {
            case Obligations.Membership:
                Solutions();
                break;
            case Obligations.Completeness:
                Complete();
                break;
            case Obligations.Independence:
                Independent();
                break;
            default:
                throw Failure.At(obligation, "no rule proves this");
        }
    }

    private void Solutions()
    {
        for (int index = 0; index < _generators.Count; index++)
            ArcRules.Solves(_a, problem.IsEquality, i => _generators[index][i], $"generator {index + 1}");
    }

    // Scale each generator to meet a solution x at its pivot, and let y be their sum. The floors show y ≤ x. Then y = x
    // where x vanishes, where a ceiling meets a generator, and by descent at the nodes that are left.
    private void Complete()
    {
        AllowOnly("cycles", "vanishing", "generators", "descent");
        bool[] settled = Vanishing();
        int[] pivots = Pivots();
        for (int index = 0; index < pivots.Length; index++)
        {
            MaxPlusVector generator = _generators[index];
            Bound?[] floors = FromPivot(index, pivots[index], upper: false), ceilings = FromPivot(index, pivots[index], upper: true);
            for (int node = 0; node < settled.Length; node++)
            {
                if (!generator[node].IsFinite)
                    continue;
                if (floors[node]?.Value != generator[node].Value)
                    throw Failure.At(new Step("generators", index), $"no floor meets entry {node + 1}");
                settled[node] |= ceilings[node]?.Value == generator[node].Value;
            }
        }

        if (Certificate.Descent.Length > 0 && !problem.IsEquality)
            throw Failure.At("descent", "the problem is not an equality");
        ArcRules.Descent(Certificate.Descent, _a, new Bound?[_a.Rows], listedOnly: true);
        foreach (DescentRow row in Certificate.Descent)
            settled[row.Node] = true;
        if (Array.IndexOf(settled, false) is var open and >= 0)
            throw Failure.At("generators", $"nothing accounts for node {open + 1}");
    }

    // A combination that gives a generator has a term that meets it at its pivot and stays below it elsewhere.
    private void Independent()
    {
        int[] pivots = Pivots();
        for (int own = 0; own < pivots.Length; own++)
        {
            for (int other = 0; other < pivots.Length; other++)
            {
                (MaxPlusVector v, MaxPlusVector w) = (_generators[own], _generators[other]);
                if (other != own && v[pivots[own]] * w[pivots[other]] <= v[pivots[other]] * w[pivots[own]])
                    throw Failure.At(new Step("generators", own), $"the pivots do not set it apart from generator {other + 1}");
            }
        }
    }

    private bool[] Vanishing()
    {
        bool[] vanishes = new bool[_a.Rows];
        for (int index = 0; index < Certificate.Cycles.Length; index++)
        {
            ArcRules.PositiveCycle(new Step("cycles", index), _a, Certificate.Cycles[index]);
            Array.ForEach(Certificate.Cycles[index], node => vanishes[node] = true);
        }

        for (int index = 0; index < Certificate.Vanishing.Length; index++)
        {
            (Step step, Link link) = (new Step("vanishing", index), Certificate.Vanishing[index]);
            if (link.Source != Source.Arc)
                throw Failure.At(step, "only an arc makes a node vanish");
            step.Entry(_a, link.Index, link.Node);
            if (!vanishes[link.Index])
                throw Failure.At(step, $"node {link.Index + 1} is not known to vanish");
            vanishes[link.Node] = true;
        }

        return vanishes;
    }

    private int[] Pivots()
    {
        if (Certificate.Generators.Length != _generators.Count)
            throw Failure.At("generators", $"there are {Certificate.Generators.Length} entries for {_generators.Count} generators");
        return [.. Certificate.Generators.Select((chains, index) =>
            _generators[index][new Step("generators", index).InRange(chains.Pivot, _a.Rows, "pivot")].IsFinite
                ? chains.Pivot
                : throw Failure.At(new Step("generators", index), "the entry at its pivot is -inf"))];
    }

    private Bound?[] FromPivot(int index, int pivot, bool upper)
    {
        Bound?[] bounds = new Bound?[_a.Rows];
        bounds[pivot] = new Bound(_generators[index][pivot].Value, Strict: false);
        Link[] links = upper ? Certificate.Generators[index].Ceilings : Certificate.Generators[index].Floors;
        ArcRules.Chains($"generator {index + 1} {(upper ? "ceilings" : "floors")}", links, upper, _a, bounds, (step, _) => throw Failure.At(step, "only arcs may follow a pivot"));
        return bounds;
    }
}
