namespace TropCert.Formats;

/// <summary>Reads a table with an arc in each row as a graph.</summary>
internal sealed class ArcTable(Table table)
{
    private readonly ArcColumns _columns = new(table);
    private readonly Dictionary<string, int> _places = [];
    private readonly List<string> _names = [];

    private Remarks Remarks => table.Reading.Remarks;

    public static CycleRatioProblem Read(Table table)
    {
        using (table)
            return new ArcTable(table).Read();
    }

    private CycleRatioProblem Read()
    {
        Remarks.Note(_columns.Note);
        table.LearnNumbers(_columns.Tokens is { } column ? [_columns.Weight, column] : [_columns.Weight]);
        ArcList.Builder arcs = new();
        while (table.Next())
            arcs.Add(Node(_columns.From), Node(_columns.To), table.Number(_columns.Weight), Tokens());
        ArcList all = arcs.Build();
        Misspellings.Report(_names, all, Remarks);
        return InOrder(all);
    }

    private int Node(int column)
    {
        ReadOnlySpan<char> name = table[column].Trim().TrimEnd('\x1A');
        if (_places.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out int place))
            return place;
        if (name.IsWhiteSpace() || (name is ['#', ..] && Cells.LooksNumeric(name)))
        {
            throw table.Error(
                column,
                name.IsWhiteSpace() ? "the cell is empty" : $"the cell has no value, but {Wording.Quote(name)}"
            );
        }

        _names.Add(name.ToString());
        return _places[_names[^1]] = _names.Count - 1;
    }

    private Rational Tokens()
    {
        if (_columns.Tokens is not { } column)
            return Rational.One;
        Rational tokens = table.Number(column);
        return tokens.Sign >= 0
            ? tokens
            : throw table.Error(column, $"the arc has {tokens} tokens, and they must not be negative");
    }

    /// <summary>Nodes that are whole numbers come in ascending order, and need no names if they count from 1.</summary>
    private CycleRatioProblem InOrder(ArcList arcs)
    {
        if (!_names.TrueForAll(name => name.All(char.IsAsciiDigit)))
            return new CycleRatioProblem(_names.Count, arcs) { Names = _names };
        string[] sorted = [.. _names.OrderBy(name => name.Length).ThenBy(name => name, StringComparer.Ordinal)];
        int[] ranks = new int[sorted.Length];
        for (int rank = 0; rank < sorted.Length; rank++)
            ranks[_places[sorted[rank]]] = rank;
        return new CycleRatioProblem(sorted.Length, arcs.Renumbered(node => ranks[node]))
        {
            Names = NamedMatrix.CountFromOne(sorted) ? null : sorted,
        };
    }
}
