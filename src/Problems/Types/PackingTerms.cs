using static System.FormattableString;

namespace Satchel;

/// <summary>What a <see cref="GeneralKnapsackProblem"/> asks beyond its items, knapsacks, resources and rules.</summary>
/// <param name="Goal">The sense of the objective.</param>
/// <param name="PacksAll">Whether every copy of every item must be placed.</param>
/// <param name="Kerf">The weight that is lost between two items in a knapsack.</param>
/// <param name="Placements">The numbers that depend on the pair of item and knapsack.</param>
internal sealed record PackingTerms(Goal Goal, bool PacksAll, decimal Kerf, Placement[] Placements)
{
    /// <summary>Those of a knapsack problem: the most profit, from any of the items.</summary>
    public static PackingTerms None { get; } = new(Goal.Maximize, PacksAll: false, 0, []);

    /// <summary>The first thing that a knapsack problem does not have, as messages name it; null if there is none.</summary>
    public string? FirstExtension(Knapsack[] knapsacks)
    {
        if (PacksAll)
            return "the demand to pack everything";
        if (Goal == Goal.Minimize)
            return "the goal of least cost";
        if (Array.Exists(knapsacks, knapsack => knapsack.Cost != 0))
            return "the cost of a knapsack";
        if (Array.Exists(knapsacks, knapsack => knapsack.Quantity is not null))
            return "the quantity of a knapsack";
        if (Kerf != 0)
            return "the kerf";
        return Placements.Length > 0 ? "numbers that depend on the knapsack" : null;
    }

    /// <summary>The kind that they give a problem; null if it is nearest to a knapsack problem with rules.</summary>
    public ProblemKind? KindWith(Knapsack[] knapsacks)
    {
        if (PacksAll && Array.Exists(knapsacks, knapsack => knapsack.Cost != 0 || knapsack.Quantity is not null))
            return ProblemKind.Bpp;
        if (Goal == Goal.Minimize && knapsacks is [{ Quantity: null }])
            return ProblemKind.Minkp;
        return PacksAll || Goal == Goal.Minimize || Placements.Length > 0 ? ProblemKind.Gap : null;
    }

    /// <summary>Refuses terms that do not suit the other parts. Returns the placements by item and knapsack.</summary>
    public Dictionary<(int Item, int Knapsack), Placement> Checked(ItemTable items, Knapsack[] knapsacks, int resources)
    {
        if (!Enum.IsDefined(Goal))
            throw new InvalidInputException($"There is no goal {Goal}.");
        if (Kerf is < 0 or > Column.MaxTotal)
            throw new InvalidInputException(Invariant($"The kerf is {Kerf}; it must be from 0 to 2^62."));
        if (Kerf > 0 && Array.Exists(knapsacks, knapsack => knapsack.Capacity < 0))
            throw new InvalidInputException("With a kerf, no capacity may be negative.");
        if (Kerf > 0 && WeightsAndCapacities().Any(number => number + Kerf - Kerf != number))
            throw new InvalidInputException("With the kerf added, a weight or a capacity has more than the 28 digits of a decimal.");
        foreach ((int position, Knapsack knapsack) in knapsacks.Index())
            Require(knapsack, knapsack.Name is { } name ? $"'{name}'" : $"knapsack {position}");

        Dictionary<(int Item, int Knapsack), Placement> byPair = new(Placements.Length);
        foreach (Placement placement in Placements)
        {
            Require(placement, items.Count, knapsacks.Length, resources);
            if (!byPair.TryAdd((placement.Item, placement.Knapsack), placement with { Usage = placement.Usage?.ToArray().AsReadOnly() }))
            {
                throw new InvalidInputException(
                    $"There are two placements of {items.Describe(placement.Item)} in knapsack {placement.Knapsack}.");
            }
        }

        return byPair;

        IEnumerable<decimal> WeightsAndCapacities() => items.Select(item => item.Weight)
            .Concat(Placements.Select(placement => placement.Weight ?? 0))
            .Concat(knapsacks.Select(knapsack => knapsack.Capacity))
            .Where(number => number <= Knapsack.NoLimit / 2);
    }

    private static void Require(Knapsack knapsack, string name)
    {
        if (knapsack.Cost is < 0 or > Column.MaxTotal)
            throw new InvalidInputException(Invariant($"The cost of {name} is {knapsack.Cost}; it must be from 0 to 2^62."));
        if (knapsack.Quantity < 0)
            throw new InvalidInputException($"The quantity of {name} is {knapsack.Quantity}; it must be 0 or more.");
    }

    private static void Require(Placement placement, int items, int knapsacks, int resources)
    {
        if ((uint)placement.Item >= items)
            throw new InvalidInputException($"A placement names item {placement.Item}, but the {items} items count from 0.");
        if ((uint)placement.Knapsack >= knapsacks)
            throw new InvalidInputException($"A placement names knapsack {placement.Knapsack}, but the {knapsacks} count from 0.");
        if (placement.Usage is { } usage && usage.Count != resources)
            throw new InvalidInputException($"A placement gives the usage of {usage.Count} further resources, but there are {resources}.");
        decimal[] numbers = [placement.Profit ?? 0, placement.Weight ?? 0, .. placement.Usage ?? []];
        if (Array.Exists(numbers, number => Math.Abs(number) > Column.MaxTotal))
            throw new InvalidInputException($"A placement of item {placement.Item} has a number beyond 2^62 (about 4.6e18).");
    }
}
