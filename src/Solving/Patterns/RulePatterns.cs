using Satchel.Heuristics;
using Satchel.Heuristics.Multiple;
using Satchel.Heuristics.Rules;

namespace Satchel.Patterns;

/// <summary>
/// The patterns of knapsacks with several resources and rules. It is a relaxation: of the rows that hold in each knapsack it keeps the
/// plain capacities, and the rows on all knapsacks together are priced into the profits.
/// </summary>
internal sealed class RulePatterns : PatternSpace
{
    private readonly RuleInstance instance;
    private readonly RootLp pooled;
    private readonly RuleTuning ruleTuning;

    /// <summary>A knapsack of each type.</summary>
    private readonly int[] samples;

    public RulePatterns(RuleInstance instance, RootLp pooled, long[] profits, RuleTuning ruleTuning)
        : this(instance, pooled, profits, [.. EqualPieces.KnapsackKinds(instance).CountBy(kind => kind)], ruleTuning)
    {
    }

    private RulePatterns(RuleInstance instance, RootLp pooled, long[] profits, KeyValuePair<int, int>[] kinds, RuleTuning ruleTuning)
        : base(profits, new(profits, [.. EqualPieces.Shapes(instance)]), Array.ConvertAll(kinds, kind => (long)kind.Value))
    {
        this.instance = instance;
        this.pooled = pooled;
        this.ruleTuning = ruleTuning;
        samples = Array.ConvertAll(kinds, kind => kind.Key);
    }

    public override bool IsNested => false;

    /// <summary>The patterns of a solution's knapsacks.</summary>
    public IEnumerable<Pattern> PatternsOf(Selection solution)
    {
        int[] kinds = EqualPieces.KnapsackKinds(instance);
        return solution.GroupBy(pick => pick.Knapsack, pick => pick.Item)
            .Select(load => new Pattern([.. load], samples.IndexOf(kinds[load.Key])));
    }

    /// <summary>
    /// What each piece uses of the knapsacks, at the prices of the pooled LP. So the first bound is about as good as that.
    /// </summary>
    public override long[] FirstPrices(long scale)
    {
        long[] prices = new long[ItemCount];
        for (int piece = 0; piece < prices.Length; piece++)
        {
            double price = 0;
            foreach ((int row, long term) in instance.KnapsackColumns[piece])
                price += pooled.Bound.Prices[row] * term;
            prices[piece] = price > 0 ? (long)(scale * Math.Min(price, (double)Master.ArtificialCost * LargestProfit)) : 0;
        }

        return prices;
    }

    public override IPricer CreatePricer(Search search, MultipleTuning tuning) => new Pricer(this, search, tuning);

    /// <summary>Prices by the exact search for one knapsack, under a work limit. Its bound stands in for the optimum.</summary>
    private sealed class Pricer(RulePatterns space, Search search, MultipleTuning tuning) : IPricer
    {
        private readonly (int[] Items, long Bound)[] solved = new (int[], long)[space.Count];

        public int MostPasses => tuning.EnginePricingPasses;

        public void Solve(long[] prices, long[]? copies, ReadOnlySpan<long> wanted, int firstItem)
        {
            for (int type = 0; type < solved.Length; type++)
                solved[type] = wanted[type] == 0 ? ([], 0) : Fill(prices, space.samples[type]);
        }

        public long Bound(int type) => solved[type].Bound;

        public Pattern Best(int type) => new(solved[type].Items, type);

        private (int[] Items, long Bound) Fill(long[] prices, int knapsack)
        {
            Row[] capacities = [.. space.instance.KnapsackRows.Select(row => row.In[knapsack]).Where(row => row.IsCapacity)];
            ItemStatus[] statuses = [.. prices.Select(
                (price, piece) => price > 0 && space.instance.Admits(piece, knapsack) ? ItemStatus.Open : ItemStatus.Out)];

            // Taking nothing meets every capacity, so there is a solution.
            (BinaryProgram program, Shrinking shrinking) = Subproblem.Narrow(new(prices, 1, capacities), statuses)!.Value;
            Search nested = search.Nested(space.ruleTuning.PricingWork);
            CoreSearch.Solve(program, nested, space.ruleTuning);
            int[] places = shrinking.Restore(RuleInstance.PlacesOf(nested.Best, program.Count));
            return (Selection.FromAssignment(places).Items, nested.Bound - 1);
        }
    }
}
