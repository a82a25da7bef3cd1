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
        (string usage, string clock, string output) = (
            Path.GetTempFileName(),
            Path.GetTempFileName(),
            Path.GetTempFileName()
        );
        try
        {
            // The shell holds the clock, since starting the programs around the command takes a third of a short run.
            const string Timed = "TIMEFORMAT=%3R; { time \"${@:2}\" > \"$1\" 2>&1; } 2> \"$0\"";
            string[] limited =
            [
                "-f",
                "%M",
                "-o",
                usage,
                "timeout",
                $"{LimitSeconds}",
                "bash",
                "-c",
                Timed,
                clock,
                output,
            ];
            using Process process = Process.Start("/usr/bin/time", [.. limited, .. command]);
            process.WaitForExit();
            bool timedOut = process.ExitCode == 124;
            decimal seconds = timedOut ? LimitSeconds : decimal.Parse(File.ReadAllText(clock).Replace(',', '.'));
            string all = File.ReadAllText(output);
            string text = all.Length > 20_000 ? all[..10_000] + all[^10_000..] : all;
            if (process.ExitCode != 0 && !timedOut)
                throw new InvalidOperationException($"{command[0]} exited with {process.ExitCode}: {text}");
            long megabytes = long.Parse(File.ReadLines(usage).Last()) * 1024 / 1_000_000;
            return new Measurement(seconds, megabytes, text, timedOut);
        }
        finally
        {
            Array.ForEach([usage, clock, output], File.Delete);
        }
    }

    /// <summary>The optimum in an answer of ours.</summary>
    public Rational Delta() => Rational.Parse(Regex.Match(Output, "\"delta\":\"(.*?)\"").Groups[1].Value);

    /// <summary>A peer may time out, but a run of ours that does stops the benchmark.</summary>
    public Measurement InTime(string what) => TimedOut ? throw new TimeoutException($"{what} timed out.") : this;

    public override string ToString() =>
        $"{(TimedOut ? "over " : "")}{Seconds.ToString(Seconds < 0.2m ? "0.000" : "0.00")} s";
}
