namespace TropCert.Checker;

/// <summary>What each obligation of a location problem needs.</summary>
internal sealed class LocationRules(LocationProblem problem, Answer answer) : Rules(answer)
{
    private readonly LocationDefinition _definition = new(problem);

    private LocationBounds Bounds =>
        field ??= new LocationBounds(problem, CertificateAs<LocationCertificate>(), Answer.Delta);

    public override void Prove(string obligation)
    {
        switch (obligation)
        {
            case Obligations.Membership:
                _definition.RequireFeasible(X, "x");
                break;
            case Obligations.Attainment:
                RequireAttains(X, "x");
                break;
            case Obligations.LowerBound:
                Bounds.RequireClash();
                Bounds.RequireRemainingSteps();
                break;
            case Obligations.Greatest:
                RequireMeets("ceilings", Bounds.Ceilings, X);
                break;
            case Obligations.Least when Answer.Least is { } least:
                RequireOptimal(least, "the least point");
                RequireMeets("floors", Bounds.Floors, least);
                break;
            case Obligations.Corners when Answer.Corners is { } corners:
                RequireCorners(corners[0], corners[^1]);
                break;
            case Obligations.Infeasibility:
                Bounds.RequireContradiction();
                break;
            default:
                throw NoRuleFor(obligation);
        }
    }

    private static void RequireMeets(Step step, Bound?[] bounds, RationalVector claimed)
    {
        for (int node = 0; node < bounds.Length; node++)
        {
            Rational? bound = bounds[node]?.Value;
            if (bound == claimed[node])
                continue;
            string by = bound?.ToString() ?? "nothing";
            throw Failure.At(step, $"node {node + 1} is bounded by {by}, but the answer has {claimed[node]}");
        }
    }

    private void RequireAttains(RationalVector x, string name)
    {
        (Rational objective, int point) = _definition.Objective([.. x], expected: Delta);
        if (objective != Delta)
            throw Failure.Wrong($"the objective at {name} is {objective}, from point {point + 1}, and not Δ = {Delta}");
    }

    private void RequireOptimal(RationalVector x, string name)
    {
        _definition.RequireFeasible(x, name);
        RequireAttains(x, name);
    }

    // The optimal set lies in the box between the floors and the ceilings, and is all of it if both its corners are
    // optimal. If they agree on one of the two nodes, the box is the segment between them.
    private void RequireCorners(RationalVector first, RationalVector last)
    {
        RequireOptimal(first, "the first corner");
        RequireOptimal(last, "the last corner");
        RationalVector low = Bounds.OnNodes(first);
        RationalVector high = Bounds.OnNodes(last);
        if (low[0] > high[0] || low[1] > high[1])
            (low, high) = (high, low);
        RequireMeets("floors", Bounds.Floors, low);
        RequireMeets("ceilings", Bounds.Ceilings, high);
        if (low[0] != high[0] && low[1] != high[1])
            throw Failure.At("corners", "they do not lie on one diagonal line");
    }
}
