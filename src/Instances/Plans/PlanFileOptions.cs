namespace Satchel.Instances;

/// <summary>What a workbook or a page says beside its plans. CSV and TSV have no place for it.</summary>
public sealed record PlanFileOptions
{
    /// <summary>Lines for the summary, such as that a list of the best plans was cut short.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Warnings, such as those from reading the problem. The results' own messages are added to them.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>An earlier plan, to list what to drop, move and add since; null for none.</summary>
    public Selection? Earlier { get; init; }
}
