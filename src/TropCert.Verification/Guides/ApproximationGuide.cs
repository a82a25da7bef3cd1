namespace TropCert.Verification;

/// <summary>Turns a cover into the premises that each goal needs. Nothing here is trusted.</summary>
internal sealed class ApproximationGuide(ApproximationProblem problem, Certificate certificate, ApproximationProof proof)
{
    /// <summary>The row whose term of the objective is greatest at a point.</summary>
    public static int DecidingRow(ApproximationProblem problem, RationalVector point) =>
        (problem.A * point).Index().MaxBy(row => (row.Item.PseudoInverse() * problem.B[row.Index]) + (row.Item * -problem.C[row.Index])).Index;

    public void Conclude(string obligation)
    {
        Dictionary<int, int> coveringRow = [];
        foreach ((int column, int row) in certificate.Cover)
            coveringRow[column] = row;
        Fact cap = proof.LevelAtMostCap;
        int deciding = certificate.Row ?? throw new InvalidOperationException("The certificate names no row.");
        proof.Conclude(obligation, obligation == Obligations.Greatest
            ? column => [cap, Covered(column)]
            : _ => [cap, proof.Deficit(deciding), .. problem.A.Row(deciding).Select(entry => Covered(entry.Column))]);

        Fact Covered(int column) => proof.Excess(coveringRow[column], column);
    }
}
