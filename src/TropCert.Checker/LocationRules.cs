namespace TropCert.Checker;

/// <summary>Location problems. Bounds are derived for every feasible x whose objective is at most Δ.</summary>
internal sealed class LocationRules(LocationProblem problem, Answer answer) : Rules(answer)
{
    private Bound?[] Ceilings => field ??= DeriveCeilings().Bounds;

    private Bound?[] Floors => field ??= DeriveFloors();

    private PointBox Box => field ??= new PointBox(problem, Delta);

    public override void Prove(string obligation)
    {
        switch (obligation)
        {
            case Obligations.Membership:
                Feasible(X, "x");
                break;
            case Obligations.Attainment:
                Attains(X, "x");
                break;
            case Obligations.LowerBound:
                Clash(Ceilings);
                RemainingSteps();
                break;
            case Obligations.Greatest:
                Equal("ceilings", Ceilings, X);
                break;
            case Obligations.Least when Answer.Least is { } least:
                Optimal(least, "the least point");
                Equal("floors", Floors, least);
                break;
            case Obligations.Corners when Answer.Corners is { } corners:
                Corners(corners[0], corners[^1]);
                break;
            case Obligations.Infeasibility:
                Infeasible();
                break;
            default:
                throw Failure.At(obligation, "no rule proves this");
        }
    }

    private void Feasible(RationalVector x, string name)
    {
        if (problem.Constraint is { } constraint)
            ArcRules.Solves(constraint.A, problem.IsEquality, i => x[i], name);
        for (int i = 0; i < x.Count; i++)
        {
            if (x[i] < problem.Lower?[i] || x[i] > problem.Upper?[i])
                throw Failure.Wrong($"coordinate {i + 1} of {name} is {x[i]}, outside its bounds {problem.Lower?[i]?.ToString() ?? "-inf"} to {problem.Upper?[i]?.ToString() ?? "+inf"}");
        }

        for (int point = 0; point < problem.Radii?.Count; point++)
        {
            if (problem.Radii[point] is { } radius && Distance(point, x) > radius)
                throw Failure.Wrong($"{name} is {Distance(point, x)} from point {point + 1}, whose radius is {radius}");
        }
    }

    private void Attains(RationalVector x, string name)
    {
        if (Box.HasOnBoundary(problem.ToAxes(x)))
            return;
        (Rational objective, int point) = Enumerable.Range(0, problem.Points.Count).Max(k => ((problem.Weight(k) * Distance(k, x)) + problem.Addend(k), k));
        throw Failure.Wrong($"the objective at {name} is {objective}, from point {point + 1}, and not Δ = {Delta}");
    }

    private Rational Distance(int point, RationalVector x)
    {
        Rational distance = Rational.Zero;
        for (int i = 0; i < x.Count; i++)
        {
            Rational difference = Rational.Abs(x[i] - problem.Points.At(point, i));
            distance = problem.Metric == Metric.Rectilinear ? distance + difference : Rational.Max(distance, difference);
        }

        return distance;
    }

    private void Optimal(RationalVector x, string name)
    {
        Feasible(x, name);
        Attains(x, name);
    }

    // On the two axes the optimal set is convex, holds both corners and lies in the box between them, which is a segment.
    private void Corners(RationalVector first, RationalVector last)
    {
        Optimal(first, "the first corner");
        Optimal(last, "the last corner");
        (RationalVector low, RationalVector high) = (problem.ToAxes(first), problem.ToAxes(last));
        if (low[0] > high[0] || low[1] > high[1])
            (low, high) = (high, low);
        Equal("floors", Floors, low);
        Equal("ceilings", Ceilings, high);
        if (low[0] != high[0] && low[1] != high[1])
            throw Failure.At("corners", "they do not lie on one diagonal line");
    }

    private void Infeasible()
    {
        (Bound?[] ceilings, bool stranded) = DeriveCeilings();
        RemainingSteps();
        bool proved = stranded || Certificate.Cycles.Length > 0;
        if (!proved || Certificate.Clash is not null)
            Clash(ceilings);
    }

    /// <summary>A certificate is passed on whole, so the steps that its bound does not need must hold too.</summary>
    private void RemainingSteps()
    {
        AllowOnly("ceilings", "floors", "descent", "clash", "cycles");
        _ = Floors;
        foreach (int[] cycle in Certificate.Cycles)
        {
            MaxPlusMatrix a = problem.Constraint?.A ?? throw Failure.At("cycles", "the problem has no matrix");
            ArcRules.PositiveCycle("cycles", a, cycle);
        }
    }

    private Bound?[] DeriveFloors()
    {
        Bound?[] floors = new Bound?[problem.Dimension];
        Func<Step, Link, Bound> limit = (step, link) => Limit(step, link, upper: false);
        ArcRules.Chains("floors", Certificate.Floors, upper: false, problem.Constraint?.A, floors, limit);
        return floors;
    }

    private (Bound?[] Bounds, bool Stranded) DeriveCeilings()
    {
        Bound?[] bounds = new Bound?[problem.Dimension];
        ArcRules.Chains("ceilings", Certificate.Ceilings, upper: true, problem.Constraint?.A, bounds, (step, link) => Limit(step, link, upper: true));
        if (Certificate.Descent.Length == 0)
            return (bounds, false);
        MaxPlusMatrix a = (problem.IsEquality ? problem.Constraint?.A : null) ?? throw Failure.At("descent", "the problem has no equality constraint");
        return (bounds, !ArcRules.Descent(Certificate.Descent, a, bounds, listedOnly: false));
    }

    private void Clash(Bound?[] ceilings)
    {
        Step step = "clash";
        Link clash = Certificate.Clash ?? throw Failure.At(step, "it is missing");
        Bound ceiling = ceilings[step.InRange(clash.Node, ceilings.Length, "node")] ?? throw Failure.At(step, $"node {clash.Node + 1} has no ceiling");
        Bound floor = Limit(step, clash, upper: false);
        if (floor.Value < ceiling.Value || (floor.Value == ceiling.Value && !floor.Strict && !ceiling.Strict))
            throw Failure.At(step, $"node {clash.Node + 1} has room between {floor.Value} and {ceiling.Value}");
    }

    private Bound Limit(Step step, Link link, bool upper)
    {
        if (link.Source == Source.Bound)
            return new Bound((upper ? problem.Upper : problem.Lower)?[link.Node] ?? throw Failure.At(step, $"node {link.Node + 1} has no such bound"), Strict: false);
        int point = step.InRange(link.Index, problem.Points.Count, "point");
        Rational reach = link.Source switch
        {
            Source.Point => problem.Reach(point, Answer.Delta ?? throw Failure.At(step, "a proof of infeasibility cannot use the objective")),
            Source.Radius => problem.Radii?[point] ?? throw Failure.At(step, $"point {point + 1} has no radius"),
            _ => throw Failure.At(step, "a limit comes from a point, a radius or a bound"),
        };
        Rational position = problem.OnAxis(point, link.Node);
        return new Bound(upper ? position + reach : position - reach, Strict: link.Source == Source.Point);
    }

    private static void Equal(Step step, Bound?[] bounds, RationalVector claimed)
    {
        for (int node = 0; node < bounds.Length; node++)
        {
            if (bounds[node]?.Value != claimed[node])
                throw Failure.At(step, $"node {node + 1} is bounded by {bounds[node]?.Value.ToString() ?? "nothing"}, but the answer has {claimed[node]}");
        }
    }
}
