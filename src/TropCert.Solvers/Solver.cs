namespace TropCert.Solvers;

/// <summary>The main solver: exact, fast, and not trusted.</summary>
public static class Solver
{
    /// <summary>Solves a problem. The answer carries a certificate, which has not been checked yet.</summary>
    public static Answer Solve(Problem problem) =>
        (problem ?? throw new ArgumentNullException(nameof(problem))).Match(
            LocationSolver.Solve,
            ApproximationSolver.Solve,
            ApproximationSolver.Solve,
            FixedPointSolver.Solve
        );
}
