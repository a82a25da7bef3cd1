namespace TropCert.Solvers;

/// <summary>The shape of a set of rows, with the terms that lead to each node.</summary>
internal sealed class RowIndex
{
    public RowIndex(Rows rows)
    {
        (Rows, RowOf, Incoming) = (rows, new int[rows.Terms], new int[rows.Terms]);
        IncomingStart = new int[rows.Nodes + 1];
        for (int term = 0; term < rows.Terms; term++)
            IncomingStart[rows.Target(term) + 1]++;
        for (int node = 0; node < rows.Nodes; node++)
            IncomingStart[node + 1] += IncomingStart[node];
        int[] next = [.. IncomingStart];
        for (int row = 0; row < rows.Count; row++)
        {
            for (int term = rows.Start(row); term < rows.End(row); term++)
                (RowOf[term], Incoming[next[rows.Target(term)]++]) = (row, term);
        }
    }

    public Rows Rows { get; }

    /// <summary>For each term, its row.</summary>
    public int[] RowOf { get; }

    /// <summary>The terms, by the node that they lead to.</summary>
    public int[] Incoming { get; }

    public int[] IncomingStart { get; }
}
