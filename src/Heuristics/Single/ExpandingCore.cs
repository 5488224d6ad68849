using System.Runtime.InteropServices;

namespace Satchel.Heuristics.Single;

/// <summary>
/// Dynamic programming on a core that grows from the break item (Pisinger 1995, chapter 4). An item enters only if it passes two
/// tests: that of the <see cref="CoreOrder"/>, and then a bound on each state that it would make. Time and space are
/// O(n + min(2^k, kc)) for a final core of k items.
/// </summary>
internal sealed class ExpandingCore : ICore, IDisposable
{
    private State next;

    public ExpandingCore(SingleInstance instance, Search search)
    {
        Search = search;
        Split = instance.Split();
        search.OfferBound(Split.DantzigBound);
        Order = new(Split, search);
        List = new(search, Split.Profit, Split.Residual);
    }

    public Search Search { get; }

    public BreakSplit Split { get; }

    public CoreOrder Order { get; }

    public StateList List { get; }

    /// <summary>Takes one more item into the core. Returns false when the search is over.</summary>
    public bool Expand()
    {
        if (Order.TryNext(out Flip flip, out CompletionBound completion))
            return List.AnySurvives(flip.Change, completion) ? List.Decide(flip.Item, [flip.Change], completion) : !List.ShouldStop();
        Search.Prove();
        return false;
    }

    public bool TryNext(out int subject, out ReadOnlySpan<State> changes, out CompletionBound completion)
    {
        bool found = Order.TryNext(out Flip flip, out completion);
        subject = flip.Item;
        next = flip.Change;
        changes = new(in next);
        return found;
    }

    public Span<Flip> Remaining() => Order.Remaining();

    public void Offer(long gain, List<(int Subject, int Alternative)> decisions, Flip? extra = null)
    {
        List<int> flips = decisions.ConvertAll(decision => decision.Subject);
        if (extra is { } flip)
            flips.Add(flip.Item);
        Search.Offer(Split.Profit + gain, Split.Flipped(CollectionsMarshal.AsSpan(flips)));
    }

    /// <summary>Offers the best state of a list around this core's break solution.</summary>
    public void Deliver(StateList list)
    {
        if (Search.Wants(list.BestValue))
            Offer(list.BestValue - Split.Profit, list.BestDecisions());
    }

    /// <summary>Delivers the best state, and frees the memory.</summary>
    public void Dispose()
    {
        List.DropStates();
        Deliver(List);
        List.Dispose();
        Order.Dispose();
        Split.Dispose();
    }
}
