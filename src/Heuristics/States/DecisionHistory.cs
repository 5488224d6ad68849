using System.Numerics;

namespace Satchel.Heuristics;

/// <summary>
/// Remembers the decisions behind every state at little cost. A state's trace holds its latest decisions in the low 32 bits, and the number
/// of a checkpoint with the earlier ones in the high 32. The steps that share those low bits are an epoch. When the bits run out, the epoch
/// ends, and each state that changed anything in it gets a new checkpoint.
/// </summary>
internal sealed class DecisionHistory(Workspace workspace) : IDisposable
{
    public const int CheckpointBytes = sizeof(ulong);

    private const int DecisionBits = 32;
    private const int PageBits = 14;
    private const int PageLength = 1 << PageBits;

    /// <summary>The checkpoints, each an earlier trace. They are paged so that growth never copies them.</summary>
    private List<ulong[]>? pages;

    /// <summary>For each epoch, its first step and the first checkpoint that was made at its end.</summary>
    private List<(int Step, uint Checkpoint)>? closedEpochs;
    private Step[] steps = Scratch.Rent<Step>(64);
    private int stepCount;
    private int epochStart;
    private int usedBits;
    private uint checkpoints = 1;

    /// <summary>The present epoch. A trace can be decoded only with the epoch in which it was read.</summary>
    public int Epoch => closedEpochs?.Count ?? 0;

    public long Bytes => checkpoints * (long)CheckpointBytes;

    /// <summary>Whether that many more checkpoints can be numbered.</summary>
    public bool HasRoomFor(int states) => checkpoints + (long)states < uint.MaxValue;

    /// <summary>Starts a step. Returns the shift at which a trace records which alternative it took, counted from 1.</summary>
    /// <param name="subject">What the step decides, such as an item.</param>
    /// <param name="alternatives">The number of ways to change it.</param>
    /// <param name="states">All live states, whose traces may be rewritten.</param>
    /// <param name="search">May stop that rewriting. The result is then null, and only traces taken earlier can be decoded.</param>
    public int? Open(int subject, int alternatives, Span<State> states, Search search)
    {
        int bits = BitOperations.Log2((uint)alternatives) + 1;
        if (usedBits + bits > DecisionBits && !CloseEpoch(states, search))
            return null;
        Scratch.Grow(ref steps, stepCount + 1, stepCount);
        steps[stepCount] = new(subject, (byte)usedBits, (byte)bits);
        stepCount++;
        usedBits += bits;
        return usedBits - bits;
    }

    /// <summary>Lists the steps at which a trace of that epoch took an alternative.</summary>
    public List<(int Subject, int Alternative)> Decode(ulong trace, int epoch)
    {
        List<(int, int)> decisions = [];
        while (true)
        {
            int end = epoch == Epoch ? stepCount : FirstStep(epoch + 1);
            for (int index = FirstStep(epoch); index < end; index++)
            {
                int alternative = (int)((uint)trace >> steps[index].Shift & ((1u << steps[index].Bits) - 1));
                if (alternative != 0)
                    decisions.Add((steps[index].Subject, alternative));
            }

            uint checkpoint = (uint)(trace >> DecisionBits);
            if (checkpoint == 0)
                return decisions;
            trace = pages![(int)(checkpoint >> PageBits)][checkpoint % PageLength];
            do
                epoch--;
            while (closedEpochs![epoch].Checkpoint > checkpoint);
        }
    }

    public void Dispose()
    {
        Scratch.Return(ref steps);
        for (int index = 0; index < (pages?.Count ?? 0); index++)
        {
            ulong[] page = pages![index];
            workspace.Return(ref page);
        }

        pages = null;
    }

    private int FirstStep(int epoch) => epoch == Epoch ? epochStart : closedEpochs![epoch].Step;

    private bool CloseEpoch(Span<State> states, Search search)
    {
        closedEpochs ??= [];
        closedEpochs.Add((epochStart, checkpoints));
        epochStart = stepCount;
        usedBits = 0;
        pages ??= [workspace.Rent<ulong>(PageLength)];
        ulong[] page = pages[^1];
        foreach (ref State state in states)
        {
            if ((uint)state.Trace == 0)
                continue;
            if (checkpoints % PageLength == 0)
            {
                if (search.ShouldStop())
                    return false;
                page = workspace.Rent<ulong>(PageLength);
                pages.Add(page);
            }

            page[checkpoints % PageLength] = state.Trace;
            state.Trace = (ulong)checkpoints << DecisionBits;
            checkpoints++;
        }

        return true;
    }

    private readonly record struct Step(int Subject, byte Shift, byte Bits);
}
