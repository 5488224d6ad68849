namespace Satchel.Tests;

/// <summary>What every native solver promises on the kinds of least cost that it lists.</summary>
public class ExtendedCatalogueTests
{
    private const int Seeds = 8;
    private const Features Numbers = Features.Profits | Features.Fractions | Features.Signs;

    public static TheoryData<string, ProblemKind> Entries()
    {
        TheoryData<string, ProblemKind> entries = [];
        IEnumerable<(string, ProblemKind)> all =
            from solver in Solver.Catalogue
            where solver.Kind != SolverKind.Mip
            from kind in solver.Problems.Intersect(RandomProblems.ExtendedKinds)
            select (solver.Name, kind);
        foreach ((string name, ProblemKind kind) in all.Distinct())
            entries.Add(name, kind);
        return entries;
    }

    /// <summary>A solver may refuse a problem of its kind that has more than it knows, but not all of them.</summary>
    [Theory]
    [MemberData(nameof(Entries))]
    public void Is_right_as_a_solver_as_a_start_and_when_stopped(string name, ProblemKind kind)
    {
        bool proves = Solver.Catalogue.First(solver => solver.Name == name && solver.Problems.Contains(kind)).Kind != SolverKind.Heuristic;
        int solved = 0;
        Expect.ForSeeds(Seeds, seed =>
        {
            Referee referee = CaseOf(kind, seed);
            SolveOptions options = new() { Solver = name, Threads = 1 };
            if (referee.Problem.Kind != kind || Planner.Algorithms.Find(name, referee.Problem, options) is null)
                return;
            solved++;
            Result result = Solver.Solve(referee.Problem, options);
            referee.ExpectSound(result);
            if (proves)
                referee.ExpectProved(result);
            referee.ExpectSound(Solver.Solve(referee.Problem, options with { TimeLimit = TimeSpan.Zero }));
            referee.ExpectSound(Solver.Solve(referee.Problem, options with { MemoryLimit = 1 }));
            referee.ExpectProved(Solver.Solve(referee.Problem, new() { WarmStart = name, Threads = 1 }));
        });
        Assert.InRange(solved, 2, Seeds);
    }

    private static Referee CaseOf(ProblemKind kind, int seed) => kind switch
    {
        ProblemKind.Bpp => ExtendedCases.Of(
            seed, Numbers | Features.Quantities | Features.Kerf | Features.SeveralKnapsacks,
            Features.PackAll | Features.KnapsackCosts | Features.UnlimitedSupplies),
        ProblemKind.Gap => ExtendedCases.Of(
            seed, Numbers, Features.Minimize | Features.PackAll | Features.SeveralKnapsacks | (seed % 2 == 0 ? Features.Placements : 0)),
        _ => ExtendedCases.Of(seed, Numbers | Features.Quantities, Features.Minimize | Features.NoLimit | Features.SumRules),
    };
}
