namespace Satchel.Instances;

/// <summary>What sentences can ask about a problem's items: the columns of its table, or else its own names and numbers.</summary>
internal abstract class ItemFacts(ReadOptions options)
{
    private readonly Dictionary<int, HashSet<string>> labels = [];

    public ReadOptions Options => options;

    public abstract IReadOnlyList<string> Header { get; }

    /// <summary>The column of the items' names, if there is one.</summary>
    public int? NameColumn { get; set; }

    /// <summary>The column of the items' quantities, if there is one.</summary>
    public abstract int? QuantityColumn { get; }

    /// <summary>The names of the knapsacks, as far as they are known before the items are read.</summary>
    public abstract IReadOnlyList<string?> KnapsackNames { get; }

    public abstract int Count { get; }

    /// <summary>The cell of each item; null where it is empty.</summary>
    public abstract string?[] Texts(int column);

    /// <exception cref="InvalidInputException">A cell is no number.</exception>
    public abstract ItemNumbers Numbers(int column);

    /// <summary>The column that a name stands for, though it is not its header letter for letter.</summary>
    public abstract int? FindLoosely(string name);

    /// <summary>Whether a word is what the items are called: "items", or "players" if their names are headed "Player".</summary>
    public bool IsNoun(string word)
    {
        List<string> header = NameColumn is { } names ? Headers.Words(Header[names]) : [];
        string own = header is [_] or [_, "id" or "no" or "name" or "number"] ? header[0] : "item";
        string[] nouns = ["item", "items", "copy", "copies", "piece", "pieces", own, $"{own}s"];
        return nouns.Contains(word, Accents.Comparer);
    }

    /// <summary>Whether a column names the knapsack of each row.</summary>
    public virtual bool NamesKnapsacks(int column) => false;

    /// <summary>Refuses a column whose cells cannot choose or group items.</summary>
    public abstract void Validate(int column, RuleText user);

    /// <summary>The columns with this header, or failing that with this header and a unit in brackets.</summary>
    public int[] Headed(string name)
    {
        int[] all = [.. Enumerable.Range(0, Header.Count).Where(column => Header[column].Length > 0)];
        int[] whole = Array.FindAll(all, column => IsName(Header[column]));
        return whole.Length > 0 ? whole : Array.FindAll(all, column => IsName(Headers.Bare(Header[column])));

        bool IsName(string header) => Accents.Same(Squeezed(header), Squeezed(name));
    }

    /// <summary>Whether some row has this text in a column.</summary>
    public bool Has(int column, string text)
    {
        if (!labels.TryGetValue(column, out HashSet<string>? known))
        {
            known = new(Texts(column).OfType<string>().Select(ItemColumns.GroupKey), Accents.Comparer);
            labels[column] = known;
        }

        return known.Contains(ItemColumns.GroupKey(text));
    }

    /// <summary>Whether a column has words, and no number. A formula is left to the error that asks for its result.</summary>
    public bool HoldsOnlyText(int column)
    {
        string?[] cells = Array.FindAll(Texts(column), cell => !Condition.Empty.Is(cell));
        return cells.Length > 0 && !Array.Exists(cells, cell => NumberText.Of(cell).IsNumber || cell is ['=', ..]);
    }

    /// <summary>The item as messages name it.</summary>
    public string Called(int item) => NameColumn is { } names && Texts(names)[item] is { } name ? $"'{name}'" : $"Item {item}";

    public bool HasItem(string name) => NameColumn is { } names && Has(names, name);

    /// <summary>The knapsack of that name, or failing that those that are numbered after it: "van 1" and "van 2" for "van".</summary>
    public static int[] KnapsacksCalled(string name, IReadOnlyList<string?> names)
    {
        string key = ItemColumns.GroupKey(name);
        int[] called = With(own => own);
        return called.Length > 0 ? called : With(WithoutNumber);

        int[] With(Func<string, string> reading) => [.. Enumerable.Range(0, names.Count)
            .Where(knapsack => names[knapsack] is { } own && Accents.Same(reading(ItemColumns.GroupKey(own)), key))];
    }

    /// <summary>"van" for "van 2".</summary>
    public static string WithoutNumber(string name) =>
        name.LastIndexOf(' ') is > 0 and int space && name[(space + 1)..].All(char.IsAsciiDigit) ? name[..space] : name;

    public void Warn(HintedText text) => options.OnWarning?.Invoke(options.Word(text));

    /// <summary>Tells of something that may make the plan other than the user meant.</summary>
    public void Doubt(HintedText text) => options.ListenerFor(isDoubt: true)?.Invoke(options.Word(text));

    private static string Squeezed(string name) => string.Concat(name.Where(letter => !char.IsWhiteSpace(letter))).TrimEnd('.');
}

/// <summary>A column of the items as numbers.</summary>
/// <param name="Header">What it is called.</param>
/// <param name="Values">The number of each item; null where its cell is empty.</param>
internal sealed record ItemNumbers(string Header, decimal?[] Values)
{
    /// <inheritdoc cref="NumberColumn.Unit"/>
    public string? Unit { get; init; }

    /// <inheritdoc cref="NumberColumn.HoldsShares"/>
    public bool HoldsShares { get; init; }

    /// <inheritdoc cref="NumberColumn.HasFootMarks"/>
    public bool HasFootMarks { get; init; }

    /// <summary>The decimal mark of the file, if it shows one.</summary>
    public char? Mark { get; init; }

    /// <summary>Whether the caller or the format says which the mark is.</summary>
    public bool IsMarkGiven { get; init; }
}
