using Satchel.Heuristics;
using Satchel.Heuristics.Multiple;
using Satchel.Heuristics.Rules;

namespace Satchel.Patterns;

/// <summary>
/// The bound of the pattern LP for several knapsacks with rules. Unlike the pooled LP, it knows that each knapsack must be filled with
/// whole pieces, which counts most where few fit in one.
/// </summary>
internal sealed class PatternBound : IBoundSearch
{
    private readonly Search search;
    private readonly RulePatterns space;
    private readonly ColumnGeneration columns;
    private readonly Node root;

    /// <summary>What the value of a solution exceeds its priced profits by, at most.</summary>
    private readonly long offset;

    private PatternBound(RuleInstance instance, RulePatterns space, long offset, Search search)
    {
        this.search = search;
        this.space = space;
        this.offset = offset;
        columns = new(space, search, search.Options.Seed, MultipleTuning.Default);
        ItemStatus[] statuses = Array.ConvertAll(instance.Required, isRequired => isRequired ? ItemStatus.In : ItemStatus.Open);
        root = new(space, statuses, space.Profits.Sum(profit => Math.Max(0, profit)));
    }

    /// <summary>The local search with this bound, as a solver by name.</summary>
    public static RuleAlgorithm Entry { get; } = RuleAlgorithm.Of(
        "column-generation", SolverKind.Heuristic, new() { SearchesLocally = true, Patterns = Create },
        "The bound of the pattern LP for several knapsacks, beside local-search. It knows every rule.");

    /// <summary>Null if the LP would be too slow or too large, if the numbers are, or if there is no LP solver.</summary>
    public static IBoundSearch? Create(RuleInstance instance, RootLp pooled, Search search, RuleTuning tuning)
    {
        bool fitsMemory = MultipleTuning.Default.LpBytesPerItem * instance.Count <= search.Workspace.Free;
        if (!fitsMemory || PriceTotals(instance, pooled) is not var (profits, offset))
            return null;
        var space = new RulePatterns(instance, pooled, profits, tuning);
        if (space.ItemTypes.Count > tuning.MostPatternRows || ColumnGeneration.ScaleFor(space) == 0)
            return null;
        try
        {
            return new PatternBound(instance, space, offset, search);
        }
        catch (SolverUnavailableException missing)
        {
            search.Tell($"The bound pools the knapsacks, since column generation needs an LP solver. {missing.Message}");
            return null;
        }
    }

    public bool Continue(long work)
    {
        long end = search.Work + work;
        columns.Master.Add(space.PatternsOf(search.Best));
        bool isSolved = columns.Solve(root, search.Target - offset, long.MaxValue, bound => search.OfferBound(bound + offset), end);
        search.OfferBound(root.Bound + offset);
        return !isSolved && search.Work >= end;
    }

    public void Dispose() => columns.Dispose();

    /// <summary>
    /// Moves the rows on all knapsacks together into the profits, at the pooled LP's prices. Any prices give a bound, and whole ones keep
    /// it exact. Null if the numbers grow too large.
    /// </summary>
    private static (long[] Profits, long Offset)? PriceTotals(RuleInstance instance, RootLp pooled)
    {
        long[] profits = [.. instance.Totals.Profits];
        long offset = instance.Totals.BaseValue;
        double magnitude = instance.Totals.HighestValue;
        foreach ((int position, Row row) in instance.Totals.Rows.Index())
        {
            double price = row.Length == 1 ? 0 : Math.Round(pooled.Bound.Prices[instance.KnapsackRows.Length + position]);
            magnitude += 2 * Math.Abs(price) * (row.Highest - row.Lowest);
            if (!(magnitude < Column.MaxTotal / 4))
                return null;
            offset += (long)price * (price > 0 ? row.Most : row.Least);
            for (int index = 0; index < row.Length; index++)
                profits[row.Pieces[index]] -= (long)price * row.Terms[index];
        }

        return (profits, offset);
    }
}
