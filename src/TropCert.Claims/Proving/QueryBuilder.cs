using TropCert.Verification;

namespace TropCert.Claims;

/// <summary>
/// Turns a statement into one formula, with the definitions of the maxima and flags that it reaches. Of each definition
/// it keeps only the half that could stop the statement from being true: a maximum that should be small needs only
/// "at least each term", which has no cases. Leaving out a premise can never make a query unsatisfiable.
/// </summary>
internal sealed class QueryBuilder(SymbolicMeaning meaning)
{
    private readonly HashSet<(bool IsFlag, int Number, bool High)> _needed = [];
    private readonly Queue<(bool IsFlag, int Number, bool High)> _pending = [];

    public static string RealName(int real) => $"v{real}";

    public static string FlagName(int flag) => $"f{flag}";

    public Formula Build(Truth statement)
    {
        List<Formula> parts = [Lower(statement, wanted: true)];
        while (_pending.TryDequeue(out (bool IsFlag, int Number, bool High) need))
        {
            if (need.IsFlag && meaning.Flags[need.Number] is { } definition)
                parts.Add(need.High ? Flag(need.Number).Implies(Lower(definition, true)) : Lower(definition, false).Implies(Flag(need.Number)));
            else if (!need.IsFlag && meaning.Reals[need.Number] is { } terms)
                parts.Add(need.High ? AtMostSome(Real.Variable(RealName(need.Number)), terms) : AtLeastEach(Real.Variable(RealName(need.Number)), terms));
        }

        return Formula.All(parts);
    }

    private static Formula Flag(int flag) => Formula.Variable(FlagName(flag));

    private Formula AtLeastEach(Real maximum, SymbolicScalar[] terms) =>
        Formula.All(terms.Select(term => Lower(meaning.IsFinite(term), false).Implies(maximum >= Lower(term.Value, high: false))));

    private Formula AtMostSome(Real maximum, SymbolicScalar[] terms)
    {
        Formula attained = Formula.Any(terms.Select(term => Lower(meaning.IsFinite(term), true) & (maximum <= Lower(term.Value, high: true))));
        return Lower(meaning.IsFinite(meaning.Max(terms)), null).Implies(attained);
    }

    /// <summary><paramref name="wanted"/> is the truth value that helps the query; null if either may.</summary>
    private Formula Lower(Truth truth, bool? wanted) => truth switch
    {
        Truth.Flag flag => Need(Flag(flag.Number), isFlag: true, flag.Number, wanted),
        Truth.AtMostZero atom => Lower(atom.Sum, high: !wanted) <= Rational.Zero,
        Truth.All all => Formula.All(all.Parts.Select(part => Lower(part, wanted))),
        Truth.Not not => !Lower(not.Inner, !wanted),
        Truth.Iff iff => Lower(iff.Left, null).Iff(Lower(iff.Right, null)),
        _ => throw new ArgumentOutOfRangeException(nameof(truth)),
    };

    private Real Lower(LinearSum? sum, bool? high)
    {
        ArgumentNullException.ThrowIfNull(sum);
        List<Real> terms = [.. sum.Terms.Select(term => Need(Real.Variable(RealName(term.Real)), isFlag: false, term.Real, term.Factor.Sign > 0 ? high : !high).Times(term.Factor))];
        if (sum.Constant.Sign != 0 || terms.Count == 0)
            terms.Add(sum.Constant);
        return terms is [var only] ? only : new Real("+", [.. terms]);
    }

    private T Need<T>(T term, bool isFlag, int number, bool? high)
    {
        foreach (bool direction in (bool[])(high is { } one ? [one] : [true, false]))
        {
            if (_needed.Add((isFlag, number, direction)))
                _pending.Enqueue((isFlag, number, direction));
        }

        return term;
    }
}
