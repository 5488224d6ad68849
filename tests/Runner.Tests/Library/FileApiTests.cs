using System.Text;
using System.Text.Json.Nodes;
using Satchel.Instances;
using Satchel.Modeling;

namespace Satchel.Tests;

/// <summary>The public API that the command is built on, called as an app would call it.</summary>
public sealed class FileApiTests
{
    private const string Items = "name,value,weight,colour\ntent,10,7%,red\nstove,7,5%,blue\nrope,6,5%,green\n";
    private const string Lp = "max\n 3 x + y\nst\n cap: 2 x + y <= 5\ngenerals\n x y\nend";

    [Theory]
    [InlineData("csv")]
    [InlineData("tsv")]
    [InlineData("XLSX")]
    public void A_written_plan_reads_back(string format)
    {
        Problem problem = ReadItems().Problems[0];
        Result result = Solver.Solve(problem);
        using MemoryStream plan = new();
        PlanFile.Write(problem, result.Selection, plan, format);
        plan.Position = 0;
        StatedPlan<Selection> read = Assert.Single(PlanFile.Read(plan, "plan", problem));
        Assert.Equal([new Pick(1), new Pick(2)], read.Solution);
        Assert.Null(read.ClaimedObjective);
    }

    [Fact]
    public void A_plan_that_cannot_be_written_is_refused()
    {
        Problem problem = ReadItems().Problems[0];
        Assert.Throws<InvalidInputException>(() => PlanFile.Write(problem, Selection.Empty, Stream.Null, "json"));
        Assert.Throws<InvalidInputException>(() => PlanFile.Write(problem, new([new Pick(3)]), Stream.Null, "csv"));
        Assert.Throws<InvalidInputException>(() => PlanFile.Write(problem, new([new Pick(0, 1, 1)]), Stream.Null, "csv"));
    }

    [Fact]
    public void A_result_in_json_has_the_kept_columns_and_claims_its_objective()
    {
        InputFile file = ReadItems();
        Assert.Equal(["colour"], file.UnusedColumns);
        Problem problem = file.Problems[0];
        using MemoryStream json = new();
        ResultJson.Write(problem, Solver.Solve(problem), json, new() { ListsAllItems = true });
        Assert.Equal("red", (string)JsonNode.Parse(json.ToArray())["leftOut"][0]["columns"]["colour"]);

        json.Position = 0;
        StatedPlan<Selection> plan = Assert.Single(PlanFile.Read(json, "plan", problem));
        Assert.Equal(13, plan.ClaimedObjective);
        Assert.True(problem.Check(plan.Solution, 13).IsFeasible);
        Assert.Equal(["The plan claims an objective of 14, but it is 13."], problem.Check(plan.Solution, 14).Violations);
    }

    [Fact]
    public void A_table_reads_back_with_the_options_that_writing_it_gave()
    {
        UnboundedKnapsackProblem problem = new([new(9, 3), new(2, 1)], 10);
        using MemoryStream table = new();
        ReadOptions options = ProblemFile.Write(problem, table, "csv");
        table.Position = 0;
        Problem read = Assert.Single(ProblemFile.Read(table, "table", options));
        Assert.Equal(problem.Items, read.Items);
        Assert.Equal(10, read.Knapsacks[0].Capacity);
        Assert.True(read.HasQuantities);
        Assert.Equal(long.MaxValue, read.QuantityOf(1));
        Assert.Throws<InvalidInputException>(() => read.QuantityOf(2));
    }

    [Fact]
    public void A_capacity_that_is_replaced_loses_its_unit()
    {
        ReadOptions options = new ReadOptions().WithCapacity("11%") with { Capacities = [new(9)] };
        Assert.Equal(9, ProblemFile.Read(Open(Scratch.SmallKp), "kp", options)[0].Knapsacks[0].Capacity);
        Assert.Throws<InvalidInputException>(() => options.WithCapacity("plenty"));
    }

    [Fact]
    public void A_model_is_recognised_and_its_values_are_checked()
    {
        var file = InputFile.Read(Open(Lp), "input");
        Assert.Empty(file.Problems);
        Model model = ModelFile.Read(file.OpenModel(), "input");
        Assert.Equal([new("x", 2), new("y", 1)], Solver.Solve(model).ValuesByName().ToArray());

        Assert.Equal(7, model.Check([1.9999999m, 1]).Objective);
        Assert.True(model.Check([2, 1], claimedObjective: 7).IsFeasible);
        Assert.False(model.Check([2, 1], claimedObjective: 8).IsFeasible);
        Assert.Contains("cap", Assert.Single(model.Check([3, 0]).Violations));
        Assert.Throws<InvalidInputException>(() => model.Check([1]));
        Assert.Throws<InvalidOperationException>(() => ReadItems().OpenModel());
    }

    [Fact]
    public void A_constraint_gives_back_its_terms_and_sides()
    {
        Model model = new();
        Constraint constraint = model.Add((2 * model.AddBinary("x")) + 1 <= 6);
        Assert.Equal("2 x", constraint.Expression.ToString());
        Assert.Null(constraint.Lower);
        Assert.Equal(5, constraint.Upper);
    }

    private static InputFile ReadItems() =>
        InputFile.Read(Open(Items), "items.csv", new ReadOptions { KeepsColumns = true }.WithCapacity("11%"));

    private static MemoryStream Open(string text) => new(Encoding.UTF8.GetBytes(text));
}
