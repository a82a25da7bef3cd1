using System.Runtime.CompilerServices;
using TropCert.Lowering;

namespace TropCert.Checker;

/// <summary>A ratio with its x and its cycle. Only the bound and infeasibility rest on the lowering.</summary>
internal sealed class CycleRatioRules(CycleRatioProblem problem, Answer answer) : RowRules(answer)
{
    private readonly ArcList _arcs = problem.ArcList;

    private IReadOnlyList<int> Cycle => Answer.Cycle ?? throw Failure.At("cycle", "the answer has none");

    public override void Prove(string obligation)
    {
        switch (obligation)
        {
            case Obligations.Membership:
                RequireFeasible(Answer.X ?? throw Failure.At("x", "the answer has none"), Delta);
                break;
            case Obligations.Attainment:
                RequireRatio(Delta);
                break;
            case Obligations.LowerBound:
                RowDescent.Check(ArcRows.Of(problem), ListedRows(), problem.Signed(Delta), firstNode: 1);
                break;
            case Obligations.Infeasibility:
                RowDescent.Check(ArcRows.Of(problem), ListedRows(), null, firstNode: 1);
                break;
            case Obligations.Deadlock:
                RequireDeadlock();
                break;
            case Obligations.Unboundedness:
                RequireRay();
                break;
            default:
                throw NoRuleFor(obligation);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Holds(Rational left, Rational right) => problem.IsMax ? left <= right : left >= right;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RequireFeasible(RationalVector x, Rational t)
    {
        for (int arc = 0; arc < _arcs.Count; arc++)
        {
            Rational left = _arcs.Weights[arc] + x[_arcs.To[arc]];
            Rational right = (_arcs.Tokens[arc] * t) + x[_arcs.From[arc]];
            if (Holds(left, right))
                continue;
            string sides = $"weight + x_to is {left} and tokens·Δ + x_from is {right}";
            throw Failure.Wrong($"x violates {problem.ArcName(arc)}: {sides}");
        }
    }

    private void RequireRatio(Rational ratio)
    {
        (Rational weight, Rational tokens) = Totals(ratio, allowsTokens: true);
        if (tokens.Sign > 0 && weight == tokens * ratio)
            return;
        string found = tokens.Sign > 0 ? $"the ratio {weight / tokens}" : $"the weight {weight} and no tokens";
        throw Failure.Wrong($"the cycle {problem.CycleName(Cycle)} has {found}, not the ratio {ratio}");
    }

    private void RequireDeadlock()
    {
        Rational weight = Totals(Rational.Zero, allowsTokens: false).Weight;
        if (Holds(weight, Rational.Zero))
            throw Failure.Wrong($"the cycle {problem.CycleName(Cycle)} has the weight {weight}, and is no deadlock");
    }

    /// <summary>
    /// The sums around the cycle. Of parallel arcs the one counts that is hardest to meet at t, and of those the one
    /// with the most tokens. If those arcs do not bear the answer out, no others do.
    /// </summary>
    private (Rational Weight, Rational Tokens) Totals(Rational t, bool allowsTokens)
    {
        IReadOnlyList<int> cycle = Cycle;
        Dictionary<int, int> next = cycle
            .Index()
            .ToDictionary(at => at.Item, at => cycle[(at.Index + 1) % cycle.Count]);
        Dictionary<int, GraphArc> taken = [];
        foreach (int index in ArcsOutOf(IndexSet.Of(problem.Dimension, cycle)))
        {
            GraphArc arc = _arcs[index];
            if (arc.To != next[arc.From] || (!allowsTokens && arc.Tokens.Sign > 0))
                continue;
            if (!taken.TryAdd(arc.From, arc) && Rank(arc).CompareTo(Rank(taken[arc.From])) > 0)
                taken[arc.From] = arc;
        }

        (Rational weight, Rational tokens) = (0, 0);
        foreach (int node in cycle)
        {
            if (!taken.TryGetValue(node, out GraphArc arc))
            {
                string ends = $"{problem.NodeName(node)} → {problem.NodeName(next[node])}";
                throw Failure.Wrong($"the graph has no arc {ends}{(allowsTokens ? "" : " without tokens")}");
            }

            (weight, tokens) = (weight + arc.Weight, tokens + arc.Tokens);
        }

        return (weight, tokens);

        (Rational, Rational) Rank(GraphArc arc) => (problem.Signed(arc.Weight - (arc.Tokens * t)), arc.Tokens);
    }

    private IEnumerable<int> ArcsOutOf(IndexSet nodes) =>
        Enumerable.Range(0, _arcs.Count).Where(arc => nodes.Contains(_arcs.From[arc]));

    // The point meets every arc at t = 0, and each step along the direction lets t improve by 1.
    private void RequireRay()
    {
        (RationalVector point, RationalVector direction) = Ray(problem.Dimension);
        Rational step = problem.Signed(-1);
        foreach ((int index, GraphArc arc) in _arcs.Index())
        {
            if (!Holds(arc.Weight + point[arc.To], point[arc.From]))
                throw Failure.At("point", $"it violates {problem.ArcName(index)}");
            if (!Holds(direction[arc.To], (arc.Tokens * step) + direction[arc.From]))
                throw Failure.At("direction", $"it comes to violate {problem.ArcName(index)}");
        }
    }
}
