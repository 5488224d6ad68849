using Condition = System.Func<Satchel.Tests.Load[], bool>;

namespace Satchel.Tests;

/// <summary>
/// Seeded small problems that mix goals, supplies, placements and rules. Each rule is also stated as a plain test of the loads, for the
/// <see cref="Referee"/>.
/// </summary>
internal sealed class ExtendedCases
{
    /// <summary>The unlimited item uses at least this much of everything, so <see cref="Referee.MostUnlimited"/> copies do.</summary>
    private const int LeastUnlimitedUsage = 4;
    private const int LargestFloor = LeastUnlimitedUsage * Referee.MostUnlimited;
    private const int LargestCapacity = LargestFloor + LeastUnlimitedUsage - 1;

    private readonly Random random;
    private readonly Features features;
    private readonly int items, kinds, resources;
    private readonly decimal unit;

    /// <summary>The position of the unlimited item; -1 for none.</summary>
    private readonly int unlimited;
    private bool hasFloorInEach;

    private ExtendedCases(int seed, Features may, Features must)
    {
        random = new(seed);
        features = must;
        foreach (Features feature in Enum.GetValues<Features>().Where(feature => int.IsPow2((int)feature)))
        {
            if (random.Next(100) < Percent(feature))
                features |= feature & may;
        }

        if (IsCover)
            features |= Features.SumRules & may;
        bool hasUnlimited = Has(Features.UnlimitedItem) && !Has(Features.PackAll);
        kinds = Has(Features.SeveralKnapsacks) ? random.Next(2, hasUnlimited ? 3 : 4) : 1;
        items = hasUnlimited ? 3 : random.Next(3, 6);
        if (kinds == 1 && !hasUnlimited && !Has(Features.Quantities))
            items++;
        resources = Has(Features.Resources) ? random.Next(2, 4) : 1;
        unit = Has(Features.Fractions) ? Pick(0.5m, 0.1m, 0.03m) : 1;
        unlimited = hasUnlimited ? random.Next(items) : -1;
    }

    /// <summary>Such a problem takes nothing unless a rule sets a floor.</summary>
    private bool IsCover => Has(Features.Minimize) && !Has(Features.PackAll);

    /// <summary>A problem with its referee.</summary>
    /// <param name="seed">It decides everything.</param>
    /// <param name="may">The features that it has by chance.</param>
    /// <param name="must">Those that it always has.</param>
    public static Referee Of(int seed, Features may = Features.All, Features must = Features.None) =>
        new ExtendedCases(seed, may, must).Draw();

    private static int Percent(Features feature) => feature switch
    {
        Features.Profits => 85,
        Features.SeveralKnapsacks => 65,
        Features.Minimize or Features.KnapsackCosts or Features.ItemRules => 50,
        Features.NoLimit or Features.Signs or Features.UnlimitedItem or Features.Fractions or Features.Kerf => 25,
        _ => 38,
    };

    private static long Copies(Load[] loads, int item) => loads.Sum(load => load.Counts[item]);

    private static bool Holds(Load load, int[] some) => some.Any(item => load.Counts[item] > 0);

    private static ItemKey[] Keys(int[] some) => [.. some.Select(item => (ItemKey)item)];

    private static string NameOf(int resource) => resource == 0 ? "weight" : $"r{resource}";

    private static T[] Many<T>(int count, Func<int, T> draw) => [.. Enumerable.Range(0, count).Select(draw)];

    private bool Has(Features feature) => (features & feature) != 0;

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private int[] Some(int count) => [.. Enumerable.Range(0, items).OrderBy(_ => random.Next()).Take(count)];

    private Referee Draw()
    {
        Item[] all = Many(items, item => new Item(Has(Features.Profits) ? Profit() : 0, Usage(item), $"i{item}"));
        Knapsack[] knapsacks = Many(kinds, DrawKnapsack);
        Resource[] further = Many(resources - 1, at => new Resource(NameOf(at + 1), Many(items, Usage), Many(kinds, _ => Capacity())));
        if (kinds > 1 && random.Next(4) == 0)
        {
            // Two knapsacks that only a rule or a placement tells apart.
            knapsacks[1] = knapsacks[0] with { Name = knapsacks[1].Name };
            further = [.. further.Select(one => new Resource(one.Name, one.Usage, one.Capacities.SkipLast(1).Prepend(one.Capacities[0])))];
        }

        Placement[] placements = Has(Features.Placements) ? DrawPlacements() : [];
        List<(Rule Rule, Condition Test)> rules = DrawRules(knapsacks);
        if (unlimited >= 0 && NeedsLimit(all[unlimited], knapsacks, placements))
            rules.Add((Rule.AtMost(Referee.MostUnlimited).Of(unlimited), loads => Copies(loads, unlimited) <= Referee.MostUnlimited));
        GeneralKnapsackProblem problem = new(
            Has(Features.Minimize) ? Goal.Minimize : Goal.Maximize, all, knapsacks, DrawQuantities(), further,
            rules.Select(rule => rule.Rule), Has(Features.PackAll), Has(Features.Kerf) ? random.Next(1, 3) * unit : 0, placements);
        return new(problem, [.. rules.Select(rule => rule.Test)]);
    }

    private decimal Profit() => random.Next(Has(Features.Signs) ? -4 : 1, 13) * unit;

    private decimal Usage(int item)
    {
        if (item == unlimited)
            return random.Next(LeastUnlimitedUsage, 8) * unit;
        int least = unlimited < 0 ? -2 : 0;
        return random.Next(Has(Features.Signs) ? least : 1, 8) * unit;
    }

    private decimal Capacity()
    {
        if (Has(Features.NoLimit) && random.Next(2) == 0)
            return Knapsack.NoLimit;
        if (Has(Features.Signs) && random.Next(12) == 0)
            return random.Next(Has(Features.Kerf) ? 0 : -2, 2) * unit;
        bool needsRoom = Has(Features.PackAll) && !Has(Features.UnlimitedSupplies);
        return (needsRoom ? random.Next(16, 44) / kinds : random.Next(6, LargestCapacity + 1)) * unit;
    }

    private Knapsack DrawKnapsack(int kind)
    {
        List<long?> supplies = kind > 0 || !Has(Features.Supplies | Features.UnlimitedSupplies) ? [null] : [];
        if (Has(Features.Supplies))
            supplies.Add(Pick(1, 2, 2, 3, Has(Features.Signs) ? 0 : 2));
        if (Has(Features.UnlimitedSupplies))
            supplies.Add(long.MaxValue);
        decimal cost = Has(Features.KnapsackCosts) ? random.Next(kind == 0 ? 1 : 0, 10) * unit : 0;
        return new(Capacity(), $"k{kind}") { Cost = cost, Quantity = Pick([.. supplies]) };
    }

    private long[] DrawQuantities()
    {
        if (!Has(Features.Quantities) && unlimited < 0)
            return null;
        long[] quantities = Many(items, _ => 1L);
        int mostCopies = unlimited >= 0 ? 4 : 9 - kinds;
        for (int copies = items; copies < mostCopies && Has(Features.Quantities); copies++)
            quantities[random.Next(Math.Min(items, 3))]++;
        if (Has(Features.Signs) && random.Next(3) == 0)
            quantities[random.Next(items)] = 0;
        if (unlimited >= 0)
            quantities[unlimited] = long.MaxValue;
        return quantities;
    }

    private Placement[] DrawPlacements() =>
    [
        .. from item in Enumerable.Range(0, items)
           from kind in Enumerable.Range(0, kinds)
           where (item, kind) == (0, 0) || random.Next(2) == 0
           select new Placement(item, kind)
           {
               Profit = random.Next(3) > 0 ? Profit() : null,
               Weight = random.Next(3) > 0 ? Usage(item) : null,
               Usage = resources > 1 && random.Next(2) == 0 ? Many(resources - 1, _ => Usage(item)) : null,
           },
    ];

    /// <summary>Whether the unlimited item could gain without end, or be wanted in each of no end of knapsacks.</summary>
    private bool NeedsLimit(Item item, Knapsack[] knapsacks, Placement[] placements)
    {
        IEnumerable<decimal> profits = placements.Where(one => one.Item == unlimited).Select(one => one.Profit ?? 0).Append(item.Profit);
        bool gains = profits.Any(profit => Has(Features.Minimize) ? profit < 0 : profit > 0);
        if (knapsacks.Any(knapsack => knapsack.Quantity == long.MaxValue))
            return gains || hasFloorInEach;
        return gains && knapsacks.Any(knapsack => knapsack.Capacity == Knapsack.NoLimit);
    }

    private List<(Rule Rule, Condition Test)> DrawRules(Knapsack[] knapsacks)
    {
        List<(Rule, Condition)> rules = [];
        for (int left = Has(Features.ItemRules) ? random.Next(1, 3) : 0; left > 0; left--)
            rules.Add(random.Next(3) == 0 ? DrawTotal(knapsacks, null) : DrawItemRule());
        for (int left = Has(Features.SumRules) ? Pick(1, 1, 2) : 0; left > 0; left--)
            rules.Add(DrawTotal(knapsacks, random.Next(resources)));
        if (Has(Features.Together))
        {
            int[] group = Some(Pick(1, 2, 2, 2, 3));
            rules.Add((Rule.Together(Keys(group)), loads => Array.FindAll(loads, load => Holds(load, group)) switch
            {
                [] => true,
                [var only] => group.All(item => only.Counts[item] > 0),
                _ => false,
            }));
        }

        if (Has(Features.ApartFrom))
        {
            int[] both = Some(random.Next(2, 5));
            int cut = random.Next(1, both.Length);
            int[] one = both[..cut];
            int[] other = random.Next(8) == 0 ? both[(cut - 1)..] : both[cut..];
            rules.Add((Rule.ApartFrom(Keys(one), Keys(other)), loads => !loads.Any(load => Holds(load, one) && Holds(load, other))));
        }

        return rules;
    }

    private (Rule, Condition) DrawItemRule()
    {
        int[] some = Some(random.Next(2, 4));
        int first = some[0];
        int kind = random.Next(kinds);
        (Rule, Condition) apart = (Rule.Apart(Keys(some)), loads => loads.All(load => some.Count(item => load.Counts[item] > 0) <= 1));
        (Rule, Condition) onlyIn = (Rule.OnlyIn(first, kind), loads => loads.All(load => load.Kind == kind || load.Counts[first] == 0));
        (Rule, Condition) required = (Rule.Required(first), loads => Copies(loads, first) > 0);
        (Rule, Condition) needs = (Rule.Needs(first, some[1]), loads => Copies(loads, first) == 0 || Copies(loads, some[1]) > 0);
        (Rule, Condition) exclusive = (Rule.Exclusive(Keys(some)), loads => some.Count(item => Copies(loads, item) > 0) <= 1);
        (Rule, Condition) forbidden = (Rule.Forbidden(first), loads => Copies(loads, first) == 0);

        // The last two leave no way to pack everything, so there they are rare.
        return Has(Features.PackAll) && random.Next(5) > 0
            ? Pick(apart, apart, onlyIn, onlyIn, required, needs)
            : Pick(apart, onlyIn, required, needs, exclusive, forbidden);
    }

    /// <summary>A limit on a count, or on the sum of a resource, of some or all items in one kind, in each knapsack or in all.</summary>
    private (Rule, Condition) DrawTotal(Knapsack[] knapsacks, int? resource)
    {
        int[] some = random.Next(2) == 0 ? null : Some(random.Next(2, 4));
        int sense = IsCover ? Pick(1, 1, 1, 1, 0, -1) : Pick(-1, -1, -1, 1, 1, 0);
        int steps = resource is null ? random.Next(Referee.MostUnlimited + 1) : random.Next(Has(Features.Signs) ? -1 : 2, LargestFloor + 1);
        decimal limit = resource is null ? steps : steps * unit;
        bool isInEach = random.Next(Has(Features.PackAll) ? 2 : 3) == 0;
        int? kind = !isInEach && random.Next(Has(Features.PackAll) ? 4 : 2) > 0 ? random.Next(kinds) : null;
        hasFloorInEach |= isInEach && sense >= 0;
        Rule rule = resource is { } summed
            ? NarrowedSum(NameOf(summed), sense, limit, some, kind, isInEach)
            : NarrowedCount(sense, steps, some, kind, isInEach);
        int[] members = some ?? Many(items, item => item);
        return (rule, isInEach ? HoldsInEach : loads => Allows(loads.Where(load => load.Kind == (kind ?? load.Kind)).Sum(Total)));

        decimal Total(Load load) => members.Sum(item => load.Counts[item] * (resource is { } used ? load.Usage[used][item] : 1));

        bool Allows(decimal total) => total == limit || Math.Sign(total - limit) == sense;

        bool HoldsInEach(Load[] loads) => loads.All(load => Allows(Total(load)))
            && (Allows(0) || knapsacks.Index().All(one => one.Item.Quantity is not null || loads.Any(load => load.Kind == one.Index)));
    }

    private static CountRule NarrowedCount(int sense, long limit, int[] some, int? kind, bool isInEach)
    {
        CountRule rule = sense switch { < 0 => Rule.AtMost(limit), 0 => Rule.Exactly(limit), > 0 => Rule.AtLeast(limit) };
        rule = some is null ? rule : rule.Of(Keys(some));
        rule = kind is { } named ? rule.In(named) : rule;
        return isInEach ? rule.InEachKnapsack() : rule;
    }

    private static SumRule NarrowedSum(string resource, int sense, decimal limit, int[] some, int? kind, bool isInEach)
    {
        SumRule rule = sense switch
        {
            < 0 => Rule.SumAtMost(resource, limit),
            0 => Rule.SumExactly(resource, limit),
            > 0 => Rule.SumAtLeast(resource, limit),
        };
        rule = some is null ? rule : rule.Of(Keys(some));
        rule = kind is { } named ? rule.In(named) : rule;
        return isInEach ? rule.InEachKnapsack() : rule;
    }
}
