using Satchel.Modeling;

namespace Satchel.Tests;

public class GurobiConformanceTests
{
    /// <summary>These are the checks that measure nothing and that a plain enumeration can pass quickly.</summary>
    [Theory]
    [InlineData("optimum")]
    [InlineData("infeasible")]
    [InlineData("unbounded")]
    [InlineData("parameters")]
    [InlineData("constructs")]
    [InlineData("lazy")]
    [InlineData("failing-callback")]
    [InlineData("edits")]
    [InlineData("log")]
    [InlineData("warm-start")]
    [InlineData("partial-start")]
    [InlineData("infeasible-start")]
    [InlineData("progress")]
    public void The_binding_conforms_over_the_stand_in(string name)
    {
        var gurobi = new GurobiStandIn { IsSizeLimited = true };
        ConformanceSuite.Check named = ConformanceSuite.Checks.Single(check => check.Name == name);
        ConformanceResult result = ConformanceSuite.Run(named, new(gurobi.Backend, default));
        Assert.True(result.Outcome == ConformanceOutcome.Passed, result.ToString());
        gurobi.ExpectProperUse();
    }

    [Fact]
    public void Gurobi_gets_each_construct_as_it_is()
    {
        GurobiStandIn gurobi = Run("constructs");
        string[] kinds = [.. gurobi.Models.SelectMany(model => model.Conditions).Select(condition => condition.Kind).Distinct().Order()];
        Assert.Equal(["and", "max", "min", "or", "piecewise", "sos1", "sos2"], kinds);
        Assert.Contains(gurobi.Models, model => model.Types.Contains('N'));
    }

    [Fact]
    public void Lazy_constraints_enter_the_running_search()
    {
        GurobiStandIn gurobi = Run("lazy");
        Assert.True(gurobi.Models.Count <= 8, "A model was loaded twice.");
        Assert.Contains(gurobi.Models, model => model.LazyRows > 0);
    }

    [Fact]
    public void An_edited_linear_program_starts_from_the_last_basis()
    {
        StandInModel[] models = [.. Run("edits").Models];
        Assert.Empty(models[0].StartBasis);

        // At 9, 3 and 0 the upper side of the range binds, which is the second of its two rows.
        Assert.Equal([-2, 0, -1], models[1].StartBasis["VBasis"]);
        Assert.Equal([0, -1, 0], models[1].StartBasis["CBasis"]);
    }

    [Fact]
    public void An_indicator_without_a_big_M_is_given_as_it_is()
    {
        var model = new Model();
        Variable open = model.AddBinary(), flow = model.AddInteger(0, Number.PositiveInfinity);
        model.AddIndicatorAsStated(open, false, flow <= 2, null);
        model.Add(flow >= 5);
        model.Minimize((10 * open) + flow);
        var gurobi = new GurobiStandIn();
        new Trial(gurobi.Backend, default).RequireProved(new KnownCase(model, 15));
        Assert.Equal("indicator", gurobi.Models.Single().Conditions.Single().Kind);
    }

    private static GurobiStandIn Run(string check)
    {
        var gurobi = new GurobiStandIn();
        ConformanceSuite.Checks.Single(known => known.Name == check).Run(new(gurobi.Backend, default));
        return gurobi;
    }
}
