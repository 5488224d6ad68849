using Satchel.Backends;
using Satchel.Modeling;

namespace Satchel.Tests;

/// <summary>Models on which a solver's own proof is false, against exact oracles.</summary>
public class FalseProofTests
{
    /// <summary>SCIP's c-MIR cuts lose the optimum of these, 0.75 and −45.67, unless they are switched off.</summary>
    [Theory]
    [InlineData(3721)]
    [InlineData(15399)]
    public void A_cut_over_an_implied_integer_keeps_the_optimum(int seed) =>
        new Trial(BackendCatalogue.Create("scip"), default).RequireProved(ConstructCases.Mixed(new(seed)));

    private const double Infinity = double.PositiveInfinity;

    private readonly Model model = new();

    public static TheoryData<string> Floating => ["scip", "highs"];

    [Theory]
    [MemberData(nameof(Floating))]
    public void Drawn_models_are_proved_at_their_true_optimum(string solver) => Expect.ForSeeds(25, seed =>
    {
        Func<Random, KnownCase>[] families =
        [
            BigMCases.BigM,
            BigMCases.ScaledRows,
            BigMCases.OtherForms,
            IntegerCases.LargeNumbers,
            random => IntegerCases.NearTies(random, 10, 1_000_000_007),
        ];
        foreach (KnownCase known in families.Select(draw => draw(new Random(100 + seed))))
        {
            Result result = Solve(solver, known.Model);
            Assert.Equal(StopReason.Proof, result.StoppedBy);
            Assert.False(known.Refutes(result), $"{result.Objective}, not {known.Optimum}");
        }
    });

    [Theory]
    [MemberData(nameof(Floating))]
    public void A_big_M_that_nothing_limits_opens_no_flow(string solver)
    {
        Variable near = model.AddBinary(), far = model.AddBinary();
        Variable fromNear = model.AddContinuous(0, Infinity), fromFar = model.AddContinuous(0, Infinity);
        model.Add(fromNear <= 1e11 * near);
        model.Add(fromFar <= 1e11 * far);
        model.Add(fromNear + fromFar >= 57);
        model.Minimize((300 * near) + (200 * far));
        Result result = Solve(solver, model);
        Assert.Equal((SolveStatus.Optimal, 200, 1), (result.Status, result.Objective, result.ValueOf(far)));
        Assert.InRange(result.ValueOf(fromNear), 0, 1e-6m);
    }

    [Theory]
    [InlineData("scip", 1e12)]
    [InlineData("highs", 1e7)]
    [InlineData("highs", 1e12)]
    public void A_big_M_behind_a_continuous_variable_opens_no_flow(string solver, double bigM)
    {
        Variable open = model.AddBinary(), gate = model.AddContinuous(0, Infinity);
        Variable made = model.AddContinuous(0, Infinity), bought = model.AddContinuous(0, Infinity);
        model.Add(made + bought >= 5);
        model.Add(made <= bigM * gate);
        model.Add(gate <= open);
        model.Minimize((100 * open) + (90 * bought));
        Result result = Solve(solver, model);
        Assert.Equal((SolveStatus.Optimal, 100), (result.Status, result.Objective));
    }

    [Fact]
    public void Large_capacities_in_small_units_need_no_branching()
    {
        Variable[] open = [.. Enumerable.Range(0, 12).Select(_ => model.AddBinary())];
        Variable[] made = [.. open.Select(_ => model.AddContinuous(0, Infinity))];
        foreach (int plant in Enumerable.Range(0, 12))
            model.Add(made[plant] <= 1e9 * open[plant]);
        model.Add(made.Sum(flow => flow) >= 5.5e9);
        model.Minimize(open.Sum(plant => (10 + plant.Index) * plant));
        Result result = Solve("scip", model);
        Assert.Equal((SolveStatus.Optimal, 75, 1), (result.Status, result.Objective, result.Statistics["rounds"]));
    }

    [Theory]
    [InlineData(1_000, Evidence.FloatingPoint)]
    [InlineData(1_000_000_007, Evidence.Exact)]
    public void A_proof_beyond_floating_point_is_confirmed_exactly(long rate, Evidence evidence)
    {
        KnownCase known = IntegerCases.NearTies(new Random(1), 14, rate);
        Result result = Solve("scip", known.Model);
        Assert.Equal((SolveStatus.Optimal, known.Optimum, evidence), (result.Status, result.Objective, result.Evidence));
    }

    [Theory]
    [InlineData("scip", 5385, -28)]
    [InlineData("scip", 11713, 205)]
    [InlineData("scip", 25303, -54)]
    [InlineData("highs", 12373, 30)]
    public void A_long_chain_of_carries_gives_no_false_proof(string solver, int seed, int optimum)
    {
        Result result = Solve(solver, IntegerCases.LargeNumbers(new Random(seed)).Model);
        Assert.Equal((SolveStatus.Optimal, optimum, Evidence.Exact), (result.Status, result.Objective, result.Evidence));
    }

    [Theory]
    [MemberData(nameof(Floating))]
    public void An_equation_with_large_coefficients_loses_no_optimum(string solver)
    {
        Result result = Solve(solver, IntegerCases.LargeNumbers(new Random(91_903)).Model);
        Assert.Equal((SolveStatus.Optimal, 89_988), (result.Status, result.Objective));
    }

    [Theory]
    [MemberData(nameof(Floating))]
    public void A_demand_of_millions_is_not_met_one_unit_short(string solver)
    {
        Variable large = model.AddBinary(), spare = model.AddBinary();
        Variable fromLarge = model.AddContinuous(0, Infinity), fromSpare = model.AddContinuous(0, Infinity);
        model.Add(fromLarge <= 20_000_000 * large);
        model.Add(fromSpare <= 1000 * spare);
        model.Add(fromLarge + fromSpare >= 20_000_001);
        model.Minimize((900 * large) + (500 * spare));
        Result result = Solve(solver, model);
        Assert.Equal((SolveStatus.Optimal, 1400), (result.Status, result.Objective));
    }

    [Theory]
    [InlineData(22859, 27_500_005.75)]
    [InlineData(23919, 20_700_084.24)]
    [InlineData(466, 135)]
    [InlineData(31408, 246)]
    public void SCIP_is_not_misled_by_large_sides_or_scaled_rows(int seed, double optimum) =>
        Assert.Equal(optimum, (double)Solve("scip", BigMCases.ScaledRows(new Random(seed)).Model).Objective, 0.01);

    [Theory]
    [InlineData("cp-sat")]
    [InlineData("scip")]
    public void Heavy_items_lose_no_optimum_to_presolve(string solver) => Expect.ForSeeds(solver == "scip" ? 40 : 500, seed =>
    {
        KnownCase known = IntegerCases.HeavyItems(new Random(seed));
        Result result = Solve(solver, known.Model);
        Assert.Equal((SolveStatus.Optimal, known.Optimum, 0), (result.Status, result.Objective, result.Messages.Count));
    });

    [Theory]
    [InlineData("cp-sat")]
    [InlineData("scip")]
    [InlineData("highs")]
    public void Weights_that_add_up_beyond_32_bits_lose_no_optimum(string solver)
    {
        Result result = Solve(solver, IntegerCases.HeavyItems(new Random(73_382)).Model);
        Assert.Equal((SolveStatus.Optimal, 2_057_445_462), (result.Status, result.Objective));
    }

    [Fact]
    public void CP_SATs_live_bounds_allow_for_the_rows_that_it_substitutes()
    {
        KnownCase known = IntegerCases.LargeNumbers(new Random(769));
        Result result = Solve("cp-sat", known.Model);
        Assert.Equal((SolveStatus.Optimal, -799_999_996, Evidence.Exact), (result.Status, result.Objective, result.Evidence));
        Assert.Empty(result.Messages);
    }

    [Theory]
    [MemberData(nameof(Floating))]
    public void A_large_capacity_beside_a_continuous_variable_is_not_exceeded(string solver)
    {
        Variable first = model.AddBinary(), second = model.AddBinary();
        model.Add((50_000_000 * first) + (50_000_001 * second) <= 100_000_000);
        model.Maximize((3 * first) + (4 * second) + model.AddContinuous(0, 0.5));
        Result result = Solve(solver, model);
        Assert.Equal((SolveStatus.Optimal, 4.5m), (result.Status, result.Objective));
    }

    private static Result Solve(string solver, Model model) => BackendCatalogue.Create(solver).Solve(model, new() { Threads = 1 });
}
