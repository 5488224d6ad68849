using Satchel.Modeling;

namespace Satchel;

/// <summary>
/// Finds the k best solutions in k solves of a copy of the model. After each, a cut that only its solution breaks is added (Balas and
/// Jeroslow, 1972): at least one binary digit of a choice must change. Solves that stop at a gap may come out of order, so the
/// solutions are sorted and their bounds restated.
/// </summary>
/// <param name="model">The user's model.</param>
/// <param name="choices">Solutions are distinct when they differ in one of these.</param>
/// <param name="series">The limits.</param>
internal sealed class RankingSearch(Model model, Choice[] choices, SolveSeries series)
{
    private readonly List<(Outcome Outcome, Result Result)> found = [];
    private readonly ModelSnapshot written = new(model);
    private readonly int sign = model.Maximizes ? 1 : -1;
    private LinearExpression[][]? digits;

    public Ranking Run(int count, Func<Model, Outcome> solve)
    {
        if (count < 1)
            throw new InvalidInputException($"The number of solutions must be 1 or more, not {count}.");
        Model copy = model.CopyWithBaseline();
        while (true)
        {
            Outcome outcome = solve(copy);
            Result result = outcome.Finish();
            if (result.Status == SolveStatus.Unbounded)
                throw new InvalidInputException("The model is unbounded, so it has no best solutions.");
            if (result.ModelSolution is not ModelSolution solution)
                return Rank(result.Status == SolveStatus.Infeasible ? null : result.StoppedBy, last: result);
            found.Add((outcome, result));
            if (found.Count == count)
                return Rank(null, result);
            if (series.End is { } end)
                return Rank(end, result);
            Exclude(copy, solution);
        }
    }

    private static LinearExpression[] Digits(Model copy, Choice choice)
    {
        LinearExpression sum = choice.Variables.Sum(index => new Variable(copy, index)) - choice.Least;
        long range = choice.Most - choice.Least;
        if (range <= 1)
            return [sum];
        LinearExpression[] bits = [.. Enumerable.Range(0, (int)long.Log2(range) + 1).Select(_ => 1 * copy.AddBinary())];
        copy.Add(sum == Enumerable.Range(0, bits.Length).Sum(place => (1L << place) * bits[place]));
        return bits;
    }

    private void Exclude(Model copy, ModelSolution solution)
    {
        digits ??= [.. choices.Select(choice => Digits(copy, choice))];
        LinearExpression changes = default;
        foreach ((int index, Choice choice) in choices.Index())
        {
            long chosen = (long)Math.Round(solution.ValueOf(choice.Variables.Sum(slot => new Variable(copy, slot)))) - choice.Least;
            foreach ((int place, LinearExpression digit) in digits[index].Index())
                changes += (chosen >> place & 1) == 1 ? 1 - digit : digit;
        }

        copy.Add(changes >= 1);
        copy.ClearStart();
    }

    /// <param name="cutShortBy">What ended the list early; null when it is full or there are no more solutions.</param>
    /// <param name="last">The last solve, with or without a solution.</param>
    private Ranking Rank(StopReason? cutShortBy, Result last)
    {
        // Every solve allowed all the solutions that are not listed, so the tightest of their bounds holds for those.
        Result[] all = [.. found.Select(entry => entry.Result), last];
        decimal? unlisted = all.Min(result => sign * result.Bound) * sign;
        StopReason unproved = all.Select(result => result.StoppedBy).LastOrDefault(reason => reason != StopReason.Proof);
        Evidence evidence = all.Any(result => result.Evidence == Evidence.FloatingPoint) ? Evidence.FloatingPoint : Evidence.Exact;
        List<Result> ranked = [];
        foreach ((Outcome outcome, Result result) in found.OrderByDescending(entry => sign * entry.Result.Objective))
        {
            bool deservesPlace = last.Status == SolveStatus.Infeasible || sign * result.Objective >= sign * unlisted;
            outcome.Incumbent.Revise(deservesPlace ? result.Objective : unlisted, evidence, unproved, OwnValues(result));
            ranked.Add(outcome.Finish());
        }

        bool isProved = ranked.TrueForAll(result => result.Status == SolveStatus.Optimal);
        return new(ranked.AsReadOnly(), cutShortBy ?? (isProved ? StopReason.Proof : unproved));
    }

    /// <summary>The solution as the user's own variables read it, without those that were added to the copy.</summary>
    private ModelSolution OwnValues(Result result) => new(written, ModelSolution.Of(result).Values[..written.Domains.Length]);
}
