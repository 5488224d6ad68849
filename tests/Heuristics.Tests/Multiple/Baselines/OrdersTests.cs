using Satchel.Heuristics.Multiple;
using Satchel.Heuristics.Single;

namespace Satchel.Tests;

/// <summary>The heuristics of Buayen and Werapun 2022. Figures and tables are theirs.</summary>
public class OrdersTests
{
    private static readonly long[] Profits10 =
        [17, 10, 14, 18, 14, 15, 27, 11, 12, 16, 24, 13, 22, 26, 15, 16, 18, 22, 19, 24, 21, 13, 14, 11, 28];

    private static readonly long[] Weights10 = [11, 4, 14, 3, 7, 5, 4, 4, 10, 12, 6, 5, 7, 6, 8, 5, 11, 9, 5, 10, 8, 5, 3, 6, 8];

    private static readonly long[] Profits11 =
        [18, 44, 7, 21, 22, 29, 42, 24, 36, 17, 13, 23, 12, 25, 15, 41, 15, 19, 33, 5, 8, 18, 28, 25, 12, 30, 19, 14, 48, 25, 16, 23, 25];

    private static readonly long[] Weights11 =
        [6, 12, 16, 12, 14, 14, 5, 12, 12, 15, 10, 17, 14, 9, 19, 5, 7, 12, 8, 14, 14, 15, 14, 12, 7, 6, 13, 15, 10, 14, 8, 12, 10];

    private static readonly long[] Capacities11 = [66, 26, 80, 96, 70];

    public static TheoryData<string> Variants { get; } =
    [
        "greedy-orders improve=false", "greedy-orders orders=latin", "dp-orders orders=partial-latin", "dp-orders orders=all",
        "dp-orders orders=latin filtering=False", "exact-fit", "exact-fit policies=8", "exact-fit-filtered policies=8",
    ];

    [Fact]
    public void The_orders_are_those_of_figure_9()
    {
        MultipleInstance instance = Normal(Profits11, Weights11, Capacities11);
        string[] latin = [.. KnapsackOrders.Of(instance, "latin").Select(order => Numbered(instance, order))];
        Assert.Equal(["21534", "43512", "24135", "42315", "12345", "54321", "13524", "25413", "45231"], latin[..9]);
        Assert.Equal(["21534", "15342", "53421", "34215", "42153"], latin.Where((_, at) => at % 9 == 0));
    }

    [Theory]
    [InlineData(5, "nine", 9)]
    [InlineData(5, "partial-latin", 45)]
    [InlineData(20, "partial-latin", 81)]
    [InlineData(20, "latin", 180)]
    [InlineData(6, "all", 720)]
    public void There_are_as_many_orders_as_in_table_1(int knapsacks, string family, int count)
    {
        MultipleInstance instance = Normal(Profits11, Weights11, [.. Enumerable.Range(20, knapsacks).Select(size => (long)size)]);
        int[][] orders = [.. KnapsackOrders.Of(instance, family)];
        Assert.Equal(count, orders.Length);
        Assert.All(orders, order => Assert.Equal(Enumerable.Range(0, knapsacks), order.Order()));
    }

    [Fact]
    public void Equal_knapsacks_are_not_exchanged() =>
        Assert.Equal(6, KnapsackOrders.Of(Normal(Profits11, Weights11, [20, 30, 20, 30]), "all").Count());

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_rising_order_packs_figures_10_and_13(bool filtered)
    {
        Assert.Equal(398, Rising([20, 30, 40, 50]));
        Assert.Equal(256, Rising([30, 40]));

        long Rising(long[] capacities)
        {
            MultipleInstance instance = Normal(Profits10, Weights10, capacities);
            Search search = NewSearch();
            int[] order = [.. Enumerable.Range(0, capacities.Length)];
            FillingMethod filler = filtered ? FillingMethod.FilteredLists : FillingMethod.Lists;
            instance.Offer(search, OrderedFilling.Pack(instance, RankedItems.Of(instance, search), order, filler, search));
            return search.BestValue;
        }
    }

    [Theory]
    [InlineData("exact-fit")]
    [InlineData("exact-fit-filtered")]
    public void Exact_fit_follows_figures_11_and_15(string solver)
    {
        MultipleInstance instance = Normal(Profits11, Weights11, Capacities11);
        Search search = NewSearch();
        FillingMethod filler = solver == "exact-fit" ? FillingMethod.Lists : FillingMethod.FilteredLists;
        Assert.Equal("24153", Numbered(instance, ExactFit.Order(instance, RankedItems.Of(instance, search), 0, filler, search)));
        Assert.Equal(726, Solve(Of(Profits11, Weights11, Capacities11), solver).Objective);
    }

    [Fact]
    public void Each_policy_breaks_a_tie_in_its_own_way()
    {
        // Every knapsack fits exactly. The best efficiency is at capacity 3, and the best profit at 9.
        long[] weights = [3, .. Enumerable.Repeat(1L, 40)];
        long[] profits = [90, .. Enumerable.Repeat(1L, 40)];
        MultipleInstance instance = Normal(profits, weights, [4, 5, 2, 6, 3, 9, 7, 8]);
        Search search = NewSearch();
        var items = RankedItems.Of(instance, search);
        Assert.Equal(
            [2, 3, 9, 4, 8, 5, 7, 6],
            Enumerable.Range(0, 8)
                .Select(policy => instance.Capacities[ExactFit.Order(instance, items, policy, FillingMethod.Lists, search)[0]]));
    }

    [Theory]
    [InlineData("greedy-orders improve=false", 19)]
    [InlineData("greedy-orders", 21)]
    public void The_improved_greedy_exchanges_an_item(string variant, int profit) =>
        Assert.Equal(profit, Solve(Of([10, 9, 11], [4, 4, 6], [10]), variant).Objective);

    [Theory]
    [MemberData(nameof(Variants))]
    public void Is_sound_against_brute_force(string variant) => Expect.ForSeeds(150, seed =>
    {
        var problem = (MultipleKnapsackProblem)RandomProblems.Of(ProblemKind.Mksp, seed);
        Expect.Sound(problem, Solve(problem, variant), BruteForce.Optimum(problem));
    });

    [Theory]
    [MemberData(nameof(Variants))]
    public void Has_the_surrogate_bound_and_one_answer_on_any_number_of_threads(string variant) => Expect.ForSeeds(24, seed =>
    {
        var random = new Random(seed);
        long[] Draw(int count, int least, int most) => [.. Enumerable.Range(0, count).Select(_ => random.NextInt64(least, most))];
        long[] profits = Draw(30, 5, 30);
        long[] weights = Draw(30, 5, 40);
        long[] capacities = Draw(4, 40, 90);
        var problem = Of(profits, weights, capacities);
        var options = new SolveOptions { Gap = seed % 3 == 1 ? 0.02 : 0, MemoryLimit = seed % 3 == 2 ? 12_000 : null };
        Result alone = Solve(problem, variant, options with { Threads = 1 });
        Result together = Solve(problem, variant, options with { Threads = 5 });
        Assert.Equal(alone.Selection, together.Selection);
        Assert.Equal((alone.Bound, alone.StoppedBy), (together.Bound, together.StoppedBy));
        if (seed % 3 == 0)
            Assert.Equal(Reference.Optimum(new KnapsackProblem(profits, weights, capacities.Sum())), alone.Bound);
    });

    [Theory]
    [InlineData("dp-orders orders=ten", "'orders' is 'nine', 'partial-latin', 'latin' or 'all', not 'ten'")]
    [InlineData("greedy-orders improve=", "'improve' is 'true' or 'false', not ''")]
    [InlineData("exact-fit policies=4", "'policies' is '3' or '8', not '4'")]
    public void A_bad_value_is_refused_even_without_items(string variant, string message) =>
        Assert.Contains(message, Assert.Throws<InvalidInputException>(() => Solve(Of([0], [9], [1]), variant)).Message);

    private static Result Solve(MultipleKnapsackProblem problem, string variant, SolveOptions options = null)
    {
        string[] words = variant.Split(' ');
        var parameters = words[1..].Select(word => word.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
        return NativeSolver.Solve(problem, (options ?? new()) with { Solver = words[0], Parameters = parameters });
    }

    private static MultipleKnapsackProblem Of(long[] profits, long[] weights, long[] capacities) =>
        new(profits.Zip(weights, (profit, weight) => new Item(profit, weight)), capacities.Select(capacity => new Knapsack(capacity)));

    private static Search NewSearch() => new(new Incumbent(new(), default));

    private static MultipleInstance Normal(long[] profits, long[] weights, long[] capacities) =>
        (MultipleInstance)MultipleForm.Of(new(profits, weights), capacities).Instance;

    private static string Numbered(MultipleInstance instance, int[] order) =>
        string.Concat(order.Select(knapsack => Array.IndexOf(instance.InputOrder(), knapsack) + 1));
}
