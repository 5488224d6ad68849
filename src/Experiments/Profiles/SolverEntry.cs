namespace Satchel.Experiments;

/// <summary>One of a profile's <c>solvers</c>: a solver with its settings, under a name of the user's choice.</summary>
internal sealed class SolverEntry : RunLimits
{
    private int place;

    /// <summary>The name of the entry whose lists gave this one, if it had a name.</summary>
    private string? family;

    public string? Name { get; set; }

    public string? Solver { get; set; } = SolveOptions.Auto;

    /// <summary>An outside program and its arguments, in place of <see cref="Solver"/>.</summary>
    public List<string>? Command { get; set; }

    /// <summary>The path of a .NET assembly, whose algorithms, back ends and formulations the other keys may then name.</summary>
    public string? Assembly { get; set; }

    /// <summary>With <see cref="Command"/> or <see cref="Assembly"/>: any text. Another one makes the runs new ones.</summary>
    public string? Version { get; set; }

    public string? Ssit { get; set; }

    public string WarmStart { get; set; } = SolveOptions.Auto;

    public bool Reduce { get; set; }

    public string? Formulation { get; set; }

    public Dictionary<string, string> Parameters { get; set; } = [];

    /// <summary>What records and tables call it.</summary>
    public string Label => !string.IsNullOrWhiteSpace(Name) ? Name : Path.GetFileName(Command?.FirstOrDefault()) ?? Solver ?? "";

    /// <summary>Its place among the entries of the file, as messages give it.</summary>
    public string Place => $"solvers[{place}]";

    public void NoteOrigin(int placeInFile, string? nameInFile)
    {
        place = placeInFile;
        family = nameInFile;
    }

    public bool IsCalled(string name) => name == Label || name == family;

    /// <summary>Its own seeds or seed, or else the profile's.</summary>
    public int[] AllSeeds(Profile profile) => this switch
    {
        { Seeds.Count: > 0 } => [.. Seeds],
        { Seed: { } own } => [own],
        _ => [.. profile.Seeds.DefaultIfEmpty(profile.Seed ?? 0)],
    };

    /// <summary>A formulation of the user's own is none of the options' kinds, and is left out of them.</summary>
    public SolveOptions ToOptions(Profile profile, bool hasOwnFormulation = false) => ApplyTo(profile.ApplyTo(new()
    {
        Solver = Command is null ? Solver ?? "" : ExternalProgram.SolverName,
        Ssit = Ssit is null ? null : SsitSchedule.Parse(Ssit),
        WarmStart = WarmStart,
        Reduce = Reduce,
        Formulation = Formulation is null || hasOwnFormulation ? null : Codes.Parse<FormulationKind>(Formulation, "formulation"),
        Parameters = Parameters,
    }));
}
