namespace TropCert.Formats;

/// <summary>Reads a table as a matrix. A header and a first column of row names are left out.</summary>
internal static class MatrixTable
{
    public static MaxPlusMatrix Read(Table table)
    {
        using (table)
        {
            int first = table.Width > 1 && ColumnNames.IsLabel(table, 0) ? 1 : 0;
            table.LearnNumbers([.. Enumerable.Range(first, table.Width - first)]);
            MaxPlusMatrix.RowBuilder builder = new();
            while (table.Next())
            {
                for (int column = first; column < table.Width; column++)
                {
                    if (table.Entry(column) is { IsFinite: true } entry)
                        builder.Add(column - first, entry.Value);
                }

                builder.EndRow();
            }

            return builder.Build(table.Width - first);
        }
    }
}
