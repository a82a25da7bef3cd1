using System.Collections.Concurrent;
using TropCert.Verification;

namespace TropCert.Claims;

/// <summary>Looks for a counterexample size by size, and makes sure that the assumptions can hold at all.</summary>
internal sealed class SizeSearch(Claim claim, SmtSolver solver, ProofOptions options, Deadline deadline)
{
    private static readonly TimeSpan _simplifyingTime = TimeSpan.FromSeconds(3);

    private long _answered;

    // What is known if the search is given up.
    private volatile int _covered;
    private volatile ClaimOutcome? _outcome;

    public ClaimOutcome Run(int upTo)
    {
        deadline.TryRun(() => _outcome = Search(upTo), Deadline.Grace);
        return _outcome ?? Undecided(deadline.WhyStopped);
    }

    private ClaimOutcome Undecided(string reason) => new(ClaimResult.Undecided, _covered) { Reason = reason };

    private ClaimOutcome Search(int upTo)
    {
        try
        {
            bool possible = false;
            for (int size = 1; size <= upTo; size++)
            {
                possible = possible || FirstSatisfiable(Queries(size).Select(query => (query, query.Assumptions()))) is not null;
                if (possible && FirstSatisfiable(Queries(size).SelectMany(query => query.Violations().Select(violation => (query, violation)))) is var (query, result))
                    return Refuted(query, result, size - 1);
                _covered = possible ? size : 0;
            }

            return new ClaimOutcome(possible ? ClaimResult.Proved : ClaimResult.Vacuous, upTo);
        }
        catch (Exception error) when (error is OperationCanceledException or QueryTooLargeException or UnknownException)
        {
            return Undecided(deadline.Token.IsCancellationRequested ? deadline.WhyStopped : error.Message);
        }
    }

    /// <summary>The combinations whose greatest size is the given one, by ascending total.</summary>
    private IEnumerable<ClaimQuery> Queries(int greatest)
    {
        int names = claim.SizeNames.Length;
        return Enumerable.Range(names, (names * (greatest - 1)) + 1).SelectMany(total => Combinations(names, total, greatest))
            .Where(sizes => sizes.DefaultIfEmpty(1).Max() == greatest)
            .Select(sizes => new ClaimQuery(claim, claim.SizeNames.Zip(sizes).ToDictionary(), deadline.Token));

        static IEnumerable<int[]> Combinations(int count, int total, int most) => total < count || total > count * most ? []
            : count == 0 ? [[]]
            : Enumerable.Range(1, most).SelectMany(first => Combinations(count - 1, total - first, most).Select(rest => (int[])[first, .. rest]));
    }

    /// <summary>Runs the queries on all threads. Null only if every one is unsatisfiable.</summary>
    private (ClaimQuery Query, SmtResult Result)? FirstSatisfiable(IEnumerable<(ClaimQuery Query, Formula Formula)> queries)
    {
        ConcurrentDictionary<long, (ClaimQuery Query, SmtResult Result)> satisfiable = new();
        string? unknown = null;
        try
        {
            OrderablePartitioner<(ClaimQuery Query, Formula Formula)> oneByOne = Partitioner.Create(queries, EnumerablePartitionerOptions.NoBuffering);
            Parallel.ForEach(oneByOne, new ParallelOptions { MaxDegreeOfParallelism = Math.Max(1, options.Threads) }, (item, loop, index) =>
            {
                SmtResult result = solver.FindModel(item.Formula, deadline.Token);
                options.Progress?.Report(Interlocked.Increment(ref _answered));
                if (result.Status == SmtStatus.Unsat)
                    return;
                if (result.Status == SmtStatus.Sat)
                    satisfiable[index] = (item.Query, result);
                else
                    unknown = result.Reason ?? "the solver said unknown";
                loop.Break();
            });
        }
        catch (AggregateException error) when (error.InnerException is OperationCanceledException or QueryTooLargeException)
        {
            unknown = error.InnerException.Message;
        }

        return !satisfiable.IsEmpty ? satisfiable[satisfiable.Keys.Min()] : unknown is null ? null : throw new UnknownException(unknown);
    }

    private ClaimOutcome Refuted(ClaimQuery query, SmtResult result, int covered)
    {
        if (Confirmed(query, result) is not { } instance)
            throw new UnknownException("the solver's counterexample does not hold under exact evaluation");
        _outcome = Refutation();
        using Deadline patience = new(_simplifyingTime, deadline.Token);
        instance = InstanceShrinker.Shrink(instance, patience.Token);

        // Single steps cannot leave a corner where several values must move together; the solver can.
        foreach (int magnitude in (int[])[1, 2, 4])
        {
            if (patience.Token.IsCancellationRequested || instance.Values.Values.All(grid => grid.Entries.All(entry => !entry.IsFinite || (entry.Value.IsInteger && Rational.Abs(entry.Value) <= magnitude))))
                break;
            if (Confirmed(query, solver.FindModel(query.SmallViolation(magnitude), patience.Token)) is { } small)
                instance = InstanceShrinker.Shrink(small, patience.Token);
        }

        return Refutation();

        ClaimOutcome Refutation() => new(ClaimResult.Refuted, covered) { Counterexample = new(instance) };
    }

    private static Instance? Confirmed(ClaimQuery query, SmtResult result) => result.Model is { } model && query.InstanceOf(model) is { Refutes: true } instance ? instance : null;

    private sealed class UnknownException(string reason) : Exception(reason);
}
