namespace TropCert.Claims;

/// <summary>
/// Turns statements into facts about entries. A statement about all indices gets a flag, which implies it at each
/// index symbol; one about some index gets a new symbol.
/// </summary>
/// <param name="ground">Takes the facts.</param>
/// <param name="atHand">The values that are tried where a statement holds for all values.</param>
internal sealed class StatementGrounder(Grounding ground, IReadOnlyList<MatrixTerm> atHand)
{
    private const int MostSteps = 200_000;

    private readonly Dictionary<Atom, Truth> _truths = [];
    private readonly Dictionary<(Atom, bool), int> _explained = [];
    private int _steps;

    private SymbolicMeaning Meaning => ground.Meaning;

    /// <summary>States that the statement has this truth value.</summary>
    public void Assert(Expression statement, TermScope scope, bool truth) =>
        ground.Add(Consequence(statement, scope, new Context(truth, Generation: 0, IsCertain: true)));

    /// <summary>States that the claim of the scope holds there.</summary>
    public void AssertLemma(TermScope scope, int generation)
    {
        Context unmet = new(Truth: false, generation, IsCertain: false);
        Truth doubt = Meaning.Any(scope.Claim.Assumptions.Select(premise => Consequence(premise, scope, unmet)));
        if (ReferenceEquals(doubt, Truth.True))
            return;
        Context holds = new(Truth: true, generation, IsCertain: ReferenceEquals(doubt, Truth.False));
        ground.Add(Meaning.Any([doubt, Consequence(scope.Claim.Goal, scope, holds)]));
    }

    /// <summary>Something that is true if the statement has the truth value of the context.</summary>
    private Truth Consequence(Expression statement, TermScope scope, Context context)
    {
        if (++_steps > MostSteps)
            throw new TooManyFactsException();
        Expression[] operands = statement.Operands;
        return statement.Operation switch
        {
            Operation.Regular => Of(new Atom(scope.Read(operands[0]), null), context),
            Operation.ColumnRegular => Of(new Atom(scope.Table.Transpose(scope.Read(operands[0])), null), context),
            Operation.Irreducible => Of(new Atom(scope.Read(statement), null), context),
            Operation.AtMost => AtMost(0, 1, context),
            Operation.AtLeast => AtMost(1, 0, context),
            Operation.Less => AtMost(1, 0, context.Negated),
            Operation.Greater => AtMost(0, 1, context.Negated),
            Operation.Equal => All(context, each => [AtMost(0, 1, each), AtMost(1, 0, each)]),
            Operation.NotEqual => All(context.Negated, each => [AtMost(0, 1, each), AtMost(1, 0, each)]),
            Operation.Optimal => Part(operands.Length - 1, context),
            Operation.Optimum when scope.Claim.Model is { } model => All(context, each =>
                [Consequence(model.Bound, scope, each), Consequence(model.Attainment, scope, each)]
            ),
            Operation.Not => Part(0, context.Negated),
            Operation.And => All(context, each => [.. operands.Select((_, position) => Part(position, each))]),
            Operation.Or => All(context.Negated, each =>
                [.. operands.Select((_, position) => Part(position, each.Negated))]
            ),
            Operation.Implies => Implies(0, 1, context),
            Operation.Iff => All(context, each => [Implies(0, 1, each), Implies(1, 0, each)]),
            Operation.Exists or Operation.ForAll => OverValues(statement, scope, context),
            _ when scope.WholeSize(statement) is { } size => OverIndices(statement, size, scope, context),
            _ => Consequence(scope.Unrolled(statement), scope, context),
        };

        Truth Part(int position, Context inner) => Consequence(operands[position], scope, inner);

        Truth AtMost(int low, int high, Context inner) =>
            Of(new Atom(scope.Read(operands[low]), scope.Read(operands[high])), inner);

        Truth Implies(int premise, int conclusion, Context inner) =>
            All(inner.Negated, each => [Part(premise, each), Part(conclusion, each.Negated)]);
    }

    /// <summary>
    /// If a conjunction is true, so is each part; if it is false, some part is, and none for certain.
    /// </summary>
    private Truth All(Context context, Func<Context, Truth[]> parts) =>
        context.Truth ? Meaning.All(parts(context)) : Meaning.Any(parts(context with { IsCertain = false }));

    private Truth OverValues(Expression quantifier, TermScope scope, Context context)
    {
        Shape shape = scope.Of(quantifier.Shape);
        IEnumerable<MatrixTerm> values =
            context.Truth == (quantifier.Operation == Operation.Exists)
                ? [scope.Table.NewVariable(quantifier.Name, shape)]
                : atHand.Where(value => value.Shape == shape);
        return Meaning.All(
            values.Select(value => Consequence(quantifier.Operands[0], scope.With(quantifier.Name, value), context))
        );
    }

    private Truth OverIndices(Expression quantifier, Size size, TermScope scope, Context context)
    {
        if (context.Truth == (quantifier.Operation == Operation.ExistsInRange))
            return ground.Witness(size, context.Generation) is { } witness ? At(witness, context) : Truth.True;
        Truth flag = context.IsCertain ? Truth.True : Meaning.FreeFlag();
        ground.ForEach(
            () => ground.Live.Indices(size),
            index =>
                ground.Add(
                    flag,
                    At(index, context with { Generation = Math.Max(context.Generation, index.Generation + 1) })
                )
        );
        return flag;

        Truth At(IndexSymbol index, Context inner) =>
            Consequence(quantifier.Operands[0], scope.With(quantifier, index), inner);
    }

    private Truth Of(Atom atom, Context context)
    {
        if (!_truths.TryGetValue(atom, out Truth? holds))
        {
            Truth certain = context.Truth ? Truth.True : Truth.False;
            _truths[atom] = holds = context.IsCertain ? certain : Meaning.FreeFlag();
        }

        Truth isSo = context.Truth ? holds : Meaning.Not(holds);
        int explainedAt = _explained.GetValueOrDefault((atom, context.Truth), int.MaxValue);
        if (ReferenceEquals(isSo, Truth.False) || explainedAt <= context.Generation)
            return isSo;
        _explained[(atom, context.Truth)] = context.Generation;
        if (atom.High is { } high)
            ExplainAtMost(atom.Low, high, isSo, context);
        else
            ExplainRegular(atom.Low, isSo, context);
        return isSo;
    }

    private void ExplainAtMost(MatrixTerm low, MatrixTerm high, Truth isSo, Context context)
    {
        if (context.Truth)
        {
            ground.ForEach(
                () => ground.Live.Of(low),
                cell =>
                    ground.Add(
                        isSo,
                        Compared(
                            cell,
                            Pulls.Down,
                            Pulls.Up,
                            Math.Max(cell.NextGeneration, low.IsScalar ? context.Generation : 0)
                        )
                    )
            );
        }
        else if (
            ground.Witness(low.Shape.Rows, context.Generation) is { } row
            && ground.Witness(low.Shape.Columns, context.Generation) is { } column
        )
        {
            ground.Add(
                isSo,
                Meaning.Not(Compared(new Cell(low, row, column), Pulls.Up, Pulls.Down, context.Generation))
            );
        }

        Truth Compared(Cell cell, Pulls ofLow, Pulls ofHigh, int generation) =>
            Meaning.AtMost(ground.Value(cell, ofLow, generation), ground.Value(cell.In(high), ofHigh, generation));
    }

    private void ExplainRegular(MatrixTerm matrix, Truth isSo, Context context)
    {
        if (context.Truth)
        {
            ground.ForEach(() => ground.Live.Indices(matrix.Shape.Rows), HasFiniteEntry);
        }
        else if (ground.Witness(matrix.Shape.Rows, context.Generation) is { } empty)
        {
            ground.ForEach(
                () => ground.Live.Of(matrix).Where(cell => cell.Row == empty),
                cell =>
                    ground.Add(
                        isSo,
                        Meaning.Not(
                            IsFinite(cell, Pulls.Infinite, Math.Max(context.Generation, cell.Column.Generation + 1))
                        )
                    )
            );
        }

        void HasFiniteEntry(IndexSymbol row)
        {
            if (ground.Witness(matrix.Shape.Columns, row.Generation + 1) is { } column)
                ground.Add(isSo, IsFinite(new Cell(matrix, row, column), Pulls.Finite, row.Generation + 1));
        }

        Truth IsFinite(Cell cell, Pulls pulls, int generation) =>
            Meaning.IsFinite(ground.Value(cell, pulls, generation));
    }

    /// <summary>Low ≤ High, or without High, regular(Low).</summary>
    private readonly record struct Atom(MatrixTerm Low, MatrixTerm? High);

    /// <param name="Truth">The truth value that the statement is taken to have.</param>
    /// <param name="Generation">That of the index symbols that it needs.</param>
    /// <param name="IsCertain">Whether it has that value in every counterexample, and not only in one case.</param>
    private readonly record struct Context(bool Truth, int Generation, bool IsCertain)
    {
        public Context Negated => this with { Truth = !Truth };
    }
}
