namespace Satchel.Modeling;

/// <content>The objective, and those that decide among its optima.</content>
public sealed partial class Model
{
    private List<Objective> objectives = [];

    /// <summary>The coefficients that have been set in the first objective.</summary>
    private CoefficientEdits? objectiveEdits;

    /// <summary>Whether the objective is maximised. A model without one minimises 0, so any solution is optimal.</summary>
    public bool Maximizes => objectives is [{ Maximises: true }, ..];

    /// <summary>The objective; the first one, if there are several.</summary>
    public LinearExpression Objective => AsExpression(ObjectiveAt(0));

    /// <summary>All objectives, the most important first. Empty for a model without one.</summary>
    public IReadOnlyList<(LinearExpression Expression, bool Maximizes)> Objectives =>
        [.. objectives.Select((objective, rank) => (AsExpression(ObjectiveAt(rank)), objective.Maximises))];

    internal int ObjectiveCount => objectives.Count;

    /// <summary>Makes this the only objective, to be as small as possible.</summary>
    public void Minimize(LinearExpression objective) => SetObjective(objective, maximises: false);

    /// <summary>Makes this the only objective, to be as large as possible.</summary>
    public void Maximize(LinearExpression objective) => SetObjective(objective, maximises: true);

    /// <summary>Among the solutions that are best by the objectives so far, asks for one where this is as small as possible.</summary>
    /// <exception cref="InvalidInputException">The model has no objective yet.</exception>
    public void ThenMinimize(LinearExpression objective) => AddObjective(objective, maximises: false);

    /// <summary>Among the solutions that are best by the objectives so far, asks for one where this is as large as possible.</summary>
    /// <exception cref="InvalidInputException">The model has no objective yet.</exception>
    public void ThenMaximize(LinearExpression objective) => AddObjective(objective, maximises: true);

    /// <summary>Replaces a variable's coefficient in the objective; in the first one, if there are several.</summary>
    public void SetObjectiveCoefficient(Variable variable, Number coefficient)
    {
        int slot = SlotOf(variable);
        RequireCoefficient(slot, coefficient);
        if (objectives.Count == 0)
            objectives.Add(new(false, default, 0));
        objectiveEdits ??= new();
        objectiveEdits.Set(slot, coefficient);
        Baseline?.NoteRewrite();
        changes++;
    }

    internal void SetObjective(in LinearExpression objective, bool maximises)
    {
        objectives = [ToObjective(objective, maximises)];
        objectiveEdits = null;
        Baseline?.NoteRewrite();
        changes++;
    }

    internal void DropLaterObjectives() => objectives = [.. objectives.Take(1)];

    /// <summary>An objective as it is now, over slots, with the terms of removed variables.</summary>
    internal Objective ObjectiveAt(int rank)
    {
        if (objectives.Count == 0)
            return new(false, default, 0);
        Objective written = objectives[rank];
        return rank > 0 || objectiveEdits is null
            ? written
            : written with
            {
                Terms = objectiveEdits.ApplyTo(written.Terms.Span),
                IsComputed = written.IsComputed || objectiveEdits.AnyIsComputed,
            };
    }

    private void AddObjective(in LinearExpression objective, bool maximises)
    {
        if (objectives.Count == 0)
            throw new InvalidInputException("A further objective needs a first one. Call Minimize or Maximize before it.");
        objectives.Add(ToObjective(objective, maximises));
    }

    private Objective ToObjective(in LinearExpression objective, bool maximises)
    {
        AppendList<Term> collected = new();
        Collect(objective, collected);
        return new(maximises, collected.Memory, objective.Constant) { IsComputed = objective.IsComputed };
    }

    private LinearExpression AsExpression(Objective objective) =>
        LinearExpression.Of(this, Term.Renumbered(objective.Terms.Span, UnlessRemoved), objective.Constant, objective.IsComputed);
}
