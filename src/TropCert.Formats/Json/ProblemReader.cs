namespace TropCert.Formats;

/// <summary>Reads a problem from JSON. Keys come in any order, so the parts are gathered first and fitted together last.</summary>
internal sealed class ProblemReader
{
    private static readonly string[] _commonKeys = ["problem", "format", "$schema"];
    private static readonly string[] _constraintKeys = ["type", "A"];
    private static readonly string[] _allKeys = [.. _commonKeys, .. KeysOf(Names.Location).Allowed, "A", "b", "c", "d", "type"];

    private readonly Dictionary<string, long> _places = [];
    private readonly Dictionary<string, RationalVector> _vectors = [];
    private readonly Dictionary<string, List<Rational?>> _limits = [];
    private readonly HashSet<string> _given = [];
    private string? _kind;
    private PointSet? _points;
    private MaxPlusMatrix? _a;
    private ConstraintType _type;
    private Metric _metric;

    public static Problem Read(ReadOnlySpan<byte> text, string file, long firstLine = 1) => JsonCursor.Read(text, file, firstLine, new JsonReading<Problem>(ReadOne));

    private static Problem ReadOne(ref JsonCursor cursor) => new ProblemReader().Read(ref cursor);

    private static (string[] Needed, string[] Allowed) KeysOf(string kind) => kind switch
    {
        Names.Location => (["points"], ["points", "addends", "constraint", "weights", "radii", "lower", "upper", "metric"]),
        Names.Approximation => (["b"], ["A", "b", "c"]),
        Names.Equation => (["A", "d"], ["A", "d"]),
        _ => (["A", "type"], ["A", "type"]),
    };

    private static PointSet ReadPoints(ref JsonCursor cursor)
    {
        cursor.RequireList("a list of points");
        RationalVector.Builder coordinates = new();
        int dimension = 0;
        for (int point = 1; cursor.NextItem(); point++)
        {
            long start = cursor.Offset;
            cursor.RequireList("a point, as a list of its coordinates");
            int length = cursor.AppendVector(coordinates);
            if (point > 1 && length != dimension)
                throw cursor.ErrorAt(start, $"point {point} has {Wording.Count(length, "coordinate")}, but point 1 has {dimension}");
            dimension = length;
        }

        return new PointSet(coordinates.Build(), dimension);
    }

    private Problem Read(ref JsonCursor cursor)
    {
        cursor.RequireObject("a problem, as an object such as {\"problem\": \"location\", \"points\": […]}");
        long start = cursor.Offset;
        try
        {
            while (cursor.NextKey(_kind is null ? _allKeys : [.. KeysOf(_kind).Allowed, .. _commonKeys], _places) is { } key)
            {
                if (!cursor.IsNull)
                    ReadPart(ref cursor, key);
            }

            if (_kind is null)
                throw cursor.ErrorAt(start, $"the key \"problem\" is missing; it is one of {string.Join(", ", Names.Kinds)}");
            (string[] needed, string[] allowed) = KeysOf(_kind);
            if (_given.FirstOrDefault(key => !allowed.Contains(key) && !_commonKeys.Contains(key)) is { } stray)
                throw cursor.ErrorAt(_places[stray], $"unknown key \"{stray}\" for \"{_kind}\"; did you mean \"{Wording.Nearest(stray, allowed)}\"?");
            return Array.Find(needed, key => !_given.Contains(key)) is { } missing ? throw cursor.ErrorAt(start, $"\"{_kind}\" needs the key \"{missing}\"") : Build();
        }
        catch (InvalidProblemException fault)
        {
            throw cursor.ErrorAt(_places.GetValueOrDefault(fault.Key, _places.GetValueOrDefault("constraint", start)), fault.Message);
        }
    }

    private void ReadPart(ref JsonCursor cursor, string key)
    {
        _given.Add(key);
        switch (key)
        {
            case "problem":
                _kind = cursor.Word(Names.Kinds, "problem");
                break;
            case "format":
                cursor.RequireKnownFormat();
                break;
            case "$schema":
                cursor.Skip();
                break;
            case "points":
                _points = ReadPoints(ref cursor);
                break;
            case "A" or "type":
                ReadMatrixOrType(ref cursor, key);
                break;
            case "constraint":
                ReadConstraint(ref cursor);
                break;
            case "metric":
                _metric = (Metric)Array.IndexOf(Names.Metrics, cursor.Word(Names.Metrics, "metric"));
                break;
            case "radii" or "lower" or "upper":
                _limits[key] = cursor.List("a list of numbers, with null for no limit", (ref item) => item.IsNull ? (Rational?)null : item.Number());
                break;
            default:
                _vectors[key] = cursor.Vector();
                break;
        }
    }

    private void ReadMatrixOrType(ref JsonCursor cursor, string key)
    {
        if (key == "A")
            _a = MatrixJson.Read(ref cursor);
        else
            _type = (ConstraintType)Array.IndexOf(Names.ConstraintTypes, cursor.Word(Names.ConstraintTypes, "type"));
    }

    private void ReadConstraint(ref JsonCursor cursor)
    {
        cursor.RequireObject("an object with \"type\" and \"A\"");
        Dictionary<string, long> seen = [];
        while (cursor.NextKey(_constraintKeys, seen) is { } key)
            ReadMatrixOrType(ref cursor, key);
        if (Array.Find(_constraintKeys, key => !seen.ContainsKey(key)) is { } missing)
            throw cursor.ErrorAt(_places["constraint"], $"\"constraint\" needs the key \"{missing}\"");
    }

    private Problem Build() => (_kind, _points, _a) switch
    {
        (Names.Location, { } points, var a) => new LocationProblem(points)
        {
            Addends = _vectors.GetValueOrDefault("addends"),
            Weights = _vectors.GetValueOrDefault("weights"),
            Radii = _limits.GetValueOrDefault("radii"),
            Lower = _limits.GetValueOrDefault("lower"),
            Upper = _limits.GetValueOrDefault("upper"),
            Constraint = a is null ? null : new Constraint(_type, a),
            Metric = _metric,
        },
        (Names.Equation, _, { } a) => new EquationProblem(a, _vectors["d"]),
        (Names.FixedPoint, _, { } a) => new FixedPointProblem(a, _type),
        _ => new ApproximationProblem(_vectors["b"], _a, _vectors.GetValueOrDefault("c")),
    };
}
