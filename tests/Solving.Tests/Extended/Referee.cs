namespace Satchel.Tests;

/// <summary>What one knapsack holds.</summary>
/// <param name="Kind">The position of the knapsack.</param>
/// <param name="Counts">The copies of each item.</param>
/// <param name="Usage">For each resource, what one copy of each item uses in that kind.</param>
/// <param name="Worth">Its part of the objective, with the knapsack's cost.</param>
internal sealed record Load(int Kind, long[] Counts, decimal[][] Usage, decimal Worth);

/// <summary>
/// The meaning of a small problem, stated apart from the checker and the rules' rows, and its optimum by trying everything. A plan is the
/// loads of the knapsacks that are not empty.
/// </summary>
internal sealed class Referee
{
    /// <summary>A knapsack holds at most so many of an unlimited item, and at most so many of a kind hold nothing else.</summary>
    public const int MostUnlimited = 3;

    private readonly Func<Load[], bool>[] rules;
    private readonly long[] quantities;
    private readonly decimal[][] profits, capacities;
    private readonly decimal[][][] usage;
    private readonly Lazy<decimal?> optimum;

    /// <param name="problem">Only its numbers are read.</param>
    /// <param name="rules">A test for each of its rules.</param>
    public Referee(GeneralKnapsackProblem problem, params Func<Load[], bool>[] rules)
    {
        Problem = problem;
        this.rules = rules;
        quantities = [.. problem.Quantities];
        profits = [.. Kinds.Select(kind => Numbers(kind, (item, placed) => placed.Profit ?? problem.Items[item].Profit))];
        capacities = [.. Kinds.Select(CapacitiesOf)];
        usage = [.. Kinds.Select(UsageIn)];
        optimum = new(FindOptimum);
    }

    public GeneralKnapsackProblem Problem { get; }

    /// <summary>Null when there is no solution.</summary>
    public decimal? Optimum => optimum.Value;

    private IEnumerable<int> Kinds => Enumerable.Range(0, Problem.Knapsacks.Count);

    private int Sign => Problem.Maximizes ? 1 : -1;

    public static Selection SelectionOf(Load[] plan) => new(
        from kind in plan.GroupBy(load => load.Kind)
        from copy in kind.Index()
        from line in copy.Item.Counts.Index()
        where line.Item > 0
        select new Pick(line.Index, line.Item, kind.Key) { Copy = copy.Index });

    /// <summary>Every solution, but for the order of the copies of a knapsack.</summary>
    public List<Load[]> Solutions()
    {
        List<Load[]> solutions = [];
        Enumerate((plan, _) => solutions.Add([.. plan]));
        return solutions.FindAll(Allows);
    }

    /// <summary>The same problem with only the rules at these positions.</summary>
    public Referee Keeping(IEnumerable<int> kept) => new(Problem, [.. kept.Select(rule => rules[rule])]);

    /// <summary>The loads of a selection, with every repeat written out.</summary>
    public Load[] PlanOf(Selection selection)
    {
        Dictionary<(int Kind, long Copy), long[]> contents = [];
        foreach (Pick pick in selection)
        {
            for (long copy = pick.Copy; copy < pick.Copy + pick.Repeat; copy++)
            {
                contents.TryAdd((pick.Knapsack, copy), new long[quantities.Length]);
                contents[(pick.Knapsack, copy)][pick.Item] += pick.Count;
            }
        }

        return [.. contents.Select(place => LoadOf(place.Key.Kind, place.Value))];
    }

    /// <summary>The objective of a selection; null if it is no solution.</summary>
    public decimal? Worth(Selection selection)
    {
        if (selection.Any(pick => pick.Count < 1 || pick.Copy < 0 || pick.Repeat < 1 || pick.Copy + pick.Repeat > SupplyOf(pick.Knapsack)))
            return null;
        Load[] plan = PlanOf(selection);
        long[] left = [.. quantities.Select((quantity, item) => quantity - plan.Sum(load => load.Counts[item]))];
        bool keepsToStock = left.All(copies => copies == 0 || (copies > 0 && !Problem.PacksAll));
        return keepsToStock && plan.All(Fits) && Allows(plan) ? plan.Sum(load => load.Worth) : null;
    }

    /// <summary>Any solution is one and is worth what is claimed, any bound holds, and any proof is true.</summary>
    public void ExpectSound(Result result)
    {
        if (Optimum is not { } best)
        {
            Assert.Contains(result.Status, new[] { SolveStatus.Infeasible, SolveStatus.Unknown });
            return;
        }

        Assert.Contains(result.Status, new[] { SolveStatus.Optimal, SolveStatus.Feasible, SolveStatus.Unknown });
        Assert.False(Sign * result.Bound < Sign * best, $"The bound is {result.Bound}, but the optimum is {best}.");
        Assert.False(Sign * result.Objective > Sign * best, $"The objective is {result.Objective}, but the optimum is {best}.");
        if (result.Status != SolveStatus.Unknown)
            Assert.Equal(Worth(result.Selection), result.Objective);
    }

    public void ExpectProved(Result result)
    {
        ExpectSound(result);
        Assert.Equal((Optimum is null ? SolveStatus.Infeasible : SolveStatus.Optimal, Optimum), (result.Status, result.Objective));
    }

    private static decimal Dot(long[] counts, decimal[] numbers)
    {
        decimal sum = 0;
        for (int item = 0; item < counts.Length; item++)
            sum += counts[item] * numbers[item];
        return sum;
    }

    private long SupplyOf(int kind) => Problem.Knapsacks[kind].Quantity ?? 1;

    private decimal[] CapacitiesOf(int kind) =>
        [Problem.Knapsacks[kind].Capacity, .. Problem.Resources.Select(resource => resource.Capacities[kind])];

    private decimal[][] UsageIn(int kind) =>
    [
        Numbers(kind, (item, placed) => placed.Weight ?? Problem.Items[item].Weight),
        .. Problem.Resources.Select((resource, index) => Numbers(kind, (item, placed) => placed.Usage?[index] ?? resource.Usage[item])),
    ];

    private decimal[] Numbers(int kind, Func<int, Placement, decimal> read) =>
        [.. quantities.Select((_, item) => read(item, Problem.Placements.FirstOrDefault(one => one.Item == item && one.Knapsack == kind)))];

    private Load LoadOf(int kind, long[] counts) =>
        new(kind, counts, usage[kind], Dot(counts, profits[kind]) - (Sign * Problem.Knapsacks[kind].Cost));

    private bool Fits(Load load)
    {
        for (int resource = 0; resource < load.Usage.Length; resource++)
        {
            decimal lost = resource == 0 ? (load.Counts.Sum() - 1) * Problem.Kerf : 0;
            if (Dot(load.Counts, load.Usage[resource]) + lost > capacities[load.Kind][resource])
                return false;
        }

        return true;
    }

    /// <summary>The rules hold, and no single knapsack of negative capacity is empty.</summary>
    private bool Allows(Load[] plan) => Array.TrueForAll(rules, rule => rule(plan))
        && Kinds.All(kind => MayBeEmpty(kind) || plan.Any(load => load.Kind == kind));

    private bool MayBeEmpty(int kind) => Problem.Knapsacks[kind].Quantity is not null || capacities[kind].Min() >= 0;

    private decimal? FindOptimum()
    {
        decimal? best = null;
        Enumerate((plan, worth) =>
        {
            if ((best is null || Sign * worth > Sign * best) && Allows([.. plan]))
                best = worth;
        });
        return best;
    }

    /// <summary>Visits every plan that keeps to the capacities, the supplies and the stock, with its worth.</summary>
    private void Enumerate(Action<List<Load>, decimal> visit)
    {
        List<long[]> contents = [[]];
        foreach (long quantity in quantities)
        {
            int most = quantity == long.MaxValue ? MostUnlimited : (int)quantity;
            contents = [.. from start in contents from count in Enumerable.Range(0, most + 1) select (long[])[.. start, count]];
        }

        Load[] loads = [.. Kinds.SelectMany(kind => contents.Skip(1).Select(counts => LoadOf(kind, counts))).Where(Fits)];
        bool[] isEndless = [.. loads.Select(load => load.Counts.Zip(quantities).All(line => line is (0, _) or (_, long.MaxValue)))];
        long[] left = [.. quantities];
        long[] free = [.. Kinds.Select(SupplyOf)];
        int[] endless = new int[free.Length];
        List<Load> plan = [];
        Extend([.. Enumerable.Range(0, loads.Length)], 0);

        // Loads are added in the order of the list, so each multiset of them comes once.
        void Extend(ReadOnlySpan<int> candidates, decimal worth)
        {
            if (!Problem.PacksAll || !left.AsSpan().ContainsAnyExcept(0))
                visit(plan, worth);
            Span<int> possible = stackalloc int[candidates.Length];
            int count = 0;
            foreach (int index in candidates)
            {
                if (IsPossible(index))
                    possible[count++] = index;
            }

            for (int next = 0; next < count; next++)
            {
                Load load = loads[possible[next]];
                Take(possible[next], 1);
                plan.Add(load);
                Extend(possible[next..count], worth + load.Worth);
                plan.RemoveAt(plan.Count - 1);
                Take(possible[next], -1);
            }
        }

        bool IsPossible(int index)
        {
            (int kind, long[] counts, _, _) = loads[index];
            bool isPossible = free[kind] > 0 && !(isEndless[index] && endless[kind] == MostUnlimited);
            for (int item = 0; isPossible && item < counts.Length; item++)
                isPossible = counts[item] <= left[item];
            return isPossible;
        }

        void Take(int index, int times)
        {
            (int kind, long[] counts, _, _) = loads[index];
            free[kind] -= times;
            endless[kind] += isEndless[index] ? times : 0;
            for (int item = 0; item < counts.Length; item++)
                left[item] -= times * counts[item];
        }
    }
}
