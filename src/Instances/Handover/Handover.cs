namespace Satchel.Instances;

/// <summary>One of the plans of a <see cref="Handover"/>.</summary>
/// <param name="Rank">Its place, from 1.</param>
/// <param name="Result">Its result.</param>
/// <param name="Figures">Its sums.</param>
/// <param name="Changes">What it changes since the earlier plan; null if there is none.</param>
internal sealed record HandedPlan(int Rank, Result Result, PlanFigures Figures, ChangeList? Changes);

/// <summary>All that a workbook or a page tells: a problem, its plans, and what the caller adds.</summary>
internal sealed class Handover
{
    public Handover(Problem problem, IReadOnlyList<Result> results, PlanFileOptions options)
    {
        Problem = problem;
        Wording = WordingOf(problem);
        Layout = new(problem);
        Notes = options.Notes;
        Warnings = [.. options.Warnings.Concat(results.SelectMany(result => result.Messages)).Distinct()];
        Plans = [.. results.Select((one, place) => new HandedPlan(place + 1, one, new(problem, one.Selection), ChangesOf(one)))];
        HasValues = Wording.HasValues;

        ChangeList? ChangesOf(Result result) =>
            options.Earlier is { } earlier ? new(Wording, Problem.ChangesBetween(earlier, result.Selection)) : null;
    }

    public Problem Problem { get; }

    public Wording Wording { get; }

    public PlanLayout Layout { get; }

    public HandedPlan[] Plans { get; }

    public IReadOnlyList<string> Notes { get; }

    public IReadOnlyList<string> Warnings { get; }

    /// <inheritdoc cref="Wording.HasValues"/>
    public bool HasValues { get; }

    public string Title => string.IsNullOrWhiteSpace(Problem.Name) ? "Plan" : Problem.Name;

    public decimal Kerf => (Problem as GeneralKnapsackProblem)?.Kerf ?? 0;

    /// <summary>Whether pieces are cut from stock: there is a kerf, or items and knapsacks come in quantities and have one size.</summary>
    public bool IsCutList => Kerf != 0 || (Layout.HasCopies && Problem.HasQuantities && Wording.Headings.Resources.Count == 1);

    public IEnumerable<int> Resources => Enumerable.Range(0, Wording.Headings.Resources.Count);

    /// <summary>Words whose amounts have their units, and their thousands set apart.</summary>
    public static Wording WordingOf(Problem problem) => new(problem, (heading, amount) => heading.Amounts.Readable(amount));

    public OutputCell Value(decimal? amount) => Wording.Headings.Value.Amounts.Cell(amount);

    public OutputCell Amount(int resource, decimal? amount) => Wording.Headings.Resources[resource].Amounts.Cell(amount);

    /// <summary>What a pattern is cut from. Stock that has no name goes by its length.</summary>
    public OutputCell Stock(KnapsackLoad load) => Problem.Knapsacks[load.Place.Knapsack].Name is null && load.Capacity(0) is { } length
        ? Amount(0, length)
        : new(Wording.Knapsack(load.Place.Knapsack));

    public OutputCell Limit(int resource, decimal? capacity) => capacity is null ? new(Wording.NoLimit) : Amount(resource, capacity);
}
