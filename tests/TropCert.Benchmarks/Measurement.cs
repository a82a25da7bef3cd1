using System.Diagnostics;
using System.Text.RegularExpressions;

namespace TropCert.Benchmarks;

/// <summary>The wall time and peak memory of a whole process, and the start and end of what it printed.</summary>
internal sealed record Measurement(decimal Seconds, long Megabytes, string Output, bool TimedOut)
{
    private const int LimitSeconds = 90;

    /// <summary>
    /// The best of up to five runs; no run starts after five seconds. A run that fails stops the benchmark.
    /// </summary>
    public static Measurement Of(params string[] command) => BestWithin(5, command);

    public static Measurement BestWithin(int seconds, params string[] command)
    {
        List<Measurement> runs = [];
        while (runs.Count < 5 && runs.Sum(run => run.Seconds) < seconds)
            runs.Add(Once(command));
        return runs.MinBy(run => run.Seconds);
    }

    public static Measurement Once(params string[] command)
    {
        (string usage, string output) = (Path.GetTempFileName(), Path.GetTempFileName());
        try
        {
            string[] redirected = ["-c", "exec \"$@\" > \"$0\" 2>&1", output];
            string[] measured = ["/usr/bin/time", "-f", "%M", "-o", usage, "timeout", $"{LimitSeconds}"];
            Stopwatch clock = Stopwatch.StartNew();
            using Process process = Process.Start("/bin/sh", [.. redirected, .. measured, .. command]);
            process.WaitForExit();
            decimal seconds = clock.ElapsedMilliseconds / 1000m;
            string all = File.ReadAllText(output);
            string text = all.Length > 20_000 ? all[..10_000] + all[^10_000..] : all;
            bool timedOut = process.ExitCode == 124;
            if (process.ExitCode != 0 && !timedOut)
                throw new InvalidOperationException($"{command[0]} exited with {process.ExitCode}: {text}");
            long megabytes = long.Parse(File.ReadLines(usage).Last()) * 1024 / 1_000_000;
            return new Measurement(seconds, megabytes, text, timedOut);
        }
        finally
        {
            File.Delete(usage);
            File.Delete(output);
        }
    }

    /// <summary>The optimum in an answer of ours.</summary>
    public Rational Delta() => Rational.Parse(Regex.Match(Output, "\"delta\":\"(.*?)\"").Groups[1].Value);

    /// <summary>A peer may time out, but a run of ours that does stops the benchmark.</summary>
    public Measurement InTime(string what) => TimedOut ? throw new TimeoutException($"{what} timed out.") : this;

    public override string ToString() =>
        $"{(TimedOut ? "over " : "")}{Seconds.ToString(Seconds < 0.2m ? "0.000" : "0.00")} s";
}
