using System.Text;
using System.Text.Json;

namespace TropCert.Formats;

/// <summary>GeoJSON (RFC 7946) as a table: a row for each point, with its feature's properties as columns.</summary>
internal sealed class GeoJson
{
    private const string Noun = "feature";

    private static readonly string[] _types =
    [
        "FeatureCollection",
        "Feature",
        "GeometryCollection",
        "Point",
        "MultiPoint",
        "LineString",
        "MultiLineString",
        "Polygon",
        "MultiPolygon",
        "Topology",
    ];

    private static readonly JsonReaderOptions _options = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowMultipleValues = true,
        MaxDepth = InputLimits.JsonDepth,
    };

    private readonly Reading _reading;
    private readonly Dictionary<string, int> _properties = [];
    private readonly List<(long Feature, string[] Position, Dictionary<int, string> Values)> _points = [];
    private long _features;
    private bool _isProjected;

    private GeoJson(Reading reading) => _reading = reading;

    /// <summary>Looks at an object's keys until one shows what it is.</summary>
    public static bool Matches(ReadOnlySpan<byte> text)
    {
        Utf8JsonReader json = new(text.TrimStart((byte)'\x1E'), _options);
        try
        {
            if (!json.Read() || json.TokenType != JsonTokenType.StartObject)
                return false;
            while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
            {
                string key = TextDecoding.Lenient.GetString(json.ValueSpan);
                if (key is "problem" or "points" or "A" or "entries" or "value" || !json.Read())
                    return false;
                if (key == "type")
                    return _types.Contains(TextDecoding.Lenient.GetString(json.ValueSpan));
                json.Skip();
            }
        }
        catch (JsonException)
        {
            // The reader of problems says what is wrong with it.
        }

        return false;
    }

    public static Table Open(Reading reading, ArraySegment<byte> bytes)
    {
        reading.Remarks.Note("read as GeoJSON");
        using TextReader decoded = reading.File.TextOf(new MemoryStream(bytes.Array ?? [], bytes.Offset, bytes.Count));

        // A sequence of features (RFC 8142) has a record separator before each.
        byte[] text = Encoding.UTF8.GetBytes(decoded.ReadToEnd().Replace('\x1E', ' '));
        GeoJson file = new(reading);
        try
        {
            Utf8JsonReader json = new(text, _options);
            while (json.Read())
                file.Add(JsonElement.ParseValue(ref json));
        }
        catch (JsonException error)
        {
            throw JsonSyntax.Explain(error, text, reading.File.Name, 1);
        }
        catch (InvalidOperationException)
        {
            throw file.Error("a string is not valid Unicode");
        }

        return file.ToTable();
    }

    private static string Text(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => "",
            JsonValueKind.String => value.GetString()?.Trim() ?? "",
            _ => value.GetRawText(),
        };

    private InputException Error(string cause) => _reading.Error($"{Noun} {Math.Max(1, _features)}: {cause}");

    private JsonElement? Member(JsonElement owner, string key)
    {
        if (owner.ValueKind != JsonValueKind.Object)
            throw Error($"expected a GeoJSON object, but found {Wording.Quote(owner.GetRawText())}");
        JsonElement[] found =
        [
            .. owner.EnumerateObject().Where(member => member.NameEquals(key)).Select(member => member.Value),
        ];
        return found.Length > 1 ? throw Error($"the key \"{key}\" is given twice")
            : found is [{ ValueKind: not JsonValueKind.Null } value] ? value
            : null;
    }

    private string TypeOf(JsonElement owner) =>
        Member(owner, "type") is { } type ? Text(type) : throw Error("a GeoJSON object needs the key \"type\"");

    private JsonElement.ArrayEnumerator Items(JsonElement? list, string key) =>
        list is { ValueKind: JsonValueKind.Array } items
            ? items.EnumerateArray()
            : throw Error($"\"{key}\" must be a list");

    private void Add(JsonElement item)
    {
        // The older specification let a file name another reference system.
        if (Member(item, "crs")?.GetRawText() is { } system)
        {
            _isProjected =
                !system.Contains("CRS84", StringComparison.Ordinal)
                && !system.Contains("4326", StringComparison.Ordinal);
        }

        string type = TypeOf(item);
        if (type == "FeatureCollection")
        {
            foreach (JsonElement feature in Items(Member(item, "features"), "features"))
                Add(feature);
            return;
        }

        _features++;
        Dictionary<int, string> values = type == "Feature" ? Properties(item) : [];
        JsonElement? geometry = type == "Feature" ? Member(item, "geometry") : item;
        List<string[]> positions = geometry is { } shape ? [.. Positions(shape)] : [];
        foreach (string[] position in positions.DefaultIfEmpty([]))
            _points.Add((_features, position, values));
    }

    private Dictionary<int, string> Properties(JsonElement feature)
    {
        Dictionary<int, string> values = [];
        if (Member(feature, "id") is { } id)
            Set("id", id);
        if (Member(feature, "properties") is not { } properties)
            return values;
        if (properties.ValueKind != JsonValueKind.Object)
            throw Error("\"properties\" must be an object");
        foreach (JsonProperty property in properties.EnumerateObject())
            Set(property.Name, property.Value);
        return values;

        void Set(string name, JsonElement value)
        {
            _properties.TryAdd(name, _properties.Count);
            if (!values.TryAdd(_properties[name], Text(value)) && name != "id")
                throw Error($"the property {Wording.Quote(name)} is given twice");
        }
    }

    private IEnumerable<string[]> Positions(JsonElement geometry) =>
        TypeOf(geometry) switch
        {
            "Point" => [Position(Member(geometry, "coordinates"))],
            "MultiPoint" => Items(Member(geometry, "coordinates"), "coordinates")
                .Select(position => Position(position)),
            "GeometryCollection" => Items(Member(geometry, "geometries"), "geometries").SelectMany(Positions),
            var other => throw Error(
                $"this GeoJSON has a {Wording.Quote(other)}, and only Point and MultiPoint give points"
            ),
        };

    private string[] Position(JsonElement? position) =>
        Items(position, "coordinates").Select(Text).ToArray() is { Length: 0 or (>= 2 and <= 4) } numbers
            ? numbers
            : throw Error("a position has two numbers, or three with an altitude");

    private Table ToTable()
    {
        if (_points.Count == 0)
            throw _reading.Error("this GeoJSON has no feature");
        if ((long)_points.Count * _properties.Count > InputLimits.SheetCells)
        {
            throw _reading.Error(
                $"the features and their properties are past the limit of {InputLimits.SheetCells} cells"
            );
        }

        int axes = Math.Max(2, _points.Max(point => point.Position.Length));
        string[] names = _isProjected ? ["x", "y", "altitude", "measure"] : ["lon", "lat", "altitude", "measure"];
        IEnumerable<string> properties = _properties.Keys.Select(name =>
            names.Contains(name) ? $"properties.{name}" : name
        );
        IEnumerable<TableRow> rows = _points.Select(point => new TableRow(
            point.Feature,
            [
                .. Enumerable.Range(0, axes).Select(axis => point.Position.ElementAtOrDefault(axis) ?? ""),
                .. Enumerable.Range(0, _properties.Count).Select(column => point.Values.GetValueOrDefault(column, "")),
            ]
        ));
        Table table = Table.Known(_reading, [.. names[..axes], .. properties], rows, Noun);
        table.GivenCoordinates = [0, 1];
        return table;
    }
}
