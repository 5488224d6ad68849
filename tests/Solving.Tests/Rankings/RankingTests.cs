namespace Satchel.Tests;

public class RankingTests
{
    [Fact]
    public void The_reflect_formulation_ranks_the_same_plans()
    {
        var problem = new MultipleKnapsackProblem([new(9, 4), new(7, 3), new(6, 3), new(4, 2), new(1, 0)], [5m, 4m]);
        SolveOptions reflect = new() { Solver = "scip", Formulation = FormulationKind.Reflect };
        decimal?[] expected = [21, 20, 20, 19, 18];
        Assert.Equal(expected, Solver.FindBest(problem, 5).Select(result => result.Objective));
        Assert.Equal(expected, Solver.FindBest(problem, 5, reflect).Select(result => result.Objective));
        Assert.Equal(expected, Solver.FindBest(Formulation.Of(problem, FormulationKind.Reflect), 5).Select(result => result.Objective));
    }

    [Fact]
    public void A_copy_of_a_model_takes_variables_of_its_own()
    {
        var model = new Model();
        model.AddBinary("kept");
        Model copy = model.Copy();
        copy.AddBinary("added");
        Assert.Equal((1, 2, 0), (model.VariableCount, copy.VariableCount, copy.GetVariable("kept").Index));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    public void Each_bound_holds_for_all_solutions_not_listed_before(double gap) => Expect.ForSeeds(8, seed =>
    {
        var small = new SmallModel(seed, 3);
        int sign = small.Model.Maximizes ? 1 : -1;
        HashSet<int> left = [.. small.Points([0, 1, 2])];
        Ranking ranking = Solver.FindBest(small.Model, 6, new() { Gap = gap });
        Assert.Equal(Math.Min(6, left.Count), ranking.Count);
        Assert.Equal(ranking.OrderByDescending(result => sign * result.Objective), ranking);
        foreach (Result result in ranking)
        {
            int point = (int)result.ValueOf(small.X.Sum(variable => (1 << variable.Index) * variable));
            Assert.Equal(small.Worth(point), result.Objective);
            Assert.All(left, other => Assert.True(sign * small.Worth(other) <= sign * result.Bound));
            Assert.True(left.Remove(point));
            Assert.Equal(gap == 0 || result.Bound == result.Objective, result.Status == SolveStatus.Optimal);
        }

        Assert.Equal(ranking.All(result => result.Status == SolveStatus.Optimal) ? StopReason.Proof : StopReason.Gap, ranking.StoppedBy);
        Assert.Equal(3, small.Model.ConstraintCount);
    });

    [Fact]
    public void A_formulation_lists_each_selection_once_and_stays_untouched()
    {
        var plan = Formulation.Of(new KnapsackProblem([new(5, 4), new(4, 3), new(2, 2)], 6));
        Assert.Equal([7m, 6m, 5m, 4m, 2m, 0m], Solver.FindBest(plan, 10).Select(result => plan.Problem.Check(result.Selection).Objective));
        Assert.True(plan.IsUntouched);
        plan.Model.AddContinuous(0, 1);
        Assert.Equal([1m, 0m, 1m, 0m, 0m, 0m], Solver.FindBest(plan, 10).Select(result => result.ValueOf(plan.IsTaken(0))));
    }

    [Fact]
    public void One_time_limit_covers_all_solves()
    {
        Ranking ranking = Solver.FindBest(new SmallModel(1, 0).Model, 10, SmallModel.TimeFor(solves: 3));
        Assert.Equal((3, StopReason.Time), (ranking.Count, ranking.StoppedBy));
    }

    [Fact]
    public void A_mixed_model_is_ranked_on_the_chosen_variables()
    {
        var model = new Model();
        Variable trucks = model.AddInteger(-1, Number.PositiveInfinity), night = model.AddBinary();
        Variable tonnes = model.AddContinuous(0, 9.5, "tonnes");
        model.Add(trucks <= 3);
        model.Add(tonnes <= (4 * trucks) + 4 + night);
        model.Maximize((3 * tonnes) - (5 * trucks) - (2 * night));

        Ranking byTrucks = Solver.FindBest(model, 9, [trucks]);
        Assert.Equal([20, 18.5m, 13.5m, 13, 6], byTrucks.Select(result => Math.Round(result.Objective.Value, 6)));
        Assert.Equal([1, 2, 3, 0, -1], byTrucks.Select(result => result.ValueOf(trucks)));
        Assert.Equal(StopReason.Proof, byTrucks.StoppedBy);
        Assert.Equal([20, 19, 18.5m], Solver.FindBest(model, 3).Select(result => Math.Round(result.Objective.Value, 6)));
        Assert.Contains("'tonnes' is continuous", Assert.Throws<InvalidInputException>(() => Solver.FindBest(model, 2, [tonnes])).Message);
    }

    [Fact]
    public void What_cannot_be_ranked_is_refused()
    {
        var model = new Model();
        Assert.Throws<InvalidInputException>(() => Solver.FindBest(model, 0));
        model.AddInteger(0, Number.PositiveInfinity, "crates");
        Assert.Contains("'crates'", Assert.Throws<InvalidInputException>(() => Solver.FindBest(model, 2)).Message);
        var plan = Formulation.Of(new KnapsackProblem([new(5, 4)], 6));
        var error = Assert.Throws<InvalidInputException>(() => Solver.FindBest(plan, 2, new() { Solver = "greedy" }));
        Assert.Contains("one solution", error.Message);
    }
}
