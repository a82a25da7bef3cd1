namespace TropCert.Tests;

public class IndexedLanguageTests
{
    private const string Given = "given A: matrix(n, n), x: vector(n), s: scalar\n";

    private static readonly Dictionary<string, MaxPlusMatrix> _values = new()
    {
        ["A"] = Samples.Matrix("[1 5; -2 -inf]"),
        ["x"] = Samples.Matrix("[3; 7]"),
    };

    [Theory]
    [InlineData("ones(2) + zeros(2)", "[0; 0]")]
    [InlineData("entry(A, 1, 2) entry(x, 2) entry(x^-, 1)", "9")]
    [InlineData("column(A, 2)", "[5; -inf]")]
    [InlineData("sum(k = 1..2, tr(A^k)^(1/k))", "3/2")]
    [InlineData("sum(k = 1..0, A^k)", "[-inf -inf; -inf -inf]")]
    [InlineData("sum(k = 3..2, x^T)", "[-inf -inf]")]
    [InlineData("sum(k = -3/2..5/2, 1^k)", "2")]
    [InlineData("sum(k = -3/2..5/2, 1^-k)", "1")]
    [InlineData("sum(k=1..2,j=k..2,entry(A,j,k))", "1")]
    [InlineData("sum(k = 2..2, 1^(k-1-1) 10^(1/k/5) 100^(1+2*k) 1^(-k))", "499")]
    [InlineData("sum(k = 1..1, sum(k = k+1..k+2, 1^k) 10^k)", "13")]
    [InlineData("let F(0) = one, F(1) = 1, F(k) = F(k-1) F(k-2) show F(80)", "23416728348467685")]
    [InlineData("let C(k, 0) = 1, C(k, k) = 1 let C(k, j) = C(k-1, j) C(k-1, j-1) show C(10, 3)", "120")]
    [InlineData("let y = A x let Y(k) = 1^k y show Y(2)", "[14; 3]")]
    [InlineData("forall(i = 1..2, exists(j = 1..2, entry(A, i, j) > zero))", "true")]
    [InlineData("forall(i = 1..0, one = zero) and not exists(i = 1..0, one = one)", "true")]
    [InlineData("exists(u: vector(2), A u = [5; 1])", "true")]
    [InlineData("exists(u: vector(2), A u = [0; 1])", "false")]
    [InlineData("exists(u, v: scalar, u v = zero, u = 1)", "true")]
    [InlineData("forall(x: scalar, x x^- = one)", "false")]
    [InlineData("forall(u: scalar, exists(v: scalar, v > u radius(A)))", "true")]
    [InlineData("exists(v: scalar, forall(u: scalar, v >= u))", "false")]
    public void A_form_has_its_value(string text, string expected) =>
        Assert.Equal(expected, $"{Calculator.Evaluate(text, _values)}");

    [Theory]
    [InlineData("given sum, ones: scalar show sum (ones) = ones sum")]
    [InlineData("given find, minimize, using, subject: scalar assume find minimize = using subject show one = one")]
    [InlineData("given a: scalar let minimum = a, optimal = a show minimum = optimal (one)")]
    [InlineData("given n: scalar, x: vector(n) show x^-n = n x^-")]
    [InlineData("given a: scalar show a^(-1/2) = sqrt(a^-1), a^(0.5) = a^(5e-1)")]
    public void A_declared_name_keeps_its_meaning(string body) =>
        Assert.Equal(ClaimResult.Proved, Theorems.UpTo(Theorems.Parse(body), 2).Result);

    [Theory]
    [InlineData(
        "show entry(x, 2) <= s",
        "line 2, column 6: at n = 1, the index is 2, but must be a whole number from 1 to 1"
    )]
    [InlineData("show sum(k = 0..n, s^(1/k)) <= s", "at n = 1, k = 0, this divides by 0")]
    [InlineData("show A^(n-2) = A", "the exponent is -1, but negative and fractional powers are for scalars")]
    [InlineData("let S(0) = s show S(n) = s", "no clause fits S(1)")]
    [InlineData("let S(0) = s, S(k) = S(k+1) show S(1) = s", "past the limit of 500 levels")]
    [InlineData("let S(0) = s, S(k) = s show S(n/2) = s", "S(1/2) needs whole numbers")]
    [InlineData("show sum(k = 1..1000000000, s^k) = s", "past the limit of 2000000 steps")]
    [InlineData("let S(k) = A S(k-1) show S(1) = A", "the first clause of \"S\" gives its shape")]
    [InlineData("let S(0) = A, S(k) = x show S(1) = A", "the clauses differ in shape")]
    [InlineData("let S(0) = A show S(1, 2) = A", "\"S\" takes 1 index")]
    [InlineData("let S(n) = x, S(k) = A S(k+1) show S(1) = x", "n could be the size or a parameter")]
    [InlineData("let S(0) = s assume s = s let S(k) = s show S(1) = s", "\"S\" is already defined")]
    [InlineData("show A^s = A", "\"s\" is a max-plus value")]
    [InlineData("show sum(k = 1..n, k s) = s", "unknown name \"k\"; it counts")]
    [InlineData("show sum(k = 1..m, s) = s", "\"m\" is unknown")]
    [InlineData("show sum(k = 1..n, I(k)) = A", "\"k\" varies here, so it cannot be a size")]
    [InlineData("show sum(k = 1..n ⊕ 1, s) = s", "takes the ordinary + - * /")]
    [InlineData("show entry(A, 1) = s", "so its entry takes two indices")]
    [InlineData("show exists(u: vector(m), u = u)", "unknown size \"m\"")]
    [InlineData("show exists(u: vector(n), u = x) and u = x", "unknown name \"u\"")]
    [InlineData("show optimal(x)", "optimal stands in a show line that has minimum")]
    [InlineData("show minimum = s", "stands by itself in a show line, after find and minimize")]
    [InlineData("minimize s show s = s", "needs its unknowns first")]
    [InlineData("find y: scalar show y = s", "needs a minimize or maximize line")]
    [InlineData("find y: scalar minimize y show maximum = s", "needs \"minimum = …\" once")]
    [InlineData("find y: scalar minimize y show s = s implies minimum = s", "needs \"minimum = …\" once")]
    [InlineData("find y: scalar minimize y show minimum = y", "the minimum is a formula of the data")]
    [InlineData("find y: scalar let z = y minimize y assume z <= s show minimum = s", "follows subject to")]
    [InlineData("find y: scalar minimize y subject to y > s show minimum = s", "no strict comparison")]
    [InlineData("find y: scalar minimize y show minimum = s, optimal(x)", "but the unknown is a scalar")]
    [InlineData("using c show s = s", "expected the name of an earlier claim")]
    public void A_fault_is_named_with_its_place(string lines, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<InputException>(() => Prover.Prove(Theorems.Parse(Given + lines))).Message
        );

    [Theory]
    [InlineData("minimize sum(i = 1..n, j = 1..n, entry(x, i)^-1 entry(A, i, j) entry(x, j))", "3/2")]
    [InlineData("minimize x^- P(2) x\nlet P(0) = I(n)\nlet P(k) = A P(k-1)", "3")]
    [InlineData("minimize ones(n)^T x subject to forall(i = 1..n, entry(x, i) >= entry(column(A, 1), i))", "1")]
    [InlineData("minimize rho(x, ones(n)) subject to exists(i = 1..n, entry(A x, i) >= 7)", "2")]
    [InlineData("minimize sum (x^- A x) let sum = 10", "23/2")]
    public void A_model_may_use_the_forms(string lines, string delta)
    {
        ModelProblem model = ModelFormat.Parse(
            $"given A: matrix(n, n) find x: vector(n) {lines}",
            new Dictionary<string, MaxPlusMatrix> { ["A"] = _values["A"] }
        );
        Outcome outcome = Certifier.Certify(model);
        Assert.Equal((Verdict.Certified, delta), (outcome.Verdict, $"{outcome.Answer.Delta}"));
    }
}
