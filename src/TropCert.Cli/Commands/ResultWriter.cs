using TropCert.Formats;

namespace TropCert.Cli;

/// <summary>Writes the findings on one problem, or on each of a batch, for people or as JSON.</summary>
internal sealed class ResultWriter(Terminal terminal, Stream output, bool json)
{
    public ExitCode Write(Findings findings, string? heading = null)
    {
        if (json)
        {
            terminal.WriteJson(output, writer => OutcomeWriter.Write(writer, findings.Outcome, findings.Input, findings.Argument));
        }
        else
        {
            terminal.WriteText(output, writer =>
            {
                writer.Write(heading);
                TextReport.Write(writer, findings);
            });
        }

        return ExitCodes.Of(findings.Outcome.Verdict);
    }

    /// <summary>A line that fails gives an error in its place, and the rest still run.</summary>
    public ExitCode WriteEach(InputFile file, Func<JsonLine, Findings> judge)
    {
        (ExitCode code, long count) = (ExitCode.Proved, 0);
        foreach (JsonLine line in JsonLines.Read(file))
        {
            terminal.Interruption.ThrowIfCancellationRequested();
            code = code.And(WriteLine(line, judge, count++ > 0 ? $"\nline {line.Number}\n" : file.IsStandardInput ? "" : $"line {line.Number}\n"));
        }

        return count > 0 ? code : throw new InputException($"{file.Name}: the file holds no problem");
    }

    private ExitCode WriteLine(JsonLine line, Func<JsonLine, Findings> judge, string heading)
    {
        Findings findings;
        try
        {
            findings = judge(line);
        }
        catch (Exception error)
        {
            (ExitCode code, string message) = ExitCodes.Of(error);
            if (json)
                terminal.WriteJson(output, writer => writer.WriteString("error", message));
            else if (heading != "")
                terminal.WriteText(output, writer => writer.WriteLine($"{heading}error: {message}"));
            terminal.Error(message);
            return code;
        }

        return Write(findings, heading);
    }
}
