namespace TropCert.Verification;

internal sealed class CycleRatioPlan(CycleRatioProblem problem, Answer answer, bool guided, IQuerySink sink)
    : ProofPlan(guided)
{
    public override bool TrySend(string obligation)
    {
        string purpose = Obligations.Meaning(problem, obligation);
        switch (obligation)
        {
            case Obligations.Membership when answer is { X: { } x, Delta: { } delta }:
                new Evaluation(sink, obligation, purpose).All(EveryArc(node => x[node], delta));
                return true;
            case Obligations.Attainment or Obligations.Deadlock when answer.Cycle is { } nodes:
                return TryCycle(Evaluation.OfHints(sink, [obligation], purpose), nodes);
            case Obligations.LowerBound or Obligations.Infeasibility:
                CycleRatioProof proof = new(problem, answer.Delta, sink, obligation);
                return TryConclude(proof, obligation, () => CycleRatioGuide.SupportFor(problem, answer, proof));
            case Obligations.Unboundedness:
                return TryRay(Evaluation.OfHints(sink, [obligation], purpose));
            default:
                return false;
        }
    }

    private IEnumerable<Formula> EveryArc(Func<int, Real> x, Real t) =>
        problem.Arcs.Select(arc => CycleRatioProof.Meets(problem, arc, x, t));

    // The answer names nodes, and a hint says which of the parallel arcs between them are meant.
    private bool TryCycle(Evaluation evaluation, IReadOnlyList<int> nodes)
    {
        if (CycleRatioGuide.ArcsThrough(problem, nodes, answer.Delta) is not { } hinted)
            return false;
        GraphArc[] arcs = Array.ConvertAll(hinted, arc => problem.Arcs[arc]);
        IEnumerable<(int, int)> steps = nodes.Zip(nodes.Skip(1).Append(nodes[0]));
        if (!arcs.Select(arc => (arc.From, arc.To)).SequenceEqual(steps))
            return false;
        Real weight = Real.Sum([.. arcs.Select(arc => (Real)arc.Weight)]);
        Real tokens = Real.Sum([.. arcs.Select(arc => (Real)arc.Tokens)]);
        if (answer.Delta is { } delta)
        {
            evaluation.All([tokens > Rational.Zero, weight.EqualTo(tokens.Times(delta))]);
            return true;
        }

        Formula cannotBeMet = problem.IsMax ? weight > Rational.Zero : weight < Rational.Zero;
        evaluation.All([tokens.EqualTo(Rational.Zero), cannotBeMet]);
        return true;
    }

    private bool TryRay(Evaluation evaluation)
    {
        if (answer.Certificate?.Steps is not ModelCertificate { Point: { } point, Direction: { } direction })
            return false;
        if (point.Count != problem.Dimension || direction.Count != problem.Dimension)
            return false;
        Real step = Real.Variable("s");
        IEnumerable<Formula> claims = EveryArc(
            node => point[node] + step.Times(direction[node]),
            problem.IsMax ? -step : step
        );
        evaluation.All(claims.Select(claim => (step >= Rational.Zero).Implies(claim)));
        return true;
    }
}
