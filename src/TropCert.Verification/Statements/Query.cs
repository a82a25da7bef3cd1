namespace TropCert.Verification;

/// <summary>A formula that must be unsatisfiable.</summary>
/// <param name="Formula">Premises and a negated claim.</param>
/// <param name="Obligations">The obligations that rest on it.</param>
/// <param name="Purpose">What it shows, for comments and messages.</param>
/// <param name="Decisive">Whether "sat" disproves the obligation; otherwise it only shows that a hint was bad.</param>
internal sealed record Query(Formula Formula, string[] Obligations, string Purpose, bool Decisive);

/// <summary>Where the queries of a proof go: to a solver, or into a script.</summary>
internal interface IQuerySink
{
    void Add(Query query);

    /// <summary>Says that the queries so far, if all unsatisfiable, prove the obligation.</summary>
    void Complete(string obligation);
}
