namespace TropCert.Checker;

/// <summary>The rules for one kind of problem. An obligation is proved if <see cref="Prove"/> returns.</summary>
internal abstract class Rules(Answer answer)
{
    protected Answer Answer { get; } = answer;

    protected Rational Delta => Answer.Delta ?? throw Failure.Wrong("the answer has no Δ");

    protected RationalVector X => Answer.X ?? throw Failure.Wrong("the answer has no x");

    public abstract void Prove(string obligation);

    protected static Failure NoRuleFor(string obligation) => Failure.At(obligation, "no rule proves this");

    protected TSteps CertificateAs<TSteps>()
        where TSteps : CertificateSteps
    {
        Certificate certificate = Answer.Certificate ?? throw Failure.At("certificate", "the answer has none");
        if (certificate.Fault is { } fault)
            throw Failure.At(fault.Place, fault.Cause);
        return certificate.Steps as TSteps ?? throw Failure.At("certificate", "it is for another kind of problem");
    }
}
