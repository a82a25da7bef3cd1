using System.Text.Json;

namespace TropCert.Formats;

/// <summary>The certificate's layout, as docs/certificates.md specifies it.</summary>
internal static class CertificateJson
{
    private const string LinkShape = "a link as [node, source, index] or [node, \"bound\"]";

    private static readonly string[] _keys = ["ceilings", "floors", "descent", "clash", "cycles", "vanishing", "generators", "cover", "row"];
    private static readonly string[] _generatorKeys = ["pivot", "floors", "ceilings"];
    private static readonly JsonEncodedText[] _sources = Array.ConvertAll(Names.Sources, name => JsonEncodedText.Encode(name));

    /// <summary>A certificate that is valid JSON but has the wrong layout is kept as malformed, for the checker to reject.</summary>
    public static Certificate Read(ref JsonCursor cursor)
    {
        JsonCursor start = cursor;
        try
        {
            return ReadSections(ref cursor);
        }
        catch (InputException fault)
        {
            cursor = start;
            cursor.Skip();
            return new Certificate { Malformed = fault.Message };
        }
    }

    public static void Write(Utf8JsonWriter json, Certificate certificate) => json.WriteObject("certificate", () =>
    {
        WriteLinks(json, "ceilings", certificate.Ceilings);
        WriteLinks(json, "floors", certificate.Floors);
        json.WriteList("descent", IfAny(certificate.Descent), row =>
        {
            json.WriteStartArray();
            json.WriteNumberValue(row.Node + 1);
            json.WriteExact(row.Value);
            json.WriteEndArray();
        });
        if (certificate.Clash is { } clash)
        {
            json.WritePropertyName("clash");
            WriteLink(json, clash);
        }

        json.WriteList("cycles", IfAny(certificate.Cycles), cycle => json.WriteIndices(null, cycle));
        WriteLinks(json, "vanishing", certificate.Vanishing);
        json.WriteList("generators", IfAny(certificate.Generators), chains => json.WriteObject(null, () =>
        {
            json.WriteNumber("pivot", chains.Pivot + 1);
            WriteLinks(json, "floors", chains.Floors);
            WriteLinks(json, "ceilings", chains.Ceilings);
        }));
        json.WriteList("cover", IfAny(certificate.Cover), entry => json.WriteIndices(null, [entry.Column, entry.Row]));
        if (certificate.Row is { } deciding)
            json.WriteNumber("row", deciding + 1);
    });

    private static T[]? IfAny<T>(T[] items) => items.Length > 0 ? items : null;

    private static void WriteLinks(Utf8JsonWriter json, string key, Link[] links) => json.WriteList(key, IfAny(links), link => WriteLink(json, link));

    private static void WriteLink(Utf8JsonWriter json, Link link)
    {
        json.WriteStartArray();
        json.WriteNumberValue(link.Node + 1);
        json.WriteStringValue(_sources[(int)link.Source]);
        if (link.Source != Source.Bound)
            json.WriteNumberValue(link.Index + 1);
        json.WriteEndArray();
    }

    private static Certificate ReadSections(ref JsonCursor cursor)
    {
        cursor.RequireObject("a certificate, as an object");
        Certificate certificate = new();
        Dictionary<string, long> seen = [];
        while (cursor.NextKey(_keys, seen) is { } key)
        {
            certificate = key switch
            {
                "ceilings" => certificate with { Ceilings = ReadLinks(ref cursor) },
                "floors" => certificate with { Floors = ReadLinks(ref cursor) },
                "vanishing" => certificate with { Vanishing = ReadLinks(ref cursor) },
                "clash" => certificate with { Clash = ReadLink(ref cursor) },
                "descent" => certificate with { Descent = [.. cursor.List("a list of descent rows", ReadDescentRow)] },
                "cycles" => certificate with { Cycles = [.. cursor.List("a list of cycles", (ref cycle) => cycle.List("a cycle, as a list of nodes", ReadIndex).ToArray())] },
                "generators" => certificate with { Generators = [.. cursor.List("a list with an entry for each generator", ReadGenerator)] },
                "cover" => certificate with { Cover = [.. cursor.List("a list of cover entries", ReadCoverEntry)] },
                _ => certificate with { Row = ReadIndex(ref cursor) },
            };
        }

        return certificate;
    }

    private static int ReadIndex(ref JsonCursor cursor) => cursor.Integer(1, int.MaxValue, "an index") - 1;

    private static Link[] ReadLinks(ref JsonCursor cursor) => [.. cursor.List("a list of links", ReadLink)];

    private static Link ReadLink(ref JsonCursor cursor)
    {
        int node = FirstIndex(ref cursor, LinkShape);
        Source source = cursor.NextItem() ? (Source)Array.IndexOf(Names.Sources, cursor.Word(Names.Sources, "source")) : throw cursor.Expected(LinkShape);
        return Closed(ref cursor, new Link(node, source, source == Source.Bound ? 0 : NextIndex(ref cursor, LinkShape)), LinkShape);
    }

    private static DescentRow ReadDescentRow(ref JsonCursor cursor)
    {
        const string Shape = "a descent row as [node, value]";
        return Closed(ref cursor, new DescentRow(FirstIndex(ref cursor, Shape), cursor.NextItem() ? cursor.Number() : throw cursor.Expected(Shape)), Shape);
    }

    private static CoverEntry ReadCoverEntry(ref JsonCursor cursor)
    {
        const string Shape = "a cover entry as [column, row]";
        return Closed(ref cursor, new CoverEntry(FirstIndex(ref cursor, Shape), NextIndex(ref cursor, Shape)), Shape);
    }

    private static GeneratorChains ReadGenerator(ref JsonCursor cursor)
    {
        cursor.RequireObject("an object with \"pivot\"");
        GeneratorChains chains = new(-1, [], []);
        Dictionary<string, long> seen = [];
        while (cursor.NextKey(_generatorKeys, seen) is { } key)
        {
            chains = key == "pivot" ? chains with { Pivot = ReadIndex(ref cursor) }
                : key == "floors" ? chains with { Floors = ReadLinks(ref cursor) }
                : chains with { Ceilings = ReadLinks(ref cursor) };
        }

        return chains.Pivot < 0 ? throw cursor.Error("a generator's entry needs \"pivot\"") : chains;
    }

    private static int FirstIndex(ref JsonCursor cursor, string shape)
    {
        cursor.RequireList(shape);
        return NextIndex(ref cursor, shape);
    }

    private static int NextIndex(ref JsonCursor cursor, string shape) => cursor.NextItem() ? ReadIndex(ref cursor) : throw cursor.Expected(shape);

    private static T Closed<T>(ref JsonCursor cursor, T value, string shape) => cursor.NextItem() ? throw cursor.Expected($"the end of {shape}") : value;
}
