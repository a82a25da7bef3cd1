namespace TropCert.Checker;

/// <summary>Approximation, and the equation Ax = d as its case b = c = d with the objective held at 0.</summary>
internal sealed class ApproximationRules(ApproximationProblem problem, Answer answer, bool isEquation) : Rules(answer)
{
    private readonly MaxPlusMatrix _a = problem.A;

    public override void Prove(string obligation)
    {
        switch (obligation)
        {
            case Obligations.Membership:
                Feasible();
                break;
            case Obligations.Attainment:
                Attains();
                break;
            case Obligations.LowerBound:
                if (Shortfall(Delta) is { Sign: < 0 } gap)
                    throw Failure.At("row", $"the cover leaves it {-gap} above what Δ requires");
                break;
            case Obligations.Greatest:
                Greatest();
                break;
            case Obligations.Free when Answer.Free is { } free:
                if (!free.Order().SequenceEqual(_a.ZeroColumns()))
                    throw Failure.Wrong($"the all -inf columns of A are {Wording.Tuple(Array.ConvertAll(_a.ZeroColumns(), j => j + 1))}, not those given as free");
                break;
            case Obligations.Infeasibility:
                if (Shortfall(Rational.Zero) is { } shortfall && !(isEquation && shortfall.Sign > 0))
                    throw Failure.At("row", isEquation ? "the cover lets it reach d" : "it has a finite entry");
                break;
            case Obligations.Nearest when Answer.Nearest is { } nearest:
                Answer certified = nearest with { Certificate = Answer.Certificate };
                Obligations.Of(certified).ForEach(new ApproximationRules(problem, certified, isEquation: false).Prove);
                break;
            default:
                throw Failure.At(obligation, "no rule proves this");
        }
    }

    private void Feasible()
    {
        Func<int, MaxPlus> x = column => X[column];
        for (int row = 0; row < _a.Rows; row++)
        {
            MaxPlus product = ArcRules.RowTimes(_a, row, x);
            if (isEquation ? product != problem.B[row] : !product.IsFinite)
                throw Failure.Wrong($"row {row + 1} of Ax is {product}, {(isEquation ? $"but d has {problem.B[row]}" : "so the objective is not finite")}");
        }
    }

    private void Attains()
    {
        Func<int, MaxPlus> x = column => X[column];
        (Rational objective, int worstRow) = Enumerable.Range(0, _a.Rows).Max(row => ArcRules.RowTimes(_a, row, x) is { IsFinite: true } product
            ? (Rational.Max(problem.B[row] - product.Value, product.Value - problem.C[row]), row)
            : throw Failure.Wrong($"row {row + 1} of Ax is -inf, so the objective is not finite"));
        if (objective != Delta)
            throw Failure.Wrong($"the objective at x is {objective}, from row {worstRow + 1}, and not Δ = {Delta}");
    }

    private void Greatest()
    {
        Rational?[] ceilings = Cover(Delta);
        foreach ((_, int column, _) in _a.FiniteEntries)
        {
            if (ceilings[column] != X[column])
                throw Failure.At("cover", $"column {column + 1} is bounded by {ceilings[column]?.ToString() ?? "nothing"}, but x has {X[column]}");
        }
    }

    /// <summary>How far the deciding row of Ax must stay below b − level; null if the row is all −∞.</summary>
    private Rational? Shortfall(Rational level)
    {
        Step step = "row";
        int row = step.InRange(Certificate.Row ?? throw Failure.At(step, "it is missing"), _a.Rows, "row");
        Rational?[] ceilings = Cover(level);
        return _a.Row(row).Min(entry => (Rational?)(problem.B[row] - level - entry.Value
            - (ceilings[entry.Column] ?? throw Failure.At(step, $"column {entry.Column + 1} is not covered"))));
    }

    /// <summary>a_kj + x_j − c_k is at most the objective, so x_j ≤ level + c_k − a_kj.</summary>
    private Rational?[] Cover(Rational level)
    {
        Rational?[] ceilings = new Rational?[_a.Columns];
        for (int index = 0; index < Certificate.Cover.Length; index++)
        {
            (int column, int row) = Certificate.Cover[index];
            Rational entry = new Step("cover", index).Entry(_a, row, column);
            ceilings[column] = level + problem.C[row] - entry;
        }

        return ceilings;
    }
}
