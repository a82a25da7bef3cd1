namespace TropCert.Formats;

/// <summary>The node coordinates of a TSPLIB file.</summary>
internal static class Tsplib
{
    private const string Section = "NODE_COORD_SECTION";

    public static bool Matches(InputFile file) =>
        file.Extension == ".TSP" || TextTable.FirstLines(file).Any(line => line.TrimStart().StartsWith(Section, StringComparison.OrdinalIgnoreCase));

    public static ProblemInput Read(InputFile file, InputOptions options)
    {
        using SpacedRows rows = new(file.Name, file.OpenText());
        Dictionary<string, (string Value, long Line)> keys = ReadSpecification(rows);
        int? declared = !keys.TryGetValue("DIMENSION", out (string Value, long Line) dimension) ? null
            : int.TryParse(dimension.Value, out int count) && count is > 0 and <= Limits.Dimension ? count
            : throw InputException.At(file.Name, dimension.Line, $"DIMENSION is {Wording.Quote(dimension.Value)}, but must be from 1 to the limit of {Limits.Dimension}");
        string type = keys.GetValueOrDefault("EDGE_WEIGHT_TYPE").Value ?? "";
        ProblemInput input = PointTable.Read(new Table(new ListedRows(file.Name, Nodes(rows, type)), options with { HasHeader = true, DecimalMark = options.DecimalMark ?? '.' }), options);
        int found = ((LocationProblem)input.Problem).Points.Count;
        if (declared is not null && found != declared)
            throw InputException.At(file.Name, dimension.Line, $"DIMENSION is {declared}, but the file has {Wording.Count(found, "node")}");
        return type == "" ? input : input with
        {
            Notes = [.. input.Notes, $"EDGE_WEIGHT_TYPE {Wording.Shortened(type)} is not used: the nodes are taken as plane coordinates, and --metric sets the distance"],
        };
    }

    private static Dictionary<string, (string Value, long Line)> ReadSpecification(SpacedRows rows)
    {
        Dictionary<string, (string, long)> keys = [];
        while (rows.Next())
        {
            string[] parts = rows.Text.ToUpperInvariant().Split([':', ' ', '\t'], 2, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            if (parts is [Section or "DISPLAY_DATA_SECTION", ..])
                return keys;
            if (parts is [var key, var value])
                keys[key] = (value.TrimStart(':', ' ', '\t'), rows.Line);
        }

        throw rows.Error($"the file ends without a {Section}, so it gives no coordinates");
    }

    private static IEnumerable<TableRow> Nodes(SpacedRows rows, string type)
    {
        bool named = false;
        while (rows.Next())
        {
            TableRow row = rows.Copy();
            if (row[0].ToUpperInvariant().TrimEnd(':') is var word && (word == "EOF" || word.EndsWith("_SECTION", StringComparison.Ordinal)))
                break;
            if (!named && Cells.LooksNumeric(row[0]))
            {
                named = true;
                yield return new TableRow(row.Line - 1, type.EndsWith("3D", StringComparison.Ordinal) || (type == "" && row.Width == 4) ? ["node", "x", "y", "z"] : ["node", "x", "y"]);
            }

            yield return row;
        }
    }
}
