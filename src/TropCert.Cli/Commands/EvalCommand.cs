using System.CommandLine;
using TropCert.Claims;
using TropCert.Formats;

namespace TropCert.Cli;

internal sealed class EvalCommand : CliCommand
{
    private readonly Argument<string> _expression = new("EXPRESSION") { Description = "An expression or a statement in the claims language; - for standard input" };
    private readonly Option<string[]> _lets = new("--let") { HelpName = "NAME=FILE", Description = "Give a name to the matrix in a file, or to an expression; may be repeated" };
    private readonly Option<bool> _json = Flags.Json();
    private readonly Option<bool> _latex = new("--latex") { Description = "Write the value as LaTeX" };
    private readonly TableFlags _table = new();

    public EvalCommand()
        : base("eval", "Evaluate a max-plus expression exactly")
    {
        Add(_expression);
        Array.ForEach([_lets, _json, _latex, .. _table.All], Add);
    }

    public override string Examples => """
        tropcert eval "[0 -3; -5 -2]^*"
        tropcert eval --let A=matrix.csv "radius(A)"
        tropcert eval --let A=matrix.csv --let "d=[6; 7]" --latex "(d^- A)^-"
        """;

    public override ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        if (parsed.GetValue(_json) && parsed.GetValue(_latex))
            throw new InputException("give --json or --latex, not both");
        Dictionary<string, MaxPlusMatrix> values = [];
        foreach (string definition in parsed.GetValue(_lets) ?? [])
        {
            if (definition.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var source] || !Calculator.IsName(name) || values.ContainsKey(name))
                throw new InputException($"--let {Wording.Quote(definition)}: expected NAME=FILE, with a new name that is not built in");
            values[name] = IsFile(source) ? MatrixLoader.Load(source, _table.Read(parsed, terminal))
                : Evaluate(new SourceText($"--let {name}", source), values, terminal).Value ?? throw new InputException($"--let {name}: a name stands for a value, not a statement");
        }

        string text = parsed.GetRequiredValue(_expression);
        Calculation result = Evaluate(text == "-" ? ClaimFiles.Text(text) : new SourceText("expression", text), values, terminal);
        if (parsed.GetValue(_json))
            terminal.WriteJson(json => ValueWriter.WriteJson(json, "value", result.Value, result.Truth));
        else
            terminal.WriteText(writer => writer.WriteLine(result.Value is { } value && parsed.GetValue(_latex) ? ValueWriter.Latex(value) : $"{result}"));
        return ExitCode.Proved;
    }

    // A missing file should be reported as such, not as a faulty expression.
    private static bool IsFile(string source) =>
        source == "-" || Path.Exists(source) || (Path.GetExtension(source) is [_, var letter, ..] extension && char.IsLetter(letter) && extension[1..].All(char.IsLetterOrDigit));

    private static Calculation Evaluate(SourceText source, Dictionary<string, MaxPlusMatrix> values, Terminal terminal)
    {
        terminal.Show("evaluating");
        Calculation result = Calculator.Evaluate(source, values);
        foreach (string warning in result.Warnings)
            terminal.Warn(warning);
        return result;
    }
}
