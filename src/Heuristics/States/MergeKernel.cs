using System.Numerics;
using System.Runtime.CompilerServices;

namespace Satchel.Heuristics;

/// <summary>
/// The inner loop of every state list: merges a list with a shifted one in order of weight, and drops the states that a lighter one
/// dominates or that a bound rules out. Both lists end in a sentinel that is heavier than any state, and the output has room for all.
/// </summary>
internal unsafe ref struct MergeKernel(State* kept, State* shifted, State shift, State* output)
{
    private readonly State* first = output;
    private long lastGain = long.MinValue;

    public State* Kept { get; private set; } = kept;

    public State* Shifted { get; private set; } = shifted;

    public State* Output { get; private set; } = output;

    /// <summary>The next state of the merge weighs this much.</summary>
    public readonly long NextExcess => Math.Min(Kept->Excess, Shifted->Excess + shift.Excess);

    /// <summary>
    /// Goes on through the states up to an excess, and keeps those that reach the target when their excess is priced at the slope.
    /// Returns the largest surplus over the target among them, or -1. <typeparamref name="T"/> must hold every surplus.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Int128 Advance<T>(long lastExcess, Slope slope, long target)
        where T : IBinaryInteger<T>
    {
        State* a = Kept, b = Shifted, next = Output;
        (long shiftExcess, long shiftGain, long best) = (shift.Excess, shift.Gain, lastGain);
        (long slopeProfit, long slopeWeight) = (slope.Profit, slope.Weight);
        long writtenExcess = next == first ? long.MinValue : next[-1].Excess;
        T floor = Multiply<T>(target, slopeWeight), top = floor - T.One;
        while (true)
        {
            long excess = b->Excess + shiftExcess, gain;
            ulong trace;
            if (a->Excess <= excess)
            {
                if ((excess = a->Excess) > lastExcess)
                    break;
                if ((gain = a++->Gain) <= best)
                    continue;
                trace = a[-1].Trace;
            }
            else
            {
                if (excess > lastExcess)
                    break;
                if ((gain = b++->Gain + shiftGain) <= best)
                    continue;
                trace = b[-1].Trace | shift.Trace;
            }

            best = gain;
            T surplus = Multiply<T>(gain, slopeWeight) - Multiply<T>(excess, slopeProfit);
            if (surplus < floor)
                continue;
            if (surplus > top)
                top = surplus;
            next -= excess == writtenExcess ? 1 : 0;
            *next++ = new(writtenExcess = excess, gain, trace);
        }

        Kept = a;
        Shifted = b;
        Output = next;
        lastGain = best;
        return Int128.CreateTruncating(top - floor);
    }

    /// <summary>The product, in a type that is either <see cref="long"/> or <see cref="Int128"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Multiply<T>(long a, long b) => typeof(T) == typeof(long) ? (T)(object)(a * b) : (T)(object)Math.BigMul(a, b);
}
