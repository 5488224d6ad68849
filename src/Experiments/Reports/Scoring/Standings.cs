namespace Satchel.Experiments;

/// <summary>Who won among scores on the same instances: the best values first, then the most proofs, then the least time.</summary>
internal sealed class Standings
{
    /// <summary>Times within this factor of the best are a tie.</summary>
    private const double TieFactor = 1.05;

    private readonly Score[] ranked;

    public Standings(IEnumerable<Score> scores)
    {
        ranked = [.. scores.OrderBy(Quality).ThenBy(score => score.TypicalSeconds)];
        Winners = Best is { Distance: >= 1, Proved: 0 }
            ? []
            : [.. ranked.TakeWhile(TiesWithBest)];
    }

    public Score Best => ranked[0];

    /// <summary>Several in a tie, and none if no solver found a solution.</summary>
    public IReadOnlyList<Score> Winners { get; }

    public Score? RunnerUp => Winners.Count == 0 ? null : ranked.ElementAtOrDefault(Winners.Count);

    public string Names => Winners.Count == 0 ? "none" : string.Join(" = ", Winners.Select(score => score.Solver.Name));

    /// <summary>By how much the winner leads the runner-up, and what it pays for that.</summary>
    public string Margin
    {
        get
        {
            if (RunnerUp is { } next)
                return string.Join(", ", Differences(next));
            if (Winners.Count == 0)
                return "no solution found";
            return ranked.Length == 1 ? "the only solver" : "a tie";
        }
    }

    private static (double Distance, double Unproved) Quality(Score score) => (score.Distance, -score.ProvedShare);

    private bool TiesWithBest(Score score) => Quality(score) == Quality(Best) && score.TypicalSeconds <= Best.TypicalSeconds * TieFactor;

    private IEnumerable<string> Differences(Score next)
    {
        if (next.Failed > Best.Failed)
            yield return $"{Figures.Count(Best.Failed, "failure")} against {Figures.Whole(next.Failed)}";
        if (next.Distance > Best.Distance)
            yield return $"{Figures.Short(100 * (next.Distance - Best.Distance))}% closer to the best value";
        if (next.ProvedShare != Best.ProvedShare)
            yield return $"proved {Figures.Share(Best.Proved, Best.Runs)} against {Figures.Share(next.Proved, next.Runs)}";
        double ratio = Score.Positive(next.TypicalSeconds) / Score.Positive(Best.TypicalSeconds);
        yield return ratio switch
        {
            > TieFactor => $"{Figures.Short(ratio)}× as fast",
            < 1 / TieFactor => $"but takes {Figures.Short(1 / ratio)}× as long",
            _ => "in the same time",
        };
    }
}
