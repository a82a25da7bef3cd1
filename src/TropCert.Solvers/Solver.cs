namespace TropCert.Solvers;

/// <summary>The main solver: exact, fast, and not trusted.</summary>
public static class Solver
{
    /// <summary>Solves a problem. The answer carries a certificate, which has not been checked yet.</summary>
    public static Answer Solve(Problem problem) => problem switch
    {
        LocationProblem location => LocationSolver.Solve(location),
        ApproximationProblem approximation => ApproximationSolver.Solve(approximation),
        EquationProblem equation => ApproximationSolver.Solve(equation),
        FixedPointProblem fixedPoint => FixedPointSolver.Solve(fixedPoint),
        _ => throw new ArgumentNullException(nameof(problem)),
    };
}
