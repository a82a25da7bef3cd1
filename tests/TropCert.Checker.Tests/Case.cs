using TropCert.Formats;

namespace TropCert.Checker.Tests;

/// <summary>Runs the checker on JSON that is written with ' for ".</summary>
internal static class Case
{
    /// <summary>
    /// The expectation is "proved", "wrong: " and the cause of a refutation, or the step and cause of a rejection.
    /// </summary>
    public static void Expect(string problemJson, string answerJson, string obligation, string expected)
    {
        Problem problem = ProblemFormat.Parse(problemJson.Replace('\'', '"'));
        Answer answer = AnswerFormat.Parse(problem, answerJson.Replace('\'', '"')) with
        {
            IsGreatest = obligation == Obligations.Greatest,
        };
        Check check = Assert.Single(CertificateChecker.Check(problem, answer), check => check.Obligation == obligation);
        Assert.Equal("checker", check.By);
        Assert.Equal(
            expected,
            check.Result == CheckResult.Proved ? "proved" : (check.Refutes ? "wrong: " : "") + check.Detail
        );
    }
}
