namespace Satchel.Rules;

/// <summary>
/// A plain problem that stands for a general one. It keeps the rules that a native solver can honour: limits on single items, and in one
/// knapsack, disjoint groups that give at most one item. It ignores the others, so its bounds always hold; its solutions are sure to be
/// feasible only when it ignored nothing.
/// </summary>
internal sealed class Simplification
{
    /// <summary>Up to this many copies become the single items of several knapsacks.</summary>
    private const long MostCopies = 2_000_000;

    private readonly GeneralKnapsackProblem problem;
    private readonly long[] least, most;
    private readonly bool[] grouped;
    private readonly List<(int[] Items, bool Required)> groups = [];

    /// <summary>The copies that each plain item stands for.</summary>
    private readonly List<Pick> bundles = [];

    public Simplification(GeneralKnapsackProblem problem)
    {
        this.problem = problem;
        var fixings = Fixings.None(problem);
        least = fixings.Least;
        most = fixings.Most;
        grouped = new bool[least.Length];
        Ignored = problem.Resources.FirstOrDefault(CanRunOut) is { } resource ? $"the capacity of {resource.Name}" : null;
        foreach (ResolvedRule rule in problem.ResolvedRules.OrderBy(rule => rule.Items.Length > 1))
        {
            if (!Array.TrueForAll(rule.Rows, row => IsIdle(row) || TryLimit(row) || TryGroup(row)))
                Ignored ??= $"the rule {rule.Mention()}";
        }

        try
        {
            Plain = problem.Limits.Length == 1 ? OneKnapsack() : SeveralKnapsacks();
        }
        catch (Exception error) when (error is InvalidInputException or OverflowException)
        {
            // Bundles of copies can need more digits than single items do.
            Ignored ??= "numbers of this many digits";
        }
    }

    /// <summary>Null when even the plain problem cannot be written.</summary>
    public Problem? Plain { get; }

    /// <summary>The first thing that the plain problem leaves out; null when it is the same problem.</summary>
    public string? Ignored { get; private set; }

    public Selection Restore(Selection plain) => new(
        from pick in plain
        let bundle = bundles[pick.Item]
        group bundle.Count * pick.Count by (bundle.Item, pick.Knapsack) into copies
        select new Pick(copies.Key.Item, copies.Sum(), copies.Key.Knapsack));

    private bool CanRunOut(Resource resource) =>
        resource.Usage.Select((usage, item) => Math.Max(0, Math.Ceiling(usage)) * most[item])
            .Sum() > resource.Capacities.DefaultIfEmpty().Min();

    /// <summary>Whether no selection can break the row.</summary>
    private bool IsIdle(RuleRow row)
    {
        if (row is { IsImplication: true, Items: [int item, int needed] })
            return item == needed || most[item] == 0 || least[needed] > 0;
        if (row.IsAtMostOne)
            return row.Items.Count(member => most[member] > 0) <= 1;
        return row.CountLimits is (0, var limit) && (row.Knapsacks is [] || !(row.Items.Sum(member => (decimal)most[member]) > limit));
    }

    /// <summary>Takes the row as limits on the copies of one item, if it is that.</summary>
    private bool TryLimit(RuleRow row)
    {
        if (row.Items is not [int item] || row.CountLimits is not var (fewest, limit))
            return false;
        bool isOnTotal = problem.Limits.Length == 1 ? row.CountsAllOf(1) : fewest == 0 && row.IgnoresKnapsacks;
        long newLeast = Math.Max(least[item], fewest);
        long newMost = Math.Min(most[item], limit ?? long.MaxValue);
        if (!isOnTotal || newLeast > newMost)
            return false;
        least[item] = newLeast;
        most[item] = newMost;
        return true;
    }

    /// <summary>Takes the row as a group that gives at most one item, if it is that and shares no item with another.</summary>
    private bool TryGroup(RuleRow row)
    {
        int[] members = Array.FindAll(row.Items, item => most[item] > 0);
        int[] forced = Array.FindAll(members, item => least[item] > 0);
        bool givesOne = row.CountLimits is (0 or 1, 1) || (row.IsAtMostOne && Array.TrueForAll(members, item => most[item] == 1));
        if (problem.Limits.Length != 1 || !row.CountsAllOf(1) || !givesOne || forced.Sum(item => (decimal)least[item]) > 1
            || Array.Exists(members, item => grouped[item]))
            return false;
        Array.ForEach(members, item => grouped[item] = true);
        groups.Add(forced.Length > 0 ? (forced, true) : (members, row.Least == 1));
        return true;
    }

    private Item Bundle(int item, long copies)
    {
        bundles.Add(new(item, copies));
        Item one = problem.Items[item];
        Item bundle = new(one.Profit * copies, one.Weight * copies, one.Name);
        return copies == 1 || problem.IsExact ? bundle : throw new OverflowException();
    }

    private Problem OneKnapsack()
    {
        decimal capacity = problem.Knapsacks[0].Capacity;
        int[] free = [.. Enumerable.Range(0, most.Length).Where(item => !grouped[item] && most[item] > 0)];

        // Copies that must be taken are weightless once their room is set aside, and so are sure to be taken if they are profitable.
        if (groups.Count == 0 && problem.IsExact && Array.TrueForAll(free, item => least[item] == 0 || problem.Items[item].Profit > 0))
        {
            Item[] settled = [.. free.Where(item => least[item] > 0).Select(item => Bundle(item, least[item]))];
            int[] open = Array.FindAll(free, item => most[item] > least[item]);
            Item[] items = [.. settled.Select(bundle => bundle with { Weight = 0 }), .. open.Select(item => Bundle(item, 1))];
            capacity = problem.Table.Weights.ToDecimal(problem.Limits[0]) - settled.Sum(bundle => bundle.Weight);
            return problem.Stock is null
                ? new KnapsackProblem(items, capacity)
                : new BoundedKnapsackProblem(
                    items, [.. settled.Select(_ => 1L), .. open.Select(item => most[item] - least[item])], capacity);
        }

        List<ItemGroup> choices = [.. groups.Select(group => Choice([.. group.Items.Select(item => Bundle(item, 1))], group.Required))];
        foreach (int item in free)
        {
            if (least[item] > 0)
                choices.Add(ItemGroup.ExactlyOne([Bundle(item, least[item])]));
            long size = 1;
            for (long left = most[item] - least[item]; left > 0; left -= size, size = Math.Min(left, 2 * size))
                choices.Add(ItemGroup.AtMostOne([Bundle(item, size)]));
        }

        return new MultipleChoiceKnapsackProblem(choices, capacity);

        static ItemGroup Choice(Item[] items, bool required) => required ? ItemGroup.ExactlyOne(items) : ItemGroup.AtMostOne(items);
    }

    private MultipleKnapsackProblem? SeveralKnapsacks()
    {
        if (most.Sum(copies => (decimal)copies) <= Math.Max(MostCopies, most.Length))
            return new([.. most.SelectMany((copies, item) => Enumerable.Range(0, (int)copies).Select(_ => Bundle(item, 1)))],
                problem.Knapsacks);
        Ignored ??= "this many copies in several knapsacks";
        return null;
    }
}
