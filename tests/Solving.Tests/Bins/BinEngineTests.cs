using Satchel.Heuristics;
using Satchel.Heuristics.Bins;
using Satchel.Patterns;

namespace Satchel.Tests;

/// <summary>Every path of the engine for bins against an oracle, with thresholds shrunk so that small cases take them.</summary>
public class BinEngineTests
{
    /// <summary>No local search, so that patterns must find the packings too.</summary>
    private static readonly BinTuning ByPatterns = new()
    {
        FirstTurn = 20_000,
        MostMovedPieces = 0,
        DiveRepairWork = 0,
        WorkBeforeExact = 0,
        ExactWorkAtOnce = 5000,
        PatiencePerCubedPair = 0.2,
    };

    private static readonly BinTuning[] Tunings =
    [
        new() { FirstTurn = 5000, FewestTypesForTightFit = 0, MostMovedPieces = 6, PatiencePerCubedPair = 0.2, WorkBeforeExact = 0 },
        ByPatterns,
        ByPatterns with { MostDivedBins = 1, FleetsInTurn = 1, Patterns = new() { MostPricingCells = 0, PricingWork = 1 } },
        ByPatterns with { MostPiecesForTreePricing = 0, Patterns = new() { MostPricingCells = 0, PricingWork = 1 } },
        ByPatterns with { FleetWork = 0, MostBoxesAtOnce = 1, Patterns = new() { PricingWork = 1, MostPricingWork = 0 } },
    ];

    [Fact]
    public void A_rule_that_no_packing_of_everything_can_meet_needs_no_search()
    {
        Problem problem = GeneralKnapsackProblem.BinPacking([720, 1130, 395, 1800], 6000, [240, 180, 450, 0]).WithRules(Rule.Required(3));

        Result result = Solver.Solve(problem, new() { Solver = "repack" });

        Assert.Equal((SolveStatus.Infeasible, Evidence.Exact), (result.Status, result.Evidence));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Every_path_agrees_with_the_oracle(int resources) => Expect.ForSeeds(120, seed =>
    {
        GeneralKnapsackProblem problem = BinCases.Of(seed, resources);
        decimal? optimum = BinCases.Optimum(problem);
        foreach (BinTuning tuning in Tunings)
        {
            var incumbent = new Incumbent(new() { Threads = 1, Seed = seed }, default, maximises: false);
            BinEngine.Solve(new(problem, incumbent), BinPatternSearch.Create, long.MaxValue, tuning);
            Result result = incumbent.Finish("test", problem);
            ExpectSound(result, optimum);
            if (resources == 1 && tuning.FleetWork > 0)
                Assert.Equal(optimum, result.Status == SolveStatus.Optimal ? result.Objective : result.Bound);
        }
    });

    /// <summary>A good packing would hide a false bound, so here none is ever offered, and the bound must stop at the optimum.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void No_need_rules_out_a_fleet_that_can_be_packed(int resources) => Expect.ForSeeds(80, seed =>
    {
        GeneralKnapsackProblem problem = BinCases.Of(seed, resources);
        var state = new BinSearch(problem, new(new() { Threads = 1 }, default, maximises: false));
        var fleets = new Fleets(state.Instance, SizeBounds.All(state.Instance), state.Search, Tunings[seed % Tunings.Length]);
        var space = new BinPatterns(state.Instance, Tunings[seed % Tunings.Length]);
        using var columns = new ColumnGeneration(space, state.Search, seed, Tunings[seed % Tunings.Length].Patterns);
        for (int round = 0; round < 4 && fleets.Cheapest(1, long.MaxValue) is [var cheapest]; round++)
        {
            Node node = space.Root(state.Instance.Ceiling, round == 0 ? null : cheapest.Counts);
            columns.Solve(node, 1, long.MaxValue);
            Assert.False(round == 0 && state.Form.Worth(state.Instance.Ceiling - node.Bound) > BinCases.Optimum(problem));
            fleets.Add(columns.NeedAtBestPrices(node));
        }

        if (BinCases.Optimum(problem) is { } optimum)
            Assert.InRange(state.Form.Worth(fleets.LeastCost), 0, optimum);
    });

    [Theory]
    [InlineData("first-fit-decreasing")]
    [InlineData("best-fit-decreasing")]
    [InlineData("l2-bound")]
    [InlineData("repack")]
    public void The_heuristics_are_sound(string solver) => Expect.ForSeeds(40, seed =>
    {
        GeneralKnapsackProblem problem = BinCases.Of(seed, 1);
        ExpectSound(NativeSolver.Solve(problem, new() { Solver = solver, Threads = 1 }), BinCases.Optimum(problem));
    });

    /// <summary>The greedy packings go by counts, so each is held against its textbook form, which goes piece by piece.</summary>
    [Theory]
    [InlineData("first-fit-decreasing")]
    [InlineData("best-fit-decreasing")]
    public void A_baseline_makes_the_loads_of_its_textbook_form(string solver) => Expect.ForSeeds(100, seed =>
    {
        var random = new Random(seed);
        decimal[] sizes = [.. Enumerable.Range(0, 12).Select(_ => (decimal)random.Next(3, 70))];
        long[] quantities = [.. sizes.Select(_ => random.NextInt64(1, 9))];
        List<decimal> loads = [];
        foreach (decimal size in sizes.SelectMany((size, item) => Enumerable.Repeat(size, (int)quantities[item])).OrderDescending())
        {
            IEnumerable<int> fitting = Enumerable.Range(0, loads.Count).Where(bin => loads[bin] + size <= 100);
            int chosen = fitting.OrderByDescending(bin => solver.StartsWith('b') ? loads[bin] : 0).FirstOrDefault(-1);
            if (chosen < 0)
                loads.Add(size);
            else
                loads[chosen] += size;
        }

        Result result = Solver.Solve(GeneralKnapsackProblem.BinPacking(sizes, 100, quantities), new() { Solver = solver });
        IEnumerable<decimal> made = result.Selection.Patterns.SelectMany(
            pattern => Enumerable.Repeat(pattern.Picks.Sum(pick => pick.Count * sizes[pick.Item]), (int)pattern.Repeat));
        Assert.Equal(loads.Order(), made.Order());
    });

    [Fact]
    public void L2_is_the_bound_of_its_definition() => Expect.ForSeeds(200, seed =>
    {
        var random = new Random(seed);
        int room = random.Next(20, 24);
        int[] sizes = [.. Enumerable.Range(0, 14).Select(_ => random.Next(4, room))];
        double expected = Enumerable.Range(0, (room / 2) + 1).Max(threshold =>
        {
            int[] large = [.. sizes.Where(size => 2 * size > room)];
            int spare = large.Where(size => size <= room - threshold).Sum(size => room - size);
            int small = sizes.Where(size => 2 * size <= room && size >= threshold).Sum();
            return large.Length + Math.Max(0, Math.Ceiling((small - spare) / (double)room));
        });
        var problem = GeneralKnapsackProblem.BinPacking(sizes.Select(size => (decimal)size), room);
        Assert.Equal((decimal)expected, Solver.Solve(problem, new() { Solver = "l2-bound" }).Bound);
    });

    [Fact]
    public void A_trillion_pieces_are_a_few_patterns()
    {
        long[] quantities = [300_000_000_001, 500_000_000_003, 200_000_000_007];
        Result result = Solver.Solve(GeneralKnapsackProblem.BinPacking([45, 31, 23], 100, quantities), new() { Gap = 1e-6 });
        Assert.InRange(result.Gap.Value, 0, 1e-6);
        Assert.InRange(result.Selection.Patterns.Count, 2, 12);
    }

    /// <summary>First fit needs 11 bins for every 9 of the optimum (Johnson 1973). A scarce filler must not hold up the rounding.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Large_demands_are_proved_where_first_fit_fails(int resources)
    {
        GeneralKnapsackProblem problem =
            GeneralKnapsackProblem.BinPacking([510, 270, 260, 229, 1], 1000, [6_000_000, 6_000_000, 6_000_000, 12_000_000, 1000]);
        if (resources == 2)
            problem = problem.WithResources(new Resource("pallets", [1, 1, 1, 1, 1], 10));
        Assert.Equal(11_000_000, Solver.Solve(problem, new() { Solver = "first-fit-decreasing" }).Objective);
        Result result = Solver.Solve(problem, new() { Threads = 1 });
        Assert.Equal((SolveStatus.Optimal, 9_000_000m), (result.Status, result.Objective));
    }

    [Fact]
    public void A_cost_of_many_digits_stays_with_the_engine_for_bins()
    {
        const decimal Third = 0.3333333333333333m;
        Knapsack bin = new(10) { Cost = Third, Quantity = long.MaxValue };
        GeneralKnapsackProblem problem = new(Goal.Minimize, [new(0, 5)], [bin], [4000], packAll: true);
        Assert.Equal(2000 * Third, Solver.Solve(problem, new() { Solver = "first-fit-decreasing" }).Objective);
    }

    [Fact]
    public void A_kerf_that_would_round_a_weight_is_refused() => Assert.Contains("28 digits", Assert.Throws<InvalidInputException>(
        () => GeneralKnapsackProblem.BinPacking([1.0000000000000000000000000001m, 1], 12, kerf: 10)).Message);

    [Fact]
    public void The_need_of_a_grid_holds_at_any_prices() => Expect.ForSeeds(200, seed =>
    {
        var random = new Random(seed);
        GeneralKnapsackProblem problem = BinCases.Of(seed, 1);
        BinInstance instance = new BinForm(problem).Instance;
        if (instance.Types[0].Sizes[0] > instance.LargestRooms[0])
            return;
        var grid = new SizeGrid(instance, random.Next(1, 9));
        Need need = grid.NeedAt([.. grid.Coarse.Types.Select(type => (1000 * type.Sizes[0]) + random.Next(-900, 900))]);
        Result best = NativeSolver.Solve(problem, new() { Solver = "first-fit-decreasing" });
        long[] fleet = new long[instance.Kinds.Length];
        new BinForm(problem).Project(best.Selection).ForEach(load => fleet[load.Kind] += load.Repeat);
        Assert.True(best.Objective is null || need.IsMetBy(fleet));
    });

    /// <summary>Few bins can be filled, so sums say little, and first fit pairs the large pieces and wastes the rest.</summary>
    [Fact]
    public void Many_different_sizes_are_packed_and_bounded_by_a_grid()
    {
        var random = new Random(1);
        IEnumerable<decimal> sizes = Enumerable.Range(0, 3000).Select(_ => (decimal)random.Next(250_000, 500_000));
        var problem = GeneralKnapsackProblem.BinPacking(sizes, 1_000_000);
        Result firstFit = Solver.Solve(problem, new() { Solver = "first-fit-decreasing" });
        Result result = Solver.Solve(problem, new() { Gap = 0.01, Threads = 1 });
        Assert.InRange(firstFit.Gap.Value, 0.08, 0.12);
        Assert.InRange(result.Gap.Value, 0, 0.01);
    }

    [Fact]
    public void A_baseline_refuses_rules_that_it_would_break()
    {
        GeneralKnapsackProblem problem = GeneralKnapsackProblem.BinPacking([4, 4, 4], 10).WithRules(Rule.ApartFrom([0], [1]));
        var refusal = Assert.Throws<InvalidInputException>(() => Solver.Solve(problem, new() { Solver = "first-fit-decreasing" }));
        Assert.Contains("cannot honour", refusal.Message);
    }

    private static void ExpectSound(Result result, decimal? optimum)
    {
        Assert.DoesNotContain(Incumbent.RefutedClaim, result.Messages);
        Assert.False(result.Objective < optimum || result.Bound > optimum);
        Assert.False(optimum is null ? result.Objective is not null : result.Status == SolveStatus.Infeasible);
    }
}
