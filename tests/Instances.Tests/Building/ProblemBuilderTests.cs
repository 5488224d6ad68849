using Satchel.Instances;

namespace Satchel.Tests;

public class ProblemBuilderTests
{
    private static readonly ProblemBuilder Plain = new(null, ItemTable.Of([new Item(1, 1), new(2, 2), new(3, 3)]), [new(4)]);

    [Fact]
    public void Every_kind_of_knapsack_problem_has_one_family() => Assert.Equal(
        Enum.GetValues<ProblemKind>().Except([ProblemKind.Mip]), ProblemFamily.All.Select(family => family.Kind).Order());

    [Fact]
    public void An_unknown_kind_is_refused()
    {
        Assert.Throws<InvalidInputException>(() => Plain.As(ProblemKind.Mip));
        Assert.Throws<InvalidOperationException>(() => (Plain with { Kind = (ProblemKind)99 }).Build("p"));
    }

    [Fact]
    public void A_kind_that_cannot_hold_a_part_is_refused() =>
        Assert.Throws<InvalidOperationException>(() => (Plain with { Kind = ProblemKind.Kp, Quantities = [1, 2, 3] }).Build("p"));

    [Fact]
    public void No_mix_of_parts_loses_one_as_any_kind_that_accepts_it()
    {
        for (int mix = 0; mix < 32; mix++)
        {
            var features = (Features)mix;
            ProblemBuilder parts = With(features);
            Assert.Equal(features, parts.Features);
            foreach (ProblemKind kind in Enum.GetValues<ProblemKind>().Where(parts.CanBe).Append(parts.PlainestKind()))
            {
                Problem problem = parts.As(kind).Build("p");
                var general = problem as GeneralKnapsackProblem;
                Assert.Equal(kind, problem.Kind);
                Assert.Equal(parts.Knapsacks, problem.Knapsacks);
                Assert.Equal(parts.Quantities?[2] ?? 1, problem.Available(2));
                Assert.Equal(parts.Resources.Length, general?.Resources.Count ?? 0);
                Assert.Equal(parts.Rules.Length + (parts.Groups?.Count ?? 0), general?.Rules.Count ?? problem.Grouping?.Count ?? 0);
            }
        }
    }

    private static ProblemBuilder With(Features features)
    {
        Knapsack[] knapsacks = features.HasFlag(Features.Knapsacks) ? [new(4), new(5)] : [new(4)];
        return Plain with
        {
            Knapsacks = knapsacks,
            Quantities = features.HasFlag(Features.Quantities) ? [1, 2, 3] : null,
            Groups = features.HasFlag(Features.Groups) ? new([0, 3], [false]) : null,
            Resources = features.HasFlag(Features.Resources) ? [new("volume", [1m, 1, 1], knapsacks.Select(_ => 2m))] : [],
            Rules = features.HasFlag(Features.Rules) ? [Rule.Forbidden(0)] : [],
        };
    }
}
