using Satchel.Heuristics;
using Satchel.Heuristics.Bins;
using Satchel.Heuristics.Multiple;

namespace Satchel.Patterns;

/// <summary>Packs or refutes a fleet for one weight, by the <see cref="ExactPacking"/> of several knapsacks with every item in.</summary>
internal sealed class ExactFleet : IDisposable
{
    private readonly PlainPart part;
    private readonly Search nested;
    private readonly ColumnGeneration columns;
    private readonly ExactPacking exact;

    private ExactFleet(PlainPart part, KnapsackTypes types, Search search)
    {
        this.part = part;
        nested = search.Nested();
        nested.CutOff(part.Goal - 1);
        columns = new(types, nested, search.Options.Seed, MultipleTuning.Default);
        var all = new Node(types, [.. part.Multiple.Weights.Select(_ => ItemStatus.In)], part.Goal);
        exact = new(part.Multiple, types, all, part.Goal, MultipleTuning.Default);
    }

    public bool IsRefuted => exact.IsRefuted && Packing is null;

    /// <summary>Null until one is found.</summary>
    public List<Load>? Packing => nested.BestValue == part.Goal ? part.LoadsOf(nested.Best) : null;

    /// <summary>Null if the weights are too large for its bounds.</summary>
    public static ExactFleet? Of(PlainPart part, Search search)
    {
        var types = new KnapsackTypes(part.Multiple);
        return ColumnGeneration.ScaleFor(types) == 0 || part.Multiple.TotalCapacity == Column.MaxTotal ? null : new(part, types, search);
    }

    public void Continue(long work) => exact.Continue(columns, nested, work);

    public void Dispose() => columns.Dispose();
}
