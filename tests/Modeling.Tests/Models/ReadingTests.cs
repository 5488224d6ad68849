using Satchel.Modeling;

namespace Satchel.Tests;

public class ReadingTests
{
    private readonly Model model = new();

    [Fact]
    public void A_model_prints_as_it_was_written()
    {
        Variable runs = model.AddBinary("runs"), tonnes = model.AddSemiContinuous(5, 80, "tonnes");
        model.Add(100 >= (tonnes / 2) - runs + 4, "store");
        model.AddIndicator(runs, tonnes >= 30);
        model.Minimize(model.AddSoft(tonnes >= 12, "short"));
        model.ThenMaximize((2 * tonnes) - 1);
        Assert.Equal(
            """
            Minimize short
            Then maximize 2 tonnes - 1
            Subject to
              store: 0.5 tonnes - runs <= 96
              runs = 1 -> tonnes >= 30
            Variables
              runs: binary
              tonnes: continuous, 0 or 5 to 80
              short = max(0, -tonnes + 12): continuous, free
            """,
            model.ToString().ReplaceLineEndings("\n"));
    }

    [Fact]
    public void Families_take_three_keys_and_bounds_by_key()
    {
        int[] two = [1, 2];
        var make = model.AddIntegerFamily(two, two, ["a", "b"], (plant, week, _) => (0, plant * week * 10), "make");
        var cap = model.AddConstraintFamily(two, two, (plant, week) => make[plant, week, "a"] + make[plant, week, "b"] <= 30, "cap");
        Assert.Equal(("make[2,2,b]", 40), (make[2, 2, "b"].Name, make[2, 2, "b"].Upper));
        Assert.Equal("make[1,2,a] + make[1,2,b] <= 30", model.GetConstraint("cap[1,2]").Describe());
        Assert.Equal(1, model.GetCoefficient(cap[1, 2], make[1, 2, "a"]));
    }

    [Fact]
    public void A_family_with_a_mistake_adds_nothing()
    {
        int[] keys = [1, 2];
        var error = Assert.Throws<InvalidInputException>(() => model.AddContinuousFamily(keys, key => (key, 1), "stock"));
        Assert.Contains("'stock[2]'", error.Message);
        Variable own = model.AddBinary(), foreign = new Model().AddBinary();
        Assert.Throws<InvalidInputException>(() => model.AddConstraintFamily(keys, key => (key == 1 ? own : foreign) <= 1, "row"));
        Assert.Equal((1, 0), (model.VariableCount, model.ConstraintCount));
    }

    [Fact]
    public void Doubles_convert_cleanly() => Expect.ForSeeds(200, seed =>
    {
        double drawn = new Random(seed).NextDouble() * Math.Pow(10, seed % 12 - 4);
        Assert.Equal(drawn, ((Number)drawn).ToDouble());
        Assert.Equal(0.1m, ((Number)0.1f).Finite);
        Assert.Equal(8, model.AddInteger(0, (0.1 + 0.7) * 10).Upper);
    });

    [Fact]
    public void Only_a_quotient_that_no_decimal_holds_is_computed()
    {
        Variable x = model.AddInteger(0, 9);
        Assert.Equal((false, true), ((x / 8).IsComputed, (x / 3).IsComputed));
        model.Add((x / 3) + (x / 3) + (x / 3) == 1);
        Assert.True(model.Check([1]).IsFeasible);
        Assert.False(model.Check([2]).IsFeasible);
    }

    [Fact]
    public void Positions_close_up_after_any_removals() => Expect.ForSeeds(20, seed =>
    {
        var random = new Random(seed);
        Slots slots = new();
        List<int> kept = [.. Enumerable.Range(0, 70)];
        for (int removed = 0; removed < 40; removed++)
        {
            int slot = kept[random.Next(kept.Count)];
            slots.Remove(slot);
            kept.Remove(slot);
        }

        Assert.Equal(kept, Enumerable.Range(0, 30).Select(slots.SlotAt));
        Assert.All(Enumerable.Range(0, 70), slot => Assert.Equal(kept.IndexOf(slot), slots.PositionOf(slot)));
    });
}
