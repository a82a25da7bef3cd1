using System.Runtime.CompilerServices;

namespace TropCert.Formats;

/// <summary>A table's header and data rows. The first rows are kept, to learn the layout; the rest stream through.</summary>
internal sealed class Table : IDisposable
{
    private const int SampleRows = 1_000;
    private const int SampleCells = 50_000;

    private readonly RowSource _rest;
    private readonly TableLayout _layout;
    private readonly NumberStyle _style;
    private readonly Action<string>? _warn;
    private readonly List<long> _skipped = [];
    private RowSource _rows;

    /// <param name="rows">The rows, which the table now owns.</param>
    /// <param name="options">The flags.</param>
    /// <param name="separator">What separates the cells of a text file; null for other sources.</param>
    public Table(RowSource rows, InputOptions options, char? separator = null)
    {
        (_rest, _rows, _warn, _style) = (rows, rows, options.Warn, new NumberStyle(options.DecimalMark, pointMayGroup: separator == ';'));
        List<TableRow> first = [];
        for (int cells = 0; first.Count < SampleRows && (cells < SampleCells || first.Count < 20) && rows.Next(); cells += rows.Count)
        {
            if (!IsBlank())
                first.Add(rows.Copy());
        }

        _layout = first.Count > 0 ? new TableLayout(first, options, separator == ' ') : throw new InputException($"{File}: the file is empty");
        List<TableRow> titles = [.. first.Take(_layout.FirstData).Where(row => row.Line != _layout.Header?.Line)];
        _skipped.AddRange(titles.Select(row => row.Line));
        Sample = [.. first.Skip(_layout.FirstData).Where(row => !_layout.IsComment(row.Cells.Length, row[0]))];
        if (Sample.Count == 0)
            throw InputException.At(File, first[^1].Line, "the table ends without a row of numbers");
        Header = HeaderCells(separator);
        Width = Header?.Length ?? Sample.Where(row => row.Cells.Length == Sample[0].Cells.Length).Max(row => row.Width);
        if (separator == ',' && options.Separator is null && options.DecimalMark != '.')
            RequireCommasSeparate();
        _rows = new ListedRows(File, first.Skip(_layout.FirstData));
    }

    public string File => _rest.File;

    public string[]? Header { get; }

    public int Width { get; }

    /// <summary>The first rows of data.</summary>
    public List<TableRow> Sample { get; }

    public ReadOnlySpan<char> this[int column] => _rows[column];

    /// <summary>A column for messages: its name, or its number.</summary>
    public string NameOf(int column) => Header?[column] is { Length: > 0 } name ? Wording.Quote(name) : $"{column + 1}";

    /// <summary>Lets the first rows of these columns show how numbers are written.</summary>
    public void LearnNumbers(IReadOnlyList<int> columns)
    {
        foreach (TableRow row in Sample)
        {
            foreach (int column in columns)
                _style.Learn(row[column]);
        }
    }

    /// <summary>Lets plain rows far down the file go straight into the builders, in their order among the others.</summary>
    public void AllowShortcut((int Column, RationalVector.Builder Values)[] targets, int? positiveColumn) => _rest.Shortcut = new PlainRows(Width, targets, positiveColumn, _style);

    /// <summary>Moves to the next row of data.</summary>
    public bool Next()
    {
        while (_rows.Next() || SwitchToRest())
        {
            if ((_rows.Count == Width && _rows[0] is [(>= '0' and <= '9') or '-', ..]) || IsWholeDataRow())
                return true;
        }

        if (_skipped.Count > 0)
            _warn?.Invoke($"{File}: skipped {(_skipped.Count == 1 ? "line" : "lines")} {Wording.Abridged(_skipped, line => $"{line}")} as a title or comment");
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Rational Number(int column) => _style.TryReadPlain(_rows[column], out Rational value) ? value : NumberSlowly(column);

    public MaxPlus Entry(int column) => NumberText.IsMinusInfinity(_rows[column]) ? MaxPlus.Zero : Number(column);

    public InputException Error(int column, string cause) => new($"{File}: line {_rows.Line}, column {NameOf(column)}: {cause}");

    public InputException LayoutError(string cause) => InputException.At(File, _layout.Header?.Line ?? Sample[0].Line, cause);

    public void Dispose() => _rest.Dispose();

    private string[]? HeaderCells(char? separator)
    {
        if (_layout.Header is not { } header)
            return null;
        int widest = Sample.Max(row => row.Width);

        // R leaves the column of row names out of its header.
        bool rowNames = Sample.TrueForAll(row => row.Width == header.Cells.Length + 1)
            && (Sample.TrueForAll(row => Cells.IsText(row[0])) || (separator is ' ' or '\t' && ColumnNames.CountsRows(Sample, 0)));
        return rowNames ? ["", .. header.Cells] : header.Cells[..Math.Clamp(widest, header.Width, header.Cells.Length)];
    }

    private void RequireCommasSeparate()
    {
        if (Sample.TrueForAll(row => row.Cells.Length == 2 && Cells.LooksNumeric(row[0] + "," + row[1]))
            && (Header is null ? Sample.TrueForAll(row => NumberStyle.Read(row[0].TrimStart('-') + "," + row[1], '.', out _)) : Width == 1))
        {
            throw InputException.At(File, Sample[0].Line, $"{Wording.Quote(string.Join(',', Sample[0].Cells))} can be read two ways, as two numbers or as one; "
                + "settle it with --separator comma, or with --decimal comma");
        }
    }

    private bool SwitchToRest()
    {
        bool switches = _rows != _rest;
        _rows = _rest;
        return switches && _rest.Next();
    }

    private bool IsBlank(int from = 0)
    {
        for (int column = from; column < _rows.Count; column++)
        {
            // Old Windows programs end a file with Ctrl-Z.
            if (!_rows[column].TrimEnd('\x1A').IsWhiteSpace())
                return false;
        }

        return true;
    }

    private bool IsWholeDataRow()
    {
        if (IsBlank())
            return false;
        if (_layout.IsComment(_rows.Count, _rows[0]))
        {
            _skipped.Add(_rows.Line);
            return false;
        }

        return _rows.Count >= Width && IsBlank(from: Width) ? true : throw _rows.Error(
            $"this row has {Wording.Count(_rows.Count, "cell")}, but {(_layout.Header is { } header ? $"the header on line {header.Line}" : $"line {Sample[0].Line}")} has {Width}");
    }

    private Rational NumberSlowly(int column)
    {
        ReadOnlySpan<char> cell = _rows[column].Trim().TrimEnd('\x1A');
        if (cell.IsEmpty)
            throw Error(column, "the cell is empty");
        if (NumberText.IsMinusInfinity(cell))
            throw Error(column, $"{Wording.Quote(cell)} is not a finite number");
        if (_style.Read(cell, out Rational value) is not { } fault)
            return value;
        throw Error(column, Header is null && _rows.Line == Sample[0].Line && !Cells.LooksNumeric(cell) ? $"{fault}; if this line is a header, add --header yes, and if it is a title, start it with #" : fault);
    }
}
