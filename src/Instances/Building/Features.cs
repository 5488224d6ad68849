namespace Satchel.Instances;

/// <summary>What a problem may have beyond one copy of each item and one knapsack of one resource.</summary>
[Flags]
internal enum Features
{
    None = 0,

    /// <summary>Any number of knapsacks other than one, or a knapsack with a quantity.</summary>
    Knapsacks = 1,

    /// <summary>A number of copies for each item.</summary>
    Quantities = 2,

    /// <summary>Groups of alternatives, each a run of neighbouring items, that cover all items.</summary>
    Groups = 4,

    /// <summary>Resources beside the weight.</summary>
    Resources = 8,

    /// <summary>Rules beside those of <see cref="Groups"/>.</summary>
    Rules = 16,

    /// <summary>Any <see cref="PackingTerms"/>, or a knapsack with a cost or a quantity.</summary>
    Terms = 32,
}
