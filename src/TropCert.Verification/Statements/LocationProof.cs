namespace TropCert.Verification;

/// <summary>Assumes that x is feasible and, if the answer gives a Δ, that the objective at x is at most t ≤ Δ.</summary>
internal sealed class LocationProof : Proof
{
    private readonly LocationProblem _problem;
    private readonly Answer _answer;
    private readonly LocationTerms _terms;

    public LocationProof(LocationProblem problem, Answer answer, IQuerySink sink, string[] obligations)
        : base(sink, obligations)
    {
        Real[] x = X = Real.Variables("x", problem.Dimension);
        (_problem, _answer, _terms) = (problem, answer, new LocationTerms(problem, i => x[i]));
    }

    public Real[] X { get; }

    public Real T { get; } = Real.Variable("t");

    public Fact LevelAtMostDelta => Given(_answer.Delta is { } delta ? T <= delta : Formula.True);

    protected override IEnumerable<Fact> Premises =>
        _terms.Feasibility().Concat(_answer.Delta is null ? [] : _terms.ObjectiveAtMost(T)).Select(Given).Append(LevelAtMostDelta);

    public Fact Arc(int row, int column) => Given(_problem.Constraint?.A[row, column] is { IsFinite: true } entry ? _terms.Arc(row, column, entry.Value) : Formula.True);

    public Fact RowAttained(int row) =>
        Given(_problem.Constraint is { Type: ConstraintType.Equality } constraint ? _terms.RowAttained(constraint.A, Checked(row, X.Length)) : Formula.True);

    /// <summary>The premise that a point, radius or bound puts on a coordinate.</summary>
    public Fact Limit(Link link)
    {
        int node = Checked(link.Node, X.Length);
        if (link.Source == Source.Bound)
            return Given(_terms.WithinBounds(node));
        int part = (Checked(link.Index, _problem.Points.Count) * _terms.PartsPerPoint) + (node % _terms.PartsPerPoint);
        return Given(link.Source == Source.Radius ? _terms.WithinRadius(part) : _answer.Delta is null ? Formula.True : _terms.CostAtMost(part, T));
    }

    protected override IEnumerable<(int Index, Formula Claim)> Goals(string obligation) => obligation switch
    {
        Obligations.Infeasibility => [(0, Formula.False)],
        Obligations.LowerBound when _answer.Delta is { } delta => [(0, T >= delta)],
        Obligations.Greatest when _answer.X is { } greatest => X.Select((x, i) => (i, x <= greatest[i])),
        Obligations.Least when _answer.Least is { } least => X.Select((x, i) => (i, x >= least[i])),
        Obligations.Corners when _answer.Corners is { } corners => [(0, OnSegment(corners[0], corners[^1]))],
        _ => throw new ArgumentOutOfRangeException(nameof(obligation)),
    };

    private Formula OnSegment(RationalVector from, RationalVector to)
    {
        Formula collinear = (X[0] - from[0]).Times(to[1] - from[1]).EqualTo((X[1] - from[1]).Times(to[0] - from[0]));
        return collinear & Formula.All(X.Select((x, i) => ((x >= from[i]) & (x <= to[i])) | ((x >= to[i]) & (x <= from[i]))));
    }
}
