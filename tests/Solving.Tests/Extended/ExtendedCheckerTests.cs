namespace Satchel.Tests;

public class ExtendedCheckerTests
{
    [Fact]
    public void The_checker_agrees_with_the_referee()
    {
        int accepted = 0;
        int refused = 0;
        Expect.ForSeeds(150, seed =>
        {
            Referee referee = ExtendedCases.Of(seed);
            var random = new Random(seed);
            List<Load[]> fitting = referee.Keeping([]).Solutions();
            for (int trial = 0; trial < 12; trial++)
            {
                Selection start = fitting.Count == 0 ? Selection.Empty : Referee.SelectionOf(fitting[random.Next(fitting.Count)]);
                Selection selection = trial % 2 == 0 ? start : Disturbed(referee.Problem, start, random);
                Verdict verdict = referee.Problem.Check(selection);
                Assert.Equal(referee.Worth(selection), verdict.IsFeasible ? verdict.Objective : null);
                accepted += verdict.IsFeasible ? 1 : 0;
                refused += verdict.IsFeasible ? 0 : 1;
            }
        });
        Assert.InRange(accepted, refused / 5, refused * 5);
    }

    [Fact]
    public void The_stock_holds_an_optimum_and_all_solutions_where_it_says_so() => Expect.ForSeeds(80, seed =>
    {
        Features stock = seed % 2 == 0 ? Features.UnlimitedItem : Features.Quantities;
        Referee referee = ExtendedCases.Of(seed, Features.All & ~Features.PackAll, stock);
        List<Load[]> all = referee.Solutions();
        List<Load[]> within = all.FindAll(
            plan => referee.Problem.Stock.Index().All(most => plan.Sum(load => load.Counts[most.Index]) <= most.Item));
        Assert.True(referee.Optimum is null || within.Exists(plan => plan.Sum(load => load.Worth) == referee.Optimum));
        Assert.True(!referee.Problem.StockHoldsAllSolutions || within.Count == all.Count);
    });

    /// <summary>The selection with one pick moved, repeated or added, so that runs of copies may overlap.</summary>
    private static Selection Disturbed(Problem problem, Selection selection, Random random)
    {
        List<Pick> picks = [.. selection];
        Pick pick = new(random.Next(problem.Items.Count));
        if (picks.Count > 0 && random.Next(3) > 0)
        {
            pick = picks[random.Next(picks.Count)];
            picks.Remove(pick);
        }

        picks.Add(random.Next(3) switch
        {
            0 => pick with { Knapsack = random.Next(problem.Knapsacks.Count), Copy = 0 },
            1 => pick with { Copy = random.Next(3) },
            _ => pick with { Count = 1, Copy = 0, Repeat = Math.Max(2, pick.Count) },
        });
        return new(picks);
    }
}
