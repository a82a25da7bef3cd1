namespace TropCert.Formats;

/// <summary>Finds the columns of coordinates where no flag names them, and says where it had to guess.</summary>
/// <param name="table">The table of points.</param>
/// <param name="open">The columns that have no other role.</param>
internal sealed class CoordinateSearch(Table table, int[] open)
{
    // Fewer rows than this may count up by chance.
    private const int LeastIndexRows = 4;

    private readonly int[] _open = [.. open.Where(column => !IsIndexOfR(table, open, column))];

    /// <summary>Whether the coordinates are simply all the columns that hold numbers.</summary>
    public bool FellBack { get; private set; }

    private int[] Numeric => field ??= Array.FindAll(_open, column => !ColumnNames.IsLabel(table, column));

    public int[] Find()
    {
        int[]? exact = table.GivenCoordinates ?? ByExactNames();
        List<int[]> groups = table.GivenCoordinates is null ? GroupsOfAxes() : [];
        int[]? chosen = exact is { Length: > 1 } ? exact : OneOf(groups) ?? PointColumn() ?? AxesOfAnyStem() ?? exact;
        if (chosen is null)
            return ByContent();

        int[] others = [.. Numeric.Except(chosen)];
        if (groups.Find(group => group.Except(chosen).Any()) is { } rival)
            Guess(chosen, $"and not {table.NamesOf(rival)}");
        else if (Array.FindAll(others, column => AxisName.NamesHeight(Name(column))) is { Length: > 0 } heights)
            Guess(chosen, $"without {table.NamesOf(heights)}");
        else if (chosen == exact && exact is [var lone] && others.Any(column => column != lone))
            Guess(chosen, $"without {table.NamesOf(others)}");
        return chosen;
    }

    // read.csv calls the unnamed column of row numbers "X", and write.csv keeps that name.
    private static bool IsIndexOfR(Table table, int[] open, int column)
    {
        if (column != 0 || table.Header is not ["X", ..] header || header.Contains("Y"))
            return false;
        bool counts = table.Sample[0][0] == "1" && ColumnNames.CountsRows(table.Sample, 0);
        bool whole = table.Sample.TrueForAll(row => row[0].All(char.IsAsciiDigit));
        return header.Contains("x")
            ? whole
            : counts && !header.Contains("y") && open.Any(other => other > 0 && !ColumnNames.IsLabel(table, other));
    }

    private string Name(int column) => table.Header?[column] ?? "";

    private string Standard(int column) => ColumnNames.Standard(Name(column));

    private void Guess(int[] chosen, string doubt) =>
        table.Reading.Remarks.Guess($"the coordinates are taken from {table.NamesOf(chosen)}, {doubt}", "--columns");

    private int[]? OneOf(List<int[]> sets)
    {
        if (sets is not [var first, var second, ..])
            return sets.FirstOrDefault();
        string both = $"both {table.NamesOf(first)} and {table.NamesOf(second)}";
        throw table.LayoutError($"{both} could be the coordinates; choose with --columns");
    }

    private int[]? ByExactNames()
    {
        int[] letters = Named("x", "y", "z");
        int[] globe = Named("lat", "lon");
        int[] numbered = [.. _open.Where(j => Subscript(j) is not null).OrderBy(Subscript)];
        List<int[]> sets =
        [
            letters is [var first, ..] && Standard(first) == "x" ? letters : [],
            numbered,
            globe.Length == 2 ? globe : [],
        ];
        return OneOf(sets.FindAll(set => set.Length > 0));

        int? Subscript(int column) => ColumnNames.Subscript(Standard(column));

        int[] Named(params string[] names) =>
            [.. names.Select(name => table.OnlyColumn(j => _open.Contains(j) && Standard(j) == name)).OfType<int>()];
    }

    /// <summary>The sets of columns that share a stem and have the axes of a point, in the file's order.</summary>
    private List<int[]> GroupsOfAxes() =>
        [
            .. Axes()
                .GroupBy(named => (named.Name.Stem, IsGlobe: named.Name.Axis is "lat" or "lon"))
                .Where(group => FormPoint(group.Select(named => named.Name)))
                .Select(group => group.Select(named => named.Column).ToArray()),
        ];

    private int[]? AxesOfAnyStem()
    {
        (int Column, AxisName Name)[] axes = [.. Axes().Where(named => !named.Name.IsPartOfWord)];
        if (!FormPoint(axes.Select(named => named.Name)))
            return null;
        int[] chosen = Array.ConvertAll(axes, named => named.Column);
        if (Numeric.Except(chosen).Any())
            Guess(chosen, "though their names are unlike");
        return chosen;
    }

    private IEnumerable<(int Column, AxisName Name)> Axes()
    {
        foreach (int column in _open.Where(column => !ColumnNames.NamesRows(table, column)))
        {
            if (AxisName.Of(Name(column)) is { } name)
                yield return (column, name);
        }
    }

    private static bool FormPoint(IEnumerable<AxisName> names) =>
        names.Select(name => name.Axis).Order(StringComparer.Ordinal).ToArray()
            is ["x", "y"]
                or ["x", "y", "z"]
                or ["lat", "lon"];

    private int[]? PointColumn()
    {
        int[]? chosen = OneOf([
            .. _open.Where(column => PointCell.Fill(table, column)).Select(column => new[] { column }),
        ]);

        // "12, 14" could be house numbers, and where a table has no header, any pair could be a label.
        bool unmarked = chosen is [var only] && !table.Sample.Exists(row => PointCell.IsMarked(row[only]));
        if (chosen is not null && Numeric.Length > 0 && (unmarked || table.Header is null))
            Guess(chosen, $"and not {table.NamesOf(Numeric)}");
        return chosen;
    }

    // Such as 12km or 51.5N; a date is no quantity.
    private bool HoldsQuantities(int column) =>
        table.Sample.TrueForAll(row =>
            row[column].TrimStart('-', '+', '$', '€')
                is [>= '0' and <= '9', ..]
                    and not [_, _, _, _, '-', _, _, '-', ..]
        );

    private int[] ByContent()
    {
        FellBack = true;
        if (Numeric is not [var first, ..])
        {
            throw table.LayoutError(
                "no column holds coordinates; name them with --columns, or the separator with --separator"
            );
        }

        if (table.Header is not null)
        {
            Guess(Numeric, "since no name says which are coordinates");
            return Numeric;
        }

        if (Array.FindAll([.. _open.Except(Numeric)], HoldsQuantities) is { Length: > 0 } quantities)
            Guess(Numeric, $"without {table.NamesOf(quantities)}, whose numbers have other text with them");
        if (Numeric.Length == 1 || table.Sample.Count < 2 || !ColumnNames.CountsRows(table.Sample, first))
            return Numeric;
        string doubt = $"column {first + 1} counts the rows, and could be an index or a coordinate";
        string flags = $"--columns {Numbers(Numeric[1..])} or --columns {Numbers(Numeric)}";
        if (first == 0 && Numeric.Length > 2 && table.Sample.Count >= LeastIndexRows)
            throw table.LayoutError($"{doubt}; settle it with {flags}");
        if (Numeric.Length > 2 || table.Sample.Count >= LeastIndexRows)
            table.Reading.Remarks.Guess($"{doubt}, and is taken as a coordinate", flags);
        return Numeric;

        static string Numbers(int[] columns) => Wording.Abridged(columns, column => $"{column + 1}", ",");
    }
}
