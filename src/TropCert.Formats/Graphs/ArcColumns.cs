namespace TropCert.Formats;

/// <summary>Which columns hold the arcs' ends, weights and tokens: as the flags say, and otherwise by name.</summary>
internal sealed class ArcColumns
{
    private const string Flag = ArcSigns.Flag;

    private readonly Table _table;

    // From, to, weight and perhaps tokens.
    private readonly List<int> _taken = [];

    public ArcColumns(Table table)
    {
        (_table, InputOptions options) = (table, table.Reading.Options);
        int[] asked = [.. (options.Columns ?? []).Select(name => table.Find(name, "--columns"))];
        if (asked.Length is 1 or > 4 || (asked.Length > 2 && options.WeightColumn is not null) || table.Width < 3)
            throw table.LayoutError($"an arc has two ends, one weight and perhaps tokens, as in {Flag}");
        _taken.AddRange(asked.Length > 0 ? asked : ArcSigns.NamedEnds(table) ?? ByPosition());
        if (options.WeightColumn is { } weight)
            _taken.Insert(2, table.Find(weight, "--weight"));
        if (_taken.Count == 2)
            _taken.Add(FindWeight());
        if (_taken.Count == 3 && asked.Length < 3 && FindTokens() is { } tokens)
            _taken.Add(tokens);
        if (_taken.Distinct().Count() < _taken.Count)
            throw table.LayoutError($"one column is given two uses; choose them with {Flag}");
        if (options.HasHeader is null && Cells.LooksNumeric(table.Header?[Weight]))
            throw table.LayoutError("this line could be a header or an arc; add --header yes or --header no");
    }

    public int From => _taken[0];

    public int To => _taken[1];

    public int Weight => _taken[2];

    public int? Tokens => _taken.Count > 3 ? _taken[3] : null;

    public string Note =>
        $"arcs from {Column(From)} to {Column(To)}; weights from {Column(Weight)}; "
        + (Tokens is { } tokens ? $"tokens from {Column(tokens)}" : "one token on each")
        + (Unused is [_, ..] unused ? $"; not used: {_table.NamesOf(unused, most: 1_000)}" : "");

    private int[] Unused => [.. Enumerable.Range(0, _table.Width).Except(_taken)];

    private int[] UnusedNumbers => Array.FindAll(Unused, column => !ColumnNames.IsLabel(_table, column));

    private Remarks Remarks => _table.Reading.Remarks;

    private string Column(int column) => _table.NamesOf([column]);

    private string Heading(int column) => _table.Header?[column] ?? "";

    private int[] ByPosition()
    {
        if (_table.Header is null)
        {
            if (_table.MayStartWithHeader)
                _table.GuessFirstRowIsData();
            return [.. Enumerable.Range(0, _table.Width)];
        }

        int first = Heading(0) == "" ? 1 : 0;
        Remarks.Guess($"the arcs are taken to run from {Column(first)} to {Column(first + 1)}", Flag);
        return [first, first + 1];
    }

    private int FindWeight()
    {
        if (ArcSigns.Named(_table, name => name == "weight") is { } weight)
            return weight;
        int[] open = Array.FindAll(UnusedNumbers, column => !ArcSigns.IsTokenName(Heading(column)));
        int[] named = Array.FindAll(open, column => ArcSigns.IsWeightName(Heading(column)));
        return (open.Length == 1 ? open : named) is [var only]
            ? only
            : throw _table.LayoutError($"no one column is clearly the weights; choose it with {Flag}");
    }

    private int? FindTokens()
    {
        int? tokens = ArcSigns.Named(_table, ArcSigns.IsTokenName);
        if (tokens is null && UnusedNumbers is [_, ..] numbers)
            Remarks.Guess($"each arc is given one token, and {_table.NamesOf(numbers)} left out", Flag);
        return tokens;
    }
}
