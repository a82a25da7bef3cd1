using System.Text.Json;
using TropCert.Claims;
using TropCert.Formats;

namespace TropCert.Cli;

/// <summary>What prove and fuzz --claims share: reading claims, and writing a line or a counterexample for each.</summary>
internal static class ClaimFiles
{
    public static SourceText Text(string path)
    {
        using InputFile file = InputFile.Open(path);
        using TextReader reader = file.OpenText();

        // One character past the limit is enough for the parser to refuse the text.
        char[] text = GC.AllocateUninitializedArray<char>(ClaimLimits.TextLength + 1);
        return new SourceText(file.Name, new string(text, 0, reader.ReadBlock(text)));
    }

    public static List<Claim> Read(IEnumerable<string> paths, string? only)
    {
        List<Claim> claims = [.. paths.SelectMany(path => new ClaimParser(Text(path)).Claims())];
        return only is null ? claims : claims.FindAll(claim => claim.Name == only) is { Count: > 0 } chosen ? chosen
            : throw new InputException($"--claim: there is no claim {Wording.Quote(only)}; did you mean {Wording.Nearest(only, claims.Select(claim => claim.Name))}?");
    }

    public static void WriteJson(Terminal terminal, Claim claim, string result, Counterexample? counterexample, Action<Utf8JsonWriter> writeMore) =>
        terminal.WriteJson(json =>
        {
            json.WriteString("claim", claim.Name);
            json.WriteString("result", result);
            writeMore(json);
            if (counterexample is null)
                return;
            json.WriteObject("sizes", () => counterexample.Sizes.ToList().ForEach(size => json.WriteNumber(size.Key, size.Value)));
            WriteValues(json, "counterexample", counterexample.Variables);
            WriteValues(json, "lets", counterexample.Definitions);
            json.WriteString("statement", counterexample.Statement);
            WriteValues(json, "sides", counterexample.Sides);
        });

    public static void WriteText(Terminal terminal, Claim claim, string result, Counterexample? counterexample) => terminal.WriteText(writer =>
    {
        string sizes = string.Join(", ", counterexample?.Sizes.Select(size => $"{size.Key} = {size.Value}") ?? []);
        writer.WriteLine($"{claim.Name}: {result}{(sizes == "" ? "" : $" at {sizes}")}");
        if (counterexample is not null)
            writer.WriteLine($"  {counterexample.ToString().Replace("\n", "\n  ")}");
    });

    private static void WriteValues(Utf8JsonWriter json, string key, IReadOnlyDictionary<string, MaxPlusMatrix> values) =>
        json.WriteObject(key, () => values.ToList().ForEach(value => ValueWriter.WriteJson(json, value.Key, value.Value)));
}
