using static TropCert.Claims.CoqText;

namespace TropCert.Claims;

/// <summary>Writes the statements of a claim as propositions.</summary>
internal sealed class CoqStatements(CoqScope scope, ClaimModel? model)
{
    private readonly CoqValues _values = new(scope);

    public CoqText Statement(Expression statement)
    {
        Expression[] operands = statement.Operands;
        return statement.Operation switch
        {
            Operation.Regular => _values.OfMatrices("regular", statement),
            Operation.ColumnRegular => Apply("regular", _values.OfMatrices("transpose", statement)),
            Operation.Irreducible => _values.OfMatrices("irreducible", statement),
            Operation.Equal => Equal(operands[0], operands[1]),
            Operation.NotEqual => Not(Equal(operands[0], operands[1])),
            Operation.AtMost => AtMost(operands[0], operands[1]),
            Operation.AtLeast => AtMost(operands[1], operands[0]),
            Operation.Less => Compared("≺", operands[0], operands[1]),
            Operation.Greater => Compared("≺", operands[1], operands[0]),
            Operation.Not => Not(Statement(operands[0])),
            Operation.And => Joined("/\\", CoqLevel.Junction, operands),
            Operation.Or => Joined("\\/", CoqLevel.Junction, operands),
            Operation.Implies => Joined("->", CoqLevel.Loose, operands),
            Operation.Iff => Joined("<->", CoqLevel.Loose, operands),
            Operation.Exists => OverValues("exists", statement),
            Operation.ForAll => OverValues("forall", statement),
            Operation.ExistsInRange => OverRange("exists", "/\\", statement),
            Operation.ForAllInRange => OverRange("forall", "->", statement),
            Operation.Optimal => Statement(operands[^1]),
            _ => throw new ArgumentOutOfRangeException(nameof(statement)),
        };
    }

    /// <summary>The statements of a show line, where "minimum = e" is its two halves.</summary>
    public IEnumerable<CoqText> Goals(Expression goal) =>
        goal
            .Conjuncts.SelectMany(part =>
                part.Operation == Operation.Optimum && model is not null
                    ? [model.Bound, model.Attainment]
                    : new[] { part }
            )
            .Select(Statement);

    private static CoqText Not(CoqText statement) =>
        new($"~ {statement.Within(CoqLevel.Application)}", CoqLevel.Negation);

    private CoqText Equal(Expression left, Expression right) =>
        Compared(CoqValues.IsScalar(left) ? "≈" : "≡", left, right);

    private CoqText AtMost(Expression left, Expression right) =>
        Compared(CoqValues.IsScalar(left) ? "≼" : "⊑", left, right);

    private CoqText Compared(string sign, Expression left, Expression right) =>
        Join(sign, CoqLevel.Comparison, _values.Value(left), _values.Value(right));

    private CoqText Joined(string sign, CoqLevel level, Expression[] parts) =>
        Join(sign, level, parts.Select(Statement));

    private CoqText OverValues(string quantifier, Expression statement)
    {
        CoqScope inside = scope.Bind(statement.Name, BoundName.Written(statement.Name));
        CoqText body = new CoqStatements(inside, model).Statement(statement.Operands[0]);
        return Loose($"{quantifier} {inside[statement.Name]} : {scope.Type(statement.Shape)}, {body}");
    }

    private CoqText OverRange(string quantifier, string sign, Expression statement)
    {
        (CoqText numbers, string variable, CoqScope inside) = scope.Range(statement);
        CoqText body = new CoqStatements(inside, model).Statement(statement.Operands[0]);
        return Loose($"{quantifier} {variable}, {variable} ∈ {numbers} {sign} {body.Within(CoqLevel.Junction)}");
    }
}
