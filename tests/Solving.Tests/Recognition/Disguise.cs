namespace Satchel.Tests.Recognition;

/// <summary>A <see cref="PlainModel"/> as a model with the same optimum, written in a random one of many ways.</summary>
internal sealed class Disguise
{
    private static readonly decimal[] Factors = [1, 1, 1, -1, -1, 3, -7, 0.1m, -0.25m, 1000, 0.123456789012345678m];

    private readonly Random random;
    private readonly List<LinearConstraint> rows = [];
    private readonly decimal gainFactor;
    private readonly decimal constant;
    private readonly bool mayMix;

    /// <param name="plain">What to write.</param>
    /// <param name="random">Chooses how.</param>
    /// <param name="isComputed">Whether rows and objective are multiplied in doubles, and marked as computed.</param>
    public Disguise(PlainModel plain, Random random, bool isComputed = false)
    {
        this.random = random;
        mayMix = !isComputed && random.Next(4) == 0;
        gainFactor = isComputed ? ComputedFactor() : Factor();
        constant = random.Next(2) * (random.Next(-50, 50) + 0.5m);
        int[] order = [.. Enumerable.Range(0, plain.Gains.Count)];
        random.Shuffle(order);
        var counts = new LinearExpression[order.Length];
        foreach (int column in order)
            counts[column] = AddCount(plain.Ranges[column]);

        foreach (PlainRow row in plain.Rows)
        {
            KeyValuePair<int, int>[] terms = [.. row.Terms];
            random.Shuffle(terms);
            AddRow(terms.Sum(term => term.Value * counts[term.Key]), row.Lower, row.Upper);
        }

        LinearExpression gain = order.Sum(column => plain.Gains[column] * counts[column]) + Padding(counts[0], plain.Ranges[0]);
        if (mayMix && random.Next(2) == 0)
        {
            Variable total = Model.AddContinuous(Number.NegativeInfinity, Number.PositiveInfinity);
            rows.Add(random.Next(2) == 0 ? total == gain : total <= gain);
            gain = total;
        }

        LinearConstraint[] shuffled = [.. rows];
        random.Shuffle(shuffled);
        Array.ForEach(shuffled, row => Model.Add(row));
        Model.SetObjective((gainFactor * gain) + constant, gainFactor > 0);
        Snapshot = isComputed ? WithNoise(new(Model)) : new(Model);
    }

    public Model Model { get; } = new();

    public ModelSnapshot Snapshot { get; }

    public decimal WorthOf(int gain) => (gainFactor * gain) + constant;

    /// <summary>Long numbers would make the rows of a mixed model inexact.</summary>
    private decimal Factor() => Factors[random.Next(Factors.Length - (mayMix ? 1 : 0))];

    private decimal ComputedFactor() => (random.Next(2) == 0 ? 1m : -1m) * (decimal)(random.Next(1, 9) / (double)random.Next(1, 11));

    private LinearExpression AddCount(int? range)
    {
        int origin = random.Next(3) == 0 ? random.Next(-3, 4) : 0;
        bool isComplement = random.Next(3) == 0;
        origin += isComplement ? range ?? 0 : 0;
        decimal? lower = isComplement ? origin - range : origin;
        decimal? upper = isComplement ? origin : origin + range;
        bool hasBoundsAsRows = random.Next(6) == 0;
        Variable variable = Model.AddInteger(
            lower is { } least && !hasBoundsAsRows ? least : Number.NegativeInfinity,
            upper is { } most && !hasBoundsAsRows ? most : Number.PositiveInfinity);
        if (hasBoundsAsRows)
            rows.Add(Scaled(variable, lower - 0.5m, upper));
        return isComplement ? origin - variable : variable - origin;
    }

    private void AddRow(LinearExpression sum, decimal? lower, decimal? upper)
    {
        switch (random.Next(10))
        {
            case 0:
                rows.Add(Scaled(sum, lower, null));
                rows.Add(Scaled(sum, null, upper));
                break;
            case 1:
                rows.Add(Scaled(sum, lower, upper));
                rows.Add(Scaled(sum, lower - 1, upper + 2));
                break;
            case 2:
                rows.Add(Scaled(sum + (3 * Model.AddInteger(2, 2)), lower + 6, upper + 6.5m));
                break;
            case 3 when lower is null && upper is not null:
                Variable slack = mayMix ? Model.AddContinuous(0, Number.PositiveInfinity) : Model.AddInteger(0, Number.PositiveInfinity);
                rows.Add(Scaled(sum + slack, upper, upper));
                break;
            default:
                rows.Add(Scaled(sum, lower, upper));
                break;
        }
    }

    private LinearConstraint Scaled(LinearExpression sum, decimal? lower, decimal? upper)
    {
        decimal factor = Factor();
        return factor > 0 ? new(factor * sum, factor * lower, factor * upper) : new(factor * sum, factor * upper, factor * lower);
    }

    /// <summary>Adds rows that say nothing, and returns a gain that is 0 at best from a variable that is in no other row.</summary>
    private LinearExpression Padding(LinearExpression count, int? range)
    {
        Variable loose = mayMix && random.Next(2) == 0 ? Model.AddContinuous(-1, 4) : Model.AddInteger(-1, 4);
        rows.Add(new(count + loose, null, null));
        if (range is not null && new ModelSnapshot(Model).IsAllInteger)
            rows.Add(Scaled(count + loose, null, range + 4));
        return random.Next(-2, 3) is var gain && gain > 0 ? gain * (loose - 4) : gain * (loose + 1);
    }

    private ModelSnapshot WithNoise(ModelSnapshot exact)
    {
        Term[] terms = exact.Terms.ToArray();
        Row[] sides = exact.Rows.ToArray();
        foreach (ref Row row in sides.AsSpan())
        {
            decimal factor = Math.Abs(ComputedFactor());
            foreach (ref Term term in terms.AsSpan(row.Start, row.Count))
                term = term with { Coefficient = Noisy(term.Coefficient * factor) };
            row = row with { Lower = row.Lower * factor, Upper = row.Upper * factor, IsComputed = true };
        }

        Term[] costs = [.. exact.Objective.Terms.ToArray().Select(term => term with { Coefficient = Noisy(term.Coefficient) })];
        return exact.With(otherRows: sides, otherTerms: terms, objective: exact.Objective with { Terms = costs, IsComputed = true });

        decimal Noisy(decimal number) => Math.Round(number * (1 + (random.Next(-2, 3) * 1e-16m)), 19);
    }
}
