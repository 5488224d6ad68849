using Microsoft.Extensions.Time.Testing;

namespace Satchel.Tests;

public class DeterminismTests
{
    [Fact]
    public void The_speed_of_the_machine_does_not_change_a_solve_that_no_clock_stops()
    {
        var random = new Random(5);
        Item[] items = [.. Enumerable.Range(0, 60).Select(_ => random.Next(1, 1000)).Select(weight => new Item(weight + 100, weight))];
        var problem = new GeneralKnapsackProblem(items, [new Knapsack(9001)], rules: [Rule.Needs(0, 1), Rule.Needs(2, 3)]);

        Assert.Equal(Steps(TimeSpan.Zero), Steps(TimeSpan.FromSeconds(5)));

        (decimal?, decimal?)[] Steps(TimeSpan perLook)
        {
            SolveOptions options = new() { Threads = 1, TimeProvider = new FakeTimeProvider { AutoAdvanceAmount = perLook } };
            return [.. Solver.Solve(problem, options).History.Select(step => (step.Objective, step.Bound))];
        }
    }
}
