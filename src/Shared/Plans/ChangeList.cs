using static Satchel.Phrases;

namespace Satchel;

/// <summary>What turns one plan into another, in the order of the work: what to drop, what to move, and what to add.</summary>
internal sealed class ChangeList(Wording wording, IEnumerable<Change> changes)
{
    private static readonly string[] Actions = ["drop", "move", "add"];

    public Change[] Changes { get; } = [.. changes.OrderBy(StepOf)];

    /// <summary>The copies that are added, dropped or moved.</summary>
    public decimal Total => Changes.Sum(change => (decimal)change.Count);

    public bool HasCounts => Array.Exists(Changes, change => change.Count != 1);

    /// <summary>Whether it matters which knapsack a change is in.</summary>
    public bool HasPlaces => wording.Problem.Knapsacks is not [{ Quantity: null }] || Array.Exists(Changes, one => one.From?.Knapsack < 0);

    /// <summary>Such as "3 changes (drop 1, add 2)".</summary>
    public string Tally
    {
        get
        {
            IEnumerable<string> parts =
                Changes.GroupBy(ActionOf).Select(step => $"{step.Key} {Number(step.Sum(one => (decimal)one.Count))}");
            return Changes.Length == 0 ? "0 changes" : $"{Count(Total, "change")} ({string.Join(", ", parts)})";
        }
    }

    public static string ActionOf(Change change) => Actions[StepOf(change)];

    /// <summary>Null where a change has no such end.</summary>
    public string? Place(KnapsackRange? range) => range is { } known ? wording.Knapsack(known) : null;

    /// <summary>Such as "drop tent; add stove, 3 x peg", with at most so many items after each action.</summary>
    public string InBrief(int most) => string.Join("; ", Changes.GroupBy(ActionOf).Select(step =>
        $"{step.Key} {Listed([.. step], most, change => wording.Copies(change.Item, change.Count))}"));

    private static int StepOf(Change change) => change switch
    {
        { To: null } => 0,
        { From: null } => 2,
        _ => 1,
    };
}
