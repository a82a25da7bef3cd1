using System.Text.Json;
using nietras.SeparatedValues;
using TropCert.Formats;

namespace TropCert.Benchmarks;

/// <summary>The inputs of the other solvers, and the process that only tokenises.</summary>
internal static class Peers
{
    /// <summary>Visits every token with the libraries that the program itself uses.</summary>
    public static long Tokenise(string path)
    {
        long characters = 0;
        if (path.EndsWith(".csv", StringComparison.Ordinal))
        {
            using SepReader reader = Sep.New(',').Reader().FromFile(path);
            while (reader.MoveNext())
                characters += CellCharacters(reader.Current);
            return characters;
        }

        Utf8JsonReader json = new(File.ReadAllBytes(path));
        while (json.Read())
            characters += json.ValueSpan.Length;
        return characters;
    }

    /// <summary>The unweighted problem in LP format, with one row for each arc and two for each coordinate.</summary>
    public static string LinearProgram(string problemPath)
    {
        LocationProblem problem = (LocationProblem)ProblemFormat.Read(problemPath);
        string path = Path.ChangeExtension(problemPath, ".lp");
        using StreamWriter writer = new(path);
        writer.WriteLine("Minimize\n obj: t\nSubject To");
        int row = 0;
        foreach ((int i, int j, Rational entry) in problem.Constraint.A.FiniteEntries)
        {
            if (i != j)
                writer.WriteLine($" c{row++}: x{i} - x{j} >= {entry}");
        }

        (MaxPlusVector p, MaxPlusVector q) = Solvers.Paper.Extremes(problem);
        for (int i = 0; i < p.Count; i++)
            writer.WriteLine($" c{row++}: t + x{i} >= {p[i]}\n c{row++}: t - x{i} >= {-q[i].Value}");
        writer.WriteLine(
            $"Bounds\n t free\n{string.Concat(Enumerable.Range(0, problem.Dimension).Select(i => $" x{i} free\n"))}End"
        );
        return path;
    }

    /// <summary>The same obligations that certify proves, in the direct encoding.</summary>
    public static string DirectScript(string tropcert, string problemPath)
    {
        string path = Path.ChangeExtension(problemPath, ".smt2");
        Measurement.Once(tropcert, "export", problemPath, "--to", "smt2", "--encoding", "direct", "-o", path);
        return path;
    }

    private static int CellCharacters(SepReader.Row row)
    {
        int characters = 0;
        for (int column = 0; column < row.ColCount; column++)
            characters += row[column].Span.Length;
        return characters;
    }
}
