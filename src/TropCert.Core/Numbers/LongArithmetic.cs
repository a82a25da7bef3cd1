namespace TropCert;

/// <summary>Ends work that has been given up at its next step on big integers, so that it frees its core.</summary>
internal static class LongArithmetic
{
    [ThreadStatic]
    private static CancellationToken _abandoned;

    public static void Run(Action work, CancellationToken abandoned)
    {
        _abandoned = abandoned;
        try
        {
            work();
        }
        finally
        {
            _abandoned = default;
        }
    }

    /// <summary>Runs a part of this thread's work on another, where it is given up along with the rest.</summary>
    public static Task<T> Aside<T>(Func<T> part)
    {
        CancellationToken abandoned = _abandoned;
        return Task.Run(() =>
        {
            T result = default!;
            Run(() => result = part(), abandoned);
            return result;
        });
    }

    public static void StopIfAbandoned() => _abandoned.ThrowIfCancellationRequested();
}
