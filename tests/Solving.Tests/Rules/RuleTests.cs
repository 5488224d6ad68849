namespace Satchel.Tests;

public class RuleTests
{
    private static readonly Item[] Camp =
        [new(60, 5, "tent"), new(50, 4, "stove"), new(-5, 1, "fuel"), new(70, 6, "water"), new(20, 2, "map")];

    [Theory]
    [InlineData("auto", "auto", 700)]
    [InlineData("branch-and-bound", "auto", 700)]
    [InlineData("scip", "none", 120)]
    [InlineData("cp-sat", "auto", 40)]
    public void Any_mix_of_rules_agrees_with_trying_every_plan(string solver, string warmStart, int seeds) => Expect.ForSeeds(seeds, seed =>
    {
        var drawn = new Drawn(seed);
        decimal? optimum = drawn.Plans.Where(drawn.Allows).Max(plan => (decimal?)drawn.Worth(plan));
        Result result = Solver.Solve(drawn.Problem, new() { Solver = solver, WarmStart = warmStart, Threads = 1 });
        Expect.Proved(drawn.Problem, result, optimum);
    });

    [Fact]
    public void The_checker_knows_every_rule() => Expect.ForSeeds(150, seed =>
    {
        var drawn = new Drawn(seed);
        foreach (int[][] plan in drawn.Plans.Take(150))
        {
            var selection = new Selection(plan.SelectMany(
                (counts, item) => counts.Select((count, knapsack) => new Pick(item, count, knapsack))).Where(pick => pick.Count > 0));
            Assert.Equal(drawn.Allows(plan), drawn.Problem.Check(selection).IsFeasible);
        }
    });

    [Fact]
    public void The_rows_of_every_rule_allow_just_what_its_check_does() => Expect.ForSeeds(150, seed =>
    {
        var drawn = new Drawn(seed);
        var formulation = Formulation.Of(drawn.Problem);
        foreach (int[][] plan in drawn.Plans.Take(100))
        {
            var selection = new Selection(plan.SelectMany(
                (counts, item) => counts.Select((count, knapsack) => new Pick(item, count, knapsack))).Where(pick => pick.Count > 0));
            string violation = ModelChecker.FindViolation(new(formulation.Model), formulation.ToValues(selection));
            Assert.Equal(drawn.Problem.Check(selection).IsFeasible, violation is null);
        }
    });

    [Fact]
    public void A_problems_rules_can_be_read_back()
    {
        GeneralKnapsackProblem problem = new MultipleKnapsackProblem(Camp, [new Knapsack(6, "bag"), new(9, "van")])
            .WithRules(Rule.Needs("stove", Camp[2]), Rule.AtMost(2).Of("map", 0).In("van"), Rule.OnlyIn("water", 1));
        Assert.Equal([typeof(NeedsRule), typeof(CountRule), typeof(OnlyInRule)], problem.Rules.Select(rule => rule.GetType()));
        Assert.Equal([[1, 2], [4, 0], [3]], problem.Rules.Select(problem.ItemsOf));
        Assert.Equal([[], [1], [1]], problem.Rules.Select(problem.KnapsacksOf));
        Assert.True(problem.Rules[1] is CountRule { Least: 0, Most: 2, IsPerKnapsack: false, Group: null });
        Assert.Equal("at most 2 of 'map' and 'tent' in 'van'", problem.Describe(problem.Rules[1]));
        Assert.Throws<InvalidInputException>(() => problem.ItemsOf(Rule.Required(0)));
    }

    /// <summary>A rule that no engine has heard of, in a shape that none knows: one class is all that it takes.</summary>
    [Fact]
    public void A_new_rule_is_kept_by_auto_and_refused_by_a_plain_solver()
    {
        GeneralKnapsackProblem problem = new KnapsackProblem(Camp, 11).WithRules(new Together("water", "fuel"));
        Expect.Proved(problem, Solver.Solve(problem), 130);
        Assert.Equal(
            "The selection breaks a rule: 'water' and 'fuel' go together.", Assert.Single(problem.Check(new([new(3)])).Violations));
        var error = Assert.Throws<InvalidInputException>(() => Solver.Solve(problem, new() { Solver = "minknap" }));
        Assert.Contains("cannot honour the rule that 'water' and 'fuel' go together", error.Message);
    }

    [Fact]
    public void The_best_plans_differ_in_what_they_take() => Expect.ForSeeds(60, seed =>
    {
        var drawn = new Drawn(seed);
        decimal[] best = [.. drawn.Plans.Where(drawn.Allows)
            .DistinctBy(plan => string.Join(',', plan.Select(counts => counts.Sum()))).Select(drawn.Worth).OrderDescending().Take(4)];
        Assert.Equal(best, Solver.FindBest(drawn.Problem, 4, new() { Threads = 1 }).Select(result => result.Objective.Value));
    });

    [Fact]
    public void A_native_solver_honours_what_reduces_to_its_problem_and_refuses_the_rest()
    {
        var problem = new KnapsackProblem(Camp, 11);
        Assert.Equal(130,
            Solver.Solve(problem.WithRules(Rule.Required("stove"), Rule.Forbidden(Camp[3])), new() { Solver = "minknap" }).Objective);
        Assert.Equal(120, Solver.Solve(problem.WithRules(Rule.Exclusive("tent", "water", "map")), new() { Solver = "mcknap" }).Objective);
        var error = Assert.Throws<InvalidInputException>(
            () => Solver.Solve(problem.WithRules(Rule.Needs("stove", "fuel")), new() { Solver = "minknap" }));
        Assert.Contains("cannot honour the rule that 'stove' needs 'fuel'", error.Message);
    }

    [Fact]
    public void A_conflict_is_minimal_and_in_the_users_names()
    {
        Result result = Solver.Solve(new KnapsackProblem(Camp, 12).WithRules(
            Rule.Required("map"), Rule.Required("stove"), Rule.AtMost(4),
                Rule.Needs("stove", "fuel"), Rule.Exclusive("fuel", "tent"), Rule.Required("tent")));
        Assert.Equal(SolveStatus.Infeasible, result.Status);
        Assert.Contains(
            ": 'stove' is required; 'stove' needs 'fuel'; 'fuel' and 'tent' exclude each other; 'tent' is required.",
                Assert.Single(result.Messages));
    }

    [Fact]
    public void Groups_stay_rules_and_added_constraints_join_them()
    {
        var plan = Formulation.Of(new DiscountedKnapsackProblem([.. Camp, new(1, 1, "rope")], 99)
            .WithResources(new Resource("volume", [9, 1, 1, 1, 1, 1], 5)));
        Assert.Equal(120, Solver.Solve(plan).Objective);
        plan.Model.Add(plan.IsTaken("stove") + plan.IsTaken("water") <= 1);
        Assert.Equal(70, Solver.Solve(plan).Objective);
    }

    [Fact]
    public void A_resource_or_a_rule_limits_an_unlimited_item_of_no_weight()
    {
        GeneralKnapsackProblem Make(Resource[] resources, params Rule[] rules) =>
            new([new(10, 0, "air"), new(8, 3)], [new(5), new(4)], [long.MaxValue, 2], resources, rules);
        Assert.Equal(58, Solver.Solve(Make([new("volume", [2, 1], 7, 4)])).Objective);
        Assert.Equal(40, Solver.Solve(Make([], Rule.AtMost(4))).Objective);
        Assert.Equal(76, Solver.Solve(Make([], Rule.AtMost(3).Of("air").InEachKnapsack())).Objective);
        Assert.Equal(16, Solver.Solve(Make([], Rule.Forbidden("air"))).Objective);
        Assert.Contains("at most 4 of 'air'; at least 50", Solver.Solve(Make([], Rule.AtMost(4).Of("air"), Rule.AtLeast(50))).Messages[0]);
        Assert.Contains("Nothing limits 'air'", Assert.Throws<InvalidInputException>(() => Make([], Rule.AtMost(4).In(0))).Message);
    }

    [Fact]
    public void Required_items_that_do_not_fit_are_the_fewest_in_any_resource()
    {
        var problem = new KnapsackProblem(Enumerable.Range(1, 2000).Select(size => new Item(1, size, $"i{size}")), 11_000)
            .WithRules(Enumerable.Range(0, 2000).Select(item => Rule.Required(item)));
        Assert.EndsWith(
            ": these 6 items are required: 'i1995', 'i1996', 'i1997', 'i1998', 'i1999', 'i2000'. Without any one of them, the others can.",
            Assert.Single(Solver.Solve(problem).Messages));
        Resource volume = new("volume", Enumerable.Range(0, 2000).Select(item => item < 1998 ? 0m : 3), 5);
        Assert.Contains(": 'i1999' is required; 'i2000' is required.", Assert.Single(Solver.Solve(problem.WithResources(volume)).Messages));
    }

    [Fact]
    public void The_native_bound_of_several_knapsacks_knows_what_is_required()
    {
        var problem = new MultipleKnapsackProblem(Camp, [6m, 5m]).WithRules(Rule.Required("fuel"), Rule.Required("map"));
        Assert.InRange(Solver.Solve(problem, new() { Solver = "simplify" }).Bound.Value, 75, 113);
    }

    [Fact]
    public void A_misspelt_name_is_refused_with_the_nearest() =>
        Assert.Contains("Did you mean 'stove'",
            Assert.Throws<InvalidInputException>(() => new KnapsackProblem(Camp, 1).WithRules(Rule.Required("stov"))).Message);

    private sealed class Together(ItemKey first, ItemKey second) : Rule([first, second], [])
    {
        internal override long[] Fingerprint => [-1];

        internal override bool IsMetBy(ResolvedRule rule, Pick[] picks, KnapsackCopy[] places) => picks.Length != 1;

        internal override string Describe(ResolvedRule rule) => $"{rule.ItemNames} go together";

        internal override RuleRow[] Rows(ResolvedRule rule) =>
            [new(Measure.Presence, rule.Items) { Coefficients = [1, -1], Least = 0, Most = 0 }];
    }
}
