namespace TropCert.Tests;

/// <summary>A bracket that touches a name holds indices, where the name takes that many.</summary>
public class EntryTests
{
    private const string Lets = "let A = [1 5; -2 4], x = [3; 7], r = [10 20], s = 100 show ";

    [Theory]
    [InlineData("x[2]", "7")]
    [InlineData("x(2) r(1) r[2]", "37")]
    [InlineData("A[1,2] A(2, 1) r[1, 2]", "23")]
    [InlineData("x[2, 1] x(1, 1)", "10")]
    [InlineData("x[1]^2 x(2)^-", "-1")]
    [InlineData("A x(1)", "[4 8; 1 7]")]
    [InlineData("(x[1+1]) x(3 - 2) x[3-1]", "17")]
    [InlineData("[x[2] x(1); A[1, 1] s]", "[7 3; 1 100]")]
    [InlineData("sum(i = 1..2, j = 1..2, A[i, j] x(j) r[3-i])", "32")]
    [InlineData("forall(i = 1..1, x[i] < x[i+1] <= x(2))", "true")]
    [InlineData("exists(u: vector(2), u[1] = 1, u(2) = 2)", "true")]
    public void These_are_entries(string text, string value) => RequireValue(text, value, warnings: 0);

    [Theory]
    [InlineData("x [2]", "[5; 9]")]
    [InlineData("x (2)", "[5; 9]")]
    [InlineData("x * 2", "[5; 9]")]
    [InlineData("s(2)^2", "104")]
    [InlineData("s[1, 2]", "[101 102]")]
    [InlineData("s(1 + 2)", "102")]
    [InlineData("x(s)", "[103; 107]")]
    [InlineData("x(1/2)", "[7/2; 15/2]")]
    [InlineData("x(-inf) + x(ε) + x(zero)", "[-inf; -inf]")]
    [InlineData("x[3 -1]", "[6 2; 10 6]")]
    [InlineData("A(x)", "[12; 11]")]
    [InlineData("A[1; 2]", "[7; 6]")]
    [InlineData("A(ones(2))", "[5; 4]")]
    public void These_are_products(string text, string value) => RequireValue(text, value, warnings: 0);

    [Theory]
    [InlineData("A(2)", "[3 7; 0 6]")]
    [InlineData("x[-1]", "[2; 6]")]
    [InlineData("x[1, 2]", "[4 5; 8 9]")]
    [InlineData("s[1]", "101")]
    [InlineData("(A x)[1]", "[13; 12]")]
    [InlineData("x^-(2)", "[-1 -5]")]
    public void These_are_products_that_may_be_meant_as_entries(string text, string value) =>
        RequireValue(text, value, warnings: 1);

    [Theory]
    [InlineData("x[0]", "the index is 0, but must be a whole number from 1 to 2")]
    [InlineData("x(3)", "the index is 3")]
    [InlineData("sum(i = 1..2, A[i])", "so its entry takes two indices")]
    [InlineData("[s(2) 0]", "this is no entry")]
    [InlineData("y[1]", "unknown name \"y\"")]
    public void These_are_refused(string text, string message) =>
        Assert.Contains(message, Reader.Refusal(() => Calculator.Evaluate(Lets + text)));

    [Theory]
    [InlineData("find x: vector(2) minimize x^- [3 7; 2 4] x subject to x[1] <= x[2]", "7")]
    [InlineData("find x: vector(2) minimize x^- [3 7; 2 4] x subject to x(2) <= x(1)", "9/2")]
    [InlineData("minimize y(2) subject to x >= [1; 2] let y = t(3) x, t = 10 find x: vector(2)", "15")]
    [InlineData("find x: vector(1) minimize x[1] subject to x >= 5", "5")]
    [InlineData("find t: scalar minimize t(1) subject to t >= 5", "6")]
    public void A_model_has_its_optimum(string text, string delta)
    {
        ModelProblem model = ModelFormat.Parse(text);
        Assert.Equal((delta, 0), ($"{Certifier.Solve(model).Answer.Delta}", model.Doubts.Count));
    }

    [Theory]
    [InlineData("given x: vector(2) show x(1) <= x(2)", ClaimResult.Refuted)]
    [InlineData("given x: vector(n) assume x[1] = one show x(n) <= one", ClaimResult.Refuted)]
    [InlineData("given A: matrix(n, n) let B = A A show A[1, n] A(n, 1) <= B[1, 1]", ClaimResult.Proved)]
    [InlineData("given x: vector(n) let S(k) = x[k] x(1) show S(1) = x[1]^2", ClaimResult.Proved)]
    [InlineData(
        "given b: vector(n) assume regular(b) find x: vector(n) minimize x[1] subject to b(1) <= x(1) "
            + "show minimum = b[1]",
        ClaimResult.Proved
    )]
    public void A_claim_speaks_of_its_entries(string body, ClaimResult result) =>
        Assert.Equal(result, Theorems.UpTo(Theorems.Parse(body), 2).Result);

    private static void RequireValue(string text, string value, int warnings)
    {
        Calculation result = Calculator.Evaluate(Lets + text);
        Assert.Equal((value, warnings), ($"{result}", result.Warnings.Count));
    }
}
