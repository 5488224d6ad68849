using static System.FormattableString;

namespace Satchel;

/// <content>What compares the plans of a problem.</content>
public abstract partial class Problem
{
    /// <summary>Whether a plan is no more than a yes or a no for each item.</summary>
    internal bool IsOneBinaryKnapsack => Knapsacks is [{ Quantity: null }] && HasSingleCopies;

    internal bool HasSingleCopies => Enumerable.Range(0, Table.Count).All(item => Available(item) <= 1);

    /// <summary>What a plan adds, drops and moves since an earlier one, by item. Neither need be feasible.</summary>
    public static IReadOnlyList<Change> ChangesBetween(Selection earlier, Selection later)
    {
        ArgumentNullException.ThrowIfNull(earlier);
        ArgumentNullException.ThrowIfNull(later);
        return Changes.Between(earlier, later).AsReadOnly();
    }

    /// <summary>A value or a bound of a tie-break in words, such as "3 changes" or "a heaviest load of 250".</summary>
    public string Describe(TieBreak tieBreak, decimal value)
    {
        decimal number = Decimals.Trim(value);
        string plural = value == 1 ? "" : "s";
        return tieBreak switch
        {
            TieBreak.FewestItems => Invariant($"{number} item{plural}"),
            TieBreak.FewestKnapsacks => Invariant($"{number} knapsack{plural}"),
            TieBreak.FewestChanges => Invariant($"{number} change{plural}"),
            TieBreak.Balance when new Fullness(AsGeneral()).IsShare => Invariant($"a fullest knapsack at {Decimals.Trim(100 * value)}%"),
            TieBreak.Balance => Invariant($"a heaviest load of {number}"),
            _ => throw new InvalidInputException($"There is no tie-break {tieBreak}."),
        };
    }

    /// <summary>The same problem as a general one.</summary>
    internal GeneralKnapsackProblem AsGeneral() => this as GeneralKnapsackProblem ?? WithRules();
}
