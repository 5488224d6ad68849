using Satchel.Modeling;

namespace Satchel.Tests;

public class FormulationTests
{
    private static readonly Item Tent = new(5, 4, "tent"), Rope = new(2, 1, "rope");
    private readonly Formulation plan = Formulation.Of(new MultipleKnapsackProblem([Tent, Rope, Rope], [4m, 3m]));

    [Fact]
    public void Items_are_found_by_position_value_and_name()
    {
        Assert.Equal("1 x0_0 + 1 x0_1", plan.IsTaken("tent").ToString());
        Assert.Equal(plan.IsTaken(0), plan.IsTaken(Tent));
        Assert.Equal("x2_1", plan.IsTaken(2, 1).Name);
        Assert.Contains("Several", Assert.Throws<InvalidInputException>(() => plan.IsTaken(Rope)).Message);
        Assert.Contains("'tent'?", Assert.Throws<InvalidInputException>(() => plan.IsTaken("tant")).Message);
        Assert.Throws<InvalidInputException>(() => plan.IsTaken(3));
        Assert.Throws<InvalidInputException>(() => plan.IsTaken(0, 2));
    }

    [Fact]
    public void Solutions_map_both_ways()
    {
        Selection selection = new([new(0), new(2, Knapsack: 1)]);
        Assert.Equal([1, 0, 0, 0, 0, 1], plan.ToValues(selection));
        Assert.Equal(selection, plan.ToSelection(plan.ToValues(selection)));
    }

    [Fact]
    public void It_knows_how_its_model_was_edited_and_refuses_a_start_that_breaks_a_rule()
    {
        Assert.True(plan.IsUntouched);
        plan.Model.Add(plan.IsTaken(Tent) == 0);
        Assert.Equal((false, true), (plan.IsUntouched, plan.OnlyRestrictsProblem));
        var incumbent = new Incumbent(new(), default);
        Assert.False(MipDriver.Offer(plan, new([new(0)]), incumbent));
        Assert.True(MipDriver.Offer(plan, new([new(1)]), incumbent));
        Assert.Equal(2, incumbent.Best.Objective);
        plan.Model.Minimize(plan.IsTaken(1));
        Assert.False(plan.OnlyRestrictsProblem);
    }
}
