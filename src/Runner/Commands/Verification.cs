using Satchel.Modeling;

namespace Satchel.Runner;

/// <summary><c>satchel solvers --verify</c>: runs the conformance suite, and prints each check as it ends.</summary>
internal static class Verification
{
    public static int Run(Terminal terminal, string solver, bool asJson)
    {
        terminal.GuardOutput();
        List<ConformanceOutcome> outcomes = [];
        foreach (ConformanceResult result in ConformanceSuite.Run(Solver.GetBackend(solver)))
        {
            outcomes.Add(result.Outcome);
            if (asJson)
                WriteJson(terminal.Output, solver, result);
            else
                terminal.Out.WriteLine($"{result.Outcome.Code(),-8} {result.Check,-17} {Words.Printable(result.Detail)}");
            terminal.Out.Flush();
        }

        IEnumerable<string> counts = Enum.GetValues<ConformanceOutcome>()
            .Select(kind => $"{outcomes.Count(one => one == kind)} {kind.Code()}");
        if (!asJson)
            terminal.Out.WriteLine($"\n{solver}: {string.Join(", ", counts)}.");
        return outcomes.Contains(ConformanceOutcome.Failed) ? ExitCode.Fault : ExitCode.Success;
    }

    private static void WriteJson(Stream output, string solver, ConformanceResult result) => JsonLines.Write(output, writer =>
    {
        writer.WriteString("solver", solver);
        writer.WriteString("check", result.Check);
        writer.WriteString("outcome", result.Outcome.Code());
        writer.WriteString("detail", result.Detail);
        writer.WriteNumber("seconds", result.Elapsed.TotalSeconds);
    });
}
