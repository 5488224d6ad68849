using Satchel.Backends;
using Satchel.Modeling;
using static Satchel.Tests.Solves;

namespace Satchel.Tests;

public class ScipModelTests
{
    private readonly Model model = new();

    [Fact]
    public void The_manuals_example_has_its_answer()
    {
        Variable chairs = model.AddInteger(0, 40, "chairs"), tables = model.AddInteger(0, double.PositiveInfinity, "tables");
        model.Add((2 * chairs) + (5 * tables) <= 103, "wood");
        model.Add((chairs - (4 * tables)).Between(0, 6));
        model.Maximize((30 * chairs) + (80 * tables) - 100);
        Result result = Scip.Solve(model);
        Assert.Equal((SolveStatus.Optimal, 1480), (result.Status, result.Objective));
        Assert.Equal([("chairs", 34m), ("tables", 7m)], result.ValuesByName().Select(one => (one.Key, one.Value)));
    }

    [Fact]
    public void A_continuous_optimum_is_proved_within_the_tolerance()
    {
        Variable x = model.AddContinuous(0, double.PositiveInfinity), open = model.AddBinary();
        model.Add(3 * x >= 1);
        model.Add(x <= 1000 * open);
        model.Minimize(x + (2 * open) + 0.5);
        Result result = Scip.Solve(model);
        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Equal(17 / 6.0, (double)result.Objective, 9);
    }

    [Theory]
    [InlineData(7, SolveStatus.Infeasible)]
    [InlineData(8, SolveStatus.Unbounded)]
    public void Infeasible_is_told_from_unbounded(long total, SolveStatus status)
    {
        model.Add((3 * model.AddInteger(0, 9)) + (5 * model.AddInteger(0, 9)) == total);
        model.Maximize(model.AddContinuous(0, double.PositiveInfinity));
        Assert.Equal(status, Scip.Solve(model).Status);
    }

    [Fact]
    public void Integer_models_with_large_numbers_of_either_sign_agree_with_enumeration() => Expect.ForSeeds(40, seed =>
    {
        var random = new Random(seed);
        long range = random.GetItems<long>([10, 1_000_000, 1_000_000_000, 1_000_000_000_000_000], 1)[0];
        long[][] points =
            [.. Enumerable.Range(0, 256).Select(code => Enumerable.Range(0, 4).Select(at => ((code >> (2 * at)) & 3) - 2L).ToArray())];
        long[] costs = Draw(), weights = Draw();
        long upper = Dot(weights, points[random.Next(256)]) - random.Next(2), lower = upper - (random.Next(2) * range);
        var mip = new Model();
        Variable[] x = [.. costs.Select(_ => mip.AddInteger(-2, 1))];
        mip.Add(x.Sum(variable => weights[variable.Index] * variable).Between(lower, upper));
        mip.Minimize(x.Sum(variable => costs[variable.Index] * variable));
        decimal? best = points.Where(point => Dot(weights, point) >= lower && Dot(weights, point) <= upper)
            .Min(point => (decimal?)Dot(costs, point));
        Result result = Scip.Solve(mip);
        Assert.Equal((best is null ? SolveStatus.Infeasible : SolveStatus.Optimal, best), (result.Status, result.Objective));

        long[] Draw() => [.. Enumerable.Range(0, 4).Select(_ => random.NextInt64(-range, range))];

        static long Dot(long[] left, long[] right) => left.Zip(right, (a, b) => a * b).Sum();
    });

    [Fact]
    public void A_partial_start_is_accepted()
    {
        Variable x = model.AddBinary(), y = model.AddBinary();
        model.Add(x + y == 1);
        model.Maximize(x + (2 * y));
        model.SetStart(x, 1);
        Assert.Equal(2, Scip.Solve(model).Objective);
    }

    [Theory]
    [InlineData("limits/nods", "1", "no parameter 'limits/nods'")]
    [InlineData("limits/nodes", "many", "cannot be 'many'")]
    [InlineData("limits/nodes", "-5", "cannot be '-5'")]
    public void A_wrong_parameter_is_named(string name, string value, string cause)
    {
        model.Add(model.AddBinary() == 1);
        SolveOptions options = new() { Parameters = new Dictionary<string, string> { [name] = value } };
        Assert.Contains(cause, Assert.Throws<InvalidInputException>(() => Scip.Solve(model, options)).Message);
    }

    [Fact]
    public void A_wrong_name_or_a_missing_library_says_what_there_is()
    {
        Assert.Contains("'scip'?", Assert.Throws<InvalidInputException>(() => BackendCatalogue.Create("skip")).Message);
        Assert.Contains(
            "absent.so", Assert.Throws<SolverUnavailableException>(() => LibraryLocator.LoadShipped("it", "absent.so")).Message);
    }
}
