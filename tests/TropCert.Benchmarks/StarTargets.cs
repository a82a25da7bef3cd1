using System.Diagnostics;
using TropCert.Solvers;

namespace TropCert.Benchmarks;

/// <summary>The dense star, timed inside this process.</summary>
internal sealed class StarTargets(string folder)
{
    private const int Size = 1_000;

    public IEnumerable<Row> Rows()
    {
        string program = Path.Combine(folder, "floyd_warshall");
        string source = Path.Combine(AppContext.BaseDirectory, "floyd_warshall.c");
        Measurement.Once("cc", "-O3", "-march=native", "-o", program, source);
        string[] peer = Measurement.Once(program, $"{Size}").Output.Split();
        (long integers, MaxPlusMatrix star) = BestOfFive(cell => Entry(cell));
        if (star.FiniteEntries.Aggregate(Rational.Zero, (sum, entry) => sum + entry.Value) != long.Parse(peer[1]))
            throw new InvalidOperationException("The two stars differ.");
        yield return Against("dense star, n = 1000", integers, "C", long.Parse(peer[0]) / 1000m, factor: 1);

        Twister random = new(1);
        long doubles = BestOfFive(cell =>
            Rational.Parse(PythonText.Repr(Entry(cell) - random.Uniform(0, 1)))
        ).Milliseconds;
        yield return Against("dense star, n = 1000, doubles", doubles, "integers", integers, factor: 3);
    }

    private static long Entry(long cell) => -1 - (((cell * cell / 7) + (cell * 7919)) % 100_003);

    private static (long Milliseconds, MaxPlusMatrix Star) BestOfFive(Func<long, Rational> entry)
    {
        MaxPlusMatrix a = MaxPlusMatrix.Generate(Size, Size, (i, j) => i == j ? 0 : entry((i * Size) + j));
        return Enumerable
            .Range(0, 5)
            .Select(_ => (Clock: Stopwatch.StartNew(), Star: a.Star()))
            .Select(run => (run.Clock.ElapsedMilliseconds, run.Star))
            .MinBy(run => run.ElapsedMilliseconds);
    }

    private static Row Against(string what, long ours, string peerName, decimal theirs, int factor) =>
        new(
            what,
            $"{ours} ms",
            $"{peerName} {theirs:0} ms",
            $"{ours / theirs:0.00}× the time",
            $"{factor}×",
            ours <= factor * theirs
        );
}
