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
        FirstData = header >= 0 ? header + 1 : FirstDataWithoutHeader(firstData, options.HasHeader is null && !spaced);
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

    private bool IsData(TableRow row) =>
        row.Cells.Any(cell => Cells.LooksNumeric(cell))
        && (!row.Cells.Any(Cells.IsText) || Enumerable.Range(0, _usualWidth).All(column => !_usuallyNumeric[column] || !Cells.IsText(row[column])))
        && row.Cells.Take(_usualWidth).Index().Any(cell => _usuallyNumeric[cell.Index] && Cells.LooksNumeric(cell.Item)) | !row.Cells.Any(Cells.IsText);

    private int FindHeader(int firstData, InputOptions options, bool spaced)
    {
        if (firstData < _rows.Count && IsCountingHeader(_rows[firstData]))
            return firstData;
        string[] asked = [.. options.Columns ?? [], options.AddendColumn ?? "", options.WeightColumn ?? "", options.RadiusColumn ?? "", options.LabelColumn ?? ""];
        (int best, int bestScore) = (-1, 0);
        for (int index = 0; index < firstData; index++)
        {
            // NumPy writes its header as a comment, whose mark is a cell of its own.
            bool comment = Cells.StartsComment(_rows[index][0]);
            if (comment && spaced && Uncommented(_rows[index])[0] == "" && _rows[index].Width != _usualWidth)
                _rows[index] = new TableRow(_rows[index].Line, ["# " + _rows[index][1], .. _rows[index].Cells.Skip(2)]);
            TableRow row = Uncommented(_rows[index]);
            int names = row.Cells.Count(cell => cell != "");
            int known = row.Cells.Count(cell => Cells.IsText(cell) && (ColumnNames.IsKnown(cell) || asked.Contains(cell, StringComparer.OrdinalIgnoreCase)));
            bool fits = (row.Width == _usualWidth || (row.Width > _usualWidth && row.Cells.Length == _rows[^1].Cells.Length)) && !row.Cells.Any(cell => Cells.LooksNumeric(cell));
            int score = known > 0 && (fits || 2 * known > names || (names > 1 && row.Width >= _usualWidth && !spaced && !comment)) ? 2 + (fits ? 2 : 0) + (comment ? 0 : 1)
                : fits && !comment ? 1 : 0;
            if (score > bestScore || (score == 1 && bestScore == 1))
                (best, bestScore) = (index, score);
        }

        return best >= 0 || options.HasHeader != true ? best : _rows.FindIndex(row => !Cells.StartsComment(row[0]) && row.Width >= _usualWidth);
    }

    // A row that could be data with a fault in it is no title: reading it as data gives the error.
    private int FirstDataWithoutHeader(int firstData, bool severalCellsAreNoTitle) =>
        _rows.FindIndex(0, firstData, row => !Cells.StartsComment(row[0])
            && ((severalCellsAreNoTitle && row.Cells.Count(cell => cell != "") > 1) || (row.Width == _usualWidth && row.Cells.Any(cell => Cells.LooksNumeric(cell))))) is var suspect and >= 0
            ? suspect
            : firstData;
}
