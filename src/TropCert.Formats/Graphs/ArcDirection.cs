namespace TropCert.Formats;

/// <summary>Decides, for each row of a table of arcs, whether it is one arc or an edge that runs both ways.</summary>
internal sealed class ArcDirection
{
    public const string Flags = "--directed yes or --directed no";

    private readonly Table _table;
    private readonly (int From, int To) _ends;
    private readonly bool _areAllBothWays;

    /// <param name="table">The table.</param>
    /// <param name="ends">The columns of the ends.</param>
    /// <param name="open">The columns that have no other use.</param>
    public ArcDirection(Table table, (int From, int To) ends, int[] open)
    {
        (_table, _ends) = (table, ends);
        Columns = table.Reading.Options.IsDirected is null ? Array.FindAll(open, TellsDirection) : [];
        _areAllBothWays = AreAllBothWays().AcceptedBy(table.Reading.Remarks);
    }

    /// <summary>The columns that say so for each row.</summary>
    public int[] Columns { get; }

    public bool IsBothWays() => _areAllBothWays || (Columns.Length > 0 && Array.Exists(Columns, SaysBothWays));

    /// <summary>
    /// Once all arcs are read. A bare edge list does not say whether it is directed, and an undirected graph is as a
    /// rule written so that its edges, taken as arcs, make no cycle.
    /// </summary>
    public Evidence EvidenceFrom(int nodes, ArcList arcs)
    {
        bool isBare = _table.GivenGraph is { } graph ? graph.Direction is null : _table.Header is null;
        if (_table.Reading.Options is { IsDirected: not null } or { ArcColumns: not null })
            return Evidence.Flag;
        return isBare && Columns.Length == 0 && !_areAllBothWays && !HasCycle(nodes, arcs)
            ? new Evidence.Inference("each edge is taken as one arc, though they then make no cycle", Flags)
            : Evidence.Specification;
    }

    // Loops aside. Nodes that no arc enters are taken away until none is left, or a cycle is.
    private static bool HasCycle(int nodes, ArcList arcs)
    {
        ILookup<int, int> next = arcs.Where(arc => arc.From != arc.To).ToLookup(arc => arc.From, arc => arc.To);
        int[] entering = new int[nodes];
        foreach (int node in next.SelectMany(ends => ends))
            entering[node]++;
        List<int> removed = [.. Enumerable.Range(0, nodes).Where(node => entering[node] == 0)];
        for (int index = 0; index < removed.Count; index++)
            removed.AddRange(next[removed[index]].Where(node => --entering[node] == 0));
        return removed.Count < nodes || next.Count == 0;
    }

    private static bool? Truth(string cell) =>
        cell.ToUpperInvariant() switch
        {
            "TRUE" or "T" or "YES" or "Y" or "1" => true,
            "FALSE" or "F" or "NO" or "N" or "0" => false,
            _ => null,
        };

    private Choice<bool> AreAllBothWays()
    {
        if (_table.Reading.Options.IsDirected is { } isDirected)
            return Choice.ByFlag(!isDirected);
        if (_table.GivenGraph is { Direction: { } evidence })
            return new Choice<bool>(false, evidence);
        TableRow? title = _table.Titles.Find(row => row.Cells.SelectMany(ColumnNames.Words).Contains("undirected"));
        return title is not null && Columns.Length == 0
            ? Choice.Inferred(
                true,
                $"each edge is taken as two arcs, since {_table.RowNoun} {title.Line} says undirected",
                Flags
            )
            : Choice.BySpecification(false);
    }

    private string Name(int column) => _table.Header?[column] ?? "";

    private bool TellsDirection(int column)
    {
        if (ArcNames.SaysBothWays(Name(column)) is not null)
            return string.Concat(ColumnNames.Words(Name(column))) != "oneway" || !AreListedBothWays(column);
        return _table.Sample.Exists(row =>
            Meaning(column, row[column]) is not null
            || (ArcNames.NamesDirection(Name(column)) && row[column].ToUpperInvariant() is "BACK" or "REVERSE" or "<-")
        );
    }

    // Street maps mark a two-way street as such, and still list it once for each way.
    private bool AreListedBothWays(int column)
    {
        HashSet<(string, string)> listed = [.. _table.Sample.Select(row => (row[_ends.From], row[_ends.To]))];
        List<TableRow> twoWay = _table.Sample.FindAll(row => Meaning(column, row[column]) == true);
        return twoWay.Count > 0 && twoWay.TrueForAll(row => listed.Contains((row[_ends.To], row[_ends.From])));
    }

    private bool? Meaning(int column, string cell) =>
        ArcNames.SaysBothWays(Name(column)) is { } named
            ? Truth(cell) is { } truth
                ? truth == named
                : null
            : ArcNames.NamesDirection(Name(column)) && cell.ToUpperInvariant() is "BOTH" or "NONE"
                ? true
                : ArcNames.SaysBothWays(cell);

    private bool SaysBothWays(int column)
    {
        string cell = _table[column].Trim().ToString();
        return cell != ""
            && (
                Meaning(column, cell)
                ?? throw _table.Error(
                    column,
                    $"{Wording.Quote(cell)} does not say whether the edge runs one way or both; settle it with {Flags}"
                )
            );
    }
}
