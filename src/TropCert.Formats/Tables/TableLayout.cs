namespace TropCert.Formats;

/// <summary>Finds the title, the header and the first row of data among a table's first rows.</summary>
internal sealed class TableLayout
{
    private readonly List<TableRow> _rows;
    private readonly int _usualWidth;
    private readonly bool[] _usuallyNumeric;

    /// <param name="rows">The first rows that are not empty, comments included.</param>
    /// <param name="options">The flags.</param>
    /// <param name="spaced">Whether white space separates the cells, so that any title looks like a row.</param>
    public TableLayout(List<TableRow> rows, InputOptions options, bool spaced)
    {
        List<TableRow> numeric = rows.FindAll(row => row.Cells.Any(cell => Cells.LooksNumeric(cell)));
        List<TableRow> body = numeric.FindAll(row => !Cells.StartsComment(row[0])) is { Count: > 0 } plain ? plain : numeric;
        _usualWidth = body.Count == 0 ? rows.Max(row => row.Width) : body.GroupBy(row => row.Width).Reverse().MaxBy(group => group.Count())?.Key ?? 0;
        body = body.FindAll(row => row.Width == _usualWidth);
        _usuallyNumeric = [.. Enumerable.Range(0, _usualWidth).Select(column => 2 * body.Count(row => Cells.LooksNumeric(row[column])) >= Math.Max(1, body.Count))];
        _rows = rows;

        int firstData = rows.FindIndex(row => !IsComment(row.Cells.Length, row[0]) && IsData(row));
        firstData = firstData < 0 ? rows.Count : firstData;
        int header = options.HasHeader == false ? -1 : FindHeader(firstData, options, spaced);
        Header = header < 0 ? null : Uncommented(rows[header]);
        FirstData = header >= 0 ? header + 1 : rows.Take(firstData).TakeWhile(row => !MayBeData(row, options.HasHeader is null && !spaced)).Count();
    }

    public TableRow? Header { get; }

    /// <summary>The index of the row where the data starts. Every later row is data or a comment.</summary>
    public int FirstData { get; }

    /// <summary>A label such as #1 starts no comment.</summary>
    public bool IsComment(int cellCount, ReadOnlySpan<char> firstCell) =>
        Cells.StartsComment(firstCell) && !(cellCount == _usualWidth && _usuallyNumeric is [false, _, ..] && firstCell.TrimStart() is [_, not (' ' or '#' or '/' or '%'), ..]);

    private static TableRow Uncommented(TableRow row)
    {
        if (!Cells.StartsComment(row[0]))
            return row;
        string first = row[0].TrimStart('#', '%', '/', ' ');
        return new TableRow(row.Line, [first, .. row.Cells[1..]]);
    }

    // What pandas writes for a frame without column names.
    private static bool IsCountingHeader(TableRow row) => row.Width > 1 && row[0] == "" && row.Cells[1..row.Width].Index().All(cell => cell.Item == $"{cell.Index}");

    private bool IsData(TableRow row)
    {
        string[] inNumericColumns = [.. row.Cells.Take(_usualWidth).Where((_, column) => _usuallyNumeric[column])];
        return row.Cells.Any(Cells.IsText)
            ? inNumericColumns.Any(cell => Cells.LooksNumeric(cell)) && !inNumericColumns.Any(Cells.IsText)
            : row.Width > 0;
    }

    private int FindHeader(int firstData, InputOptions options, bool spaced)
    {
        if (firstData < _rows.Count && IsCountingHeader(_rows[firstData]))
            return firstData;
        string[] asked = [.. options.Columns ?? [], options.AddendColumn ?? "", options.WeightColumn ?? "", options.RadiusColumn ?? "", options.LabelColumn ?? ""];
        (int best, int bestScore) = (-1, 0);
        for (int index = 0; index < firstData; index++)
        {
            // NumPy writes its header as a comment, whose mark is a cell of its own.
            if (spaced && _rows[index] is { Cells: ["#" or "%" or "//", var name, .. var rest] } marked && marked.Width != _usualWidth)
                _rows[index] = new TableRow(marked.Line, ["# " + name, .. rest]);

            // Of rows with no known name, the one nearest to the data is the header.
            int score = HeaderScore(_rows[index], asked, spaced);
            if (score > bestScore || (score == 1 && bestScore == 1))
                (best, bestScore) = (index, score);
        }

        return best >= 0 || options.HasHeader != true ? best : _rows.FindIndex(row => !Cells.StartsComment(row[0]) && row.Width >= _usualWidth);
    }

    /// <summary>0 for no header, 1 for a row of words that fits the data, and more for a row with known names.</summary>
    private int HeaderScore(TableRow written, string[] asked, bool spaced)
    {
        (bool comment, TableRow row) = (Cells.StartsComment(written[0]), Uncommented(written));
        string[] names = Array.FindAll(row.Cells, cell => cell != "");
        int known = names.Count(name => Cells.IsText(name) && (ColumnNames.IsKnown(name) || asked.Contains(name, StringComparer.OrdinalIgnoreCase)));
        bool fits = names.All(Cells.IsText) && (row.Width == _usualWidth || (row.Width > _usualWidth && row.Cells.Length == _rows[^1].Cells.Length));
        if (known > 0 && (fits || 2 * known > names.Length || (names.Length > 1 && row.Width >= _usualWidth && !spaced && !comment)))
            return 2 + (fits ? 2 : 0) + (comment ? 0 : 1);

        // A row such as NA,NA is missing data.
        return fits && !comment && (names.Length == 1 || names.Distinct().Count() > 1) ? 1 : 0;
    }

    // A row that could be data with a fault in it is no title: reading it as data gives the error.
    private bool MayBeData(TableRow row, bool severalCellsAreNoTitle)
    {
        int numbers = row.Cells.Count(cell => Cells.LooksNumeric(cell));
        return !Cells.StartsComment(row[0])
            && ((severalCellsAreNoTitle && row.Cells.Count(cell => cell != "") > 1) || (numbers > 0 && (row.Width == _usualWidth || numbers >= _usuallyNumeric.Count(numeric => numeric))));
    }
}
