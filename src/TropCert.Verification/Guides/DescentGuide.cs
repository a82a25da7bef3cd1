namespace TropCert.Verification;

/// <summary>The descent argument: no listed row can be the first to attain M, the greatest x_i − g_i.</summary>
/// <param name="proof">Where the lemmas go.</param>
/// <param name="arcs">The matrix of Ax = x.</param>
/// <param name="rows">Distinct rows, which are the first members of the maximum.</param>
/// <param name="maximum">M.</param>
internal sealed class DescentGuide(ILemmas proof, MaxPlusMatrix arcs, DescentRow[] rows, Maximum maximum)
{
    private const string Purpose = "descent: these rows do not attain the maximum M";

    // Only every few steps of the long disjunction need a lemma.
    private const int Stride = 24;

    private readonly Dictionary<int, int> _rank = rows.Index().ToDictionary(row => row.Item.Node, row => row.Index);

    /// <summary>Proves that, under <paramref name="when"/>, no member attains M.</summary>
    public Fact RuleOut(Formula when, Func<int, Fact> rowAttained, Func<int, Fact> aboutUnlisted)
    {
        Fact[] dominated = [.. Enumerable.Range(0, rows.Length).Select(maximum.Dominates)];
        Fact[] below = new Fact[maximum.Count];
        for (int member = 0; member < below.Length; member++)
        {
            Formula claim = (when & maximum.Counts(member)).Implies(maximum.Term(member) < maximum.Value);
            below[member] = proof.Lemma(Purpose, claim, member < rows.Length ? AboutRow(member) : []);
        }

        return NoneAttains(when, below);

        IEnumerable<Fact> AboutRow(int member)
        {
            foreach ((int column, Rational entry) in arcs.Row(rows[member].Node))
            {
                if (!_rank.TryGetValue(column, out int rank))
                    yield return aboutUnlisted(column);
                else if (rank < member && entry + rows[rank].Value == rows[member].Value)
                    yield return below[rank];
                else
                    yield return dominated[rank];
            }

            yield return rowAttained(rows[member].Node);
        }
    }

    private Fact NoneAttains(Formula when, Fact[] below)
    {
        Fact[] later = [];
        foreach (int[] run in Enumerable.Range(0, below.Length).Chunk(Stride).Reverse())
        {
            IEnumerable<Fact> steps = run.SelectMany(member => new[] { below[member], maximum.Unfolds(member) });
            Formula claim = when.Implies(!maximum.AttainedFrom(run[0]));
            later = [proof.Lemma("descent: so no row attains M", claim, steps.Concat(later))];
        }

        return later is [var whole] ? whole : Fact.Nothing;
    }
}
