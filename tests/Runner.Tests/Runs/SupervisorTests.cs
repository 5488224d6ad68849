using System.Diagnostics;
using Satchel.Experiments;
using Satchel.Runner;

namespace Satchel.Tests;

/// <summary>A shell script plays a worker that goes wrong once; the next worker is the real one.</summary>
public sealed class SupervisorTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly RunOrder order;

    public SupervisorTests()
    {
        scratch.Write("a.txt", Scratch.SmallKp);
        string profile = """{"timeLimit": 0.5, "memoryLimit": "1MB", "instances": [{"files": "a.txt"}], "solvers": [{"name": "a"}]}""";
        order = new("p", Plan.Load(scratch.Write("p.json", profile), Assert.Fail).Runs[0], 1, 1);
    }

    public void Dispose() => scratch.Dispose();

    [UnixTheory]
    [InlineData("echo 'bad pointer' >&2; exit 139", "crash", "signal 11. Its last output: bad pointer")]
    [InlineData("printf '\\003{\"formatVersion\":1'; kill -9 $$", "crash", "signal 9")]
    [InlineData("sleep 600", "hang", "no answer")]
    [InlineData("x=x; while [ ${#x} -lt 60000000 ]; do x=$x$x; [ ${#x} = 1024 ] && sleep 1; done; sleep 600", "memory", "limit of 1 MB")]
    public void A_fault_costs_one_run_and_is_named(string fault, string reason, string message)
    {
        string script = $"""
            echo 'stray text'
            [ -e "$0" ] && exec "$@"
            : > "$0"; printf '\001\n'; read order; printf '\002\n'
            {fault}
            """;
        RunOrder unhurried = order with { Run = Unlimited(order.Run) };
        using Supervisor supervisor = new(["/bin/sh", "-c", script, scratch["failed"], .. WorkerCommand.Launch()])
        {
            Grace = TimeSpan.Zero,
            SpareMemory = 40 << 20,
        };
        RunOutcome failed = supervisor.Execute(reason == "hang" ? order : unhurried, default).Outcome;

        Assert.Equal(reason, failed.Failure);
        Assert.Contains(message, failed.Error);
        Assert.Equal(13, supervisor.Execute(unhurried, default).Outcome.Objective);
    }

    [UnixTheory]
    [InlineData("echo 'no runtime' >&2; exit 3")]
    public void A_worker_that_cannot_start_is_no_fault_of_a_run(string script)
    {
        using Supervisor supervisor = new(["/bin/sh", "-c", script]);
        Assert.Contains("no runtime", Assert.Throws<IOException>(() => supervisor.Execute(order, default)).Message);
    }

    [Fact]
    public void A_file_that_changed_after_planning_is_refused()
    {
        scratch.Write("a.txt", "1 1\n1 1\n");
        using Supervisor supervisor = new(WorkerCommand.Launch());
        Assert.Contains("changed", Assert.Throws<InvalidInputException>(() => supervisor.Execute(order, default)).Message);
    }

    [UnixTheory]
    [InlineData(1, 2)]
    [InlineData(int.MaxValue, 3)]
    public void A_run_during_which_the_machine_slept_starts_again(int sleeps, int starts)
    {
        string[] counted = ["/bin/sh", "-c", """echo >> "$0"; exec "$@" """, scratch["starts"], .. WorkerCommand.Launch()];
        using Supervisor supervisor = new(counted) { WallClock = new Sleeper(sleeps) };
        Assert.Equal(13, supervisor.Execute(order with { Run = Unlimited(order.Run) }, default).Outcome.Objective);
        Assert.Equal(starts, File.ReadAllLines(scratch["starts"]).Length);
    }

    [UnixFact]
    public void An_outside_program_and_its_file_end_with_a_killed_worker()
    {
        if (ProgramProcess.Setsid is null)
            return;
        scratch.Write("solve.sh", """echo "$1" > file; echo $$ > id; sleep 1; kill -9 $PPID; exec sleep 100""");
        string profile = """{"instances": [{"files": "a.txt"}], "solvers": [{"command": ["sh", "solve.sh"]}]}""";
        RunOrder outside = new("p", Plan.Load(scratch.Write("sh.json", profile), Assert.Fail).Runs[0], 0, 1);
        using Supervisor supervisor = new(WorkerCommand.Launch());

        Assert.Equal("crash", supervisor.Execute(outside, default).Outcome.Failure);
        string process = $"/proc/{File.ReadAllText(scratch["id"]).Trim()}/cwd", file = File.ReadAllText(scratch["file"]).Trim();
        Assert.True(SpinWait.SpinUntil(() => !Directory.Exists(process) && !File.Exists(file), TimeSpan.FromSeconds(30)));
    }

    [Fact]
    public void A_worker_ends_in_mid_solve_once_its_parent_is_gone()
    {
        string profile = """
            {"instances": [{"generator": "mksp", "parameters": {"n": 100, "knapsacks": 30}}], "solvers": [{"solver": "scip"}]}
            """;
        RunOrder endless = new("p", Plan.Load(scratch.Write("long.json", profile), Assert.Fail).Runs[0], 0, 1);
        string[] command = WorkerCommand.Launch();
        using var worker = Process.Start(
            new ProcessStartInfo(command[0], command[1..]) { RedirectStandardInput = true, RedirectStandardOutput = true });
        worker.StandardInput.BaseStream.Write(endless.ToLine());
        worker.StandardInput.BaseStream.Flush();
        while (worker.StandardOutput.ReadLine() is { } line and not [(char)Reply.Solving])
            Assert.True(line is "" or [(char)Reply.Ready], line);

        worker.StandardInput.Close();
        bool ended = worker.WaitForExit(TimeSpan.FromMinutes(1));
        worker.Kill();
        Assert.True(ended);
    }

    private static PlannedRun Unlimited(PlannedRun run) =>
        new(run.Source, run.Position, run.Instance, run.Solver, run.Options with { TimeLimit = null }, run.Repetition);

    /// <summary>A clock that jumps by an hour between its first readings, and then stands.</summary>
    private sealed class Sleeper(int sleeps) : TimeProvider
    {
        private int readings;

        public override DateTimeOffset GetUtcNow() => DateTimeOffset.UnixEpoch.AddHours(Math.Min(readings++, sleeps));
    }
}
