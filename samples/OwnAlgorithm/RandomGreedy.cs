using Satchel;

namespace OwnAlgorithm;

/// <summary>Packs greedily again and again, each time in a slightly shuffled order of efficiency.</summary>
internal sealed class RandomGreedy : IAlgorithm
{
    private const int Rounds = 200;

    public string Name => "random-greedy";

    public bool CanSolve(Problem problem) => problem is KnapsackProblem && problem.Items.All(item => item.Weight > 0);

    public void Solve(Problem problem, SolveContext context)
    {
        // Nothing is worth more than all items together. Satchel has a better bound of its own, and keeps the best.
        context.OfferBound(problem.Items.Sum(item => Math.Max(0, item.Profit)), Evidence.Exact);

        var random = new Random(context.Options.Seed);
        for (int round = 0; round < Rounds && !context.ShouldStop(); round++)
            context.Offer(Pack(problem, random));
    }

    private static Selection Pack(Problem problem, Random random)
    {
        double[] merit = [.. problem.Items.Select(item => (double)(item.Profit / item.Weight) * (1 + random.NextDouble()))];
        decimal room = problem.Knapsacks[0].Capacity;
        List<Pick> picks = [];
        foreach (int item in Enumerable.Range(0, merit.Length).OrderByDescending(item => merit[item]))
        {
            if (merit[item] <= 0 || problem.Items[item].Weight > room)
                continue;
            picks.Add(new(item));
            room -= problem.Items[item].Weight;
        }

        return new(picks);
    }
}
