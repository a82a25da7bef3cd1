namespace TropCert.Verification;

/// <summary>What a guide sees of a <see cref="SpanProof"/>.</summary>
internal interface ISpanPremises : ILemmas
{
    Real X(int i);

    Formula IsFinite(int i);

    /// <summary>Generator s takes part, and its scaled entry i, which must be finite, is at least x_i.</summary>
    Formula Reaches(int s, int i);

    /// <summary>x_i is −∞, or some generator reaches it.</summary>
    Formula IsReached(int i);

    Fact Arc(int row, int column);

    Fact RowAttained(int row);

    Fact FactorIsGreatest(int s);

    /// <summary>Defines the greatest x_i − g_i over those of the rows that are not reached.</summary>
    Maximum GreatestUnreachedExcess(IEnumerable<DescentRow> rows);
}

/// <summary>
/// Assumes that x is a solution, and that c_s is at least the greatest factor with c_s ⊗ v_s ≤ x. The goals say that
/// some c_s ⊗ v_s reaches each finite x_i; taking the greatest factors themselves, x then lies in the span.
/// </summary>
internal sealed class SpanProof : Proof, ISpanPremises
{
    private readonly FixedPointProblem _problem;
    private readonly IReadOnlyList<MaxPlusVector> _generators;
    private readonly FixedPointTerms _terms;
    private readonly Real[] _x;
    private readonly Formula[] _isFinite;
    private readonly Real[] _factor;

    // Whether each factor is finite.
    private readonly Formula[] _used;

    public SpanProof(FixedPointProblem problem, IReadOnlyList<MaxPlusVector> generators, IQuerySink sink)
        : base(sink, [Obligations.Completeness])
    {
        (_problem, _generators) = (problem, generators);
        _x = Real.Variables("x", problem.Dimension);
        _isFinite = Formula.Variables("finite", problem.Dimension);
        _factor = Real.Variables("c", generators.Count);
        _used = Formula.Variables("used", generators.Count);
        _terms = new FixedPointTerms(problem, IsFinite, X);
    }

    protected override IEnumerable<Fact> Premises =>
        _terms.Solves().Select(Given).Concat(Generators.Select(FactorIsGreatest));

    private IEnumerable<int> Nodes => Enumerable.Range(0, _x.Length);

    private IEnumerable<int> Generators => Enumerable.Range(0, _generators.Count);

    public Real X(int i) => _x[i];

    public Formula IsFinite(int i) => _isFinite[i];

    public Formula Reaches(int s, int i) => _used[s] & (_factor[s] + _generators[s][i].Value >= X(i));

    public Formula IsReached(int i)
    {
        IEnumerable<int> finiteThere = Generators.Where(s => _generators[s][i].IsFinite);
        return IsFinite(i).Implies(Formula.Any(finiteThere.Select(s => Reaches(s, i))));
    }

    public Fact Arc(int row, int column) =>
        _problem.A[row, column] is { IsFinite: true } entry
            ? Given(_terms.Arc(row, column, entry.Value))
            : Fact.Nothing;

    public Fact RowAttained(int row) => Given(_terms.RowAttained(row));

    /// <summary>The greatest factor is −∞ because some x_i is, or else it makes the generator meet some x_i.</summary>
    public Fact FactorIsGreatest(int s)
    {
        if (_generators[s].IsZero)
            return Given(Formula.True);
        IEnumerable<int> finiteEntries = Nodes.Where(i => _generators[s][i].IsFinite);
        return Given(Formula.Any(finiteEntries.Select(i => IsFinite(i).Implies(Reaches(s, i)))));
    }

    public Maximum GreatestUnreachedExcess(IEnumerable<DescentRow> rows) =>
        DefineMaximum(rows.Select(row => (!IsReached(row.Node), X(row.Node) - row.Value)));

    protected override IEnumerable<(int Index, Formula Claim)> Goals(string obligation) =>
        Nodes.Select(i => (i, IsReached(i)));
}
