using System.CommandLine;
using TropCert.Certification;
using TropCert.Formats;
using TropCert.Verification;

namespace TropCert.Cli;

internal sealed class ExportCommand : CliCommand
{
    private readonly InputFlags _input = new();
    private readonly Option<int?> _format = Flags.Choice(
        "--to",
        ["smt2", "vipr"],
        "smt2 for any SMT solver; vipr for viprchk, if the problem is a linear program"
    );
    private readonly Option<int?> _encoding = new ProofFlags().Encoding;
    private readonly Option<string?> _output = Flags.Output("Write to a file");

    public ExportCommand()
        : base("export", "Write the proof for another tool to check")
    {
        _format.Required = true;
        Array.ForEach<Option>([_format, _encoding, _output], Add);
        _input.AddTo(this);
    }

    public override string Examples =>
        """
            tropcert export problem.json --to smt2 -o proof.smt2 && cvc5 proof.smt2
            tropcert export cities.csv --to vipr -o proof.vipr && viprchk proof.vipr
            """;

    public override ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        Flags.RequireApart(parsed.GetValue(_output), _input.Files(parsed));
        bool vipr = parsed.GetValue(_format) == 1;
        ProblemInput input = _input.ReadOne(parsed, terminal);
        if (vipr && KindReport.Of(input).WhyNotLinear is { } obstacle)
        {
            throw new InputException(
                $"{input.Source}: VIPR certificates are for linear programs, and {obstacle}; use --to smt2"
            );
        }

        // Only a model that is no game needs Z3 for its answer.
        bool needsZ3 = Answers.Obstacle(input.Problem) is not null;
        ProofOptions? options = needsZ3 ? new ProofOptions() : null;
        using Deadline deadline = new(options?.Timeout ?? Timeout.InfiniteTimeSpan, terminal.Interruption);
        Findings findings = new Judge(terminal, options).Solve(input, deadline);
        if (findings.Argument is not { } argument)
        {
            terminal.Error(findings.Grounds);
            return needsZ3 ? ExitCode.Undecided : ExitCode.Fault;
        }

        if (vipr && argument.Answer.Status == AnswerStatus.Unbounded)
        {
            throw new InputException(
                $"{input.Source}: the problem is unbounded, which VIPR cannot state; use --to smt2"
            );
        }

        foreach (string note in input.Notes)
            terminal.Say($"input: {note}");
        ProofEncoding encoding = (ProofEncoding)(parsed.GetValue(_encoding) ?? 0);
        terminal.WriteText(
            vipr
                ? writer => ViprWriter.Write(writer, findings.Kind, argument)
                : writer => SmtVerifier.WriteScript(writer, input.Problem, argument.Answer, encoding),
            parsed.GetValue(_output)
        );
        return ExitCode.Proved;
    }
}
