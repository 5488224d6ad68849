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

    /// <summary>
    /// Goes on through the states up to an excess, and keeps those that reach the target when their excess is priced at the slope.
    /// Returns the largest surplus over the target among them, or -1. <typeparamref name="T"/> must hold every surplus.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Int128 Advance<T>(long lastExcess, Slope slope, long target)
        where T : IBinaryInteger<T>
    {
        // The loop works on locals, so that they stay in registers.
        State* nextKept = Kept;
        State* nextShifted = Shifted;
        State* next = Output;
        long shiftExcess = shift.Excess;
        long shiftGain = shift.Gain;
        long bestGain = lastGain;
        long slopeProfit = slope.Profit;
        long slopeWeight = slope.Weight;
        long writtenExcess = next == first ? long.MinValue : next[-1].Excess;
        T floor = Multiply<T>(target, slopeWeight);
        T top = floor - T.One;
        while (true)
        {
            // Take the lighter of the two next states, and pass over it if an earlier one gains as much.
            long excess = nextShifted->Excess + shiftExcess;
            long gain;
            ulong trace;
            if (nextKept->Excess <= excess)
            {
                excess = nextKept->Excess;
                if (excess > lastExcess)
                    break;
                gain = nextKept->Gain;
                nextKept++;
                if (gain <= bestGain)
                    continue;
                trace = nextKept[-1].Trace;
            }
            else
            {
                if (excess > lastExcess)
                    break;
                gain = nextShifted->Gain + shiftGain;
                nextShifted++;
                if (gain <= bestGain)
                    continue;
                trace = nextShifted[-1].Trace | shift.Trace;
            }

            bestGain = gain;
            T surplus = Multiply<T>(gain, slopeWeight) - Multiply<T>(excess, slopeProfit);
            if (surplus < floor)
                continue;
            if (surplus > top)
                top = surplus;

            // A state of the same weight as the last one written dominates it, and takes its place.
            next -= excess == writtenExcess ? 1 : 0;
            writtenExcess = excess;
            *next = new(excess, gain, trace);
            next++;
        }

        Kept = nextKept;
        Shifted = nextShifted;
        Output = next;
        lastGain = bestGain;
        return Int128.CreateTruncating(top - floor);
    }

    /// <summary>The product, in a type that is either <see cref="long"/> or <see cref="Int128"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Multiply<T>(long a, long b) => typeof(T) == typeof(long) ? (T)(object)(a * b) : (T)(object)Math.BigMul(a, b);
}
