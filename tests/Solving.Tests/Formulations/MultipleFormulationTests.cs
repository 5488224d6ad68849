using Satchel.Heuristics;

namespace Satchel.Tests;

public class MultipleFormulationTests
{
    private static readonly SolveOptions Reflect = new() { Solver = "scip", Formulation = FormulationKind.Reflect };
    private static readonly MultipleKnapsackProblem Small = new([new(5, 4), new(4, 3), new(2, 2), new(9, 8)], [5m, 4m]);

    [Theory]
    [InlineData("scip", FormulationKind.Reflect)]
    [InlineData("highs", FormulationKind.Reflect)]
    [InlineData("cp-sat", FormulationKind.Reflect)]
    [InlineData("scip", FormulationKind.Assignment)]
    [InlineData("highs", FormulationKind.Assignment)]
    [InlineData("cp-sat", FormulationKind.Assignment)]
    public void Each_model_has_the_optimum(string solver, FormulationKind kind) => Expect.ForSeeds(50, seed =>
    {
        Problem problem = seed % 4 == 0 ? RandomProblems.Of(ProblemKind.Mksp, seed) : Awkward(seed, 8);
        SolveOptions options = new() { Solver = solver, Formulation = kind, Threads = 1, Reduce = seed % 3 == 0 };
        options = options with { WarmStart = seed % 5 == 0 ? "auto" : "none" };
        if (kind == FormulationKind.Reflect && problem.Items.Any(item => item.Weight < 0))
            Refused("negative weight", () => Solver.Solve(problem, options));
        else
            Expect.Proved(problem, Solver.Solve(problem, options), BruteForce.Optimum(problem));
    });

    [Theory]
    [InlineData(FormulationKind.Reflect)]
    [InlineData(FormulationKind.Assignment)]
    public void Every_packing_maps_to_the_model_and_back(FormulationKind kind) => Expect.ForSeeds(1500, seed =>
    {
        Problem problem = Awkward(seed, 20);
        var random = new Random(seed);
        decimal[] room = [.. problem.Knapsacks.Select(knapsack => knapsack.Capacity)];
        List<Pick> picks = [];
        foreach ((int index, Item item) in problem.Items.Index())
        {
            int knapsack = random.Next(room.Length + 1);
            if (knapsack == room.Length || item.Weight > room[knapsack])
                continue;
            room[knapsack] -= item.Weight;
            picks.Add(new(index, 1, knapsack));
        }

        var incumbent = new Incumbent(new(), default);
        Assert.True(MipDriver.Offer(Formulation.Of(problem, null, new() { Formulation = kind }), new(picks), incumbent));
        Assert.Empty(problem.Check(incumbent.Selection).Violations);
        Assert.Equal(picks.Select(pick => pick.Item), incumbent.Selection.Select(pick => pick.Item));
    });

    [Fact]
    public void Reflect_solves_figure_13_of_Buayen_and_Werapun()
    {
        int[] weights = [11, 4, 14, 3, 7, 5, 4, 4, 10, 12, 6, 5, 7, 6, 8, 5, 11, 9, 5, 10, 8, 5, 3, 6, 8];
        int[] profits = [17, 10, 14, 18, 14, 15, 27, 11, 12, 16, 24, 13, 22, 26, 15, 16, 18, 22, 19, 24, 21, 13, 14, 11, 28];
        var problem = new MultipleKnapsackProblem(profits.Zip(weights, (profit, weight) => new Item(profit, weight)), [30m, 40m]);
        Expect.Proved(problem, Solver.Solve(problem, Reflect), 256);
    }

    [Fact]
    public void Reflect_knows_that_nothing_fits_a_negative_capacity_or_no_knapsack()
    {
        Assert.Equal(SolveStatus.Infeasible, Solver.Solve(new MultipleKnapsackProblem(Small.Items, [5m, -1m]), Reflect).Status);
        Assert.Equal(0, Solver.Solve(new MultipleKnapsackProblem([new(3, 0), new(1, 1)], Array.Empty<decimal>()), Reflect).Bound);
    }

    [Fact]
    public void A_reflect_formulation_takes_rules_on_items_and_ranks_them()
    {
        var plan = Formulation.Of(Small, FormulationKind.Reflect);
        Assert.Equal(1, Solver.Solve(plan).ValueOf(plan.IsTaken(0)));
        Assert.Equal([11, 9, 7, 6], Solver.FindBest(plan, 4, Reflect).Select(result => result.Objective));
        plan.Model.Add(plan.IsTaken(0) + plan.IsTaken(1) <= 1);
        Expect.Proved(Small, Solver.Solve(plan), 7);
        plan.Model.Add(plan.IsTaken(3) == 1);
        Assert.Single(Solver.FindConflict(plan, Reflect).Constraints);
    }

    [Fact]
    public void A_formulation_that_cannot_apply_is_refused()
    {
        Item[] varied = [.. Enumerable.Range(0, 40).Select(power => new Item(1, 1L << power))];
        Refused("2 million arcs", () => Solver.Solve(new MultipleKnapsackProblem(varied, [1e12m]), Reflect with { WarmStart = "none" }));
        Refused("more digits", () => Solver.Solve(new MultipleKnapsackProblem([new(1, 1m / 3), new(1, 1000)], [5m]), Reflect));
        Refused("for mksp, not kp", () => Solver.Solve(new KnapsackProblem(Small.Items, 5), Reflect));
        Refused("a model already", () => Solver.Solve(Formulation.Of(Small).Model, Reflect));
        Refused("made as assignment", () => Solver.Solve(Formulation.Of(Small), Reflect));
        Refused("takes no formulation", () => Solver.Solve(Small, Reflect with { Solver = "auto" }));
        Refused("takes no formulation", () => NativeSolver.Solve(Small, Reflect with { Solver = "greedy" }));
        Refused("IsTaken(item)", () => Formulation.Of(Small, FormulationKind.Reflect).IsTaken(0, 0));
    }

    [Fact]
    public void Only_a_final_model_loses_variables()
    {
        var problem = new MultipleKnapsackProblem(Small.Items, [5m, 5m, 5m, 2m]);
        Assert.Equal(1 + 2 + 4, Formulation.Of(problem, null).Model.VariableCount);
        var plan = Formulation.Of(problem);
        plan.Model.Add(plan.IsTaken(0, 2) == 1);
        Assert.Contains(new(0, 1, 2), Solver.Solve(plan).Selection);
    }

    [Fact]
    public void Reducing_cuts_capacities_to_what_can_be_filled()
    {
        var problem = new MultipleKnapsackProblem([new(50, 10), new(40, 10), new(30, 10), new(20, 10), new(10, 10)], [19m, 29m, 9m]);
        var incumbent = new Incumbent(new(), default);
        NativeRun.Run(problem, Family.Of(problem).FastHeuristic, incumbent);
        Fixings fixings = Family.Of(problem).Fix(problem, incumbent);
        Assert.Equal([10, 20, 0], fixings.Limits);
        Assert.Equal([1, 1, 1, 1, 0], fixings.Most); // The break item stays open. The capacities as given would hold all five.
    }

    private static void Refused(string cause, Action action) =>
        Assert.Contains(cause, Assert.Throws<InvalidInputException>(action).Message);

    /// <summary>Odd, equal and zero capacities; repeated, zero and oversize weights.</summary>
    private static MultipleKnapsackProblem Awkward(int seed, int mostItems)
    {
        var random = new Random(seed);
        int range = random.Next(3, 16);
        Item[] items = [.. Enumerable.Range(0, random.Next(mostItems + 1)).Select(_ => new Item(random.Next(-1, 20), random.Next(range)))];
        return new(items, random.GetItems<decimal>([random.Next(2 * range), random.Next(range), range], random.Next(1, 4)));
    }
}
