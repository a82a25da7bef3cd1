using TropCert.Verification;

namespace TropCert.Claims;

/// <summary>A claim at one combination of sizes, as questions for the solver.</summary>
internal sealed class ClaimQuery
{
    private readonly Claim _claim;
    private readonly Dictionary<string, int> _sizes;
    private readonly PathMeaning _meaning;
    private readonly Dictionary<string, Grid<SymbolicScalar>> _variables;
    private readonly Interpreter<SymbolicScalar, Truth> _interpreter;
    private readonly Truth _assumptions;

    public ClaimQuery(Claim claim, Dictionary<string, int> sizes, CancellationToken cancellation)
    {
        (_claim, _sizes, _meaning) = (claim, sizes, new PathMeaning(cancellation));
        _variables = claim.Variables.ToDictionary(variable => variable.Name, variable =>
        {
            // A column that is assumed regular needs no flags.
            bool finite = variable.Shape.Columns.In(sizes) == 1
                && claim.Assumptions.Exists(assumption => assumption is { Operation: Operation.Regular, Operands: [{ Operation: Operation.Name } operand] } && operand.Name == variable.Name);
            return new Grid<SymbolicScalar>(variable.Shape.Rows.In(sizes), variable.Shape.Columns.In(sizes), (_, _) => _meaning.Variable(finite));
        });
        foreach (Expression assumption in claim.Assumptions)
        {
            if (MatrixWithoutPositiveCycle(assumption) is { } name && _variables.TryGetValue(name, out Grid<SymbolicScalar>? matrix))
                _meaning.AssumeNoPositiveCycle(matrix);
        }

        _interpreter = new Interpreter<SymbolicScalar, Truth>(_meaning, sizes).Bind(claim, _variables);
        _assumptions = _meaning.All(claim.Assumptions.Select(_interpreter.Holds));
    }

    /// <summary>Satisfiable if the assumptions can hold.</summary>
    public Formula Assumptions() => new QueryBuilder(_meaning).Build(_assumptions);

    /// <summary>The claim is false at these sizes exactly if one of these is satisfiable.</summary>
    public IEnumerable<Formula> Violations() =>
        new GoalSplitter(_claim, _meaning, _interpreter).Violations().Select(violation => new QueryBuilder(_meaning).Build(_meaning.All([_assumptions, violation])));

    /// <summary>Satisfiable if the claim is false at integers of at most this magnitude.</summary>
    public Formula SmallViolation(int magnitude)
    {
        IEnumerable<Truth> small = _variables.Values.SelectMany(grid => grid.Entries).Select(entry => entry with { Flags = [] }).Select(entry =>
            _meaning.Any(Enumerable.Range(-magnitude, (2 * magnitude) + 1).Select(value => _meaning.Constant(value)).Select(value => _meaning.All([_meaning.AtMost(entry, value), _meaning.AtMost(value, entry)]))));
        return new QueryBuilder(_meaning).Build(_meaning.All([_assumptions, _meaning.Not(_interpreter.Holds(_claim.Goal)), .. small]));
    }

    /// <summary>The variables' values in a model. Where the model is silent, any value will do.</summary>
    public Instance InstanceOf(IReadOnlyDictionary<string, Rational> model) => new(_claim, _sizes, _variables.ToDictionary(
        variable => variable.Key,
        variable => new Grid<MaxPlus>(variable.Value.Rows, variable.Value.Columns, (i, j) =>
            variable.Value[i, j] is { Value.Terms: [var term] } entry && entry.Flags.All(flag => model.GetValueOrDefault(QueryBuilder.FlagName(flag)).Sign != 0)
                ? model.GetValueOrDefault(QueryBuilder.RealName(term.Real))
                : MaxPlus.Zero)));

    /// <summary>The A of "Tr(A) = one" or "Tr(A) &lt;= one".</summary>
    private static string? MatrixWithoutPositiveCycle(Expression assumption) =>
        assumption is { Operation: Operation.Equal or Operation.AtMost, Operands: [{ Operation: Operation.BigTrace, Operands: [{ Operation: Operation.Name } matrix] }, { Operation: Operation.Number } bound] }
            && bound.Value == MaxPlus.One ? matrix.Name : null;
}
