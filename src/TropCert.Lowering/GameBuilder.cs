namespace TropCert.Lowering;

/// <summary>
/// Lowers a model, as docs/certificates.md specifies. Each row that it makes follows from the model, which is all that a
/// bound needs. Saved certificates name rows by number, so their order must never change.
/// </summary>
internal sealed class GameBuilder(ModelProblem model, int? levelUnknown)
{
    // A shared maximum is opened once for each use, which could otherwise go on for ever.
    private const long StepsForEachTerm = 16;
    private const long FreeSteps = 1_000_000;

    private const int ConstantNode = 0;

    private readonly Circuit _circuit = new(model, levelUnknown);
    private readonly Rows.Builder _rows = new();
    private readonly List<RowOrigin> _origins = [];
    private long _stepsLeft = FreeSteps + (StepsForEachTerm * model.Terms);

    // For each atom, a requirement that leans on it being at least its terms, and one that leans on the converse.
    private Cause?[] _needsFloor = [];
    private Cause?[] _needsCeiling = [];

    // The requirement that is being lowered, which takes the blame for an obstacle.
    private Cause _current = new ObjectiveCause();

    public Game Build()
    {
        (_needsFloor, _needsCeiling) = (new Cause?[_circuit.Atoms], new Cause?[_circuit.Atoms]);
        foreach (Form objective in levelUnknown is null ? _circuit.Objective() : [])
            RequireAtMostZero(objective - Form.OfAtom(Form.Level), new RowOrigin(_current));
        for (int index = 0; index < model.Constraints.Count; index++)
            RequireConstraint(index);

        // A maximum's terms have earlier atoms only, so all its uses are known by the time it is reached.
        for (int index = _circuit.Maxima.Count - 1; index >= 0; index--)
            Define(_circuit.Maxima[index]);
        return new Game(_circuit, _rows.Build(_circuit.Atoms), _origins);
    }

    private void RequireConstraint(int index)
    {
        _current = new ConstraintCause(index, 0, 0);
        ModelComparison comparison = model.Constraints[index] as ModelComparison ?? throw Obstacle("has an \"or\"");
        foreach (ComparedEntry<Form> entry in _circuit.Entries(comparison))
        {
            _current = new ConstraintCause(index, entry.Row, entry.Column);
            if (entry.IsHighFinite)
                RequireAtMostZero(entry.Low - entry.High, new RowOrigin(_current));
            else
                EndRow(ConstantNode, new RowOrigin(_current));
        }
    }

    private void RequireAtMostZero(Form form, RowOrigin origin)
    {
        if (--_stepsLeft < 0)
            throw Obstacle("would need too many rows");
        if (TryAddDifference(form, origin))
            return;

        // k·max(terms) + rest ≤ 0 says so of every term if k > 0, and of the only term if there is just one.
        Addend addend = ToOpen(form);
        CircuitMaximum maximum = MaximumAt(addend.Atom);
        Form rest = form - Form.OfAtom(addend.Atom).Times(addend.Factor);
        MaximumCause cause = new(maximum, origin);
        for (int term = 0; term < maximum.Terms.Length; term++)
        {
            RowOrigin inner = new(cause, addend.Factor.Sign > 0 ? term : RowOrigin.SomeTerm);
            RequireAtMostZero(rest + maximum.Terms[term].Value.Times(addend.Factor), inner);
        }
    }

    /// <summary>Adds the row for k·x_i − k·x_j + c − h·t ≤ 0, in which either node may be missing.</summary>
    private bool TryAddDifference(Form form, RowOrigin origin)
    {
        (int owner, int target, Rational scale) = (ConstantNode, ConstantNode, Rational.Zero);
        foreach (Addend addend in form.Nodes)
        {
            Rational factor = _circuit.NodeFactor(addend);
            ref int place = ref factor.Sign > 0 ? ref owner : ref target;
            bool fits = place == ConstantNode && (scale.Sign == 0 || scale == Rational.Abs(factor));
            if (!fits || _circuit.TrendOf(addend.Atom) == Trend.Mixed)
                return false;
            (place, scale) = (addend.Atom, Rational.Abs(factor));
        }

        Rational unit = scale.Sign == 0 ? -Rational.One : -Rational.One / scale;
        AddTerm(target, form.Constant * unit, form.Slope * unit);
        EndRow(owner, origin);
        LeanOn(form, sign: 1);
        return true;
    }

    /// <summary>The maximum to replace by its terms, in a form that is no difference.</summary>
    private Addend ToOpen(Form form)
    {
        (Addend? mixed, Addend? flat) = (null, null);
        foreach (Addend addend in form.Nodes)
        {
            Trend trend = _circuit.TrendOf(addend.Atom);
            if (trend == Trend.Mixed && mixed is not null)
                throw Obstacle("multiplies two gaps");
            if (trend == Trend.Mixed)
                mixed = CanOpen(addend) ? addend : throw GapFromBelow();
            else if (trend == Trend.Flat && CanOpen(addend))
                flat = addend;
        }

        return mixed ?? flat ?? throw Obstacle("has a term that is no difference of two unknowns");
    }

    private bool CanOpen(Addend addend) => addend.Factor.Sign > 0 || MaximumAt(addend.Atom).Terms.Length == 1;

    /// <summary>Notes what the maxima in sign·form must obey, for a bound on it from above to mean anything.</summary>
    private void LeanOn(Form form, int sign)
    {
        foreach (Addend addend in form.Nodes)
            (addend.Factor.Sign == sign ? _needsFloor : _needsCeiling)[addend.Atom] ??= _current;
    }

    private void Define(CircuitMaximum maximum)
    {
        MaximumCause cause = new(maximum, null);
        if (_needsFloor[maximum.Atom] is { } floorUser)
        {
            _current = floorUser;
            for (int term = 0; term < maximum.Terms.Length; term++)
                AddFloor(maximum, maximum.Terms[term].Value, new RowOrigin(cause, term));
        }

        if (_needsCeiling[maximum.Atom] is { } ceilingUser)
        {
            _current = ceilingUser;
            AddCeiling(maximum, new RowOrigin(cause));
        }
    }

    /// <summary>The term is at most the maximum. With its node j, and the maximum's node m, that is one row.</summary>
    private void AddFloor(CircuitMaximum maximum, Form term, RowOrigin origin)
    {
        // c + h·t + x_j ≤ x_m, or c + h·t − x_j ≤ −x_m.
        bool isFalling = maximum.Trend == Trend.Falling;
        AddTerm(isFalling ? NodeOf(term) : maximum.Atom, -term.Constant, -term.Slope);
        EndRow(isFalling ? maximum.Atom : NodeOf(term), origin);
        LeanOn(term, sign: 1);
    }

    /// <summary>The maximum is at most one of its terms.</summary>
    private void AddCeiling(CircuitMaximum maximum, RowOrigin origin)
    {
        // x_m ≤ max (c + h·t + x_j), or for a single term −x_m ≤ c + h·t − x_j.
        bool isFalling = maximum.Trend == Trend.Falling;
        if (isFalling && maximum.Terms.Length > 1)
            throw GapFromBelow();
        foreach (MaxTerm<Form> term in maximum.Terms)
        {
            AddTerm(isFalling ? maximum.Atom : NodeOf(term.Value), term.Value.Constant, term.Value.Slope);
            LeanOn(term.Value, sign: -1);
        }

        EndRow(isFalling ? NodeOf(maximum.Terms[0].Value) : maximum.Atom, origin);
    }

    private static int NodeOf(Form term) => term.Nodes.IsEmpty ? ConstantNode : term.Nodes[0].Atom;

    private CircuitMaximum MaximumAt(int atom) =>
        _circuit.MaximumAt(atom) ?? throw new ArgumentOutOfRangeException(nameof(atom));

    private void AddTerm(int target, Rational constant, Rational slope)
    {
        if (slope.Sign < 0)
            throw Obstacle("gets harder to meet as the objective rises");
        _rows.AddTerm(target, constant, slope);
    }

    private void EndRow(int owner, RowOrigin origin)
    {
        _rows.EndRow(owner);
        _origins.Add(origin);
    }

    private NoGameException GapFromBelow() => Obstacle("bounds a gap from below, or rewards a wide one");

    private NoGameException Obstacle(string fault)
    {
        ModelCondition? constraint = _current is ConstraintCause cause ? model.Constraints[cause.Constraint] : null;
        string part = constraint is null ? "the objective" : $"\"{constraint.Label}\"";
        return new NoGameException(
            $"{model.Place(constraint?.Offset ?? model.Objective?.Offset ?? 0)}: {part} {fault}"
        );
    }
}
