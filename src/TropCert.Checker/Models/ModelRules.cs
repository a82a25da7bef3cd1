using TropCert.Lowering;

namespace TropCert.Checker;

/// <summary>What each obligation of a model needs. Only the bound and infeasibility rest on the lowering.</summary>
internal sealed class ModelRules(ModelProblem model, Answer answer) : Rules(answer)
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

    private static void RequireAbsent(Step section, bool isPresent)
    {
        if (isPresent)
            throw Failure.At(section, "it has no place in a certificate for this answer");
    }

    private static void RequireNoRay(ModelCertificate certificate)
    {
        RequireAbsent("point", certificate.Point is not null);
        RequireAbsent("direction", certificate.Direction is not null);
    }

    private void RequireNoSteps()
    {
        if (Answer.Certificate is null)
            return;
        ModelCertificate certificate = CertificateAs<ModelCertificate>();
        RequireAbsent("rows", certificate.Rows.Length > 0);
        RequireNoRay(certificate);
    }

    private void RequireDescent(Rational? delta)
    {
        (Game? game, string? obstacle) = Lowered.Of(model);
        if (game is null)
        {
            RequireNoSteps();
            throw Failure.Beyond(obstacle);
        }

        ModelCertificate certificate = CertificateAs<ModelCertificate>();
        RequireNoRay(certificate);
        RowDescent.Check(game.Rows, certificate.Rows, delta);
    }

    private void RequireRay()
    {
        // Only a search can supply the ray of a model that is no game.
        string? obstacle = Answer.Certificate is null ? Lowered.Of(model).Obstacle : null;
        if (obstacle is not null)
            throw Failure.Beyond(obstacle);
        ModelCertificate certificate = CertificateAs<ModelCertificate>();
        RequireAbsent("rows", certificate.Rows.Length > 0);
        RationalVector point = OfFullLength("point", certificate.Point);
        new RayValues(model, point, OfFullLength("direction", certificate.Direction)).RequireUnbounded();
    }

    private RationalVector OfFullLength(Step section, RationalVector? vector) =>
        vector?.Count == model.Dimension
            ? vector
            : throw Failure.At(section, $"it needs an entry for each of the {model.Dimension} unknown numbers");
}
