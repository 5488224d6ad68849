using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Satchel.Experiments;

/// <summary>Runs one of Slurm's programs with the given standard input, and returns its standard output.</summary>
internal delegate string SlurmCall(string program, IReadOnlyList<string> arguments, string input);

/// <summary>Slurm's programs, as found on the PATH and started without a shell.</summary>
internal static class SlurmCommands
{
    /// <exception cref="InvalidInputException">The program is missing, or it failed.</exception>
    public static string Call(string program, IReadOnlyList<string> arguments, string input)
    {
        ProcessStartInfo start = new(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        };

        foreach (string name in start.Environment.Keys.Where(IsWithheld).ToList())
            start.Environment.Remove(name);

        using Process process = Start(start);
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        try
        {
            using StreamWriter writer = process.StandardInput;
            writer.Write(input);
        }
        catch (IOException)
        {
            // It ended without reading, and its exit code says why.
        }

        process.WaitForExit();
        return process.ExitCode == 0
            ? output.Result
            : throw new InvalidInputException(
                $"{program} refused, with exit code {process.ExitCode}: {error.Result.Trim().ReplaceLineEndings("\n  ")}");
    }

    /// <summary>A user's filters for squeue would hide tasks, and overrides are in the script already and must not apply twice.</summary>
    private static bool IsWithheld(string variable) =>
        variable.StartsWith("SQUEUE_", StringComparison.Ordinal)
        || variable.StartsWith(Overrides.Prefix, StringComparison.OrdinalIgnoreCase);

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception fault)
        {
            throw new InvalidInputException(
                $"--slurm needs Slurm's sbatch and squeue on the PATH, and {start.FileName} cannot be started: "
                + $"{new Win32Exception(fault.NativeErrorCode).Message}. Submit from a login node, or see the jobs with --dry-run.");
        }
    }
}
