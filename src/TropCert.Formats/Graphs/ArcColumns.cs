namespace TropCert.Formats;

/// <summary>Which columns hold the arcs' ends, weights and tokens: as the flags say, and otherwise by name.</summary>
internal sealed class ArcColumns
{
    private readonly Table _table;
    private readonly ArcRole[] _roles;

    // From, to, weight, and any of tokens, unit and direction.
    private readonly List<int> _taken = [];

    public ArcColumns(Table table)
    {
        (_table, InputOptions options, Remarks remarks) = (table, table.Reading.Options, table.Reading.Remarks);
        _roles = [.. Enumerable.Range(0, table.Width).Select(RoleOf)];
        int[] asked = [.. (options.ArcColumns ?? []).Select(name => table.Find(name, "--columns"))];
        if (asked.Length is 1 or > 4 || (asked.Length > 2 && options.ArcWeight is not null) || table.Width < 3)
            throw table.LayoutError($"an arc has two ends, one weight and perhaps tokens, as in {Flag}");
        (From, To) = (asked is [var from, var to, ..] ? Choice.ByFlag((from, to)) : ArcEnds.Find(table)).AcceptedBy(
            remarks
        );
        _taken.AddRange(From, To);
        Choice<int> weight =
            asked.Length > 2 ? Choice.ByFlag(asked[2])
            : options.ArcWeight is { } name ? Choice.ByFlag(table.Find(name, "--weight"))
            : FindWeight();
        _taken.Add(Weight = weight.AcceptedBy(remarks));
        Choice<int?> unit = FindUnit();
        Unit = Take((asked.Length > 2 ? unit : unit.And(HasOneUnit)).AcceptedBy(remarks));
        Tokens = Take(
            (asked.Length > 2 ? Choice.ByFlag<int?>(asked.Length > 3 ? asked[3] : null) : FindTokens()).AcceptedBy(
                remarks
            )
        );
        if (_taken.Distinct().Count() < _taken.Count)
            throw table.LayoutError($"one column is given two uses; choose them with {Flag}");
        if (options.HasHeader is null && table.IsGuessed && Cells.LooksNumeric(table.Header?[Weight]))
            throw table.LayoutError("this line could be a header or an arc; add --header yes or --header no");
        Direction = new ArcDirection(table, (From, To), Unused);
        _taken.AddRange(Direction.Columns);
    }

    public int From { get; }

    public int To { get; }

    public int Weight { get; }

    /// <summary>The column that has each weight's unit of time.</summary>
    public int? Unit { get; }

    public int? Tokens { get; }

    public ArcDirection Direction { get; }

    public string Note =>
        (_table.GivenGraph is null ? $"arcs from {Column(From)} to {Column(To)}; " : "")
        + $"weights from {Column(Weight)}; "
        + (Tokens is { } tokens ? $"tokens from {Column(tokens)}" : "one token on each")
        + (Unused is [_, ..] unused ? $"; not used: {_table.NamesOf(unused, most: 1_000)}" : "");

    private string Flag => ArcSigns.Flag(_table);

    private int[] Unused => [.. Enumerable.Range(0, _table.Width).Except(_taken)];

    private string Column(int column) => _table.NamesOf([column]);

    private string Heading(int column) => _table.Header?[column] ?? "";

    private int? Take(int? column)
    {
        _taken.AddRange(column is { } taken ? [taken] : []);
        return column;
    }

    private ArcRole RoleOf(int column) =>
        _table.GivenGraph is not null && _table.Header?[column] == "label" ? ArcRole.Measure
        : ArcNames.RoleOf(Heading(column)) is var role and not ArcRole.Unknown ? role
        : ColumnNames.NamesRows(_table, column) ? ArcRole.Other
        : ArcRole.Unknown;

    private int[] Named(params ArcRole[] roles) => Array.FindAll(Unused, column => roles.Contains(_roles[column]));

    private bool Holds(int column, Func<string, bool> test) => _table.Sample.Exists(row => test(row[column]));

    private int[] Quantities(params ArcRole[] roles) =>
        Array.FindAll(Named(roles), column => Holds(column, Cells.IsQuantity));

    private InputException NoClearWeights() =>
        _table.LayoutError($"no one column is clearly the weights; choose it with {Flag}");

    // A name counts whatever its cells hold, so that a column that cannot be read is never passed over for another.
    private Choice<int> FindWeight()
    {
        if (_table.Header is null)
            return ByPosition();
        int[] times = Named(ArcRole.Weight, ArcRole.Time, ArcRole.SortOfTime, ArcRole.Transit);
        if (times.Length == 0)
            return ByContent();
        int[] best = [.. times.Where(column => _roles[column] == times.Min(other => _roles[other]))];
        if (best is not [var chosen])
            throw NoClearWeights();
        if (_roles[chosen] == ArcRole.Transit && WeightOverTransit(chosen) is { } other)
            return _roles[other] == ArcRole.Measure ? Choice.ByName(other) : UnnamedWeight(other);

        // Without other tokens, a transit time is taken for them.
        int[] rivals =
        [
            .. times.Where(column =>
                column != chosen && (_roles[column] != ArcRole.Transit || Named(ArcRole.Tokens) is not [])
            ),
            .. Quantities(ArcRole.Measure).Where(column => _table.Header[column] == "label"),
        ];
        return rivals.Length == 0 ? Choice.ByName(chosen) : InferredWeight(chosen, $"and not {_table.NamesOf(rivals)}");
    }

    // In the literature a length or a profit is divided by a transit time. A timetable has kilometres beside one.
    private int? WeightOverTransit(int transit) =>
        Named(ArcRole.Tokens, ArcRole.Vehicles) is []
        && !Holds(transit, Duration.Matches)
        && Quantities(ArcRole.Measure, ArcRole.Unknown) is [var only]
        && (IsBareTransit(transit) || !ArcNames.IsDistance(Heading(only)))
            ? only
            : null;

    private bool IsBareTransit(int column) => ColumnNames.Standard(Heading(column)) == "transit";

    // In an edge list the weight follows the ends.
    private Choice<int> ByPosition()
    {
        int[] numbers =
        [
            .. Unused.Where(column => Holds(column, Cells.StartsWithNumber)).OrderBy(column => column < To),
        ];
        int next = numbers.FirstOrDefault(Unused[^1]);
        int[] others = [.. numbers.Skip(1).Where(column => !Holds(column, cell => Cells.LooksNumeric(cell)))];
        int chosen = others.FirstOrDefault(
            column => Holds(column, Duration.Matches) && !Holds(next, Duration.Matches),
            next
        );
        return others.Length == 0
            ? Choice.BySpecification(next)
            : InferredWeight(chosen, $"and not {_table.NamesOf([.. numbers.Except([chosen])])}");
    }

    private Choice<int> ByContent()
    {
        int[] likely = Quantities(ArcRole.Measure, ArcRole.Unknown);
        int[] durations = Array.FindAll(likely, column =>
            Holds(column, Duration.Matches) && _roles[column] == ArcRole.Unknown
        );
        int[] candidates =
            durations.Length > 0 ? durations
            : likely.Length > 0 ? likely
            : Quantities(ArcRole.Other, ArcRole.Vehicles, ArcRole.Rate, ArcRole.Unit)
                .Where(j => !ColumnNames.NamesRows(_table, j))
                .ToArray();
        if (candidates is not [var only])
            throw NoClearWeights();
        int[] unread =
        [
            .. Named(ArcRole.Unknown).Where(column => column != only && Holds(column, Cells.StartsWithNumber)),
        ];
        int[] moments = Array.FindAll(Named(ArcRole.Other), column =>
            Holds(column, Duration.Matches) && column != only
        );
        return _roles[only] != ArcRole.Measure ? UnnamedWeight(only)
            : unread.Length + moments.Length > 0
                ? InferredWeight(only, $"and not {_table.NamesOf([.. unread, .. moments])}")
            : Choice.ByName(only);
    }

    private Choice<int> UnnamedWeight(int column) => InferredWeight(column, "though its name does not say so");

    private Choice<int> InferredWeight(int column, string doubt) =>
        Choice.Inferred(column, $"the weights are taken from {Column(column)}, {doubt}", Flag);

    // Between spaces, "24 min" is two cells.
    private Choice<int?> FindUnit()
    {
        IEnumerable<int> places = _table.Header is null
            ? Unused.Where(column => column == Weight + 1)
            : Named(ArcRole.Unit);
        return
            places.Where(column => _table.Sample.TrueForAll(row => TimeUnit.Of(row[column]) is not null)).ToArray()
                is [var only]
            ? Choice.ByName<int?>(only)
            : Choice.BySpecification<int?>(null);
    }

    private Evidence HasOneUnit(int? converted) =>
        Named(ArcRole.Unit).Where(j => j != converted && _table.Sample.DistinctBy(row => row[j]).Count() > 1).ToArray()
            is [_, ..] units
            ? new Evidence.Inference(
                $"the weights are taken to have one unit, whatever {_table.NamesOf(units)} says",
                Flag
            )
            : Evidence.Specification;

    private Choice<int?> FindTokens()
    {
        RequireNoRates();
        if (Named(ArcRole.Tokens) is [_, ..] named)
        {
            return named is [var only]
                ? Choice.ByName<int?>(only)
                : throw _table.LayoutError($"{_table.NamesOf(named)} could each be the tokens; choose with {Flag}");
        }

        if (Named(ArcRole.Transit) is [var transit] && IsBareTransit(transit) && _roles[Weight] == ArcRole.Weight)
        {
            return Choice.ByName<int?>(transit);
        }

        int[] suspects = Array.FindAll(Named(ArcRole.Unknown, ArcRole.Vehicles, ArcRole.Transit), MayBeTokens);
        int[] likely = Array.FindAll(suspects, column =>
            _roles[column] != ArcRole.Unknown || (_table.Header is null && column > Weight)
        );
        return likely is [var taken] ? Choice.Inferred<int?>(taken, $"the tokens are taken from {Column(taken)}", Flag)
            : suspects.Length > 0
                ? Choice.Inferred<int?>(
                    null,
                    $"each arc is given one token, and {_table.NamesOf(suspects)} left out",
                    Flag
                )
            : Choice.BySpecification<int?>(null);
    }

    private bool MayBeTokens(int column) =>
        Holds(column, cell => Cells.LooksNumeric(cell))
        && !(
            (column == 0 || _table.Header?[column] == "")
            && _table.Sample.Count > 1
            && ColumnNames.CountsRows(_table.Sample, column)
        );

    // An actor that takes more or fewer tokens than another gives does not fire once in each period.
    private void RequireNoRates()
    {
        if (Named(ArcRole.Rate) is [_, _, ..] rates && rates.Any(column => Holds(column, cell => cell != "1")))
        {
            throw _table.LayoutError(
                $"{_table.NamesOf(rates)} look like the rates of a dataflow graph, whose period is no cycle ratio of "
                    + $"these arcs; expand it to single rates, or leave them out with {Flag}"
            );
        }
    }
}
