using System.Text.Json;

namespace Satchel.Experiments;

/// <summary>What is solved: a knapsack problem or a model. Work on the first never loads the modelling layer.</summary>
internal abstract class Subject
{
    public abstract ProblemKind Kind { get; }

    public abstract string? Name { get; }

    public abstract bool Maximises { get; }

    /// <summary>The warnings from reading its file, which open the messages of a result in JSON.</summary>
    public IReadOnlyList<string> Warnings { get; set; } = [];

    /// <summary>Those of <see cref="Warnings"/> that may make the answer wrong for the user, and are shown beside it.</summary>
    public IReadOnlyList<string> Doubts { get; set; } = [];

    public static implicit operator Subject(Problem problem) => new ProblemSubject(problem);

    public abstract Result Solve(SolveOptions options, CancellationToken cancellation);

    public abstract Ranking FindBest(int count, SolveOptions options, CancellationToken cancellation);

    /// <summary>Adds to an infeasible result why it is so, unless the solve has said that, in the time that the solve left.</summary>
    public virtual Result Explain(Result result, SolveOptions options, CancellationToken cancellation) => result;

    public abstract InstanceInfo Describe(string name, string instanceClass);

    /// <summary>Writes the field that holds the result's solution.</summary>
    public abstract void WriteSolution(Utf8JsonWriter json, Result result);
}
