namespace Satchel.Tests;

public class ExtendedCheckerTests
{
    private static readonly GeneralKnapsackProblem Bars = new(
        Goal.Minimize, [new(1, 40, "rail"), new(0, 28, "post")], [new(100, "bar") { Cost = 10, Quantity = 5 }, new(30, "offcut")], [9, 9],
        kerf: 2);

    [Fact]
    public void Overlapping_repeats_are_cut_into_patterns()
    {
        Selection selection = new([new(0) { Repeat = 3 }, new(1, 2) { Copy = 1, Repeat = 3 }]);
        Assert.Equal([(0, 1, 1), (1, 2, 3), (3, 1, 2)],
            selection.Patterns.Select(pattern => (pattern.Copy, pattern.Repeat, pattern.Picks.Sum(pick => pick.Count))));
        Verdict verdict = Bars.Check(selection);
        Assert.Equal((true, 43, 288), (verdict.IsFeasible, verdict.Objective, verdict.Loads[0]));
    }

    [Fact]
    public void Only_the_copy_where_two_runs_overlap_is_over_its_capacity() => Assert.Equal(
        "The weight in copy 2 of 'bar' is 124 with the kerf, over its capacity of 100.",
        Assert.Single(Bars.Check(new([new(0, 2) { Repeat = 3 }, new(0) { Copy = 2, Repeat = 2 }])).Violations));

    [Theory]
    [InlineData(0, -1, 1, "There is no copy -1 of 'bar'")]
    [InlineData(0, 3, 3, "There is no copy 5 of 'bar': its quantity is 5")]
    [InlineData(0, long.MaxValue, long.MaxValue, "There is no copy 18446744073709551613 of 'bar'")]
    [InlineData(0, 0, 0, "The repeat of 'post' is 0")]
    [InlineData(1, 1, 1, "There is no copy 1 of 'offcut'")]
    public void A_bad_copy_or_repeat_is_named(int knapsack, long copy, long repeat, string start) =>
        Assert.StartsWith(start, Assert.Single(Bars.Check(new([new(1, 1, knapsack) { Copy = copy, Repeat = repeat }])).Violations));

    [Fact]
    public void A_plain_problem_has_no_second_copy_of_its_knapsack() => Assert.Contains(
        "no copy 1", Assert.Single(new BoundedKnapsackProblem([new(1, 5)], [2], 5).Check(new([new(0) { Repeat = 2 }])).Violations));

    [Theory]
    [InlineData(1_000_000_000_000, null)]
    [InlineData(999_999_999_999, "Everything must be packed, but item 0 is taken 1999999999998 times of 2000000000000.")]
    [InlineData(1_000_000_000_001, "The selection takes item 0 2000000000002 times; the limit is 2000000000000.")]
    public void Repeats_count_towards_the_demand_without_being_written_out(long repeat, string? violation)
    {
        Verdict verdict = GeneralKnapsackProblem.BinPacking([5], 10, [2_000_000_000_000]).Check(new([new(0, 2) { Repeat = repeat }]));
        Assert.Equal((repeat, violation), (verdict.Objective, verdict.Violations.SingleOrDefault()));
    }

    [Fact]
    public void A_floor_in_each_knapsack_passes_over_empty_copies_but_not_over_a_single_knapsack()
    {
        GeneralKnapsackProblem problem = Bars.WithRules(Rule.AtLeast(1).InEachKnapsack());
        Assert.True(problem.Check(new([new(0) { Copy = 3 }, new(1, 1, 1)])).IsFeasible);
        Assert.False(problem.Check(new([new(0) { Copy = 3 }])).IsFeasible);
    }

    [Fact]
    public void Items_that_are_repeated_side_by_side_are_not_together()
    {
        GeneralKnapsackProblem problem = Bars.WithRules(Rule.Together(0, 1));
        Assert.True(problem.Check(new([new(0) { Copy = 1 }, new(1, 2) { Copy = 1 }])).IsFeasible);
        Assert.False(problem.Check(new([new(0) { Repeat = 2 }, new(1) { Repeat = 2 }])).IsFeasible);
    }
}
