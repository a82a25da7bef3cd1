namespace TropCert.Formats;

/// <summary>
/// The core of the solver's certificate as inequalities that add up to 0 ≤ Constant + Slope·t. It explains an answer that
/// has been checked; it checks nothing itself.
/// </summary>
internal sealed class Argument
{
    private Argument(Answer answer, List<Inequality> lines)
    {
        (Answer, Lines) = (answer, lines);
        foreach (Inequality line in lines)
            (Constant, Slope) = (Constant + line.Constant, Slope + line.Slope);
    }

    public Answer Answer { get; }

    /// <summary>Empty where the reason is not a sum: for generators, an all −∞ row, or rows of Ax = x that nothing can meet.</summary>
    public List<Inequality> Lines { get; }

    public Rational Constant { get; }

    public Rational Slope { get; }

    /// <summary>The points whose terms or radii take part, in ascending order.</summary>
    public int[] Points => [.. Lines.Where(line => line.Premise.Origin is Origin.Point or Origin.Radius).Select(line => line.Premise.First).Distinct().Order()];

    /// <summary>The entries of the constraint's matrix that take part.</summary>
    public IEnumerable<(int Row, int Column)> Arcs =>
        Lines.Where(line => line.Premise.Origin is Origin.Arc or Origin.Attained).Select(line => (line.Premise.First, line.Premise.Second));

    /// <summary>Null unless the outcome's certificate, which must be the solver's, was accepted.</summary>
    public static Argument? Of(Problem problem, Outcome outcome) => outcome is not { CheckerAccepts: true, Answer: { Certificate: { } certificate } answer }
        ? null
        : new Argument(answer, problem switch
        {
            LocationProblem location => OfLocation(new Derivation(location, answer.Delta), location, certificate),
            ApproximationProblem approximation => OfCover(approximation, certificate),
            EquationProblem equation => OfCover(equation.Distance, certificate),
            _ => [],
        });

    private static List<Inequality> OfLocation(Derivation derivation, LocationProblem problem, Certificate certificate)
    {
        MaxPlusMatrix a = derivation.Arcs;
        if (certificate.Cycles is [var cycle])
            return [.. cycle.Zip([.. cycle[1..], cycle[0]], (from, to) => Inequality.OfArc(from, to, a[from, to].Value))];
        if (certificate.Clash is not { } clash)
            return [];

        // From the clash backwards: down tight arcs of the descent to an anchor, then up its chain to a limit.
        List<Inequality> lines = [Limit(clash, upper: false)];
        int node = certificate.Descent.Length == 0 ? clash.Node : Descend(derivation, certificate, clash.Node, lines);
        Link[] linkOf = new Link[problem.Dimension];
        foreach (Link link in certificate.Ceilings)
            linkOf[link.Node] = link;
        for (; linkOf[node].Source == Source.Arc; node = linkOf[node].Index)
            lines.Add(Inequality.OfArc(linkOf[node].Index, node, a[linkOf[node].Index, node].Value));
        lines.Add(Limit(linkOf[node], upper: true));
        lines.Reverse();
        return lines;

        Inequality Limit(Link link, bool upper) => Inequality.OfLimit(problem, link, upper) ?? throw new InvalidOperationException("The certificate names a limit that does not exist.");
    }

    private static int Descend(Derivation derivation, Certificate certificate, int node, List<Inequality> lines)
    {
        Rational[] values = derivation.Follow(certificate.Ceilings, upper: true).Values;
        bool[] listed = new bool[values.Length];
        foreach (DescentRow row in certificate.Descent)
            (values[row.Node], listed[row.Node]) = (row.Value, true);
        while (listed[node])
        {
            (int column, Rational entry) = derivation.Arcs.Row(node).First(arc => arc.Value + values[arc.Column] == values[node]);
            lines.Add(Inequality.OfAttained(node, column, entry));
            node = column;
        }

        return node;
    }

    // Of the deciding row's columns, the one that gives the weakest bound stands for all.
    private static List<Inequality> OfCover(ApproximationProblem problem, Certificate certificate)
    {
        int row = certificate.Row ?? 0;
        return certificate.Cover.Where(entry => problem.A[row, entry.Column].IsFinite)
            .Select(entry => (List<Inequality>)[Inequality.OfExcess(problem, entry.Row, entry.Column), Inequality.OfDeficit(problem, row, entry.Column)])
            .MaxBy(pair => pair[0].Constant + pair[1].Constant) ?? [];
    }
}
