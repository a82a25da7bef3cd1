using TropCert.Certification;
using TropCert.Formats;
using TropCert.Solvers;
using TropCert.Verification;

namespace TropCert.Cli;

/// <summary>Gets a verdict for the commands that need one, with progress on the terminal. Null options leave Z3 out.</summary>
internal sealed class Judge
{
    private readonly Terminal _terminal;
    private readonly ProofOptions? _options;
    private bool _toldUnavailable;

    public Judge(Terminal terminal, ProofOptions? options)
    {
        (_terminal, _options) = (terminal, options);

        // Z3 loads while the input is read; on a foreground thread, so that an early exit cannot unload it midway.
        if (options is { SolverCommand: null })
            new Thread(() => SmtSolver.For(null).Prepare()).Start();
    }

    private SmtSolver? Smt => field ??= _options is null ? null : SmtSolver.For(_options.SolverCommand);

    private string? SmtDescription => field ??= Smt?.Description;

    public Findings Solve(ProblemInput input)
    {
        _terminal.Show("solving");
        Outcome outcome = Verdict(input.Problem, Solver.Solve(input.Problem));
        return new Findings(input, outcome, Argument.Of(input.Problem, outcome)) { Solver = SmtDescription };
    }

    public Findings Check(ProblemInput input, Answer answer) => new(input, Verdict(input.Problem, Certifier.WithHints(input.Problem, answer)), null) { Solver = SmtDescription };

    private Outcome Verdict(Problem problem, Answer answer)
    {
        IProgress<long>? progress = _terminal.Show(_options is null ? "checking" : "proving", "queries answered");
        Outcome outcome = Certifier.Judge(problem, answer, _options is null ? null : _options with { Progress = progress }, _terminal.Interruption);
        if (!_toldUnavailable && Smt?.Unavailable is { } reason)
        {
            _toldUnavailable = true;
            _terminal.Error(reason);
        }

        return outcome;
    }
}
