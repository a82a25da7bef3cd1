using TropCert.Checker;
using TropCert.Solvers;

namespace TropCert.Certification;

/// <summary>
/// Finds evidence that an answer is wrong: from its own numbers, or from a checked answer that contradicts it.
/// </summary>
internal static class Witnesses
{
    public static Witness? Find(Problem problem, Answer answer, IReadOnlyList<Check> checks)
    {
        if (checks.FirstOrDefault(check => check.Refutes) is { } refutation)
            return new Witness(refutation.Obligation, refutation.Detail ?? "");
        Answer right = Solver.Solve(problem);
        if (CertificateChecker.Check(problem, right).Any(check => check.Result != CheckResult.Proved))
            return null;
        if (answer.Generators is { } claimed)
            return GeneratorMatching.Witness(claimed, right.Generators ?? []);
        if (answer.Status == AnswerStatus.Infeasible && right.X is { } feasible)
        {
            return At(
                Obligations.Infeasibility,
                right,
                feasible,
                $"x = {feasible} is feasible, with objective {right.Delta}"
            );
        }

        if (answer.Nearest?.Delta > right.Nearest?.Delta && right.Nearest is { X: { } nearest })
        {
            return At(
                Obligations.Nearest,
                right.Nearest,
                nearest,
                $"x = {nearest} is at distance {right.Nearest.Delta}, below the claimed {answer.Nearest?.Delta}"
            );
        }

        if (answer.Delta > right.Delta && right.X is { } better)
        {
            return At(
                Obligations.LowerBound,
                right,
                better,
                $"x = {better} is feasible and has objective {right.Delta}, below the claimed {answer.Delta}"
            );
        }

        if (
            answer is { IsGreatest: true, X: { } x }
            && right.X is { } greatest
            && answer.FreeAmong(x.Count).Complement().Any(i => greatest[i] > x[i])
        )
        {
            return At(
                Obligations.Greatest,
                right,
                greatest,
                $"{greatest} is optimal too, and exceeds x in some coordinate"
            );
        }

        if (answer.Least is { } given && right.Least is { } least && !given.SequenceEqual(least))
        {
            return At(
                Obligations.Least,
                right,
                least,
                $"{least} is optimal too, and lies below the point given as least in some coordinate"
            );
        }

        if (
            answer.Corners is { } corners
            && right.Corners?.FirstOrDefault(corner => !corners.Any(corner.SequenceEqual)) is { } missed
        )
        {
            return At(
                Obligations.Corners,
                right,
                missed,
                $"{missed} is optimal too, and lies outside the given segment"
            );
        }

        return null;
    }

    private static Witness At(string obligation, Answer right, RationalVector point, string message) =>
        new(obligation, message) { Point = point, Objective = right.Delta };
}
