namespace TropCert.Verification;

internal sealed class FixedPointPlan(FixedPointProblem problem, Answer answer, bool guided, IQuerySink sink)
    : ProofPlan(guided)
{
    private readonly Lazy<FixedPointCertificate?> _hints = new(() => FixedPointHints.Usable(problem, answer));

    public override bool TrySend(string obligation) =>
        answer.Generators is { } generators
        && obligation switch
        {
            Obligations.Membership => AreSolutions(generators),
            Obligations.Completeness => AreComplete(generators),
            Obligations.Independence => Enumerable.Range(0, generators.Count).All(own => IsNeeded(generators, own)),
            _ => false,
        };

    private bool AreSolutions(IReadOnlyList<MaxPlusVector> generators)
    {
        IEnumerable<Formula> claims = generators.SelectMany(each =>
            FixedPointTerms.At(problem.A, problem.IsEquality, each).Solves()
        );
        new Evaluation(sink, Obligations.Membership, "each generator is a solution").All(claims);
        return true;
    }

    private bool AreComplete(IReadOnlyList<MaxPlusVector> generators)
    {
        SpanProof proof = new(problem, generators, sink);
        return TryConclude(proof, Obligations.Completeness, Guide);

        Support? Guide() =>
            _hints.Value is { } hints ? new FixedPointGuide(problem, generators, hints, proof).Completeness() : null;
    }

    private bool IsNeeded(IReadOnlyList<MaxPlusVector> generators, int own)
    {
        IndependenceProof proof = new(generators, own, sink);
        return TryConclude(proof, Obligations.Independence, Guide);

        Support? Guide() => _hints.Value is { } hints ? FixedPointGuide.Independence(proof, hints, own) : null;
    }
}
