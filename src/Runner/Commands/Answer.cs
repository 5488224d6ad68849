using Satchel.Instances;

namespace Satchel.Runner;

/// <summary>A problem with its result, and the median time of the solves that were made of it.</summary>
internal sealed record Answer(Subject Subject, Result Result, TimeSpan Elapsed)
{
    /// <summary>Its place among the best plans, from 1; null unless they were asked for.</summary>
    public int? Rank { get; init; }

    /// <summary>Why there is no solution, where a search after the solve has looked for that.</summary>
    public string? Cause { get; init; }

    /// <summary>An earlier plan, since which the output lists the changes; null for none.</summary>
    public Selection? Earlier { get; init; }

    /// <summary>Lines for the summary of a workbook or a page.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The result's messages, and then the cause.</summary>
    public IReadOnlyList<string> Messages => Cause is null ? Result.Messages : [.. Result.Messages, Cause];

    /// <summary>The best plans; tells why if they are fewer than asked. If there is none, one answer without a rank says why.</summary>
    public static Answer[] FindBest(Subject subject, int count, SolveOptions options, Action<string> tell, CancellationToken cancellation)
    {
        Ranking ranking = subject.FindBest(count, options, cancellation);
        bool isComplete = ranking.StoppedBy == StopReason.Proof;
        if (ranking.Count == 0)
        {
            SolveOptions rest = isComplete ? options : options with { Ssit = null, TimeLimit = TimeSpan.FromMilliseconds(1) };
            Answer only = Solve(subject, rest, 1, cancellation);
            return [only with { Rank = only.Result.Objective is null ? null : 1 }];
        }

        if (ranking.Count < count)
            tell($"Found {ranking.Count} of the {count} plans asked for: {(isComplete ? "there are no more" : "the search was stopped")}.");
        return [.. ranking.Select((result, place) => new Answer(subject, result, result.Elapsed) { Rank = place + 1 })];
    }

    /// <summary>Solves from scratch so many times, and keeps the best result.</summary>
    public static Answer Solve(Subject subject, SolveOptions options, int repeats, CancellationToken cancellation)
    {
        Result best = subject.Solve(options, cancellation);
        List<long> ticks = [best.Elapsed.Ticks];
        while (ticks.Count < repeats && !cancellation.IsCancellationRequested)
        {
            Result result = subject.Solve(options, cancellation);
            if (result.StoppedBy != StopReason.Cancellation)
                ticks.Add(result.Elapsed.Ticks);
            if (IsBetter(result, best, subject.Maximises ? 1 : -1))
                best = result;
        }

        ticks.Sort();
        return new(subject, best, TimeSpan.FromTicks((ticks[(ticks.Count - 1) / 2] + ticks[ticks.Count / 2]) / 2));
    }

    /// <summary>The answer, with the cause if there is no solution. The search for the cause counts in its time.</summary>
    public Answer Explain(SolveOptions options, CancellationToken cancellation)
    {
        long started = options.TimeProvider.GetTimestamp();
        if (Subject.FindCause(Result, options, cancellation) is not { } cause)
            return this;
        return this with { Cause = cause, Elapsed = Elapsed + options.TimeProvider.GetElapsedTime(started) };
    }

    public void WriteJson(Stream stream, bool listsAllItems = false)
    {
        ResultJsonOptions options = new()
        {
            ListsAllItems = listsAllItems,
            Rank = Rank,
            Earlier = Earlier,
            Elapsed = Elapsed,
            Messages = [.. Subject.Warnings, .. Messages],
        };
        Subject.WriteJson(Result, stream, options);
    }

    private static bool IsBetter(Result result, Result than, int sense) => result.Objective == than.Objective
        ? result.StoppedBy == StopReason.Proof || sense * result.Bound < sense * than.Bound
        : than.Objective is null || sense * result.Objective > sense * than.Objective;
}
