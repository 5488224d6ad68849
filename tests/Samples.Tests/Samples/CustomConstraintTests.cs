namespace Satchel.Tests;

[Collection(nameof(ConsoleSample))]
public class CustomConstraintTests
{
    [Fact]
    public void The_constraint_changes_the_plan_and_plain_solves_load_nothing_of_hosting()
    {
        (string output, IEnumerable<string> asked) = ConsoleSample.Run("CustomConstraint");
        Assert.Equal(
            """
            Within the budget: 220 (Optimal) from warehouse, web shop, new fleet
            With the managers there are: 215 (Optimal) from warehouse, web shop, training, solar roof
            """.ReplaceLineEndings(),
            output);
        Assert.Contains("Satchel.Solving", asked);
        Assert.DoesNotContain(asked, name =>
            name.StartsWith("Microsoft.Extensions", StringComparison.Ordinal) || name == "System.Diagnostics.DiagnosticSource");
    }
}
