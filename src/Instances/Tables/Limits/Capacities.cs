namespace Satchel.Instances;

/// <summary>The knapsacks, and how much each holds of every resource.</summary>
/// <param name="Names">The name of each knapsack.</param>
/// <param name="Limits">The resources. The first is the items' weight.</param>
/// <param name="Note">What was understood of named knapsacks, or of a table of them.</param>
internal sealed record Capacities(string?[] Names, Capacities.Limit[] Limits, HintedText? Note = null)
{
    public const string CountRange = "The table must give from 1 to 1,000,000 knapsacks.";

    private const int MostKnapsacks = 1_000_000;

    /// <summary>The table of knapsacks that they come from, if any.</summary>
    public string? File { get; init; }

    /// <summary>How many there are of each, with <see cref="long.MaxValue"/> for no end; null for one of each.</summary>
    public long[]? Supplies { get; init; }

    /// <summary>What each costs if it is used; null if the source gives no costs.</summary>
    public decimal[]? Costs { get; init; }

    /// <summary>Whether the source states costs or quantities, so that no knapsack has to be used.</summary>
    public bool AreOptional { get; init; }

    /// <summary>The floors and exact sums.</summary>
    public SumLimit[] Sums { get; init; } = [];

    public Knapsack[] Knapsacks =>
    [
        .. Names.Select((name, knapsack) => new Knapsack(Limits[0].Amounts[knapsack], name)
        {
            Cost = Costs?[knapsack] ?? 0,
            Quantity = Supplies?[knapsack] is not 1 and { } supply ? supply : null,
        }),
    ];

    /// <summary>Whether a kind with a supply says more than a list of that many knapsacks could.</summary>
    public bool NeedsKinds => Costs is not null || Supplies?.Contains(long.MaxValue) == true || Sums.Any(sum => sum.Knapsack is not null);

    /// <summary>A capacity's name is a resource if a column has it, and otherwise a knapsack.</summary>
    public static Capacities Of(ReadOptions options, Table items, ColumnRoles roles)
    {
        IReadOnlyList<Knapsack> given = options.Capacities;
        if (given.Count == 0 && StatedCapacities.Read(items, roles, options.DecimalSeparator) is { } stated)
            return stated;
        bool mayNeedNone = options.HasSentences
            || (!options.PackAll && (options.Targets.Any() || options is { Goal: Goal.Minimize, AddsRules: true }));
        if (given.Count == 0 && options.Kerf is null && mayNeedNone)
            return new([null], []);
        if (given.Count == 0)
        {
            roles.Require(Role.Weight);
            HintedText match = "";
            if (items.Header.Any(UsualHeaders.IsAmount))
                match = $" For the items that add up to a sum, add {Hints.AnyExactly}.";
            throw items.Error($"A table of items needs a capacity. Add {Hints.AnyCapacity}, or {Hints.AnyKnapsacksFile}."
                + $"{StatedCapacities.Hint(items)}{match}");
        }

        int[] others = [.. given.Select(one => one.Name is { } name
            && Headers.Key(name) != "weight" ? items.Find(name) : null).OfType<int>()];
        int?[] columns = [.. given.Select(one => one.Name is { } name ? roles.Resource(name, others) : null)];
        bool hasResources = columns.Any(column => column is not null);
        foreach ((Knapsack one, int? column) in given.Zip(columns))
        {
            if (one.Name is { } name && column is null
                && (hasResources || Headers.Key(name) == "volume" || Headers.RoleOf(name) == Role.Weight))
            {
                throw items.HeaderError($"There is no column '{name}' for {Hints.CapacityOf(name)} to limit. The headers are: "
                    + $"{items.HeaderList}. For named knapsacks with several resources, use {Hints.AnyKnapsacksFile}.");
            }
        }

        int weight = columns.Contains(null) ? roles.Require(Role.Weight, others) : -1;
        if (others.Contains(weight))
            throw items.Error($"{items.Name(weight)} has a capacity by its name, so the capacity without a name has no column to limit.");
        Limit[] limits = [.. Enumerable.Range(0, given.Count).GroupBy(one => columns[one] ?? weight).Select(resource =>
        {
            string?[] typed = [.. resource.Select(one => options.CapacityUnits.ElementAtOrDefault(one)).Distinct()];
            if (typed is not [var unit])
                throw items.Error($"The capacities for {items.Name(resource.Key)} are in several units. Write them in one.");
            string? named = hasResources ? UnitOf(resource.Select(one => given[one])) : null;
            decimal[] amounts = [.. resource.Select(one => given[one].Capacity)];
            return new Limit(resource.Key, amounts, unit ?? named) { AreShares = unit == Units.Percent };
        })];
        if (Array.Find(limits, limit => limit.Amounts.Length != limits[0].Amounts.Length) is { } odd)
        {
            throw items.Error($"Each knapsack needs a capacity for every resource, but {items.Name(limits[0].Column)} has "
                + $"{limits[0].Amounts.Length} and {items.Name(odd.Column)} has {odd.Amounts.Length}.");
        }

        string?[] names = hasResources ? new string?[limits[0].Amounts.Length] : [.. given.Select(one => one.Name)];
        string[] quoted = [.. names.OfType<string>().Select(name => $"'{name}'")];
        if (quoted.Length == 0)
            return new(names, WeightFirst(limits, items));
        return new(names, WeightFirst(limits, items),
            $"{items.Grid.File}: No column is headed {string.Join(" or ", quoted)}, so {(quoted.Length == 1 ? "that" : "each")} "
                + $"is the name of a knapsack that limits {items.Name(weight)}.");
    }

    public static Limit[] WeightFirst(IEnumerable<Limit> limits, Table items) =>
        [.. limits.OrderBy(limit => Headers.Key(items.Header[limit.Column]) != "weight")];

    /// <summary>With every limit marked as one that the caller's options gave.</summary>
    public Capacities AsAsked() => this with { Limits = [.. Limits.Select(limit => limit with { Asked = [.. Names.Select(_ => true)] })] };

    /// <summary>With these sums too. A column that is added up is a resource, with no limit if it has none yet.</summary>
    public Capacities With(SumLimit[] more)
    {
        SumLimit[] sums = [.. Sums, .. more];
        return WithUnlimited(sums.Select(sum => sum.Column)) with { Sums = sums };
    }

    /// <summary>With each of these columns as a resource, of no limit if it has none yet.</summary>
    public Capacities WithUnlimited(IEnumerable<int> columns)
    {
        IEnumerable<int> open = columns.Except(Limits.Select(limit => limit.Column));
        decimal[] none = [.. Names.Select(_ => Knapsack.NoLimit)];
        return this with { Limits = [.. Limits, .. open.Select(column => new Limit(column, none))] };
    }

    /// <summary>Each kind as that many single knapsacks: "van 1", "van 2".</summary>
    public Capacities OneByOne()
    {
        if (Supplies is not { } supplies)
            return this;
        if (supplies.Sum(supply => (double)supply) > MostKnapsacks)
            throw new InvalidInputException(File!, null, CountRange);
        (int Kind, int Copy)[] all =
            [.. supplies.SelectMany((supply, kind) => Enumerable.Range(1, (int)supply).Select(copy => (kind, copy)))];
        return Copying(
            [.. all.Select(one => one.Kind)],
            [.. all.Select(one => supplies[one.Kind] > 1 && Names[one.Kind] is { } shared ? $"{shared} {one.Copy}" : Names[one.Kind])]);
    }

    /// <summary>Single knapsacks of these names, each with the limits of the knapsack at that position.</summary>
    public Capacities Copying(int[] originals, string?[] names) => this with
    {
        Names = names,
        Supplies = null,
        Limits = [.. Limits.Select(limit => limit.Copying(originals))],
    };

    private static string? UnitOf(IEnumerable<Knapsack> named) =>
        named.Select(one => Headers.UnitOf(one.Name ?? "")).FirstOrDefault(unit => unit is not (null or Units.Percent));

    /// <summary>A column of the items, and each knapsack's capacity for it.</summary>
    public sealed record Limit(int Column, decimal[] Amounts, string? Unit = null)
    {
        /// <summary>Whether the amounts are percentages held as shares of 1.</summary>
        public bool AreShares { get; init; }

        /// <summary>For each knapsack, whether the caller's options gave its amount; null if they gave none.</summary>
        public bool[]? Asked { get; init; }

        public Limit Copying(int[] originals) => this with
        {
            Amounts = Array.ConvertAll(originals, original => Amounts[original]),
            Asked = Asked is null ? null : Array.ConvertAll(originals, original => Asked[original]),
        };

        /// <summary>Amounts in the unit of the cells that they were read from.</summary>
        public static Limit Of(int column, decimal[] amounts, NumberColumn cells) =>
            new(column, amounts, cells.Unit) { AreShares = cells.HoldsShares };
    }
}
