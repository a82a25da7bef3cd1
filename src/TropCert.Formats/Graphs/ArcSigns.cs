namespace TropCert.Formats;

/// <summary>Tells a table that lists arcs from a matrix, by its header or else by its shape.</summary>
internal static class ArcSigns
{
    /// <summary>What settles the use of the columns. Beside a constraint, --columns is for the points.</summary>
    public static string Flag(Table table) =>
        table.Reading.Options.MatrixSize is null
            ? "--columns FROM,TO,WEIGHT or --columns FROM,TO,WEIGHT,TOKENS"
            : "the header from,to,weight";

    public static Choice<bool> ListsArcs(Table table)
    {
        InputOptions options = table.Reading.Options;
        if (table.GivenGraph is not null)
            return Choice.BySpecification(true);
        if (
            options.ArcColumns is { } asked
            && (options.AsksOfGraph || (options.LetName is not null && Fit(table, asked)))
        )
        {
            return Choice.ByFlag(true);
        }

        if (options.HasRowNames is not null)
            return Choice.ByFlag(false);
        if (ArcEnds.AreNamed(table, out int from, out int to))
            return ByNames(table, from, to);
        if (table.Header is { } header && ArcNames.ListsEntries(header))
            return Choice.ByName(true);
        if (table.Width is not (3 or 4))
            return Choice.BySpecification(false);

        // No matrix has a second column of words.
        bool hasWords = table.Sample.TrueForAll(row => IsName(row[1]));
        return options.Kind == Kind.CycleRatio ? ByShape(table)
            : hasWords || table.Reading.File.Extension == ".EDGELIST" ? Choice.BySpecification(true)
            : Choice.BySpecification(false);
    }

    public static bool IsName(string cell) =>
        Cells.IsText(cell) && !Cells.IsMissing(cell) && !EntryText.LooksLikeEntry(cell) && !Duration.Matches(cell);

    // One --columns serves all the files of --let, and leaves their vectors and square matrices alone.
    private static bool Fit(Table table, IReadOnlyList<string> asked)
    {
        if (asked.All(name => int.TryParse(name, out _)))
            return table.Width > 2 && (ArcEnds.AreNamed(table, out _, out _) || !IsSquare(table));
        HashSet<string> names = [.. (table.Header ?? []).Select(ColumnNames.Standard)];
        return asked.Take(2).Select(ColumnNames.Standard).All(names.Contains);
    }

    private static Choice<bool> ByNames(Table table, int from, int to)
    {
        // The nodes of a matrix may well be called source and target.
        if (new[] { from, to }.All(end => table.Sample.Exists(row => row[0] == table.Header?[end])))
            return Choice.ByName(false);
        bool namesWeights =
            table.Header?.Any(name => ArcNames.RoleOf(name) is not (ArcRole.Unknown or ArcRole.Other)) == true;
        return !namesWeights && table.Sample.Count == table.Width && !table.Sample.Exists(row => IsName(row[from]))
            ? SquareOfArcs(table)
            : Choice.ByName(true);
    }

    private static Choice<bool> ByShape(Table table)
    {
        if (
            table.Sample.Exists(row => IsName(row[1]))
            || !IsSquare(table)
            || table.Reading.File.Extension == ".EDGELIST"
        )
        {
            return Choice.BySpecification(true);
        }

        if (HasRowNames(table))
            return Choice.BySpecification(false);
        HashSet<string>[] ends = [.. Enumerable.Range(0, table.Width).Select(PossibleEnds)];
        if (ends is [{ Count: > 0 }, { Count: > 0 }, ..])
            return SquareOfArcs(table);
        return table.Header is not null && ends.Any(one => ends.Any(other => other != one && other.Overlaps(one)))
            ? Choice.Inferred(
                false,
                "this square table could list arcs, and is taken as a matrix",
                $"--row-names no, or {Flag(table)}"
            )
            : Choice.BySpecification(false);

        HashSet<string> PossibleEnds(int column) =>
            table.Sample.TrueForAll(row => row[column] != "" && row[column].All(char.IsAsciiDigit))
                ? [.. table.Sample.Select(row => row[column])]
                : [];
    }

    private static bool IsSquare(Table table) => table.Sample.Count == table.Width - (HasRowNames(table) ? 1 : 0);

    private static bool HasRowNames(Table table) =>
        table.Header is ["", ..]
        || table.Sample.TrueForAll(row => IsName(row[0]) || table.Header?.Contains(row[0]) == true);

    private static Choice<bool> SquareOfArcs(Table table) =>
        Choice.Inferred(
            true,
            "this square table could be a matrix, and is taken as arcs",
            $"--row-names no, or {Flag(table)}"
        );
}
