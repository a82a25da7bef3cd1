namespace TropCert.Formats;

/// <summary>
/// The text format of Octave's save command: for each variable, lines such as "# rows: 2", then its values.
/// </summary>
internal sealed class OctaveText
{
    private readonly Reading _reading;
    private readonly long _line;
    private readonly Dictionary<string, string> _keys = [];
    private readonly List<TableRow> _rows = [];

    private OctaveText(Reading reading, long line) => (_reading, _line) = (reading, line);

    private string Type => _keys.GetValueOrDefault("type", "").Replace("global ", "").Replace("float ", "");

    public static bool Matches(Reading reading) =>
        reading
            .Head.Zip(reading.Head.Skip(1))
            .Any(pair =>
                KeyOf(pair.First) is ("name", _)
                && KeyOf(pair.Second) is ("type", var type)
                && type.Split(' ', '_')[^1]
                    is "matrix"
                        or "scalar"
                        or "string"
                        or "range"
                        or "cell"
                        or "struct"
                        or "bool"
            );

    public static Content Open(Reading reading)
    {
        List<OctaveText> variables = [];
        List<long> above = [];
        foreach (TextLine line in reading.Lines().Where(line => !line.IsBlank))
        {
            (string Key, string Value)? pair = KeyOf(line.Text);
            if (pair is ("name", _))
                variables.Add(new OctaveText(reading, line.Number));
            if (variables.Count == 0 || (pair is null && Cells.StartsComment(line.Text)))
                above.Add(line.Number);
            else if (pair is var (key, value))
                variables[^1]._keys[key] = value;
            else
                variables[^1]._rows.Add(new TableRow(line.Number, line.Words));
        }

        reading.Remarks.NotUsed(above, "comments");
        List<(string, bool)> names = variables.ConvertAll(variable =>
            (variable._keys["name"], variable.Type.EndsWith("matrix", StringComparison.Ordinal))
        );
        return variables[VariableChoice.Among(reading, names)].Read();
    }

    private static (string Key, string Value)? KeyOf(string line) =>
        line.Trim() is ['#' or '%', ' ', .. var rest]
        && rest.Split(':', 2) is [var key, var value]
        && !key.Contains(' ')
            ? (key, value.Trim())
            : null;

    private Content Read() =>
        Type switch
        {
            "matrix" when _keys.ContainsKey("rows") => Dense(Size("rows"), Size("columns")),
            "matrix" or ['i', 'n', 't', .., 'x'] or ['u', 'i', 'n', 't', .., 'x'] => ByColumns(),
            "scalar" or ['i', 'n', 't', .., 'r'] or ['u', 'i', 'n', 't', .., 'r'] => Dense(1, 1),
            "diagonal matrix" => Diagonal(Size("rows"), Size("columns")),
            "sparse matrix" => Sparse(Size("rows"), Size("columns")),
            _ => throw _reading.Error(
                _line,
                $"this Octave variable is of type {Wording.Quote(Type)}, not a real matrix"
            ),
        };

    private int Size(string key, int least = 1) =>
        Whole(_keys.GetValueOrDefault(key, ""), least, InputLimits.Dimension, _line, key);

    private int Whole(string text, int least, int most, long line, string what) =>
        int.TryParse(text, out int value) && value >= least && value <= most
            ? value
            : throw _reading.Error(
                line,
                $"expected {what} from {least} to the limit of {most}, but found {Wording.Quote(text)}"
            );

    private void RequireShape(List<TableRow> rows, long count, int width)
    {
        if (rows.Count != count)
        {
            throw _reading.Error(
                _line,
                $"this variable has {Wording.Count(rows.Count, "line")} of values, but declares {count}"
            );
        }

        if (rows.Find(row => row.Width != width) is { } odd)
            throw _reading.Error(odd.Line, $"expected {Wording.Count(width, "value")}, but found {odd.Width}");
    }

    private Table Dense(int rows, int columns)
    {
        RequireShape(_rows, rows, columns);
        return Table.Known(_reading, null, _rows);
    }

    private Table Generated(int rows, int columns, Func<int, int, string> cell) =>
        Table.Known(
            _reading,
            null,
            Enumerable
                .Range(0, rows)
                .Select(i => new TableRow(_line, [.. Enumerable.Range(0, columns).Select(j => cell(i, j))]))
        );

    private Table ByColumns()
    {
        if (_rows is not [{ Cells: [var height, var width] } sizes, ..])
            throw _reading.Error(_line, "this Octave array does not have two dimensions");
        int rows = Whole(height, 1, InputLimits.Dimension, sizes.Line, "rows");
        int columns = Whole(width, 1, InputLimits.Dimension, sizes.Line, "columns");
        RequireShape(_rows[1..], (long)rows * columns, 1);
        return Generated(rows, columns, (i, j) => _rows[1 + i + (j * rows)][0]);
    }

    private Table Diagonal(int rows, int columns)
    {
        RequireShape(_rows, Math.Min(rows, columns), 1);
        SparseEntries.RequireFillable(_reading, rows, columns);
        return Generated(rows, columns, (i, j) => i == j ? _rows[i][0] : "0");
    }

    private MaxPlusMatrix Sparse(int rows, int columns)
    {
        RequireShape(_rows, Size("nnz", least: 0), 3);
        SparseEntries entries = new(_reading, rows, columns);
        foreach (TableRow row in _rows)
        {
            entries.Add(
                Whole(row[0], 1, rows, row.Line, "a row") - 1,
                Whole(row[1], 1, columns, row.Line, "a column") - 1,
                EntryText.Read(row[2], out MaxPlus entry) is { } fault ? throw _reading.Error(row.Line, fault) : entry
            );
        }

        return entries.OfOrdinaryAlgebra();
    }
}
