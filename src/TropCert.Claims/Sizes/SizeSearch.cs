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
                possible = possible || FirstSatisfiable(Assumptions(size)) is not null;
                if (possible && FirstSatisfiable(Violations(size)) is var (query, result))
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

    private IEnumerable<(ClaimQuery, Formula)> Assumptions(int size) =>
        Queries(size).Select(query => (query, query.Assumptions()));

    private IEnumerable<(ClaimQuery, Formula)> Violations(int size) =>
        from query in Queries(size)
        from violation in query.Violations()
        select (query, violation);

    /// <summary>The combinations whose greatest size is the given one, by ascending total.</summary>
    private IEnumerable<ClaimQuery> Queries(int greatest)
    {
        int names = claim.SizeNames.Length;
        for (int total = names; total <= names * greatest; total++)
        {
            foreach (int[] sizes in Combinations(names, total, greatest))
            {
                if (sizes.DefaultIfEmpty(1).Max() == greatest)
                    yield return new ClaimQuery(claim, claim.SizeNames.Zip(sizes).ToDictionary(), deadline.Token);
            }
        }
    }

    /// <summary>The lists of so many sizes, each from 1 to the most, that have this total.</summary>
    private static IEnumerable<int[]> Combinations(int count, int total, int most)
    {
        if (total < count || total > count * most)
            return [];
        if (count == 0)
        {
            return
            [
                [],
            ];
        }

        return Enumerable
            .Range(1, most)
            .SelectMany(first => Combinations(count - 1, total - first, most).Select(rest => (int[])[first, .. rest]));
    }

    /// <summary>Runs the queries on all threads. Null only if every one is unsatisfiable.</summary>
    private (ClaimQuery Query, SmtResult Result)? FirstSatisfiable(
        IEnumerable<(ClaimQuery Query, Formula Formula)> queries
    )
    {
        ConcurrentDictionary<long, (ClaimQuery Query, SmtResult Result)> satisfiable = new();
        string? unknown = null;
        try
        {
            Parallel.ForEach(
                Partitioner.Create(queries, EnumerablePartitionerOptions.NoBuffering),
                new ParallelOptions { MaxDegreeOfParallelism = Math.Max(1, options.Threads) },
                Ask
            );
        }
        catch (AggregateException error)
            when (error.InnerException is OperationCanceledException or QueryTooLargeException)
        {
            unknown = error.InnerException.Message;
        }

        if (!satisfiable.IsEmpty)
            return satisfiable[satisfiable.Keys.Min()];
        return unknown is null ? null : throw new UnknownException(unknown);

        void Ask((ClaimQuery Query, Formula Formula) item, ParallelLoopState loop, long index)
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
        }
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
            if (patience.Token.IsCancellationRequested || instance.HasOnlyIntegersUpTo(magnitude))
                break;
            if (Confirmed(query, solver.FindModel(query.SmallViolation(magnitude), patience.Token)) is { } small)
                instance = InstanceShrinker.Shrink(small, patience.Token);
        }

        return Refutation();

        ClaimOutcome Refutation() => new(ClaimResult.Refuted, covered) { Counterexample = new(instance) };
    }

    private static Instance? Confirmed(ClaimQuery query, SmtResult result) =>
        result.Model is { } model && query.InstanceOf(model) is { Refutes: true } instance ? instance : null;

    private sealed class UnknownException(string reason) : Exception(reason);
}
