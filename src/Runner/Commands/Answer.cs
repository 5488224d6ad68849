using Satchel.Experiments;

namespace Satchel.Runner;

/// <summary>A problem with its result, and the median time of the solves that were made of it.</summary>
internal sealed record Answer(Subject Subject, Result Result, TimeSpan Elapsed)
{
    /// <summary>Its place among the best plans, from 1; null unless they were asked for.</summary>
    public int? Rank { get; init; }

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
        Result explained = Subject.Explain(Result, options, cancellation);
        if (explained == Result)
            return this;
        return this with { Result = explained, Elapsed = Elapsed + options.TimeProvider.GetElapsedTime(started) };
    }

    public void WriteJson(Stream stream) => JsonLines.Write(stream, json =>
    {
        if (Rank is { } rank)
            json.WriteNumber("rank", rank);
        ResultJson.WriteFields(json, Subject, Subject.Name, Result, Elapsed);
    });

    private static bool IsBetter(Result result, Result than, int sense) => result.Objective == than.Objective
        ? result.StoppedBy == StopReason.Proof || sense * result.Bound < sense * than.Bound
        : than.Objective is null || sense * result.Objective > sense * than.Objective;
}
