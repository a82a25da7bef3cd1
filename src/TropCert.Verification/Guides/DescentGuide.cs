namespace TropCert.Verification;

/// <summary>The descent argument: no listed row can be the first to attain M, the greatest x_i − g_i.</summary>
internal sealed class DescentGuide
{
    private const string Purpose = "descent: these rows do not attain the maximum M";

    private readonly Proof _proof;
    private readonly MaxPlusMatrix _arcs;
    private readonly DescentRow[] _rows;
    private readonly (Formula Condition, Real Term)[] _members;
    private readonly Dictionary<int, int> _rank;

    /// <summary>Defines M over the rows that meet the condition, and over 0 too if <paramref name="atLeastZero"/>.</summary>
    public DescentGuide(Proof proof, MaxPlusMatrix arcs, DescentRow[] rows, Real[] x, Func<int, Formula> condition, bool atLeastZero)
    {
        (_proof, _arcs, _rows) = (proof, arcs, rows);
        _rank = rows.Index().ToDictionary(row => row.Item.Node, row => row.Index);
        _members = [.. rows.Select(row => (condition(row.Node), x[row.Node] - row.Value))];
        if (atLeastZero)
            _members = [.. _members, (Formula.True, Rational.Zero)];
        Maximum = proof.DefineMaximum(_members);
    }

    public Maximum Maximum { get; }

    /// <summary>Proves that, under <paramref name="when"/>, no member attains M.</summary>
    public Fact RuleOut(Formula when, Func<int, Fact> rowAttained, Func<int, Fact> aboutUnlisted)
    {
        Fact[] dominated = [.. Enumerable.Range(0, _rows.Length).Select(Maximum.Dominates)];
        Fact[] below = new Fact[_members.Length];
        for (int index = 0; index < below.Length; index++)
        {
            Formula claim = (when & _members[index].Condition).Implies(_members[index].Term < Maximum.Value);
            below[index] = _proof.Lemma(Purpose, claim, index < _rows.Length ? Support(index) : []);
        }

        // Only every few steps of the long disjunction need a lemma.
        const int Stride = 24;
        Fact[] later = [];
        foreach (int[] run in Enumerable.Range(0, below.Length).Chunk(Stride).Reverse())
        {
            IEnumerable<Fact> from = run.SelectMany(index => (Fact[])[below[index], Maximum.Unfolds(index)]);
            later = [_proof.Lemma("descent: so no row attains M", when.Implies(!Maximum.AttainedFrom[run[0]]), from.Concat(later))];
        }

        return later[0];

        IEnumerable<Fact> Support(int index) => _arcs.Row(_rows[index].Node)
            .Select(arc => !_rank.TryGetValue(arc.Column, out int rank) ? aboutUnlisted(arc.Column)
                : rank < index && arc.Value + _rows[rank].Value == _rows[index].Value ? below[rank]
                : dominated[rank])
            .Append(rowAttained(_rows[index].Node));
    }
}
