using System.Numerics;
using System.Runtime.CompilerServices;
using static Satchel.Heuristics.Assigning.AssignmentInstance;

namespace Satchel.Heuristics.Assigning;

/// <summary>
/// A problem as an <see cref="AssignmentInstance"/>, and the way back. Each copy of an item is a job and each knapsack an agent. Jobs that
/// need not be packed may go to one more agent, for nothing. A job's costs count from that of its cheapest pair.
/// </summary>
internal sealed class AssignmentForm
{
    /// <summary>Copies become jobs while there are at most so many for each item on average.</summary>
    private const int MostCopiesPerItem = 3;

    /// <summary>The tables of all pairs may have so many entries, or <see cref="PairsPerPlacement"/> for each one that is given.</summary>
    private const long PairsOfAnyProblem = 1 << 20;
    private const int PairsPerPlacement = 8;

    private static readonly ConditionalWeakTable<GeneralKnapsackProblem, AssignmentForm?> Known = [];

    private readonly int[] itemOf;
    private readonly int knapsacks;
    private readonly WholeNumbers costs;

    /// <summary>What the jobs' cheapest pairs cost together.</summary>
    private readonly BigInteger offset;

    private AssignmentForm(AssignmentInstance instance, int[] itemOf, int knapsacks, WholeNumbers costs, BigInteger offset)
    {
        Instance = instance;
        this.itemOf = itemOf;
        this.knapsacks = knapsacks;
        this.costs = costs;
        this.offset = offset;
    }

    public AssignmentInstance Instance { get; }

    /// <summary>
    /// Null if the problem is no assignment problem, or its numbers do not fit in 64 bits. Without placements, knapsacks differ only in
    /// size, and a tree over pairs would search each plan many times.
    /// </summary>
    public static AssignmentForm? Of(GeneralKnapsackProblem problem) =>
        problem is { Kind: ProblemKind.Gap, IsExact: true, Resources: [], Terms.Placements.Length: > 0 }
        && problem.Knapsacks.All(knapsack => knapsack is { Cost: 0, Quantity: null, Capacity: >= 0 })
            ? Known.GetValue(problem, Write)
            : null;

    public CostLink LinkTo(Incumbent incumbent) => new(incumbent, costs, offset + Instance.Ceiling, Restore);

    /// <summary>Gives the search a solution of the problem as a plan, unless it has more copies than an optimum needs.</summary>
    public void Adopt(Selection? solution, Search search)
    {
        if (solution is null)
            return;
        int[] plan = [.. itemOf.Select(_ => Instance.Agents - 1)];
        int job = 0;
        foreach (Pick pick in solution)
        {
            while (job < plan.Length && itemOf[job] < pick.Item)
                job++;
            for (long copy = 0; copy < pick.Count; copy++, job++)
            {
                if (job == plan.Length || itemOf[job] != pick.Item)
                    return;
                plan[job] = pick.Knapsack;
            }
        }

        Instance.Offer(plan, search);
    }

    private static AssignmentForm? Write(GeneralKnapsackProblem problem)
    {
        var limits = new CopyLimits(problem);
        if (limits.Contradict || !limits.OtherRows.TrueForAll(row => row.CountLimits is (0, 0)))
            return null;
        long[] copies = [.. limits.Least.Select((least, item) => Math.Clamp(problem.StockOf(item), least, limits.Most[item]))];
        double jobs = copies.Sum(count => (double)count);
        double pairs = Math.Max(jobs, copies.Length) * problem.Knapsacks.Count;
        long mostPairs = Math.Max(PairsOfAnyProblem, (long)PairsPerPlacement * problem.Terms.Placements.Length);
        if (jobs > (long)MostCopiesPerItem * copies.Length || pairs > mostPairs)
            return null;
        return Write(problem, limits, [.. copies.SelectMany((count, item) => Enumerable.Repeat(item, (int)count))]);
    }

    private static AssignmentForm? Write(GeneralKnapsackProblem problem, CopyLimits limits, int[] itemOf)
    {
        int knapsacks = problem.Knapsacks.Count;
        int sign = problem.Maximizes ? -1 : 1;
        var costs = WholeNumbers.Of(
            [.. Enumerable.Range(0, knapsacks).SelectMany(knapsack => itemOf.Select(item => sign * problem.ProfitIn(item, knapsack)))]);
        if (costs is null)
            return null;

        HashSet<(int Item, int Knapsack)> barred =
        [
            .. from row in limits.OtherRows
               from knapsack in row.Knapsacks ?? Enumerable.Range(0, knapsacks)
               from item in row.Items
               select (item, knapsack),
        ];
        List<Agent> agents = [];
        for (int knapsack = 0; knapsack < knapsacks; knapsack++)
        {
            if (Sizes(problem, knapsack, itemOf) is not ({ } weights, long capacity))
                return null;
            bool[] admits = [.. itemOf.Select((item, job) => weights[job] <= capacity && !barred.Contains((item, knapsack)))];
            agents.Add(new(costs.Multiples[(knapsack * itemOf.Length)..((knapsack + 1) * itemOf.Length)], weights, capacity, admits));
        }

        // The first copies of an item are the required ones.
        long[] required = [.. limits.Least];
        bool[] isOptional = Array.ConvertAll(itemOf, item => required[item]-- <= 0);
        if (isOptional.Contains(true))
            agents.Add(new(new long[itemOf.Length], new long[itemOf.Length], 0, isOptional));
        if (CountFromCheapest(agents, itemOf.Length) is not { } offset)
            return null;
        var instance = new AssignmentInstance(
            [.. agents.Select(agent => agent.Costs)], [.. agents.Select(agent => agent.Weights)],
            [.. agents.Select(agent => agent.Capacity)], itemOf.Length);
        return new(instance, itemOf, knapsacks, costs, offset);
    }

    /// <summary>A knapsack's weights and capacity, in a unit of its own. Null if a weight is negative, or they pass 2^62.</summary>
    private static (long[] Weights, long Capacity)? Sizes(GeneralKnapsackProblem problem, int knapsack, int[] itemOf)
    {
        if (problem.RoomOf(knapsack, 0) is not { } room)
            return (new long[itemOf.Length], 0);
        var sizes = WholeNumbers.Of([.. itemOf.Select(item => problem.SizeIn(item, knapsack, 0))]);
        if (sizes is null || Array.Exists(sizes.Multiples, size => size < 0))
            return null;
        Int128 total = sizes.Multiples.Aggregate(Int128.Zero, (sum, size) => sum + size);
        return total > Column.MaxTotal ? null : (sizes.Multiples, (long)BigInteger.Min(sizes.Floor(room), total));
    }

    /// <summary>Lowers each job's costs by its least, and returns the sum of those. Null if what is left is too large.</summary>
    private static BigInteger? CountFromCheapest(List<Agent> agents, int jobs)
    {
        Int128 offset = 0;
        foreach (int job in Enumerable.Range(0, jobs))
        {
            long cheapest = agents.Where(agent => agent.Admits[job]).Select(agent => agent.Costs[job]).DefaultIfEmpty().Min();
            offset += cheapest;
            foreach (Agent agent in agents)
                agent.Costs[job] = agent.Admits[job] ? agent.Costs[job] - cheapest : Barred;
        }

        long largest = LargestPrice(jobs, agents.Count);
        return agents.TrueForAll(agent => Array.TrueForAll(agent.Costs, cost => cost <= largest)) ? (BigInteger)offset : null;
    }

    private Selection Restore(Selection plan) => new(
        plan.Where(pick => pick.Knapsack < knapsacks)
            .CountBy(pick => (Item: itemOf[pick.Item], pick.Knapsack))
            .Select(pair => new Pick(pair.Key.Item, pair.Value, pair.Key.Knapsack)));

    private sealed record Agent(long[] Costs, long[] Weights, long Capacity, bool[] Admits);
}
