namespace Satchel.Tests;

/// <summary>The conformance suite holds each back end against enumeration. These are the cases that it does not draw.</summary>
public class ConstructTests
{
    private static readonly Number Infinity = Number.PositiveInfinity;
    private readonly Model model = new();

    [Fact]
    public void The_checker_holds_each_construct_as_written()
    {
        Variable x = model.AddInteger(-5, 5, "x"), batch = model.AddSemiInteger(2, 4, "batch");
        model.AddAbs(x, "size");
        model.AddSos1([x, batch], "one");
        Assert.True(model.Check([-3, 0, 3]).IsFeasible);
        Assert.Equal(["The values break 'size = max(x, -x)'."], model.Check([-3, 0, 4]).Violations);
        Assert.Equal(["The values break 'batch is 0 or 2 to 4'."], model.Check([0, 1, 0]).Violations);
        Assert.Equal(["The values break constraint 'one'."], model.Check([1, 2, 1]).Violations);
    }

    [Theory]
    [InlineData("scip")]
    [InlineData("highs")]
    [InlineData("cp-sat")]
    public void A_maximum_that_is_only_pushed_down_needs_no_bounds(string solver)
    {
        Variable a = model.AddInteger(0, Infinity), b = model.AddInteger(0, Infinity);
        model.Add(a + b >= 11);
        Variable heaviest = model.AddMax([a, 1.5m * b]);
        LinearExpression idle = model.AddSoft(a <= 100);
        model.Minimize(heaviest);
        Result result = Solver.Solve(model, new() { Solver = solver });
        Assert.Equal((SolveStatus.Optimal, 7, 0), (result.Status, result.Objective, result.ValueOf(idle)));
        Assert.Equal(model.VariableCount, Lowering.Apply(new(model), [], LoweringTarget.Rows).Model.Domains.Length);
    }

    [Fact]
    public void Without_a_bound_a_solver_needs_the_construct_itself()
    {
        Variable make = model.AddContinuous(0, Infinity, "make"), buy = model.AddContinuous(0, Infinity, "buy");
        Variable batch = model.AddSemiContinuous(30, Infinity, "batch");
        Variable larger = model.AddMax([make, buy]);
        model.AddSos1([make, buy]);
        model.Add(larger >= 12);
        model.Add(batch >= make - buy);
        model.Add(buy <= make);
        model.Minimize(make + buy + batch);
        Assert.Equal(42, Math.Round(Solver.Solve(model, new() { Solver = "scip" }).Objective.Value, 6));
        Assert.Equal(42, Math.Round(Solver.Solve(model, new() { Threads = 1 }).Objective.Value, 6));
        string refusal = Assert.Throws<InvalidInputException>(() => Solver.Solve(model, new() { Solver = "highs" })).Message;
        Assert.Contains("needs an upper bound on variable 'batch'", refusal);
    }

    [Fact]
    public void A_slope_of_a_third_stays_all_integer()
    {
        Variable tonnes = model.AddInteger(0, 20);
        LinearExpression price = model.AddPiecewise(tonnes, [(0, 0), (3, 100), (10, 150)]);
        model.Add(price <= 70);
        model.Maximize(price);
        Result result = Solver.Solve(model, new() { Solver = "cp-sat" });
        Assert.Equal((SolveStatus.Optimal, 2), (result.Status, result.ValueOf(tonnes)));
        Assert.Equal(200, Math.Round(3 * result.Objective.Value, 20));
    }

    [Fact]
    public void A_result_follows_the_kind_of_its_arguments()
    {
        Variable x = model.AddInteger(0, 5), open = model.AddBinary("open");
        Variable nested = model.AddAbs(model.AddMin([x, 2 * open]));
        Assert.Equal(VariableKind.Integer, nested.Kind);
        model.SetKind(x, VariableKind.Continuous);
        Assert.Equal(VariableKind.Continuous, nested.Kind);

        model.AddOr([open]);
        model.SetKind(open, VariableKind.Continuous);
        Assert.Contains("'open' must stay binary", Assert.Throws<InvalidInputException>(() => Solver.Solve(model)).Message);
    }

    [Fact]
    public void Helpers_without_bounds_work_on_CP_SAT()
    {
        Variable[] loads = [model.AddInteger(0, 9), model.AddInteger(0, 9)];
        Variable above = model.AddInteger(Number.NegativeInfinity, Infinity), below = model.AddInteger(Number.NegativeInfinity, Infinity);
        Variable unpriced = model.AddInteger(0, Infinity);
        Array.ForEach(loads, load => model.Add(above >= load));
        Array.ForEach(loads, load => model.Add(below <= load));
        model.Add(unpriced >= (3 * above) + 1);
        model.Add(loads.Sum() == 11);
        model.Minimize(above - below);
        Result result = Solver.Solve(model, new() { Solver = "cp-sat" });
        Assert.Equal((SolveStatus.Optimal, 1), (result.Status, result.Objective));
    }

    [Fact]
    public void A_conflict_is_found_where_the_bounds_come_from_its_rows()
    {
        Variable x = model.AddInteger(0, Infinity), y = model.AddInteger(0, Infinity);
        Constraint[] rows = [model.Add(x <= 5), model.Add(y <= 5), model.Add(model.AddMax([x, y]) >= 6)];
        Assert.Equal(rows, Solver.FindConflict(model, new() { Solver = "highs" }).Constraints);
    }

    [Fact]
    public void A_set_is_named_in_a_conflict_and_can_be_removed()
    {
        Variable a = model.AddInteger(1, 3), b = model.AddInteger(0, 3);
        model.Add(a <= 2);
        Constraint either = model.AddSos1([a, b], "either"), some = model.Add(b >= 1, "some");
        Assert.Equal([either, some], Solver.FindConflict(model).Constraints);
        model.Remove(either);
        Assert.Equal(SolveStatus.Optimal, Solver.Solve(model).Status);
    }

    [Theory]
    [InlineData("scip")]
    [InlineData("highs")]
    [InlineData("cp-sat")]
    public void Ordered_objectives_agree_with_enumeration(string solver) => Expect.ForSeeds(5, seed =>
    {
        var random = new Random(seed);
        var ordered = new Model();
        Variable[] x = [.. Enumerable.Range(0, 6).Select(_ => ordered.AddBinary())];
        int[][] costs = [.. Enumerable.Range(0, 3).Select(_ => x.Select(_ => random.Next(-1, 2)).ToArray())];
        ordered.Add(x.Sum() == 3);
        ordered.Minimize(x.Sum(one => costs[0][one.Index] * one));
        ordered.ThenMaximize(x.Sum(one => costs[1][one.Index] * one));
        ordered.ThenMinimize(x.Sum(one => costs[2][one.Index] * one));
        (int first, int second, int third) = Enumerable.Range(0, 64).Where(set => int.PopCount(set) == 3)
            .Min(set => (Worth(0, set), -Worth(1, set), Worth(2, set)));

        Result result = Solver.Solve(ordered, new() { Solver = solver });
        Assert.Equal((SolveStatus.Optimal, first), (result.Status, result.Objective));
        Assert.Equal([new(first, first), new(-second, -second), new(third, third)], result.Objectives);
        Assert.Equal(third, result.ValueOf(ordered.Objectives[2].Expression));

        int Worth(int rank, int set) => x.Where(one => (set >> one.Index & 1) == 1).Sum(one => costs[rank][one.Index]);
    });

    [Fact]
    public void A_later_objective_that_is_not_proved_leaves_the_result_feasible()
    {
        var sample = Sample.Hard();
        LinearExpression hard = sample.Model.Objective;
        sample.Model.Minimize(sample.Variables[1]);
        sample.Model.ThenMaximize(hard);
        Result result = Solver.Solve(sample.Model, new() { Gap = 0.3 });
        Assert.Equal((SolveStatus.Feasible, StopReason.Gap, 0, 0), (result.Status, result.StoppedBy, result.Objective, result.Bound));
        Assert.InRange(result.Objectives[1].Gap.Value, 1e-9, 0.3);
    }

    [Fact]
    public void A_formulation_takes_a_second_objective()
    {
        var plan = Formulation.Of(new KnapsackProblem([new(5, 1), new(5, 1), new(10, 2)], capacity: 2));
        plan.Model.ThenMinimize(plan.Model.Variables.Sum());
        Assert.Equal(2, Assert.Single(Solver.Solve(plan).Selection).Item);
        Assert.Equal([1, 2], Solver.FindBest(plan, 2).Select(result => result.Selection.Count));
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("highs")]
    [InlineData("cp-sat")]
    public void Computed_doubles_have_a_tolerance_and_decimals_have_none(string solver)
    {
        Assert.Equal(SolveStatus.Optimal, StatusWith(0.1 + 0.7));
        Assert.Equal(SolveStatus.Infeasible, StatusWith(0.7999999999999999m));
        Assert.Equal(SolveStatus.Infeasible, StatusWith(0.8 * (1 - 1e-7 / 3)));

        SolveStatus StatusWith(Number coefficient)
        {
            var tight = new Model();
            tight.Add(coefficient * tight.AddBinary() >= 0.8);
            return Solver.Solve(tight, new() { Solver = solver }).Status;
        }
    }
}
