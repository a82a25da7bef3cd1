namespace TropCert.Verification;

/// <summary>What a guide sees of an <see cref="ApproximationProof"/>.</summary>
internal interface IApproximationPremises : ILemmas
{
    Fact LevelAtMostCap { get; }

    /// <summary>a_ij + x_j − c_i ≤ t.</summary>
    Fact Excess(int row, int column);

    /// <summary>b_i − (Ax)_i ≤ t.</summary>
    Fact Deficit(int row);
}

/// <summary>Assumes that the objective at x is at most t, and that t is at most the cap if there is one.</summary>
internal sealed class ApproximationProof(
    ApproximationProblem problem,
    Answer answer,
    Rational? cap,
    IQuerySink sink,
    string[] obligations
) : Proof(sink, obligations), IApproximationPremises
{
    private readonly Real _t = Real.Variable("t");
    private readonly ApproximationTerms _terms = new(problem, X);

    public Fact LevelAtMostCap => Given(cap is { } limit ? _t <= limit : Formula.True);

    protected override IEnumerable<Fact> Premises => _terms.ObjectiveAtMost(_t).Select(Given).Append(LevelAtMostCap);

    // Made when needed: a sparse matrix may declare millions of columns that no formula mentions.
    public static Real X(int column) => Real.Variable($"x{column + 1}");

    public Fact Excess(int row, int column) =>
        problem.A[row, column] is { IsFinite: true } entry
            ? Given(_terms.ExcessAtMost(row, column, entry.Value, _t))
            : Fact.Nothing;

    public Fact Deficit(int row) => Given(_terms.DeficitAtMost(row, _t));

    protected override IEnumerable<(int Index, Formula Claim)> Goals(string obligation) =>
        obligation switch
        {
            Obligations.Infeasibility => [(0, Formula.False)],
            Obligations.LowerBound when answer.Delta is { } delta => [(0, _t >= delta)],
            Obligations.Greatest when answer.X is { } greatest => AtMost(greatest),
            _ => throw new ArgumentOutOfRangeException(nameof(obligation)),
        };

    private IEnumerable<(int, Formula)> AtMost(RationalVector greatest) =>
        answer.FreeAmong(problem.Dimension).Complement().Select(j => (j, X(j) <= greatest[j]));
}
