using Microsoft.Extensions.Time.Testing;
using Satchel.Recognition;

namespace Satchel.Tests.Recognition;

/// <summary>The step alone, with no MIP solver after it that could mend a false claim.</summary>
public class RecognitionTests
{
    /// <summary>Set RECOGNITION_SEEDS for a longer run.</summary>
    private static readonly int Seeds = int.TryParse(Environment.GetEnvironmentVariable("RECOGNITION_SEEDS"), out int seeds) ? seeds : 30;

    public static TheoryData<string> Families { get; } =
        ["binary", "bounded", "unbounded", "subset-sum", "choice", "discounted", "covering", "multiple", "resources", "assignment", "bins"];

    [Theory]
    [MemberData(nameof(Families))]
    public void A_family_in_disguise_is_proved(string family)
    {
        List<int> missed = [];
        for (int seed = 0; seed < Seeds; seed++)
        {
            var random = new Random(seed);
            var plain = PlainModel.Draw(family, random);
            Result result = AssertSound(plain, new(plain, random), seed);
            if (result.Status is not (SolveStatus.Optimal or SolveStatus.Infeasible))
                missed.Add(seed);
        }

        // In a tiny model of several knapsacks, what is left after fixing may be a matching, or have no knapsack that fits every item.
        int allowed = family switch
        {
            "multiple" or "assignment" => Seeds / 50,
            "bins" => Seeds / 10,
            _ => 0,
        };
        Assert.True(missed.Count <= allowed, $"{missed.Count} were not proved: seeds {string.Join(", ", missed.Take(10))}");
    }

    [Theory]
    [MemberData(nameof(Families))]
    [InlineData("anything")]
    public void A_near_miss_gets_no_false_claim(string family)
    {
        for (int seed = 0; seed < 2 * Seeds; seed++)
        {
            var random = new Random(seed);
            var plain = PlainModel.Draw(family, random);
            for (int change = 0; change <= seed % 3; change++)
                plain.Spoil();
            AssertSound(plain, new(plain, random), seed, hasFurtherConditions: seed % 5 == 0);
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void Computed_numbers_keep_the_optimum_within_the_bound(string family)
    {
        for (int seed = 0; seed < Seeds / 2; seed++)
        {
            var random = new Random(seed);
            var plain = PlainModel.Draw(family, random);
            var disguise = new Disguise(plain, random, isComputed: true);
            if (plain.Optimum() is not { } optimum)
                continue;
            Result result = Run(disguise.Snapshot);
            decimal shortfall = (disguise.Model.Maximizes ? 1 : -1) * (disguise.WorthOf(optimum) - result.Bound) ?? 0;
            Assert.True(result.Status != SolveStatus.Infeasible && shortfall < 1e-6m, $"seed {seed}");
        }
    }

    [Theory]
    [InlineData(ProblemKind.Kp)]
    [InlineData(ProblemKind.Ssp)]
    [InlineData(ProblemKind.Bkp)]
    [InlineData(ProblemKind.Ukp)]
    [InlineData(ProblemKind.Mckp)]
    [InlineData(ProblemKind.Dkp)]
    [InlineData(ProblemKind.Mksp)]
    [InlineData(ProblemKind.Mdkp)]
    [InlineData(ProblemKind.Minkp)]
    [InlineData(ProblemKind.Gap)]
    [InlineData(ProblemKind.Bpp)]
    public void A_formulation_is_read_as_its_own_family(ProblemKind kind)
    {
        Item[] items = Items(12, 1);
        decimal[] weights = [.. items.Select(item => item.Weight)];
        decimal[] profits = [.. items.Select(item => item.Profit)];
        Problem problem = kind switch
        {
            ProblemKind.Kp => new KnapsackProblem(items, 2000),
            ProblemKind.Ssp => new SubsetSumProblem(weights, 2000),
            ProblemKind.Bkp => new BoundedKnapsackProblem(items, items.Select(_ => 2L), 2000),
            ProblemKind.Ukp => new UnboundedKnapsackProblem(items, 2000),
            ProblemKind.Mckp => new MultipleChoiceKnapsackProblem(items.Chunk(4).Select(group => ItemGroup.ExactlyOne(group)), 2000),
            ProblemKind.Dkp => new DiscountedKnapsackProblem(items, 2000),
            ProblemKind.Mksp => new MultipleKnapsackProblem(items, [1500m, 700, 700]),
            ProblemKind.Mdkp => new GeneralKnapsackProblem(items, [new(2000)], resources: [new("volume", profits, 2000)]),
            ProblemKind.Minkp => GeneralKnapsackProblem.ChangeMaking(weights, 2000),
            ProblemKind.Gap => GeneralKnapsackProblem.Assignment([profits, weights], [weights, profits], [4000, 4000]),
            _ => GeneralKnapsackProblem.BinPacking(weights, 1500),
        };
        ReadModel read = ModelReader.Read(new(Formulation.Of(problem).Model));
        Assert.Equal(kind, Recogniser.Whole(read, new(read, onlyEquations: false))?.Problem.Kind);
    }

    [Fact]
    public void A_computed_weight_that_is_over_by_its_noise_fits()
    {
        Model model = new();
        Variable[] x = [model.AddBinary(), model.AddBinary()];
        model.Add((0.30000000000000004m * x[0]) + (0.2m * x[1]) <= 0.3m);
        model.Maximize((5 * x[0]) + x[1]);
        ModelSnapshot exact = new(model);
        Assert.Equal(1, Run(exact).Bound);
        Result computed = Run(exact.With(otherRows: [exact.Rows[0] with { IsComputed = true }]));
        Assert.Equal((SolveStatus.Optimal, 5), (computed.Status, computed.Objective));
    }

    [Fact]
    public void A_computed_objective_is_proved()
    {
        Model model = Knapsack(Items(30, 2), 5000, out _);
        ModelSnapshot exact = new(model);
        Term[] whole = exact.Objective.Terms.ToArray();
        Term[] costs = Array.ConvertAll(whole, term => term with { Coefficient = Math.Round(term.Coefficient / 7, 14) });
        Result result = Run(exact.With(objective: new(true, costs, 0) { IsComputed = true }));
        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Equal(Run(exact).Objective, Math.Round(7 * result.Objective.Value, 6));
    }

    [Fact]
    public void A_row_that_is_not_exact_may_be_missed_by_the_tolerance()
    {
        Model model = new();
        Variable[] x = [model.AddBinary(), model.AddBinary()];
        model.Add((0.5000001m * x[0]) + (0.5m * x[1]) <= 1);
        model.Maximize(x[0] + x[1] + model.AddContinuous(0, 1));
        Assert.Equal((3, 3), Run(new(model)) is var result ? (result.Objective, result.Bound) : default);
    }

    [Fact]
    public void With_further_rows_it_gives_a_repaired_start_and_a_bound()
    {
        Item[] items = Items(40, 3);
        Model model = Knapsack(items, 9000, out Variable[] x);
        Result plain = Solver.Solve(new KnapsackProblem(items, 9000));
        int[] taken = [.. plain.Selection.Select(pick => pick.Item)];
        model.Add(x[taken[0]] + x[taken[1]] <= x[taken[2]]);
        model.Add(x[taken[2]] + x[taken[3]] <= 1);
        model.Add((3 * x[taken[4]]) + x[taken[5]] <= model.AddContinuous(0, 2) + x[taken[6]]);

        Result result = Run(new(model));
        Assert.InRange(result.Bound.Value, result.Objective.Value, plain.Objective.Value);
        Assert.True(result.Objective > 0.8m * plain.Objective);
        Assert.False(result.Statistics.ContainsKey("recognised"));
        Assert.InRange(result.Statistics["recognisedRows"], 1, 3);
        Assert.Null(Run(new(model), new() { WarmStart = "none" }).Bound);
    }

    [Fact]
    public void Further_conditions_leave_only_a_start_and_a_bound()
    {
        Result result = Run(new(Knapsack(Items(20, 4), 3000, out _)), hasFurtherConditions: true);
        Assert.NotNull(result.Bound);
        Assert.False(result.Statistics.ContainsKey("recognised"));
    }

    [Fact]
    public void The_gap_is_that_of_the_model_and_progress_is_in_its_units()
    {
        Item[] items = [.. Items(200, 5).Select(item => item with { Profit = item.Weight + 100 })];
        Model model = Knapsack(items, 50_001, out Variable[] x);
        decimal optimum = Run(new(model)).Objective.Value;
        model.Minimize(optimum + 100 - items.Select((item, index) => item.Profit * x[index]).Sum());
        Result result = Run(new(model), new() { Gap = 0.01 });
        Assert.InRange(result.Objective.Value, 100, 101);
        Assert.True(result.Gap <= 0.01);
        Assert.True(result.History.Count > 2);
        Assert.All(result.History, point => Assert.False(point.Bound > 100 || point.Objective < 100));
    }

    [Fact]
    public void A_later_phase_ends_the_native_search()
    {
        var random = new Random(6);
        long[] weights = [.. Enumerable.Range(0, 60).Select(_ => random.NextInt64(1L << 54))];
        Model model = Knapsack([.. weights.Select(weight => new Item(weight, weight))], weights.Sum() / 2, out _);
        var clock = new FakeTimeProvider { AutoAdvanceAmount = TimeSpan.FromSeconds(1) };
        SsitSchedule schedule = new([new(0, TimeSpan.FromSeconds(60)), new(0.5, TimeSpan.FromDays(1))]);
        Result result = Run(new(model), new() { Ssit = schedule, TimeProvider = clock, Threads = 1 });
        Assert.Equal((StopReason.Gap, 2), (result.StoppedBy, result.Phases.Count));
    }

    [Fact]
    public void What_it_cannot_hold_is_left_alone()
    {
        Model unbounded = Knapsack(Items(5, 7), 900, out Variable[] x);
        unbounded.Maximize(x[0] + unbounded.AddInteger(0, Number.PositiveInfinity));
        Model huge = new();
        Variable[] y = [huge.AddInteger(0, 1e25m), huge.AddInteger(0, 1e25m)];
        huge.Add((3 * y[0]) + (70_001 * y[1]) <= 1e26m);
        huge.Maximize((100_003 * y[0]) + y[1]);
        Assert.All([unbounded, huge], model => Assert.Equal(SolveStatus.Unknown, Run(new(model)).Status));
    }

    [Fact]
    public void Only_auto_recognises()
    {
        Model model = Knapsack(Items(10, 8), 2000, out _);
        Result result = Solver.Solve(model);
        Assert.Equal((SolveStatus.Optimal, Evidence.Exact, 1), (result.Status, result.Evidence, result.Statistics["recognised"]));
        Assert.False(Solver.Solve(model, new() { Solver = "scip" }).Statistics.ContainsKey("recognised"));
    }

    private static Item[] Items(int count, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => new Item(random.Next(100, 1000), random.Next(100, 1000)))];
    }

    private static Model Knapsack(Item[] items, decimal capacity, out Variable[] variables)
    {
        Model model = new();
        Variable[] x = [.. items.Select(_ => model.AddBinary())];
        model.Add(items.Select((item, index) => item.Weight * x[index]).Sum() <= capacity);
        model.Maximize(items.Select((item, index) => item.Profit * x[index]).Sum());
        variables = x;
        return model;
    }

    private static Result Run(ModelSnapshot model, SolveOptions? options = null, bool hasFurtherConditions = false)
    {
        var incumbent = new Incumbent(options ?? new() { Threads = 1 }, CancellationToken.None, model.Objective.Maximises);
        new RecogniseStep(new(model, null, incumbent), hasFurtherConditions).Run(incumbent);
        return incumbent.Finish("auto", null);
    }

    private static Result AssertSound(PlainModel plain, Disguise disguise, int seed, bool hasFurtherConditions = false)
    {
        Result result = Run(disguise.Snapshot, hasFurtherConditions: hasFurtherConditions);
        bool isWhole = result.Statistics.ContainsKey("recognised");
        Assert.DoesNotContain(Incumbent.RefutedClaim, result.Messages);
        if (plain.Optimum() is not { } gain)
        {
            Assert.True(result.Objective is null && (!isWhole || result.Status == SolveStatus.Infeasible), $"seed {seed}: {result.Status}");
            return result;
        }

        decimal optimum = disguise.WorthOf(gain);
        int sign = disguise.Model.Maximizes ? 1 : -1;
        string report = $"seed {seed}: {result.Status}, {result.Objective} with bound {result.Bound}, for an optimum of {optimum}";
        Assert.False(result.Status == SolveStatus.Infeasible || sign * result.Bound < sign * optimum, report);
        Assert.True(!isWhole || (result.Status == SolveStatus.Optimal && result.Objective == optimum), $"Whole, but {report}");
        return result;
    }
}
