namespace Satchel.Tests;

public class SteeringTests
{
    [Theory]
    [InlineData("scip", true)]
    [InlineData("highs", false)]
    public void A_tour_is_found_by_lazy_cuts_and_no_subtour_is_ever_reported(string solver, bool isInTree)
    {
        // Three far triangles, each of which would rather be a tour of its own.
        int[] towns = [.. Enumerable.Range(0, 9)];
        var model = new Model();
        var drive = model.AddBinaryFamily(towns, towns, "drive");
        model.AddConstraintFamily(towns, town => towns.Sum(next => drive[town, next]) == 1, "leave");
        model.AddConstraintFamily(towns, town => towns.Sum(last => drive[last, town]) == 1, "enter");
        Array.ForEach(towns, town => model.Fix(drive[town, town], 0));
        model.Minimize(drive.Keys.Sum(leg => (leg.Row / 3 == leg.Column / 3 ? 1 : 10) * drive[leg]));
        model.AddLazy(candidate => Tour(candidate.ValueOf) is { Count: < 9 } part
            ? [part.Sum(from => part.Sum(to => drive[from, to])) <= part.Count - 1]
            : []);

        Recorder reports = new();
        Result result = Solver.Solve(model, new() { Solver = solver, Progress = reports });
        Assert.Equal((SolveStatus.Optimal, 36), (result.Status, result.Objective));
        Assert.Equal(isInTree, result.Statistics["rounds"] == 1);
        Assert.NotEmpty(reports.Solutions);
        Assert.All(reports.Solutions, solution => Assert.Equal(9, Tour(solution.ValueOf).Count));
        Assert.Equal(18, model.ConstraintCount);

        List<int> Tour(Func<Variable, decimal> valueOf)
        {
            List<int> tour = [0];
            while (towns.First(next => valueOf(drive[tour[^1], next]) == 1) is not 0 and int town)
                tour.Add(town);
            return tour;
        }
    }

    [Fact]
    public void A_start_must_pass_the_callback_too()
    {
        var model = new Model();
        Variable x = model.AddInteger(0, 9);
        model.Maximize(x);
        model.SetStart(x, 9);
        model.AddLazy(candidate => candidate.ValueOf(x) > 4 ? [x <= 4] : []);
        Result result = Solver.Solve(model);
        Assert.Equal((SolveStatus.Optimal, 4), (result.Status, result.Objective));
        Assert.Contains("lazy constraint", Assert.Single(result.Messages));
    }

    [Fact]
    public void A_model_that_only_its_lazy_constraints_limit_is_not_called_unbounded()
    {
        var model = new Model();
        Variable x = model.AddInteger(0, Number.PositiveInfinity, "x");
        model.Maximize(x);
        model.AddLazy(candidate => candidate.ValueOf(x) > 4 ? [x <= 4] : []);
        Result result = Solver.Solve(model, new() { Threads = 1 });
        Assert.Equal(SolveStatus.Feasible, result.Status);
        Assert.Contains(result.Messages, message => message.Contains("Give bounds to 'x'"));
    }

    [Theory]
    [InlineData("scip")]
    [InlineData("highs")]
    public void A_callback_without_a_tolerance_gets_a_solution_that_it_passes(string solver)
    {
        var model = new Model();
        Variable x = model.AddContinuous(0, 100), z = model.AddInteger(0, 3);
        model.Maximize(x + z);
        model.AddLazy(candidate => candidate.ValueOf((3 * x) + z) > 23 ? [(3 * x) + z <= 23] : []);
        Result result = Solver.Solve(model, new() { Solver = solver });
        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.InRange(result.ValueOf((3 * x) + z), 22.999999m, 23);
    }

    [Fact]
    public void A_cut_that_the_candidate_meets_is_an_error()
    {
        var model = new Model();
        Variable x = model.AddInteger(0, 9, "x");
        model.AddLazy(_ => [x <= 20]);
        Assert.Contains("'x <= 20'", Assert.Throws<InvalidInputException>(() => Solver.Solve(model)).Message);
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("highs")]
    public void An_exception_from_progress_or_the_log_is_thrown_by_the_solve(string solver)
    {
        InvalidInputException error = new("mine");
        Recorder failing = new() { Then = report => _ = report.Objective > 0 ? throw error : 0 };
        SolveOptions options = new() { Solver = solver, WarmStart = "none", Threads = 2 };
        Model hard = Sample.Hard(mustFill: false).Model;
        hard.AddLazy(_ => []);
        Assert.Same(error, Assert.Throws<InvalidInputException>(() => Solver.Solve(hard, options with { Progress = failing })));

        var closed = new StringWriter();
        closed.Dispose();
        Assert.Throws<ObjectDisposedException>(() => Solver.Solve(hard, options with { SolverLog = closed }));
    }

    [Fact]
    public void Progress_hands_over_selections_of_the_problem_that_was_given()
    {
        Item[] items = [.. Enumerable.Range(1, 12).Select(item => new Item(10 + (item * 7 % 13), 3 + item))];
        GeneralKnapsackProblem problem = new(items, [new(30)], rules: [Rule.Required(11), Rule.Forbidden(0)]);
        Recorder reports = new();
        Result result = Solver.Solve(Formulation.Of(problem), new() { Solver = "greedy", Progress = reports });
        Assert.NotEmpty(reports.Solutions);
        Assert.All(reports.Solutions, solution => Assert.Equal(solution.Objective, problem.Check(solution.Selection).Objective));
        Assert.All(reports.Solutions, solution => Assert.Equal(1, solution.ValuesByName()["x11"]));
        Assert.All(result.History, point => Assert.Null(point.GetSolution()));
    }

    [Theory]
    [InlineData("scip", "presolving")]
    [InlineData("highs", "HiGHS")]
    [InlineData("cp-sat", "CP-SAT")]
    [InlineData("auto", "] ")]
    public void The_log_is_the_solvers_own(string solver, string word)
    {
        using var log = new StringWriter();
        Model model = Sample.Hard().Model;
        model.AddLazy(_ => []);
        Solver.Solve(model, new() { Solver = solver, SolverLog = log, Gap = 0.1, Threads = 2, WarmStart = "none" });
        Assert.Contains(word, log.ToString());
    }

    private sealed class Recorder : IProgress<Improvement>
    {
        public List<Result> Solutions { get; } = [];

        public Action<Improvement> Then { get; init; }

        public void Report(Improvement value)
        {
            if (value.GetSolution() is { } solution)
                Solutions.Add(solution);
            Then?.Invoke(value);
        }
    }
}
