using System.Globalization;
using System.Text.Json;

namespace Satchel.Experiments;

/// <summary>
/// The <c>runs</c> folder of an experiment. Each store appends to a new file of its own and never changes another, so commands need
/// no locks to share a folder, and a torn line is always the last of its file.
/// </summary>
internal sealed class RunStore(string folder) : IDisposable
{
    private readonly Lock gate = new();
    private FileStream? file;

    /// <summary>The current record of each run in an experiment's folder, by key. It may hold runs that are no longer planned.</summary>
    /// <exception cref="InvalidInputException">A record is of a newer format.</exception>
    public static Dictionary<string, RunOutcome> Read(string folder, Action<string>? warn = null)
    {
        Dictionary<string, RunOutcome> current = [];
        foreach (RunOutcome outcome in ReadAll(folder, warn, RunOutcome.From))
        {
            if (!current.TryGetValue(outcome.Key, out RunOutcome? other) || outcome.Replaces(other))
                current[outcome.Key] = outcome;
        }

        return current;
    }

    /// <summary>Something of every whole record.</summary>
    public static IEnumerable<T> ReadAll<T>(string folder, Action<string>? warn, Func<JsonElement, T> read)
        where T : class
    {
        string runs = Path.Combine(folder, "runs");
        string[] paths = Directory.Exists(runs) ? Directory.GetFiles(runs, "*.jsonl") : [];
        return paths.Order(StringComparer.Ordinal).SelectMany(path => RecordFile.Read(path, warn, read));
    }

    /// <summary>Whether a command is to solve the run, given what its folder holds.</summary>
    public static bool IsDue(PlannedRun run, Dictionary<string, RunOutcome> stored, bool retryFailed) =>
        !stored.TryGetValue(run.Key, out RunOutcome? outcome) || (retryFailed && outcome.IsFailed);

    /// <summary>Returns once the line, which ends in a line feed, is on disk.</summary>
    /// <exception cref="InvalidInputException">The disk refused it.</exception>
    public void Append(ReadOnlySpan<byte> line)
    {
        lock (gate)
        {
            try
            {
                file ??= new(NewPath(), FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
                file.Write(line);
                file.Flush(flushToDisk: true);
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
            {
                // Nothing may follow a torn line. The last kind of exception is how .NET words a limit on the size of files.
                Dispose();
                file = null;
                string cause = fault is ArgumentOutOfRangeException ? "The file is as large as the system allows." : fault.Message;
                throw new InvalidInputException(
                    folder, null, $"A run cannot be stored. {cause}\nEarlier runs are safe. Put this right and repeat the command.", fault);
            }
        }
    }

    public void Dispose() => file?.Dispose();

    private string NewPath() => Path.Combine(
        Directory.CreateDirectory(Path.Combine(folder, "runs")).FullName,
        string.Create(CultureInfo.InvariantCulture, $"{DateTime.UtcNow:yyyyMMdd-HHmmss}-{Random.Shared.NextInt64(1L << 48):x12}.jsonl"));
}
