namespace TropCert.Solvers;

/// <summary>A minimum and a point that attains it.</summary>
/// <param name="Delta">The minimum Δ.</param>
/// <param name="X">The minimiser that the formula gives.</param>
public sealed record Minimum(MaxPlus Delta, MaxPlusVector X);

/// <summary>A minimum and the box of vectors that goes with it.</summary>
/// <param name="Delta">The minimum Δ.</param>
/// <param name="Least">The box's least corner.</param>
/// <param name="Greatest">The box's greatest corner.</param>
public sealed record MinimumBox(MaxPlus Delta, MaxPlusVector Least, MaxPlusVector Greatest);

/// <summary>
/// The results of N. Krivulin's paper (WSEAS Transactions on Mathematics 11(7), 2012), formula by formula. Each throws
/// <see cref="ArgumentException"/> outside its printed assumptions. As printed, Lemma 1 and Theorems 1 and 3 allow an
/// all −∞ column, and then give an x that is not finite; <see cref="Solver"/> handles every matrix.
/// </summary>
public static class Paper
{
    /// <summary>Lemma 1: the least ρ(Ax, d).</summary>
    public static Minimum Lemma1(MaxPlusMatrix a, MaxPlusVector d) => Theorem3(a, d, d);

    /// <summary>Theorem 1: the greatest solution (d⁻A)⁻ of Ax = d, or null if there is no solution.</summary>
    public static MaxPlusVector? Theorem1(MaxPlusMatrix a, MaxPlusVector d) =>
        Lemma1(a, d).Delta == MaxPlus.One ? Residual(d, a) : null;

    /// <summary>
    /// Theorem 2: A⁺, whose columns span the solutions of Ax = x, or null if only the all −∞ vector solves it.
    /// </summary>
    public static MaxPlusMatrix? Theorem2(MaxPlusMatrix a) =>
        Literal.Tr(Irreducible(a)) == MaxPlus.One ? Literal.Plus(a) : null;

    /// <summary>
    /// Lemma 2: A*, whose columns span the solutions of Ax ≤ x, or null if only the all −∞ vector solves it.
    /// </summary>
    public static MaxPlusMatrix? Lemma2(MaxPlusMatrix a) =>
        Literal.Tr(Irreducible(a)) <= MaxPlus.One ? Literal.Star(a) : null;

    /// <summary>Theorem 3: the least (Ax)⁻b ⊕ c⁻Ax is Δ = √((A(c⁻A)⁻)⁻b), at x = Δ(c⁻A)⁻.</summary>
    public static Minimum Theorem3(MaxPlusMatrix a, MaxPlusVector b, MaxPlusVector c)
    {
        Assume(a.IsRegular && b.IsRegular && c.IsRegular, "A and the vectors must be regular.");
        MaxPlus delta = (a * Residual(c, a)).PseudoInverseTimes(b).Sqrt();
        return new Minimum(delta, delta * Residual(c, a));
    }

    /// <summary>Corollary 1 (i): every minimiser has Δ⁻¹b ≤ Ax ≤ Δc.</summary>
    public static MinimumBox Corollary1(MaxPlusMatrix a, MaxPlusVector b, MaxPlusVector c) =>
        Box(Theorem3(a, b, c).Delta, b, c);

    /// <summary>Corollary 1 (ii): if Au = b, then Δ⁻¹u is a minimiser.</summary>
    public static MaxPlusVector Corollary1FromB(MaxPlusMatrix a, MaxPlusVector u, MaxPlusVector c) =>
        Theorem3(a, a * u, c).Delta.Pow(-1) * u;

    /// <summary>Corollary 1 (iii): if Av = c, then Δv is a minimiser.</summary>
    public static MaxPlusVector Corollary1FromC(MaxPlusMatrix a, MaxPlusVector b, MaxPlusVector v) =>
        Theorem3(a, b, a * v).Delta * v;

    /// <summary>Theorem 4: the least x⁻b ⊕ c⁻x is Δ = √(c⁻b), on Δ⁻¹b ≤ x ≤ Δc.</summary>
    public static MinimumBox Theorem4(MaxPlusVector b, MaxPlusVector c)
    {
        Assume(b.IsRegular && c.IsRegular, "The vectors must be regular.");
        return Box(c.PseudoInverseTimes(b).Sqrt(), b, c);
    }

    /// <summary>p = w₁r₁ ⊕ … ⊕ wₘrₘ and q⁻ = w₁r₁⁻ ⊕ … ⊕ wₘrₘ⁻, with which the objective is x⁻p ⊕ q⁻x.</summary>
    public static (MaxPlusVector P, MaxPlusVector Q) Extremes(LocationProblem problem)
    {
        (MaxPlus W, MaxPlusVector R)[] terms =
        [
            .. Points(problem).Select(k => (new MaxPlus(problem.Addend(k)), (MaxPlusVector)problem.Points[k])),
        ];
        MaxPlusVector p = terms.Select(term => term.W * term.R).Aggregate((sum, term) => sum + term);
        MaxPlusMatrix qInverse = terms
            .Select(term => term.W * term.R.PseudoInverse())
            .Aggregate((sum, term) => sum + term);
        return (p, qInverse.PseudoInverse().Column(0));
    }

    /// <summary>Theorem 5: unconstrained location has Δ = √(q⁻p), on Δ⁻¹p ≤ x ≤ Δq.</summary>
    public static MinimumBox Theorem5(MaxPlusVector p, MaxPlusVector q) => Theorem4(p, q);

    /// <summary>Corollary 2: Theorem 5 in ordinary arithmetic.</summary>
    public static MinimumBox Corollary2(LocationProblem problem)
    {
        Assume(problem.Constraint is null, "The problem must be unconstrained.");
        IEnumerable<int> coordinates = Enumerable.Range(0, problem.Dimension);
        Rational[] p =
        [
            .. coordinates.Select(i => Points(problem).Max(k => problem.Points.At(k, i) + problem.Addend(k))),
        ];
        Rational[] q =
        [
            .. coordinates.Select(i => Points(problem).Min(k => problem.Points.At(k, i) - problem.Addend(k))),
        ];
        Rational delta = coordinates.Max(i => p[i] - q[i]) / 2;
        return new MinimumBox(
            delta,
            [.. p.Select(value => new MaxPlus(value - delta))],
            [.. q.Select(value => new MaxPlus(value + delta))]
        );
    }

    /// <summary>Theorem 6: on Ax = x, Δ = √((A⁺(q⁻A⁺)⁻)⁻p), at x = ΔA⁺(q⁻A⁺)⁻.</summary>
    public static Minimum Theorem6(MaxPlusMatrix a, MaxPlusVector p, MaxPlusVector q) =>
        OverSpan(Theorem2(a) ?? throw new ArgumentException("Tr(A) must be 0.", nameof(a)), p, q);

    /// <summary>Theorem 7: on Ax ≤ x, Δ = √((A*(q⁻A*)⁻)⁻p), at x = ΔA*(q⁻A*)⁻.</summary>
    public static Minimum Theorem7(MaxPlusMatrix a, MaxPlusVector p, MaxPlusVector q) =>
        OverSpan(Lemma2(a) ?? throw new ArgumentException("Tr(A) must be at most 0.", nameof(a)), p, q);

    private static Minimum OverSpan(MaxPlusMatrix generators, MaxPlusVector p, MaxPlusVector q)
    {
        (MaxPlus delta, MaxPlusVector y) = Theorem3(generators, p, q);
        return new Minimum(delta, generators * y);
    }

    /// <summary>(c⁻A)⁻.</summary>
    private static MaxPlusVector Residual(MaxPlusVector c, MaxPlusMatrix a) =>
        (c.PseudoInverse() * a).PseudoInverse().Column(0);

    private static MinimumBox Box(MaxPlus delta, MaxPlusVector b, MaxPlusVector c) =>
        new(delta, delta.Pow(-1) * b, delta * c);

    private static IEnumerable<int> Points(LocationProblem problem)
    {
        Assume(!problem.IsExtended, "The paper has no weights, radii, bounds or rectilinear distance.");
        return Enumerable.Range(0, problem.Points.Count);
    }

    private static MaxPlusMatrix Irreducible(MaxPlusMatrix a)
    {
        Assume(a.IsIrreducible(), "A must be irreducible.");
        return a;
    }

    private static void Assume(bool condition, string assumption)
    {
        if (!condition)
            throw new ArgumentException(assumption);
    }
}
