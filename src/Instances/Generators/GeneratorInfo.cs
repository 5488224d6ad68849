namespace Satchel.Instances;

/// <summary>An entry of <see cref="Generator.Catalogue"/>.</summary>
public sealed class GeneratorInfo
{
    internal GeneratorInfo(string name, ProblemKind problem, string description, IReadOnlyList<GeneratorParameter> parameters)
    {
        Name = name;
        Problem = problem;
        Description = description;
        Parameters = parameters;
    }

    /// <summary>The name that <see cref="Generator.Generate"/> takes.</summary>
    public string Name { get; }

    /// <summary>The kind of problem that it draws.</summary>
    public ProblemKind Problem { get; }

    /// <summary>What it draws, and by whose rules.</summary>
    public string Description { get; }

    /// <summary>What can be set.</summary>
    public IReadOnlyList<GeneratorParameter> Parameters { get; }
}
