namespace TropCert.Checker;

/// <summary>The rules of a kind whose certificate has either rows or a ray, and never both.</summary>
internal abstract class RowRules(Answer answer) : Rules(answer)
{
    protected ListedRow[] ListedRows()
    {
        ModelCertificate certificate = CertificateAs<ModelCertificate>();
        new Step("point").RequireAbsent(certificate.Point is not null);
        new Step("direction").RequireAbsent(certificate.Direction is not null);
        return certificate.Rows;
    }

    protected (RationalVector Point, RationalVector Direction) Ray(int length)
    {
        ModelCertificate certificate = CertificateAs<ModelCertificate>();
        new Step("rows").RequireAbsent(certificate.Rows.Length > 0);
        return (OfFullLength("point", certificate.Point), OfFullLength("direction", certificate.Direction));

        RationalVector OfFullLength(Step section, RationalVector? vector) =>
            vector?.Count == length
                ? vector
                : throw Failure.At(section, $"it needs an entry for each of the {length} unknown numbers");
    }
}
