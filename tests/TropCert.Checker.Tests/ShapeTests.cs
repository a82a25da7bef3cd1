namespace TropCert.Checker.Tests;

public class ShapeTests
{
    [Fact]
    public void An_answer_of_the_wrong_length_is_not_judged()
    {
        LocationProblem problem = new([
            [0, 0],
        ]);
        Assert.Contains(
            "the problem needs 2",
            Assert.Throws<ArgumentException>(() => CertificateChecker.Check(problem, Answer.Solved(0, [0]))).Message
        );
    }
}
