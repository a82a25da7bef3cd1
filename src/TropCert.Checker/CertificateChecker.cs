namespace TropCert.Checker;

/// <summary>Checks an answer by exact arithmetic alone. docs/certificates.md argues each rule.</summary>
public static class CertificateChecker
{
    internal const string Name = "checker";

    /// <summary>Gives one check, proved or failed, for each obligation of the answer.</summary>
    /// <remarks>The bound of a model that is no game has no rule, and stays undecided.</remarks>
    /// <exception cref="ArgumentException">The answer does not have the shape that the problem asks for.</exception>
    public static IReadOnlyList<Check> Check(Problem problem, Answer answer)
    {
        AnswerShape.Require(problem, answer);
        Rules rules = problem.Match<Rules>(
            location => new LocationRules(location, answer),
            approximation => new ApproximationRules(approximation, answer, isEquation: false),
            equation => new ApproximationRules(equation.Distance, answer, isEquation: true),
            fixedPoint => new FixedPointRules(fixedPoint, answer),
            model => new ModelRules(model, answer),
            cycleRatio => new CycleRatioRules(cycleRatio, answer),
            eigen => new EigenRules(eigen, answer)
        );
        return Obligations.Of(problem, answer).ConvertAll(obligation => Run(rules, obligation));
    }

    private static Check Run(Rules rules, string obligation)
    {
        try
        {
            rules.Prove(obligation);
            return new Check(Name, obligation, CheckResult.Proved);
        }
        catch (Failure failure) when (failure.IsBeyondChecker)
        {
            return new Check(Name, obligation, CheckResult.Undecided, failure.Message) { IsBeyondChecker = true };
        }
        catch (Failure failure)
        {
            return new Check(Name, obligation, CheckResult.Failed, failure.Message) { Refutes = failure.Refutes };
        }
    }
}
