namespace TropCert.Notation;

/// <summary>Makes a problem of a model's text and data, or says where they are at fault.</summary>
internal sealed class ModelBinder(SourceText source, ModelScope scope)
{
    /// <param name="source">The model.</param>
    /// <param name="data">The values that come with it.</param>
    /// <param name="mayBeUnused">Data that have served already, to work out other data.</param>
    public static ModelProblem Bind(
        SourceText source,
        IReadOnlyDictionary<string, MaxPlusMatrix> data,
        IReadOnlySet<string>? mayBeUnused = null
    )
    {
        ModelSyntax syntax = ModelParser.Parse(source, data.Keys);
        ModelScope scope = new(source, syntax, data);
        ModelBinder binder = new(source, scope);
        ModelValue? objective = syntax.Objective is { } written ? binder.Objective(written) : null;
        ModelCondition[] constraints = [.. syntax.Constraints.SelectMany(binder.Constraint)];
        scope.RequireAllUsed(mayBeUnused ?? new HashSet<string>());
        return new ModelProblem(source.Text, source.Place, scope.Unknowns)
        {
            Supplied = scope.Supplied,
            SizeNames = syntax.Givens.ToDictionary(given => given.Name.Text, SizeNames),
            Objective = objective,
            IsMaximum = syntax.IsMaximum,
            Constraints = constraints,

            Doubts = syntax.Warnings,
            Terms = scope.Builder.Terms,
        };
    }

    private static string?[] SizeNames(Declaration given) =>
        given.IsMatrix ? [given.Shape.Rows.Name, given.Shape.Columns.Name] : [given.Shape.Rows.Name];

    private ModelValue Objective(Expression objective)
    {
        Shape shape = scope.Shapes.OfValue(objective);
        if (shape == Shape.Scalar)
            return scope.ValueOf(objective) with { Label = objective.ShortTextIn(source), Offset = objective.Start };
        string described = scope.Shapes.Described(objective, shape);
        throw source.Error(objective.Start, $"{described}, but an objective is a scalar");
    }

    private ModelCondition[] Constraint(Expression statement)
    {
        foreach (Expression part in statement.Parts.Where(part => part.IsStatement))
        {
            if (Refusal(part.Operation) is { } cause)
                throw source.Error(part.Start, cause);
        }

        scope.Shapes.CheckStatement(statement);
        return Conditions(statement);
    }

    private static string? Refusal(Operation operation)
    {
        const string Why = "since an optimum then need not exist";
        return operation switch
        {
            Operation.AtMost or Operation.AtLeast or Operation.Equal or Operation.And or Operation.Or => null,
            Operation.Less or Operation.Greater => $"a model has no strict comparison, {Why}; write <= or >=",
            Operation.NotEqual => $"a model has no !=, which is a strict comparison, {Why}",
            Operation.Not or Operation.Implies or Operation.Iff => $"a model has no negation, implies or iff, {Why}",
            _ => "a constraint is a comparison with <=, >= or =; unknowns are finite without saying so",
        };
    }

    private ModelCondition[] Conditions(Expression statement)
    {
        (string label, int offset) = (statement.ShortTextIn(source), statement.Start);
        if (statement.Operation == Operation.And)
            return [.. statement.Operands.SelectMany(Conditions)];
        if (statement.Operation == Operation.Or)
            return [new ModelChoice(Array.ConvertAll(statement.Operands, Conditions), label, offset)];
        ModelValue left = scope.ValueOf(statement.Operands[0]);
        ModelValue right = scope.ValueOf(statement.Operands[1]);
        scope.Builder.Offset = offset;
        return statement.Operation switch
        {
            Operation.AtMost => [scope.Builder.AtMost(left, right, label)],
            Operation.AtLeast => [scope.Builder.AtMost(right, left, label)],
            _ => [scope.Builder.AtMost(left, right, label), scope.Builder.AtMost(right, left, label)],
        };
    }
}
