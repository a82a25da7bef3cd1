namespace TropCert.Verification;

/// <summary>What is known of the end of an arc out of a row.</summary>
internal delegate Fact AboutEnd(int column, Rational entry);

/// <summary>The descent argument: no listed row can be the first to attain M, the greatest x_i − g_i.</summary>
/// <param name="proof">Where the lemmas go.</param>
/// <param name="arcs">The matrix of Ax = x.</param>
/// <param name="rows">Distinct rows, which are the first members of the maximum.</param>
/// <param name="maximum">M.</param>
internal sealed class DescentGuide(ILemmas proof, MaxPlusMatrix arcs, DescentRow[] rows, Maximum maximum)
{
    private readonly Dictionary<int, int> _rank = rows.Index().ToDictionary(row => row.Item.Node, row => row.Index);

    /// <summary>Proves that, under <paramref name="when"/>, no member attains M.</summary>
    public Fact RuleOut(Formula when, Func<int, Fact[]> aboutOwnRow, Func<int, Fact> aboutUnlisted) =>
        RuleOut(
            when,
            (member, aboutEnd) =>
                member < rows.Length
                    ?
                    [
                        .. arcs.Row(rows[member].Node).Select(arc => aboutEnd(arc.Column, arc.Value)),
                        .. aboutOwnRow(rows[member].Node),
                    ]
                    : [],
            aboutUnlisted
        );

    /// <summary>The same, with a lemma for each arc. Every member must be a row.</summary>
    public Fact RuleOut(ArcByArc steps, Func<int, Fact> aboutUnlisted) =>
        RuleOut(
            Formula.True,
            (member, aboutEnd) =>
                steps.Conclude(
                    rows[member].Node,
                    maximum.Counts(member).Implies(maximum.Term(member) < maximum.Value),
                    aboutEnd
                ),
            aboutUnlisted
        );

    private Fact RuleOut(Formula when, Func<int, AboutEnd, List<Fact>> aboutRow, Func<int, Fact> aboutUnlisted)
    {
        Fact[] dominated = [.. Enumerable.Range(0, rows.Length).Select(maximum.Dominates)];
        return DescentLemmas.RuleOut(proof, maximum, when, (member, below) =>
            aboutRow(member, (column, entry) => !_rank.TryGetValue(column, out int rank) ? aboutUnlisted(column)
                : rank < member && entry + rows[rank].Value == rows[member].Value ? below[rank]
                : dominated[rank])
        );
    }
}
