namespace TropCert.Claims;

/// <summary>
/// Decides one part of a claim at a size. For an exists it tries the values at hand as witnesses, which needs no
/// quantifier. Values that defeat one witness are kept, since they defeat most others at no cost.
/// </summary>
internal sealed class PartSearch(Claim whole, Claim part, SizeQueries queries)
{
    private const int MostGuesses = 600;
    private const int MostGuessesForOneOfSeveral = 24;
    private const int MostAttempts = 24;

    private readonly List<Instance> _obstacles = [];
    private Queue<Expression>? _guesses;

    public Expression Goal => part.Goal;

    /// <summary>The body of the exists, with the witnesses that have not failed so far.</summary>
    public Expression? Witnessed => _guesses?.TryPeek(out Expression? statement) == true ? statement : null;

    public Finding? Violation(int size)
    {
        if (Goal.Operation == Operation.Exists)
            _guesses ??= new Queue<Expression>(WithGuesses(part.GuessesWithin(whole), Goal).Take(MostGuesses));
        while (_guesses is not null && Witnessed is { } statement)
        {
            if (_obstacles.Count < MostAttempts && _obstacles.TrueForAll(obstacle => obstacle.Exact.Holds(statement)))
            {
                if (
                    queries.Violation(Obligations.OneByOne(Obligations.Showing(part, statement)), size)
                    is not { } finding
                )
                {
                    return null;
                }

                if (finding.Instance.For(whole).Refutes)
                    return finding;
                _obstacles.Add(finding.Instance.For(part));
            }

            _guesses.Dequeue();
        }

        return queries.Violation([part], size);
    }

    private IEnumerable<Expression> WithGuesses(ValuesAtHand atHand, Expression statement)
    {
        if (statement.Operation != Operation.Exists)
            return [statement];
        bool isOneOfSeveral = Goal.Operands[0].Operation == Operation.Exists;
        IEnumerable<Expression> bodies =
            from value in atHand.For(statement).Take(isOneOfSeveral ? MostGuessesForOneOfSeveral : MostGuesses)
            select statement.Operands[0].Substitute(new Dictionary<string, Expression> { [statement.Name] = value });
        return bodies.SelectMany(body => WithGuesses(atHand, body));
    }
}
