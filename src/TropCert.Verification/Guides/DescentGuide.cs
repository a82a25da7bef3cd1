namespace TropCert.Verification;

/// <summary>The descent argument: no listed row can be the first to attain M, the greatest x_i − g_i.</summary>
/// <param name="proof">Where the lemmas go.</param>
/// <param name="arcs">The matrix of Ax = x.</param>
/// <param name="rows">Distinct rows, which are the first members of the maximum.</param>
/// <param name="maximum">M.</param>
internal sealed class DescentGuide(ILemmas proof, MaxPlusMatrix arcs, DescentRow[] rows, Maximum maximum)
{
    private readonly Dictionary<int, int> _rank = rows.Index().ToDictionary(row => row.Item.Node, row => row.Index);

    /// <summary>Proves that, under <paramref name="when"/>, no member attains M.</summary>
    public Fact RuleOut(Formula when, Func<int, Fact[]> aboutOwnRow, Func<int, Fact> aboutUnlisted)
    {
        Fact[] dominated = [.. Enumerable.Range(0, rows.Length).Select(maximum.Dominates)];
        return DescentLemmas.RuleOut(proof, maximum, when, (member, below) =>
            member < rows.Length ? AboutRow(member, below) : []
        );

        IEnumerable<Fact> AboutRow(int member, Fact[] below)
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

            foreach (Fact fact in aboutOwnRow(rows[member].Node))
                yield return fact;
        }
    }
}
