namespace Satchel.Tests;

public class ExtendedRankingTests
{
    private const int Wanted = 4;

    private static readonly SolveOptions OneThread = new() { Threads = 1 };

    [Fact]
    public void The_best_plans_are_those_of_brute_force() => Expect.ForSeeds(8, seed =>
    {
        Referee referee = ExtendedCases.Of(seed, Features.All & ~Features.UnlimitedItem, Features.KnapsackCosts);
        GeneralKnapsackProblem problem = referee.Problem;
        bool isOfFormulation = seed % 3 == 0;
        int[] kindOf = [.. problem.Knapsacks.Select((_, kind) => kind == 1 && !isOfFormulation && FirstTwoAreEqual(problem) ? 0 : kind)];
        IEnumerable<decimal> worths = referee.Solutions().DistinctBy(Key).Select(plan => plan.Sum(load => load.Worth));

        Ranking ranking = isOfFormulation
            ? Solver.FindBest(Formulation.Of(problem), Wanted, OneThread)
            : Solver.FindBest(problem, Wanted, OneThread);
        Assert.Equal(StopReason.Proof, ranking.StoppedBy);
        Assert.Equal(worths.OrderBy(worth => problem.Maximizes ? -worth : worth).Take(Wanted), ranking.Select(one => one.Objective.Value));
        Assert.All(ranking, result => Assert.Equal(referee.Worth(result.Selection), result.Objective));
        Assert.Distinct(ranking.Select(result => Key(referee.PlanOf(result.Selection))));

        string Key(Load[] plan) => string.Join(';', plan.GroupBy(load => kindOf[load.Kind]).OrderBy(kind => kind.Key).Select(kind =>
        {
            int used = problem.Knapsacks[kind.Key] is { Cost: 0, Quantity: null } ? 0 : kind.Count();
            return $"{kind.Key}x{used}:{string.Join(',', problem.Items.Select((_, item) => kind.Sum(load => load.Counts[item])))}";
        }));
    });

    [Fact]
    public void Equal_bins_are_not_renumbered_whether_they_are_listed_or_counted()
    {
        Item[] items = [new(0, 5), new(0, 5), new(0, 4)];
        Knapsack bin = new(10) { Cost = 1 };
        Assert.Equal([2m, 3m], Costs(bin with { Quantity = long.MaxValue }));
        Assert.Equal([2m, 3m], Costs(bin, bin, bin, bin));

        IEnumerable<decimal?> Costs(params Knapsack[] bins) =>
            Solver.FindBest(new GeneralKnapsackProblem(Goal.Minimize, items, bins, packAll: true), 9).Select(one => one.Objective);
    }

    private static bool FirstTwoAreEqual(GeneralKnapsackProblem problem) =>
        problem.Knapsacks is [{ Quantity: null } first, var second, ..] && first with { Name = second.Name } == second
        && problem.Resources.All(resource => resource.Capacities[0] == resource.Capacities[1])
        && problem.Placements.All(placement => placement.Knapsack > 1)
        && problem.Rules.All(rule => problem.KnapsacksOf(rule).Contains(0) == problem.KnapsacksOf(rule).Contains(1));
}
