namespace Satchel.Tests;

[Collection(nameof(ConsoleSample))]
public class OwnAlgorithmTests
{
    [Fact]
    public void The_algorithm_serves_as_solver_and_warm_start_and_the_back_end_solves_a_problem() => Assert.Equal(
        """
        As the solver: 199 of at most 212, stopped by Completion
        Under SSIT: 195 of at most 212, stopped by Gap
        As SCIP's warm start: 199 of at most 199, stopped by Proof
        On a back end of one's own: 199 of at most 199, stopped by Proof
        That back end was given 6 variables.
        """.ReplaceLineEndings(),
        ConsoleSample.Run("OwnAlgorithm").Output);
}
