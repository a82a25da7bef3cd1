namespace TropCert.Reports;

/// <summary>Draws a location problem and its answer on equal axes.</summary>
internal sealed class SvgPicture
{
    private const int MostNamedPoints = 16;
    private const int MostSeparatePoints = 2_000;
    private const int CellPixels = 4;
    private const string Ink = "#1c2330";
    private const string PointStyle = "fill='none' stroke='#566074' stroke-linecap='round'";
    private const string FeasibleStyle = "fill='#dbe9f8' stroke='#5b93cf' stroke-width='1.5'";
    private const string OptimalStyle =
        "fill='#7fd0a0' stroke='#1b7a43' stroke-width='4' stroke-linejoin='round' stroke-linecap='round'";
    private const string SquareStyle = $"fill='none' stroke='{Ink}' stroke-width='1.2'";
    private const string ReachStyle = "fill='none' stroke='#c2410c' stroke-dasharray='5 4'";
    private const string DecidingStyle = "fill='#c2410c' stroke='#fff'";
    private const string AnswerStyle = $"fill='#fff' stroke='{Ink}' stroke-width='2'";

    private readonly TextWriter _writer;
    private readonly Findings _findings;
    private readonly LocationProblem _problem;
    private readonly PlaneView _view;
    private readonly List<(PlanePoint Centre, Rational Radius, string Style, string Meaning)> _balls;
    private readonly Viewport _port;
    private readonly List<(string Sample, string Meaning)> _legend = [];

    private SvgPicture(TextWriter writer, Findings findings, PlaneView view)
    {
        (_writer, _findings, _problem, _view) = (writer, findings, (LocationProblem)findings.Input.Problem, view);
        _balls = [.. Balls()];
        _port = Framing();
    }

    private PlanePoint? Optimum => _findings.Outcome.Answer.X is { } x ? Projected(x) : null;

    private string Shape => _problem.Metric == Metric.Chebyshev ? "square" : "diamond";

    public static void Write(TextWriter writer, Findings findings, PlaneView view)
    {
        using StringWriter body = new() { NewLine = "\n" };
        int height = new SvgPicture(body, findings, view).Draw();
        int width = Viewport.Left + Viewport.Width + 24;
        writer.WriteLine(
            $"<svg xmlns='http://www.w3.org/2000/svg' width='{width}' height='{height}' viewBox='0 0 {width} {height}' role='img' font-family='sans-serif' font-size='12' fill='{Ink}'>"
        );
        writer.WriteLine(
            $"<title>{Markup.Escape(findings.Kind.Summary)}</title>\n<rect width='100%' height='100%' fill='#fff'/>\n{body}</svg>"
        );
    }

    private static string Pixels(Rational value) => Decimals.Rounded(value, 1);

    private PlanePoint Point(int point) =>
        new(_problem.Points.At(point, _view.Across), _view.Up is { } up ? _problem.Points.At(point, up) : 0);

    private PlanePoint Projected(RationalVector x) => new(x[_view.Across], _view.Up is { } up ? x[up] : 0);

    private string At(PlanePoint point) => $"{Pixels(_port.X(point.U))},{Pixels(_port.Y(point.V))}";

    private IEnumerable<(PlanePoint, Rational, string, string)> Balls()
    {
        Rational? delta = _findings.Outcome.Answer.Delta;
        if (Optimum is { } x && delta is { Sign: > 0 } radius && _problem.Weights is null)
            yield return (x, radius, SquareStyle, $"{Shape} of radius Δ around x");
        foreach (Premise premise in _findings.Argument?.Lines.Select(line => line.Premise) ?? [])
        {
            if (premise.Origin == Origin.Radius && _problem.Radii?[premise.First] is { Sign: > 0 } limit)
                yield return (Point(premise.First), limit, ReachStyle, "how far x may lie from a deciding point");
            if (
                premise.Origin == Origin.Point
                && delta is { } level
                && (_problem.Weights ?? _problem.Addends) is not null
            )
            {
                yield return (
                    Point(premise.First),
                    _problem.Reach(premise.First, level),
                    ReachStyle,
                    "how far x may lie from a deciding point"
                );
            }
        }
    }

    private Viewport Framing()
    {
        (PlanePoint low, PlanePoint high) = (Point(0), Point(0));
        for (int point = 1; point < _problem.Points.Count; point++)
            Include(Point(point), 0);
        Answer answer = _findings.Outcome.Answer;
        foreach (
            RationalVector optimum in (answer.Corners ?? [])
                .Append(answer.X)
                .Append(answer.Least)
                .OfType<RationalVector>()
        )
        {
            Include(Projected(optimum), 0);
        }

        // A square that dwarfs the points, as under large addends, stays out of the frame.
        Rational span = Rational.Max(high.U - low.U, high.V - low.V);
        foreach ((PlanePoint centre, Rational radius, string style, _) in _balls)
        {
            if ((radius <= 2 * span || span.Sign == 0) && (style == SquareStyle || Optimum is null))
                Include(centre, radius);
        }

        return new Viewport(low, high);

        void Include(PlanePoint point, Rational margin)
        {
            Rational vertical = _view.Up is null ? 0 : margin;
            low = new(Rational.Min(low.U, point.U - margin), Rational.Min(low.V, point.V - vertical));
            high = new(Rational.Max(high.U, point.U + margin), Rational.Max(high.V, point.V + vertical));
        }
    }

    private int Draw()
    {
        if (
            _view.Feasible is { } feasible
            && (_problem.Constraint ?? (object?)(_problem.Radii ?? _problem.Lower ?? _problem.Upper)) is not null
        )
        {
            DrawRegion(
                feasible.Sides,
                FeasibleStyle,
                feasible.IsExact ? "feasible set" : "a region around the feasible set"
            );
        }

        DrawAxes();
        DrawPoints();
        foreach ((PlanePoint centre, Rational radius, string style, string meaning) in _balls)
        {
            (int, int)[] normals =
                _problem.Metric == Metric.Chebyshev
                    ? [(1, 0), (-1, 0), (0, 1), (0, -1)]
                    : [(1, 1), (-1, -1), (1, -1), (-1, 1)];
            DrawRegion(
                normals.Select(normal => new HalfPlane(
                    normal.Item1,
                    normal.Item2,
                    (normal.Item1 * centre.U) + (normal.Item2 * centre.V) + radius
                )),
                style,
                meaning
            );
        }

        if (_view.Optimal is { } optimal)
        {
            DrawRegion(
                optimal.Sides,
                OptimalStyle,
                optimal.IsExact ? "optimal set" : "a region around the optimal set"
            );
        }

        _writer.WriteLine(
            $"<rect x='{Viewport.Left}' y='{Viewport.Top}' width='{Viewport.Width}' height='{_port.Height}' fill='none' stroke='#aab2c0' stroke-width='1.6'/>"
        );
        DrawMarks();
        return DrawLegend(Viewport.Top + _port.Height + 62);
    }

    private void DrawRegion(IEnumerable<HalfPlane> sides, string style, string meaning)
    {
        if (_port.Clip(sides) is not { Count: > 0 } corners)
            return;
        if (corners is [var only])
        {
            Mark(only, $"<circle r='7' {style}/>", meaning);
            return;
        }

        _writer.WriteLine($"<path d='M{string.Join('L', corners.Select(At))}Z' {style}/>");
        _legend.Add(
            (
                corners.Count > 2
                    ? $"<rect x='-7' y='-5' width='14' height='10' {style}/>"
                    : $"<path d='M-7,0H7' {style}/>",
                meaning
            )
        );
    }

    private void DrawAxes()
    {
        int bottom = Viewport.Top + _port.Height;
        foreach (Rational tick in _port.Ticks(vertical: false))
        {
            _writer.WriteLine(
                $"<g transform='translate({Pixels(_port.X(tick))},{bottom})'><path d='M0,0v5' stroke='#566074'/><text y='18' text-anchor='middle'>{TickLabel(tick)}</text></g>"
            );
        }

        _writer.WriteLine(
            $"<text x='{Viewport.Left + (Viewport.Width / 2)}' y='{bottom + 36}' text-anchor='middle'>{AxisName(_view.Across)}</text>"
        );
        if (_view.Up is not { } up)
            return;
        foreach (Rational tick in _port.Ticks(vertical: true))
        {
            _writer.WriteLine(
                $"<g transform='translate({Viewport.Left},{Pixels(_port.Y(tick))})'><path d='M0,0h-5' stroke='#566074'/><text x='-8' y='4' text-anchor='end'>{TickLabel(tick)}</text></g>"
            );
        }

        _writer.WriteLine(
            $"<text transform='translate(13,{Viewport.Top + (_port.Height / 2)}) rotate(-90)' text-anchor='middle'>{AxisName(up)}</text>"
        );

        static string TickLabel(Rational tick) =>
            Decimals.Of(tick) is var text && text.Length <= 9 ? text : Decimals.Scientific(tick, 3);
    }

    private string AxisName(int coordinate) =>
        Markup.Escape(
            _findings.Input.Coordinates?[coordinate] is { Length: > 0 } name
                ? Wording.Shortened(name)
                : $"x{coordinate + 1}"
        );

    // Many points are drawn as one dot for each occupied cell of a grid, which bounds the size of the file.
    private void DrawPoints()
    {
        int count = _problem.Points.Count;
        bool binned = count > MostSeparatePoints;
        IEnumerable<string> dots = binned
            ? Enumerable
                .Range(0, count)
                .Select(Point)
                .Select(point => (X: Cell(_port.X(point.U)), Y: Cell(_port.Y(point.V))))
                .Distinct()
                .Select(cell => $"{cell.X},{cell.Y}")
            : Enumerable.Range(0, count).Select(point => At(Point(point)));
        string style =
            $"{PointStyle} stroke-width='{(count <= MostNamedPoints ? 7 : count <= 200 ? 5 : 3)}'{(binned ? " stroke-opacity='.55'" : "")}";
        _writer.WriteLine($"<path d='{string.Concat(dots.Select(dot => $"M{dot}h0"))}' {style}/>");
        _legend.Add(
            (
                $"<path d='M0,0h0' {style}/>",
                Wording.Count(count, "point") + (binned ? ", one dot for each occupied cell" : "")
            )
        );

        static int Cell(Rational pixel) => ((int)(pixel / CellPixels).Floor() * CellPixels) + (CellPixels / 2);
    }

    private void DrawMarks()
    {
        int[] deciding = _findings.Argument?.Points ?? [];
        foreach (int point in deciding)
            Mark(Point(point), $"<circle r='5.5' {DecidingStyle}/>", "deciding points");
        foreach (
            int point in _problem.Points.Count <= MostNamedPoints
                ? Enumerable.Range(0, _problem.Points.Count)
                : deciding
        )
        {
            Label(
                Point(point),
                _findings.Input.Labels?[point] is { Length: > 0 } label ? Wording.Shortened(label) : $"r{point + 1}",
                above: true
            );
        }

        if (Optimum is not { } x)
            return;
        Mark(x, $"<circle r='4' {AnswerStyle}/>", "x");
        Label(x, "x", above: false);
    }

    private void Mark(PlanePoint point, string shape, string meaning)
    {
        _writer.WriteLine($"<g transform='translate({At(point)})'>{shape}</g>");
        _legend.Add((shape, meaning));
    }

    private void Label(PlanePoint point, string text, bool above)
    {
        bool toLeft = _port.X(point.U) + (8 * text.Length) > Viewport.Left + Viewport.Width;
        _writer.WriteLine(
            $"<text transform='translate({At(point)})' x='{(toLeft ? -9 : 9)}' y='{(above ? -7 : 18)}' text-anchor='{(toLeft ? "end" : "start")}' "
                + $"font-size='13' stroke='#fff' stroke-width='3' paint-order='stroke'>{Markup.Escape(text)}</text>"
        );
    }

    private int DrawLegend(int top)
    {
        (string Sample, string Meaning)[] entries = [.. _legend.DistinctBy(entry => entry.Meaning)];
        foreach ((int index, (string sample, string meaning)) in entries.Index())
        {
            _writer.WriteLine(
                $"<g transform='translate({Viewport.Left + 8 + (index % 2 * 290)},{top + (index / 2 * 20)})'>{sample}<text x='16' y='4'>{meaning}</text></g>"
            );
        }

        int last = top + ((entries.Length + 1) / 2 * 20) + 8;
        string answer = _findings.Outcome.Answer.Delta is { } delta
            ? $"Δ {Decimals.Relation(delta)} {Decimals.Of(delta)}"
            : "infeasible";
        string projected = _problem.Dimension > 2 ? $"; projected from {_problem.Dimension} dimensions" : "";
        _writer.WriteLine(
            $"<text x='{Viewport.Left}' y='{last}' font-weight='bold'>{answer}, {_findings.VerdictWord}{projected}</text>"
        );
        return last + 14;
    }
}
