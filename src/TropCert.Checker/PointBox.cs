namespace TropCert.Checker;

/// <summary>The box, on the metric's axes, of all x whose objective is at most a level.</summary>
internal sealed class PointBox
{
    private readonly Rational[] _low;
    private readonly Rational[] _high;

    public PointBox(LocationProblem problem, Rational level)
    {
        (_low, _high, level) = (new Rational[problem.Dimension], new Rational[problem.Dimension], level.AlignedWith(problem.OnAxis(0, 0)).AlignedWith(problem.Addend(0)));
        for (int point = 0; point < problem.Points.Count; point++)
        {
            Rational reach = problem.Reach(point, level);
            for (int axis = 0; axis < _low.Length; axis++)
            {
                Rational position = problem.OnAxis(point, axis);
                if (point == 0 || position > _low[axis] + reach)
                    _low[axis] = position - reach;
                if (point == 0 || position < _high[axis] - reach)
                    _high[axis] = position + reach;
            }
        }
    }

    /// <summary>Whether the objective equals the level: no point's term exceeds it, and one meets it.</summary>
    public bool HasOnBoundary(RationalVector position)
    {
        bool touches = false;
        for (int axis = 0; axis < _low.Length; axis++)
        {
            if (position[axis] < _low[axis] || position[axis] > _high[axis])
                return false;
            touches |= position[axis] == _low[axis] || position[axis] == _high[axis];
        }

        return touches;
    }
}
