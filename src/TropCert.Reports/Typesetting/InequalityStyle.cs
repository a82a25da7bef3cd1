namespace TropCert.Reports;

/// <summary>How a report prints the pieces of a formula.</summary>
internal sealed record InequalityStyle(Func<int, string> Coordinate, Func<Rational, string> Magnitude, string Minus)
{
    public string Left(Inequality line) =>
        Sum(
            line.Left.OrderByDescending(term => term.Sign).Select(term => (term.Sign, Coordinate(term.Coordinate + 1)))
        );

    public string Right(Inequality line) =>
        Sum([
            (line.Constant.Sign, Magnitude(Rational.Abs(line.Constant))),
            (line.Slope.Sign, line.Slope == 1 ? "t" : $"{Magnitude(line.Slope)} t"),
        ]);

    private string Sum(IEnumerable<(int Sign, string Text)> terms)
    {
        string sum = string.Concat(terms.Where(term => term.Sign != 0).Select(Signed));
        return sum == "" ? "0" : sum;

        string Signed((int Sign, string Text) term, int index)
        {
            if (term.Sign < 0)
                return index == 0 ? Minus + term.Text : $" {Minus} {term.Text}";
            return index == 0 ? term.Text : $" + {term.Text}";
        }
    }
}
