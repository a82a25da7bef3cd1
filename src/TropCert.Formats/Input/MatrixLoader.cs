namespace TropCert.Formats;

/// <summary>The one reader of matrices, for files, flags and --let.</summary>
internal static class MatrixLoader
{
    /// <summary>The source is a path, or a literal itself.</summary>
    public static NamedMatrix Load(string source, InputOptions options)
    {
        using InputFile file = Open(source, options);
        return Load(file, options);
    }

    public static InputFile Open(string source, InputOptions options) =>
        IsLiteral(source) ? InputFile.OfText(source, Wording.Quote(source)) : InputFile.Open(source, options.Charset);

    public static NamedMatrix Load(InputFile file, InputOptions options)
    {
        Reading reading = new(file, options, Purpose.Matrix);
        Content content = FileFormat.IsJson(reading) && !file.IsZip ? FromJson(reading) : FileFormat.OpenAny(reading);
        NamedMatrix matrix = Of(content, reading.Remarks);
        if (file.GuessedCodePage)
            reading.Remarks.Note(TextDecoding.GuessNote);
        return matrix;
    }

    public static NamedMatrix Of(Content content, Remarks remarks) =>
        content switch
        {
            { Matrix: { } entries } => new NamedMatrix(entries, remarks),
            { Table: { } table } => MatrixTable.Read(table),
            _ => throw new InvalidOperationException("A graph was read where none was asked for."),
        };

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
