namespace TropCert.Formats;

/// <summary>Tells a table that lists arcs from a matrix, by its header or else by its shape.</summary>
internal static class ArcSigns
{
    public const string Flag = "--columns FROM,TO,WEIGHT or --columns FROM,TO,WEIGHT,TOKENS";

    private static readonly (string From, string To)[] _ends =
    [
        ("from", "to"),
        ("source", "target"),
        ("source", "destination"),
        ("origin", "destination"),
        ("src", "dst"),
        ("src", "dest"),
        ("tail", "head"),
    ];

    public static IEnumerable<string> EndNames => _ends.SelectMany(pair => new[] { pair.From, pair.To });

    /// <summary>Whether the header or a flag says so.</summary>
    public static bool AreDeclared(Table table)
    {
        InputOptions options = table.Reading.Options;
        if (options.Columns is not null)
            return true;
        if (options.HasRowNames is not null || NamedEnds(table) is not { } ends)
            return false;

        // The nodes of a matrix may well be called source and target.
        if (ends.All(end => table.Sample.Exists(row => row[0] == table.Header?[end])))
            return false;
        bool namesWeights = table.Header?.Any(IsWeightName) == true;
        if (!namesWeights && table.Sample.Count == table.Width && !table.Sample.Exists(row => IsName(row[ends[0]])))
            GuessSquareIsArcs(table);
        return true;
    }

    /// <summary>Whether a table that declares nothing has the shape of arcs, and not of a square matrix.</summary>
    public static bool AreLikely(Table table)
    {
        List<TableRow> rows = table.Sample;
        if (table.Reading.Options.HasRowNames is not null || table.Width is not (3 or 4))
            return false;
        if (rows.Exists(row => IsName(row[1])))
            return true;
        string[] header = table.Header ?? [];
        bool hasRowNames = header is ["", ..] || rows.TrueForAll(row => IsName(row[0]) || header.Contains(row[0]));
        if (rows.Count != table.Width - (hasRowNames ? 1 : 0))
            return true;
        if (hasRowNames || !rows.TrueForAll(row => (row[0] + row[1]).All(char.IsAsciiDigit)))
            return false;
        GuessSquareIsArcs(table);
        return true;
    }

    public static int[]? NamedEnds(Table table)
    {
        foreach ((string from, string to) in _ends)
        {
            if (Named(table, name => name == from) is { } tail && Named(table, name => name == to) is { } head)
                return [tail, head];
        }

        return null;
    }

    /// <summary>The one column whose name, in its standard spelling, passes the test.</summary>
    public static int? Named(Table table, Func<string, bool> test) =>
        table.OnlyColumn(column => test(ColumnNames.Standard(table.Header?[column] ?? "")));

    public static bool IsWeightName(string name) =>
        ColumnNames.Standard(name) is "weight" or "w" or "time" or "duration" or "delay" or "minutes" or "cost";

    public static bool IsTokenName(string name) =>
        ColumnNames.Standard(name) is "tokens" or "token" or "marking" or "transit" or "transit time" or "transit_time";

    private static bool IsName(string cell) => Cells.IsText(cell) && !EntryText.LooksLikeEntry(cell);

    private static void GuessSquareIsArcs(Table table)
    {
        const string Choice = "this square table could be a matrix, and is taken as arcs";
        table.Reading.Remarks.Guess(Choice, $"--row-names no, or {Flag}");
    }
}
