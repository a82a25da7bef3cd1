namespace TropCert.Checker;

/// <summary>Approximation, and the equation Ax = d as its case b = c = d with the objective held at 0.</summary>
internal sealed class ApproximationRules(ApproximationProblem problem, Answer answer, bool isEquation) : Rules(answer)
{
    private readonly MaxPlusMatrix _a = problem.A;

    private ApproximationCertificate Certificate => CertificateAs<ApproximationCertificate>();

    public override void Prove(string obligation)
    {
        switch (obligation)
        {
            case Obligations.Membership:
                RequireFeasible();
                break;
            case Obligations.Attainment:
                RequireAttains();
                break;
            case Obligations.LowerBound:
                RequireLowerBound();
                break;
            case Obligations.Greatest:
                RequireGreatest();
                break;
            case Obligations.Free:
                RequireFree();
                break;
            case Obligations.Infeasibility:
                RequireNoSolution();
                break;
            case Obligations.Nearest when Answer.Nearest is { } nearest:
                RequireNearest(nearest with { Certificate = Answer.Certificate });
                break;
            default:
                throw NoRuleFor(obligation);
        }
    }

    private void RequireFeasible()
    {
        MaxPlusVector x = X;
        for (int row = 0; row < _a.Rows; row++)
        {
            MaxPlus product = Product.Entry(_a, row, x);
            if (isEquation && product != problem.B[row])
                throw Failure.Wrong($"row {row + 1} of Ax is {product}, but d has {problem.B[row]}");
            if (!product.IsFinite)
                throw NotFinite(row);
        }
    }

    /// <summary>The objective is the greatest entry of b − Ax and of Ax − c.</summary>
    private void RequireAttains()
    {
        MaxPlusVector x = X;
        MaxPlus objective = MaxPlus.Zero;
        int worstRow = 0;
        for (int row = 0; row < _a.Rows; row++)
        {
            MaxPlus product = Product.Entry(_a, row, x);
            if (!product.IsFinite)
                throw NotFinite(row);
            Rational term = Rational.Max(problem.B[row] - product.Value, product.Value - problem.C[row]);
            if (term >= objective)
                (objective, worstRow) = (term, row);
        }

        if (objective != Delta)
            throw Failure.Wrong($"the objective at x is {objective}, from row {worstRow + 1}, and not Δ = {Delta}");
    }

    // Below Δ the ceilings fall, so the deciding row would stay further below b than the objective allows.
    private void RequireLowerBound()
    {
        if (Shortfall(Delta) is { Sign: < 0 } gap)
            throw Failure.At("row", $"the cover leaves it {-gap} above what Δ requires");
    }

    private void RequireNoSolution()
    {
        // An all −∞ row makes the objective infinite, and can equal no d.
        Rational? shortfall = Shortfall(Rational.Zero);
        if (shortfall is null)
            return;
        if (!isEquation)
            throw Failure.At("row", "it has a finite entry");
        if (shortfall <= 0)
            throw Failure.At("row", "the cover lets it reach d");
    }

    private void RequireNearest(Answer nearest)
    {
        ApproximationRules rules = new(problem, nearest, isEquation: false);
        foreach (string obligation in Obligations.Of(problem, nearest))
            rules.Prove(obligation);
    }

    // A column with a finite entry would raise the objective without bound, and any other changes nothing.
    private void RequireFree()
    {
        IndexSet free = Answer.FreeAmong(_a.Columns);
        foreach (int column in _a.UsedColumns())
        {
            if (free.Contains(column))
                throw Failure.Wrong($"column {column + 1} of A has a finite entry, so it is not free");
        }

        RequireAttains();
    }

    private void RequireGreatest()
    {
        Dictionary<int, Rational> ceilings = Ceilings(Delta);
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
        Step step = "row";
        int row = step.InRange(Certificate.Row ?? throw Failure.At(step, "it is missing"), _a.Rows, "row");
        Dictionary<int, Rational> ceilings = Ceilings(level);
        MaxPlus highest = MaxPlus.Zero;
        foreach ((int column, Rational entry) in _a.Row(row))
        {
            if (!ceilings.TryGetValue(column, out Rational ceiling))
                throw Failure.At(step, $"column {column + 1} is not covered");
            if (entry + ceiling > highest)
                highest = entry + ceiling;
        }

        return highest.IsFinite ? problem.B[row] - level - highest.Value : null;
    }

    /// <summary>a_kj + x_j − c_k is at most the objective, so x_j ≤ level + c_k − a_kj.</summary>
    private Dictionary<int, Rational> Ceilings(Rational level)
    {
        CoverEntry[] cover = Certificate.Cover;
        Dictionary<int, Rational> ceilings = [];
        for (int index = 0; index < cover.Length; index++)
        {
            (int column, int row) = cover[index];
            Rational entry = new Step("cover", index).Entry(_a, row, column);
            ceilings[column] = level + problem.C[row] - entry;
        }

        return ceilings;
    }

    private static Failure NotFinite(int row) =>
        Failure.Wrong($"row {row + 1} of Ax is -inf, so the objective is not finite");
}
