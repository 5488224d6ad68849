namespace Satchel.Experiments;

/// <summary>
/// Who won among scores on the same instances: the best values first, then the most proofs, then the least time; or with a target, who
/// reached it most often and soonest. A solver that the first does not clearly beat shares the win.
/// </summary>
internal sealed class Standings
{
    private readonly Score[] ranked;
    private readonly ReportSettings settings;

    public Standings(IEnumerable<Score> scores, ReportSettings settings)
    {
        this.settings = settings;
        ranked = [.. scores.OrderBy(score => Contrast.Rank(score, settings))];
        Winners = Array.TrueForAll(ranked, score => score is { Distance: >= 1, Proved: 0 })
            ? []
            : [Best, .. ranked.Skip(1).Where(score => !Against(score).IsWin)];
    }

    public Score Best => ranked[0];

    /// <summary>Several in a tie, and none if no solver found a solution.</summary>
    public IReadOnlyList<Score> Winners { get; }

    /// <summary>The best of those that lost.</summary>
    public Score? RunnerUp => Winners.Count == 0 ? null : Array.Find(ranked, score => !Winners.Contains(score));

    public string Names => Winners.Count == 0 ? "none" : string.Join(" = ", Winners.Select(score => score.Solver.Name));

    /// <summary>By how much the winner leads the runner-up, and what it pays for that; in a tie, how near the first two are.</summary>
    public string Margin => Winners switch
    {
        [] => "no solution found",
        [_, var tied] => $"a tie: {Against(tied)}",
        [_, var tied, ..] => $"a tie; {Best.Solver.Name} against {tied.Solver.Name}: {Against(tied)}",
        _ => RunnerUp is { } next ? $"{Against(next)}" : "the only solver",
    };

    private Contrast Against(Score other) => new(Best, other, settings);
}
