namespace TropCert.Solvers;

/// <summary>Solves game models. Any other model needs an SMT solver, and gets no answer here.</summary>
internal static class ModelSolver
{
    public static Answer Solve(ModelProblem model) => Solve(model, new GameSolver());

    public static Answer Solve(ModelProblem model, GameSolver solver)
    {
        if (Lowered.Of(model).Game is not { } game)
            return Answer.Unknown;
        switch (solver.Solve(game.Rows))
        {
            case LeastLevel(var level, var valueOf, var trap):
                return Answer.Solved(level, PointOf(model, game, valueOf, level)) with
                {
                    Certificate = new ModelCertificate { Rows = trap.Listed(level) },
                };
            case NoLevel(var rows):
                return Answer.Infeasible with { Certificate = new ModelCertificate { Rows = rows } };
            case EveryLevel(var valueOf, _) when model.Objective is null:
                return new Answer { X = PointOf(model, game, valueOf, Rational.Zero) };
            case EveryLevel(_, var support):
                return Answer.Unbounded with { Certificate = RayOf(model, game, support) };
            default:
                throw new InvalidOperationException("A result of the game was not provided for.");
        }
    }

    private static RationalVector PointOf(ModelProblem model, Game game, Func<int, Rational> valueOf, Rational level)
    {
        Rational origin = valueOf(0);
        return RationalVector.Generate(model.Dimension, index =>
            index == game.Circuit.LevelUnknown ? level : valueOf(index + 1) - origin
        );
    }

    private static ModelCertificate RayOf(ModelProblem model, Game game, int[] support)
    {
        (Func<int, Rational> point, Func<int, Rational> direction) = Ray.Of(game.Rows, support);
        return FarValues.Ray(model, PointOf(model, game, point, 0), PointOf(model, game, direction, -1));
    }
}
