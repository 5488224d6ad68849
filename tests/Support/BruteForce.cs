namespace Satchel.Tests;

/// <summary>The optimum by trying everything, in decimals, through the public API alone.</summary>
internal static class BruteForce
{
    /// <summary>Null when the problem is infeasible.</summary>
    public static decimal? Optimum(Problem problem)
    {
        if (problem is GeneralKnapsackProblem general)
            return Solutions(general).Max(solution => (decimal?)solution.Worth);
        Item[] items = [.. problem.Items];
        (Item[] Options, bool Required)[] decisions = problem switch
        {
            MultipleChoiceKnapsackProblem choice => [.. choice.Groups.Select(group => (group.Items.ToArray(), group.IsRequired))],
            DiscountedKnapsackProblem => [.. items.Chunk(3).Select(triple => (triple, false))],
            BoundedKnapsackProblem bounded => [.. items.Select((item, index) => (Multiples(item, bounded.Quantities[index]), false))],
            UnboundedKnapsackProblem unbounded =>
                [.. items.Select(item => (Multiples(item, (long)(unbounded.Capacity / item.Weight)), false))],
            _ => [.. items.Select(item => (new[] { item }, false))],
        };
        decimal[] room = [.. problem.Knapsacks.Select(knapsack => knapsack.Capacity)];
        bool roomOnlyShrinks = items.All(item => item.Weight >= 0);
        decimal? best = null;
        Decide(0, 0);
        return best;

        void Decide(int index, decimal profit)
        {
            if ((roomOnlyShrinks || index == decisions.Length) && Array.Exists(room, left => left < 0))
                return;
            if (index == decisions.Length)
            {
                best = Math.Max(best ?? profit, profit);
                return;
            }

            if (!decisions[index].Required)
                Decide(index + 1, profit);
            foreach (Item item in decisions[index].Options)
            {
                for (int knapsack = 0; knapsack < room.Length; knapsack++)
                {
                    room[knapsack] -= item.Weight;
                    Decide(index + 1, profit + item.Profit);
                    room[knapsack] += item.Weight;
                }
            }
        }
    }

    /// <summary>Every placing of the copies that the checker accepts.</summary>
    public static List<(Selection Selection, decimal Worth)> Solutions(GeneralKnapsackProblem problem)
    {
        (decimal[] Usage, decimal[] Room)[] resources =
        [
            ([.. problem.Items.Select(item => item.Weight)], [.. problem.Knapsacks.Select(knapsack => knapsack.Capacity)]),
            .. problem.Resources.Select(resource => (resource.Usage.ToArray(), resource.Capacities.ToArray())),
        ];
        resources = Array.FindAll(resources, resource => resource.Usage.All(usage => usage >= 0));
        List<(Selection, decimal)> solutions = [];
        Place(0, 0, 0, []);
        return solutions;

        void Place(int item, int knapsack, long placed, Pick[] picks)
        {
            if (item == problem.Items.Count)
            {
                if (problem.Check(new(picks)) is { IsFeasible: true } verdict)
                    solutions.Add((new(picks), verdict.Objective));
                return;
            }

            if (knapsack == problem.Knapsacks.Count)
            {
                Place(item + 1, 0, 0, picks);
                return;
            }

            for (long count = 0; placed + count <= problem.Quantities[item]; count++)
            {
                Pick[] more = count == 0 ? picks : [.. picks, new(item, count, knapsack)];
                if (count > 0 && Array.Exists(resources, resource => Load(more, knapsack, resource.Usage) > resource.Room[knapsack]))
                    break;
                Place(item, knapsack + 1, placed + count, more);
            }
        }

        static decimal Load(Pick[] picks, int knapsack, decimal[] usage) =>
            picks.Where(pick => pick.Knapsack == knapsack).Sum(pick => pick.Count * usage[pick.Item]);
    }

    private static Item[] Multiples(Item item, long most) =>
        [.. Enumerable.Range(1, (int)Math.Max(0, most)).Select(count => new Item(count * item.Profit, count * item.Weight))];
}
