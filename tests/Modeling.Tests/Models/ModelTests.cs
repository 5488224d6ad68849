using Satchel.Modeling;

namespace Satchel.Tests;

public class ModelTests
{
    private readonly Model model = new();

    [Fact]
    public void Mistakes_are_refused_at_the_call_and_leave_the_model_as_it_was()
    {
        Variable x = model.AddBinary("x"), foreign = new Model().AddBinary("other");
        Refused("another model", () => _ = x + foreign);
        Refused("'other' belongs to another model", () => model.Add(foreign <= 1));
        Refused("another model", () => model.Maximize(foreign));
        Refused("another model", () => model.SetStart(foreign, 1));
        Refused("never added", () => _ = x + default(Variable));
        Refused("NaN", () => _ = double.NaN * x);
        Refused("NaN", () => model.AddContinuous(0, double.NaN));
        Refused("finite", () => _ = double.PositiveInfinity * x);
        Refused("bounds 2 and 1 of 'y'", () => model.AddContinuous(2, 1, "y"));
        Refused("No whole number", () => model.AddInteger(0.2, 0.8));
        Refused("bounds 2 and 1", () => (x + 1).Between(2, 1));
        Refused("already has a variable named 'x'", () => model.AddBinary("x"));
        Refused("below 1e20", () => model.Add(1e21 * x <= 1));
        Refused("grown past", () => _ = 1e27 * (1e27 * x));
        Assert.Equal((1, 0, 0), (model.VariableCount, model.ConstraintCount, model.RowTable.Terms.Memory.Length));
    }

    [Fact]
    public void A_row_merges_repeats_drops_zeros_and_moves_its_constant()
    {
        Variable x = model.AddBinary(), y = model.AddBinary();
        model.Add(x + y + x + 1 <= y + 4);
        Assert.Equal([new Term(2, 0)], model.RowTable.Terms.Memory.ToArray());
        Assert.Equal(new Row(0, 1, null, 3, null), model.RowTable[0]);
    }

    [Fact]
    public void A_made_up_name_gives_way_to_a_given_one()
    {
        Variable nameless = model.AddBinary(), named = model.AddBinary("x0");
        Assert.Equal(("x0_", "x0"), (nameless.Name, named.Name));
    }

    [Fact]
    public void The_checker_is_exact_on_integers()
    {
        Variable x = model.AddBinary(), y = model.AddBinary();
        model.Add((0.1 * x) + (0.2 * y) <= 0.3);
        Assert.Null(ModelChecker.FindViolation(new(model), [1, 1]));
        model.Add(((1L << 61) * x) + (((1L << 61) + 1) * y) <= 1L << 62, "load");
        Assert.Equal("it breaks constraint 'load'", ModelChecker.FindViolation(new(model), [1, 1]));
        Assert.Equal("variable 'x0' cannot be 0.5", ModelChecker.FindViolation(new(model), [0.5m, 0]));
    }

    [Fact]
    public void The_checker_has_a_tolerance_with_continuous_variables()
    {
        model.Add(model.AddContinuous(0, 2) <= 1);
        Assert.Null(ModelChecker.FindViolation(new(model), [1.0000009m]));
        Assert.NotNull(ModelChecker.FindViolation(new(model), [1.0000011m]));
    }

    private static void Refused(string cause, Action mistake) =>
        Assert.Contains(cause, Assert.Throws<InvalidInputException>(mistake).Message);
}
