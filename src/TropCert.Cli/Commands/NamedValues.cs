using System.CommandLine;
using TropCert.Claims;
using TropCert.Formats;

namespace TropCert.Cli;

/// <summary>
/// The values that --let names: files, other programs' literals, or expressions over the earlier ones.
/// </summary>
internal sealed class NamedValues(InputOptions options, Terminal terminal)
{
    // The lists of row and column names so far, so that a name has the same place in every value.
    private readonly List<string[]> _orders = [];

    public ModelData Data { get; private init; } = new();

    public static Option<string[]> Flag(string description) =>
        new("--let") { HelpName = "NAME=FILE", Description = description };

    /// <summary>What stands after each NAME=.</summary>
    public static IEnumerable<string> Sources(string[]? definitions) =>
        (definitions ?? []).Select(definition => definition.Split('=', 2)[^1].Trim());

    public static ModelData ForModel(string[] definitions, InputOptions options, Terminal terminal)
    {
        ModelData data = new();
        NamedValues values = new(options with { Warn = data.Warnings.Add + options.Warn }, terminal) { Data = data };
        Array.ForEach(definitions, values.Define);
        return data;
    }

    public void Define(string definition)
    {
        if (
            definition.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var source]
            || !Calculator.IsName(name)
            || Data.Values.ContainsKey(name)
        )
        {
            throw new InputException(
                $"--let {Wording.Quote(definition)}: expected NAME=FILE, with a new name that is not built in"
            );
        }

        Data.Values[name] =
            IsFile(source) || IsForeignLiteral(source)
                ? Load(name, source)
                : Evaluate(new SourceText($"--let {name}", source)).Value
                    ?? throw new InputException($"--let {name}: a name stands for a value, not a statement");
    }

    public Calculation Evaluate(SourceText source)
    {
        terminal.Show("evaluating");
        Calculation result = Calculator.Evaluate(source, Data.Values);
        Data.Spent.UnionWith(result.Names);
        ClaimFiles.Doubt(result.Doubts, options);
        foreach (string warning in result.Warnings.Except(result.Doubts))
            terminal.Warn(warning);
        return result;
    }

    // A missing file should be reported as such, not as a faulty expression.
    private static bool IsFile(string source) => source == "-" || Path.Exists(source) || HasExtension(source);

    private static bool HasExtension(string source) =>
        Path.GetExtension(source) is [_, var first, .. var rest]
        && char.IsLetter(first)
        && rest.All(char.IsLetterOrDigit);

    private static bool Succeeds(Action attempt)
    {
        try
        {
            attempt();
            return true;
        }
        catch (InputException)
        {
            return false;
        }
    }

    /// <summary>
    /// Whether the text is for the reader of matrices. What both could read is an expression, except [[…]].
    /// </summary>
    private bool IsForeignLiteral(string source)
    {
        if (!MatrixLoader.IsLiteral(source))
            return false;
        bool isNested = source is ['[', .. var rest] && rest.TrimStart() is ['[', ..];
        bool isExpression = Succeeds(() => Calculator.CheckShapes(source, Data.Values));
        bool onlyForeign =
            source[0] is '{' or '\\' or '$' || source.Split('(')[0] is var call && LiteralRows.Knows(call);
        return (isNested || !isExpression)
            && ((onlyForeign && !isExpression) || Succeeds(() => MatrixLoader.Load(source, new InputOptions())));
    }

    private MaxPlusMatrix Load(string name, string source)
    {
        NamedMatrix named = MatrixLoader.Load(source, options with { LetName = name }).InOrderOf(_orders);
        if (IsFile(source))
            Data.Files[name] = named;
        return named.Matrix;
    }
}
