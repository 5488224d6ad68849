namespace Satchel.Instances;

/// <content>What rules in words change in the reading of a table.</content>
internal sealed partial class ItemSheet
{
    private IEnumerable<int> Summed => sentences.Select(sentence => sentence.Summed).OfType<int>();

    private IEnumerable<int> Choosers => sentences.SelectMany(sentence => sentence.Choosers).Distinct();

    /// <summary>The columns whose total a sentence fixes, so that they cannot be what is minimised.</summary>
    private IEnumerable<int> FixedSums => sentences
        .Where(sentence => sentence is { Where: null, Groups: [], Knapsacks: [], IsPerKnapsack: false } && sentence.Least == sentence.Most)
        .Select(sentence => sentence.Summed).OfType<int>();

    /// <summary>Without a capacity, a sentence must take its place.</summary>
    private void RequireSomeLimit()
    {
        bool isLimited = options.PackAll
            ? Array.Exists(sentences, sentence => sentence is { IsPerKnapsack: true, Most: not null } or { Verb: Verb.Apart })
            : options.Goal == Goal.Minimize || options.Targets.Any() || Array.Exists(sentences, sentence => sentence.Most is not null);
        if (isLimited)
            return;
        HintedText cheapest = "";
        if (!options.PackAll)
            cheapest = $" For the cheapest plan that meets the rules, add {Hints.Goal(Goal.Minimize)}.";
        throw table.Error($"A table of items needs a capacity, and no rule takes its place. Add {Hints.AnyCapacity}, or "
            + $"{Hints.AnyKnapsacksFile}.{cheapest}{StatedCapacities.Hint(table)}");
    }

    /// <summary>The limits with each column that a sentence adds up. If there is still no weight, one is chosen.</summary>
    private Capacities WithSummedColumns(Capacities given)
    {
        if (given.Limits.Length > 0)
            return given.WithUnlimited(Summed);
        int[] weights = [.. table.Columns.Where(column => Headers.RoleOf(table.Header[column]) == Role.Weight).Where(table.HoldsNumbers)];
        if (goal.Goal == Goal.Maximize && !weights.Intersect(Summed).Any() && weights is [int idle, ..])
            table.Tell(table.HeaderRow, $"No {Hints.Capacities} is given, so {table.Name(idle)} limits nothing.", isDoubt: true);
        if (Summed.Any())
            return given.WithUnlimited(Summed);
        return given.WithUnlimited([weights is [int only] ? only : goal.Column ?? roles.Require(Role.Weight)]);
    }

    /// <summary>Whether the sentences are better served by kinds with supplies than by a list of single knapsacks.</summary>
    private bool SpeaksOfKinds(Capacities given)
    {
        int[][] named = [.. sentences.SelectMany(one => one.Knapsacks).Select(name => ItemFacts.KnapsacksCalled(name, given.Names))];
        bool namesAbsentKind = named.SelectMany(kinds => kinds).Any(kind => given.Supplies?[kind] == 0);
        bool namesCopies = Array.Exists(named, kinds => kinds is [])
            || Array.Exists(sentences, one => one is { IsPerKnapsack: true, Knapsacks: not [] });
        bool hasFloorOnEach = Array.Exists(sentences, one => one is { IsPerKnapsack: true, Least: not null });
        return LimitsKind(given) || (!namesCopies && (hasFloorOnEach || namesAbsentKind));
    }

    /// <summary>Whether a sentence limits all knapsacks of one kind together, which single knapsacks could not say.</summary>
    private bool LimitsKind(Capacities given) => sentences
        .Where(sentence => sentence is { Verb: Verb.Limit, IsPerKnapsack: false }).SelectMany(sentence => sentence.Knapsacks)
        .SelectMany(name => ItemFacts.KnapsacksCalled(name, given.Names)).Any(kind => given.Supplies?[kind] > 1);

    /// <summary>"At most 3 per Group" would be idle if the header alone allowed just one item of each group.</summary>
    private int? GroupColumn()
    {
        if (options.Problem == ProblemKind.Mckp)
            return roles.Require(Role.Group);
        if (roles.Find(Role.Group) is not { } column)
            return null;
        if (roles.IsChosen(Role.Group) || Array.Find(sentences, Replaces) is not { } sentence)
            return column;
        table.Warn(table.HeaderRow, $"{table.Name(column)} serves the rule \"{sentence.Text}\", so it does not also allow just one item of "
            + $"each group. For both, add {Hints.Column("group", table.Header[column])}.");
        return null;

        bool Replaces(Sentence sentence) => sentence.Groups.Contains(column) || (sentence.Choosers.Contains(column)
            && (sentence.Verb is Verb.Together or Verb.Apart || (sentence.Summed is null && sentence.Least?.Number.WithPoint > 1)
                || (sentence.Summed is null && sentence.Most?.Number.WithPoint > 1)));
    }

    private ProblemBuilder WithRules(ProblemBuilder parts, ItemConditions conditions)
    {
        if (!options.AddsRules)
            return conditions.AddTo(parts);
        facts.NameColumn = ColumnOf(Role.Name);
        long usual = ItemConditions.DefaultQuantity(options.Problem);
        SentenceRules rules = new(facts, parts.Knapsacks, item => conditions.Quantities?[item] ?? usual, ResourceName)
        {
            PacksAll = options.PackAll,
            AreKnapsacksOptional = capacities.AreOptional,
            AskedCapacity = AskedCapacity,
        };
        parts = conditions.AddTo(parts with { Rules = [.. parts.Rules, .. rules.Of(sentences)] });
        return OptionalKnapsacks.Free(ExcusedItems.LeaveOut(parts, rules.Excused, facts), capacities.AreOptional);
    }

    private decimal? AskedCapacity(int column, int knapsack) =>
        Array.Find(capacities.Limits, limit => limit.Column == column) is { Asked: { } asked } found && asked[knapsack]
            ? found.Amounts[knapsack]
            : null;

    private string DescribeSentences()
    {
        string[] read = [.. Choosers.Except(columns.Values).Except(numbers.Keys).Select(table.Name)];
        return $"Rules: {Count(sentences.Length, "sentence")}{(read is [] ? "" : $", which also read {string.Join(", ", read)}")}.";
    }
}
