namespace Satchel.Instances;

/// <summary>
/// The cheapest assignment, as in the files of Chu and Beasley and of Yagiura: "m n", m rows of n costs, m rows of n weights, then
/// m capacities. Lines may break anywhere.
/// </summary>
internal sealed class GapFormat() : FileFormat("gap", ProblemKind.Gap), IWritableFormat
{
    /// <summary>
    /// The count of numbers tells. A file of long lines that has nearly the count is taken too, so that its error is this format's. Rows of
    /// two are a table's.
    /// </summary>
    public override bool Matches(Outline outline)
    {
        var scanner = new Scanner(outline.Source);
        if (NextCount(scanner) is not { } knapsacks || NextCount(scanner) is not { } items || !IsDetected(knapsacks, items))
            return false;
        long expected = (2 * knapsacks * items) + knapsacks;
        if (expected > scanner.BytesLeft)
            return false;
        long found = 0;
        for (; scanner.HasToken() || scanner.NextLine(); found++)
            scanner.Token();
        if (found == expected)
            return outline.CountLines(2) * 2L != found + 2;
        return outline.Widths is [2, > 3, > 3, > 3] && Math.Abs(found - expected) <= expected / 10;
    }

    public override void Read(Reading reading)
    {
        var rows = new RowReader(reading.Source, Name);
        int knapsacks = rows.Count("the number of knapsacks");
        int items = rows.Count("the number of items");
        if (knapsacks == 0)
            throw rows.Error("There must be at least one knapsack");
        long pairs = (long)knapsacks * items;
        List<decimal> costs = rows.Values(pairs, $"one of the {knapsacks} × {items} costs");
        List<decimal> weights = rows.Values(pairs, $"one of the {knapsacks} × {items} weights");
        List<decimal> capacities = rows.Values(knapsacks, $"one of the {knapsacks} capacities");
        rows.End($"the {knapsacks} capacities");
        reading.AddOnly(ProblemBuilder.Assignment(costs, weights, capacities));
    }

    public string? WouldLose(Problem problem)
    {
        var general = (GeneralKnapsackProblem)problem;
        if (general.Maximizes)
            return "goal of most profit";
        if (!general.PacksAll)
            return "choice of which items to take";
        if (general.Rules.Count > 0)
            return "rules";
        if (general.Resources.Count > 0)
            return "resources";
        if (general.Knapsacks.Count == 0)
            return "lack of knapsacks";
        return IWritableFormat.TermsOf(general) ?? (general.Quantities.Any(copies => copies != 1) ? "quantities" : null);
    }

    public bool IsDetectedFor(Problem problem) => IsDetected(problem.Knapsacks.Count, problem.Items.Count);

    public void Write(Problem problem, Stream stream)
    {
        var general = (GeneralKnapsackProblem)problem;
        int[] items = [.. Enumerable.Range(0, problem.Table.Count)];
        int knapsacks = problem.Knapsacks.Count;
        using var rows = new RowWriter(stream);
        rows.Row(knapsacks, items.Length);
        for (int knapsack = 0; knapsack < knapsacks; knapsack++)
            rows.Row([.. items.Select(item => general.ProfitIn(item, knapsack))]);
        for (int knapsack = 0; knapsack < knapsacks; knapsack++)
            rows.Row([.. items.Select(item => general.UsageIn(item, knapsack))]);
        rows.Row([.. problem.Knapsacks.Select(knapsack => knapsack.Capacity)]);
    }

    /// <summary>Whether a file of this size is told by its count of numbers. With one knapsack, that is also an mksp file's.</summary>
    private static bool IsDetected(long knapsacks, long items) => knapsacks > 1 && items > knapsacks;

    private static long? NextCount(Scanner scanner)
    {
        bool hasNext = (scanner.IsStarted && scanner.HasToken()) || scanner.NextLine();
        if (!hasNext || NumberParser.Parse(scanner.Token(), out decimal count) is not null)
            return null;
        return count is >= 0 and <= ProblemBuilder.MaxCount && decimal.IsInteger(count) ? (long)count : null;
    }
}
