namespace TropCert.Notation;

/// <summary>Gives a well-shaped expression its value, or a statement its truth, under one of the meanings.</summary>
internal sealed class Interpreter<TScalar, TTruth>(
    Meaning<TScalar, TTruth> meaning,
    IReadOnlyDictionary<string, int> sizes
)
{
    public Dictionary<string, Grid<TScalar>> Names { get; } = [];

    public Grid<TScalar> Value(Expression value) =>
        value.Operation switch
        {
            Operation.Number => Scalar(meaning.Constant(value.Value)),
            Operation.Name => Names[value.Name],
            Operation.Literal => Literal(value.Operands, columns: value.Size.Number),
            Operation.Identity => meaning.Identity(value.Size.In(sizes)),
            Operation.Sum => value.Operands.Select(Value).Aggregate((sum, term) => meaning.Sum([sum, term])),
            Operation.Product => value.Operands.Select(Value).Aggregate(meaning.Product),
            Operation.Power => meaning.Power(Operand(value), value.Value.Value),
            Operation.Sqrt => meaning.Power(Operand(value), new Rational(1, 2)),
            Operation.PseudoInverse => meaning.PseudoInverse(Operand(value)),
            Operation.Transpose => Operand(value).Transposed(),
            Operation.Star => meaning.Star(Operand(value)),
            Operation.Cross => meaning.Cross(Operand(value)),
            Operation.Plus => meaning.Plus(Operand(value)),
            Operation.Trace => Scalar(meaning.Trace(Operand(value))),
            Operation.BigTrace => Scalar(meaning.BigTrace(Operand(value))),
            Operation.Radius => Scalar(meaning.Radius(Operand(value))),
            Operation.Distance => Scalar(meaning.Distance(Operand(value), Operand(value, 1))),
            _ => throw new ArgumentOutOfRangeException(nameof(value)),
        };

    public TTruth Holds(Expression statement) =>
        statement.Operation switch
        {
            Operation.Regular => meaning.IsRegular(Operand(statement)),
            Operation.ColumnRegular => meaning.IsRegular(Operand(statement).Transposed()),
            Operation.Irreducible => meaning.IsIrreducible(Operand(statement)),
            Operation.Equal => meaning.Equal(Operand(statement), Operand(statement, 1)),
            Operation.NotEqual => meaning.Not(meaning.Equal(Operand(statement), Operand(statement, 1))),
            Operation.AtMost => meaning.AtMost(Operand(statement), Operand(statement, 1)),
            Operation.AtLeast => meaning.AtMost(Operand(statement, 1), Operand(statement)),
            Operation.Less => meaning.Not(meaning.AtMost(Operand(statement, 1), Operand(statement))),
            Operation.Greater => meaning.Not(meaning.AtMost(Operand(statement), Operand(statement, 1))),
            Operation.Not => meaning.Not(Holds(statement.Operands[0])),
            Operation.And => meaning.All(statement.Operands.Select(Holds)),
            Operation.Or => meaning.Any(statement.Operands.Select(Holds)),
            Operation.Implies => Implies(Holds(statement.Operands[0]), Holds(statement.Operands[1])),
            Operation.Iff => meaning.Iff(Holds(statement.Operands[0]), Holds(statement.Operands[1])),
            _ => throw new ArgumentOutOfRangeException(nameof(statement)),
        };

    private static Grid<TScalar> Scalar(TScalar value) => new(1, 1, (_, _) => value);

    private Grid<TScalar> Operand(Expression expression, int index = 0) => Value(expression.Operands[index]);

    private Grid<TScalar> Literal(Expression[] entries, int columns) =>
        new(entries.Length / columns, columns, (i, j) => Value(entries[(i * columns) + j])[0, 0]);

    private TTruth Implies(TTruth condition, TTruth consequence) => meaning.Any([meaning.Not(condition), consequence]);
}
