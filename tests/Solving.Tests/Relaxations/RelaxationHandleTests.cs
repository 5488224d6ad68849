namespace Satchel.Tests;

public class RelaxationHandleTests
{
    private static readonly Number Infinity = Number.PositiveInfinity;
    private readonly Model model = new();

    [Theory]
    [InlineData("scip")]
    [InlineData("highs")]
    public void Edits_by_handle_give_the_relaxation_of_the_model_with_those_edits(string solver) => Expect.ForSeeds(10, seed =>
    {
        var random = new Random(seed);
        (Model edited, Variable[] x, Constraint[] rows) = Draw(random);
        using Relaxation lp = Solver.Relax(edited, new() { Solver = solver });
        lp.Solve();
        LinearExpression objective = x.Sum(one => random.Next(-9, 9) * one) + 3;
        Compare(() => lp.SetBounds(x[0], 1, 3), () => edited.SetBounds(x[0], 1, 3));
        Compare(() => lp.SetCoefficient(rows[0], x[1], 12), () => edited.SetCoefficient(rows[0], x[1], 12));
        Compare(() => lp.SetSides(rows[1], 5, 25), () => edited.SetSides(rows[1], 5, 25));
        Compare(() => lp.Fix(x[2], 1), () => edited.Fix(x[2], 1));
        Compare(() => lp.SetObjectiveCoefficient(x[3], 20), () => edited.SetObjectiveCoefficient(x[3], 20));
        Compare(() => lp.Unfix(x[2]), () => edited.Unfix(x[2]));
        Compare(() => lp.Add(x[0] + x[3] <= 3), () => edited.Add(x[0] + x[3] <= 3));
        Compare(() => lp.Minimize(objective), () => edited.Minimize(objective));

        void Compare(Action ofRelaxation, Action ofModel)
        {
            ofRelaxation();
            ofModel();
            Assert.Equal(SolveStatus.Optimal, lp.Solve());
            Assert.Equal(Optimum(edited), lp.Objective, 6);
            Assert.Equal(Optimum(lp.ToModel()), lp.Objective, 6);
        }
    });

    /// <summary>Inside a range the objective is linear, and just beyond a finite end it is not.</summary>
    [Theory]
    [InlineData("scip")]
    [InlineData("highs")]
    public void A_range_ends_where_the_optimum_changes(string solver) => Expect.ForSeeds(10, seed =>
    {
        (Model drawn, Variable[] x, Constraint[] rows) = Draw(new(seed));
        if (seed % 2 == 0)
            drawn.Minimize(-drawn.Objective);
        using Relaxation lp = Solver.Relax(drawn, new() { Solver = solver });
        lp.Solve();
        foreach (Constraint row in rows)
            Probe(lp.SideRangeOf(row), (double)row.Upper, lp.DualOf(row), (copy, side) => copy.SetSides(row, -1e30, side));
        foreach ((Variable variable, decimal cost) in drawn.Objective.Terms)
            Probe(lp.CostRangeOf(variable), (double)cost, lp.ValueOf(variable), (copy, to) => copy.SetObjectiveCoefficient(variable, to));

        void Probe((double Lower, double Upper) range, double now, double slope, Action<Model, double> set)
        {
            Assert.InRange(now, range.Lower - 1e-6, range.Upper + 1e-6);
            foreach ((double end, int outwards) in new[] { (range.Lower, -1), (range.Upper, 1) })
            {
                Assert.True(IsLinearAt(double.IsFinite(end) ? end - (1e-7 * outwards) : now + (1000 * outwards)));
                Assert.False(double.IsFinite(end) && IsLinearAt(end + (0.5 * outwards)));
            }

            bool IsLinearAt(double value)
            {
                Model copy = drawn.Copy();
                set(copy, value);
                return Math.Abs(Optimum(copy) - lp.Objective - (slope * (value - now))) < 1e-5;
            }
        }
    });

    [Fact]
    public void A_number_on_the_left_gives_the_same_dual_and_slack()
    {
        Variable x = model.AddContinuous(0, Infinity), y = model.AddContinuous(0, 3);
        Constraint wood = model.Add(10 >= (2 * x) + y), spare = model.Add(1 <= x);
        model.Maximize(x + y);
        using Relaxation lp = Solver.Relax(model);
        lp.Solve();
        Assert.Equal((0.5, 10, 2.5, 10), (lp.DualOf(wood), lp.ActivityOf(wood), lp.SlackOf(spare), wood.Upper));
    }

    [Fact]
    public void Generated_columns_can_be_made_integer()
    {
        Constraint demand = model.Add(default(LinearExpression) >= 7);
        using Relaxation lp = Solver.Relax(model);
        lp.AddColumn(3, 0, double.PositiveInfinity, [0], [2]);
        Variable five = lp.AddVariable(6, 0, Infinity, [(demand, 5)], "five");
        lp.Solve();
        Assert.Equal(1.4, lp.ValueOf(five), 9);
        Result whole = Solver.Solve(lp.ToModel(VariableKind.Integer));
        Assert.Equal((9, 1, 0), (whole.Objective, whole.ValueOf(five), model.VariableCount));
    }

    [Fact]
    public void A_big_M_follows_wider_bounds()
    {
        Variable open = model.AddBinary(), flow = model.AddContinuous(0, 10);
        model.AddIndicator(open, false, flow <= 0);
        model.Maximize(flow - open);
        using Relaxation lp = Solver.Relax(model);
        lp.SetBounds(flow, 0, 50);
        lp.Solve();
        Assert.Equal(49, lp.Objective, 9);
    }

    [Fact]
    public void Bounds_and_fixings_outlast_a_new_lowering()
    {
        Variable x = model.AddInteger(0, 5), y = model.AddContinuous(0, 5), batch = model.AddSemiContinuous(10, 50);
        Variable larger = model.AddMax([x, y]);
        model.Maximize(x - batch);
        using Relaxation lp = Solver.Relax(model);
        Check(5 - 20, () => lp.Fix(batch, 20));
        Check(3 - 20, () => lp.Fix(larger, 3));
        Check(3 - 20, () => lp.SetBounds(x, 0, 99.5));
        Check(99.5 - 20, () => lp.Unfix(larger));
        Check(99.5, () => lp.Unfix(batch));
        Check(7, () => lp.SetBounds(larger, 0, 7));
        Check(0.5, () => lp.Fix(x, 0.5));
        Check(0.5, () => lp.SetBounds(y, 0, 500));
        lp.Unfix(x);
        Assert.Equal(7, Solver.Solve(lp.ToModel()).Objective);
        Assert.Equal(10, lp.ToModel().GetVariable(batch.Index).Lower);

        void Check(double optimum, Action edit)
        {
            edit();
            Assert.Equal(SolveStatus.Optimal, lp.Solve());
            Assert.Equal(optimum, lp.Objective, 6);
        }
    }

    private static (Model Model, Variable[] X, Constraint[] Rows) Draw(Random random)
    {
        var drawn = new Model();
        Variable[] x = [.. Enumerable.Range(0, 4).Select(_ => drawn.AddInteger(0, 6))];
        Constraint[] rows =
            [.. Enumerable.Range(0, 3).Select(_ => drawn.Add(x.Sum(one => random.Next(1, 9) * one) <= random.Next(30, 60)))];
        drawn.Maximize(x.Sum(one => random.Next(1, 12) * one));
        return (drawn, x, rows);
    }

    /// <summary>NaN if there is none.</summary>
    private static double Optimum(Model relaxed)
    {
        using Relaxation fresh = Solver.Relax(relaxed);
        return fresh.Solve() == SolveStatus.Optimal ? fresh.Objective : double.NaN;
    }
}
