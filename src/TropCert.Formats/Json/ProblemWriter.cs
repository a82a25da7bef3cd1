using System.Text.Json;

namespace TropCert.Formats;

/// <summary>Writes a problem as JSON. Integers that a double holds exactly are JSON numbers, and all else is a string.</summary>
internal sealed class ProblemWriter(Utf8JsonWriter json)
{
    private const long LargestPlainInteger = 1L << 53;

    public void Write(Problem problem)
    {
        json.WriteString("problem", Names.KindOf(problem));
        switch (problem)
        {
            case LocationProblem location:
                Location(location);
                break;
            case ApproximationProblem approximation:
                MatrixJson.Write(json, "A", approximation.A, Entry);
                Vector("b", approximation.B);
                Vector("c", approximation.C);
                break;
            case EquationProblem equation:
                MatrixJson.Write(json, "A", equation.A, Entry);
                Vector("d", equation.D);
                break;
            case FixedPointProblem fixedPoint:
                Constraint(fixedPoint.Type, fixedPoint.A);
                break;
        }
    }

    private void Location(LocationProblem problem)
    {
        json.WriteList("points", Enumerable.Range(0, problem.Points.Count), point => Vector(null, problem.Points[point]));
        Vector("addends", problem.Addends);
        Vector("weights", problem.Weights);
        json.WriteList("radii", problem.Radii, Limit);
        json.WriteList("lower", problem.Lower, Limit);
        json.WriteList("upper", problem.Upper, Limit);
        if (problem.Metric != Metric.Chebyshev)
            json.WriteString("metric", Names.Metrics[(int)problem.Metric]);
        if (problem.Constraint is { } constraint)
            json.WriteObject("constraint", () => Constraint(constraint.Type, constraint.A));
    }

    private void Constraint(ConstraintType type, MaxPlusMatrix a)
    {
        json.WriteString("type", Names.ConstraintTypes[(int)type]);
        MatrixJson.Write(json, "A", a, Entry);
    }

    private void Vector(string? key, RationalVector? values) => json.WriteList(key, values, value => Entry(value));

    private void Limit(Rational? limit)
    {
        if (limit is { } value)
            Entry(value);
        else
            json.WriteNullValue();
    }

    private void Entry(MaxPlus entry)
    {
        if (entry.IsFinite && entry.Value.Reduced().IsSmall(out long integer, out long denominator) && denominator == 1 && Math.Abs(integer) <= LargestPlainInteger)
            json.WriteNumberValue(integer);
        else
            json.WriteExact(entry);
    }
}
