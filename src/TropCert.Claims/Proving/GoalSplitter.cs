namespace TropCert.Claims;

/// <summary>Splits the ways in which a claim's show line can fail, so that each query has less to search.</summary>
internal static class GoalSplitter
{
    public static IEnumerable<Truth> Violations(Claim claim, SymbolicMeaning meaning, Interpreter<SymbolicScalar, Truth> interpreter)
    {
        foreach (Expression goal in claim.Goal.Conjuncts)
            yield return meaning.Not(interpreter.Holds(goal));
    }
}
