using Microsoft.Extensions.Time.Testing;
using Satchel.Backends;
using Satchel.Modeling;

namespace Satchel.Tests;

/// <summary>A parameter that is accepted takes effect.</summary>
public class ParameterTests
{
    [Theory]
    [InlineData("scip", "limits/time")]
    [InlineData("highs", "time_limit")]
    [InlineData("cp-sat", "max_time_in_seconds")]
    public void A_solvers_own_time_limit_holds_beside_a_longer_one(string solver, string name)
    {
        var clock = new FakeTimeProvider { AutoAdvanceAmount = TimeSpan.FromSeconds(1) };
        Result result = Solve(solver, name, "20", new() { TimeProvider = clock, TimeLimit = TimeSpan.FromDays(1) });
        Assert.Equal(StopReason.Time, result.StoppedBy);
        Assert.InRange(result.Elapsed.TotalSeconds, 20, 10_000);
    }

    [Theory]
    [InlineData("scip", "limits/gap", "0.1")]
    [InlineData("scip", "limits/absgap", "900")]
    [InlineData("highs", "mip_rel_gap", "0.1")]
    [InlineData("highs", "mip_abs_gap", "900")]
    [InlineData("cp-sat", "relative_gap_limit", "0.1")]
    [InlineData("cp-sat", "absolute_gap_limit", "900")]
    public void A_solvers_own_gap_stops_the_solve(string solver, string name, string value)
    {
        Result result = Solve(solver, name, value);
        Assert.Equal((StopReason.Gap, 0), (result.StoppedBy, result.Messages.Count));
        Assert.InRange(result.Gap.Value, 1e-9, 0.1);
    }

    [Theory]
    [InlineData("scip", "limits/nodes")]
    [InlineData("scip", "limits/solutions")]
    [InlineData("highs", "mip_max_nodes")]
    [InlineData("cp-sat", "max_number_of_conflicts")]
    public void A_limit_on_work_is_named_as_the_reason(string solver, string name)
    {
        Result result = Solve(solver, name, "1");
        Assert.Equal($"Solver '{solver}' stopped at a limit among its parameters: {name}=1.", Assert.Single(result.Messages));
        Assert.True(result.Objective <= Sample.Hard().Optimum && Sample.Hard().Optimum <= result.Bound);
    }

    [Theory]
    [InlineData("scip", "limits/primal", "5")]
    [InlineData("scip", "limits/time", "soon")]
    [InlineData("highs", "objective_bound", "5")]
    [InlineData("highs", "mip_rel_gap", "-1")]
    [InlineData("cp-sat", "fix_variables_to_their_hinted_value", "true")]
    public void One_that_cannot_take_effect_is_refused(string solver, string name, string value) =>
        Assert.Contains(name, Assert.Throws<InvalidInputException>(() => Solve(solver, name, value)).Message);

    private static Result Solve(string solver, string name, string value, SolveOptions options = null) => BackendCatalogue.Create(solver)
        .Solve(
            Sample.Hard().Model,
            (options ?? new()) with { Threads = 1, Parameters = new Dictionary<string, string> { [name] = value } });
}
