namespace TropCert.Formats;

/// <summary>What each column of a table of points is for: as the flags say, and otherwise by its name and content.</summary>
internal sealed class ColumnChoice
{
    // Fewer rows than this may count up by chance.
    private const int LeastIndexRows = 4;

    private readonly Table _table;
    private readonly bool _automatic;

    public ColumnChoice(Table table, InputOptions options)
    {
        (_table, _automatic) = (table, options.Columns is null);
        Addend = Role(options.AddendColumn, "addend");
        Weight = Role(options.WeightColumn, "weight");
        Radius = Role(options.RadiusColumn, "radius");
        int? label = options.LabelColumn is { } name ? Find(name, "--label") : null;
        int[] open = [.. Enumerable.Range(0, table.Width).Where(column => column != Addend && column != Weight && column != Radius && column != label)];
        int[]? chosen = options.Columns?.Select(column => Find(column, "--columns")).ToArray() ?? ByName(open);
        Coordinates = chosen ?? ByContent(open);
        if (Coordinates.GroupBy(column => column).FirstOrDefault(group => group.Count() > 1) is { } twice)
            throw table.LayoutError($"--columns names column {table.NameOf(twice.Key)} twice");
        int[] rest = [.. open.Except(Coordinates)];
        TextOnly = chosen is null ? Array.FindAll(rest, column => !ColumnNames.NamesRows(table, column)) : [];
        Label = label ?? rest.Where(column => ColumnNames.IsLabel(table, column) && table.Sample.Exists(row => row[column] != ""))
            .OrderBy(column => table.Sample.Exists(row => Cells.IsText(row[column])) ? 0 : 1).Cast<int?>().FirstOrDefault();
        Unused = Array.FindAll(rest, column => column != Label);
    }

    public int[] Coordinates { get; }

    public int? Addend { get; }

    public int? Weight { get; }

    public int? Radius { get; }

    public int? Label { get; }

    public int[] Unused { get; }

    /// <summary>Columns that are no coordinates only because their first rows hold no number.</summary>
    public int[] TextOnly { get; }

    public bool IsLatitudeFirst => Coordinates is [var first, var second, ..] && Standard(first) == "lat" && Standard(second) == "lon";

    public List<string> Notes()
    {
        (string Role, int? Column)[] roles = [("addends", Addend), ("weights", Weight), ("radii", Radius), ("labels", Label)];
        List<string> notes =
        [
            $"coordinates from {Columns(Coordinates)}"
                + string.Concat(roles.Select(role => role.Column is { } column ? $"; {role.Role} from {Columns([column])}" : ""))
                + (Unused.Length > 0 ? $"; not used: {Columns(Unused)}" : ""),
        ];
        if (Coordinates.Any(column => Standard(column) is "lat" or "lon"))
            notes.Add("latitude and longitude are taken as plane coordinates, so distances are in degrees");
        foreach (int column in Unused.Where(column => Standard(column) is "addend" or "weight" or "radius"))
            notes.Add($"with --columns, column {_table.NameOf(column)} counts only if --{Standard(column)} names it");
        return notes;
    }

    private string Columns(int[] columns) => $"{(columns.Length == 1 ? "column" : "columns")} {Wording.Abridged(columns, _table.NameOf)}";

    private string Standard(int column) => ColumnNames.Standard(_table.Header?[column] ?? "");

    private int? Role(string? asked, string role) => asked is not null ? Find(asked, $"--{role}") : _automatic ? Only(column => Standard(column) == role) : null;

    private int? Only(Func<int, bool> matches) => Enumerable.Range(0, _table.Width).Where(matches).ToArray() switch
    {
        [] => null,
        [var column] => column,
        var several => throw _table.LayoutError($"columns {several[0] + 1} and {several[1] + 1} are both named {_table.NameOf(several[0])}; choose by number, as in --columns 1,2"),
    };

    private int Find(string name, string flag)
    {
        name = name.Trim();
        int? found = Only(column => _table.Header?[column] == name)
            ?? Only(column => name.Equals(_table.Header?[column], StringComparison.OrdinalIgnoreCase))
            ?? Only(column => _table.Header is not null && Standard(column) == ColumnNames.Standard(name));
        return found ?? (int.TryParse(name, out int number) && number >= 1 && number <= _table.Width ? number - 1 : throw _table.LayoutError(_table.Header is { } header
            ? $"{flag}: there is no column {Wording.Quote(name)}; did you mean {Wording.Quote(Wording.Nearest(name, header))}? The columns are {Wording.Abridged(header, cell => Wording.Quote(cell))}"
            : $"{flag}: there is no column {Wording.Quote(name)}; the table has no header, so give a number from 1 to {_table.Width}"));
    }

    private int[]? ByName(int[] open)
    {
        int[] letters = Named("x", "y", "z");
        int[] globe = Named("lat", "lon");
        int[] numbered = [.. open.Where(column => ColumnNames.Subscript(Standard(column)) is not null).OrderBy(column => ColumnNames.Subscript(Standard(column)))];
        int[][] sets = [letters is [var first, ..] && Standard(first) == "x" ? letters : [], numbered, globe.Length == 2 ? globe : []];
        return Array.FindAll(sets, set => set.Length > 0) switch
        {
            [] => null,
            [var only] => only,
            var several => throw _table.LayoutError($"both {Columns(several[0])} and {Columns(several[1])} could be the coordinates; choose with --columns"),
        };

        int[] Named(params string[] names) => [.. names.Select(name => Only(column => open.Contains(column) && Standard(column) == name)).OfType<int>()];
    }

    private int[] ByContent(int[] open)
    {
        int[] numeric = Array.FindAll(open, column => !ColumnNames.IsLabel(_table, column));
        if (numeric.Length == 0)
            throw _table.LayoutError("no column holds coordinates; name them with --columns, or the separator with --separator");
        if (_table.Header is null && numeric is [0, _, _, ..] && _table.Sample.Count >= LeastIndexRows && ColumnNames.CountsRows(_table.Sample, 0))
            throw _table.LayoutError($"column 1 counts the rows, and could be an index or a coordinate; settle it with --columns {Numbers(numeric[1..])} or --columns {Numbers(numeric)}");
        return numeric;

        static string Numbers(int[] columns) => Wording.Abridged(columns, column => $"{column + 1}", ",");
    }
}
