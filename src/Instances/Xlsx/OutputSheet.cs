namespace Satchel.Instances;

/// <summary>A sheet to write: one table under a frozen header, or sections below one another.</summary>
/// <param name="Name">Its name, which is never a user's text.</param>
/// <param name="Table">Its table; null if it has sections.</param>
internal sealed record OutputSheet(string Name, OutputTable? Table = null)
{
    public IReadOnlyList<Section> Sections { get; init; } = [];
}

/// <summary>A part of a summary: sentences and then a table, under a title. A table with no header is a list of labelled facts.</summary>
internal sealed record Section(string Title, IReadOnlyList<string> Lines, OutputTable? Table = null)
{
    public bool IsEmpty => Lines.Count == 0 && Table is null;
}
