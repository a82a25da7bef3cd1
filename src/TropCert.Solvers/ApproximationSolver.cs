namespace TropCert.Solvers;

/// <summary>Theorems 1 and 3 in two passes over the entries, all −∞ rows and columns included.</summary>
internal static class ApproximationSolver
{
    public static Answer Solve(ApproximationProblem problem)
    {
        MaxPlusMatrix a = problem.A;

        // u = (c⁻A)⁻, with the row that gives each entry.
        Rational[] u = new Rational[a.Columns];
        int[] coveringRow = new int[a.Columns];
        Array.Fill(coveringRow, -1);
        for (int row = 0; row < a.Rows; row++)
        {
            if (a.RowStart(row) == a.RowEnd(row))
                return Answer.Infeasible with { Certificate = new Certificate { Row = row } };
            for (int position = a.RowStart(row); position < a.RowEnd(row); position++)
            {
                (int column, Rational room) = (a.ColumnAt(position), problem.C[row] - a.ValueAt(position));
                if (coveringRow[column] < 0 || room < u[column])
                    (u[column], coveringRow[column]) = (room, row);
            }
        }

        // Δ² = (Au)⁻b.
        (int decidingRow, Rational widestGap) = (-1, Rational.Zero);
        for (int row = 0; row < a.Rows; row++)
        {
            MaxPlus reached = MaxPlus.Zero;
            for (int position = a.RowStart(row); position < a.RowEnd(row); position++)
                reached += a.ValueAt(position) + u[a.ColumnAt(position)];
            if (problem.B[row] - reached.Value is var gap && (decidingRow < 0 || gap > widestGap))
                (decidingRow, widestGap) = (row, gap);
        }

        Rational delta = widestGap / 2;
        int[] free = a.ZeroColumns();
        CoverEntry[] cover = [.. coveringRow.Select((row, column) => new CoverEntry(column, row)).Where(entry => entry.Row >= 0)];
        return Answer.Solved(delta, RationalVector.Generate(a.Columns, column => coveringRow[column] < 0 ? Rational.Zero : u[column] + delta)) with
        {
            IsGreatest = true,
            Free = free.Length == 0 ? null : free,
            Certificate = new Certificate { Cover = cover, Row = decidingRow },
        };
    }

    public static Answer Solve(EquationProblem problem)
    {
        Answer nearest = Solve(problem.Distance);
        return nearest.Delta is { Sign: > 0 }
            ? Answer.Infeasible with { Certificate = nearest.Certificate, Nearest = nearest with { Certificate = null, IsGreatest = false } }
            : nearest;
    }
}
