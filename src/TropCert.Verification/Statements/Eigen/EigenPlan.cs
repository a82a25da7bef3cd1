namespace TropCert.Verification;

internal sealed class EigenPlan(EigenProblem problem, Answer answer, bool guided, IQuerySink sink) : ProofPlan(guided)
{
    private readonly MaxPlusMatrix _a = problem.A;
    private readonly EigenGuide _guide = new(problem, answer);

    public override bool TrySend(string obligation) =>
        answer.Eigenvalues is { } eigenvalues
        && obligation switch
        {
            Obligations.Membership => AreEigenvectors(eigenvalues),
            Obligations.Completeness or Obligations.Independence => eigenvalues
                .Index()
                .All(each => TryInSpace(each.Index, each.Item, obligation)),
            Obligations.Spectrum => AreAll(eigenvalues),
            Obligations.Critical => eigenvalues.Index().All(each => HasItsClasses(each.Index, each.Item)),
            Obligations.CycleTimes => answer.CycleTimes is { } times && AreHighEnough(times) && AreLowEnough(times),
            _ => false,
        };

    private FixedPointTerms At(Eigenvalue eigenvalue, MaxPlusVector generator) =>
        FixedPointTerms.At(_a, isEquality: true, generator) with
        {
            Level = eigenvalue.Value,
        };

    private bool AreEigenvectors(IReadOnlyList<Eigenvalue> eigenvalues)
    {
        IEnumerable<Formula> claims = eigenvalues.SelectMany(eigenvalue =>
            eigenvalue
                .Generators.SelectMany(generator => At(eigenvalue, generator).Solves())
                .Prepend(Formula.Of(eigenvalue.Generators.Any(generator => !generator.IsZero)))
        );
        new Evaluation(sink, Obligations.Membership, Obligations.Meaning(problem, Obligations.Membership)).All(claims);
        return true;
    }

    private bool TryInSpace(int index, Eigenvalue eigenvalue, string obligation)
    {
        Answer span = new() { Generators = eigenvalue.Generators, Certificate = _guide.Space(index) };
        return new FixedPointPlan(problem.At(eigenvalue.Value), span, IsGuided, sink).TrySend(obligation);
    }

    private bool AreAll(IReadOnlyList<Eigenvalue> eigenvalues)
    {
        SpectrumProof proof = new(_a, eigenvalues, sink);
        return TryConclude(proof, Obligations.Spectrum, () => _guide.Spectrum(proof, proof.IsNot));
    }

    // A cycle of mean λ is tight all along in an eigenvector. So if no tight arc leaves the nodes, they are a whole
    // class.
    private bool HasItsClasses(int index, Eigenvalue eigenvalue)
    {
        Evaluation evaluation = new(sink, Obligations.Critical, "no tight arc leaves a critical class");
        foreach ((int place, IReadOnlyList<int> nodes) in (eigenvalue.Critical ?? []).Index())
        {
            MaxPlusVector generator = eigenvalue.Generators[place];
            (FixedPointTerms terms, HashSet<int> members) = (At(eigenvalue, generator), [.. nodes]);
            IEnumerable<Formula> staysInside =
                from node in nodes
                from arc in _a.Row(node)
                where !members.Contains(arc.Column)
                select !terms.Attains(node, arc.Column, arc.Value);
            evaluation.All(nodes.Select(terms.IsFinite).Concat(staysInside));
            if (nodes.Any(node => !generator[node].IsFinite))
                return false;
            if (nodes.Count == 1)
                continue;
            ClassProof proof = new(_a, eigenvalue.Value, generator, nodes, sink);
            if (!TryConclude(proof, Obligations.Critical, () => _guide.Class(proof, index, place)))
                return false;
        }

        return true;
    }

    // No arc leads to a greater time, so a cycle keeps to one. The bias then shows that its mean is at most that time,
    // and that there is no cycle where the time is −∞.
    private bool AreHighEnough(MaxPlusVector times)
    {
        if (_guide.Bias is not { } bias)
            return false;
        Evaluation evaluation = Evaluation.OfHints(sink, [Obligations.CycleTimes], "no cycle exceeds a cycle time");
        evaluation.All(_a.FiniteEntries.Select(arc => Obeys(arc.Row, arc.Column, arc.Value)));
        return true;

        Formula Obeys(int from, int to, Rational entry)
        {
            if (!times[from].IsFinite)
                return Formula.Of(!times[to].IsFinite) & ((Real)bias[to] < bias[from]);
            if (!times[to].IsFinite)
                return Formula.True;
            (Real own, Real next) = (times[from].Value, times[to].Value);
            return (next < own) | (next.EqualTo(own) & ((Real)entry + bias[to] <= own + bias[from]));
        }
    }

    private bool AreLowEnough(MaxPlusVector times)
    {
        CycleTimeProof proof = new(_a, times, sink);
        return TryConclude(proof, Obligations.CycleTimes, () => _guide.CycleTimes(proof));
    }
}
