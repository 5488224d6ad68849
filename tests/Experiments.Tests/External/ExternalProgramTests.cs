using System.Globalization;
using Satchel.Experiments;

namespace Satchel.Tests;

public sealed class ExternalProgramTests : IDisposable
{
    private const string Model = "Minimize\n obj: 3 x + 2 y\nSubject To\n c: x + y >= 1\nBinary\n x y\nEnd\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [UnixTheory]
    [InlineData("echo thinking; echo solution 0; echo bound 20; echo solution 2 1; echo solution 1", SolveStatus.Feasible, 13, 20)]
    [InlineData("printf 'solution 0\\r\\noptimal'", SolveStatus.Optimal, 10, 10)]
    [InlineData("echo solution; echo bound 1.4e1; echo bound 99", SolveStatus.Feasible, 0, 14)]
    public void The_best_solution_is_valued_by_the_checker_and_the_bound_is_a_claim(string script, SolveStatus status, int worth, int bound)
    {
        Result result = Solve(script);
        Assert.Equal((status, worth, bound), (result.Status, (int)result.Objective!, (int)result.Bound!));
        Assert.Equal([ProgramAnswer.ClaimNote], result.Messages);
    }

    [UnixTheory]
    [InlineData("echo solution 0 1", "over its capacity")]
    [InlineData("echo solution 3", "There is no item 3")]
    [InlineData("echo solution 1 1", "2 times")]
    [InlineData("echo solution 1:2", "2 times")]
    [InlineData("echo solution 1@1", "There is no knapsack 1")]
    [InlineData("echo hello; echo solution found", "Line 2 of the program's output: 'found' is not ITEM")]
    [InlineData("echo solution 0; echo bound 9", "worth 10 and claimed a bound of 9")]
    [InlineData("echo infeasible; echo solution 0", "claimed that there is none")]
    [InlineData("echo bound NaN", "'NaN' is not a number")]
    [InlineData("echo optimal", "must follow a solution")]
    [InlineData("echo 13", "without a line that starts with 'solution'")]
    [InlineData("echo solution 0; echo out of luck >&2; exit 3", "exit code 3. out of luck")]
    public void A_crash_or_nonsense_is_a_failure(string script, string expected) =>
        Assert.Contains(expected, Assert.Throws<ProgramFailedException>(() => Solve(script)).Message, StringComparison.Ordinal);

    [UnixFact]
    public void Arguments_reach_the_program_untouched_by_a_shell()
    {
        Solve("printf '%s|' \"$1\" \"$2\" > seen; cat \"$3\" >> seen; echo solution", arguments: ", '$HOME; *', '-t={timeLimit}'");
        Assert.Equal($"$HOME; *|-t=60|{Scratch.SmallKp}", File.ReadAllText(scratch["seen"]));
    }

    [UnixTheory]
    [InlineData("printf 'bound 1'; wait", 1, StopReason.Time)]
    [InlineData("", 60, StopReason.Completion)]
    public void No_child_outlives_the_run_and_a_cut_line_is_dropped(string ending, int limit, StopReason reason)
    {
        Result result = Solve($"sleep 100 & echo $! > child; echo solution 0; {ending}", limit: limit);
        Assert.Equal((reason, 10, null), (result.StoppedBy, result.Objective, result.Bound));
        int child = int.Parse(File.ReadAllText(scratch["child"]), CultureInfo.InvariantCulture);
        Assert.True(SpinWait.SpinUntil(() => HasEnded(child), TimeSpan.FromSeconds(10)));
    }

    [UnixFact]
    public void A_model_takes_values_by_name()
    {
        Result result = Solve("echo solution x=1; echo solution y=0.9999999; echo bound 1", Model);
        Assert.Equal((2, 1), (result.Objective, result.Bound));
        Assert.Throws<ProgramFailedException>(() => Solve("echo solution x=0", Model));
    }

    [UnixFact]
    public void Fewer_bins_are_better_and_a_pick_names_its_copies()
    {
        const string Bins = """
            { "goal": "minimize", "packAll": true, "knapsacks": [{ "capacity": 10, "cost": 1, "quantity": "unlimited" }],
              "items": [{ "weight": 5, "quantity": 5 }] }
            """;
        Result result = Solve("echo solution 0@0.0x5; echo solution 0:2@0.0x2 0@0.2; echo bound 2; echo bound 1", Bins);
        Assert.Equal((3, 2), (result.Objective, result.Bound));
        Assert.Equal([new(0, 2) { Repeat = 2 }, new Pick(0) { Copy = 2 }], result.Selection);
        Assert.Throws<ProgramFailedException>(() => Solve("echo solution 0@0.0x5; echo bound 6", Bins));
    }

    [UnixFact]
    public void A_changed_script_is_another_run() => Assert.NotEqual(Load("echo solution 0").Key, Load("echo solution 1").Key);

    [UnixTheory]
    [InlineData("'sh', '-e', 'solve.sh'")]
    [InlineData("'./interpreter', 'solve.sh'")]
    [InlineData("'/bin/sh', 'solve.sh', 'log.txt'")]
    public void A_script_counts_wherever_it_stands_and_a_log_does_not(string command)
    {
        File.CreateSymbolicLink(scratch["interpreter"], "/bin/sh");
        scratch.Write("solve.sh", "echo solution 0");
        PlannedRun first = Planned($"'command': [{command}]");
        scratch.Write("log.txt", "more");
        first.Program!.RequireUnchanged();
        scratch.Write("solve.sh", "echo solution 1");

        Assert.NotEqual(first.Key, Planned($"'command': [{command}]").Key);
        Assert.Contains("changed", Assert.Throws<InvalidInputException>(first.Program.RequireUnchanged).Message);
    }

    [UnixFact]
    public void Another_version_is_another_run() =>
        Assert.NotEqual(Planned("'command': ['sh'], 'version': 1").Key, Planned("'command': ['sh'], 'version': 2").Key);

    [UnixTheory]
    [InlineData(0.1, StopReason.Gap)]
    [InlineData(0.05, StopReason.Completion)]
    public void A_program_can_meet_its_tolerance(double gap, StopReason reason)
    {
        PlannedRun run = Load("echo solution 1 2; echo bound 14");
        Assert.Equal(reason, run.Program!.Solve(run.Source.Load()[0], run.Options with { Gap = gap }, default).StoppedBy);
    }

    [UnixTheory]
    [InlineData("1\n3 2 0\n10 7 8\n5 4 3\n2 6 3\n9 7\n", "^1$", "0 2", "0 1", 18)]
    [InlineData(
        """{"capacity": 9, "items": [{"profit": 5, "weight": 1}, {"profit": 7, "weight": 1}], "rules": [{"exclusive": [0, 1]}]}""",
        "exclusive", "1", "0 1", 7)]
    public void Resources_and_rules_reach_the_program_and_the_checker(string instance, string sign, string good, string bad, int worth)
    {
        Assert.Equal(worth, Solve($"grep -q '{sign}' \"$1\" && echo solution {good}", instance).Objective);
        Assert.Contains("checker refused", Assert.Throws<ProgramFailedException>(() => Solve($"echo solution {bad}", instance)).Message);
    }

    [UnixTheory]
    [InlineData("'version': 2", "'version' goes with 'command'")]
    [InlineData("'command': ['./absent']", "There is no program './absent'")]
    [InlineData("'command': ['sh solve.sh']", "No shell splits the command")]
    [InlineData("'command': []", "the program and its arguments")]
    [InlineData("'command': ['']", "'command' needs a program")]
    [InlineData("'command': 'sh'", "Expected a list")]
    [InlineData("'command': ['sh', '{flie}']", "Did you mean '{file}'?")]
    [InlineData("'command': ['sh', '{timeLimit}']", "'timeLimit' must be set")]
    [InlineData("'command': ['sh'], 'solver': 'scip'", "do not go with 'command'")]
    public void A_faulty_command_is_found_before_any_run(string keys, string expected) =>
        Assert.Contains(expected, Assert.Throws<InvalidInputException>(() => Planned(keys)).Message, StringComparison.Ordinal);

    private static bool HasEnded(int process)
    {
        try
        {
            return File.ReadAllText($"/proc/{process}/stat").Contains(") Z ", StringComparison.Ordinal);
        }
        catch (IOException)
        {
            return true;
        }
    }

    private PlannedRun Planned(string keys) => Plan.Load(
        scratch.Write("p.json", $"{{'instances': [{{'generator': 'kp'}}], 'solvers': [{{{keys}}}]}}".Replace('\'', '"')),
        Assert.Fail).Runs.Single();

    private PlannedRun Load(string script, string instance = Scratch.SmallKp, string arguments = "", int limit = 60)
    {
        scratch.Write("solve.sh", script);
        scratch.Write("in.txt", instance);
        string profile =
            $$"""{'timeLimit': {{limit}}, 'instances': [{'files': 'in.txt'}], 'solvers': [{'command': ['sh', 'solve.sh'{{arguments}}]}]}""";
        return Plan.Load(scratch.Write("p.json", profile.Replace('\'', '"')), Assert.Fail).Runs.Single();
    }

    private Result Solve(string script, string instance = Scratch.SmallKp, string arguments = "", int limit = 60)
    {
        PlannedRun run = Load(script, instance, arguments, limit);
        return run.Program!.Solve(run.Source.Load()[0], run.Options, CancellationToken.None);
    }
}
