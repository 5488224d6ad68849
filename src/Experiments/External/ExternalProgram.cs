using System.Globalization;
using System.Text.RegularExpressions;

namespace Satchel.Experiments;

/// <summary>An outside program that serves as a solver.</summary>
/// <param name="Command">The program and its arguments as the profile gives them, placeholders included.</param>
/// <param name="Folder">Where it runs: the profile's folder.</param>
/// <param name="Hash">As <see cref="ProgramCode.Hash"/>.</param>
internal sealed partial record ExternalProgram(IReadOnlyList<string> Command, string Folder, string? Hash)
{
    /// <summary>What <see cref="SolveOptions.Solver"/> holds for an outside program.</summary>
    public const string SolverName = "command";

    private const string InstanceFile = "{file}";

    private static readonly Dictionary<string, Func<SolveOptions, double>> Settings = new()
    {
        ["{timeLimit}"] = options => options.TimeLimit?.TotalSeconds
            ?? throw new InvalidInputException("The command has {timeLimit}, so 'timeLimit' must be set."),
        ["{gap}"] = options => options.Gap,
        ["{threads}"] = options => options.Threads ?? Environment.ProcessorCount,
        ["{seed}"] = options => options.Seed,
    };

    /// <summary>The user's own label for the state of the code, which covers what the hash cannot see.</summary>
    public string? Version { get; init; }

    [GeneratedRegex(@"\{[A-Za-z]+\}")]
    private static partial Regex Placeholder { get; }

    /// <exception cref="InvalidInputException">The program is not there.</exception>
    public static ExternalProgram Find(IReadOnlyList<string> command, string folder) =>
        new(command, folder, ProgramCode.Hash(command, folder));

    /// <summary>Keeps the results of new code from being stored as those of the old.</summary>
    /// <exception cref="InvalidInputException">The program has changed since it was found, or is gone.</exception>
    public void RequireUnchanged()
    {
        if (ProgramCode.Hash(Command, Folder) != Hash)
            throw new InvalidInputException($"The code of '{string.Join(' ', Command)}' changed while the experiment was running.");
    }

    /// <summary>The arguments with their placeholders filled. The instance file comes last unless one of them places it.</summary>
    public static string[] Arguments(IReadOnlyList<string> command, string file, SolveOptions options)
    {
        IEnumerable<string> arguments = command.Skip(1);
        if (!arguments.Any(argument => argument.Contains(InstanceFile, StringComparison.Ordinal)))
            arguments = arguments.Append(InstanceFile);
        return [.. arguments.Select(argument => Placeholder.Replace(argument, match => Fill(match.Value)))];

        string Fill(string name)
        {
            if (name == InstanceFile)
                return file;
            if (!Settings.TryGetValue(name, out Func<SolveOptions, double>? setting))
                throw new InvalidInputException(Spelling.Unknown("placeholder", name, Settings.Keys.Prepend(InstanceFile)));
            return setting(options).ToString(CultureInfo.InvariantCulture);
        }
    }

    /// <summary>Writes the instance to a file, runs the program on it, and checks what it prints.</summary>
    /// <exception cref="ProgramFailedException">It crashed, or its answer is wrong or makes no sense.</exception>
    public Result Solve(LoadedInstance instance, SolveOptions options, CancellationToken cancellation)
    {
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("satchel-");
        try
        {
            using var guard = ProgramGuard.Start(scratch.FullName);
            var task = ProgramTask.Of(instance);
            string[] arguments = Arguments(Command, task.WriteInstance(scratch.FullName), options);
            ProgramAnswer answer = new(task, instance.Maximises);
            using ProgramProcess process = new(Executables.Require(Command[0], Folder), arguments, Folder, answer.Read);
            guard?.Watch(process.Id);
            (StopReason reason, TimeSpan elapsed) = process.Finish(options, cancellation);
            return answer.ToResult(reason, elapsed, options.Gap);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }
}
