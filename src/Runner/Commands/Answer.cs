using Satchel.Instances;

namespace Satchel.Runner;

/// <summary>A problem with its result, and the median time of the solves that were made of it.</summary>
internal sealed record Answer(Subject Subject, Result Result, TimeSpan Elapsed)
{
    /// <summary>Its place among the best plans, from 1; null unless they were asked for.</summary>
    public int? Rank { get; init; }

    /// <summary>The least distance between those plans.</summary>
    public int Differ { get; init; } = 1;

    /// <summary>Why there is no solution, where a search after the solve has looked for that.</summary>
    public string? Cause { get; init; }

    /// <summary>An earlier plan, since which the output lists the changes; null for none.</summary>
    public Selection? Earlier { get; init; }

    /// <summary>Lines for a person, under the answer and in the summary of a workbook or a page.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Such lines that no reader may miss, so they also go to standard error and among the messages in JSON.</summary>
    public IReadOnlyList<string> Caveats { get; init; } = [];

    /// <summary>The result's messages, and then the cause.</summary>
    public IReadOnlyList<string> Messages => Cause is null ? Result.Messages : [.. Result.Messages, Cause];

    /// <summary>
    /// The best plans. If they are fewer than asked, the last says why. If there is none, one answer without a rank does.
    /// </summary>
    public static Answer[] FindBest(Subject subject, int count, int differ, SolveOptions options, CancellationToken cancellation)
    {
        Ranking ranking = subject.FindBest(count, differ, options, cancellation);
        bool isComplete = ranking.StoppedBy is StopReason.Proof or StopReason.Gap;
        if (ranking.Count == 0)
        {
            SolveOptions rest = isComplete ? options : options with { Ssit = null, TimeLimit = TimeSpan.FromMilliseconds(1) };
            Answer only = Solve(subject, rest, 1, cancellation);
            return [only with { Rank = only.Result.Objective is null ? null : 1 }];
        }

        Answer[] answers =
            [.. ranking.Select((result, place) => new Answer(subject, result, result.Elapsed) { Rank = place + 1, Differ = differ })];
        if (ranking.Count < count)
        {
            string noMore = differ == 1 ? "there are no more" : $"no other differs from each in {differ} or more";
            string advice = ranking.StoppedBy == StopReason.Time ? " More time, or a wider --gap, would list more." : "";
            string cause = isComplete ? noMore : "the search was stopped";
            answers[^1] = answers[^1] with { Caveats = [$"Found {ranking.Count} of the {count} plans asked for: {cause}.{advice}"] };
        }

        return answers;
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
        var median = TimeSpan.FromTicks((ticks[(ticks.Count - 1) / 2] + ticks[ticks.Count / 2]) / 2);
        return new(subject, best, median) { Earlier = options.From };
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
            Messages = [.. Subject.Warnings, .. Messages, .. Caveats],
        };
        Subject.WriteJson(Result, stream, options);
    }

    private static bool IsBetter(Result result, Result than, int sense) => result.Objective == than.Objective
        ? result.StoppedBy == StopReason.Proof || sense * result.Bound < sense * than.Bound
        : than.Objective is null || sense * result.Objective > sense * than.Objective;
}
