using System.Runtime.CompilerServices;

namespace TropCert.Lowering;

/// <summary>
/// A cycle ratio as rows, one for each arc. For the greatest ratio a row is x_to ≤ −weight + tokens·t + x_from. For the
/// least it is x_from ≤ weight + tokens·s + x_to, whose level s is −t.
/// </summary>
internal static class ArcRows
{
    private static readonly ConditionalWeakTable<CycleRatioProblem, Rows> _known = [];

    public static Rows Of(CycleRatioProblem problem) => _known.GetValue(problem, Lower);

    private static Rows Lower(CycleRatioProblem problem)
    {
        ArcList arcs = problem.ArcList;
        return problem.IsMax
            ? Rows.Single(problem.Dimension, arcs.To, arcs.From, arcs.Weights.Negated(), arcs.Tokens)
            : Rows.Single(problem.Dimension, arcs.From, arcs.To, arcs.Weights, arcs.Tokens);
    }
}
