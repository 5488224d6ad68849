namespace Satchel;

/// <summary>How a solver works, and so what it promises.</summary>
public enum SolverKind
{
    /// <summary>Chooses the best means that there are for the problem.</summary>
    Automatic,

    /// <summary>A specialised algorithm that ends in a proof, given time and memory.</summary>
    Exact,

    /// <summary>A specialised algorithm that gives a solution and a bound, which need not meet.</summary>
    Heuristic,

    /// <summary>A general MIP solver.</summary>
    Mip,
}

/// <summary>An entry of a solver catalogue. One name may have an entry for each family of problems.</summary>
public sealed class SolverInfo
{
    internal SolverInfo(
        string name, SolverKind kind, IReadOnlyList<ProblemKind> problems, string description, params SolverParameter[] parameters)
    {
        Name = name;
        Kind = kind;
        Problems = problems;
        Description = description;
        Declared = parameters;
        Parameters = Array.ConvertAll(parameters, parameter => parameter.Name).AsReadOnly();
    }

    /// <summary>The value for <see cref="SolveOptions.Solver"/>.</summary>
    public string Name { get; }

    /// <summary>How it works.</summary>
    public SolverKind Kind { get; }

    /// <summary>What it solves.</summary>
    public IReadOnlyList<ProblemKind> Problems { get; }

    /// <summary>Its idea and source, in a line.</summary>
    public string Description { get; }

    /// <summary>The names that it accepts in <see cref="SolveOptions.Parameters"/>.</summary>
    public IReadOnlyList<string> Parameters { get; private init; }

    internal IReadOnlyList<SolverParameter> Declared { get; }

    /// <summary>The entry of a user's algorithm. Only a problem in hand tells whether it can solve that, so it lists all kinds.</summary>
    internal static SolverInfo Of(IAlgorithm algorithm)
    {
        ProblemKind[] problems = Array.FindAll(Enum.GetValues<ProblemKind>(), kind => kind != ProblemKind.Mip);
        return new(algorithm.Name.Trim().ToLowerInvariant(), SolverKind.Heuristic, problems, "") { Parameters = algorithm.Parameters };
    }
}
