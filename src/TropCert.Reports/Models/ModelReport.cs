using System.Text.Json;
using TropCert.Lowering;

namespace TropCert.Reports;

internal sealed class ModelReport(ModelProblem model, ProblemInput input) : KindReport(input)
{
    private const int MostUnknownsShown = 20;

    private readonly Lowered _lowered = Lowered.Of(model);
    private (Argument Argument, (List<NamedEntry>, List<NamedEntry>) Parts)? _decided;

    public override string Summary
    {
        get
        {
            string task = model.Objective is { } goal
                ? $"{(model.IsMaximum ? "maximize" : "minimize")} {goal.Label}"
                : "feasibility";
            int constraints = model.Constraints.DistinctBy(constraint => (constraint.Offset, constraint.Label)).Count();
            string kind = _lowered.Game is null ? "model" : "game model";
            return $"{kind}, {task}, with {Wording.Count(model.Dimension, "unknown")} and {Wording.Count(constraints, "constraint")}";
        }
    }

    public override string Statement => "The operations of the model are max-plus, and its unknowns are finite.";

    public override IEnumerable<(string Name, string Value)> Parts =>
        model.Supplied.Select(datum =>
            (
                datum.Name,
                datum.Rank switch
                {
                    Rank.Scalar => $"{datum.Value[0, 0]}",
                    Rank.Vector => $"{datum.Value.Column(0)}",
                    Rank.Matrix => Shown(datum.Value),
                }
            )
        );

    public override string? WhyNotLinear =>
        _lowered.Game is not { } game ? $"this is no game model ({_lowered.Obstacle})"
        : new ModelArgument(game).IsLinear ? null
        : "this model has a maximum of several terms on the greater side of a comparison";

    public override string Level
    {
        get
        {
            if (_lowered.Game?.Circuit.LevelUnknown is { } index)
                return Story.SymbolOf(index + 1).Name;
            string name = "t";
            while (model.Unknowns.Any(unknown => unknown.Name == name) || model.Data.ContainsKey(name))
                name += "'";
            return name;
        }
    }

    public override int Coordinates => Game.Rows.Nodes - 1;

    private Game Game => _lowered.Game ?? throw new InvalidOperationException("Only a game model has rows.");

    private RowStory Story => field ??= new RowStory(model, Game, Input.IndexNames);

    public override Symbol Coordinate(int index) => Story.SymbolOf(index + 1);

    public override IEnumerable<Rational> ValuesAt(RationalVector x) =>
        x.Concat(new FarValues(model, x).Maxima.Select(maximum => maximum.Value.Start));

    public override IEnumerable<(string Name, RationalVector Value, bool IsScalar)> Named(RationalVector x) =>
        model
            .Unknowns.Take(MostUnknownsShown)
            .Select(unknown => (unknown.Name, unknown.In(x), unknown.Rank == Rank.Scalar));

    public override List<(string Keyword, string Formula)> Typeset(NotationStyle style) =>
        new ModelTypesetter(style).Lines(model);

    public override List<Inequality> Inequalities(Answer answer) =>
        Listed(answer) is [_, ..] listed ? new ModelArgument(Game).Cycle(listed, answer.Delta) : [];

    public override IEnumerable<Inequality> LinearConstraints() => new ModelArgument(Game).All;

    public override string SourceOf(Premise premise) => Story.Source(premise.First, premise.Second);

    public override string? OptimalSet(Answer answer) => null;

    public override string? Reason(Argument argument)
    {
        if (argument.Answer.Certificate?.Steps is ModelCertificate { Point: { } point, Direction: { } direction })
        {
            string trend = model.IsMaximum ? "rises" : "falls";
            return new FarValues(model, point).Objective() is []
                ? $"x = {point} is feasible, and the objective is -inf at every point"
                : $"{point} + s·{direction} is feasible for all s ≥ 0, and the objective {trend} without end";
        }

        if (argument.Lines is [])
        {
            return IsMaximumOfMinusInfinity
                ? "the objective is -inf at every point, so it has no finite maximum"
                : null;
        }

        if (argument.Lines is [{ Premise: var only }] && Game.Rows.End(only.First) == only.Second)
            return Story.Hopeless(only.First);
        (List<NamedEntry> data, List<NamedEntry> constraints) = Deciding(argument);
        string entries = Wording.Series(data.ConvertAll(Story.Named));
        string through = Wording.Series([.. constraints.GroupBy(entry => entry.Name).Select(Worded)]);
        if (argument.Answer.Delta is null)
            return $"no x meets {through}" + (data is [] ? "" : $", given {entries}");
        if (data is [])
            return $"Δ is decided by {(constraints is [] ? "the objective alone" : through)}";
        return $"Δ is decided by {entries}" + (constraints is [] ? "" : $", through {through}");
    }

    public override void WriteDeciding(Utf8JsonWriter json, Argument argument)
    {
        if (argument.Lines is [])
            return;
        (List<NamedEntry> data, List<NamedEntry> constraints) = Deciding(argument);
        json.WriteStartObject("deciding");
        json.WriteList("entries", data, entry => Write("name", entry));
        json.WriteList("conditions", constraints, entry => Write("text", entry));
        json.WriteEndObject();

        void Write(string key, NamedEntry entry)
        {
            json.WriteStartObject();
            json.WriteString(key, entry.Name);
            json.WriteIndices("at", entry.Indices);
            json.WriteEndObject();
        }
    }

    public override string Opening(Argument argument)
    {
        Answer answer = argument.Answer;
        if (answer.Status == AnswerStatus.Unbounded)
            return $"There is no optimum: {Reason(argument)}.";
        if (answer is { X: not null, Delta: null })
            return "The point above meets every constraint.";
        if (argument.Lines is [])
            return $"This is no game model ({_lowered.Obstacle}). The proof is the SMT solver's, and has no short form.";
        string start = answer.Delta is null
            ? "Suppose that a point is feasible. The lines below are in ordinary arithmetic."
            : $"Take any feasible point, and let {Level} be the objective there. The lines below are in ordinary arithmetic.";
        bool hasCases = Listed(answer).Any(row => Game.Rows.End(row.Row) - Game.Rows.Start(row.Row) > 1);
        return hasCases
            ? $"{start} Where several terms may attain a maximum, one case is shown; the certificate covers all."
            : start;
    }

    private bool IsMaximumOfMinusInfinity =>
        model.IsMaximum && new FarValues(model, RationalVector.Generate(model.Dimension, _ => 0)).Objective() is [];

    private static ListedRow[] Listed(Answer answer) => (answer.Certificate?.Steps as ModelCertificate)?.Rows ?? [];

    private static string Worded(IGrouping<string, NamedEntry> entries) =>
        entries.Count() == 1
            ? RowStory.Worded(entries.First())
            : $"\"{entries.Key}\" in entries {Wording.Abridged([.. entries], entry => entry.Index, entries.First().Column is null ? ", " : "; ")}";

    private (List<NamedEntry> Data, List<NamedEntry> Constraints) Deciding(Argument argument)
    {
        if (_decided?.Argument != argument)
            _decided = (argument, FindDeciding(argument));
        return _decided.Value.Parts;
    }

    // One cycle fixes Δ, but a conflict takes every case of every listed row.
    private (List<NamedEntry> Data, List<NamedEntry> Constraints) FindDeciding(Argument argument)
    {
        int[] rows = argument.Answer.Delta is null
            ? Array.ConvertAll(Listed(argument.Answer), listed => listed.Row)
            : [.. argument.Lines.Select(line => line.Premise.First)];
        IEnumerable<NamedEntry> data = argument.Answer.Delta is null
            ? rows.SelectMany(row => Game.Rows.TermsOf(row).SelectMany(term => Story.Data(row, term)))
            : argument.Lines.SelectMany(line => Story.Data(line.Premise.First, line.Premise.Second));
        return (Sorted(data), Sorted(rows.Select(Story.Constraint).OfType<NamedEntry>()));

        static List<NamedEntry> Sorted(IEnumerable<NamedEntry> entries) =>
            [
                .. entries
                    .Distinct()
                    .OrderBy(entry => entry.Name, StringComparer.Ordinal)
                    .ThenBy(entry => entry.Row ?? 0)
                    .ThenBy(entry => entry.Column ?? 0),
            ];
    }
}
