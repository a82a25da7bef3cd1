using System.Text.Json;

namespace TropCert.Formats;

/// <summary>Writes an answer with its verdict, checks and certificate as JSON.</summary>
internal static class OutcomeWriter
{
    public static void Write(Utf8JsonWriter json, Outcome outcome, ProblemInput? input = null, Argument? argument = null)
    {
        json.WriteNumber("format", JsonOutput.FormatVersion);
        WriteAnswer(json, outcome.Answer);
        json.WriteString("verdict", Names.Verdicts[(int)outcome.Verdict]);
        if (outcome.Witness is { } witness)
            WriteWitness(json, witness);
        if (input is not null)
            WriteExplanation(json, input, argument);
        json.WriteIfAny("encoding", outcome.Encoding is { } encoding ? Names.Encodings[(int)encoding] : null);
        json.WriteList("checks", outcome.Checks, check => json.WriteObject(null, () =>
        {
            json.WriteString("by", check.By);
            json.WriteString("obligation", check.Obligation);
            json.WriteString("result", Names.Results[(int)check.Result]);
            json.WriteIfAny("detail", check.Detail);
        }));

        // A certificate that failed, or was not checked, is not passed on as if it vouched for the answer.
        if (outcome is { CheckerAccepts: true, Answer.Certificate: { } certificate })
            CertificateJson.Write(json, certificate);
    }

    public static void WriteAnswer(Utf8JsonWriter json, Answer answer)
    {
        json.WriteString("status", Names.Statuses[(int)answer.Status]);
        WritePoint(json, answer);
        if (answer.IsGreatest)
            json.WriteBoolean("greatest", true);
        json.WriteVector("least", answer.Least);
        json.WriteList("corners", answer.Corners, corner => json.WriteVector(null, corner));
        json.WriteList("generators", answer.Generators, generator => json.WriteEntries(null, generator));
        if (answer.Nearest is { } nearest)
            json.WriteObject("nearest", () => WritePoint(json, nearest));
    }

    public static void WriteWitness(Utf8JsonWriter json, Witness witness) => json.WriteObject("witness", () =>
    {
        json.WriteString("obligation", witness.Obligation);
        json.WriteString("message", witness.Message);
        json.WriteEntries("x", witness.Point);
        json.WriteExact("objective", witness.Objective);
    });

    private static void WritePoint(Utf8JsonWriter json, Answer answer)
    {
        json.WriteExact("delta", answer.Delta);
        json.WriteVector("x", answer.X);
        json.WriteIndices("free", answer.Free);
    }

    private static void WriteExplanation(Utf8JsonWriter json, ProblemInput input, Argument? argument)
    {
        json.WriteIfAny("reason", argument is null ? null : Explanation.Reason(input, argument));
        if (input.Problem is LocationProblem && argument is { Lines.Count: > 0 })
        {
            json.WriteObject("deciding", () =>
            {
                json.WriteIndices("points", argument.Points);
                json.WriteList("labels", input.Labels is { } labels ? argument.Points.Select(point => labels[point]) : null, json.WriteStringValue);
                json.WriteList("constraints", argument.Arcs, arc => json.WriteIndices(null, [arc.Row, arc.Column]));
            });
        }

        json.WriteList("columns", input.Coordinates, json.WriteStringValue);
        string[] notes = [.. input.Notes, .. input.Warnings.Select(warning => $"warning: {warning}")];
        json.WriteList("notes", notes.Length > 0 ? notes : null, json.WriteStringValue);
    }
}
