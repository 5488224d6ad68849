using Satchel.Backends;
using Satchel.Modeling;

namespace Satchel.Tests;

public sealed class GurobiSetupTests : IDisposable
{
    private GurobiStandIn gurobi = new();

    public void Dispose() => gurobi.ExpectProperUse();

    [Theory]
    [InlineData("10.0.3")]
    [InlineData("14.0.0")]
    public void Another_version_is_refused(string version)
    {
        gurobi = new(version);
        Assert.Contains($"version {version}; Satchel needs Gurobi 11 to 13", Fault<SolverUnavailableException>());
    }

    [Theory]
    [InlineData(10009, "no valid licence here. Gurobi says: No Gurobi license found.")]
    [InlineData(10022, "could not start. Gurobi says: Could not reach the server. (Error 10022.)")]
    public void Without_a_licence_Gurobi_is_unavailable(int code, string cause)
    {
        gurobi = new() { StartError = code };
        Assert.Contains(cause, Fault<SolverUnavailableException>());
    }

    [Fact]
    public void A_server_lost_during_the_search_makes_Gurobi_unavailable()
    {
        gurobi = new() { BeforeNode = _ => 10022 };
        Assert.Contains("The search broke down", Fault<SolverUnavailableException>());
    }

    [Fact]
    public void The_free_licence_solves_small_models_and_names_the_size_of_large_ones()
    {
        gurobi = new() { IsSizeLimited = true };
        Assert.Equal(SolveStatus.Optimal, gurobi.Backend.Solve(OneOf(3)).Status);
        string message = Assert.Throws<InvalidInputException>(() => gurobi.Backend.Solve(OneOf(2001))).Message;
        Assert.Contains("2001 variables and 1 constraints", message);
        Assert.Contains("size-limited license", message);
    }

    [Fact]
    public void Options_and_parameters_reach_the_models_own_environment()
    {
        gurobi.Backend.Solve(OneOf(3), new()
        {
            Threads = 3,
            Seed = int.MaxValue,
            MemoryLimit = 1_500_000_000,
            Parameters = new Dictionary<string, string>
            {
                ["MIPFocus"] = "2",
                ["Heuristics"] = "0.25",
                ["TokenServer"] = "tokens",
                ["library"] = "ours",
            },
        });
        string[] names = ["OutputFlag", "MIPGap", "MIPGapAbs", "Threads", "Seed", "SoftMemLimit", "MIPFocus", "Heuristics", "TokenServer"];
        Assert.Equal([0, 0.0, 0.0, 3, 147_483_646, 1.5, 2, 0.25, "tokens"], names.Select(name => gurobi.Calls.First()[name]));
        Assert.Equal((1e-7, 1e-7), (gurobi.Calls.First()["IntFeasTol"], gurobi.Calls.First()["FeasibilityTol"]));
    }

    [Theory]
    [InlineData("MIPFokus", "1", "no parameter 'MIPFokus'")]
    [InlineData("MIPFocus", "many", "of type int, cannot be 'many'")]
    [InlineData("Heuristics", "NaN", "cannot be 'NaN'")]
    [InlineData("MIPFocus", "-5", "cannot be '-5'. Gurobi says: Unable to set parameter MIPFocus.")]
    [InlineData("time_limit", "5", "Use Satchel's time limit")]
    [InlineData("Cutoff", "5", "hides solutions")]
    public void A_wrong_parameter_is_named(string name, string value, string cause) =>
        Assert.Contains(cause, Fault<InvalidInputException>(new() { Parameters = new Dictionary<string, string> { [name] = value } }));

    [Fact]
    public unsafe void The_stand_in_notices_calls_out_of_order()
    {
        var strict = new GurobiStandIn();
        var api = new GurobiApi(strict.Find);
        nint environment, model;
        api.EmptyEnv(&environment);
        api.NewModel(environment, &model, null, 0, null, null, null, null, null);
        new GurobiParameters(api, environment).Apply(new());
        api.StartEnv(environment);
        api.NewModel(environment, &model, null, 0, null, null, null, null, null);
        api.FreeEnv(environment);
        api.FreeModel(model);
        api.Optimize(model);
        Assert.Collection(
            strict.Misuses,
            misuse => Assert.Contains("before its environment was started", misuse),
            misuse => Assert.Contains("freed before its model", misuse),
            misuse => Assert.Contains("no live", misuse));
    }

    private static Model OneOf(int count)
    {
        var model = new Model();
        model.Add(Enumerable.Range(0, count).Select(_ => model.AddBinary()).ToArray().Sum(x => 1 * x) == 1);
        return model;
    }

    private string Fault<T>(SolveOptions options = null)
        where T : Exception => Assert.Throws<T>(() => gurobi.Backend.Solve(OneOf(3), options)).Message;
}
