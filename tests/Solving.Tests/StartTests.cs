namespace Satchel.Tests;

/// <summary>A start on a formulation to which nothing was added.</summary>
public class StartTests
{
    /// <summary>Greedy methods find 14 at most. The last three items are worth 15.</summary>
    private static readonly Item[] Items = [new(9, 8), new(5, 5), new(5, 5), new(5, 5)];

    [Theory]
    [InlineData("auto", false)]
    [InlineData("greedy", false)]
    [InlineData("scip", false)]
    [InlineData("auto", true)]
    [InlineData("greedy", true)]
    [InlineData("highs", true)]
    public void No_result_is_worse_than_the_start(string solver, bool hasRule)
    {
        Problem problem = hasRule
            ? new GeneralKnapsackProblem(Items, [new Knapsack(15)], rules: [Rule.Required(3)])
            : new KnapsackProblem(Items, 15);
        Formulation plan = Started(problem, 0, 1, 1, 1);
        Result result = Solver.Solve(plan, new() { Solver = solver, TimeLimit = TimeSpan.Zero });
        Assert.Equal((15, 0), (result.Objective, result.ValueOf(plan.IsTaken(0))));
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("scip")]
    public void A_start_that_does_not_fit_is_reported(string solver)
    {
        Result result = Solver.Solve(Started(new KnapsackProblem(Items, 15), 1, 1, 1, 1), new() { Solver = solver });
        Assert.Equal((15, "The start was not used: it breaks constraint 'capacity0'."), (result.Objective, Assert.Single(result.Messages)));
    }

    private static Formulation Started(Problem problem, params int[] taken)
    {
        var plan = Formulation.Of(problem);
        foreach ((int item, int value) in taken.Index())
            plan.Model.SetStart(plan.IsTaken(item, 0), value);
        return plan;
    }
}
