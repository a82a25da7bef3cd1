namespace TropCert.Formats;

/// <summary>Whether a table lists arcs, and which of its columns hold their ends, weights and tokens.</summary>
internal sealed class ArcColumns
{
    private const string Flag = "--columns FROM,TO,WEIGHT or --columns FROM,TO,WEIGHT,TOKENS";

    private static readonly (string From, string To)[] _endNames =
    [
        ("from", "to"),
        ("source", "target"),
        ("source", "destination"),
        ("origin", "destination"),
        ("src", "dst"),
        ("src", "dest"),
        ("tail", "head"),
    ];

    private static readonly string[] _weightNames =
    [
        "time",
        "duration",
        "delay",
        "minutes",
        "cost",
        "length",
        "value",
        "w",
    ];
    private static readonly string[] _tokenNames =
    [
        "tokens",
        "token",
        "marking",
        "transit",
        "transit time",
        "transit_time",
    ];

    private readonly Table _table;
    private readonly List<int> _taken = [];

    public ArcColumns(Table table)
    {
        (_table, InputOptions options) = (table, table.Reading.Options);
        int[] asked = [.. (options.Columns ?? []).Select(name => table.Find(name, "--columns"))];
        if (asked.Length is 1 or > 4 || (asked.Length > 2 && options.WeightColumn is not null) || table.Width < 3)
            throw table.LayoutError($"an arc has two ends, one weight and perhaps tokens, as in {Flag}");
        _taken.AddRange(asked.Length > 0 ? asked : NamedEnds(table) ?? ByPosition());
        if (options.WeightColumn is { } weight)
            _taken.Insert(2, table.Find(weight, "--weight"));
        if (_taken.Count == 2)
            _taken.Add(FindWeight());
        if (_taken.Count == 3 && asked.Length < 3 && FindTokens() is { } tokens)
            _taken.Add(tokens);
        if (_taken.Distinct().Count() < _taken.Count)
            throw table.LayoutError($"one column is given two uses; choose them with {Flag}");
        if (
            table.Header?[Weight] is { } name
            && Cells.LooksNumeric(name)
            && options.HasHeader is null
            && asked.Length == 0
        )
        {
            throw table.LayoutError("this line could be a header or an arc; add --header yes or --header no");
        }
    }

    public int From => _taken[0];

    public int To => _taken[1];

    public int Weight => _taken[2];

    public int? Tokens => _taken.Count > 3 ? _taken[3] : null;

    public string Note =>
        $"arcs from column {_table.NameOf(From)} to column {_table.NameOf(To)}; weights from column {_table.NameOf(Weight)}; "
        + (Tokens is { } tokens ? $"tokens from column {_table.NameOf(tokens)}" : "one token on each")
        + (Unused is [_, ..] unused ? $"; not used: {_table.NamesOf(unused, most: 1_000)}" : "");

    private int[] Unused => [.. Enumerable.Range(0, _table.Width).Except(_taken)];

    private int[] UnusedNumbers => Array.FindAll(Unused, column => !ColumnNames.IsLabel(_table, column));

    /// <summary>Whether the header or a flag says that the table lists arcs.</summary>
    public static bool AreDeclared(Table table) =>
        table.Reading.Options is var options
        && (options.Columns is not null || (options.HasRowNames is null && NamedEnds(table) is not null));

    /// <summary>Whether a table that says nothing of itself has the shape of arcs, and not that of a square matrix.</summary>
    public static bool AreLikely(Table table)
    {
        (List<TableRow> rows, Remarks remarks) = (table.Sample, table.Reading.Remarks);
        if (table.Reading.Options.HasRowNames is not null || table.Width is not (3 or 4))
            return false;
        if (rows.Exists(row => IsName(row[1])))
            return true;
        bool hasRowNames =
            table.Header?[0] == "" || rows.TrueForAll(row => IsName(row[0]) || table.Header?.Contains(row[0]) == true);
        if (rows.Count != table.Width - (hasRowNames ? 1 : 0))
            return true;
        if (hasRowNames || !rows.TrueForAll(row => (row[0] + row[1]).All(char.IsAsciiDigit)))
            return false;
        remarks.Guess("this square table could be a matrix, and is taken as arcs", $"--row-names no, or {Flag}");
        return true;

        static bool IsName(string cell) => Cells.IsText(cell) && !EntryText.LooksLikeEntry(cell);
    }

    private static int? Named(Table table, params string[] names) =>
        table.OnlyColumn(column => names.Contains(ColumnNames.Standard(table.Header?[column] ?? "")));

    private static int[]? NamedEnds(Table table)
    {
        foreach ((string from, string to) in _endNames)
        {
            if (Named(table, from) is { } tail && Named(table, to) is { } head)
                return [tail, head];
        }

        return null;
    }

    private int[] ByPosition()
    {
        if (_table.Header is null)
        {
            if (_table.MayStartWithHeader)
                _table.GuessFirstRowIsData();
            return [.. Enumerable.Range(0, _table.Width)];
        }

        int first = _table.Header[0] == "" ? 1 : 0;
        _table.Reading.Remarks.Guess(
            $"the arcs are taken to run from column {_table.NameOf(first)} to column {_table.NameOf(first + 1)}",
            Flag
        );
        return [first, first + 1];
    }

    private int FindWeight()
    {
        if (Named(_table, "weight") is { } weight)
            return weight;
        int[] open = [.. UnusedNumbers.Where(column => column != Named(_table, _tokenNames))];
        int[] named = Array.FindAll(open, column =>
            _weightNames.Contains(ColumnNames.Standard(_table.Header?[column] ?? ""))
        );
        return (open.Length == 1 ? open : named) is [var only]
            ? only
            : throw _table.LayoutError($"no one column is clearly the weights; choose it with {Flag}");
    }

    private int? FindTokens()
    {
        int? tokens = Named(_table, _tokenNames);
        if (tokens is null && UnusedNumbers is [_, ..] numbers)
            _table.Reading.Remarks.Guess($"each arc is given one token, and {_table.NamesOf(numbers)} left out", Flag);
        return tokens;
    }
}
