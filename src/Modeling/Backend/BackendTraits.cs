namespace Satchel.Modeling;

/// <summary>A built-in back end, which declares its traits beside its <see cref="IBackend.Capabilities"/>.</summary>
internal interface IHasTraits
{
    BackendTraits Traits { get; }
}

/// <summary>
/// How far a solver can be trusted, who takes over from there, and which of its parameters are limits that Satchel keeps.
/// </summary>
internal sealed record BackendTraits
{
    private static readonly BackendTraits Unknown = new();

    /// <summary>
    /// The greatest <see cref="BigMRows.Steepness"/> of a row with continuous variables at which the solver's bounds are used.
    /// The differential run in docs/benchmarks.md supports the figures.
    /// </summary>
    public double SteepestTrustedRow { get; init; } = 1e5;

    /// <summary>Whether a steep model may be counted in its <see cref="ModelScale.Unit"/> for it, and trusted if that mends it.</summary>
    public bool TakesLargerUnits { get; init; }

    /// <summary>
    /// The most carries in a row written digit by digit at which the solver's bounds are used. Errors grow along the chain.
    /// </summary>
    public int LongestTrustedChain { get; init; } = int.MaxValue;

    /// <summary>Proves an all-integer model whose numbers are too large for this solver to tell one unit from the next.</summary>
    public Prover? IntegerProver { get; init; }

    /// <summary>Proves a model with continuous variables that is beyond this solver.</summary>
    public Prover? MixedProver { get; init; }

    /// <summary>The constructs that it takes as they are.</summary>
    public LoweringTarget Takes { get; init; } = LoweringTarget.Rows;

    /// <summary>Whether it takes lazy constraints inside its tree. Any other solver is started again with them.</summary>
    public bool TakesLazyRows { get; init; }

    /// <summary>Whether it ends its search at the memory limit.</summary>
    public bool KeepsMemoryLimit { get; init; }

    /// <summary>Whether it searches on several threads, and so can use those that a race leaves over.</summary>
    public bool IsParallel { get; init; }

    /// <summary>The name of the solver's own time limit, in seconds.</summary>
    public string? TimeParameter { get; init; }

    /// <summary>The name of the solver's own relative gap.</summary>
    public string? GapParameter { get; init; }

    /// <summary>The name of the solver's own absolute gap.</summary>
    public string? AbsoluteGapParameter { get; init; }

    public static BackendTraits Of(IBackend backend) => (backend as IHasTraits)?.Traits ?? Unknown;
}

/// <summary>A back end with the parameters to give it.</summary>
internal sealed record Prover(IBackend Backend, IReadOnlyDictionary<string, string> Parameters)
{
    public bool IsExact => Backend.Capabilities.HasFlag(BackendCapabilities.ExactIntegers);

    public Evidence Evidence => IsExact ? Evidence.Exact : Evidence.FloatingPoint;

    public BackendTraits Traits => BackendTraits.Of(Backend);
}
