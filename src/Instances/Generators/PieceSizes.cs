namespace Satchel.Instances;

/// <summary>The capacity of a bin and the range of its pieces' sizes, as the generators of bin packing take them.</summary>
internal sealed class PieceSizes(int capacity, int lightest, int heaviest)
{
    private const int Largest = 1_000_000_000;

    public GeneratorParameter Capacity { get; } = GeneratorParameter.Whole("capacity", "The capacity of a bin.", capacity, 1, Largest);

    public GeneratorParameter Lightest { get; } = GeneratorParameter.Whole("lightest", "The least weight drawn.", lightest, 1, Largest);

    public GeneratorParameter Heaviest { get; } = GeneratorParameter.Whole("heaviest", "The largest weight drawn.", heaviest, 1, Largest);

    /// <summary>Refuses a range that is empty, that does not fit a bin, or that has fewer sizes than must differ.</summary>
    public void Check(Arguments arguments, int distinct = 1)
    {
        int least = arguments.Whole(Lightest);
        int most = arguments.Whole(Heaviest);
        if (least > most)
            throw new InvalidInputException($"The parameter 'lightest' ({least}) exceeds 'heaviest' ({most}).");
        if (most > arguments.Whole(Capacity))
            throw new InvalidInputException($"The parameter 'heaviest' ({most}) exceeds 'capacity' ({arguments.Whole(Capacity)}).");
        if (distinct > most - least + 1)
            throw new InvalidInputException($"From 'lightest' to 'heaviest' there are not {distinct} different weights.");
    }

    /// <summary>So many different numbers in [least, most], each set as likely as another (Floyd's sampling), in falling order.</summary>
    public static long[] Sample(Lrand48 random, int count, long least, long most)
    {
        HashSet<long> drawn = new(count);
        for (long top = most - count + 1; top <= most; top++)
        {
            if (!drawn.Add(random.Between(least, top)))
                drawn.Add(top);
        }

        return [.. drawn.OrderDescending()];
    }

    public ColumnBuilder Uniform(Lrand48 random, Arguments arguments, int count)
    {
        int least = arguments.Whole(Lightest);
        int most = arguments.Whole(Heaviest);
        ColumnBuilder weights = new(count);
        for (int item = 0; item < count; item++)
            weights.Add(random.Between(least, most));
        return weights;
    }

    public long[] Distinct(Lrand48 random, Arguments arguments, int count) =>
        Sample(random, count, arguments.Whole(Lightest), arguments.Whole(Heaviest));
}
