using System.Globalization;
using System.Numerics;

namespace Satchel.Tests;

/// <summary>Numbers with more digits than fit in 64 bits. Sums here stay within a decimal, so brute force is exact.</summary>
public class RoundingTests
{
    [Theory]
    [InlineData(ProblemKind.Kp)]
    [InlineData(ProblemKind.Ssp)]
    [InlineData(ProblemKind.Bkp)]
    [InlineData(ProblemKind.Ukp)]
    [InlineData(ProblemKind.Mckp)]
    [InlineData(ProblemKind.Dkp)]
    public void Ties_and_near_ties_are_decided_in_all_digits(ProblemKind kind) => Expect.ForSeeds(600, seed =>
    {
        Problem problem = Blurred(kind, new Random(seed));
        Result result = NativeSolver.Solve(problem);
        Expect.Proved(problem, result, BruteForce.Optimum(problem));
        Assert.DoesNotContain(result.Messages, message => message.Contains("rounded"));
    });

    [Fact]
    public void Several_knapsacks_get_a_valid_bound_and_a_warning_unless_proved() => Expect.ForSeeds(300, seed =>
    {
        Problem problem = Blurred(ProblemKind.Mksp, new Random(seed));
        Result result = NativeSolver.Solve(problem, new() { Solver = "mulknap" });
        Expect.Sound(problem, result, BruteForce.Optimum(problem));
        Assert.Equal(result.Status == SolveStatus.Feasible, result.Messages.Any(message => message.Contains("rounded")));
    });

    [Fact]
    public void Several_knapsacks_without_near_ties_are_proved() => Expect.ForSeeds(50, seed =>
    {
        var random = new Random(seed);
        Item[] items = [.. Enumerable.Range(0, 7).Select(_ => new Item(random.Next(1, 1_000_000) / 7e6m * 1.1m, random.Next(1, 9)))];
        var problem = new MultipleKnapsackProblem(items.Select(item => item with { Profit = Math.Round(item.Profit, 25) }), [7m, 10m]);
        Expect.Proved(problem, NativeSolver.Solve(problem, new() { Solver = "mtm" }), BruteForce.Optimum(problem));
    });

    [Fact]
    public void A_heuristic_warns_of_the_rounding()
    {
        var problem = new KnapsackProblem([new(1 + 1e-24m, 2), new(1, 2), new(1, 2)], 3);
        Result result = NativeSolver.Solve(problem, new() { Solver = "greedy" });
        Expect.Sound(problem, result, 1 + 1e-24m);
        Assert.Contains(result.Messages, message => message.Contains("rounded"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Hundreds_of_full_precision_doubles_are_proved(bool withTies) => Expect.ForSeeds(5, seed =>
    {
        const int Capacity = 600;
        var random = new Random(seed);
        Item[] items = [.. Enumerable.Range(0, 300).Select(_ => random.Next(3, 110))
            .Select(weight => new Item(AllDigits(withTies ? (weight / 7.0) + 0.01 : 60 * random.NextDouble()), weight))];
        decimal[] best = new decimal[Capacity + 1];
        foreach (Item item in items)
        {
            for (int room = Capacity; room >= item.Weight; room--)
                best[room] = Math.Max(best[room], best[room - (int)item.Weight] + item.Profit);
        }

        var problem = new KnapsackProblem(items, Capacity);
        Assert.False(problem.IsExact);
        Expect.Proved(problem, NativeSolver.Solve(problem), best[Capacity]);
    });

    [Fact]
    public void A_billion_copies_are_not_counted_one_by_one()
    {
        const decimal Third = 0.3333333333333333m;
        var problem = new UnboundedKnapsackProblem([new(3 * Third, 3), new((5 * Third) - 1e-16m, 5)], 3_000_000_001);
        Expect.Proved(problem, NativeSolver.Solve(problem, new() { MemoryLimit = 1 << 20 }), (3_000_000_001 * Third) - 2e-16m);
    }

    [Fact]
    public void Digits_that_the_objective_cannot_show_still_decide()
    {
        Item[] items = [new(1e17m, 1e17m), new(1e-28m, 1e-28m), new(3e-28m, 2e-28m), new(4e-28m, 1), new(5e16m, 1e17m)];
        Result result = NativeSolver.Solve(new KnapsackProblem(items, 1e17m + 1));
        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Equal(4e-28m, result.Selection.Where(pick => pick.Item > 0).Sum(pick => items[pick.Item].Profit));
    }

    [Fact]
    public void Numbers_beyond_128_bits_agree_with_brute_force_in_big_integers() => Expect.ForSeeds(300, seed =>
    {
        var random = new Random(seed);
        Item[] items = [.. Enumerable.Range(0, 8).Select(_ => new Item(Draw(), Draw()))];
        decimal capacity = random.Next(1, 12) * 1e15m;
        BigInteger optimum = Enumerable.Range(0, 1 << items.Length)
            .Select(subset => items.Where((_, item) => (subset >> item & 1) != 0).ToArray())
            .Where(taken => Sum(taken.Select(item => item.Weight)) <= Sum([capacity]))
            .Max(taken => Sum(taken.Select(item => item.Profit)));
        Result result = NativeSolver.Solve(new KnapsackProblem(items, capacity));
        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Equal(optimum, Sum(result.Selection.Select(pick => items[pick.Item].Profit)));

        decimal Draw() => random.Next(1, 5) * (random.Next(3) == 0 ? 1e-28m : 1e15m);

        static BigInteger Sum(IEnumerable<decimal> values) =>
            values.Aggregate(BigInteger.Zero, (sum, value) => sum + Decimals.Floor(value, Decimals.MaxScale));
    });

    [Fact]
    public void The_search_in_all_digits_keeps_to_the_memory_limit()
    {
        var random = new Random(1);
        decimal[] weights = [.. Enumerable.Range(0, 60).Select(_ => 1 + (random.Next() * 1e-27m))];
        var problem = new SubsetSumProblem(weights, 30 + (30 * 1e-18m));
        Result result = NativeSolver.Solve(problem, new() { MemoryLimit = 1 << 20 });
        Assert.Equal((SolveStatus.Feasible, StopReason.Memory), (result.Status, result.StoppedBy));
        Assert.InRange(result.Objective.Value, 29, problem.Capacity);
        Assert.InRange(result.Bound.Value, 30, 31);
        Assert.Contains(result.Messages, message => message.Contains("rounded"));
    }

    [Fact]
    public void Totals_of_two_to_the_62_are_solved()
    {
        const long Half = 1L << 61;
        var problem = new KnapsackProblem([Half, Half - 5, 5], [Half - 3, Half, 3], Half + 3);
        Expect.Proved(problem, NativeSolver.Solve(problem), Half + 5m);
    }

    private static decimal AllDigits(double value) =>
        decimal.Parse(value.ToString("G17", CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture);

    /// <summary>Small whole numbers, at times of either sign, of which the profits, the weights or both are off in a far digit.</summary>
    private static Problem Blurred(ProblemKind kind, Random random)
    {
        int blurred = random.Next(3);
        decimal blur = random.GetItems([1e-24m, 1e-18m, 3e-17m], 1)[0];
        int least = kind != ProblemKind.Ukp && random.Next(3) == 0 ? -3 : 2;
        int count = kind is ProblemKind.Bkp or ProblemKind.Ukp or ProblemKind.Mksp ? 5 : 9;
        Item[] items = [.. Enumerable.Range(0, count).Select(_ => new Item(Draw(least, 8, blurred != 0), Draw(least, 7, blurred != 1)))];
        decimal capacity = Draw(least, 18, blurred != 1);
        return kind switch
        {
            ProblemKind.Kp => new KnapsackProblem(items, capacity),
            ProblemKind.Ssp => new SubsetSumProblem(items.Select(item => item.Weight), capacity),
            ProblemKind.Bkp => new BoundedKnapsackProblem(items, [.. items.Select(_ => (long)random.Next(5))], capacity),
            ProblemKind.Ukp => new UnboundedKnapsackProblem(items, capacity),
            ProblemKind.Dkp => new DiscountedKnapsackProblem(items, capacity),
            ProblemKind.Mckp => new MultipleChoiceKnapsackProblem(
                [.. items.Chunk(3).Select(group => random.Next(4) > 0 ? ItemGroup.ExactlyOne(group) : ItemGroup.AtMostOne(group))],
                capacity),
            _ => new MultipleKnapsackProblem(items, [Draw(2, 9, blurred != 1), Draw(2, 9, blurred != 1)]),
        };

        decimal Draw(int from, int to, bool isBlurred) => random.Next(from, to) + (isBlurred ? random.Next(-2, 3) * blur : 0);
    }
}
