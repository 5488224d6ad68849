namespace Satchel.Tests;

/// <summary>A tolerance that is relative to a timestamp is whole seconds, and no answer may gain from it.</summary>
public class LargeNumberTests
{
    private const long Noon = 1_700_000_000;
    private readonly Model model = new();

    [Theory]
    [InlineData("auto")]
    [InlineData("highs")]
    [InlineData("cp-sat")]
    public void A_computed_row_gives_no_unit_away(string solver)
    {
        Variable start = model.AddInteger(1000 * Noon, (1000 * Noon) + 9999), end = model.AddInteger(1000 * Noon, (1000 * Noon) + 9999);
        Constraint least = model.Add((end - start) / 60 >= 50);
        model.Minimize(end - start);
        Assert.Equal((SolveStatus.Optimal, 3000), Solve(solver));
        model.Remove(least);
        model.Add(end - start >= 10.0 / 3);
        Assert.Equal((SolveStatus.Optimal, 4), Solve(solver));
    }

    [Fact]
    public void Exact_sides_end_the_tolerance_of_computed_ones()
    {
        Constraint row = model.Add(model.AddBinary() >= 0);
        model.SetSides(row, 1.0000000000000002, 2);
        Assert.True(model.Check([1]).IsFeasible);
        model.SetSides(row, 1.0000000000000002m, 2);
        Assert.False(model.Check([1]).IsFeasible);
    }

    [Fact]
    public void An_earlier_optimum_must_meet_the_new_side()
    {
        Variable x = model.AddContinuous(0, Number.PositiveInfinity);
        Constraint cap = model.Add(x <= 5_000_004);
        model.Maximize(x);
        model.SetStart(Solver.Solve(model));
        model.SetSides(cap, 0, 5_000_000);
        Assert.Equal((SolveStatus.Optimal, 5_000_000), Solve("auto"));
    }

    [Fact]
    public void The_point_at_the_bounds_must_meet_the_rows()
    {
        Variable x = model.AddContinuous(Noon, Noon + 86_400);
        Constraint late = model.Add(x >= Noon + 600);
        model.Minimize(x - Noon);
        Assert.Equal(600, Solve("auto").Objective);
        model.Remove(late);
        model.Minimize(x - Noon + model.AddPiecewise(x, [(Noon + 600, 5), (Noon + 1200, 9)]));
        Assert.Equal(605, Solve("auto").Objective);
    }

    [Fact]
    public void A_later_objective_takes_no_unit_from_an_earlier_one()
    {
        Variable time = model.AddInteger(Noon, Noon + 86_400);
        model.Minimize(model.AddMax([time + 0.5m, time]));
        model.ThenMaximize(time);
        Assert.Equal((SolveStatus.Optimal, Noon + 0.5m), Solve("auto"));

        Variable cost = model.AddContinuous(1, 100), extra = model.AddBinary();
        model.Minimize(2_000_000_000 + cost + extra);
        model.ThenMaximize(extra);
        Assert.Equal((SolveStatus.Optimal, 2_000_000_001), Solve("auto"));
    }

    private (SolveStatus Status, decimal Objective) Solve(string solver)
    {
        Result result = Solver.Solve(model, new() { Solver = solver });
        return (result.Status, Math.Round(result.Objective.Value, 4));
    }
}
