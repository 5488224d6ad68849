namespace Satchel.Tests;

public class EditTests
{
    private readonly Model model = new();

    /// <summary>The same edits are made to plain arrays, whose points are enumerated.</summary>
    [Fact]
    public void After_any_edits_the_optimum_is_that_of_the_model_as_it_is() => Expect.ForSeeds(12, seed =>
    {
        var random = new Random(seed);
        var edited = new Model();
        List<Column> columns = [];
        List<Line> lines = [];
        Action[] edits =
        [
            () => columns.Add(new(edited.AddInteger(0, 2))),
            () => lines.Add(new(edited.Add(default(LinearExpression) <= 4))),
            () => With(columns, column => edited.SetObjectiveCoefficient(column.Handle, column.Cost = random.Next(-5, 3))),
            () => With(columns, column => edited.SetBounds(column.Handle, column.Lower = random.Next(-1, 2), 2), Unfixed),
            () => With(columns, column => edited.Fix(column.Handle, (column.Fixed = random.Next(column.Lower, 3)).Value)),
            () => With(columns, column => edited.Unfix(column.Handle), Unfixed),
            () => With(lines, line => edited.SetSides(line.Handle, Number.NegativeInfinity, line.Side = random.Next(-1, 7))),
            () => With(lines, line => columns.ForEach(column =>
                edited.SetCoefficient(line.Handle, column.Handle, line.Terms[column] = random.Next(-2, 5)))),
            () => With(lines, line => edited.Remove(line.Handle), line => lines.Remove(line)),
            () => With(columns, column => edited.Remove(column.Handle), column => columns.Remove(column)),
            () => edited = edited.Copy(),
        ];
        for (int step = 1; step <= 60; step++)
        {
            int kind = columns.Count < 3 || lines.Count < 2 ? random.Next(2) : random.Next(edits.Length);
            edits[kind == 0 && columns.Count > 4 ? 2 : kind]();
            if (step % 15 == 0)
                Check();
        }

        static void Unfixed(Column column) => column.Fixed = null;

        void With<T>(List<T> list, params Action<T>[] actions)
        {
            T chosen = list[random.Next(list.Count)];
            Array.ForEach(actions, action => action(chosen));
        }

        void Check()
        {
            IEnumerable<int[]> points = columns.Aggregate(
                (IEnumerable<int[]>)[[]],
                (sofar, column) => sofar.SelectMany(_ => column.Values, (point, value) => (int[])[.. point, value]));
            decimal? optimum = points
                .Where(point => lines.All(line =>
                    columns.Zip(point, (column, x) => line.Terms.GetValueOrDefault(column) * x).Sum() <= line.Side))
                .Min(point => (decimal?)columns.Zip(point, (column, x) => column.Cost * x).Sum());
            Result result = Solver.Solve(edited, new() { Threads = 1 });
            Assert.Equal((optimum, StopReason.Proof), (result.Objective, result.StoppedBy));
            Assert.Equal(columns.Select(column => column.Handle.Name), edited.Variables.Select(variable => variable.Name));
            Assert.All(edited.Variables.Index(), entry =>
                Assert.Equal((entry.Item, entry.Index), (edited.GetVariable(entry.Index), entry.Item.Index)));
            if (optimum is not null)
                Assert.Equal(optimum, columns.Sum(column => column.Cost * result.ValueOf(column.Handle)));
        }
    });

    [Fact]
    public void An_earlier_result_stays_as_it_was()
    {
        Variable chairs = model.AddInteger(0, 40, "chairs"), tables = model.AddInteger(0, 9, "tables");
        Constraint wood = model.Add((2 * chairs) + (5 * tables) <= 200, "wood");
        model.Maximize(chairs + tables);
        Result before = Solver.Solve(model);

        model.SetSides(wood, Number.NegativeInfinity, 20);
        model.SetCoefficient(wood, tables, 1);
        model.Remove(chairs);
        Variable again = model.AddInteger(0, 1, "chairs");
        Result after = Solver.Solve(model);

        Assert.Equal((40, 125, 75), (before.ValueOf(chairs), before.ActivityOf(wood), before.SlackOf(wood)));
        Assert.Equal((9, 11), (after.ActivityOf(wood), after.SlackOf(wood)));
        Assert.Equal(["chairs", "tables"], before.ValuesByName().Keys);
        Assert.Contains("'chairs' was removed before", Assert.Throws<InvalidInputException>(() => after.ValueOf(chairs)).Message);
        Assert.Contains("'chairs' was added after", Assert.Throws<InvalidInputException>(() => before.ValueOf(again)).Message);
        Assert.Contains("'chairs' has been removed", Assert.Throws<InvalidInputException>(() => model.Add(chairs <= 1)).Message);
    }

    [Fact]
    public void An_edit_of_a_large_model_allocates_next_to_nothing()
    {
        Variable[] x = [.. Enumerable.Range(0, 20_000).Select(_ => model.AddInteger(0, 5))];
        Constraint row = model.Add(x.Sum() <= 7);
        model.Maximize(x.Sum());
        _ = new ModelSnapshot(model);
        long before = GC.GetAllocatedBytesForCurrentThread();
        model.SetBounds(x[5], 1, 2);
        model.SetCoefficient(row, x[6], 3);
        model.SetObjectiveCoefficient(x[7], 3);
        model.SetSides(row, 0, 9);
        model.Fix(x[8], 1);
        model.Remove(x[9]);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20_000);
    }

    [Fact]
    public void A_big_M_follows_wider_bounds_even_where_there_was_no_row()
    {
        Variable runs = model.AddBinary(), few = model.AddInteger(0, 5), many = model.AddInteger(0, 10);
        Assert.Empty(model.AddIndicator(runs, false, few <= 5));
        Constraint limit = Assert.Single(model.AddIndicator(runs, false, many <= 4));
        model.Maximize(few + many - (50 * runs));
        Assert.Equal(9, Solver.Solve(model).Objective);

        model.SetBounds(few, 0, 20);
        Assert.Equal(9, Solver.Solve(model).Objective);
        model.SetBounds(many, 0, 1000);
        Assert.Equal(970, Solver.Solve(model).Objective);
        Assert.Equal((4, (runs, false)), (limit.Upper, limit.Indicator));
        model.Remove(runs);
        Assert.Equal((0, 1020), (model.ConstraintCount, Solver.Solve(model).Objective));
    }

    [Fact]
    public void A_copy_takes_the_same_handles_and_goes_its_own_way()
    {
        Variable x = model.AddInteger(0, 9, "x");
        Constraint cap = model.Add(x <= 5);
        model.Maximize(x);
        Model copy = model.Copy();
        Variable bonus = copy.AddBinary("bonus"), other = model.AddBinary("other");
        copy.SetSides(cap, 0, 7);
        copy.Maximize(x + bonus);

        Assert.Equal((5, 8), (Solver.Solve(model).Objective, Solver.Solve(copy).ValueOf(bonus + x)));
        Assert.Contains("'other' belongs to another", Assert.Throws<InvalidInputException>(() => copy.Fix(other, 1)).Message);
        Assert.Throws<InvalidInputException>(() => bonus + other);
    }

    [Fact]
    public void A_start_from_a_result_is_moved_within_the_new_bounds()
    {
        Variable x = model.AddInteger(0, 9), y = model.AddInteger(0, 9);
        model.Add(x + y >= 1);
        model.Add((2 * x) + (3 * y) <= 30);
        model.Maximize(x + y);
        model.SetStart(Solver.Solve(model));
        model.SetBounds(x, 0, 6);
        Result result = Solver.Solve(model, new() { TimeLimit = TimeSpan.Zero });
        Assert.Equal(10, result.Objective);
        Assert.Empty(result.Messages);
    }

    [Fact]
    public void An_edited_linear_program_goes_on_from_its_basis()
    {
        var random = new Random(1);
        Variable[] x = [.. Enumerable.Range(0, 60).Select(_ => model.AddContinuous(0, 10))];
        Constraint[] rows = [.. Enumerable.Range(0, 40).Select(_ => model.Add(x.Sum(one => random.Next(1, 99) * one) <= 5000))];
        model.Maximize(x.Sum(one => random.Next(40, 60) * one));
        double cold = Solver.Solve(model).Statistics["iterations"];
        Assert.Equal(cold, Solver.Solve(model).Statistics["iterations"]);

        model.SetSides(rows[3], Number.NegativeInfinity, 4990);
        model.Remove(rows[0]);
        Result warm = Solver.Solve(model);
        Assert.InRange(warm.Statistics["iterations"], 0, cold / 3);
        Assert.Equal((double)Solver.Solve(model, new() { Solver = "scip" }).Objective, (double)warm.Objective, 4);
    }

    [Fact]
    public void Native_help_follows_the_edits_of_a_formulation()
    {
        var plan = Formulation.Of(new KnapsackProblem([new(60, 5), new(50, 4), new(70, 6), new(30, 3)], capacity: 10));
        SolveOptions greedy = new() { Solver = "greedy" };
        plan.Model.Fix(plan.IsTaken(2, 0), 0);
        Assert.Equal(110, Solver.Solve(plan).Objective);
        Assert.Throws<InvalidInputException>(() => Solver.Solve(plan, greedy));
        plan.Model.Unfix(plan.IsTaken(2, 0));
        Assert.NotNull(Solver.Solve(plan, greedy).Objective);

        // The problem's bound of 120 no longer holds.
        plan.Model.SetSides(plan.Model.GetConstraint(0), Number.NegativeInfinity, 15);
        Assert.Equal(180, Solver.Solve(plan, new() { Solver = "scip" }).Objective);
        Result native = Solver.Solve(plan);
        Assert.Equal((180, 1, 3), (native.Objective, native.Statistics["recognised"], native.Selection.Count));
        Assert.Throws<InvalidInputException>(() => plan.Model.Remove(plan.IsTaken(2, 0)));
    }

    [Fact]
    public void A_mistaken_edit_names_the_variable_and_changes_nothing()
    {
        Variable open = model.AddBinary("open"), crates = model.AddInteger(0, 5, "crates");
        Constraint row = model.Add(crates <= 4);
        string before = model.ToString();
        Action[] ofCrates =
        [
            () => model.Fix(crates, 6), () => model.Fix(crates, 1.5), () => model.SetBounds(crates, 3, 2),
            () => model.SetBounds(crates, 1.2, 1.8), () => model.AddSos1([crates, crates]),
            () => model.SetCoefficient(row, crates, 1e25), () => model.SetStart(crates, double.PositiveInfinity), () => _ = crates / 0,
            () => _ = double.PositiveInfinity * crates, () => crates.Between(2, 1), () => model.AddAnd([open, crates]),
        ];
        Assert.All(ofCrates, edit => Assert.Contains("crates'", Assert.Throws<InvalidInputException>(edit).Message));
        Assert.Contains("'open' is binary", Assert.Throws<InvalidInputException>(() => model.SetBounds(open, 0, 2)).Message);
        Assert.Equal(before, model.ToString());
    }

    private sealed class Column(Variable handle)
    {
        public Variable Handle => handle;

        public int Cost { get; set; }

        public int Lower { get; set; }

        public int? Fixed { get; set; }

        public IEnumerable<int> Values => Fixed is { } value ? [value] : Enumerable.Range(Lower, 3 - Lower);
    }

    private sealed class Line(Constraint handle)
    {
        public Constraint Handle => handle;

        public int Side { get; set; } = 4;

        public Dictionary<Column, int> Terms { get; } = [];
    }
}
