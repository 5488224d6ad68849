namespace Satchel.Tests;

/// <summary>The shapes that the engine for rules tells apart, and the numbers that could mislead it.</summary>
public enum RuleShape
{
    Resources,
    Conflicts,
    Count,
    ShortRules,
    Quantities,
    Knapsacks,
    KnapsacksWithQuantities,
    HugeNumbers,
    LongDecimals,
}

/// <summary>Seeded problems with rules, as large as brute force allows.</summary>
internal sealed class RuleCases
{
    private readonly Random random;
    private readonly int count;
    private readonly int knapsacks;
    private readonly RuleShape shape;

    private RuleCases(RuleShape shape, int seed)
    {
        this.shape = shape;
        random = new(seed);
        knapsacks = shape switch
        {
            RuleShape.Knapsacks => random.Next(2, 4),
            RuleShape.KnapsacksWithQuantities => random.Next(2, 4),
            RuleShape.HugeNumbers or RuleShape.LongDecimals => random.Next(1, 3),
            _ => 1,
        };
        count = shape switch
        {
            RuleShape.Quantities => 5,
            RuleShape.KnapsacksWithQuantities => 6 - knapsacks,
            _ => knapsacks == 1 ? random.Next(8, 13) : 9 - knapsacks,
        };
    }

    public static GeneralKnapsackProblem Of(RuleShape shape, int seed) => new RuleCases(shape, seed).Draw();

    private GeneralKnapsackProblem Draw()
    {
        int range = random.GetItems([4, 12, 100, 10_000], 1)[0];
        bool hasSigns = random.Next(6) == 0;
        int correlation = random.Next(4);
        decimal[] weights = Numbers(range, hasSigns);
        decimal[] profits = correlation < 2 ? Numbers(range, hasSigns) : [.. weights.Select(weight => weight + ((correlation - 2) * 2))];
        long[] quantities = shape is RuleShape.Quantities or RuleShape.KnapsacksWithQuantities
            ? [.. weights.Select(_ => random.NextInt64(knapsacks == 1 ? 7 : 4))]
            : null;
        int resources = shape switch
        {
            RuleShape.Resources => random.Next(1, 6),
            RuleShape.Count => 0,
            _ => random.Next(3),
        };
        return new(
            profits.Zip(weights, (profit, weight) => new Item(profit, weight)),
            Capacities(weights, quantities).Select(capacity => new Knapsack(capacity)),
            quantities,
            [.. Enumerable.Range(0, resources).Select(_ => Numbers(range, hasSigns))
                .Select((usage, index) => new Resource($"r{index}", usage, Capacities(usage, quantities)))],
            Rules());
    }

    private decimal[] Numbers(int range, bool hasSigns) =>
    [
        .. Enumerable.Range(0, count).Select(_ => random.Next(hasSigns ? -range / 3 : 1, range + 1)).Select(number => shape switch
        {
            RuleShape.HugeNumbers => ((decimal)number * ((1L << 56) / range)) + random.Next(3),
            RuleShape.LongDecimals => Math.Round(number / 3m, 20),
            _ => number,
        }),
    ];

    private decimal[] Capacities(decimal[] usage, long[] quantities)
    {
        decimal total = usage.Select((one, item) => Math.Abs(one) * (quantities?[item] ?? 1)).Sum();
        decimal[] capacities = [.. Enumerable.Range(0, knapsacks).Select(_ => Math.Round(total * random.Next(25, 85) / 100 / knapsacks))];
        return random.Next(3) == 0 ? [.. capacities.Select(_ => capacities[0])] : capacities;
    }

    private Rule[] Rules()
    {
        int density = random.Next(10, 70);
        int limit = random.Next(1, count - 2);
        return shape switch
        {
            RuleShape.Resources => [],
            RuleShape.Conflicts =>
            [
                .. from one in Enumerable.Range(0, count)
                   from other in Enumerable.Range(0, one)
                   where random.Next(100) < density
                   select Rule.Exclusive(one, other),
            ],
            RuleShape.Count => [Pick<Rule>(Rule.AtMost(limit), Rule.AtLeast(limit), Rule.Exactly(limit), Rule.AtMost(2).Of(Keys(5)))],
            _ => [.. Enumerable.Range(0, random.Next(1, shape == RuleShape.ShortRules ? 8 : 4)).Select(_ => AnyRule())],
        };
    }

    private Rule AnyRule()
    {
        ItemKey[] some = Keys(random.Next(2, 5));
        int limit = random.Next(1, 4);
        int knapsack = random.Next(knapsacks);
        return Pick<Rule>(
            Rule.AtMost(limit + 1), Rule.AtLeast(limit).Of(some), Rule.Exactly(1).Of(some), Rule.AtMost(limit).Of(some).InEachKnapsack(),
            Rule.AtLeast(1).InEachKnapsack(), Rule.Exactly(limit).In(knapsack), Rule.Exclusive(some), Rule.Apart(some),
            Rule.Needs(some[0], some[1]), Rule.Needs(some[0], some[1]), Rule.Required(some[0]), Rule.Forbidden(some[0]),
            Rule.OnlyIn(some[0], knapsack), new LinearRule(some, random, knapsacks), new LinearRule(some, random, knapsacks));
    }

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private ItemKey[] Keys(int most) =>
        [.. Enumerable.Range(0, count).OrderBy(_ => random.Next()).Take(most).Select(item => (ItemKey)item)];

    /// <summary>A rule that no engine has heard of, with a row of any shape.</summary>
    private sealed class LinearRule(ItemKey[] items, Random random, int knapsacks) : Rule(items, [])
    {
        private readonly decimal[] coefficients = [.. items.Select(_ => random.Next(-4, 7) / 2m)];
        private readonly Measure measure = random.Next(2) == 0 ? Measure.Copies : Measure.Presence;
        private readonly decimal? least = random.Next(3) == 0 ? random.Next(-3, 3) / 2m : null;
        private readonly decimal most = random.Next(0, 8) / 2m;
        private readonly bool isPerKnapsack = random.Next(3) == 0;
        private readonly int[] scope = [.. Enumerable.Range(0, knapsacks).Skip(random.Next(2) * random.Next(knapsacks))];

        internal override long[] Fingerprint => [-1];

        internal override bool IsMetBy(ResolvedRule rule, Pick[] picks, KnapsackCopy[] places)
        {
            return isPerKnapsack ? scope.All(knapsack => HoldsIn([knapsack])) : HoldsIn(scope);

            bool HoldsIn(int[] places)
            {
                long[] copies = [.. rule.Items.Select(
                    item => picks.Where(pick => pick.Item == item && places.Contains(pick.Knapsack)).Sum(pick => pick.Count))];
                decimal sum = copies.Zip(coefficients, (many, term) => term * (measure == Measure.Copies ? many : Math.Sign(many))).Sum();
                return sum <= most && !(sum < least);
            }
        }

        internal override string Describe(ResolvedRule rule) => $"{rule.ItemNames} keep to a linear limit";

        internal override RuleRow[] Rows(ResolvedRule rule) =>
        [
            new(measure, rule.Items)
            {
                Coefficients = coefficients, Least = least, Most = most, IsPerKnapsack = isPerKnapsack, Knapsacks = scope,
            },
        ];
    }
}
