namespace TropCert.Formats;

/// <summary>Reads a matrix from a table, a workbook, a bracket literal, Matrix Market or JSON.</summary>
internal static class MatrixLoader
{
    /// <summary>The source is a path, or a bracket literal itself.</summary>
    public static MaxPlusMatrix Load(string source, InputOptions options)
    {
        using InputFile file = source.TrimStart().StartsWith('[') && !File.Exists(source) ? InputFile.OfText(source, Wording.Quote(source)) : InputFile.Open(source);
        return Load(file, options);
    }

    public static MaxPlusMatrix Load(InputFile file, InputOptions options)
    {
        if (file.IsZip)
            return MatrixTable.Read(Workbook.Open(file, options));
        if (file.FirstMark == '{' || file.Extension == ".JSON")
            return JsonCursor.Read(file.ReadToEnd(), file.Name, 1, new JsonReading<MaxPlusMatrix>(MatrixJson.Read));
        if (MatrixMarket.Matches(file))
            return MatrixMarket.Read(file);
        return MatrixTable.Read(BracketLiteral.Matches(file) ? BracketLiteral.Open(file, options) : TextTable.Open(file, options));
    }
}
