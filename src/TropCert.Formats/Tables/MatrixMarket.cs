namespace TropCert.Formats;

/// <summary>NIST's Matrix Market exchange format. An entry that a coordinate file leaves out is −∞.</summary>
internal static class MatrixMarket
{
    private const string Banner = "%%MatrixMarket";

    public static bool Matches(InputFile file) =>
        file.Extension == ".MTX" || TextTable.FirstLines(file).Any(line => line.TrimStart().StartsWith(Banner, StringComparison.OrdinalIgnoreCase));

    public static MaxPlusMatrix Read(InputFile file)
    {
        using SpacedRows rows = new(file.Name, file.OpenText());
        (bool sparse, int mirror) = ReadBanner(rows);
        if (!NextData(rows) || rows.Count != (sparse ? 3 : 2))
            throw rows.Error($"expected the numbers of rows{(sparse ? ", columns and entries" : " and columns")}");
        int height = rows.Integer(0, 1, Limits.Dimension, "a number of rows within the limit,");
        int width = rows.Integer(1, 1, Limits.Dimension, "a number of columns within the limit,");
        if (mirror != 0 && height != width)
            throw rows.Error("a symmetric matrix must be square");
        long declared = sparse ? rows.Integer(2, 0, int.MaxValue, "a number of entries") : mirror == 0 ? (long)height * width : height * (height + (long)mirror) / 2;

        MaxPlusMatrix.EntryBuilder builder = new();
        using IEnumerator<(int Row, int Column)> places = ArrayPlaces(height, width, mirror).GetEnumerator();
        for (long count = 0; count < declared; count++)
        {
            if (!NextData(rows))
                throw rows.Error($"the file ends after {count} of the {declared} entries that it declares");
            if (rows.Count != (sparse ? 3 : 1))
                throw rows.Error(sparse ? "expected a row, a column and a value" : "expected one value");
            (int row, int column) = !sparse && places.MoveNext() ? places.Current : (rows.Integer(0, 1, height, "a row") - 1, rows.Integer(1, 1, width, "a column") - 1);
            if (NumberText.IsMinusInfinity(rows[rows.Count - 1]))
                continue;
            Rational value = rows.Number(rows.Count - 1);
            builder.Add(row, column, value);
            if (mirror != 0 && row != column)
                builder.Add(column, row, value * mirror);
        }

        for (int i = 0; !sparse && mirror < 0 && i < height; i++)
            builder.Add(i, i, Rational.Zero);
        return NextData(rows) ? throw rows.Error($"the file has more than the {declared} entries that it declares") : builder.Build(height, width);
    }

    /// <summary>Mirror is the factor from an entry to its image across the diagonal, or 0 if it has none.</summary>
    private static (bool Sparse, int Mirror) ReadBanner(SpacedRows rows)
    {
        while (rows.Next() && !rows.Text.TrimStart().StartsWith(Banner, StringComparison.OrdinalIgnoreCase) && (rows.Count == 0 || !Cells.LooksNumeric(rows[0])))
        {
        }

        string[] words = Array.ConvertAll(rows.Copy().Cells, word => word.ToLowerInvariant());
        if (words is not [_, "matrix", "coordinate" or "array", "real" or "integer" or "double", "general" or "symmetric" or "skew-symmetric"])
            throw rows.Error($"expected \"{Banner} matrix\", then coordinate or array, real or integer, and general, symmetric or skew-symmetric");
        return (words[2] == "coordinate", words[4] == "general" ? 0 : words[4] == "symmetric" ? 1 : -1);
    }

    private static IEnumerable<(int Row, int Column)> ArrayPlaces(int height, int width, int mirror)
    {
        for (int column = 0; column < width; column++)
        {
            for (int row = mirror == 0 ? 0 : mirror > 0 ? column : column + 1; row < height; row++)
                yield return (row, column);
        }
    }

    private static bool NextData(SpacedRows rows)
    {
        while (rows.Next())
        {
            if (rows.Count > 0 && rows[0] is not "\x1A" && !Cells.StartsComment(rows[0]))
                return true;
        }

        return false;
    }
}
