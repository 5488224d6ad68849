namespace Satchel.Experiments;

/// <summary>The keys that a profile sets for all its solvers, and that each solver may set again for itself.</summary>
internal abstract class RunLimits
{
    public double? TimeLimit { get; set; }

    public double? Gap { get; set; }

    public int? Threads { get; set; }

    public int? Seed { get; set; }

    /// <summary>The seeds, where <see cref="Seed"/> was given as a list.</summary>
    public List<int> Seeds { get; } = [];

    public string? MemoryLimit { get; set; }

    /// <summary>The options, with those limits replaced that are set here.</summary>
    public SolveOptions ApplyTo(SolveOptions options) => options with
    {
        TimeLimit = TimeLimit is { } seconds ? Quantities.TimeLimit(seconds) : options.TimeLimit,
        Gap = Gap ?? options.Gap,
        Threads = Threads ?? options.Threads,
        Seed = Seed ?? options.Seed,
        MemoryLimit = MemoryLimit is { } size ? Quantities.Bytes(size) : options.MemoryLimit,
    };
}
