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
            case Obligations.Free:
                Free();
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

    // A column with a finite entry would raise the objective without bound, and any other changes nothing.
    private void Free()
    {
        IndexSet free = Answer.FreeAmong(_a.Columns);
        foreach (int column in _a.UsedColumns())
        {
            if (free.Contains(column))
                throw Failure.Wrong($"column {column + 1} of A has a finite entry, so it is not free");
        }

        Attains();
    }

    private void Greatest()
    {
        Dictionary<int, Rational> ceilings = Cover(Delta);
        IndexSet used = _a.UsedColumns();
        foreach (int column in Answer.FreeAmong(_a.Columns).Complement())
        {
            if (!used.Contains(column))
                throw Failure.Wrong($"column {column + 1} of A is all -inf, so that coordinate has no greatest value");
            if (!ceilings.TryGetValue(column, out Rational ceiling))
                throw Failure.At("cover", $"column {column + 1} is bounded by nothing, but x has {X[column]}");
            if (ceiling != X[column])
                throw Failure.At("cover", $"column {column + 1} is bounded by {ceiling}, but x has {X[column]}");
        }
    }

    /// <summary>How far the deciding row of Ax must stay below b − level; null if the row is all −∞.</summary>
    private Rational? Shortfall(Rational level)
    {
        AllowOnly("cover", "row");
        Step step = "row";
        int row = step.InRange(Certificate.Row ?? throw Failure.At(step, "it is missing"), _a.Rows, "row");
        Dictionary<int, Rational> ceilings = Cover(level);
        return _a.Row(row).Min(entry => ceilings.TryGetValue(entry.Column, out Rational ceiling)
            ? (Rational?)(problem.B[row] - level - entry.Value - ceiling)
            : throw Failure.At(step, $"column {entry.Column + 1} is not covered"));
    }

    /// <summary>a_kj + x_j − c_k is at most the objective, so x_j ≤ level + c_k − a_kj.</summary>
    private Dictionary<int, Rational> Cover(Rational level)
    {
        Dictionary<int, Rational> ceilings = [];
        for (int index = 0; index < Certificate.Cover.Length; index++)
        {
            (int column, int row) = Certificate.Cover[index];
            Rational entry = new Step("cover", index).Entry(_a, row, column);
            ceilings[column] = level + problem.C[row] - entry;
        }

        return ceilings;
    }
}
