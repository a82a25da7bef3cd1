using nietras.SeparatedValues;

namespace TropCert.Formats;

/// <summary>Rows of cells between commas, semicolons, tabs or bars, with CSV quoting.</summary>
internal sealed class DelimitedRows(string file, TextReader text, char separator, long linesBefore) : RowSource(file)
{
    private readonly SepReader _reader = Open(file, text, separator);
    private bool _hasQuotes;

    // The library misnumbers the start of the first row, but not its end.
    private long _nextLine = linesBefore + 1;

    public override ReadOnlySpan<char> this[int column] => _hasQuotes ? Unquoted(_reader.Current[column].Span) : _reader.Current[column].Span;

    public override bool Next()
    {
        try
        {
            if (!_reader.MoveNext())
                return false;
        }
        catch (NotSupportedException)
        {
            throw TooLong(File, _nextLine);
        }

        SepReader.Row row = _reader.Current;
        (Line, _nextLine, Count, _hasQuotes) = (_nextLine, linesBefore + row.LineNumberToExcl, row.ColCount, row.Span.Contains('"'));
        for (int column = 0; _hasQuotes && column < Count; column++)
        {
            // A stray quote would join cells or swallow rows.
            ReadOnlySpan<char> cell = row[column].Span.Trim();
            if (cell.ContainsAny(separator, '\n', '\r') && !IsQuoted(cell))
                throw Error($"cell {column + 1} has a quote that is not closed; put the cell in quotes and double the quotes inside it");
        }

        return true;
    }

    public override void Dispose() => _reader.Dispose();

    private static SepReader Open(string file, TextReader text, char separator)
    {
        try
        {
            return new SepReaderOptions(new Sep(separator)) { HasHeader = false, DisableColCountCheck = true, InitialBufferLength = 1 << 16 }.From(text);
        }
        catch (NotSupportedException)
        {
            throw TooLong(file, 1);
        }
    }

    private static InputException TooLong(string file, long line) => InputException.At(file, line, $"a row is past the limit of {Limits.RowCharacters} characters; is a quote left open?");

    private static bool IsQuoted(ReadOnlySpan<char> cell) => cell is ['"', .. var inside, '"'] && inside.Count('"') == 2 * inside.Count("\"\"");

    private static ReadOnlySpan<char> Unquoted(ReadOnlySpan<char> cell) =>
        cell.Trim() is not ['"', .. var inside, '"'] ? cell : inside.Contains('"') ? inside.ToString().Replace("\"\"", "\"") : inside;
}
