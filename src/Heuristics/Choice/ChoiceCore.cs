using System.Runtime.InteropServices;
using static Satchel.Heuristics.Choice.ChoiceInstance;

namespace Satchel.Heuristics.Choice;

/// <summary>
/// Dynamic programming on a core of groups that grows from the LP solution (Pisinger 1995, chapter 7). Groups enter in the order of
/// their gradients, the slopes from the LP choice to its neighbours on the hull, from each side in turn. A group first loses the choices
/// that Dembo and Hammer's bound or dominance rules out. Time is O(n log n + c × the choices in the final core).
/// </summary>
internal sealed class ChoiceCore : ICore, IDisposable
{
    /// <summary>A group with more choices is slow to merge, so its best fill is found first, in case of a stop.</summary>
    private const int LongestUnpaired = 1024;

    private readonly ChoiceInstance instance;
    private readonly BreakSplit steps;

    /// <summary>Whether each group has entered the core, or has been found to have no other choice worth trying.</summary>
    private readonly bool[] settled;

    /// <summary>
    /// The choices of every decision so far, coded as in <see cref="AddFlips"/>. A subject is the position of its first one.
    /// </summary>
    private readonly List<int> alternatives = [];
    private readonly List<State> changes = [];
    private readonly List<Flip> flips = [];
    private bool removesNext;

    public ChoiceCore(ChoiceInstance instance, Search search)
    {
        this.instance = instance;
        Search = search;
        Relaxation = new(instance);
        steps = Relaxation.Steps;
        search.OfferBound(steps.DantzigBound);
        List = new(search, steps.Profit, steps.Residual);
        settled = new bool[instance.GroupCount];
    }

    public Search Search { get; }

    public StateList List { get; }

    public ChoiceRelaxation Relaxation { get; }

    /// <summary>Takes one more group into the core. Returns false when the search is over.</summary>
    public bool Expand()
    {
        if (!TryNext(out int subject, out _, out CompletionBound completion))
        {
            Search.Prove();
            return false;
        }

        if (changes.Count > LongestUnpaired)
            PairChanges(subject);
        int kept = 0;
        for (int index = 0; index < changes.Count; index++)
        {
            if (index > 0 && List.ShouldStop())
                return false;
            changes[kept] = changes[index];
            alternatives[subject + kept] = alternatives[subject + index];
            kept += List.AnySurvives(changes[index], completion) ? 1 : 0;
        }

        return kept > 0 ? List.Decide(subject, CollectionsMarshal.AsSpan(changes)[..kept], completion) : !List.ShouldStop();
    }

    public bool TryNext(out int subject, out ReadOnlySpan<State> changes, out CompletionBound completion)
    {
        var filter = new Unsettled(this, steps.Allowance(Search.Target));
        LazyOrder side = removesNext ? steps.Inside : steps.Outside;
        LazyOrder other = removesNext ? steps.Outside : steps.Inside;
        removesNext = !removesNext;
        subject = alternatives.Count;
        this.changes.Clear();
        bool found = side.TryPeek(filter, out Candidate step) || other.TryPeek(filter, out step);
        if (found)
            ListChanges(Relaxation.GroupOf(step.Index), filter.Allowance);
        changes = CollectionsMarshal.AsSpan(this.changes);
        Slope adding = steps.Outside.TryPeek(filter, out step) ? step.Slope : Slope.Flat;
        Slope removing = steps.Inside.TryPeek(filter, out step) ? step.Slope : Slope.Vertical;
        completion = new(adding, removing);
        return found;
    }

    public Span<Flip> Remaining()
    {
        flips.Clear();
        Int128 allowance = steps.Allowance(Search.Target);
        for (int group = 0; group < settled.Length; group++)
            settled[group] = settled[group] || !AddFlips(group, allowance);
        return CollectionsMarshal.AsSpan(flips);
    }

    public void Offer(long gain, List<(int Subject, int Alternative)> decisions, Flip? extra = null)
    {
        int[] choices = [.. Relaxation.Choices];
        decisions.ForEach(decision => Choose(alternatives[decision.Subject + decision.Alternative - 1]));
        if (extra is { } flip)
            Choose(flip.Item);
        Search.Offer(steps.Profit + gain, ToSelection(choices));

        void Choose(int code)
        {
            if (code < 0)
                choices[~code] = Nothing;
            else
                choices[Relaxation.GroupOf(code)] = code;
        }
    }

    /// <summary>Delivers the best state, and frees the memory.</summary>
    public void Dispose()
    {
        List.DropStates();
        if (Search.Wants(List.BestValue))
            Offer(List.BestValue - steps.Profit, List.BestDecisions());
        List.Dispose();
        Relaxation.Dispose();
    }

    /// <summary>
    /// Lists the group's other choices whose reduced cost is within the allowance, and returns whether there is any. Each is coded as its
    /// item, or as the complement of the group for no item.
    /// </summary>
    private bool AddFlips(int group, Int128 allowance)
    {
        int before = flips.Count;
        int current = Relaxation.Choices[group];
        Slope slope = steps.Slope;
        long profit = instance.Profit(current);
        long weight = instance.Weight(current);
        if (current != Nothing && slope.Surplus(profit, weight) <= allowance)
            flips.Add(new(~group, -weight, -profit));
        int end = instance.Starts[group + 1];
        for (int item = instance.Starts[group]; item < end; item++)
        {
            long gain = instance.Profits[item] - profit;
            long excess = instance.Weights[item] - weight;
            if (-slope.Surplus(gain, excess) <= allowance && (excess < 0 || gain > 0))
                flips.Add(new(item, excess, gain));
        }

        return flips.Count > before;
    }

    private void PairChanges(int subject) =>
        Pairing.TryEach(this, [.. changes.Select((change, at) => new Flip(alternatives[subject + at], change.Excess, change.Gain))]);

    private void ListChanges(int group, Int128 allowance)
    {
        flips.Clear();
        settled[group] = true;
        AddFlips(group, allowance);
        flips.Sort(static (x, y) => x.Excess != y.Excess ? x.Excess.CompareTo(y.Excess) : y.Gain.CompareTo(x.Gain));
        foreach (Flip flip in flips)
        {
            if (changes.Count == 0 || flip.Gain > changes[^1].Gain)
            {
                changes.Add(flip.Change);
                alternatives.Add(flip.Item);
            }
        }
    }

    /// <summary>
    /// Passes over the steps of settled groups. A step that costs more than the allowance may still stand for a cheaper choice just
    /// below the hull, so its group is looked at, and settled if it has none.
    /// </summary>
    private readonly struct Unsettled(ChoiceCore core, Int128 allowance) : ICandidateFilter
    {
        public Int128 Allowance => allowance;

        public bool Keeps(in Candidate item)
        {
            int group = core.Relaxation.GroupOf(item.Index);
            if (core.settled[group])
                return false;
            if (Int128.Abs(core.steps.Slope.Surplus(item.Profit, item.Weight)) <= allowance)
                return true;
            core.flips.Clear();
            bool hasChoices = core.AddFlips(group, allowance);
            core.settled[group] = !hasChoices;
            return hasChoices;
        }
    }
}
