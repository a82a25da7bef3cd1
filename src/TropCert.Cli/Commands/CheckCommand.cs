using System.CommandLine;
using TropCert.Formats;

namespace TropCert.Cli;

internal sealed class CheckCommand : CliCommand
{
    private readonly InputFlags _input = new();
    private readonly ProofFlags _proof = new();
    private readonly Argument<string> _answer = new("ANSWER") { Description = "JSON with \"delta\" and \"x\", or a saved answer; for a batch, one on each line" };
    private readonly Option<bool> _json = Flags.Json();
    private readonly Option<bool> _withoutZ3 = new("--no-z3") { Description = "Rely on the certificate checker alone, as solve does" };

    public CheckCommand()
        : base("check", "Judge an answer from elsewhere, or check a saved one again")
    {
        Add(_json);
        Add(_withoutZ3);
        _proof.AddTo(this);
        _input.AddTo(this);
        Add(_answer);
    }

    public override string Examples => """
        tropcert check problem.json answer.json
        echo '{"delta": 6, "x": [4, 7]}' | tropcert check problem.json -
        tropcert check batch.jsonl answers.jsonl --json
        """;

    public override ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        if (_input.Path(parsed) == "-" && parsed.GetValue(_answer) == "-")
            throw new InputException("only one of INPUT and ANSWER can be standard input");
        Judge judge = new(terminal, parsed.GetValue(_withoutZ3) ? null : _proof.Read(parsed));
        ProblemLoader loader = _input.Loader(parsed, terminal);
        using InputFile problems = InputFile.Open(_input.Path(parsed));
        using InputFile answers = InputFile.Open(parsed.GetRequiredValue(_answer));
        ExitCode code = ExitCode.Undecided;
        Terminal.Write(null, output =>
        {
            ResultWriter results = new(terminal, output, parsed.GetValue(_json));
            if (JsonLines.IsBatch(problems) && (answers.FirstMark != '{' || JsonSyntax.IsBalanced(answers.PeekLine())))
            {
                code = CheckEach(problems, answers, loader, judge, results, terminal);
                return;
            }

            ProblemInput input = loader.ReadOne(problems);
            code = results.Write(judge.Check(input, AnswerReader.Read(input.Problem, answers.ReadToEnd(), answers.Name)));
        });
        return code;
    }

    private static ExitCode CheckEach(InputFile problems, InputFile answers, ProblemLoader loader, Judge judge, ResultWriter results, Terminal terminal)
    {
        using IEnumerator<JsonLine> replies = JsonLines.Read(answers).GetEnumerator();
        ExitCode code = results.WriteEach(problems, line =>
        {
            JsonLine reply = replies.MoveNext() ? replies.Current : throw new InputException($"{answers.Name}: there is no answer for line {line.Number} of {problems.Name}");
            ProblemInput input = loader.Read(line);
            return judge.Check(input, AnswerReader.Read(input.Problem, reply.Text, reply.File, reply.Number));
        });
        if (!replies.MoveNext())
            return code;
        terminal.Error($"{answers.Name}: line {replies.Current.Number}: there are more answers than problems");
        return code.And(ExitCode.BadInput);
    }
}
