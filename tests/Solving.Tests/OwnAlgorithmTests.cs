using Microsoft.Extensions.Time.Testing;
using Satchel.Heuristics;

namespace Satchel.Tests;

public class OwnAlgorithmTests
{
    /// <summary>The last three items are worth 15, and Dantzig's bound is 16.</summary>
    private static readonly KnapsackProblem Plain = new([new(9, 8), new(5, 5), new(5, 5), new(5, 5)], 15);

    private static readonly Selection Poor = new([new(1)]), Good = new([new(0), new(1)]), Best = new([new(1), new(2), new(3)]);

    [Fact]
    public void It_gets_a_bound_but_no_solution_that_it_did_not_find()
    {
        SolveOptions options = Named(context => context.Offer(Poor));
        foreach (Result result in (Result[])[Solver.Solve(Plain, options), NativeSolver.Solve(Plain, options)])
        {
            Assert.Equal(("mine", 5, StopReason.Completion), (result.Solver, result.Objective, result.StoppedBy));
            Assert.InRange(result.Bound.Value, 15, 16);
        }
    }

    [Fact]
    public void Its_proof_carries_its_evidence()
    {
        SolveOptions options = Named(context =>
        {
            context.Offer(Best);
            context.OfferBound(context.Objective.Value, Evidence.FloatingPoint);
            context.ReportStatistic("moves", 3);
        });
        Result result = Solver.Solve(Plain, options with { Solver = "MINE" });
        Assert.Equal((SolveStatus.Optimal, 15, 3), (result.Status, result.Objective, result.Statistics["moves"]));
        Assert.Equal(Evidence.FloatingPoint, result.Evidence);
    }

    [Fact]
    public void What_the_checker_refuses_is_reported_and_a_refuted_claim_is_dropped()
    {
        Result result = Solver.Solve(Plain, Named(context =>
        {
            Assert.False(context.Offer(new([new(0), new(1), new(2)])));
            context.OfferBound(7, Evidence.Exact);
            Assert.True(context.Offer(Good));
            context.ProveInfeasible(Evidence.Exact);
        }));
        Expect.Sound(Plain, result, 15);
        Assert.StartsWith("The checker refused a selection of solver 'mine'. The load", result.Messages[0]);
    }

    [Fact]
    public void A_schedule_stops_it_when_the_tolerance_has_loosened_enough()
    {
        var clock = new FakeTimeProvider();
        SolveOptions options = Named(context =>
        {
            context.Offer(Good);
            while (!context.ShouldStop())
                clock.Advance(TimeSpan.FromSeconds(1));
        });
        Result result = Solver.Solve(Plain, options with { TimeProvider = clock, Ssit = SsitSchedule.Parse("0.01:5,0.02:5,0.2:5") });
        Assert.Equal((StopReason.Gap, 3, 10), (result.StoppedBy, result.Phases.Count, result.Elapsed.TotalSeconds));
    }

    [Theory]
    [InlineData("auto", false)]
    [InlineData("greedy", false)]
    [InlineData("scip", false)]
    [InlineData("auto", true)]
    [InlineData("highs", true)]
    public void It_starts_any_solver(string solver, bool hasRule)
    {
        SolveOptions options =
            Named(context => context.Offer(Best)) with { Solver = solver, WarmStart = "mine", TimeLimit = TimeSpan.Zero };
        Assert.Equal(15, Solver.Solve(hasRule ? Plain.WithRules(Rule.Needs(1, 2)) : Plain, options).Objective);
    }

    [Fact]
    public void It_sees_the_warm_start()
    {
        SolveOptions options = Named(context => context.ReportStatistic("seen", (double)Plain.Check(context.Best).Objective));
        Assert.Equal(14, Solver.Solve(Plain, options with { WarmStart = "greedy" }).Statistics["seen"]);
    }

    [Fact]
    public void It_gets_rules_only_if_it_says_so_or_they_reduce_to_its_problem()
    {
        GeneralKnapsackProblem ruled = Plain.WithRules(Rule.Needs(1, 2));
        Expect.Sound(ruled, Solver.Solve(ruled, Named(context => context.Offer(Best))), 15);

        SolveOptions plainOnly = Named(context => context.Offer(new([new(0)])), problem => problem is KnapsackProblem);
        Assert.Contains("cannot honour the rule", Assert.Throws<InvalidInputException>(() => Solver.Solve(ruled, plainOnly)).Message);
        Assert.Equal([new Pick(1)], Solver.Solve(Plain.WithRules(Rule.Forbidden(0)), plainOnly).Selection);
    }

    [Fact]
    public void Mistakes_are_named()
    {
        SolveOptions options = Named(_ => { }, problem => problem is KnapsackProblem);
        Refused("cannot solve this SubsetSumProblem", () => Solver.Solve(new SubsetSumProblem([1, 2], 2), options));
        Refused("not mip", () => Solver.Solve(new Model(), options));
        Refused("Did you mean 'mine'", () => Solver.Solve(Plain, options with { Solver = "mina" }));
        Refused("'depth'", () => Solver.Solve(Plain, options with { Parameters = new Dictionary<string, string> { ["dept"] = "1" } }));
        Refused("one solution only", () => Solver.FindBest(Plain, 2, options));
        Refused("cannot be named 'Auto'", () => options.WithAlgorithm(new Scripted("Auto", _ => { }, _ => true)));
        Refused("'mine'", () => Solver.Solve(Plain, new() { Solver = "mine" }));
    }

    [Fact]
    public void A_back_end_of_ones_own_solves_problems_formulations_and_models()
    {
        SolveOptions options = new SolveOptions { Solver = "renamed" }.WithBackend(new Renamed());
        var plan = Formulation.Of(Plain);
        plan.Model.Add(plan.IsTaken(0) == 1);
        Expect.Proved(Plain, Solver.Solve(Plain, options), 15);
        Assert.Equal(14, Solver.Solve(Plain.WithRules(Rule.Needs(3, 0)), options).Objective);
        Assert.Equal(14, Solver.Solve(plan, options).Objective);
        Assert.Equal(("renamed", 14), (Solver.Solve(plan.Model, options).Solver, Solver.Solve(plan.Model, options).Objective));
        Assert.Equal([15, 14], Solver.FindBest(Plain, 2, options).Select(result => result.Objective));
    }

    private static void Refused(string cause, Action action) =>
        Assert.Contains(cause, Assert.Throws<InvalidInputException>(action).Message);

    private static SolveOptions Named(Action<SolveContext> solve, Func<Problem, bool> canSolve = null) =>
        new SolveOptions { Solver = "mine" }.WithAlgorithm(new Scripted("mine", solve, canSolve ?? (_ => true)));

    private sealed class Scripted(string name, Action<SolveContext> solve, Func<Problem, bool> canSolve) : IAlgorithm
    {
        public string Name => name;

        public IReadOnlyList<string> Parameters => ["depth"];

        public bool CanSolve(Problem problem) => canSolve(problem);

        public void Solve(Problem problem, SolveContext context) => solve(context);
    }

    private sealed class Renamed : IBackend
    {
        public string Name => "Renamed";

        public BackendCapabilities Capabilities => BackendCapabilities.None;

        public IBackendSession Load(BackendModel model, SolveOptions options, CancellationToken cancellationToken) =>
            Solver.GetBackend("highs").Load(model, options, cancellationToken);
    }
}
