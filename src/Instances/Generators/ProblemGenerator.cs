namespace Satchel.Instances;

/// <summary>The rules of one generator. It keeps no state. What a seed draws is permanent: experiments are repeated from it.</summary>
internal abstract class ProblemGenerator(string name, ProblemKind kind, string description, params GeneratorParameter[] parameters)
{
    public GeneratorInfo Info { get; } = new(name, kind, description, parameters.AsReadOnly());

    public abstract long CountItems(Arguments arguments);

    /// <summary>Refuses values that are valid one by one but not together.</summary>
    public virtual void Check(Arguments arguments)
    {
    }

    public abstract ProblemBuilder Draw(Arguments arguments, int seed);

    protected static GeneratorParameter Classes(params string[] names) =>
        GeneratorParameter.Choice("class", "How profits follow weights.", names);

    protected static GeneratorParameter Count(string name, string description, int fallback) =>
        GeneratorParameter.Whole(name, description, fallback, 1, ProblemBuilder.MaxCount);

    protected static GeneratorParameter RangeFrom(int least) =>
        GeneratorParameter.Whole("range", "The largest number drawn for a weight or a profit.", 1000, least, 1_000_000_000);

    /// <summary>Refuses two sizes that make too large a table together.</summary>
    protected static void CheckProduct(Arguments arguments, GeneratorParameter rows, GeneratorParameter columns, int most)
    {
        if ((long)arguments.Whole(rows) * arguments.Whole(columns) > most)
            throw new InvalidInputException($"The parameters '{rows.Name}' and '{columns.Name}' multiply to more than {most}.");
    }

    /// <summary>Draws each item's weight in [least, range] and then its profit, by one of the four classic classes.</summary>
    /// <remarks>A weakly correlated profit lies within <paramref name="spread"/> of the weight.</remarks>
    protected static ItemTable DrawItems(Lrand48 random, string correlation, int count, int least, int range, int spread) =>
        DrawItems(random, count, least, range, Correlations.Classic(correlation, random, least, range, spread));

    /// <summary>Draws each item's weight in [least, most] and then its profit.</summary>
    protected static ItemTable DrawItems(Lrand48 random, int count, int least, int most, Func<long, long> profitOf)
    {
        ColumnBuilder profits = new(count);
        ColumnBuilder weights = new(count);
        for (int item = 0; item < count; item++)
        {
            long weight = random.Between(least, most);
            weights.Add(weight);
            profits.Add(profitOf(weight));
        }

        return ItemTable.Of(profits, weights);
    }
}
