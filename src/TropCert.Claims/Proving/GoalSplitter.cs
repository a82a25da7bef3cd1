namespace TropCert.Claims;

/// <summary>
/// Splits the ways in which a claim's show line can fail, so that each query has less to search. Renumbering the indices
/// of a named size turns a counterexample into another, so only one of each family is looked for. That does not hold
/// under plus, which keeps the first of collinear columns.
/// </summary>
internal sealed class GoalSplitter(Claim claim, SymbolicMeaning meaning, Interpreter<SymbolicScalar, Truth> interpreter)
{
    private readonly bool _symmetric = claim.Parts.All(part => part.Operation != Operation.Plus);

    public IEnumerable<Truth> Violations() => claim.Goal.Conjuncts.SelectMany(goal => (goal.Operation, goal.Operands) switch
    {
        (Operation.AtMost, [var left, var right]) => Exceeding(left, right),
        (Operation.AtLeast, [var left, var right]) => Exceeding(right, left),
        (Operation.Equal, [var left, var right]) => Exceeding(left, right).Concat(Exceeding(right, left)),
        _ => [meaning.Not(interpreter.Holds(goal))],
    });

    private IEnumerable<Truth> Exceeding(Expression left, Expression right)
    {
        (Grid<SymbolicScalar> high, Grid<SymbolicScalar> low, Shape shape) = (interpreter.Value(left), interpreter.Value(right), claim.Shapes.OfValue(left));
        if (shape == Shape.Scalar)
            return [meaning.All([meaning.Not(meaning.AtMost(high, low)), Sorted(left)])];
        return
            from i in Representatives(shape.Rows, high.Rows, 1)
            from j in Representatives(shape.Columns, high.Columns, shape.Columns == shape.Rows ? 2 : 1)
            select meaning.Not(meaning.AtMost(high[i, j], low[i, j]));
    }

    private IEnumerable<int> Representatives(Size size, int count, int distinct) => Enumerable.Range(0, _symmetric && size.Name is not null ? Math.Min(count, distinct) : count);

    /// <summary>Where a scalar comes from a row times a column, the terms of that product may be taken to descend.</summary>
    private Truth Sorted(Expression scalar)
    {
        while (claim.Definitions.Find(definition => scalar.Operation == Operation.Name && definition.Name == scalar.Name)?.Value is var defined
            && (defined ?? (scalar.Operation is Operation.Sqrt or Operation.Sum ? scalar.Operands[0] : null)) is { } inner)
        {
            scalar = inner;
        }

        if (!_symmetric || scalar is not { Operation: Operation.Product, Operands: [.. var first, var last] } || claim.Shapes.OfValue(last).Rows.Name is null)
            return Truth.True;
        SymbolicScalar[] terms = [.. interpreter.Value(scalar with { Operands = first }).Entries.Zip(interpreter.Value(last).Entries, meaning.Times)];
        return meaning.All(terms.Zip(terms[1..], (earlier, later) => meaning.AtMost(later, earlier)));
    }
}
