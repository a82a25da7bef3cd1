using TropCert.Verification;

namespace TropCert.Fuzzing;

/// <summary>One campaign: generates the problems, keeps the tally, and shrinks the first failure.</summary>
internal sealed class FuzzRun(FuzzOptions options, ITrial trial, CancellationToken cancellation)
{
    private const int FreshTriesForEachSize = 400;

    private static readonly TimeSpan _shrinkingTime = TimeSpan.FromSeconds(20);

    private readonly ProblemGenerator _generator = options.Fault is { } fault
        ? throw new ArgumentException(fault, nameof(options))
        : new(options);

    public FuzzReport Run()
    {
        OrderedDictionary<string, long> classes = new(
            ProblemClasses.Names.Select(name => KeyValuePair.Create(name, 0L))
        );
        FuzzReport report = new(classes);
        foreach ((long index, Step step) in options.Campaign.Run(Try, cancellation))
        {
            // A problem that the interruption cut short was not tested.
            if (step.Result is { Fault: null, Undecided: not null } && cancellation.IsCancellationRequested)
                break;
            report.Problems++;
            options.Progress?.Report(report.Problems);
            report.Confirmed += step.Result.IsConfirmed ? 1 : 0;
            report.Undecided ??= step.Result.Undecided;
            step.Classes.ForEach(name => classes[name]++);
            if (step.Result.Fault is { } fault)
            {
                report.Failure = Shrunk(index, step.Draft, fault);
                break;
            }
        }

        report.Interrupted = cancellation.IsCancellationRequested;
        return report;
    }

    private Step Try(ulong seed)
    {
        Draft draft = _generator.Draw(seed, options.MaxSize);
        Problem problem = draft.Build();
        TrialResult result = trial.Run(problem, cancellation);
        return new Step(draft, result, ProblemClasses.Of(draft, problem, result.Status));
    }

    private FuzzFailure Shrunk(long index, Draft draft, Fault fault)
    {
        using Deadline patience = new(_shrinkingTime, cancellation);
        if (!StillFails(draft) && !patience.Token.IsCancellationRequested)
        {
            const string Doubt = "on a second try it did not: it may keep state between problems, or write extra lines";
            return new FuzzFailure(index, draft.Build(), fault with { Message = $"{fault.Message} ({Doubt})" });
        }

        draft = DraftShrinker.Shrink(draft, StillFails, patience.Token);

        // Removing one part at a time can get stuck above the least size, so each smaller size is searched too.
        for (int size = 1; size < draft.Size && size <= 4; size++)
        {
            IEnumerable<Draft> fresh = Enumerable
                .Range(0, FreshTriesForEachSize)
                .Select(attempt => _generator.Draw(Campaign.Mix(~options.Seed, attempt), size));
            if (fresh.TakeWhile(_ => !patience.Token.IsCancellationRequested).FirstOrDefault(StillFails) is { } smaller)
                draft = DraftShrinker.Shrink(smaller, StillFails, patience.Token);
        }

        return new FuzzFailure(index, draft.Build(), fault);

        // The last draft that fails is the one kept, so its fault is kept with it.
        bool StillFails(Draft candidate)
        {
            if (!_generator.Allows(candidate))
                return false;
            Fault? found = trial.FindFault(candidate.Build(), fault.Kind, patience.Token);
            if (found is null || found.Kind != fault.Kind)
                return false;
            fault = found;
            return true;
        }
    }

    private sealed record Step(Draft Draft, TrialResult Result, List<string> Classes);
}
