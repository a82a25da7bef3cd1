namespace TropCert.Verification;

/// <summary>Assumes that one generator is a combination of the others, and has a contradiction as its goal.</summary>
internal sealed class IndependenceProof(IReadOnlyList<MaxPlusVector> generators, int own, IQuerySink sink) : Proof(sink, [Obligations.Independence])
{
    private readonly Real[] _factor = Real.Variables("c", generators.Count);
    private readonly Formula[] _used = Formula.Variables("used", generators.Count);
    private readonly MaxPlusVector _target = generators[own];

    public IEnumerable<int> Others => Enumerable.Range(0, generators.Count).Where(other => other != own);

    protected override IEnumerable<Fact> Premises =>
        Enumerable.Range(0, _target.Count).SelectMany(i => Others.Select(other => StaysBelow(other, i)).Append(Met(i)));

    public Fact StaysBelow(int other, int i) => Given(!generators[other][i].IsFinite ? Formula.True
        : _used[other].Implies(_target[i].IsFinite ? _factor[other] + generators[other][i].Value <= _target[i].Value : Formula.False));

    public Fact Met(int i) => Given(!_target[i].IsFinite ? Formula.True : Formula.Any(
        Others.Where(other => generators[other][i].IsFinite).Select(other => _used[other] & (_factor[other] + generators[other][i].Value >= _target[i].Value))));

    protected override IEnumerable<(int Index, Formula Claim)> Goals(string obligation) => [(0, Formula.False)];
}
