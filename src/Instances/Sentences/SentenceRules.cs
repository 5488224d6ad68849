namespace Satchel.Instances;

/// <summary>Turns sentences into rules, each of which carries its sentence.</summary>
/// <param name="facts">The items.</param>
/// <param name="knapsacks">The knapsacks.</param>
/// <param name="copiesOf">The quantity of an item.</param>
/// <param name="resourceOf">The name of the resource that holds a column's numbers.</param>
internal sealed class SentenceRules(ItemFacts facts, Knapsack[] knapsacks, Func<int, long> copiesOf, Func<int, string> resourceOf)
{
    private readonly HashSet<int> excused = [];

    public bool PacksAll { get; init; }

    /// <summary>Whether the source states the knapsacks' costs or quantities, so that none of them has to be used.</summary>
    public bool AreKnapsacksOptional { get; init; }

    /// <summary>The capacity for a column in a knapsack, if the caller's options gave it.</summary>
    public required Func<int, int, decimal?> AskedCapacity { get; init; }

    /// <summary>The items that <see cref="Of"/> found forbidden where everything is packed. See <see cref="ExcusedItems"/>.</summary>
    public IReadOnlySet<int> Excused => excused;

    /// <summary>The rules of the sentences, and then those of the items that the caller requires and forbids.</summary>
    public Rule[] Of(Sentence[] sentences)
    {
        foreach (Sentence sentence in sentences)
        {
            foreach (int column in sentence.Choosers.Distinct())
                facts.Validate(column, sentence.Source);
        }

        ItemNames names = new(facts);
        int[] forbidden = [.. facts.Options.Forbid.Select(name => Find(name, Hints.Forbid))];
        if (PacksAll)
            excused.UnionWith(sentences.Where(one => one.Verb == Verb.Forbid).SelectMany(one => Chosen(one.Where, one)).Concat(forbidden));

        List<Rule> rules = [];
        foreach (Sentence sentence in sentences)
        {
            int[] items = Chosen(sentence.Where, sentence);
            int[] others = sentence.Others is null ? [] : Chosen(sentence.Others, sentence);
            Func<int[], IEnumerable<Rule>> rulesOf = sentence.Verb == Verb.Limit
                ? new LimitRules(sentence, facts, knapsacks, resourceOf).For
                : members => RulesOf(sentence, members, others);
            int before = rules.Count;
            foreach ((string? label, int[] members) in Groups(sentence, items))
            {
                if (label is null || !members.All(excused.Contains))
                    rules.AddRange(rulesOf(members).Select(rule => rule.StatedAs(sentence.Text, label)));
            }

            if (rules.Count == before && sentence.Verb is Verb.Together or Verb.Apart)
                facts.Doubt(sentence.Source.Remark("No two items fall under this rule together, so it has no effect."));
            DoubtCopies(sentence, items);
            if (sentence.Verb == Verb.Limit)
                DoubtLimits(sentence, rules[before..]);
        }

        rules.AddRange(facts.Options.Require.Select(name => Rule.Required(Find(name, Hints.Require))));
        rules.AddRange(forbidden.Select(item => Rule.Forbidden(item)));
        return [.. rules];

        int Find(string? name, OptionHint option) => names.Find(name ?? "", cause => InvalidInputException.Hinting($"{option}: {cause}"));
    }

    /// <summary>The knapsacks that a sentence means by a name.</summary>
    public static int[] KnapsacksCalled(string name, Knapsack[] knapsacks, RuleText source)
    {
        if (ItemFacts.KnapsacksCalled(name, [.. knapsacks.Select(knapsack => knapsack.Name)]) is [_, ..] found)
            return found;
        string[] names = [.. knapsacks.Select(knapsack => knapsack.Name).OfType<string>()];
        string[] kinds = [.. names.Select(ItemFacts.WithoutNumber).Distinct()];
        string known = kinds is [] ? " The knapsacks have no names." : $" The knapsacks are: {string.Join(", ", kinds.Take(30))}.";
        throw source.Error($"There is no knapsack '{name}'.{SentenceCursor.Guess(name, kinds.Concat(names))}{known}");
    }

    public static ItemKey[] Keys(int[] items) => Array.ConvertAll(items, item => (ItemKey)item);

    private int[] Chosen(Condition? condition, Sentence sentence)
    {
        bool[]? matches = condition?.Match(facts, sentence.Source);
        int[] items = [.. Enumerable.Range(0, facts.Count).Where(item => matches?[item] != false)];
        return items.Length > 0 || condition is null ? items : throw sentence.Source.Error("The condition matches no row.");
    }

    /// <summary>The sets of items that agree in the sentence's columns, each with its words: "Team = Bears".</summary>
    private (string? Label, int[] Items)[] Groups(Sentence sentence, int[] items)
    {
        if (sentence.Groups is [])
            return [(null, items)];
        string?[][] cells = Array.ConvertAll(sentence.Groups, facts.Texts);
        (string? Label, int[] Items)[] groups = Among(items);
        if (groups is [])
            throw sentence.Source.Error($"No row that the rule is for has anything under '{facts.Header[sentence.Groups[^1]]}'.");
        HashSet<int> chosen = [.. items];
        string? unmet = sentence is { Least: not null, Where: not null }
            ? Array.Find(Among(Enumerable.Range(0, facts.Count)), group => !group.Items.Any(chosen.Contains)).Label
            : null;
        if (unmet is not null)
            facts.Warn(sentence.Source.Remark($"The rule asks nothing where no row meets its condition, as for {unmet}."));
        string? filler = Array.Find(groups, group => group.Items.Length > 1 && IsFiller(group.Items[0])).Label;
        if (filler is not null && sentence.Verb != Verb.Limit)
            facts.Doubt(sentence.Source.Remark($"The rule holds for the rows with {filler} too. Leave a cell empty to pass over its row."));
        return groups;

        (string? Label, int[] Items)[] Among(IEnumerable<int> some) =>
        [
            .. some.Where(item => !Array.Exists(cells, column => Condition.Empty.Is(column[item])))
                .GroupBy(KeyOf, Accents.Comparer).Select(group => ((string?)LabelOf(group.First()), group.ToArray())),
        ];

        string KeyOf(int item) => string.Join('\n', cells.Select(column => ItemColumns.GroupKey(column[item]!)));

        string LabelOf(int item) =>
            string.Join(" and ", sentence.Groups.Select((column, at) => $"{facts.Header[column]} = {cells[at][item]}"));

        bool IsFiller(int item) => Array.Exists(cells, column => SharingColumns.IsNothing(column[item]!));
    }

    private IEnumerable<Rule> RulesOf(Sentence sentence, int[] items, int[] others) => sentence.Verb switch
    {
        Verb.Together => items.Length > 1 || copiesOf(items[0]) > 1 ? [Rule.Together(Keys(items))] : [],
        Verb.Apart when others is [] => items.Length > 1 ? [Rule.Apart(Keys(items))] : [],
        Verb.Apart => ApartFrom(sentence, items, others),
        Verb.OnlyIn or Verb.NotIn => Confined(sentence, items),
        Verb.Require => items.Select(item => Rule.Required(item)),
        Verb.RequireAll => items.Select(item => AllCopies(sentence, item)),
        Verb.Forbid => items.Select(item => Rule.Forbidden(item)),
        Verb.Needs => others.Select(needed => Rule.Needs(items[0], needed)),
        _ => throw new InvalidOperationException($"No rules are known for {sentence.Verb}."),
    };

    private Rule[] ApartFrom(Sentence sentence, int[] items, int[] others)
    {
        if (sentence.Groups.Length > 0)
            throw sentence.Source.Error("'apart' goes with 'by' or with 'from', not with both.");
        foreach (int both in items.Intersect(others))
            throw sentence.Source.Error($"{facts.Called(both)} is on both sides of 'from', so it could never be taken.");
        return [Rule.ApartFrom(Keys(items), Keys(others))];
    }

    private IEnumerable<Rule> Confined(Sentence sentence, int[] items)
    {
        int[] named = [.. sentence.Knapsacks.SelectMany(name => KnapsacksCalled(name, knapsacks, sentence.Source)).Distinct()];
        IEnumerable<int> allowed = sentence.Verb == Verb.OnlyIn ? named : Enumerable.Range(0, knapsacks.Length).Except(named);
        KnapsackKey[] keys = [.. allowed.Select(knapsack => (KnapsackKey)knapsack)];
        return items.Select(item => Rule.OnlyIn(item, keys));
    }

    private Rule AllCopies(Sentence sentence, int item) => copiesOf(item) switch
    {
        long.MaxValue => throw sentence.Source.Error($"{facts.Called(item)} is unlimited, so not all of its copies can be taken."),
        1 => Rule.Required(item),
        long copies => Rule.AtLeast(copies).Of(item),
    };

    /// <summary>Tells of a limit that keeps the caller's capacity from being reached, or that forces a knapsack into use.</summary>
    private void DoubtLimits(Sentence sentence, List<Rule> rules)
    {
        if (sentence is { Where: null, Groups: [], Summed: { } column })
        {
            IEnumerable<(decimal? Most, decimal? Capacity)> caps =
                from rule in rules.OfType<SumRule>()
                from knapsack in rule.Knapsacks is [var only] ? [only.Position] : Enumerable.Range(0, knapsacks.Length)
                let capacity = AskedCapacity(column, knapsack)
                where rule.Most < capacity && capacity != Knapsack.NoLimit
                select (rule.Most, capacity);
            foreach ((decimal? most, decimal? capacity) in caps.Take(1))
            {
                facts.Doubt(sentence.Source.Remark($"This rule still limits '{facts.Header[column]}' to {most}, below the {capacity} of "
                    + $"{Hints.Capacities}. To allow more, change the rule."));
            }
        }

        if (!sentence.IsPerKnapsack)
            return;
        IEnumerable<Knapsack> filled =
            rules.Where(OptionalKnapsacks.IsFloor).SelectMany(rule => rule.Knapsacks).Select(key => knapsacks[key.Position]);
        foreach (Knapsack forced in filled.Where(one => AreKnapsacksOptional || one.Cost != 0 || one.Quantity is not null).Take(1))
        {
            facts.Doubt(sentence.Source.Remark($"A floor that names its knapsacks holds in an empty one too, so '{forced.Name}' must be "
                + "used. A floor 'per knapsack' holds only in those that are used."));
        }
    }

    /// <summary>Two sentences say less about an item's copies than a reader may think.</summary>
    private void DoubtCopies(Sentence sentence, int[] items)
    {
        foreach (int item in items.Where(item => copiesOf(item) is > 1 and < long.MaxValue && !excused.Contains(item)).Take(1))
        {
            string quantity = FormattableString.Invariant($"{facts.Called(item)} has a quantity of {copiesOf(item)}");
            if (sentence.Verb == Verb.Require && !PacksAll)
                facts.Doubt(sentence.Source.Remark($"{quantity}, but only one copy must be taken. For every copy, write 'require all'."));
            if (sentence is { Verb: Verb.Apart, Others: null })
            {
                facts.Doubt(sentence.Source.Remark(
                    $"{quantity}, and its own copies may share a knapsack. To part them too, write 'at most 1 per knapsack' for 'apart'."));
            }
        }
    }
}
