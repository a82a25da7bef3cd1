namespace TropCert.Formats;

/// <summary>The rows of a table, one at a time. Cells may have white space around them.</summary>
internal abstract class RowSource(string file) : IDisposable
{
    public string File { get; } = file;

    /// <summary>Where the current row starts.</summary>
    public long Line { get; protected set; }

    public int Count { get; protected set; }

    /// <summary>If set, a source may hand it a run of rows in place of returning them.</summary>
    public PlainRows? Shortcut { get; set; }

    public abstract ReadOnlySpan<char> this[int column] { get; }

    public abstract bool Next();

    public abstract void Dispose();

    public InputException Error(string cause) => InputException.At(File, Line, cause);

    public TableRow Copy()
    {
        string[] cells = new string[Count];
        for (int column = 0; column < cells.Length; column++)
            cells[column] = this[column].Trim().ToString();
        return new TableRow(Line, cells);
    }
}

/// <summary>A row that is kept, with its cells trimmed.</summary>
internal sealed record TableRow(long Line, string[] Cells)
{
    /// <summary>The number of cells up to the last that is not empty.</summary>
    public int Width { get; } = Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    public string this[int column] => column < Cells.Length ? Cells[column] : "";
}

/// <summary>Rows that are made as strings.</summary>
internal sealed class ListedRows(string file, IEnumerable<TableRow> rows) : RowSource(file)
{
    private readonly IEnumerator<TableRow> _rows = rows.GetEnumerator();

    public override ReadOnlySpan<char> this[int column] => _rows.Current.Cells[column];

    public override bool Next()
    {
        if (!_rows.MoveNext())
            return false;
        (Line, Count) = (_rows.Current.Line, _rows.Current.Cells.Length);
        return true;
    }

    public override void Dispose() => _rows.Dispose();
}
