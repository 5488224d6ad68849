namespace Satchel.Heuristics;

/// <summary>A change that a core has yet to consider.</summary>
/// <param name="Item">What it takes or leaves, in the core's own terms.</param>
/// <param name="Excess">What it does to the weight.</param>
/// <param name="Gain">What it does to the profit.</param>
internal readonly record struct Flip(int Item, long Excess, long Gain)
{
    public State Change => new(Excess, Gain);

    /// <summary>Takes the item out if it is inside the break solution, and otherwise puts it in.</summary>
    public static Flip Of(in Candidate item, bool inside) =>
        inside ? new(item.Index, -item.Weight, -item.Profit) : new(item.Index, item.Weight, item.Profit);
}

/// <summary>A dynamic program that takes its decisions outward from a break solution: items one by one, or groups.</summary>
internal interface ICore
{
    Search Search { get; }

    StateList List { get; }

    /// <summary>Takes the next decision out of the order, for the caller to make. False when none is left.</summary>
    /// <param name="subject">What is decided, for <see cref="Offer"/>.</param>
    /// <param name="changes">The alternatives to leaving it as it is, from the lightest; valid until the next call.</param>
    /// <param name="completion">What the decisions after this one can do.</param>
    bool TryNext(out int subject, out ReadOnlySpan<State> changes, out CompletionBound completion);

    /// <summary>The alternatives of all decisions that are still to come, in any order; valid until the next call.</summary>
    Span<Flip> Remaining();

    /// <summary>Offers the break solution with those decisions made, each alternative counted from 1, and perhaps one flip more.</summary>
    void Offer(long gain, List<(int Subject, int Alternative)> decisions, Flip? extra = null);
}
