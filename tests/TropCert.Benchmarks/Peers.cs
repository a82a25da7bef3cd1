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

        for (Utf8JsonReader json = new(File.ReadAllBytes(path)); json.Read();)
            characters += json.ValueSpan.Length;
        return characters;
    }

    /// <summary>The unweighted problem in LP format, with one row for each arc and for each side of each point's coordinate.</summary>
    public static string LinearProgram(string problemPath)
    {
        LocationProblem problem = (LocationProblem)ProblemFormat.Read(problemPath);
        string path = Path.ChangeExtension(problemPath, ".lp");
        using StreamWriter writer = new(path);
        writer.WriteLine("Minimize\n obj: t\nSubject To");
        int row = 0;
        foreach ((int i, int j, Rational entry) in problem.Constraint.A.FiniteEntries.Where(entry => entry.Row != entry.Column))
            writer.WriteLine($" c{row++}: x{i} - x{j} >= {entry}");
        for (int k = 0; k < problem.Points.Count; k++)
        {
            foreach ((int i, Rational position) in problem.Points[k].Index())
                writer.WriteLine($" c{row++}: t + x{i} >= {position + problem.Addend(k)}\n c{row++}: t - x{i} >= {problem.Addend(k) - position}");
        }

        writer.WriteLine($"Bounds\n t free\n{string.Concat(Enumerable.Range(0, problem.Dimension).Select(i => $" x{i} free\n"))}End");
        return path;
    }

    /// <summary>The direct encoding's query for the lower bound alone.</summary>
    public static string DirectBound(string tropcert, string problemPath)
    {
        string path = Path.ChangeExtension(problemPath, ".smt2");
        Measurement.Once(tropcert, "export", problemPath, "--to", "smt2", "--encoding", "direct", "-o", path);
        File.WriteAllText(path, "; " + File.ReadAllText(path).Split("\n; Query").Single(query => query.Contains("for lower-bound:", StringComparison.Ordinal)));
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
