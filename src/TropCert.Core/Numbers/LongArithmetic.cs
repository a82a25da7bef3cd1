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

    public static void StopIfAbandoned() => _abandoned.ThrowIfCancellationRequested();
}
