namespace TropCert.Verification;

/// <summary>Writes the queries of a proof as one commented SMT-LIB script, in ASCII.</summary>
internal sealed class ScriptWriter : IQuerySink
{
    private readonly TextWriter _writer;
    private readonly List<string> _open;
    private long _queries;

    public ScriptWriter(TextWriter writer, Answer answer, ProofEncoding encoding)
    {
        (_writer, _open) = (writer, Obligations.Of(answer));
        string name = encoding == ProofEncoding.Direct ? "direct" : "guided";
        string claim = answer switch
        {
            { Generators: { } generators } =>
                $"the solutions are spanned by {Wording.Count(generators.Count, "generator")}",
            { Delta: { } delta } => $"the minimum is Δ = {delta}, at x = {answer.X}",
            _ => "the problem has no solution",
        };
        Comment($"A TropCert proof in the {name} encoding. Run it with: z3 FILE, or: cvc5 FILE");
        Comment($"Claim: {claim}.");
        Comment("Each query asserts premises and the negation of a claim. All must be unsat.");
        Comment("The variables x1, x2, ... are any feasible point, and t bounds the objective there.");
        Comment("A constant factor!N only names a term, since QF_LRA multiplies nothing but a constant.");
        if (encoding == ProofEncoding.Guided)
        {
            Comment(
                "A premise is a constraint of the problem, part of the definition of a maximum M, "
                    + "or the claim of an earlier query."
            );
        }
    }

    public void Add(Query query)
    {
        _writer.Write('\n');
        Comment($"Query {++_queries}, for {string.Join(", ", query.Obligations)}: {query.Purpose}. Expected: unsat");
        _writer.Write(SmtText.Standalone(query.Formula, expected: "unsat"));
    }

    public void Complete(string obligation) => _open.Remove(obligation);

    public void Finish()
    {
        if (_open.Count > 0)
            throw new ArgumentException($"The certificate gives no usable hints for {_open[0]}.");
        _writer.Write("(exit)\n");
    }

    private void Comment(string text) => _writer.Write($"; {text.Replace("Δ", "Delta").Replace("…", "...")}\n");
}
