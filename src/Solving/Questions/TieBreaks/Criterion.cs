namespace Satchel.Questions;

/// <summary>
/// A <see cref="TieBreak"/> on one problem: a measure of its plans, never below 0, that a <see cref="TieSearch"/> makes small.
/// </summary>
/// <param name="whole">The problem with the caller's limits.</param>
internal abstract class Criterion(Restriction whole)
{
    /// <summary>What progress calls the search.</summary>
    public abstract string Name { get; }

    /// <summary>Every value is a multiple of this.</summary>
    public virtual decimal Step => 1;

    protected Restriction Whole { get; } = whole;

    protected GeneralKnapsackProblem Problem { get; } = whole.Earlier?.Problem ?? whole.Problem.AsGeneral();

    public static Criterion Of(TieBreak tieBreak, Restriction whole) => tieBreak switch
    {
        TieBreak.FewestItems => new FewestItems(whole),
        TieBreak.FewestKnapsacks => new FewestKnapsacks(whole),
        TieBreak.Balance => new Balance(whole),
        TieBreak.FewestChanges => new FewestChanges(whole),
        _ => throw new InvalidInputException($"There is no tie-break {tieBreak}."),
    };

    public abstract decimal Of(Selection plan);

    /// <summary>A bound, found without a search, for the plans whose objective reaches the floor.</summary>
    public abstract decimal LeastFor(decimal floor);

    /// <summary>The plans that measure this much or less. It may lack some, if for each it has another that is no worse.</summary>
    public abstract Restriction Within(decimal limit);

    /// <summary>The least value that a plan can have if it is beyond that limit.</summary>
    public virtual decimal Above(decimal limit) => limit + Step;

    /// <summary>Searches in a way of its own, before any probe.</summary>
    public virtual void Start(TieSearch search)
    {
    }

    /// <summary>Wins back what the search has given up of the objective, as far as that leaves the measure as it is.</summary>
    /// <param name="search">It has ended.</param>
    /// <param name="incumbent">A new one for the objective, with the time for this.</param>
    public virtual void Polish(TieSearch search, Incumbent incumbent)
    {
        if (search.Loss == 0)
            return;
        Within(search.Value).Solve(incumbent, _ => false);
        if (incumbent.Selection is { } plan)
            search.Offer(plan);
    }
}
