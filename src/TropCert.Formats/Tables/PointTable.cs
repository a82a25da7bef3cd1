namespace TropCert.Formats;

/// <summary>Reads a table with a point in each row as a location problem.</summary>
internal sealed class PointTable
{
    private readonly Table _table;
    private readonly ColumnChoice _columns;
    private readonly RationalVector.Builder _coordinates = new();
    private readonly RationalVector.Builder _addends = new();
    private readonly RationalVector.Builder _weights = new();
    private readonly List<Rational?> _radii = [];
    private readonly LabelList _labels = new();

    // Only a last row is suspect.
    private InputException? _totalRow;

    private PointTable(Table table, InputOptions options) => (_table, _columns) = (table, new ColumnChoice(table, options));

    public static ProblemInput Read(Table table, InputOptions options)
    {
        using (table)
            return new PointTable(table, options).Read();
    }

    private static (int, RationalVector.Builder)[] Target(int? column, RationalVector.Builder values) => column is { } given ? [(given, values)] : [];

    private ProblemInput Read()
    {
        _table.LearnNumbers([.. _columns.Coordinates, .. new[] { _columns.Addend, _columns.Weight, _columns.Radius }.OfType<int>()]);
        if (_columns is { Radius: null, Label: null, TextOnly: [] })
            _table.AllowShortcut([.. _columns.Coordinates.Select(column => (column, _coordinates)), .. Target(_columns.Addend, _addends), .. Target(_columns.Weight, _weights)], _columns.Weight);
        while (_table.Next())
            ReadRow();
        if (_totalRow is not null)
            throw _totalRow;
        LocationProblem problem = new(new PointSet(_coordinates.Build(), _columns.Coordinates.Length))
        {
            Addends = _columns.Addend is null ? null : _addends.Build(),
            Weights = _columns.Weight is null ? null : _weights.Build(),
            Radii = _columns.Radius is null ? null : _radii,
        };
        return new ProblemInput(problem, _table.File)
        {
            Labels = _columns.Label is null ? null : _labels,
            Coordinates = _table.Header is { } header ? Array.ConvertAll(_columns.Coordinates, column => header[column]) : null,
            IsLatitudeFirst = _columns.IsLatitudeFirst,
            Notes = _columns.Notes(),
        };
    }

    private void ReadLabel(int column)
    {
        _labels.Add(_table[column]);
        _totalRow = Cells.NamesTotal(_table[column]) ? _table.Error(column, $"{Wording.Quote(_table[column])} could be a point or a summary row; rename it or remove it") : null;
    }

    private void ReadRow()
    {
        foreach (int column in _columns.Coordinates)
            _coordinates.Add(_table.Number(column));
        if (_columns.Addend is { } addend)
            _addends.Add(_table.Number(addend));
        if (_columns.Weight is { } weight)
            _weights.Add(_table.Number(weight) is { Sign: > 0 } value ? value : throw _table.Error(weight, $"the weight is {_table.Number(weight)}, but weights must be greater than 0"));
        if (_columns.Radius is { } radius)
            _radii.Add(_table[radius].IsWhiteSpace() ? null : _table.Number(radius));
        if (_columns.Label is { } label)
            ReadLabel(label);
        foreach (int column in _columns.TextOnly)
        {
            if (Cells.LooksNumeric(_table[column]))
                throw _table.Error(column, "this column holds no number in its first rows, but one here; name the coordinates with --columns");
        }
    }
}
