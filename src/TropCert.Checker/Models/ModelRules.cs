using TropCert.Lowering;

namespace TropCert.Checker;

/// <summary>What each obligation of a model needs. Only the bound and infeasibility rest on the lowering.</summary>
internal sealed class ModelRules(ModelProblem model, Answer answer) : RowRules(answer)
{
    private PointValues AtX => field ??= new PointValues(model, X);

    public override void Prove(string obligation)
    {
        switch (obligation)
        {
            case Obligations.Membership:
                AtX.RequireFeasible();
                if (model.Objective is null)
                    RequireNoSteps();
                break;
            case Obligations.Attainment:
                AtX.RequireObjective(Delta);
                break;
            case Obligations.LowerBound or Obligations.UpperBound:
                RequireDescent(Delta);
                break;
            case Obligations.Infeasibility:
                RequireDescent(null);
                break;
            case Obligations.Unboundedness:
                RequireRay();
                break;
            default:
                throw NoRuleFor(obligation);
        }
    }

    private void RequireNoSteps()
    {
        if (Answer.Certificate is null)
            return;
        new Step("rows").RequireAbsent(ListedRows().Length > 0);
    }

    private void RequireDescent(Rational? delta)
    {
        (Game? game, string? obstacle) = Lowered.Of(model);
        if (game is null)
        {
            RequireNoSteps();
            throw Failure.Beyond(obstacle);
        }

        RowDescent.Check(game.Rows, ListedRows(), delta);
    }

    private void RequireRay()
    {
        // Only a search can supply the ray of a model that is no game.
        string? obstacle = Answer.Certificate is null ? Lowered.Of(model).Obstacle : null;
        if (obstacle is not null)
            throw Failure.Beyond(obstacle);
        (RationalVector point, RationalVector direction) = Ray(model.Dimension);
        new RayValues(model, point, direction).RequireUnbounded();
    }
}
