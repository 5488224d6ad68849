using Satchel.Backends;
using Satchel.Modeling;

namespace Satchel.Tests;

public class CpSatTests
{
    private const double Endless = double.PositiveInfinity;
    private static readonly IBackend CpSat = BackendCatalogue.Create("cp-sat");
    private readonly Model model = new();

    [Theory]
    [InlineData(ProblemKind.Kp)]
    [InlineData(ProblemKind.Mckp)]
    [InlineData(ProblemKind.Dkp)]
    [InlineData(ProblemKind.Mksp)]
    public void Formulations_agree_with_brute_force(ProblemKind kind) => Expect.ForSeeds(20, seed =>
    {
        Problem problem = RandomProblems.Of(kind, seed);
        Expect.Proved(problem, CpSat.Solve(Formulation.Of(problem)), BruteForce.Optimum(problem));
    });

    [Fact]
    public void A_missing_bound_comes_from_the_rows()
    {
        Variable chairs = model.AddInteger(0, 40), tables = model.AddInteger(-Endless, Endless);
        model.Add((2 * chairs) + (5 * tables) <= 103);
        model.Add((chairs - (4 * tables)).Between(0, 6));
        model.Maximize((30 * chairs) + (80 * tables) - 100);
        Result result = CpSat.Solve(model);
        Assert.Equal((SolveStatus.Optimal, 1480), (result.Status, result.Objective));
    }

    [Fact]
    public void A_missing_bound_comes_from_the_cost_of_a_first_solution()
    {
        Variable x = model.AddInteger(0, Endless), y = model.AddInteger(0, Endless);
        model.Add((3 * x) + (5 * y) >= 101);
        model.Minimize((4 * x) + (6 * y));
        Result result = CpSat.Solve(model);
        Assert.Equal((SolveStatus.Optimal, 122), (result.Status, result.Objective));
    }

    [Fact]
    public void A_bound_that_we_made_up_proves_nothing()
    {
        Variable x = model.AddInteger(0, Endless), y = model.AddInteger(0, Endless);
        model.Add(x - y >= 1L << 50);
        model.Add(x - (2 * y) <= 0);
        model.Minimize(x - y);
        Assert.Contains("Give it bounds", Assert.Throws<InvalidInputException>(() => CpSat.Solve(model)).Message);
    }

    [Fact]
    public void A_model_that_it_cannot_hold_is_refused_with_the_cause()
    {
        Variable x = model.AddInteger(0, 1L << 52), y = model.AddInteger(0, 1L << 52);
        model.Add((1_000_003 * x) - (1_000_033 * y) == 1);
        model.Minimize(x + y);
        Assert.Contains("64-bit", Assert.Throws<InvalidInputException>(() => CpSat.Solve(model)).Message);
        model.AddContinuous(0, 1);
        Assert.Contains("continuous", Assert.Throws<InvalidInputException>(() => CpSat.Solve(model)).Message);
    }

    [Theory]
    [InlineData("num_worker", "1", "Did you mean 'num_workers'?")]
    [InlineData("num_workers", "many", "cannot be 'many'")]
    [InlineData("num_workers", "-5", "num_workers")]
    [InlineData("cp_model_presolve", "2", "cannot be '2'")]
    [InlineData("search_branching", "SIDEWAYS", "cannot be 'SIDEWAYS'")]
    public void A_wrong_parameter_is_named(string name, string value, string cause)
    {
        model.Add(model.AddBinary() == 1);
        Assert.Contains(cause, Assert.Throws<InvalidInputException>(() => CpSat.Solve(model, With(name, value))).Message);
    }

    [Fact]
    public void A_solve_that_ends_in_presolve_keeps_its_start_and_does_not_take_0_for_a_bound()
    {
        Variable[] x = Knapsacks();
        foreach (Variable variable in x)
            model.SetStart(variable, variable.Index == 0 ? 1 : 0);
        Result result = CpSat.Solve(model, With("stop_after_presolve", "true"));
        Assert.Equal((SolveStatus.Feasible, 1), (result.Status, result.ValueOf(x[0])));
        Assert.True(result.Bound > result.Objective);

        // With no start, the empty packing and a bound of 0 would pass for a proof.
        model.SetStart(x[0], 0);
        Assert.Equal(SolveStatus.Feasible, CpSat.Solve(model, With("stop_after_presolve", "true")).Status);
    }

    [Fact]
    public void A_fixed_charge_on_millions_of_units_is_proved_with_little_work()
    {
        (int Opening, decimal Unit, int Most)[] plants =
            [(2_480_000, 0, 10_000_000), (1_660_000, 2.94m, 680_000), (1_420_000, 7.46m, 10_000_000), (3_850_000, 5.9m, 10_000_000)];
        LinearExpression cost = 0, supply = 0;
        foreach ((int opening, decimal unit, int most) in plants)
        {
            Variable open = model.AddBinary(), made = model.AddInteger(0, most);
            model.Add(made <= 10_000_000 * open);
            cost += (opening * open) + (unit * made);
            supply += made;
        }

        model.Add(supply >= 2_000_011);
        model.Minimize(cost);
        Result result = CpSat.Solve(model, With("max_deterministic_time", "0.01"));
        Assert.Equal((SolveStatus.Optimal, 2_480_000), (result.Status, result.Objective));
    }

    [Fact]
    public void Its_own_gap_is_not_taken_for_a_proof()
    {
        Knapsacks();
        Result result = CpSat.Solve(model, With("relative_gap_limit", "0.9"));
        Assert.Equal((SolveStatus.Feasible, 1), (result.Status, result.Statistics["rounds"]));
    }

    [Fact]
    public void It_is_told_to_leave_signals_and_standard_output_alone()
    {
        Assert.Superset(
            new HashSet<string> { "catch_sigint_signal:false", "log_to_stdout:false", "random_seed:7", "num_workers:3" },
            CpSatParameters.ToText(CpSatParameters.Of(new() { Seed = 7, Threads = 3 })).Split(' ').ToHashSet());
    }

    private static SolveOptions With(string name, string value) =>
        new() { Threads = 1, Parameters = new Dictionary<string, string> { [name] = value } };

    private Variable[] Knapsacks()
    {
        var random = new Random(1);
        Variable[] x = [.. Enumerable.Range(0, 60).Select(_ => model.AddBinary())];
        for (int row = 0; row < 8; row++)
            model.Add(x.Sum(variable => random.Next(1, 1000) * variable) <= 12_000);
        model.Maximize(x.Sum(variable => random.Next(500, 1000) * variable));
        return x;
    }
}
