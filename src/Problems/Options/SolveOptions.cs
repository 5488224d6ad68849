using System.Collections.ObjectModel;
using static System.FormattableString;

namespace Satchel;

/// <summary>How to solve. The defaults ask for a proved optimum, however long that takes.</summary>
/// <remarks>A value out of range throws <see cref="InvalidInputException"/> where it is set.</remarks>
public sealed record SolveOptions
{
    internal const string Auto = "auto";
    internal const string None = "none";

    /// <summary>The solver's name. <c>auto</c>, the default, is the best there is for the problem.</summary>
    public string Solver { get; init => field = Name(value, "solver"); } = Auto;

    /// <summary>When to stop with the best solution so far; null for never. It also caps an SSIT schedule.</summary>
    public TimeSpan? TimeLimit
    {
        get;
        init => field = value < TimeSpan.Zero
            ? throw Invalid($"The time limit must be 0 seconds or more, not {value.Value.TotalSeconds}.")
            : value;
    }

    /// <summary>Stop once |bound − objective| / |objective| is this small: 0.01 is 1%.</summary>
    public double Gap
    {
        get;
        init => field = double.IsFinite(value) && value >= 0 ? value : throw Invalid($"The gap must be a number from 0 up, not {value}.");
    }

    /// <summary>A schedule of loosening tolerances; null for none. A larger <see cref="Gap"/> overrides a phase's tolerance.</summary>
    public SsitSchedule? Ssit { get; init; }

    /// <summary>
    /// Where the first solution comes from: <c>none</c>, an algorithm's name, or <c>auto</c>, the default, which gives a MIP
    /// solver the problem's fast heuristic and lets a native solver start in its own way.
    /// </summary>
    public string WarmStart { get; init => field = Name(value, "warm start"); } = Auto;

    /// <summary>
    /// What decides among the plans of a knapsack problem that are equally good, or within <see cref="Gap"/> of the best; null for
    /// nothing. Its value and bound are the second of <see cref="Result.Objectives"/>.
    /// </summary>
    public TieBreak? Then
    {
        get;
        init => field = value is { } goal && !Enum.IsDefined(goal) ? throw Invalid($"There is no tie-break {goal}.") : value;
    }

    /// <summary>
    /// An earlier plan of a knapsack problem, which need not be feasible any more. The solve stays as near to it as it can, unless
    /// <see cref="Then"/> asks for something else. A pick in knapsack -1 is in one that no longer exists.
    /// </summary>
    public Selection? From { get; init; }

    /// <summary>The most copies that may be added, dropped or moved since <see cref="From"/>; null for no limit.</summary>
    public long? MaxChanges
    {
        get;
        init => field = value < 0 ? throw Invalid($"The number of changes must be 0 or more, not {value}.") : value;
    }

    /// <summary>Whether native reasoning shrinks the model that a MIP solver is given, by fixing items.</summary>
    public bool Reduce { get; init; }

    /// <summary>
    /// The model that a MIP solver is given of a knapsack problem; null for the assignment model, or the one that a formulation was
    /// made with. Setting it for any other solver, <c>auto</c> included, is an error.
    /// </summary>
    public FormulationKind? Formulation
    {
        get;
        init => field = value is { } kind && !Enum.IsDefined(kind) ? throw Invalid($"There is no formulation {kind}.") : value;
    }

    /// <summary>The most threads to use; null for one on each core.</summary>
    public int? Threads
    {
        get;
        init => field = value < 1 ? throw Invalid($"The number of threads must be 1 or more, not {value}.") : value;
    }

    /// <summary>
    /// Seeds every random choice. The same input, seed and one thread give the same answer, unless a clock stops the solve.
    /// </summary>
    public int Seed
    {
        get;
        init => field = value < 0 ? throw Invalid($"The seed must be 0 or more, not {value}.") : value;
    }

    /// <summary>The bytes that a solver's search may hold, beside the problem itself; null for half of the machine's memory.</summary>
    public long? MemoryLimit
    {
        get;
        init => field = value < 1 ? throw Invalid($"The memory limit must be 1 byte or more, not {value}.") : value;
    }

    /// <summary>Settings of the named solver, such as a baseline's variant. A name that it does not know is an error.</summary>
    public IReadOnlyDictionary<string, string> Parameters
    {
        get;
        init => field = new Dictionary<string, string>(value ?? throw new ArgumentNullException(nameof(value))).AsReadOnly();
    } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>
    /// Told of each better solution or bound, on the solver's thread, which waits for it. An exception from it ends the solve, and is
    /// thrown again by that.
    /// </summary>
    public IProgress<Improvement>? Progress { get; init; }

    /// <summary>Gets the MIP solver's own log, a line at a time; null for none. In a race each line starts with its name.</summary>
    public TextWriter? SolverLog { get; init; }

    /// <summary>The clock for limits, schedules and time stamps.</summary>
    public TimeProvider TimeProvider
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(value));
    } = TimeProvider.System;

    internal static SolveOptions Default { get; } = new();

    /// <summary>Whether they ask for more than the best objective.</summary>
    internal bool HasSecondGoal => Then is not null || From is not null || MaxChanges is not null;

    internal ISolveLog? Log { get; init; }

    /// <summary>The user's own algorithms and back ends, by their names in lower case.</summary>
    internal IReadOnlyDictionary<string, object> Registered { get; private init; } = ReadOnlyDictionary<string, object>.Empty;

    internal int ThreadCount => Threads ?? Environment.ProcessorCount;

    internal long MemoryBudget => MemoryLimit ?? MachineMemory.Half;

    /// <summary>
    /// The same options, in which <see cref="Solver"/> and <see cref="WarmStart"/> can also name this algorithm. It takes the place of any
    /// other solver of that name.
    /// </summary>
    /// <exception cref="InvalidInputException">Its name is empty, <c>auto</c> or <c>none</c>.</exception>
    public SolveOptions WithAlgorithm(IAlgorithm algorithm)
    {
        ArgumentNullException.ThrowIfNull(algorithm);
        return Register(algorithm.Name, algorithm);
    }

    internal SolveOptions Register(string? name, object solver)
    {
        string key = name?.Trim().ToLowerInvariant() ?? "";
        if (key is "" or Auto or None)
            throw Invalid($"A solver of your own cannot be named '{name}'.");
        return this with { Registered = new Dictionary<string, object>(Registered) { [key] = solver } };
    }

    private static string Name(string? value, string what) =>
        string.IsNullOrWhiteSpace(value) ? throw Invalid($"The {what} needs a name, such as auto.") : value.Trim().ToLowerInvariant();

    private static InvalidInputException Invalid(FormattableString message) => new(Invariant(message));

    private static class MachineMemory
    {
        public static readonly long Half = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 2;
    }
}
