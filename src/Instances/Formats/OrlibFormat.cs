namespace Satchel.Instances;

/// <summary>
/// The multidimensional files of Beasley's OR-Library: the number of instances; then for each "n m optimum", n profits, m rows of
/// n weights and m capacities. Lines may break anywhere.
/// </summary>
internal sealed class OrlibFormat() : FileFormat("orlib", ProblemKind.Mdkp), IWritableFormat
{
    /// <summary>A jooken file opens with the same widths, but with an index of 0 or 1, and keeps to rows of three.</summary>
    public override bool Matches(Outline outline) => outline.Widths switch
    {
        [1, 3, ..] when outline.SecondNumber > 1 && !HasJookensLines(outline) => true,
        [1, 3, ..] => !HasJookensLines(outline) && HasAllNumbers(outline.Source),
        [> 3, ..] or [1, > 3, ..] => HasAllNumbers(outline.Source),
        _ => false,
    };

    public override void Read(Reading reading)
    {
        var rows = new RowReader(reading.Source, Name);
        int instances = rows.Count("the number of instances");
        for (int instance = 1; instance <= instances; instance++)
        {
            string name = instances == 1 ? reading.Source.Stem : $"{reading.Source.Stem}-{instance}";
            int count = rows.Count($"the number of items of instance {instance}");
            int resources = rows.Count("the number of resources");
            if (resources == 0 || resources > rows.Scanner.BytesLeft)
                throw rows.Error($"Instance {instance} cannot have {resources} resources in what is left of the file");
            rows.Value("the optimum, or 0");
            List<decimal> profits = rows.Values(count, $"a profit of instance {instance}");
            List<List<decimal>> usage = [];
            while (usage.Count < resources)
                usage.Add(rows.Values(count, $"a weight of instance {instance}"));
            KnapsackLimits limits = new(null, [.. rows.Values(resources, $"a capacity of instance {instance}")]);
            if (!reading.IsDone && reading.Wants(name))
                reading.AddAsGiven(Parts(profits, usage, limits, reading.Options));
        }

        // Lines mean nothing here, so only the end of the file shows that a number was lost or added.
        rows.End($"the {instances} instances that it announces");
    }

    public string? WouldLose(Problem problem)
    {
        if (problem is not GeneralKnapsackProblem general)
            throw new InvalidOperationException($"The {Name} format does not know the type {problem.GetType().Name}.");
        if (IWritableFormat.TermsOf(general) is { } terms)
            return terms;
        if (general.Rules.Count > 0)
            return "rules";
        if (general.Quantities.Any(copies => copies != 1))
            return "quantities";
        return general.Knapsacks.Count == 1 ? null : "knapsacks";
    }

    public void Write(Problem problem, Stream stream)
    {
        IReadOnlyList<Resource> further = ((GeneralKnapsackProblem)problem).Resources;
        using var rows = new RowWriter(stream);
        rows.Row(1);
        rows.Row(problem.Items.Count, further.Count + 1, 0);
        rows.Row([.. problem.Items.Select(item => item.Profit)]);
        rows.Row([.. problem.Items.Select(item => item.Weight)]);
        foreach (Resource resource in further)
            rows.Row([.. resource.Usage]);
        rows.Row([problem.Knapsacks[0].Capacity, .. further.Select(resource => resource.Capacities[0])]);
    }

    private static bool HasJookensLines(Outline outline) =>
        outline.CountLines(3) == outline.FirstNumber && outline.CountLines(1) == 2 && outline.CountLines(2) == 0
        && outline.Widths is [_, _, 1 or 3, <= 3];

    private static ProblemBuilder Parts(List<decimal> profits, List<List<decimal>> usage, KnapsackLimits limits, ReadOptions options)
    {
        string[] names = [.. usage.Select((_, resource) => $"r{resource + 1}")];
        IReadOnlyList<KnapsackLimits> used = KnapsackLimits.Replace([limits], names, options.Capacities);
        var items = ItemTable.Of(profits.Zip(usage[0], (profit, weight) => new Item(profit, weight)));
        ProblemBuilder parts = new(null, items, KnapsackLimits.Knapsacks(used))
        {
            WeightName = names[0],
            Resources = KnapsackLimits.Resources(used, names, usage[1..]),
        };

        // A file of one resource is still in this layout, though its problem is of a plainer kind.
        return parts.WithLeadingRulesAsGroups().As(options.Problem == ProblemKind.Mdkp ? null : options.Problem);
    }

    /// <summary>Whether the file has just as many numbers as its headers announce.</summary>
    private static bool HasAllNumbers(Source source)
    {
        var scanner = new Scanner(source);
        bool HasNext() => (scanner.IsStarted && scanner.HasToken()) || scanner.NextLine();
        long Count() =>
            HasNext() && NumberParser.TryParseDigits(scanner.Token(), out long count) && count <= ProblemBuilder.MaxCount ? count : -1;

        long instances = Count();
        for (long instance = 0; instance < instances; instance++)
        {
            long items = Count();
            long resources = Count();
            if (items < 0 || resources < 1)
                return false;
            for (long left = (items + 1) * (resources + 1); left > 0; left--)
            {
                if (!HasNext())
                    return false;
                scanner.Token();
            }
        }

        return instances > 0 && !HasNext();
    }
}
