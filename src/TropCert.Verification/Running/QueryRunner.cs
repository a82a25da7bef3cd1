using System.Collections.Concurrent;

namespace TropCert.Verification;

/// <summary>
/// Sends queries to a solver in batches, on several threads once there is more than one batch, and keeps the score.
/// </summary>
internal sealed class QueryRunner(
    SmtSolver solver,
    int threads,
    IProgress<long>? progress,
    CancellationToken cancellation
) : IQuerySink, IDisposable
{
    private readonly HashSet<string> _complete = [];
    private readonly ConcurrentDictionary<string, (CheckResult Result, string Detail)> _setbacks = new();
    private readonly List<Task> _workers = [];
    private BlockingCollection<List<Query>>? _queue;
    private List<Query> _batch = [];
    private long _batchSize;
    private long _answered;

    public void Add(Query query)
    {
        cancellation.ThrowIfCancellationRequested();
        _batch.Add(query);
        if ((_batchSize += query.Formula.Size) < solver.BatchSize)
            return;
        List<Query> full = _batch;
        (_batch, _batchSize) = ([], 0);
        if (threads == 1)
            Run(full);
        else
            Enqueue(full);
    }

    public void Complete(string obligation) => _complete.Add(obligation);

    /// <summary>Waits for every query, and gives one check for each obligation.</summary>
    public List<Check> Finish(IEnumerable<string> obligations, Func<string> whyStopped)
    {
        _queue?.CompleteAdding();
        if (_batch.Count > 0)
            Run(_batch);
        Task.WaitAll(_workers, CancellationToken.None);
        return
        [
            .. obligations.Select(obligation =>
            {
                (CheckResult result, string? detail) =
                    _setbacks.TryGetValue(obligation, out (CheckResult, string) setback) ? setback
                    : _complete.Contains(obligation) ? (CheckResult.Proved, null)
                    : (
                        CheckResult.Undecided,
                        cancellation.IsCancellationRequested
                            ? SmtSolver.Stopped
                            : "the certificate gives no usable hints"
                    );
                return new Check(solver.Name, obligation, result, detail == SmtSolver.Stopped ? whyStopped() : detail)
                {
                    Refutes = result == CheckResult.Failed,
                };
            }),
        ];
    }

    public void Dispose() => _queue?.CompleteAdding();

    private void Enqueue(List<Query> batch)
    {
        if (_queue is not { } queue)
        {
            queue = _queue = new BlockingCollection<List<Query>>(2 * threads);
            for (int thread = 0; thread < threads; thread++)
            {
                _workers.Add(
                    Task.Factory.StartNew(
                        () => Drain(queue),
                        CancellationToken.None,
                        TaskCreationOptions.LongRunning,
                        TaskScheduler.Default
                    )
                );
            }
        }

        // No cancellation here: a batch that was dropped would pass for proved. Once stopped, the workers empty the
        // queue at once.
        queue.Add(batch, CancellationToken.None);
    }

    private void Drain(BlockingCollection<List<Query>> queue)
    {
        try
        {
            foreach (List<Query> batch in queue.GetConsumingEnumerable(CancellationToken.None))
                Run(batch);
        }
        finally
        {
            // After a fault, this keeps the producer from waiting for ever; Finish rethrows the fault.
            queue.CompleteAdding();
        }
    }

    private void Run(List<Query> batch)
    {
        // An obligation that has had a setback cannot be proved any more, and only a decisive query can say more about
        // it.
        batch.RemoveAll(query =>
            query.Obligations.All(name =>
                _setbacks.TryGetValue(name, out (CheckResult Result, string) setback)
                && (setback.Result == CheckResult.Failed || !query.Decisive)
            )
        );
        SmtResult[] results =
            batch.Count == 0 ? [] : solver.Check(batch.ConvertAll(query => query.Formula), cancellation);
        for (int index = 0; index < batch.Count; index++)
        {
            if (results[index].Status != SmtStatus.Unsat)
                Record(batch[index], results[index]);
        }

        progress?.Report(Interlocked.Add(ref _answered, batch.Count));
    }

    private void Record(Query query, SmtResult result)
    {
        foreach (string obligation in query.Obligations)
        {
            if (result.Status == SmtStatus.Sat && query.Decisive)
            {
                _setbacks[obligation] = (CheckResult.Failed, $"there is a counterexample to \"{query.Purpose}\"");
            }
            else
            {
                _setbacks.TryAdd(
                    obligation,
                    (CheckResult.Undecided, result.Reason ?? $"a guided step does not hold ({query.Purpose})")
                );
            }
        }
    }
}
