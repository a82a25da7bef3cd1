using System.Text;

namespace TropCert.Formats;

/// <summary>Reads and writes problems in the formats of docs/formats.md.</summary>
public static class ProblemFormat
{
    /// <summary>Reads one problem from a JSON file, a table of points, a workbook or a TSPLIB file.</summary>
    /// <exception cref="InputException">The file cannot be read, or can be read in two ways.</exception>
    public static Problem Read(string path) => new ProblemLoader(new InputOptions()).ReadOne(path).Problem;

    /// <summary>Reads a problem from JSON text.</summary>
    /// <exception cref="InputException">The text is not a problem.</exception>
    public static Problem Parse(string json) => ProblemReader.Read(Encoding.UTF8.GetBytes(json), "problem");

    /// <summary>The problem as one line of JSON.</summary>
    public static string ToJson(Problem problem) => JsonOutput.ToText(json => new ProblemWriter(json).Write(problem));
}
