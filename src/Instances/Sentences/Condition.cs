namespace Satchel.Instances;

/// <summary>The part of a sentence that chooses items.</summary>
internal abstract record Condition
{
    /// <summary>The columns that it reads.</summary>
    public abstract IEnumerable<int> Columns { get; }

    /// <summary>For each item, whether it is chosen.</summary>
    public abstract bool[] Match(ItemFacts facts, RuleText source);

    /// <summary>Both conditions, or either.</summary>
    public sealed record Joined(Condition First, Condition Second, bool NeedsBoth) : Condition
    {
        public override IEnumerable<int> Columns => First.Columns.Concat(Second.Columns);

        public override bool[] Match(ItemFacts facts, RuleText source) =>
            [.. First.Match(facts, source).Zip(Second.Match(facts, source), (one, other) => NeedsBoth ? one && other : one || other)];
    }

    public sealed record Not(Condition Inner) : Condition
    {
        public override IEnumerable<int> Columns => Inner.Columns;

        public override bool[] Match(ItemFacts facts, RuleText source) => Array.ConvertAll(Inner.Match(facts, source), match => !match);
    }

    /// <summary>The items of these names.</summary>
    public sealed record Named(string[] Names) : Condition
    {
        public override IEnumerable<int> Columns => [];

        public override bool[] Match(ItemFacts facts, RuleText source)
        {
            bool[] matches = new bool[facts.Count];
            ItemNames items = new(facts);
            foreach (string name in Names)
                matches[items.Find(name, source.Error)] = true;
            return matches;
        }
    }

    /// <summary>The items whose cell is empty, or a dash.</summary>
    public sealed record Empty(int Column) : Condition
    {
        public override IEnumerable<int> Columns => [Column];

        public static bool Is(string? cell) => cell is null || NumberText.IsDash(cell);

        public override bool[] Match(ItemFacts facts, RuleText source) => Array.ConvertAll(facts.Texts(Column), Is);
    }

    /// <summary>The items whose cell has a text somewhere in it.</summary>
    public sealed record Containing(int Column, string Part) : Condition
    {
        public override IEnumerable<int> Columns => [Column];

        public override bool[] Match(ItemFacts facts, RuleText source)
        {
            bool[] matches = Array.ConvertAll(facts.Texts(Column), cell => cell is not null
                && Accents.Compose(cell).Contains(Accents.Compose(Part), StringComparison.OrdinalIgnoreCase));
            return matches.Contains(true) ? matches : throw source.Error($"No row has '{Part}' anywhere under '{facts.Header[Column]}'.");
        }
    }
}
