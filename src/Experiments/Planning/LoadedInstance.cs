using Satchel.Modeling;

namespace Satchel.Experiments;

/// <summary>An instance of an experiment in memory: a knapsack problem or a model.</summary>
internal abstract class LoadedInstance
{
    public abstract ProblemKind Kind { get; }

    public abstract string? Name { get; }

    public abstract bool Maximises { get; }

    public abstract Result Solve(SolveOptions options, CancellationToken cancellation);

    public abstract InstanceInfo Describe(string name, string instanceClass);
}

/// <summary>A knapsack problem, whose solution is a selection.</summary>
internal sealed class ProblemInstance(Problem problem) : LoadedInstance
{
    public Problem Problem => problem;

    public override ProblemKind Kind => problem.Kind;

    public override string? Name => problem.Name;

    public override bool Maximises => problem.Maximizes;

    public override Result Solve(SolveOptions options, CancellationToken cancellation) => Solver.Solve(problem, options, cancellation);

    public override InstanceInfo Describe(string name, string instanceClass) => InstanceInfo.Of(problem, name, instanceClass);
}

/// <summary>A model, whose solution is a value for each variable.</summary>
internal sealed class ModelInstance(Model model) : LoadedInstance
{
    public Model Model => model;

    public override ProblemKind Kind => ProblemKind.Mip;

    public override string? Name => model.Name;

    public override bool Maximises => model.Maximizes;

    public override Result Solve(SolveOptions options, CancellationToken cancellation) => Solver.Solve(model, options, cancellation);

    public override InstanceInfo Describe(string name, string instanceClass) =>
        new(name, instanceClass, ModelHash.Of(new(model)), Kind, 0, 0)
        {
            Variables = model.VariableCount,
            Constraints = model.ConstraintCount,
            Maximises = Maximises,
        };
}
