namespace TropCert.Formats;

/// <summary>Matches a matrix's own columns, or a vector's entries, to its rows by name.</summary>
internal sealed class RowMatching(Remarks remarks)
{
    /// <summary>A square matrix with its columns in the order of its rows, and the names of both.</summary>
    public (MaxPlusMatrix Matrix, string[]? Names) Aligned(NamedMatrix square)
    {
        string[] names = square.RowNames ?? square.ColumnNames ?? [];
        if (square is { RowNames: { } rows, ColumnNames: { } columns })
        {
            if (OrderOf(columns, rows, "the columns") is { } order)
                square = square.Picked([.. Enumerable.Range(0, rows.Length)], order);
            else if (NamedMatrix.OnlyCount(rows) && !NamedMatrix.OnlyCount(columns))
                names = columns;
        }

        bool tellApart = names.Distinct().Count(name => !string.IsNullOrWhiteSpace(name)) == square.Matrix.Rows;
        return (square.Matrix, tellApart && !NamedMatrix.CountFromOne(names) ? names : null);
    }

    /// <summary>For each row, the place of its name among the others; null if they go by position.</summary>
    public int[]? OrderOf(string[]? names, string[]? rows, string what)
    {
        if (names is null || rows is null || names.Length != rows.Length || names.SequenceEqual(rows))
            return null;
        int[]? order = NamedMatrix.Order(names, rows) ?? NamedMatrix.Order(names.Select(Loosely), rows.Select(Loosely));
        if (order is not null)
        {
            remarks.Note($"{what} are matched to the rows by name");
        }
        else if (!NamedMatrix.OnlyCount(names) && !NamedMatrix.OnlyCount(rows))
        {
            string choice =
                $"{what} {Wording.Quoted(names)} are matched to the rows {Wording.Quoted(rows)} by position";
            remarks.Guess(choice, "the same names in both");
        }

        return order;
    }

    // R turns the spaces in a column's name into points.
    private static string Loosely(string name) => name.ToUpperInvariant().Replace('.', ' ');
}
