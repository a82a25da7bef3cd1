namespace TropCert.Formats;

/// <summary>The one reader of matrices, for files, flags and --let.</summary>
internal static class MatrixLoader
{
    /// <summary>The source is a path, or a literal itself.</summary>
    public static NamedMatrix Load(string source, InputOptions options)
    {
        using InputFile file = IsLiteral(source)
            ? InputFile.OfText(source, Wording.Quote(source))
            : InputFile.Open(source, options.Charset);
        return Load(file, options);
    }

    public static NamedMatrix Load(InputFile file, InputOptions options)
    {
        Reading reading = new(file, options, Purpose.Matrix);
        Content content = FileFormat.IsJson(reading) && !file.IsZip ? FromJson(reading) : FileFormat.OpenAny(reading);
        NamedMatrix matrix = content switch
        {
            { Matrix: { } entries } => new NamedMatrix(entries, reading.Remarks),
            { Table: { } table } => MatrixTable.Read(table),
            _ => throw reading.Error("the file holds no matrix"),
        };
        if (file.GuessedCodePage)
            reading.Remarks.Note(TextDecoding.GuessNote);
        return matrix;
    }

    public static bool IsLiteral(string source) =>
        source.Trim() is ['[' or '{', ..] or [.., ']' or '}' or ')' or ';' or '$'] && !Path.Exists(source);

    private static MaxPlusMatrix FromJson(Reading reading)
    {
        ArraySegment<byte> text = reading.File.ReadToEnd();
        return GeoJson.Matches(text)
            ? throw FileFormat.Mismatch(reading, "GeoJSON")
            : JsonCursor.Read(text, reading.File.Name, 1, new JsonReading<MaxPlusMatrix>(MatrixJson.ReadFile));
    }
}
