using System.Numerics;

namespace TropCert.Fuzzing;

/// <summary>Makes a failing problem smaller and plainer, one step at a time, for as long as it still fails.</summary>
internal static class DraftShrinker
{
    public static Draft Shrink(Draft draft, Func<Draft, bool> stillFails, CancellationToken cancellation)
    {
        // After a success the scan goes on from the same place, so that a pass costs one trial for each candidate.
        int skipped = 0;
        while (!cancellation.IsCancellationRequested)
        {
            (int, int, BigInteger) cost = Cost(draft);
            (int index, Draft? simpler) = Candidates(draft)
                .Index()
                .Skip(skipped)
                .TakeWhile(_ => !cancellation.IsCancellationRequested)
                .Select(candidate => (candidate.Index, Draft: candidate.Item()))
                .FirstOrDefault(candidate => Cost(candidate.Draft).CompareTo(cost) < 0 && stillFails(candidate.Draft));
            if (simpler is null && skipped == 0)
                break;
            (draft, skipped) = (simpler ?? draft, index);
        }

        return draft;
    }

    private static (int Size, int Parts, BigInteger Magnitude) Cost(Draft draft)
    {
        BigInteger magnitude = BigInteger.Zero;
        foreach (Rational number in draft.Numbers)
            magnitude += (2 * BigInteger.Abs(number.Numerator)) + (4 * number.Denominator) + (number.Sign < 0 ? 1 : 0);
        return (draft.Rows + draft.Columns, draft.Parts.Count + (int)draft.Metric, magnitude);
    }

    private static Rational Truncated(Rational value) => value.Numerator / value.Denominator;

    private static IEnumerable<Func<Draft>> Candidates(Draft draft)
    {
        (int[] rows, int[] columns) = ([.. Enumerable.Range(0, draft.Rows)], [.. Enumerable.Range(0, draft.Columns)]);
        foreach (int[] fewer in Subsets(columns))
            yield return () => draft.Select(rows, fewer);
        foreach (int[] fewer in Subsets(rows))
            yield return () => draft.Select(fewer, columns);
        foreach (int node in draft.Parts.ContainsKey(Part.Constraint) && draft.Columns > 1 ? columns : [])
            yield return () => Bypassing(draft, node).Select(rows, [.. columns.Where(other => other != node)]);
        foreach (Part part in draft.Parts.Keys.Where(part => part is not (Part.Points or Part.Matrix or Part.B)))
            yield return () => draft.Without(part);
        yield return () => draft with { Metric = Metric.Chebyshev };
        if (draft.Parts.GetValueOrDefault(Part.Points) is [var first, ..])
            yield return () => draft.Translated(i => -first[i].Value);
        yield return () => draft.Scaled(value => value.Sign);
        yield return () => draft.Scaled(value => Truncated(value / 1024));
        yield return () => draft.Scaled(value => Truncated(value / 2));
        yield return () => draft.Scaled(Truncated);

        foreach ((Part part, MaxPlus[][] table) in draft.Parts)
        {
            foreach ((int row, int column, Rational value) in MaxPlusMatrix.Dense(table).FiniteEntries)
            {
                MaxPlus[] simpler =
                [
                    MaxPlus.Zero,
                    0,
                    1,
                    -1,
                    Truncated(value),
                    Truncated(value / 1024),
                    Truncated(value / 2),
                    Truncated(value * 7 / 8),
                    value - value.Sign,
                ];
                foreach (MaxPlus other in simpler)
                    yield return () => draft.With(part, (i, j) => i == row && j == column ? other : table[i][j]);
            }
        }
    }

    /// <summary>The list without a half, a quarter and so on, down to single items.</summary>
    private static IEnumerable<int[]> Subsets(int[] all)
    {
        for (int length = all.Length / 2; length > 0; length /= 2)
        {
            for (int start = 0; start < all.Length; start += length)
                yield return [.. all[..start], .. all[Math.Min(all.Length, start + length)..]];
        }
    }

    // With arcs for the paths through a node, removing it keeps the cycles that the fault may need.
    private static Draft Bypassing(Draft draft, int node) =>
        draft.Parts[Part.Constraint] is var a
            ? draft.With(Part.Constraint, (i, j) => a[i][j] + (a[i][node] * a[node][j]))
            : draft;
}
