namespace TropCert.Verification;

internal sealed class LocationPlan : ProofPlan
{
    private readonly LocationProblem _problem;
    private readonly Answer _answer;
    private readonly IQuerySink _sink;
    private readonly LocationProof _proof;
    private readonly Lazy<LocationGuide?> _guide;

    public LocationPlan(LocationProblem problem, Answer answer, bool guided, IQuerySink sink)
        : base(guided)
    {
        (_problem, _answer, _sink) = (problem, answer, sink);

        // The obligations that are about all points share their lemmas.
        string[] derived =
        [
            .. Obligations.Of(problem, answer).Except([Obligations.Membership, Obligations.Attainment]),
        ];
        _proof = new LocationProof(problem, answer, sink, derived);
        _guide = new Lazy<LocationGuide?>(() => LocationGuide.For(problem, answer, _proof));
    }

    public override bool TrySend(string obligation)
    {
        switch (obligation)
        {
            case Obligations.Membership when _answer.X is { } x:
                IsFeasible(x, obligation);
                return true;
            case Obligations.Attainment when _answer is { X: { } x, Delta: { } delta }:
                Attains(x, delta, obligation);
                return true;
            case Obligations.Least when _answer is { Least: { } least, Delta: { } delta }:
                AreOptimal([least], delta, obligation);
                return TryDerive(obligation);
            case Obligations.Corners when _answer is { Corners: { } corners, Delta: { } delta }:
                AreOptimal(corners, delta, obligation);
                return TryDerive(obligation);
            case Obligations.LowerBound or Obligations.Greatest or Obligations.Infeasibility:
                return TryDerive(obligation);
            default:
                return false;
        }
    }

    private bool TryDerive(string obligation) =>
        TryConclude(_proof, obligation, () => _guide.Value?.SupportFor(obligation));

    private void AreOptimal(IReadOnlyList<RationalVector> points, Rational delta, string obligation)
    {
        foreach (RationalVector point in points)
        {
            IsFeasible(point, obligation);
            Attains(point, delta, obligation);
        }
    }

    private void IsFeasible(RationalVector point, string obligation)
    {
        LocationTerms terms = new(_problem, i => point[i]);
        Func<int, int?>? hint = IsGuided ? row => LocationGuide.AttainingColumn(_problem, point, row) : null;
        new Evaluation(_sink, obligation, "the point meets the constraints").All(terms.Feasibility(hint));
    }

    private void Attains(RationalVector point, Rational delta, string obligation)
    {
        LocationTerms terms = new(_problem, i => point[i]);
        Evaluation atMost = new(_sink, obligation, "no term of the objective exceeds Δ at the point");
        atMost.All(terms.ObjectiveAtMost(delta));

        int? hint = IsGuided ? LocationGuide.DecidingPart(_problem, point) : null;
        Evaluation atLeast = new(_sink, obligation, "a term of the objective reaches Δ at the point");
        atLeast.Any(terms.PartCount, part => terms.CostAtLeast(part, delta), hint);
    }
}
