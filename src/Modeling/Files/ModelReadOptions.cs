namespace Satchel.Modeling;

/// <summary>How to read a model's file.</summary>
public sealed record ModelReadOptions
{
    /// <summary>One of <see cref="ModelFile.Formats"/>; null to detect it.</summary>
    public string? Format { get; init; }

    /// <summary>The model that is expected, by its name or as "1"; null for any. A file holds one, and another is an error.</summary>
    public string? Instance { get; init; }

    /// <summary>Whether to maximise or to minimise the objective, whatever the file says; null to go by the file.</summary>
    public bool? Maximizes { get; init; }

    /// <summary>Is told of anything doubtful that did not stop the reading.</summary>
    public Action<string>? OnWarning { get; init; }
}
