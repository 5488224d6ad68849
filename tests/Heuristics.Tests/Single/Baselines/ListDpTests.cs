namespace Satchel.Tests;

public class ListDpTests
{
    [Fact]
    public void Reproduces_the_figures()
    {
        Expect.Proved(PaperExamples.Figure2, Solve(PaperExamples.Figure2, "lightest"), 79);
        Result small = Solve(PaperExamples.Figure5, "lightest");
        Result large = Solve(PaperExamples.Figure6, "lightest");
        Assert.Equal([0, 2, 3], small.Selection.Select(pick => pick.Item));
        Assert.Equal([3, 6, 8, 10, 11, 13], large.Selection.Select(pick => pick.Item));
        Assert.Equal(7, small.Statistics["states"]);
    }

    [Fact]
    public void Agrees_with_the_plain_table() => Expect.ForSeeds(40, seed =>
    {
        KnapsackProblem problem = SingleTests.Medium(seed);
        Expect.Proved(problem, Solve(problem, seed % 2 == 0 ? "lightest" : "heaviest"), Reference.Optimum(problem));
    });

    [Fact]
    public void Finds_the_lightest_and_the_heaviest_of_all_optima() => Expect.ForSeeds(300, seed =>
    {
        var random = new Random(seed);
        Item[] items = [.. Enumerable.Range(0, 8).Select(_ => new Item(random.Next(1, 4), random.Next(1, 12)))];
        var problem = new KnapsackProblem(items, random.Next(1, 40));
        decimal[] weights = [.. Enumerable.Range(0, 256).Select(mask => items.Where((_, item) => (mask >> item & 1) != 0).ToArray())
            .Where(set => set.Sum(item => item.Weight) <= problem.Capacity).GroupBy(set => set.Sum(item => item.Profit))
            .MaxBy(sets => sets.Key).Select(set => set.Sum(item => item.Weight))];
        Assert.Equal(weights.Min(), Solve(problem, "lightest").Selection.Sum(pick => items[pick.Item].Weight));
        Assert.Equal(weights.Max(), Solve(problem, "heaviest").Selection.Sum(pick => items[pick.Item].Weight));
    });

    [Fact]
    public void Refuses_another_choice() =>
        Assert.Contains("'widest'", Assert.Throws<InvalidInputException>(() => Solve(PaperExamples.Figure2, "widest")).Message);

    private static Result Solve(Problem problem, string optimum) =>
        NativeSolver.Solve(problem, new() { Solver = "list-dp", Parameters = new Dictionary<string, string> { ["optimum"] = optimum } });
}
