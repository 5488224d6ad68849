using Satchel.Instances;

namespace Satchel.Runner;

/// <summary>What a command works on: a knapsack problem or a model.</summary>
internal abstract class Subject
{
    public abstract ProblemKind Kind { get; }

    public abstract string? Name { get; }

    public abstract bool Maximises { get; }

    /// <summary>The warnings from reading its file, which open the messages of a result in JSON.</summary>
    public IReadOnlyList<string> Warnings { get; set; } = [];

    /// <summary>Those of <see cref="Warnings"/> that may make the answer wrong for the user, and are shown beside it.</summary>
    public IReadOnlyList<string> Doubts { get; set; } = [];

    public abstract Result Solve(SolveOptions options, CancellationToken cancellation);

    public abstract Ranking FindBest(int count, int differ, SolveOptions options, CancellationToken cancellation);

    /// <summary>Searches for why a result is infeasible. Null if it is not, or if the solve has given the cause itself.</summary>
    public virtual string? FindCause(Result result, SolveOptions options, CancellationToken cancellation) => null;

    /// <summary>Reads the plans in a stream, and checks each.</summary>
    public abstract IReadOnlyList<Findings> Check(Stream plans, string name, Action<string> warn);

    public abstract void WriteJson(Result result, Stream stream, ResultJsonOptions options);

    /// <summary>Writes results that have solutions, in a format that has admitted them.</summary>
    public abstract void WritePlans(IReadOnlyList<Result> results, Stream stream, string format, PlanFileOptions options);
}
