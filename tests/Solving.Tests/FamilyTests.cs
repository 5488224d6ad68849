using Satchel.Heuristics;

namespace Satchel.Tests;

public class FamilyTests
{
    [Theory]
    [InlineData("auto")]
    [InlineData("minknap")]
    [InlineData("scip")]
    public void A_type_that_no_layer_knows_never_runs_as_the_kind_that_it_claims(string solver)
    {
        SolveOptions options = new() { Solver = solver };
        foreach (string warmStart in (string[])["auto", "none"])
        {
            Exception error = Record.Exception(() => Solver.Solve(new Novel(), options with { WarmStart = warmStart }));
            Assert.Contains(nameof(Novel), error.Message);
        }

        Assert.Throws<InvalidInputException>(() => Formulation.Of(new Novel()));
    }

    [Fact]
    public void Every_type_without_rules_has_one_family() => Assert.All(
        Enum.GetValues<ProblemKind>().Except([ProblemKind.Mdkp, ProblemKind.Mip, .. RandomProblems.ExtendedKinds]),
        kind => Assert.Single(Family.All, family => family.Holds(RandomProblems.Of(kind, 1))));

    private sealed class Novel() : Problem(ItemTable.Of([3, 4], [2, 3]), [new(4)])
    {
        public override ProblemKind Kind => ProblemKind.Kp;
    }
}
