using Satchel.Instances;

namespace Satchel.Tests;

public sealed class GeneratorTests
{
    /// <summary>Pisinger 1995, chapter 6, tables VIII and IX, for n = 100.</summary>
    [Theory]
    [InlineData("uncorrelated", 283, 208, 739, 745)]
    [InlineData("weak", 505, 208, 739, 745)]
    [InlineData("strong", 348, 391, 128, 903)]
    [InlineData("subset-sum", 391, 391, 128, 903)]
    public void Kp_has_the_checksums_of_the_thesis(string correlation, int optima, int rooms100, int rooms1000, int rooms10000)
    {
        Assert.Equal(optima, Checksum(100, Optimum));
        Assert.Equal(rooms100, Checksum(100, Capacity));
        Assert.Equal(rooms1000, Checksum(1000, Capacity));
        Assert.Equal(rooms10000, Checksum(10000, Capacity));

        long Checksum(int range, Func<Problem, int> value) =>
            Enumerable.Range(1, 1000)
                .Sum(seed => (long)value(Draw("kp", $"class={correlation} n=100 range={range} series=1000", seed))) % 1000;
    }

    [Fact]
    public void Kp_takes_a_fixed_tightness_and_any_seed()
    {
        Problem half = Draw("kp", "tightness=0.5 N=1e2 class=Weak", 7);
        Assert.Equal(Math.Floor(half.Items.Sum(item => item.Weight) / 2), Capacity(half));
        Assert.Equal("kp-weak-n100-tightness0.5-seed7", half.Name);
        foreach (Problem problem in new[] { 0, -1, 5000, int.MinValue, int.MaxValue }.Select(seed => Draw("kp", "series=1000", seed)))
            Assert.InRange(Capacity(problem), 1001, problem.Items.Sum(item => item.Weight) - 1);
    }

    [Theory]
    [InlineData("kp")]
    [InlineData("kp-spanner")]
    [InlineData("bkp")]
    [InlineData("ukp")]
    public void The_capacity_is_half_the_weight_by_default(string name)
    {
        Problem problem = Draw(name, "", 1);
        decimal total = problem.Items.Select((item, at) => item.Weight * ((problem as BoundedKnapsackProblem)?.Quantities[at] ?? 1)).Sum();
        Assert.Equal(Math.Floor(total / 2), Capacity(problem));
    }

    [Theory]
    [InlineData("kp", "strong-scaled", 1, 1000, 100, 100)]
    [InlineData("kp", "inverse", 101, 1100, -100, -100)]
    [InlineData("kp", "almost-strong", 1, 1000, 98, 102)]
    [InlineData("kp", "profit-ceiling", 1, 1000, 0, 2)]
    [InlineData("ukp", "weak", 10, 1000, -100, 100)]
    [InlineData("ukp", "strong", 10, 1000, 100, 100)]
    [InlineData("ssp", "uniform", 1, 1000, 0, 0)]
    [InlineData("ssp", "even-odd", 2, 1000, 0, 0)]
    public void A_class_spans_its_ranges(string name, string correlation, int lightest, int heaviest, int leastGain, int mostGain)
    {
        Item[] items = [.. Draw(name, $"class={correlation} n=20000", 1).Items];
        Assert.Equal((lightest, heaviest), (items.Min(item => item.Weight), items.Max(item => item.Weight)));
        Assert.Equal((leastGain, mostGain), (items.Min(item => item.Profit - item.Weight), items.Max(item => item.Profit - item.Weight)));
    }

    [Fact]
    public void The_hard_classes_follow_their_rules()
    {
        Assert.All(Items("similar-weights"), item => Assert.True(item is { Weight: >= 1000 and <= 1100, Profit: >= 1 and <= 1000 }));
        Assert.All(Items("multiple-strong"), item => Assert.Equal(item.Weight % 6 == 0 ? 300 : 200, item.Profit - item.Weight));
        Assert.All(Items("profit-ceiling"), item => Assert.Equal(0, item.Profit % 3));
        Assert.All(Items("circle"), item =>
            Assert.InRange(4 * item.Weight * (4000 - item.Weight) / 9, item.Profit * item.Profit, (item.Profit + 1) * (item.Profit + 1)));
        IReadOnlyList<Item> spanned = Draw("kp-spanner", "n=1000 spanners=3 multiplier=5", 1).Items;
        Assert.Equal((3, 15), (spanned.DistinctBy(item => item.Profit / item.Weight).Count(), spanned.Distinct().Count()));

        static IReadOnlyList<Item> Items(string correlation) => Draw("kp", $"class={correlation} n=2000", 1).Items;
    }

    [Theory]
    [InlineData("class=avis n=3", "Ssp 15 | 13/13 14/14 15/15")]
    [InlineData("class=todd n=3", "Ssp 63 | 37/37 41/41 49/49")]
    [InlineData("class=even-odd n=3 range=3", "Ssp 3 | 2/2 2/2 2/2")]
    public void Ssp_follows_its_formulas(string parameters, string content) =>
        Assert.Equal(content, Samples.Describe(Draw("ssp", parameters, 1)));

    /// <summary>The last item, where each formula comes down to well-known constants, such as tan(π / 3) = √3.</summary>
    [Fact]
    public void Formulas_have_their_profits_and_capacities()
    {
        decimal[] profits =
        [
            100, 10.210340372m, 1.732050808m, 10100, 193601, 10001.732050808m, 10001.732050808m, 1005000, 1000001.732050808m,
            2.56079666m, 3.61562647m, 2.570696327m, 10000.410781291m, 100.410781291m, 0.0001m, 3.667578948m, 100000000,
        ];
        Problem[] problems = [.. Enumerable.Range(1, 18).Select(number => Draw("kp-formula", $"number={number}", 1))];
        Assert.Equal(profits.Select(profit => new Item(profit, 10000)), problems[..17].Select(problem => problem.Items[^1]));
        Assert.Equal((26_000_000, 43_000_000), (Capacity(problems[0]), Capacity(problems[17])));
        Assert.All(problems[17].Items, item => Assert.InRange(item.Profit - item.Weight, 2, 2.003m));
    }

    [Fact]
    public void Mksp_follows_the_fk_rules() => Expect.ForSeeds(60, seed =>
    {
        int count = 1 + (seed * 5);
        Problem problem = Draw("mksp", $"class=strong n=300 knapsacks={count}", seed);
        decimal total = problem.Items.Sum(item => item.Weight);
        Assert.All(problem.Items, item => Assert.True(item.Weight is >= 10 and <= 1000 && item.Profit == item.Weight + 10));
        Assert.All(problem.Knapsacks.SkipLast(1), one => Assert.InRange(one.Capacity, (0.4m * total / count) - 1, 0.6m * total / count));
        Assert.Equal((count, Math.Floor(total / 2)), (problem.Knapsacks.Count, problem.Knapsacks.Sum(one => one.Capacity)));
        Assert.True(problem.Knapsacks[^1].Capacity >= 0);
    });

    [Theory]
    [InlineData("uncorrelated", -10, 10)]
    [InlineData("weak", -1, 1)]
    [InlineData("strong", 1, 1)]
    [InlineData("inverse", -1, -1)]
    public void Dkp_follows_the_discount_rules(string correlation, int leastTenths, int mostTenths) => Expect.ForSeeds(20, seed =>
    {
        int range = seed % 2 == 0 ? 10 : 1000;
        Problem problem = Draw("dkp", $"class={correlation} range={range}", seed);
        Assert.Equal(300, problem.Items.Count);
        foreach (Item[] group in problem.Items.Chunk(3))
        {
            Assert.True(group[0].Profit > 0 && group[0].Profit < group[1].Profit && group[0].Weight < group[1].Weight);
            Assert.Equal(group[0].Profit + group[1].Profit, group[2].Profit);
            Assert.InRange(group[2].Weight, group[1].Weight + 1, group[0].Weight + group[1].Weight - 1);
            Assert.All(group[..2], item => Assert.InRange(10 * (item.Profit - item.Weight), leastTenths * range, mostTenths * range));
        }

        Assert.InRange(Capacity(problem) / problem.Items.Chunk(3).Sum(group => group[2].Weight), 0.44m, 0.75m);
    });

    [Fact]
    public void Mckp_has_required_groups_of_one_size()
    {
        var problem = (MultipleChoiceKnapsackProblem)Draw("mckp", "class=weak groups=7 n=4", 3);
        Assert.Equal(Enumerable.Repeat((4, true), 7), problem.Groups.Select(group => (group.Items.Count, group.IsRequired)));
        Assert.All(problem.Items, item => Assert.InRange(item.Profit - item.Weight, -10, 10));
    }

    [Fact]
    public void Bins_have_weights_in_their_range_and_all_different_on_request()
    {
        Problem uniform = Draw("bpp", "n=2000", 1);
        Assert.StartsWith("Bpp Minimize all kerf 0 | 150 for 1 x* | 1x 0/", Samples.Meaning(uniform));
        Assert.Equal((20, 100), (uniform.Items.Min(item => item.Weight), uniform.Items.Max(item => item.Weight)));
        Assert.Equal(Enumerable.Range(20, 81), Draw("bpp", "weights=distinct n=81", 1).Items.Select(item => (int)item.Weight).Order());
        var vector = (GeneralKnapsackProblem)Draw("vbp", "resources=4", 1);
        Assert.Equal([1000, 1000, 1000], vector.Resources.SelectMany(resource => resource.Capacities));
        Assert.All(vector.Resources.SelectMany(resource => resource.Usage), usage => Assert.InRange(usage, 100, 400));
    }

    [Fact]
    public void Triplets_leave_no_room()
    {
        IReadOnlyList<Item> items = Draw("bpp-triplets", "n=501", 1).Items;
        Assert.Equal(167_000, items.Sum(item => item.Weight));
        Assert.All(items, item => Assert.InRange(item.Weight, 250, 490));
    }

    [Theory]
    [InlineData(30, 1_000_000)]
    [InlineData(30, 30)]
    [InlineData(1, 7)]
    public void Cutting_stock_has_just_the_sizes_and_pieces_asked_for(int sizes, long pieces)
    {
        var problem = (GeneralKnapsackProblem)Draw("csp", $"n={sizes} pieces={pieces} stocks=3", 1);
        Assert.Equal((sizes, pieces), (problem.Items.Distinct().Count(), problem.Quantities.Sum()));
        Assert.DoesNotContain(0, problem.Quantities);
        Assert.Equal([6000, 5000, 4000], problem.Knapsacks.Select(stock => stock.Capacity));
        Assert.All(problem.Knapsacks, stock => Assert.InRange(stock.Cost / stock.Capacity, 0.95m, 1.05m));
    }

    [Theory]
    [InlineData("c", 15)]
    [InlineData("d", 50.5)]
    [InlineData("e", 10.5)]
    public void Assignments_follow_their_type(string type, double meanWeight)
    {
        var problem = (GeneralKnapsackProblem)Draw("gap", $"class={type} n=1000 knapsacks=4", 1);
        Assert.InRange((double)problem.Placements.Average(pair => pair.Weight!.Value) / meanWeight, 0.95, 1.05);
        decimal total = problem.Placements.Where(pair => pair.Knapsack == 3).Sum(pair => pair.Weight!.Value);
        Assert.Equal(Math.Floor(0.8m * total / 4), problem.Knapsacks[3].Capacity);
        Assert.All(problem.Placements, pair => Assert.True(type switch
        {
            "c" => pair.Profit is >= 10 and <= 50,
            "d" => pair.Profit + pair.Weight is >= 101 and <= 121,
            _ => (1000 / pair.Weight) - pair.Profit is >= 0 and < 11,
        }));
    }

    [Fact]
    public void A_cover_must_reach_its_share()
    {
        var problem = (GeneralKnapsackProblem)Draw("minkp", "demand=0.25", 1);
        Assert.Equal(Math.Floor(problem.Items.Sum(item => item.Weight) / 4), Assert.IsType<SumRule>(Assert.Single(problem.Rules)).Least);
    }

    [Fact]
    public void Every_class_of_the_catalogue_is_drawn_from_its_seed() => Assert.All(Generator.Catalogue, info =>
    {
        IEnumerable<string> classes = info.Parameters.Where(one => one.Name == "class").SelectMany(one => one.Choices);
        foreach (string correlation in classes.Except(["avis", "todd"]))
        {
            Problem[] problems = [.. new[] { 1, 1, 2 }.Select(seed => Draw(info.Name, $"class={correlation}", seed))];
            Assert.Equal(info.Problem, problems[0].Kind);
            Assert.Equal(Samples.Describe(problems[0]), Samples.Describe(problems[1]));
            Assert.NotEqual(Samples.Describe(problems[0]), Samples.Describe(problems[2]));
        }
    });

    [Theory]
    [InlineData("mkps", "", "Did you mean")]
    [InlineData("kp", "rnage=5", "Did you mean 'range'?")]
    [InlineData("dkp", "class=invers", "Did you mean 'inverse'?")]
    [InlineData("kp", "n=many", "whole number from 1")]
    [InlineData("kp", "n=2.5", "whole number from 1")]
    [InlineData("kp", "n=1 N=2", "twice")]
    [InlineData("kp", "tightness=2", "from 0 to 1")]
    [InlineData("bkp", "tightness=0.5 series=200", "Give one of them")]
    [InlineData("ukp", "lightest=2000", "exceeds 'range'")]
    [InlineData("ssp", "class=todd n=51", "n up to 50")]
    [InlineData("mckp", "groups=1e6 n=1e6", "the limit is")]
    [InlineData("bpp", "weights=distinct n=82", "not 82 different weights")]
    [InlineData("bpp", "heaviest=151", "exceeds 'capacity'")]
    [InlineData("bpp-triplets", "n=100", "multiple of 3")]
    [InlineData("csp", "pieces=29", "exceeds 'pieces'")]
    [InlineData("gap", "n=1e6 knapsacks=100", "multiply to more")]
    public void Bad_parameters_are_explained(string name, string parameters, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidInputException>(() => Generator.Validate(name, Parse(parameters))).Message);

    private static Problem Draw(string name, string parameters, int seed) => Generator.Generate(name, Parse(parameters), seed);

    private static Dictionary<string, string> Parse(string parameters) => parameters.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        .Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);

    private static int Capacity(Problem problem) => (int)problem.Knapsacks[0].Capacity;

    private static int Optimum(Problem problem)
    {
        int[] best = new int[Capacity(problem) + 1];
        foreach (Item item in problem.Items)
        {
            (int profit, int weight) = ((int)item.Profit, (int)item.Weight);
            for (int room = best.Length - 1; room >= weight; room--)
            {
                if (best[room - weight] + profit > best[room])
                    best[room] = best[room - weight] + profit;
            }
        }

        return best[^1];
    }
}
