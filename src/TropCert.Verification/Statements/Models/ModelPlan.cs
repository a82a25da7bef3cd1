namespace TropCert.Verification;

internal sealed class ModelPlan(ModelProblem model, Answer answer, bool guided, IQuerySink sink) : ProofPlan(guided)
{
    private ModelTerms? _atX;

    public override bool TrySend(string obligation)
    {
        switch (obligation)
        {
            case Obligations.Membership when answer.X is { } x:
                AtPoint(x, obligation, terms => terms.Constraints);
                return true;
            case Obligations.Attainment when answer is { X: { } x, Delta: { } delta }:
                AtPoint(x, obligation, terms => [terms.ObjectiveIs(delta)]);
                return true;
            case Obligations.LowerBound or Obligations.UpperBound or Obligations.Infeasibility:
                return TryBound(obligation);
            case Obligations.Unboundedness when ModelGuide.RayOf(model, answer) is { } ray:
                AlongRay(ray);
                return true;
            default:
                return false;
        }
    }

    private void AtPoint(RationalVector x, string obligation, Func<ModelTerms, IEnumerable<Formula>> claims)
    {
        if (!IsGuided)
        {
            new ModelValueProof(model, index => x[index], claims, sink, obligation).ConcludeDirectly(obligation);
            return;
        }

        // Both obligations about x rest on the same values of the maxima.
        string[] both = [.. Obligations.Of(model, answer).Intersect([Obligations.Membership, Obligations.Attainment])];
        _atX ??= Confirmed(index => x[index], ModelGuide.MaximaAt(model, x), claim => claim, both);
        new Evaluation(sink, obligation, Obligations.Meaning(obligation)).All(claims(_atX));
    }

    private void AlongRay(RayHints ray)
    {
        const string Obligation = Obligations.Unboundedness;
        Real step = Real.Variable("s");
        if (IsGuided)
        {
            ModelTerms terms = Confirmed(Unknown, ray.Maxima(step), AtEveryStep, [Obligation]);
            Evaluation.OfHints(sink, [Obligation], Obligations.Meaning(Obligation)).All(Claims(terms));
        }
        else
        {
            new ModelValueProof(model, Unknown, Claims, sink, Obligation).ConcludeDirectly(Obligation);
        }

        Real Unknown(int index) => ray.Point[index] + step.Times(ray.Direction[index]);

        Formula AtEveryStep(Formula claim) => (step >= Rational.Zero).Implies(claim);

        IEnumerable<Formula> Claims(ModelTerms terms) =>
            terms.Constraints.Append(terms.GoesPast(step, ray.Start, ray.Rate)).Select(AtEveryStep);
    }

    /// <summary>
    /// Takes each maximum to be what the hints say, and asks that no term exceeds that and one attains it.
    /// </summary>
    private ModelTerms Confirmed(
        Func<int, Real> unknown,
        List<(Real Value, int Term)> hints,
        Func<Formula, Formula> quantified,
        string[] obligations
    )
    {
        (List<Formula> claims, int next) = ([], 0);
        ModelTerms confirmed = new(model, unknown, Take);
        confirmed.Walk();
        Evaluation.OfHints(sink, obligations, "each maximum has the value given for it").All(claims.Select(quantified));
        return confirmed;

        Real Take(Real[] terms)
        {
            (Real value, int attaining) = hints[next++];
            claims.AddRange(terms.Select(term => term <= value));
            claims.Add(terms[attaining] >= value);
            return value;
        }
    }

    private bool TryBound(string obligation)
    {
        ModelProof proof = new(model, answer.Delta, sink, obligation);
        if (IsGuided && ModelGuide.CanGuide(model))
            return TryConclude(proof, obligation, () => ModelGuide.SupportFor(model, answer, proof));
        proof.ConcludeDirectly(obligation);
        return true;
    }
}
