using Satchel.Heuristics.Single;

namespace Satchel.Heuristics.Multiple;

/// <summary>A way to fill one knapsack from the items that remain.</summary>
internal sealed class FillingMethod(Func<RankedItems, long, Tie, Search, Selection?> pack)
{
    public static FillingMethod Greedy { get; } = ByEfficiency(improved: false);

    public static FillingMethod ImprovedGreedy { get; } = ByEfficiency(improved: true);

    public static FillingMethod Lists { get; } = new((items, capacity, tie, search) =>
        ListDp.Pack(items.Instance, items.InOrder, capacity, tie, search) is { } best ? new Selection(best) : null);

    public static FillingMethod FilteredLists { get; } = new(Filtering.Robust.Pack);

    /// <summary>
    /// Of equally good selections, all knapsacks but the last take the heaviest, which leaves lighter items for the rest (Buayen and
    /// Werapun 2022, algorithm 9). Null when the search has stopped.
    /// </summary>
    public Selection? Fill(RankedItems items, long capacity, bool isLast, Search search)
    {
        Tie tie = isLast ? Tie.Lightest : Tie.Heaviest;
        Selection? taken = pack(items, capacity, tie, search);
        return taken is null || search.ShouldStop() ? null : taken;
    }

    private static FillingMethod ByEfficiency(bool improved) =>
        new((items, capacity, _, _) => Selection.FromFlags(items.Greedy(items.ByEfficiency, capacity, improved).Taken));
}
