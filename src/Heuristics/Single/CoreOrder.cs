using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Single;

/// <summary>
/// The order in which items enter a core: outward from the break item, from each side in turn. Items that Dembo and Hammer's bound
/// fixes are passed over, most of them before they are sorted.
/// </summary>
internal sealed class CoreOrder(BreakSplit split, Search search) : IDisposable
{
    private Flip[] remaining = [];
    private bool removedLast = true;
    private Allowed filter;
    private long filteredFor;

    private ref readonly Allowed Filter
    {
        get
        {
            if (filteredFor != search.Target)
            {
                filter = new(split.Slope, split.Allowance(search.Target), split.ProductsFit64);
                filteredFor = search.Target;
            }

            return ref filter;
        }
    }

    /// <summary>Takes the next item, and tells what those after it can do. False when none is left.</summary>
    public bool TryNext(out Flip flip, out CompletionBound completion)
    {
        ref readonly Allowed allowed = ref Filter;
        removedLast = !removedLast;
        bool removes = removedLast;
        if (!Side(removes).TryPeek(allowed, out Candidate item))
        {
            removes = !removes;
            if (!Side(removes).TryPeek(allowed, out item))
            {
                flip = default;
                completion = default;
                return false;
            }
        }

        Side(removes).Pop();
        flip = Flip.Of(item, removes);
        Slope adding = split.Outside.TryPeek(allowed, out Candidate next) ? next.Slope : Slope.Flat;
        Slope removing = split.Inside.TryPeek(allowed, out next) ? next.Slope : Slope.Vertical;
        completion = new(adding, removing);
        return true;
    }

    /// <summary>Takes the next item of one side. False when none is left there.</summary>
    public bool TryNextOf(LazyOrder side, out Candidate item)
    {
        if (!side.TryPeek(Filter, out item))
            return false;
        side.Pop();
        return true;
    }

    /// <summary>The items that are still to come, in no particular order. Valid until the next call.</summary>
    public Span<Flip> Remaining()
    {
        Scratch.Grow(ref remaining, split.Count + 1);
        Allowed allowed = Filter;
        int count = 0;
        foreach (LazyOrder side in (ReadOnlySpan<LazyOrder>)[split.Outside, split.Inside])
        {
            long sign = side == split.Inside ? -1 : 1;
            for (int range = 0; range < side.RangeCount; range++)
            {
                foreach (ref readonly Candidate item in side.Range(range))
                {
                    remaining[count] = new(item.Index, sign * item.Weight, sign * item.Profit);
                    count += allowed.Keeps(item) ? 1 : 0;
                }
            }
        }

        return remaining.AsSpan(0, count);
    }

    public void Dispose() => Scratch.Return(ref remaining);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LazyOrder Side(bool removes) => removes ? split.Inside : split.Outside;

    /// <summary>Keeps the items whose surplus is within the allowance; see <see cref="BreakSplit.Allowance"/>.</summary>
    private readonly struct Allowed(Slope slope, Int128 allowance, bool productsFit64) : ICandidateFilter
    {
        // One unsigned comparison tests both ends of the range, and a negative allowance leaves it empty.
        private readonly UInt128 width = allowance < 0 ? 0 : (2 * (UInt128)allowance) + 1;
        private readonly bool narrow = productsFit64 && allowance < Column.MaxTotal;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Keeps(in Candidate item) => narrow
            ? (ulong)((item.Profit * slope.Weight) - (item.Weight * slope.Profit) + (long)allowance) < (ulong)width
            : (UInt128)(slope.Surplus(item.Profit, item.Weight) + allowance) < width;
    }
}
