namespace Satchel.Instances;

/// <summary>Takes a rule in words apart. docs/sentences.md defines the language.</summary>
internal sealed class SentenceParser
{
    public static readonly string[] Clauses = ["per", "by", "where", "in", "from", "and", "or", "is", "contains"];

    private static readonly string[] Openings =
        ["at most", "at least", "exactly", "between", "together", "apart", "only in", "not in", "require", "forbid"];

    private static readonly string[] Upper = ["at most", "no more than", "not more than", "up to", "maximum", "max"];
    private static readonly string[] Lower = ["at least", "no fewer than", "no less than", "minimum", "min"];

    private readonly SentenceCursor cursor;
    private readonly ItemFacts facts;
    private readonly ColumnNames columns;
    private readonly ConditionParser conditions;

    private SentenceParser(RuleText source, ItemFacts facts)
    {
        this.facts = facts;
        cursor = new(source);
        columns = new(cursor, facts);
        conditions = new(cursor, facts);
    }

    private RuleText Source => cursor.Source;

    /// <summary>The sentences of the caller's options, each once.</summary>
    public static Sentence[] ParseAll(ItemFacts facts) =>
        [.. RuleText.AllOf(facts.Options).DistinctBy(text => text.Text).Select(text => new SentenceParser(text, facts).Parse())];

    /// <summary>Whether a text opens as a sentence does, or would but for a slip.</summary>
    public static bool Resembles(string text)
    {
        SentenceCursor cursor = new(new(text));
        cursor.Accept("take", "choose", "pick", "keep");
        if (cursor.IsAtEnd)
            return false;
        if (cursor.Accept([.. Upper, .. Lower, "exactly", "between"]))
            return !cursor.IsAtEnd && cursor.Longest(TypedAmount.MostTokens, amount => TypedAmount.Parse(amount) is not null) is not null;
        bool hasClause = cursor.Rest.Any(token => token.IsAny(["where", "by", "per"]) || TypedAmount.Parse(token.Text) is not null);
        string[] starts = [cursor.Next.Text, string.Join(' ', cursor.Rest.Take(2).Select(token => token.Text))];
        bool IsNear(string start) => Spelling.Nearest(start, Openings) is { } nearest && Accents.Same(start[..1], nearest[..1]);
        return cursor.Accept("require", "forbid", "only in", "together", "apart by", "apart where")
            || (hasClause && starts.Any(start => start.Length > 3 && IsNear(start)));
    }

    /// <summary>Whether a text may have been meant as a sentence, even one that only its items' names would show to be so.</summary>
    public static bool MayBeMeant(string text)
    {
        SentenceCursor cursor = new(new(text));
        if (Resembles(text) || cursor.Rest.Any(token => token.IsAny(["needs", "requires", "where"])))
            return true;
        if (cursor.Accept(["take", "choose", "pick", "keep", "exclude", "not", "never", "no", "only", "at", .. Upper, .. Lower]))
            return true;
        return !cursor.IsAtEnd && cursor.Next.Text.Length > 3 && Spelling.Nearest(cursor.Next.Text, Openings) is { } nearest
            && Accents.Same(cursor.Next.Text[..1], nearest[..1]);
    }

    private Sentence Parse()
    {
        Sentence sentence = Opening();
        while (!cursor.IsAtEnd)
            sentence = WithClause(sentence);
        bool choosesItems = sentence.Where is not null || sentence.Groups.Length > 0;
        if (!choosesItems && sentence.Verb is Verb.Together or Verb.Apart)
            throw cursor.Unexpected("'by' and a column, or 'where' and a condition", []);
        if (!choosesItems && sentence.Verb != Verb.Limit)
            throw cursor.Unexpected("'where' and a condition", []);
        return sentence with { Text = cursor.Passed };
    }

    private Sentence Opening()
    {
        if (Dependency() is { } dependency)
            return dependency;
        cursor.Accept("take", "choose", "pick", "keep");
        if (Limit() is { } limit)
            return limit;
        if (cursor.Accept("only in"))
            return new(Source, Verb.OnlyIn) { Knapsacks = Knapsacks() };
        if (cursor.Accept("not in", "never in"))
            return new(Source, Verb.NotIn) { Knapsacks = Knapsacks() };
        if (cursor.Accept("together"))
            return new(Source, Verb.Together) { Where = Items() };
        if (cursor.Accept("apart"))
            return new(Source, Verb.Apart) { Where = Items() };
        if (cursor.Accept("forbid", "exclude"))
            return new(Source, Verb.Forbid) { Where = Items(allowsOr: true) };
        if (!cursor.Accept("require"))
            throw UnknownOpening();
        int start = cursor.Position;
        bool isItem = cursor.Known(facts.HasItem) is not null;
        cursor.Position = start;
        Verb verb = !isItem && cursor.Accept("all of", "all") ? Verb.RequireAll : Verb.Require;
        return new(Source, verb) { Where = Items() };
    }

    private InvalidInputException UnknownOpening()
    {
        string[] words = [.. cursor.Rest.Take(2).Select(token => token.Text).DefaultIfEmpty("")];
        string opening = words[0].ToLowerInvariant() is "at" or "only" or "not" ? string.Join(' ', words) : words[0];
        string guess = SentenceCursor.Guess(opening, Openings);
        if (guess.Length == 0)
            guess = SentenceCursor.Guess(string.Join(' ', words), Openings);
        string note = Source.File is null ? "" : " Start a title or a note with #.";
        return Source.Error($"No rule starts with '{opening}'.{guess} A rule starts with one of: {string.Join(", ", Openings)}.{note}");
    }

    /// <summary>"Stove needs Fuel" is the one sentence that opens with a name.</summary>
    private Sentence? Dependency()
    {
        if (!cursor.Rest.Any(token => token.IsAny(["needs", "requires"])) || cursor.Next.IsSign)
            return null;
        string? item = cursor.Known(facts.HasItem) ?? (Resembles(Source.Text) ? null : cursor.Name("an item"));
        if (item is not null && cursor.Accept("needs", "requires"))
            return new(Source, Verb.Needs) { Where = new Condition.Named([item]), Others = Names(allowsOr: false) };
        cursor.Position = 0;
        return null;
    }

    private Sentence? Limit()
    {
        Sentence limit = new(Source, Verb.Limit);
        if (cursor.Accept(Upper))
            return WithMeasure(limit with { Most = Amount() });
        if (cursor.Accept(Lower))
            return WithMeasure(limit with { Least = Amount() });
        bool isExact = cursor.Accept("exactly");
        if (!isExact && !cursor.Accept("between"))
            return null;
        TypedAmount least = Amount();
        if (!isExact)
            cursor.Expect("and");
        return WithMeasure(limit with { Least = least, Most = isExact ? least : Amount() });
    }

    /// <summary>The number ends where a header starts, since a header may be a unit or a number too: "40 Hours", "5 2027".</summary>
    private TypedAmount Amount()
    {
        int start = cursor.Position;
        for (int tokens = 1; tokens < TypedAmount.MostTokens; tokens++)
        {
            string? typed = cursor.Longest(tokens, text => TypedAmount.Parse(text) is not null);
            int end = cursor.Position;
            bool precedesHeader = typed is not null && columns.Exact() is not null;
            cursor.Position = precedesHeader ? end : start;
            if (precedesHeader)
                return TypedAmount.Parse(typed!)!;
        }

        // "in" is the inch only where it touches its number.
        static bool IsAmount(string text) =>
            !text.EndsWith(" in", StringComparison.OrdinalIgnoreCase) && TypedAmount.Parse(text) is not null;
        return TypedAmount.Parse(cursor.Longest(TypedAmount.MostTokens, IsAmount) ?? throw cursor.Unexpected("a number", []))!;
    }

    /// <summary>Reads what is counted or added up.</summary>
    private Sentence WithMeasure(Sentence limit)
    {
        int? column = columns.Exact();
        if (column is null && cursor.Known(facts.IsNoun) is null)
        {
            int start = cursor.Position;
            column = cursor.Accept("of") ? columns.Exact() : null;
            if (column is null && cursor.Position == start)
                column = cursor.IsAtJoint ? InUnit(limit.Most ?? limit.Least!) : Measured();
            else if (column is null)
                return limit with { Where = Names(allowsOr: true) };
        }

        if (column is not { } summed || column == facts.NameColumn || column == facts.QuantityColumn)
            return limit;
        if (!facts.HoldsOnlyText(summed))
            return limit with { Summed = summed };
        throw Source.Error($"'{facts.Header[summed]}' holds no numbers to add up, and a rule cannot count its different values. "
            + $"To count the items of each, write 'per {facts.Header[summed]}'.");
    }

    /// <summary>The column that a limit adds up. A knapsack in its place is a wish that no rule can state.</summary>
    private int Measured()
    {
        if (columns.Find() is { } column)
            return column;
        if (cursor.Known(CountsKnapsacks) is not { } name)
            return columns.Require([.. Clauses, "items"]);
        string items = IsKnapsack(name) ? $"in {name}" : "per knapsack";
        throw Source.Error($"A rule counts items, not knapsacks such as '{name}'. To limit how many are used, give their table a column "
            + $"'Quantity', or ask for the fewest with {Hints.FewestKnapsacks}. To limit what they hold, write '{items}'.");
    }

    /// <summary>Whether words such as "big", "hosts" or "big hosts" stand for knapsacks.</summary>
    private bool CountsKnapsacks(string words)
    {
        string last = words[(words.LastIndexOf(' ') + 1)..];
        string[] forms = [words, last, last.TrimEnd('s', 'S')];
        return Array.Exists(forms, form => IsKnapsack(form) || IsWordForKnapsack(form));
    }

    /// <summary>"At most 500 kg" adds up the one column in that unit.</summary>
    private int? InUnit(TypedAmount amount)
    {
        int[] found = [.. Enumerable.Range(0, facts.Header.Count)
            .Where(column => amount.Number.Unit is { } unit && Headers.UnitOf(facts.Header[column]) == unit)];
        return found is [int only] ? only : null;
    }

    private Sentence WithClause(Sentence sentence)
    {
        bool isLimit = sentence.Verb == Verb.Limit;
        cursor.Accept(",");
        if ((isLimit || sentence.Verb is Verb.Together or Verb.Apart) && cursor.Accept("per", "by", "for each", "in each", "from each"))
            return WithGroups(sentence);
        if (sentence.Others is null && cursor.Accept("where"))
        {
            Condition where = conditions.Parse();
            return sentence with { Where = sentence.Where is { } first ? new Condition.Joined(first, where, NeedsBoth: true) : where };
        }

        if (isLimit && sentence.Knapsacks is [] && cursor.Accept("in"))
            return sentence with { Knapsacks = [Knapsack()] };
        if (sentence is { Verb: Verb.Apart, Where: not null, Others: null } && cursor.Accept("from"))
            return sentence with { Others = cursor.Accept("where") ? conditions.Parse() : Items() ?? conditions.Parse() };
        string expected = isLimit ? "'per', 'in', 'where' or the end" : "the end of the sentence";
        throw cursor.Unexpected(expected, cursor.IsAtJoint ? [] : Clauses);
    }

    /// <summary>What follows "per": columns, the word for a knapsack, or the name of a kind of knapsack.</summary>
    private Sentence WithGroups(Sentence sentence)
    {
        do
        {
            int? column = columns.Find();
            if (column is { } found && !facts.NamesKnapsacks(found))
                sentence = sentence with { Groups = [.. sentence.Groups, found] };
            else if (sentence.Verb != Verb.Limit)
                sentence = sentence with { Groups = [.. sentence.Groups, columns.Require()] };
            else if (column is null && sentence.Knapsacks is [] && cursor.Known(IsKnapsack) is { } kind)
                sentence = sentence with { IsPerKnapsack = true, Knapsacks = [kind] };
            else if (column is not null || cursor.Known(IsWordForKnapsack) is not null)
                sentence = sentence with { IsPerKnapsack = true };
            else
                columns.Require("knapsack");
        }
        while (cursor.Accept("and per", "and"));
        return sentence;
    }

    private bool IsKnapsack(string name) => ItemFacts.KnapsacksCalled(name, facts.KnapsackNames).Length > 0;

    private static bool IsWordForKnapsack(string word) => GoalHeaders.IsKnapsack(word) || word.ToLowerInvariant() is "bar" or "load";

    private string Knapsack() => cursor.Known(IsKnapsack) ?? cursor.Name("the name of a knapsack");

    private string[] Knapsacks() => List(Knapsack, allowsOr: true);

    /// <summary>Items by their names, or by a condition that lacks its "where"; null if a clause comes next.</summary>
    private Condition? Items(bool allowsOr = false)
    {
        if (cursor.IsAtEnd || cursor.Next.IsAny(["where", "by", "per", "for"]))
            return null;
        int start = cursor.Position;
        bool isItem = cursor.Known(facts.HasItem) is not null && (cursor.IsAtEnd || cursor.Next.IsAny([",", "and", "or", "from"]));
        cursor.Position = start;
        if (!isItem && cursor.Next.Text.Length > 1 && Spelling.Nearest(cursor.Next.Text, ["where"]) is not null && conditions.IsAtTest)
            return columns.Find() is null ? throw cursor.Unexpected("'where'", []) : ConditionFrom(start);
        bool isCondition = !isItem && (conditions.IsAtTest || cursor.Next.IsAny(["(", "not"]) || columns.Exact() is not null);
        return isCondition ? ConditionFrom(start) : Names(allowsOr);
    }

    private Condition ConditionFrom(int start)
    {
        cursor.Position = start;
        return conditions.Parse();
    }

    private Condition.Named Names(bool allowsOr) =>
        new(List(() => cursor.Known(facts.HasItem) ?? cursor.Name("the name of an item"), allowsOr));

    /// <summary>A rule holds for every name of its list, so "or" may join them only where it means no choice.</summary>
    private string[] List(Func<string> name, bool allowsOr)
    {
        List<string> names = [name()];
        while (true)
        {
            bool isChoice = cursor.Accept(", or", "or");
            if (isChoice && !allowsOr)
                throw Source.Error("This rule holds for all the items that it names. For a choice, write \"at least 1 of A, B\".");
            if (!isChoice && !cursor.Accept(", and", ",", "and"))
                return [.. names];
            names.Add(name());
        }
    }
}
