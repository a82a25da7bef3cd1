namespace TropCert.Verification;

/// <summary>Something that a query may assume. Only the <see cref="Proof"/> that sealed it will accept it.</summary>
internal sealed class Fact(Formula formula, object seal)
{
    public Formula Formula { get; } = formula;

    public bool Bears(object expected) => seal == expected;
}

/// <summary>
/// The driver that guided proofs rest on. A subclass states the premises and goals from the problem and the answer. A
/// guide may ask for any lemma, but the query for it assumes only premises, definitions and earlier lemmas, so a false
/// hint leaves a satisfiable query behind: it can cost a proof and never produce one.
/// </summary>
internal abstract class Proof(IQuerySink sink, string[] obligations)
{
    // Small queries are fastest in total; this many nodes is about twenty inequalities.
    private const int QuerySize = 160;

    private readonly object _seal = new();
    private readonly HashSet<Fact> _claimed = [];
    private readonly HashSet<Fact> _assumed = [];
    private string _purpose = "";
    private long _size;
    private int _definitions;

    /// <summary>Every premise, for the direct encoding.</summary>
    protected abstract IEnumerable<Fact> Premises { get; }

    /// <summary>Proves the goals with no hints: all premises in one query.</summary>
    public void ConcludeDirectly(string obligation) =>
        Ask(Goals(obligation).Select(goal => goal.Claim), Premises, [Tag(obligation)], Obligations.Meaning(obligation), decisive: true);

    /// <summary>Proves every goal from the facts that the guide offers for its index.</summary>
    public void Conclude(string obligation, Func<int, IEnumerable<Fact>> support)
    {
        foreach ((int index, Formula goal) in Goals(obligation))
        {
            Fact[] facts = [.. support(index)];
            if (facts is not [var only] || !Opened(only).SameAs(goal))
                Lemma(Obligations.Meaning(obligation), goal, facts);
        }

        Flush();
    }

    /// <summary>Claims something from earlier facts. Consecutive lemmas of one purpose share a query.</summary>
    public Fact Lemma(string purpose, Formula claim, IEnumerable<Fact> from)
    {
        Fact[] facts = [.. from];
        if (purpose != _purpose || _size >= QuerySize)
            Flush();

        // A claim of this same query is proved along with the new one, and must not be assumed.
        foreach (Fact fact in facts)
            _size += !_claimed.Contains(fact) && _assumed.Add(fact) ? fact.Formula.Size : 0;
        Fact lemma = Given(claim);
        _claimed.Add(lemma);
        (_purpose, _size) = (purpose, _size + claim.Size);
        return lemma;
    }

    /// <summary>
    /// Defines a fresh M as the greatest term among the members whose condition holds. Whatever the members are, such an
    /// M exists, so the definition adds no assumption. The terms are built before M has a name, and cannot mention it.
    /// </summary>
    public Maximum DefineMaximum(IReadOnlyList<(Formula Condition, Real Term)> members)
    {
        string name = $"M{++_definitions}";
        Real value = Real.Variable(name);

        // later[i] says that member i or a later one attains M, which spreads one long disjunction over many queries.
        Formula[] later = [.. Formula.Variables(name + "_from", members.Count), Formula.False];
        return new Maximum(
            value,
            later,
            index => Given(members[index].Condition.Implies(members[index].Term <= value)),
            index => Given(members[index].Condition.Implies(later[0])),
            index => Given(later[index].Implies((members[index].Condition & (members[index].Term >= value)) | later[index + 1])));
    }

    /// <summary>The claims that make up an obligation, each with an index by which a guide knows it.</summary>
    protected abstract IEnumerable<(int Index, Formula Claim)> Goals(string obligation);

    protected static int Checked(int index, int count) => (uint)index < (uint)count ? index : throw new ArgumentOutOfRangeException(nameof(index));

    protected Fact Given(Formula premise) => new(premise, _seal);

    // A proof that serves one obligation as a whole, such as "nearest", books all its goals under that name.
    private string Tag(string obligation) => obligations.Contains(obligation) ? obligation : obligations[0];

    private Formula Opened(Fact fact) => fact.Bears(_seal) ? fact.Formula : throw new InvalidOperationException("The fact is not from this proof.");

    private void Flush()
    {
        if (_claimed.Count > 0)
            Ask(_claimed.Select(Opened), _assumed, obligations, _purpose, decisive: false);
        _claimed.Clear();
        _assumed.Clear();
        _size = 0;
    }

    private void Ask(IEnumerable<Formula> claims, IEnumerable<Fact> from, string[] serves, string purpose, bool decisive) =>
        sink.Add(new Query(Formula.All(from.Select(Opened).Append(!Formula.All(claims))), serves, purpose, decisive));
}

/// <summary>The definition of a maximum M over members that count only where their condition holds.</summary>
/// <param name="Value">M.</param>
/// <param name="AttainedFrom">For each index, "this member or a later one attains M"; false after the last.</param>
/// <param name="Dominates">If the member counts, its term is at most M.</param>
/// <param name="Exists">If the member counts, some member attains M.</param>
/// <param name="Unfolds">If this member or a later one attains M, then this one does, or a later one.</param>
internal sealed record Maximum(Real Value, Formula[] AttainedFrom, Func<int, Fact> Dominates, Func<int, Fact> Exists, Func<int, Fact> Unfolds);
