using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;
using Satchel.Experiments;

namespace Satchel.Runner;

/// <summary>The hidden command by which <c>satchel run</c> starts its workers. It is no part of the command line that users see.</summary>
internal static class WorkerCommand
{
    public const string Name = Supervisor.WorkerArgument;

    /// <summary>Starts this same build again: by its launcher if it was started by one, and else by the runtime that it runs on.</summary>
    public static string[] Launch()
    {
        Assembly satchel = typeof(WorkerCommand).Assembly;
        string? program = Environment.ProcessPath;
        bool isRuntime = string.Equals(Path.GetFileNameWithoutExtension(program), "dotnet", StringComparison.OrdinalIgnoreCase);
        if (program is not null && !isRuntime && Assembly.GetEntryAssembly() == satchel)
            return [program, Name];
        string runtime = Path.GetFullPath(
            OperatingSystem.IsWindows() ? "../../../dotnet.exe" : "../../../dotnet", RuntimeEnvironment.GetRuntimeDirectory());
        return [isRuntime ? program! : runtime, satchel.Location, Name];
    }

    public static int Serve()
    {
        Stream replies = Console.OpenStandardOutput();
        OutputGuard.Raise();
        new WorkerLoop(replies).Serve(Console.OpenStandardInput(), EndSoon);
        return ExitCode.Success;
    }

    /// <summary>Gives a cancelled solve a moment to clear up. An orderly exit could wait for ever on a native solver.</summary>
    private static void EndSoon()
    {
        Thread.Sleep(TimeSpan.FromSeconds(1));
        Process.GetCurrentProcess().Kill();
    }
}
