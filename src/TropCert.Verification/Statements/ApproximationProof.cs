namespace TropCert.Verification;

/// <summary>Assumes that the objective at x is at most t, and that t is at most the cap if there is one.</summary>
internal sealed class ApproximationProof : Proof
{
    private readonly ApproximationProblem _problem;
    private readonly Answer _answer;
    private readonly Rational? _cap;
    private readonly Real _t = Real.Variable("t");
    private readonly ApproximationTerms _terms;

    public ApproximationProof(ApproximationProblem problem, Answer answer, Rational? cap, IQuerySink sink, string[] obligations)
        : base(sink, obligations)
    {
        (_problem, _answer, _cap, _terms) = (problem, answer, cap, new ApproximationTerms(problem, Coordinate));
    }

    public Fact LevelAtMostCap => Given(_cap is { } cap ? _t <= cap : Formula.True);

    protected override IEnumerable<Fact> Premises => _terms.ObjectiveAtMost(_t).Select(Given).Append(LevelAtMostCap);

    // Made when needed: a sparse matrix may declare millions of columns that no formula mentions.
    public static Real Coordinate(int column) => Real.Variable($"x{column + 1}");

    public Fact Excess(int row, int column) =>
        Given(_problem.A[row, column] is { IsFinite: true } entry ? _terms.ExcessAtMost(row, column, entry.Value, _t) : Formula.True);

    public Fact Deficit(int row) => Given(_terms.DeficitAtMost(Checked(row, _problem.A.Rows), _t));

    protected override IEnumerable<(int Index, Formula Claim)> Goals(string obligation) => obligation switch
    {
        Obligations.Infeasibility => [(0, Formula.False)],
        Obligations.LowerBound when _answer.Delta is { } delta => [(0, _t >= delta)],
        Obligations.Greatest when _answer.X is { } greatest =>
            _answer.FreeAmong(_problem.Dimension).Complement().Select(j => (j, Coordinate(j) <= greatest[j])),
        _ => throw new ArgumentOutOfRangeException(nameof(obligation)),
    };
}
