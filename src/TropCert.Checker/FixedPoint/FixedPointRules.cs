namespace TropCert.Checker;

/// <summary>Generators of the solutions of Ax = x or Ax ≤ x, where x may have −∞ entries.</summary>
internal sealed class FixedPointRules(FixedPointProblem problem, Answer answer) : Rules(answer)
{
    private const string Section = "generators";

    private readonly MaxPlusMatrix _a = problem.A;

    private IReadOnlyList<MaxPlusVector> Generators =>
        Answer.Generators ?? throw Failure.Wrong("the answer has no generators");

    private FixedPointCertificate Certificate => CertificateAs<FixedPointCertificate>();

    public override void Prove(string obligation)
    {
        switch (obligation)
        {
            case Obligations.Membership:
                for (int index = 0; index < Generators.Count; index++)
                    Product.RequireSolution(_a, problem.IsEquality, Generators[index], $"generator {index + 1}");
                break;
            case Obligations.Completeness:
                RequireComplete();
                break;
            case Obligations.Independence:
                RequireIndependent();
                break;
            default:
                throw NoRuleFor(obligation);
        }
    }

    /// <summary>Each generator, which must solve Ax = x, has the critical class that stands in its place.</summary>
    public void RequireCriticalClasses(IReadOnlyList<IReadOnlyList<int>> classes)
    {
        foreach ((int index, int pivot) in Pivots().Index())
            RequireCriticalClass(index, pivot, classes[index]);
    }

    // Chains of tight arcs join each of the nodes to the pivot both ways, so they share a critical class. A cycle of
    // weight 0 is tight all along, and no tight arc leaves them, so they are all of it.
    private void RequireCriticalClass(int index, int pivot, IReadOnlyList<int> nodes)
    {
        (MaxPlusVector generator, Step step) = (Generators[index], new Step(Section, index));
        Bound?[] floors = FromPivot(index, pivot, Side.Floor);
        Bound?[] ceilings = FromPivot(index, pivot, Side.Ceiling);
        HashSet<int> members = [.. nodes];
        foreach (int node in nodes)
        {
            MaxPlus entry = generator[node];
            if (!entry.IsFinite || floors[node]?.Value != entry.Value || ceilings[node]?.Value != entry.Value)
                throw Failure.At(step, $"no chains join node {node + 1} to the pivot both ways");
            foreach ((int to, Rational weight) in _a.Row(node))
            {
                if (!members.Contains(to) && weight * generator[to] >= entry)
                    throw Failure.At(step, $"the tight arc {node + 1}→{to + 1} leaves the critical class");
            }
        }
    }

    // Scale each generator to meet a solution x at its pivot, and let y be their sum. The floors show y ≤ x. Then
    // y = x where x vanishes, where a ceiling meets a generator, and by descent at the nodes that are left.
    private void RequireComplete()
    {
        bool[] settled = VanishingNodes();
        int[] pivots = Pivots();
        for (int index = 0; index < pivots.Length; index++)
            SettleByGenerator(index, pivots[index], settled);

        DescentRow[] rows = Certificate.Descent;
        if (rows.Length > 0 && !problem.IsEquality)
            throw Failure.At("descent", "the problem is not an equality");
        new Descent(rows, _a).CheckAmongListed();
        foreach (DescentRow row in rows)
            settled[row.Node] = true;

        int open = Array.IndexOf(settled, false);
        if (open >= 0)
            throw Failure.At(Section, $"nothing accounts for node {open + 1}");
    }

    private void SettleByGenerator(int index, int pivot, bool[] settled)
    {
        MaxPlusVector generator = Generators[index];
        Bound?[] floors = FromPivot(index, pivot, Side.Floor);
        Bound?[] ceilings = FromPivot(index, pivot, Side.Ceiling);
        for (int node = 0; node < settled.Length; node++)
        {
            MaxPlus entry = generator[node];
            if (!entry.IsFinite)
                continue;
            if (floors[node]?.Value != entry.Value)
                throw Failure.At(new Step(Section, index), $"no floor meets entry {node + 1}");
            if (ceilings[node]?.Value == entry.Value)
                settled[node] = true;
        }
    }

    // If v were a combination of the others, some c + w ≤ v would meet v at its pivot p. At the pivot q of w, that
    // gives v_p + w_q ≤ v_q + w_p.
    private void RequireIndependent()
    {
        int[] pivots = Pivots();
        IReadOnlyList<MaxPlusVector> generators = Generators;
        for (int own = 0; own < pivots.Length; own++)
        {
            (MaxPlusVector v, int p) = (generators[own], pivots[own]);
            for (int other = 0; other < pivots.Length; other++)
            {
                (MaxPlusVector w, int q) = (generators[other], pivots[other]);
                if (other == own || v[p] * w[q] > v[q] * w[p])
                    continue;
                throw Failure.At(new Step(Section, own), $"the pivots do not set it apart from generator {other + 1}");
            }
        }
    }

    /// <summary>
    /// The nodes that are −∞ in every solution: on a positive cycle, or after an arc from such a node.
    /// </summary>
    private bool[] VanishingNodes()
    {
        bool[] vanishes = new bool[_a.Rows];
        foreach ((int index, int[] cycle) in Certificate.Cycles.Index())
        {
            Chains.PositiveCycle(new Step("cycles", index), _a, cycle);
            foreach (int node in cycle)
                vanishes[node] = true;
        }

        foreach ((int index, Link link) in Certificate.Vanishing.Index())
        {
            Step step = new("vanishing", index);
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
        GeneratorChains[] entries = Certificate.Generators;
        if (entries.Length != Generators.Count)
            throw Failure.At(Section, $"there are {entries.Length} entries for {Generators.Count} generators");
        int[] pivots = new int[entries.Length];
        for (int index = 0; index < pivots.Length; index++)
        {
            Step step = new(Section, index);
            pivots[index] = step.InRange(entries[index].Pivot, _a.Rows, "pivot");
            if (!Generators[index][pivots[index]].IsFinite)
                throw Failure.At(step, "the entry at its pivot is -inf");
        }

        return pivots;
    }

    /// <summary>The bounds on a solution that equals the generator at its pivot.</summary>
    private Bound?[] FromPivot(int index, int pivot, Side side)
    {
        Bound?[] bounds = new Bound?[_a.Rows];
        bounds[pivot] = new Bound(Generators[index][pivot].Value, Strict: false);
        GeneratorChains chains = Certificate.Generators[index];
        (string name, Link[] links) = side == Side.Floor ? ("floors", chains.Floors) : ("ceilings", chains.Ceilings);
        Chains.Follow($"generator {index + 1} {name}", links, side, _a, bounds, RefuseLimit);
        return bounds;

        static Bound RefuseLimit(Step step, Link _) => throw Failure.At(step, "only arcs may follow a pivot");
    }
}
