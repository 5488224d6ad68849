using System.Numerics;
using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Wide;

/// <summary>
/// The undominated states around an LP solution, pruned by bounds, as in a <see cref="StateList"/> but in integers of any width. It is
/// several times slower, and meant for the few decisions that rounded numbers leave in doubt. Equal states merge, so ties cost nothing.
/// </summary>
/// <param name="residual">The room that the LP solution leaves.</param>
/// <param name="firstTarget">The gain over the LP solution that a better solution needs.</param>
/// <param name="profitUnit">Every gain is a multiple of this.</param>
/// <param name="search">Sets the limits.</param>
internal sealed class WideCore<T>(BigInteger residual, BigInteger firstTarget, BigInteger profitUnit, Search search)
    where T : struct, IBinaryInteger<T>
{
    private const int NoChange = -1;
    private const int LinkBytes = 12;

    /// <summary>The digits of a <see cref="BigInteger"/> lie outside the state, and take about this much.</summary>
    private const int DigitBytes = 48;

    private static readonly int StateBytes = Unsafe.SizeOf<WideState>() + (typeof(T) == typeof(BigInteger) ? 2 * DigitBytes : 0);

    private readonly Pacer pacer = new(search);
    private readonly T unit = T.CreateChecked(profitUnit);

    /// <summary>The changes behind all states, each with the position of the one before it.</summary>
    private readonly PagedList<(int Earlier, int Group, int Option)> trail = new();
    private PagedList<WideState> states = new();
    private T target = T.CreateChecked(firstTarget);

    /// <summary>The last change of a better solution that is not yet offered.</summary>
    private int found = NoChange;

    /// <summary>Returns false when the search stopped first.</summary>
    /// <param name="decisions">The groups in doubt, in order.</param>
    /// <param name="offer">Gets the changes that make each better solution.</param>
    public bool Run(WideDecision[] decisions, Action<List<(int Group, int Option)>> offer)
    {
        states.Add(new(T.CreateChecked(-residual), T.Zero, NoChange));
        foreach (WideDecision decision in decisions)
        {
            bool isDecided = TryDecide(decision);
            if (found != NoChange)
                offer(ChangesUpTo(found));
            found = NoChange;
            if (!isDecided || states.Count == 0)
                return isDecided;
        }

        return true;
    }

    private bool TryDecide(WideDecision decision)
    {
        PagedList<WideState>? merged = states;
        foreach (WideChange change in decision.Changes)
        {
            merged = Merge(merged, change, decision);
            if (merged is null)
                return false;
        }

        states = merged;
        return true;
    }

    /// <summary>Merges a list with the changed states, in order of weight. Null when the search stops.</summary>
    private PagedList<WideState>? Merge(PagedList<WideState> kept, WideChange change, WideDecision decision)
    {
        var changeExcess = T.CreateChecked(change.Excess);
        var changeGain = T.CreateChecked(change.Gain);
        var reach = new Reach(decision.After);
        long heldStates = states.Count + (kept == states ? 0L : kept.Count);
        PagedList<WideState> merged = new();
        T? bestGain = null;
        int old = 0;
        int shifted = 0;
        while (old < kept.Count || shifted < states.Count)
        {
            if (pacer.ShouldStop() || !HasRoom(heldStates + merged.Count))
                return null;
            WideState state = default;
            if (shifted < states.Count)
                state = new(states[shifted].Excess + changeExcess, states[shifted].Gain + changeGain, states[shifted].Link);
            bool isChanged = shifted < states.Count && (old == kept.Count || state.Precedes(kept[old]));
            if (isChanged)
            {
                shifted++;
            }
            else
            {
                state = kept[old];
                old++;
            }

            if (bestGain is { } lighter && state.Gain <= lighter)
                continue;
            bestGain = state.Gain;
            if (!reach.CanGain(state.Excess, target - state.Gain))
                continue;
            if (isChanged)
                state = state with { Link = trail.Add((state.Link, decision.Group, change.Option)) };
            merged.Add(state);
            if (state.Excess <= T.Zero && state.Gain >= target)
            {
                found = state.Link;
                target = state.Gain + unit;
            }
        }

        return merged;
    }

    private bool HasRoom(long heldStates)
    {
        long bytes = (heldStates * StateBytes) + ((long)trail.Count * LinkBytes);
        if (bytes <= search.MemoryBudget && Math.Max(heldStates, trail.Count) < int.MaxValue)
            return true;
        search.StopForMemory();
        return false;
    }

    private List<(int Group, int Option)> ChangesUpTo(int link)
    {
        List<(int, int)> changes = [];
        for (; link != NoChange; link = trail[link].Earlier)
            changes.Add((trail[link].Group, trail[link].Option));
        return changes;
    }

    /// <summary>The weight less the capacity, the profit less that of the LP solution, and the last change in the trail.</summary>
    private readonly record struct WideState(T Excess, T Gain, int Link)
    {
        public bool Precedes(WideState other) => Excess < other.Excess || (Excess == other.Excess && Gain > other.Gain);
    }

    private readonly struct Reach(WideCompletionBound completion)
    {
        private readonly T mostAdded = T.CreateChecked(completion.MostAdded);
        private readonly T mostRemoved = T.CreateChecked(completion.MostRemoved);

        /// <summary>
        /// Whether the decisions to come may make a state fit and gain that much. Removing costs at least what adding earns, so the
        /// bound only fills the room or only sheds the excess.
        /// </summary>
        public bool CanGain(T excess, T missing) => excess <= T.Zero
            ? completion.Adding.SignOfSurplus(missing, T.Min(-excess, mostAdded)) <= 0
            : excess <= mostRemoved && completion.Removing.SignOfSurplus(-missing, excess) >= 0;
    }
}
