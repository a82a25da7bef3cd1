using System.CommandLine;
using TropCert.Claims;
using TropCert.Formats;
using TropCert.Verification;

namespace TropCert.Cli;

internal sealed class ProveCommand : CliCommand
{
    private const int DefaultSize = 3;

    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "Files of claims; - for standard input",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<long?> _upTo = Flags.Whole(
        "--up-to",
        1,
        ClaimLimits.ClaimSize,
        $"The greatest size [default: {DefaultSize}]"
    );
    private readonly Option<string?> _only = Flags.Text("--claim", "NAME", "Prove only this claim");
    private readonly Option<bool> _json = Flags.Json();
    private readonly ProofFlags _proof = new("The time for each claim [default: 5m]");
    private readonly TextFlags _text = new();

    public ProveCommand()
        : base("prove", "Prove or refute formulas, for all values, up to a size")
    {
        Add(_files);
        Array.ForEach<Option>([_upTo, _only, _json, .. _text.All], Add);
        _proof.AddTo(this, withEncoding: false);
    }

    public override string Examples =>
        """
            tropcert prove theorem.claims
            tropcert prove theorem.claims --up-to 8 --timeout 1m --json
            """;

    public override ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        ProofOptions options = _proof.Read(parsed);
        if (SmtSolver.For(options.SolverCommand).Warning is { } warning)
            terminal.Warn(warning);
        ExitCode code = ExitCode.Proved;
        string[] files = parsed.GetRequiredValue(_files);
        int upTo = (int?)parsed.GetValue(_upTo) ?? DefaultSize;
        foreach (Claim claim in ClaimFiles.Read(files, parsed.GetValue(_only), _text.Read(parsed, terminal), terminal))
        {
            options = options with { Progress = terminal.Show($"proving {claim.Name}", "queries answered") };
            ClaimOutcome outcome = Prover.Prove(claim, upTo, options, terminal.Interruption);
            if (parsed.GetValue(_json))
                WriteJson(terminal, claim, outcome);
            else
                ClaimFiles.WriteText(terminal, claim, Describe(claim, outcome), outcome.Counterexample);
            code = code.And(CodeOf(outcome.Result));
        }

        return code;
    }

    private static ExitCode CodeOf(ClaimResult result) =>
        result switch
        {
            ClaimResult.Proved => ExitCode.Proved,
            ClaimResult.Refuted => ExitCode.Refuted,
            _ => ExitCode.Undecided,
        };

    private static void WriteJson(Terminal terminal, Claim claim, ClaimOutcome outcome)
    {
        string result = outcome.Result.ToString().ToLowerInvariant();
        ClaimFiles.WriteJson(terminal, claim, result, outcome.Counterexample, json =>
        {
            json.WriteNumber("upTo", outcome.UpTo);
            if (claim.HasFixedSizes)
                json.WriteBoolean("fixedSizes", true);
            json.WriteIfAny("reason", outcome.Reason);
        });
    }

    private static string Describe(Claim claim, ClaimOutcome outcome) =>
        outcome.Result switch
        {
            ClaimResult.Proved when claim.HasFixedSizes => "proved at its fixed sizes",
            ClaimResult.Vacuous when claim.HasFixedSizes => "vacuous: the assumptions never hold",
            ClaimResult.Undecided when claim.HasFixedSizes => $"undecided: {outcome.Reason}",
            ClaimResult.Proved => $"proved up to size {outcome.UpTo}",
            ClaimResult.Refuted => "refuted",
            ClaimResult.Vacuous => $"vacuous: the assumptions hold at no size up to {outcome.UpTo}",
            _ when outcome.UpTo == 0 => $"undecided: {outcome.Reason}; no size is covered",
            _ => $"undecided: {outcome.Reason}; it holds up to size {outcome.UpTo}",
        };
}
