namespace TropCert.Verification;

/// <summary>A time limit on top of the caller's cancellation.</summary>
internal static class Deadline
{
    // CancelAfter takes at most about 49 days.
    private static readonly TimeSpan _longest = TimeSpan.FromDays(40);

    public static CancellationTokenSource After(TimeSpan timeout, CancellationToken cancellation)
    {
        CancellationTokenSource source = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        if (timeout >= TimeSpan.Zero && timeout < TimeSpan.FromMilliseconds(1))
            source.Cancel();
        else if (timeout <= _longest)
            source.CancelAfter(timeout);
        return source;
    }

    public static string WhyStopped(TimeSpan timeout, CancellationToken cancellation) =>
        cancellation.IsCancellationRequested ? "interrupted" : $"timed out after {timeout.Ticks / (decimal)TimeSpan.TicksPerSecond} s";
}
