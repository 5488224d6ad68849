namespace Satchel.Tests;

public class ExtendedFormulationTests
{
    private static readonly SolveOptions Alone = new() { Solver = "scip", WarmStart = SolveOptions.None, Threads = 1 };

    private static readonly GeneralKnapsackProblem Vans = new(
        Goal.Minimize, [new(0, 6, "sofa"), new(0, 4, "desk")],
        [new(10, "van") { Cost = 3, Quantity = 4 }, new(20, "lorry") { Cost = 7 }, new(1, "boot")], [2, 2], packAll: true);

    [Theory]
    [InlineData("scip", 0)]
    [InlineData("highs", 10000)]
    [InlineData("cp-sat", 20000)]
    public void Each_solver_agrees_with_brute_force(string solver, int firstSeed) => Expect.ForSeeds(25, seed =>
    {
        Features may = seed % 5 == 0 ? Features.All & ~Features.Extensions : Features.All;
        Referee referee = ExtendedCases.Of(firstSeed + seed, may);
        SolveOptions options = Alone with { Solver = solver, WarmStart = seed % 3 == 0 ? SolveOptions.Auto : SolveOptions.None };
        referee.ExpectProved(Solver.Solve(referee.Problem, options));
    });

    [Fact]
    public void A_model_allows_just_the_solutions_and_values_them_alike() => Expect.ForSeeds(80, seed =>
    {
        Referee referee = ExtendedCases.Of(seed, Features.All & ~Features.UnlimitedItem);
        Formulation formulation = seed % 2 == 0 ? Formulation.Of(referee.Problem) : Formulation.Of(referee.Problem, fixings: null);
        List<Load[]> plans = referee.Keeping([]).Solutions();
        foreach (Load[] plan in plans.Where((_, index) => index % ((plans.Count / 8) + 1) == 0))
        {
            Selection selection = Referee.SelectionOf(plan);
            decimal[] values = formulation.ToValues(selection);
            Verdict verdict = formulation.Model.Check(values);
            decimal? worth = verdict.IsFeasible ? verdict.Objective : null;

            // A plan that breaks a rule may use more knapsacks than the model has, and is then read back as another.
            if (referee.Worth(selection) is { } claimed)
                Assert.Equal(claimed, worth);
            if (worth is not null)
                Assert.Equal(worth, referee.Worth(formulation.ToSelection(values)));
        }
    });

    [Fact]
    public void An_exported_model_has_the_same_optimum() => Expect.ForSeeds(8, seed =>
    {
        Referee referee = ExtendedCases.Of(seed, Features.All & ~Features.UnlimitedItem);
        string format = ModelFile.Formats[seed % 2];
        using var file = new MemoryStream();
        ModelFile.Write(Formulation.Of(referee.Problem).Model, file, format);
        file.Position = 0;
        Assert.Equal(referee.Optimum, Solver.Solve(ModelFile.Read(file, $"case.{format}"), Alone).Objective);
    });

    [Fact]
    public void A_solve_that_is_stopped_at_once_has_a_true_bound() => Expect.ForSeeds(50, seed =>
    {
        Referee referee = ExtendedCases.Of(seed);
        referee.ExpectSound(Solver.Solve(referee.Problem, Alone, new(canceled: true)));
    });

    [Fact]
    public void The_plain_problem_misreads_no_new_rule_or_stock() => Expect.ForSeeds(80, seed =>
    {
        Referee referee = ExtendedCases.Of(seed, Features.All & ~Features.Extensions, seed % 2 == 0 ? Features.NoLimit : Features.None);
        var simple = new Rules.Simplification(referee.Problem);
        Result plain = Solver.Solve(simple.Plain, new() { Threads = 1 });
        Assert.True(referee.Optimum is null || plain.Objective >= referee.Optimum);
        if (simple.Ignored is null)
            Assert.Equal(referee.Optimum, plain.Objective is null ? null : referee.Worth(simple.Restore(plain.Selection)));
    });

    [Fact]
    public void Added_constraints_can_speak_of_a_kind()
    {
        var formulation = Formulation.Of(Vans);
        formulation.Model.Add(formulation.CountIn(0, 0) <= 1);
        formulation.Model.Add(formulation.IsUsed(0) >= 2);
        Result result = Solver.Solve(formulation);
        Assert.Equal((13, 2, 1), (result.Objective, result.ValueOf(formulation.IsUsed(0)), result.ValueOf(formulation.IsUsed(1))));
        Assert.True(Vans.Check(result.Selection, 13).IsFeasible);
        Assert.Contains("CountIn", Assert.Throws<InvalidInputException>(() => formulation.IsTaken("sofa", 0)).Message);
        Assert.Contains("'boot' has no variable", Assert.Throws<InvalidInputException>(() => formulation.IsUsed(2)).Message);
    }

    [Fact]
    public void An_added_constraint_may_ask_for_more_of_an_unlimited_item_than_the_problem_needs()
    {
        var cover = GeneralKnapsackProblem.Covering([new(2, 5, "nail"), new(1, 1, "pin")], 10, [long.MaxValue, 3]);
        var formulation = Formulation.Of(cover);
        formulation.Model.Add(formulation.IsTaken("nail") + formulation.IsTaken("pin") >= 50);
        Assert.Equal(97, Solver.Solve(formulation).Objective);
        Assert.Contains("limit on the copies of 'nail'",
            Assert.Throws<InvalidInputException>(() => Formulation.Of(cover.WithRules(Rule.Exclusive(0, 1)))).Message);
    }

    [Fact]
    public void A_model_that_is_too_large_is_refused()
    {
        var problem = GeneralKnapsackProblem.BinPacking([3, 4], 10, [4_000_000_000, 1]);
        const string Refusal = "knapsacks make a model of over 5 million variables.";
        Assert.Equal($"2 items and 4000000001 {Refusal}", Assert.Throws<InvalidInputException>(() => Formulation.Of(problem)).Message);
        Assert.EndsWith(Refusal, Assert.Throws<InvalidInputException>(() => Solver.Solve(problem, Alone)).Message);
    }

    [Fact]
    public void Reflect_refuses_what_it_cannot_hold()
    {
        GeneralKnapsackProblem paid = new(Goal.Maximize, [new(5, 1)], [new(3) { Cost = 1 }, new(3)]);
        SolveOptions options = new() { Solver = "scip", Formulation = FormulationKind.Reflect };
        Assert.Contains("the cost of a knapsack", Assert.Throws<InvalidInputException>(() => Solver.Solve(paid, options)).Message);
        Assert.Contains("not bpp", Assert.Throws<InvalidInputException>(() => Formulation.Of(Vans, FormulationKind.Reflect)).Message);
    }
}
