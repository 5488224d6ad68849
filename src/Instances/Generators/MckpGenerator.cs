namespace Satchel.Instances;

/// <summary>
/// Pisinger (1995), section 7.8. Weights lie in [1, range], and a weakly correlated profit within 10 of its weight.
/// The capacity lies halfway between the lightest and the heaviest choice of undominated items. Equation 7.27 counts dominated ones too,
/// but then the best items of an uncorrelated problem all fit about half the time. The text draws the steps of a strongly correlated
/// group from the whole range; here they are scaled so that the group's heaviest item weighs about the range, as in the other classes.
/// </summary>
internal sealed class MckpGenerator() : ProblemGenerator(
    "mckp", ProblemKind.Mckp, "Multiple-choice knapsacks by Pisinger's rules (1995, chapter 7).", Class, Groups, Size, Range)
{
    private static readonly GeneratorParameter Class = Classes("uncorrelated", "weak", "strong", "subset-sum", "sinha-zoltners");
    private static readonly GeneratorParameter Groups = Count("groups", "The number of groups.", 100);
    private static readonly GeneratorParameter Size = Count("n", "The number of items in each group.", 10);
    private static readonly GeneratorParameter Range = RangeFrom(1);

    public override long CountItems(Arguments arguments) => (long)arguments.Whole(Groups) * arguments.Whole(Size);

    public override ProblemBuilder Draw(Arguments arguments, int seed)
    {
        int groups = arguments.Whole(Groups);
        int size = arguments.Whole(Size);
        int count = groups * size;
        int range = arguments.Whole(Range);
        var random = new Lrand48(seed);
        ItemTable items = arguments.Word(Class) switch
        {
            "strong" => Arrange(DrawItems(random, "strong", count, 1, Math.Max(1, 2 * range / size), 10), size, cumulates: true),
            "sinha-zoltners" => Arrange(DrawItems(random, "uncorrelated", count, 1, range, 10), size, cumulates: false),
            string classic => DrawItems(random, classic, count, 1, range, 10),
        };
        long extremes = items.Profits.Down.Zip(items.Weights.Down, (profit, weight) => (Profit: profit, Weight: weight)).Chunk(size)
            .Sum(group => group.Min(item => item.Weight) + group.MinBy(item => (-item.Profit, item.Weight)).Weight);
        int[] starts = [.. Enumerable.Range(0, groups + 1).Select(group => group * size)];
        return new(ProblemKind.Mckp, items, [new(extremes / 2)]) { Groups = ProblemBuilder.RequiredGroups(starts) };
    }

    /// <summary>Sorts the profits and the weights of each group apart, and then takes their running sums if asked.</summary>
    private static ItemTable Arrange(ItemTable items, int size, bool cumulates)
    {
        return ItemTable.Of(Sorted(items.Profits.Down), Sorted(items.Weights.Down));

        ColumnBuilder Sorted(long[] values)
        {
            var column = new ColumnBuilder(values.Length);
            foreach (long[] group in values.Chunk(size))
            {
                Array.Sort(group);
                long sum = 0;
                foreach (long value in group)
                {
                    sum += value;
                    column.Add(cumulates ? sum : value);
                }
            }

            return column;
        }
    }
}
