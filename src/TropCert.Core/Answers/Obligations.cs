namespace TropCert;

/// <summary>The names of the statements that together make an answer right.</summary>
public static class Obligations
{
    /// <summary>x is feasible, or each generator is a solution.</summary>
    public const string Membership = "membership";

    /// <summary>The objective at x equals Δ.</summary>
    public const string Attainment = "attainment";

    /// <summary>No feasible point has an objective below Δ.</summary>
    public const string LowerBound = "lower-bound";

    /// <summary>No feasible point has an objective above Δ, in a model that maximises.</summary>
    public const string UpperBound = "upper-bound";

    /// <summary>There are feasible points, and their objective goes past every value.</summary>
    public const string Unboundedness = "unboundedness";

    /// <summary>No optimal point exceeds x in any coordinate that is not free.</summary>
    public const string Greatest = "greatest";

    /// <summary>The point given as least is optimal, and no optimal point is below it in any coordinate.</summary>
    public const string Least = "least";

    /// <summary>The optimal set is the segment between the corners.</summary>
    public const string Corners = "corners";

    /// <summary>The objective is Δ at x, whatever values the coordinates given as free take.</summary>
    public const string Free = "free";

    /// <summary>The problem has no solution.</summary>
    public const string Infeasibility = "infeasibility";

    /// <summary>The point given as nearest attains the least distance ρ(Ax, d).</summary>
    public const string Nearest = "nearest";

    /// <summary>No solution lies outside the span of the generators.</summary>
    public const string Completeness = "completeness";

    /// <summary>No generator depends on the others.</summary>
    public const string Independence = "independence";

    internal static string Meaning(string obligation) =>
        obligation switch
        {
            Membership => "the answer meets every constraint",
            Attainment => "the objective at x equals Δ",
            LowerBound or UpperBound => "no feasible point does better",
            Unboundedness => "feasible points go past every value",
            Greatest => "no optimal point is greater than x",
            Least => "the least optimal point is as given",
            Corners => "the optimal set is as given",
            Free => "the free coordinates do not matter",
            Infeasibility => "there is no solution",
            Nearest => "the least distance is as given",
            Completeness => "no solution lies outside the span",
            Independence => "no generator depends on the others",
            _ => throw new ArgumentOutOfRangeException(nameof(obligation)),
        };

    /// <summary>
    /// Everything that the answer claims. A verdict of "certified" needs a proof of each from each checker.
    /// </summary>
    internal static List<string> Of(Problem problem, Answer answer)
    {
        if (answer.Status == AnswerStatus.Unknown)
            return [Membership];
        if (answer.Generators is not null)
            return [Membership, Completeness, Independence];
        if (answer.Status == AnswerStatus.Unbounded)
            return [Unboundedness];
        if (answer.Status != AnswerStatus.Solved)
            return answer.Nearest is null ? [Infeasibility] : [Infeasibility, Nearest];
        if (problem is ModelProblem { Objective: null })
            return [Membership];
        List<string> names =
        [
            Membership,
            Attainment,
            problem is ModelProblem { IsMaximum: true } ? UpperBound : LowerBound,
        ];
        if (answer.IsGreatest)
            names.Add(Greatest);
        if (answer.Least is not null)
            names.Add(Least);
        if (answer.Corners is not null)
            names.Add(Corners);
        if (answer.Free is not null)
            names.Add(Free);
        return names;
    }
}
