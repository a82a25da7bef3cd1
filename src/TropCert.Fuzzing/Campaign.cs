using System.Diagnostics;

namespace TropCert.Fuzzing;

/// <summary>
/// Numbered random trials. Trial i depends on the seed and i alone, so threads and shards change nothing in it.
/// </summary>
/// <param name="Seed">The campaign's seed.</param>
/// <param name="Count">The number of trials in all shards together.</param>
/// <param name="Time">A limit on the time, or null.</param>
/// <param name="Shard">Shard I of N, counted from 1, has the trials I − 1, I − 1 + N and so on.</param>
/// <param name="Threads">How many trials may run at once.</param>
internal sealed record Campaign(ulong Seed, long Count, TimeSpan? Time, (int Index, int Count) Shard, int Threads)
{
    private const int TrialsPerThreadAndRound = 64;

    /// <summary>SplitMix64, so that neighbouring seeds and indices give unrelated trials.</summary>
    public static ulong Mix(ulong seed, long index)
    {
        ulong state = Scramble(seed) + (0x9E3779B97F4A7C15 * (ulong)(index + 1));
        return Scramble(state);

        static ulong Scramble(ulong bits)
        {
            bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
            bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
            return bits ^ (bits >> 31);
        }
    }

    /// <summary>
    /// The results in order, until the count or the time is used up, or the caller cancels or stops reading.
    /// </summary>
    public IEnumerable<(long Index, T Result)> Run<T>(Func<ulong, T> trial, CancellationToken cancellation)
        where T : class
    {
        Stopwatch clock = Stopwatch.StartNew();
        long first = Shard.Index - 1;
        while (first < Count)
        {
            // One thread runs one trial at a time, so that nothing is tried after a failure.
            long left = ((Count - first - 1) / Shard.Count) + 1;
            T?[] round = new T?[Math.Min(Threads == 1 ? 1 : Threads * TrialsPerThreadAndRound, left)];
            int next = -1;
            Parallel.For(0, Threads, _ =>
            {
                while (!cancellation.IsCancellationRequested && !(clock.Elapsed >= Time))
                {
                    int slot = Interlocked.Increment(ref next);
                    if (slot >= round.Length)
                        break;
                    round[slot] = trial(Mix(Seed, first + ((long)slot * Shard.Count)));
                }
            });
            foreach (T? result in round)
            {
                if (result is null)
                    yield break;
                yield return (first, result);
                first += Shard.Count;
            }
        }
    }
}
