using System.Xml.Linq;

namespace TropCert.Tests;

public class ReportTests : SandboxTests
{
    private const string Hostile =
        "name,x,y\n\"<script>alert(1)</script>\",0,0\n\\input{nowhere} 5% & $_#^~ Köln 東\u0007,8,2\n";

    [Needs("chromium")]
    public void The_page_shows_labels_as_text_in_a_browser()
    {
        Box.Write("points.csv", Hostile);
        Box.Run("tropcert report points.csv -o page.html").Exits(0);
        const string Offline =
            "--disable-quic --disable-background-networking --disable-component-update --disable-sync";
        string sandbox = Environment.IsPrivilegedProcess ? "--no-sandbox" : "";
        string browser =
            $"chromium --headless --disable-gpu --no-first-run --user-data-dir=profile {Offline} {sandbox}";
        string page = Box.Run($"{browser} --dump-dom file://$PWD/page.html").Exits(0).Output;
        Assert.Contains("&lt;script&gt;alert(1)&lt;/script&gt;</text>", page);
        Assert.Contains("<b>certified</b>", page);
        Assert.Contains("So t ≥ 4.", page);
        Assert.DoesNotMatch("<script|src=|href=", page);
    }

    [Needs("pdflatex")]
    public void The_derivation_compiles_for_every_kind_and_any_label()
    {
        Box.Write("0.csv", Hostile);
        Box.Write("1.json", ProblemFormat.ToJson(Samples.Chain(40, ConstraintType.Equality)));
        Box.Write("2.csv", "x\n1e4000\n1/3\n");
        const string Script = """
            split -l 1 --additional-suffix .json specs/examples/kinds.jsonl
            for f in *.csv *.json; do
              tropcert report $f -o $f.tex && pdflatex -halt-on-error -interaction nonstopmode $f.tex || exit 1
            done
            """;
        Box.Run(Script).Exits(0);
        Assert.Equal(8, Box.Files.Count(file => file.EndsWith(".pdf", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_picture_of_many_points_stays_small()
    {
        Random random = new(1);
        Box.Write(
            "many.csv",
            string.Concat(
                Enumerable
                    .Range(0, 100_000)
                    .Select(_ => $"{random.Next(100_000)},{random.Next(100_000)},{random.Next(9)}\n")
            )
        );
        Problem problem = ProblemFormat.Read(Box.PathOf("many.csv"));
        Assert.InRange(Picture(problem, new PlaneView(0, 1)).Length, 10_000, 200_000);
    }

    [Fact]
    public void Every_picture_is_well_formed_and_its_regions_hold_the_answer() =>
        Samples
            .Problems(4, ProblemKind.LocationExtended)
            .ForAll(300, problem =>
            {
                PlaneView axes =
                    problem.Dimension == 1 ? new PlaneView(0, null) : new PlaneView(problem.Dimension - 1, 0);
                Assert.Equal("svg", XDocument.Parse(Picture(problem, axes)).Root.Name.LocalName);
                Answer answer = Solver.Solve(problem);
                PlaneView view = Projection.Of((LocationProblem)problem, answer, axes);
                foreach (RationalVector x in new[] { answer.X, answer.Least }.Where(point => point is not null))
                {
                    Assert.All(view.Feasible.Sides.Concat(view.Optimal.Sides), side =>
                        Assert.True(
                            (side.Across * x[axes.Across]) + (axes.Up is { } up ? side.Up * x[up] : 0) <= side.Bound
                        )
                    );
                }
            });

    [Theory]
    [InlineData(ConstraintType.Inequality, 3, 5)]
    [InlineData(ConstraintType.Equality, -5, 5)]
    public void The_feasible_set_of_the_example_is_a_strip_or_a_line(ConstraintType type, int above, int below)
    {
        LocationProblem problem = Samples.PaperExample(type);
        Assert.Equal(
            [new HalfPlane(-1, 1, above), new HalfPlane(1, -1, below)],
            Projection.Of(problem, Solver.Solve(problem), new PlaneView(0, 1)).Feasible.Sides
        );
    }

    [Theory]
    [InlineData("7/2", "7/2 = 3.5")]
    [InlineData("-2/3", "-2/3 ≈ -0.6666667")]
    [InlineData("438015037/10000000", "438015037/10000000 = 43.8015037")]
    [InlineData("1e-30", "1/1000000000000000000000000000000 ≈ 1e-30")]
    public void A_fraction_has_its_decimal_beside_it(string value, string shown) =>
        Assert.Equal(shown, Decimals.Beside(Rational.Parse(value)));

    private static string Picture(Problem problem, PlaneView axes)
    {
        Outcome outcome = Certifier.Solve(problem);
        using StringWriter svg = new();
        SvgPicture.Write(
            svg,
            Samples.Explained(problem),
            Projection.Of((LocationProblem)problem, outcome.Answer, axes)
        );
        return svg.ToString();
    }
}
