using Satchel.Modeling;

namespace Satchel;

/// <summary>
/// Ranks on a copy of a model. After each solve a cut is added that its solution breaks (Balas and Jeroslow, 1972): at least one binary
/// digit of a choice must change. For a greater distance, the cut is on the sum of the choices' changes.
/// </summary>
/// <param name="model">The user's model.</param>
/// <param name="choices">Solutions are distinct when they differ in one of these.</param>
/// <param name="differ">The least distance between two solutions.</param>
/// <param name="series">The limits.</param>
/// <param name="solve">Solves the copy.</param>
internal sealed class ModelRanking(Model model, Choice[] choices, int differ, SolveSeries series, Func<Model, SolveOptions, Outcome> solve)
    : RankingSearch(model.Maximizes, differ, series)
{
    private readonly ModelSnapshot written = new(model);
    private readonly Model copy = model.CopyWithBaseline();
    private LinearExpression[][]? digits;

    protected override Outcome SolveNext(SolveOptions options) => solve(copy, options);

    protected override void Exclude(Result result)
    {
        var solution = ModelSolution.Of(result);
        long[] chosen = Array.ConvertAll(choices, choice => (long)Math.Round(solution.ValueOf(SumOf(choice))));
        copy.Add(Differ == 1 ? ChangedDigits(chosen) >= 1 : TwiceTheDistance(chosen) >= 2m * Differ);
        copy.ClearStart();
    }

    protected override ModelSolution OwnValues(Result result) => new(written, ModelSolution.Of(result).Values[..written.Domains.Length]);

    /// <summary>The choice, counted from its least value.</summary>
    private LinearExpression SumOf(Choice choice) => choice.Variables.Sum(slot => new Variable(copy, slot)) - choice.Least;

    /// <summary>Some choices count half, since a change alters two of them. Doubling keeps the coefficients whole.</summary>
    private LinearExpression TwiceTheDistance(long[] chosen) =>
        choices.Index().Sum(one => one.Item.Halves * ChangeOf(one.Item, chosen[one.Index]));

    private LinearExpression ChangedDigits(long[] chosen)
    {
        digits ??= [.. choices.Select(Digits)];
        LinearExpression changes = default;
        foreach ((int index, long value) in chosen.Index())
        {
            foreach ((int place, LinearExpression digit) in digits[index].Index())
                changes += (value >> place & 1) == 1 ? 1 - digit : digit;
        }

        return changes;
    }

    private LinearExpression[] Digits(Choice choice)
    {
        long range = choice.Most - choice.Least;
        if (range <= 1)
            return [SumOf(choice)];
        LinearExpression[] bits = [.. Enumerable.Range(0, (int)long.Log2(range) + 1).Select(_ => 1 * copy.AddBinary())];
        copy.Add(SumOf(choice) == Enumerable.Range(0, bits.Length).Sum(place => (1L << place) * bits[place]));
        return bits;
    }

    /// <summary>How far the choice is from a value. Within its range, that is a rise or a fall, and a binary variable says which.</summary>
    private LinearExpression ChangeOf(Choice choice, long value)
    {
        long above = choice.Most - choice.Least - value;
        if (value == 0)
            return SumOf(choice);
        if (above == 0)
            return value - SumOf(choice);
        Variable rises = copy.AddBinary();
        Variable rise = copy.AddInteger(0, above);
        Variable fall = copy.AddInteger(0, value);
        copy.Add(SumOf(choice) == value + rise - fall);
        copy.Add(rise <= above * rises);
        copy.Add(fall <= value * (1 - rises));
        return rise + fall;
    }
}
