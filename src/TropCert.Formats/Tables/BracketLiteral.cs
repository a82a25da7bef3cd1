namespace TropCert.Formats;

/// <summary>A matrix as MATLAB, Julia or Python write it: [0 -3; -5 -Inf], or [[0, -3], [-5, -inf]].</summary>
internal static class BracketLiteral
{
    private const int MostTitleLines = 3;

    public static bool Matches(InputFile file) => LinesAbove(file) is not null;

    public static Table Open(InputFile file, InputOptions options) =>
        new(new ListedRows(file.Name, Rows(file, LinesAbove(file) ?? 0)), options with { HasHeader = false, DecimalMark = '.' });

    /// <summary>The number of lines of titles and comments before the literal; null if the file starts with anything else.</summary>
    private static int? LinesAbove(InputFile file)
    {
        int titles = 0;
        foreach ((int index, string line) in TextTable.FirstLines(file).Index().Where(line => !string.IsNullOrWhiteSpace(line.Item) && !Cells.StartsComment(line.Item)))
        {
            if (StartsLiteral(line))
                return index;
            if (++titles > MostTitleLines || !char.IsLetter(line.TrimStart()[0]))
                break;
        }

        return null;
    }

    private static bool StartsLiteral(string line) =>
        line.IndexOf('[') is var open and >= 0
        && line[..open].TrimEnd() is "" or [.., '=' or '(']
        && line[(open + 1)..].Split([' ', '\t', ',', ';', '[', ']', '"'], StringSplitOptions.RemoveEmptyEntries).Take(1).All(word => !char.IsLetter(word[0]) || Cells.LooksNumeric(word));

    private static IEnumerable<TableRow> Rows(InputFile file, int linesAbove)
    {
        using TextReader text = file.OpenText();
        List<string> cells = [];
        (long line, int depth, bool closed, bool afterComma) = (0, 0, false, false);
        while (text.ReadLine() is { } whole)
        {
            if (++line <= linesAbove || Cells.StartsComment(whole))
                continue;
            foreach (string token in Tokens(whole))
            {
                if (closed && token is not (";" or ")" or "\n"))
                    throw InputException.At(file.Name, line, $"{Wording.Quote(token)} follows the end of the matrix");
                if (token == "," && (afterComma || (cells.Count == 0 && depth > 1)))
                    throw InputException.At(file.Name, line, "an entry is missing before this comma");
                afterComma = token == ",";
                if (token == "[" && (++depth > 2 || cells.Count > 0))
                    throw InputException.At(file.Name, line, "a matrix has brackets around itself and its rows only");
                if (token == "]")
                    closed = --depth <= 0;

                // Within the brackets of a row, a line break only continues it.
                if ((token is "]" or ";" || (token == "\n" && depth == 1)) && cells.Count > 0)
                {
                    yield return new TableRow(line, [.. cells]);
                    cells.Clear();
                }
                else if (depth > 0 && token is not ("[" or "]" or ";" or "," or "\n"))
                {
                    string cell = token.Trim('"', '\'') is var bare && bare is "null" or "None" ? "-inf" : bare;
                    cells.Add(Cells.LooksNumeric(cell) ? cell : throw InputException.At(file.Name, line, $"{Wording.Quote(token)} is not a number"));
                }
            }
        }

        if (!closed)
            throw InputException.At(file.Name, line, "the matrix has no closing ]");
    }

    private static IEnumerable<string> Tokens(string line)
    {
        line = line.IndexOfAny(['%', '#']) is var comment and >= 0 ? line[..comment].TrimEnd() : line.TrimEnd();
        bool continues = line.EndsWith("...", StringComparison.Ordinal);
        string spaced = "[];,)".Aggregate(continues ? line[..^3] : line, (text, mark) => text.Replace($"{mark}", $" {mark} "));
        string[] tokens = spaced.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return continues ? tokens : tokens.Append("\n");
    }
}
