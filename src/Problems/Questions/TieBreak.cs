namespace Satchel;

/// <summary>What decides among plans that are equally good. Each is a number to make as small as possible.</summary>
public enum TieBreak
{
    /// <summary>The number of items taken, counting every copy.</summary>
    FewestItems,

    /// <summary>The number of knapsacks that hold anything.</summary>
    FewestKnapsacks,

    /// <summary>
    /// How full the fullest knapsack is. With one resource and equal capacities that is its load, rounded up to nine places.
    /// Otherwise it is the largest share of any capacity, rounded up to six.
    /// </summary>
    Balance,

    /// <summary>The copies that are added, dropped or moved since <see cref="SolveOptions.From"/>.</summary>
    FewestChanges,
}
