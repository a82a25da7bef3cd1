namespace TropCert.Verification;

internal sealed class ApproximationPlan(ApproximationProblem problem, Answer answer, bool guided, IQuerySink sink)
    : ProofPlan(guided)
{
    /// <summary>Whether the problem is Ax = d, which says that the objective is at most 0.</summary>
    public bool IsEquation { get; init; }

    /// <summary>The obligation that all these queries serve, if it is not their own.</summary>
    private string? BookedAs { get; init; }

    public override bool TrySend(string obligation)
    {
        switch (obligation)
        {
            case Obligations.Membership when answer.X is { } x:
                IsFeasible(x);
                return true;
            case Obligations.Attainment or Obligations.Free when answer is { X: { } x, Delta: { } delta }:
                Attains(x, delta, obligation);
                return true;
            case Obligations.Nearest when answer.Nearest is { } nearest:
                return TrySendNearest(nearest with { Certificate = answer.Certificate });
            case Obligations.LowerBound or Obligations.Greatest or Obligations.Infeasibility:
                return TryDerive(obligation);
            default:
                return false;
        }
    }

    private Evaluation EvaluationFor(string obligation) =>
        new(sink, BookedAs ?? obligation, Obligations.Meaning(obligation));

    private void IsFeasible(RationalVector x)
    {
        ApproximationTerms terms = new(problem, j => x[j]);
        IEnumerable<Formula> claims = IsEquation
            ? terms.ObjectiveAtMost(Rational.Zero)
            : terms.ObjectiveIsFinite(ApproximationGuide.BoundOnDeficits(problem, x));
        EvaluationFor(Obligations.Membership).All(claims);
    }

    // For "free", the objective must equal Δ with a variable in each free place.
    private void Attains(RationalVector x, Rational delta, string obligation)
    {
        IndexSet? free = obligation == Obligations.Free ? answer.FreeAmong(problem.Dimension) : null;
        ApproximationTerms terms = new(problem, j => free?.Contains(j) == true ? ApproximationProof.X(j) : x[j]);
        Evaluation evaluation = EvaluationFor(obligation);
        evaluation.All(terms.ObjectiveAtMost(delta));
        int? hint = IsGuided ? ApproximationGuide.DecidingRow(problem, x) : null;
        evaluation.Any(problem.A.Rows, row => terms.RowAtLeast(row, delta), hint);
    }

    private bool TrySendNearest(Answer nearest)
    {
        ApproximationPlan plan = new(problem, nearest, IsGuided, sink) { BookedAs = Obligations.Nearest };
        return Obligations.Of(problem, nearest).TrueForAll(plan.TrySend);
    }

    private bool TryDerive(string obligation)
    {
        Rational? cap = answer.Delta ?? (IsEquation ? Rational.Zero : null);
        ApproximationProof proof = new(problem, answer, cap, sink, [BookedAs ?? obligation]);
        return TryConclude(proof, obligation, () => ApproximationGuide.SupportFor(obligation, problem, answer, proof));
    }
}
