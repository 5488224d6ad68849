namespace Satchel.Instances;

/// <summary>What <see cref="ResultJson"/> writes beside a result, or in place of a part of it.</summary>
public sealed record ResultJsonOptions
{
    /// <summary>Whether a problem's plan also lists the items left out, and each item's columns if the table's were kept.</summary>
    public bool ListsAllItems { get; init; }

    /// <summary>The result's place among the best plans, from 1; null to write none.</summary>
    public int? Rank { get; init; }

    /// <summary>The time to report, such as the median of several solves; null for the result's own.</summary>
    public TimeSpan? Elapsed { get; init; }

    /// <summary>The messages to report, such as the result's own after the warnings from reading; null for the result's own.</summary>
    public IReadOnlyList<string>? Messages { get; init; }

    /// <summary>The capacity of the point of a <see cref="Sweep"/> that the result is for; null to write none.</summary>
    public decimal? Capacity { get; init; }

    /// <summary>An earlier plan, to write the number of <c>changes</c> since; null to write none.</summary>
    public Selection? Earlier { get; init; }
}
