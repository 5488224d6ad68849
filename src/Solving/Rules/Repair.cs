namespace Satchel.Rules;

/// <summary>
/// Turns a packing that ignored some rules into one that has a good chance to meet them. It packs from nothing and never breaks a
/// capacity or an upper limit: first what the lower limits demand, then the given packing, then any other profitable item, each item after
/// those that it needs. It passes over a row of any other shape, so its result must still be checked.
/// </summary>
internal sealed class Repair
{
    /// <summary>The longest chain of needs that is followed.</summary>
    private const int LongestChain = 200;

    /// <summary>An item that gains this much for each unit that it costs is well ahead of the break item.</summary>
    private const double SureMerit = 1.02;

    private readonly GeneralKnapsackProblem problem;
    private readonly ShadowPrices? prices;
    private readonly ILookup<int, RuleRow> rowsOf;
    private readonly Resource[] resources;
    private readonly decimal[][] rooms;
    private readonly long[] taken;
    private readonly List<Pick> picks = [];

    /// <summary>For a row, in one knapsack or in all that it counts: the copies so far, and the last item among them.</summary>
    private readonly Dictionary<(RuleRow Row, int? Knapsack), (long Copies, int Item)> tallies = [];

    private Repair(GeneralKnapsackProblem problem, ShadowPrices? prices = null)
    {
        this.problem = problem;
        this.prices = prices;
        rowsOf = problem.RuleRows
            .SelectMany(row => row.Items.Select(item => (Item: item, Row: row)))
            .ToLookup(entry => entry.Item, entry => entry.Row);
        resources = problem.AllResources();
        rooms = [.. resources.Select(resource =>
            resource.Capacities.Select(capacity => Math.Clamp(capacity, -2m * Column.MaxTotal, 2m * Column.MaxTotal)).ToArray())];
        taken = new long[problem.Table.Count];
    }

    /// <summary>What it has when it ends or is told to stop.</summary>
    public static Selection Of(GeneralKnapsackProblem problem, Selection packing, Func<bool> shouldStop)
    {
        var repair = new Repair(problem);
        double[] merit = repair.ProfitPerShare();
        IEnumerable<Pick> first = packing.OrderByDescending(pick => merit[pick.Item]);
        return repair.Run(merit, first.Select(pick => (pick.Item, pick.Count, (int[]?)[pick.Knapsack])), shouldStop);
    }

    /// <summary>
    /// The same from the items that are profitable at those prices, spread so that the knapsacks run out of everything together. The
    /// costliest may go first, which leaves small ones to fill the gaps.
    /// </summary>
    public static Selection AtPrices(GeneralKnapsackProblem problem, ShadowPrices prices, bool dearestFirst, Func<bool> shouldStop)
    {
        double[] merit = [.. prices.Gains.Zip(prices.Costs, (gain, cost) => gain / Math.Max(1e-12, cost))];
        IEnumerable<int> first = Enumerable.Range(0, merit.Length).Where(item => dearestFirst && merit[item] > SureMerit)
            .OrderByDescending(item => prices.Costs[item]);
        return new Repair(problem, prices).Run(merit, first.Select(item => (item, long.MaxValue, (int[]?)null)), shouldStop);
    }

    private static (RuleRow Row, int? Knapsack) KeyOf(RuleRow row, int? knapsack) => (row, row.IsPerKnapsack ? knapsack : null);

    /// <summary>Each item's profit over the shares that it takes of all resources.</summary>
    private double[] ProfitPerShare()
    {
        double[] totals = [.. resources.Select(resource => Math.Max(1e-9, resource.Capacities.Sum(capacity => (double)capacity)))];
        return [.. problem.Items.Select((one, item) => (double)one.Profit
            / Math.Max(1e-12, resources.Select((resource, index) => (double)resource.Usage[item] / totals[index]).Sum()))];
    }

    private Selection Run(double[] merit, IEnumerable<(int Item, long Count, int[]? Knapsacks)> first, Func<bool> shouldStop)
    {
        foreach (RuleRow row in problem.RuleRows.Where(row => row.CountLimits?.Least > 0).OrderBy(row => row.Items.Length))
        {
            foreach (int[]? scope in row.Scopes(problem.Limits.Length))
            {
                foreach (int item in row.Items.OrderByDescending(item => merit[item]).TakeWhile(_ => Lack(row, scope) > 0 && !shouldStop()))
                    Add(item, Lack(row, scope), scope);
            }
        }

        foreach ((int item, long count, int[]? knapsacks) in first.TakeWhile(_ => !shouldStop()))
            Add(item, count, knapsacks);
        foreach (int item in Enumerable.Range(0, merit.Length).OrderByDescending(item => merit[item])
            .Where(item => problem.Table.Profits[item] > 0).TakeWhile(_ => !shouldStop()))
            Add(item, long.MaxValue, null);
        return new(picks.GroupBy(pick => (pick.Item, pick.Knapsack))
            .Select(same => same.First() with { Count = same.Sum(pick => pick.Count) }));
    }

    /// <summary>The copies that a count still needs in those knapsacks.</summary>
    private long Lack(RuleRow row, int[]? scope) =>
        row.CountLimits!.Value.Least - tallies.GetValueOrDefault(KeyOf(row, scope?.FirstOrDefault())).Copies;

    /// <summary>Adds up to that many copies, in those knapsacks or in any. Returns whether the item is now taken.</summary>
    private bool Add(int item, long wanted, int[]? only, int depth = 0)
    {
        if (taken[item] == problem.StockOf(item))
            return taken[item] > 0;
        IEnumerable<int> knapsacks = only ?? Enumerable.Range(0, problem.Limits.Length);
        if (taken[item] == 0 && !(knapsacks.Any(knapsack => Allowed(item, knapsack) > 0) && AddNeeded(item, depth)))
            return false;
        if (prices is not null && only is null && problem.Limits.Length > 1)
            knapsacks = MostAlikeFirst(item, prices);
        wanted = Math.Min(wanted, problem.StockOf(item) - taken[item]);
        foreach (int knapsack in knapsacks.TakeWhile(_ => wanted > 0))
        {
            long copies = Math.Min(wanted, Allowed(item, knapsack));
            if (copies <= 0)
                continue;
            Put(new(item, copies, knapsack));
            wanted -= copies;
        }

        return taken[item] > 0;
    }

    /// <summary>Adds the items that this one needs. Returns whether they are all taken.</summary>
    private bool AddNeeded(int item, int depth) => rowsOf[item]
        .Where(row => row.IsImplication)
        .Select(row => row.Items[1])
        .All(needed => needed == item || taken[needed] > 0 || (depth < LongestChain && Add(needed, 1, null, depth + 1)));

    /// <summary>
    /// Orders the knapsacks by the angle between their room and the item's usage, both weighted by the prices; equals by their room.
    /// </summary>
    private IEnumerable<int> MostAlikeFirst(int item, ShadowPrices prices)
    {
        double[] products = new double[problem.Limits.Length];
        double[] squares = new double[products.Length];
        foreach ((int index, Resource resource) in resources.Index())
            Include(prices.OfLimits[(index, null)], (double)resource.Usage[item], knapsack => (double)rooms[index][knapsack]);
        foreach (RuleRow row in rowsOf[item])
        {
            if (row is { IsPerKnapsack: true, CountLimits.Most: { } most } && prices.OfLimits.TryGetValue((null, row), out double price))
                Include(price, 1, knapsack => most - tallies.GetValueOrDefault((row, knapsack)).Copies);
        }

        return Enumerable.Range(0, products.Length).OrderByDescending(one => products[one] / Math.Pow(squares[one] + 1e-30, 0.499));

        void Include(double price, double usage, Func<int, double> roomOf)
        {
            for (int knapsack = 0; knapsack < products.Length; knapsack++)
            {
                double room = price * roomOf(knapsack);
                products[knapsack] += price * usage * room;
                squares[knapsack] += room * room;
            }
        }
    }

    /// <summary>How many more copies of the item the knapsack can take.</summary>
    private long Allowed(int item, int knapsack)
    {
        long copies = problem.StockOf(item) - taken[item];
        for (int index = 0; index < resources.Length && copies > 0; index++)
        {
            decimal usage = resources[index].Usage[item];
            decimal room = rooms[index][knapsack];
            if (usage > 0 && usage * copies > room)
                copies = (long)Math.Floor(Math.Max(0, room) / usage);
        }

        foreach (RuleRow row in rowsOf[item])
        {
            if (copies <= 0 || !row.Counts(knapsack))
                continue;
            (long counted, int last) = tallies.GetValueOrDefault(KeyOf(row, knapsack));
            if (row.IsAtMostOne && counted > 0 && last != item)
                return 0;
            if (row.CountLimits?.Most is { } most)
                copies = Math.Min(copies, most - counted);
        }

        return copies;
    }

    private void Put(Pick pick)
    {
        picks.Add(pick);
        taken[pick.Item] += pick.Count;
        for (int index = 0; index < resources.Length; index++)
            rooms[index][pick.Knapsack] -= resources[index].Usage[pick.Item] * pick.Count;
        foreach (RuleRow row in rowsOf[pick.Item].Where(row => row.Counts(pick.Knapsack)))
        {
            long copies = tallies.GetValueOrDefault(KeyOf(row, pick.Knapsack)).Copies + pick.Count;
            tallies[KeyOf(row, pick.Knapsack)] = (copies, pick.Item);
        }
    }
}
