using Satchel.Heuristics.Assigning;

namespace Satchel.Tests;

public class AssignmentTests
{
    private const int Seeds = 80;

    /// <summary>No start and hardly an ascent, so that the tree and the neighbourhoods have work to do.</summary>
    private static readonly AssignmentTuning Shrunk = new()
    {
        PricingRounds = 1,
        RepairRounds = 0,
        RootSteps = 2,
        NodeSteps = 2,
        LastReach = 0.015,
        FirstRootWork = 1,
        FirstTurn = 50,
        FirstNeighbourhood = 4,
        MostSavedPrices = 10,
        SwapAgents = 2,
        SwapPartners = 1,
    };

    /// <summary>Every knapsack goes to an engine that runs out of work, and penalties come from coarse tables.</summary>
    private static readonly AssignmentTuning Coarse = Shrunk with { LongestRow = 5, CoarseCellsPerPair = 2, WorkForKnapsack = 1 };

    [Fact]
    public void Agrees_with_brute_force() => Expect.ForSeeds(Seeds, seed =>
    {
        GeneralKnapsackProblem problem = Draw(new(seed));
        Assert.True(new AssignmentFamily().Holds(problem));
        var ranked = LeastCost.Ranked(problem);
        Hold(seed % 2 == 0 ? Shrunk : Coarse, isExact: true, threads: seed % 20 == 0 ? 2 : 1);
        Hold(AssignmentTuning.Default, isExact: seed % 2 == 0, threads: 1);

        void Hold(AssignmentTuning tuning, bool isExact, int threads) => LeastCost.Hold(
            problem, ranked, isExact,
            incumbent => AssignmentFamily.Run(problem, incumbent, (form, search) => AssignmentEngine.Solve(form, search, tuning, isExact)),
            new() { Threads = threads });
    });

    [Fact]
    public void No_plan_costs_less_than_the_bound_and_the_reduced_cost_of_one_of_its_pairs() => Expect.ForSeeds(Seeds, seed =>
    {
        var random = new Random(seed);
        AssignmentInstance instance = AssignmentForm.Of(Draw(random))!.Instance;
        var open = new OpenPairs(instance);
        double[] prices = [.. open.Plan.Select(_ => ((3 * random.NextDouble()) - 0.5) * instance.TypicalCost * instance.Scale)];
        var search = new Search(new Incumbent(new(), default));
        var lagrangian = new Lagrangian(instance, open, prices, search, seed % 2 == 0 ? Shrunk : Coarse);
        lagrangian.Ascend(1 + (seed % 5), instance.Ceiling, instance.Scale);
        lagrangian.Penalise();
        foreach (int[] plan in Plans(instance))
        {
            long cost = instance.CostOf(plan)!.Value * instance.Scale;
            foreach ((int job, int agent) in plan.Index())
            {
                Pair taken = open.Of(agent).ToArray().Single(pair => pair.Job == job);
                Assert.InRange(lagrangian.ReducedCost(taken), 0, cost - lagrangian.Bound);
            }
        }
    });

    [Fact]
    public void An_agents_knapsack_agrees_with_a_plain_table() => Expect.ForSeeds(Seeds, seed =>
    {
        var random = new Random(seed);
        int room = random.Next(300);
        long range = seed % 3 == 0 ? 1L << 40 : 50;
        Pair[] pairs = [.. Enumerable.Range(0, random.Next(20)).Select(job => new Pair { Job = job, Weight = random.Next(room + 1) / 3 })];
        long[] prices = [.. pairs.Select(_ => random.NextInt64(-range / 3, range))];
        AssignmentTuning tuning = seed % 4 == 0 ? new() { MostCells = 0 } : new();
        var knapsack = new AgentKnapsack(pairs.Length, new(new Incumbent(new(), default)), tuning);
        long optimum = knapsack.Solve(pairs, room, prices);
        Assert.Equal(Best(-1, room), optimum);
        Assert.Equal(optimum, knapsack.Taken.ToArray().Sum(place => prices[place]));
        Assert.InRange(knapsack.Taken.ToArray().Sum(place => pairs[place].Weight), 0, room);

        knapsack.Penalise(pairs, room, prices, optimum);
        Assert.All(pairs, pair => Assert.Equal(Best(pair.Job, room) - Best(pair.Job, room - pair.Weight) - prices[pair.Job], pair.Penalty));

        long Best(int without, long capacity)
        {
            long[] best = new long[capacity + 1];
            foreach (Pair pair in pairs.Where(pair => pair.Job != without))
            {
                for (long used = capacity; used >= pair.Weight; used--)
                    best[used] = Math.Max(best[used], best[used - pair.Weight] + prices[pair.Job]);
            }

            return best[capacity];
        }
    });

    [Fact]
    public void Deep_trees_agree_with_the_engine_for_rules() => Expect.ForSeeds(2, seed =>
    {
        var random = new Random(seed);
        decimal[][] weights = [.. new int[3].Select(_ => Array.ConvertAll(new int[13], _ => (decimal)random.Next(1, 101)))];
        decimal[][] costs = [.. weights.Select(row => row.Select(weight => 111 - weight + random.Next(-10, 11)).ToArray())];
        var problem = GeneralKnapsackProblem.Assignment(costs, weights, [.. weights.Select(row => Math.Ceiling(row.Sum() * 0.8m / 3))]);
        decimal? optimum = NativeSolver.Solve(problem, new() { Solver = "branch-and-bound", Threads = 1 }).Objective;
        LeastCost.Hold(problem, NativeSolver.Solve(problem, new() { Solver = "lagrangian" }), optimum, proves: true);
        var incumbent = new Incumbent(new() { Threads = 1 }, default, maximises: false);
        AssignmentTuning tuning = Shrunk with { NodeSteps = 6 };
        AssignmentFamily.Run(problem, incumbent, (form, search) => AssignmentEngine.Solve(form, search, tuning, isExact: true));
        LeastCost.Hold(problem, incumbent.Finish("test", problem), optimum, proves: true);
    });

    [Theory]
    [InlineData("auto")]
    [InlineData("priced-greedy")]
    [InlineData("lagrangian")]
    public void A_solve_that_stops_at_once_has_a_bound(string solver) => Expect.ForSeeds(12, seed =>
    {
        GeneralKnapsackProblem problem = Draw(new(seed));
        Result result = NativeSolver.Solve(problem, new() { Solver = solver, TimeLimit = TimeSpan.Zero });
        LeastCost.Hold(problem, result, LeastCost.Optimum(problem), proves: false);
    });

    [Fact]
    public void What_it_cannot_honour_is_not_held()
    {
        var problem = GeneralKnapsackProblem.Assignment([[1, 2], [3, 4]], [[1, 1], [1, 1]], [2, 2]);
        var family = new AssignmentFamily();
        Assert.True(family.Holds(problem.WithRules(Rule.OnlyIn(0, 1))));
        Assert.False(family.Holds(problem.WithRules(Rule.AtMost(1).InEachKnapsack())));
        Assert.False(family.Holds(problem.WithRules(Rule.Together(0, 1))));
        Assert.False(family.Holds(problem.WithResources(new Resource("volume", [1, 1], [1, 1]))));
        Assert.False(family.Holds(GeneralKnapsackProblem.Assignment([[1, 2], [3, 4]], [[1, -1], [1, 1]], [2, 2])));
        Assert.False(family.Holds(GeneralKnapsackProblem.Assignment([[1 / 3m, 2], [3, 4]], [[1, 1], [1, 1]], [2, 2])));
    }

    private static IEnumerable<int[]> Plans(AssignmentInstance instance)
    {
        IEnumerable<int[]> plans = [[]];
        for (int job = 0; job < instance.Jobs; job++)
        {
            plans = from plan in plans
                    from agent in Enumerable.Range(0, instance.Agents)
                    let longer = (int[])[.. plan, agent]
                    where instance.CostOf(longer) is not null
                    select longer;
        }

        return plans;
    }

    private static GeneralKnapsackProblem Draw(Random random)
    {
        int agents = random.Next(2, 4);
        long[] quantities = [.. Enumerable.Range(0, random.Next(1, 8 - agents)).Select(item => item == 1 ? random.Next(3) : 1L)];
        long[] ranges = random.GetItems<long>([6, 40, 40, 1_000_000_000_000_000], 2);
        decimal unit = ranges.Max() < 100 && random.Next(4) == 0 ? 0.25m : 1;
        long room = 1 + (ranges[1] * quantities.Length / agents);
        Knapsack[] knapsacks = [.. Enumerable.Range(0, agents).Select(_ => new Knapsack(Capacity()))];
        Placement[] placements =
        [
            .. from item in Enumerable.Range(0, quantities.Length)
               from agent in Enumerable.Range(0, agents)
               where item == 0 || random.Next(8) > 0
               select new Placement(item, agent) { Profit = Cost(), Weight = Weight() },
        ];
        Rule[] rules = [Rule.OnlyIn(0, random.Next(agents)), Rule.Required(0), Rule.Forbidden(0), Rule.OnlyIn(0, 0, 1)];
        bool packAll = random.Next(3) > 0;
        return new(
            random.Next(2) == 0 ? Goal.Minimize : Goal.Maximize, quantities.Select(_ => new Item(Cost(), Weight())), knapsacks, quantities,
            rules: random.Next(6) is var rule and < 4 && (rule != 2 || !packAll) ? [rules[rule]] : [],
            packAll: packAll, kerf: random.Next(6) == 0 ? unit : 0, placements: placements);

        decimal Capacity() => random.Next(15) == 0 ? Knapsack.NoLimit : random.NextInt64(room / 3, room) * unit;

        decimal Cost() => random.NextInt64(-ranges[0] / 3, ranges[0]) * unit;

        decimal Weight() => random.NextInt64(ranges[1]) * unit;
    }
}
