namespace TropCert.Solvers;

/// <summary>A cycle ratio is a game with one term in each row, and its last trap is a critical cycle.</summary>
internal static class CycleRatioSolver
{
    public static Answer Solve(CycleRatioProblem problem)
    {
        ArcList arcs = problem.ArcList;
        if (problem.Dimension > (2L * arcs.Count) + 1)
            return WithoutIdleNodes(problem);
        Rows rows = ArcRows.Of(problem);
        switch (new GameSolver().Solve(rows, () => GoodCycle(problem)))
        {
            case LeastLevel(var level, var valueOf, var trap):
                Answer answer = WithCycle(new Answer { Delta = problem.Signed(level) }, trap.Listed(level));
                Rational origin = valueOf(answer.Cycle?[0] ?? 0);
                return answer with { X = RationalVector.Generate(rows.Nodes, node => valueOf(node) - origin) };
            case NoLevel(var listed):
                return WithCycle(Answer.Infeasible, listed);
            case EveryLevel(_, var support):
                (Func<int, Rational> point, Func<int, Rational> direction) = Ray.Of(rows, support);
                return Answer.Unbounded with
                {
                    Certificate = new ModelCertificate
                    {
                        Point = RationalVector.Generate(rows.Nodes, point),
                        Direction = RationalVector.Generate(rows.Nodes, direction),
                    },
                };
            default:
                throw new InvalidOperationException("A result of the game was not provided for.");
        }

        Answer WithCycle(Answer answer, ListedRow[] listed) =>
            answer with
            {
                Cycle = CycleArcs.Listed(problem, listed)?.Select(arc => arcs.From[arc]).ToArray(),
                Certificate = new ModelCertificate { Rows = listed },
            };
    }

    /// <summary>
    /// The arcs of the best cycle on the shortlist, or of a deadlock there; empty if there is neither.
    /// </summary>
    private static int[] GoodCycle(CycleRatioProblem problem)
    {
        if (Shortlist.Of(problem) is not [_, ..] listed)
            return [];
        CycleRatioProblem part = Compact(problem, problem.ArcList.Picked(listed)).Problem;
        int[] cycle = new GameSolver().Solve(ArcRows.Of(part)) switch
        {
            LeastLevel least => least.Trap.Members,
            NoLevel none => Array.ConvertAll(none.Rows, row => row.Row),
            _ => [],
        };
        return Array.ConvertAll(cycle, arc => listed[arc]);
    }

    /// <summary>The problem on some of the arcs, with only their nodes and node 0.</summary>
    private static (CycleRatioProblem Problem, IndexSet Nodes) Compact(CycleRatioProblem problem, ArcList arcs)
    {
        IndexSet used = IndexSet.Of(problem.Dimension, [0, .. arcs.From, .. arcs.To]);
        return (new CycleRatioProblem(used.Count, arcs.Renumbered(used.RankOf), problem.Sense), used);
    }

    // A short file may declare millions of nodes, and memory should follow the file.
    private static Answer WithoutIdleNodes(CycleRatioProblem problem)
    {
        (CycleRatioProblem compact, IndexSet used) = Compact(problem, problem.ArcList);
        Answer answer = Solve(compact);
        ModelCertificate steps = answer.Certificate?.Steps as ModelCertificate ?? new ModelCertificate();
        return answer with
        {
            X = Spread(answer.X),
            Cycle = answer.Cycle?.Select(rank => used[rank]).ToArray(),
            Certificate = steps with { Point = Spread(steps.Point), Direction = Spread(steps.Direction) },
        };

        RationalVector? Spread(RationalVector? values) =>
            values is null
                ? null
                : RationalVector.Generate(used.Size, node => used.Contains(node) ? values[used.RankOf(node)] : 0);
    }
}
