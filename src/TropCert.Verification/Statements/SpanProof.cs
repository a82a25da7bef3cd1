namespace TropCert.Verification;

/// <summary>
/// Assumes that x is a solution, and that c_s is at least the greatest factor with c_s ⊗ v_s ≤ x. The goals say that
/// some c_s ⊗ v_s reaches each finite x_i; taking the greatest factors themselves, x then lies in the span.
/// </summary>
internal sealed class SpanProof : Proof
{
    private readonly FixedPointProblem _problem;
    private readonly IReadOnlyList<MaxPlusVector> _generators;
    private readonly FixedPointTerms _terms;

    public SpanProof(FixedPointProblem problem, IReadOnlyList<MaxPlusVector> generators, IQuerySink sink)
        : base(sink, [Obligations.Completeness])
    {
        (Real[] x, Formula[] finite) = (X, Finite) = (Real.Variables("x", problem.Dimension), Formula.Variables("finite", problem.Dimension));
        (Factor, Used) = (Real.Variables("c", generators.Count), Formula.Variables("used", generators.Count));
        (_problem, _generators, _terms) = (problem, generators, new FixedPointTerms(problem, i => finite[i], i => x[i]));
    }

    public Real[] X { get; }

    public Formula[] Finite { get; }

    public Real[] Factor { get; }

    /// <summary>Whether each factor is finite.</summary>
    public Formula[] Used { get; }

    protected override IEnumerable<Fact> Premises => _terms.Solves().Select(Given).Concat(Enumerable.Range(0, _generators.Count).Select(FactorIsGreatest));

    public Fact Arc(int row, int column) => Given(_problem.A[row, column] is { IsFinite: true } entry ? _terms.Arc(row, column, entry.Value) : Formula.True);

    public Fact RowAttained(int row) => Given(_terms.RowAttained(Checked(row, X.Length)));

    public Fact FactorIsGreatest(int s) => Given(_generators[s].IsZero ? Formula.True : Formula.Any(
        Enumerable.Range(0, X.Length).Where(i => _generators[s][i].IsFinite)
            .Select(i => Finite[i].Implies(Used[s] & (Factor[s] + _generators[s][i].Value >= X[i])))));

    public Formula Reached(int i) => Finite[i].Implies(Formula.Any(
        Enumerable.Range(0, _generators.Count).Where(s => _generators[s][i].IsFinite).Select(s => Used[s] & (Factor[s] + _generators[s][i].Value >= X[i]))));

    protected override IEnumerable<(int Index, Formula Claim)> Goals(string obligation) => Enumerable.Range(0, X.Length).Select(i => (i, Reached(i)));
}
