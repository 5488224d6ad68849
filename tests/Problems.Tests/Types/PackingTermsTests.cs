namespace Satchel.Tests;

public class PackingTermsTests
{
    private static readonly Item[] Items = [new(3, 4, "nail")];

    private static readonly Knapsack Box = new(10, "box");

    [Fact]
    public void Bad_terms_are_refused_with_their_cause()
    {
        Refused("There is no goal 7", () => new((Goal)7, Items, [Box]));
        Refused("The kerf is -1", () => new(Goal.Minimize, Items, [Box], kerf: -1));
        Refused("With a kerf, no capacity may be negative", () => new(Goal.Minimize, Items, [new(-1)], kerf: 2));
        Refused("The cost of 'box' is -2", () => new(Items, [Box with { Cost = -2 }]));
        Refused("The quantity of 'box' is -1", () => new(Items, [Box with { Quantity = -1 }]));
        Refused("packed, but 'nail' is unlimited", () => new(Goal.Minimize, Items, [Box], [long.MaxValue], packAll: true));
        Refused("Each of the 2 knapsacks needs a row", () => GeneralKnapsackProblem.Assignment([[1], [2]], [[1]], [5, 5]));
        Refused("'wieght'", () => new(Items, [Box], rules: [Rule.SumAtMost("wieght", 1)]));
    }

    [Fact]
    public void Bad_placements_are_refused_with_their_cause()
    {
        Refused("A placement names item 1", () => Placed(new Placement(1, 0)));
        Refused("A placement names knapsack -1", () => Placed(new Placement(0, -1)));
        Refused("two placements of 'nail'", () => Placed(new(0, 0), new(0, 0)));
        Refused("the usage of 1 further resources, but there are 0", () => Placed(new Placement(0, 0) { Usage = [1] }));
        Refused("beyond 2^62", () => Placed(new Placement(0, 0) { Profit = 1e19m }));

        static GeneralKnapsackProblem Placed(params Placement[] placements) => new(Goal.Maximize, Items, [Box], placements: placements);
    }

    [Fact]
    public void An_unlimited_item_that_gains_without_end_is_refused()
    {
        const string Cause = "Nothing limits the copies of 'nail'";
        Refused(Cause, () => new(Items, [Box with { Quantity = long.MaxValue }], [long.MaxValue]));
        Refused(Cause, () => new(Items, [new(Knapsack.NoLimit)], [long.MaxValue]));
    }

    [Fact]
    public void A_type_that_has_no_costs_refuses_them() =>
        Assert.Throws<InvalidInputException>(() => new MultipleKnapsackProblem(Items, [Box with { Cost = 1 }]));

    private static void Refused(string words, Func<GeneralKnapsackProblem> state) =>
        Assert.Contains(words, Assert.Throws<InvalidInputException>(state).Message);
}
