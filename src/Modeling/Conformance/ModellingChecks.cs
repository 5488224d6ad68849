using static Satchel.Modeling.Trial;

namespace Satchel.Modeling;

/// <summary>Checks of what a model can say beyond plain rows, and of solving it again after edits.</summary>
internal static class ModellingChecks
{
    public static void Constructs(Trial trial)
    {
        for (int seed = 0; seed < 2 * ConstructCases.Kinds; seed++)
            trial.RequireProved(ConstructCases.One(new(seed), seed % ConstructCases.Kinds));
    }

    public static void NestedConstructs(Trial trial)
    {
        bool takesContinuous = trial.Probe.Capabilities.HasFlag(BackendCapabilities.ContinuousVariables);
        for (int seed = 0; seed < 16; seed++)
            trial.RequireProved(takesContinuous && seed % 2 == 0 ? ConstructCases.Mixed(new(seed)) : ConstructCases.Nested(new(seed)));
    }

    public static void Doubles(Trial trial)
    {
        for (int seed = 0; seed < 8; seed++)
            trial.RequireProved(RowCases.Computed(new(seed)));

        var model = new Model();
        Variable x = model.AddInteger(0, 3);
        Variable y = model.AddInteger(0, 3);
        model.Add((2 * x) + (3 * y) <= 7);
        model.Maximize((x / 3) + (Math.PI / 7 * y));
        Result result = trial.Solve(model);
        Require(
            result.Status == SolveStatus.Optimal && result.ValueOf(x) == 2 && result.ValueOf(y) == 1,
            $"A model with computed doubles in its objective came out as {Describe(result)}.");
    }

    public static void Lazy(Trial trial)
    {
        for (int seed = 0; seed < 8; seed++)
            trial.RequireProved(RowCases.Lazy(new(seed)));
    }

    public static void FailingCallback(Trial trial)
    {
        var sample = Sample.Hard();
        TimeoutException thrown = new();
        sample.Model.AddLazy(candidate => candidate.ValueOf(sample.Variables.Sum()) == 0 ? [] : throw thrown);
        Exception? caught = null;
        try
        {
            trial.Solve(sample.Model, new() { Gap = 0.5 });
        }
        catch (TimeoutException error)
        {
            caught = error;
        }

        Require(caught == thrown, $"The solve did not throw the exception of its callback.");
    }

    /// <summary>The second solve of a linear program may start from the basis of the first, which the edits have outdated.</summary>
    public static void Edits(Trial trial)
    {
        bool takesContinuous = trial.Probe.Capabilities.HasFlag(BackendCapabilities.ContinuousVariables);
        var model = new Model();
        Variable[] x = [.. Enumerable.Range(0, 3).Select(_ => takesContinuous ? model.AddContinuous(0, 9) : model.AddInteger(0, 9))];
        Constraint total = model.Add(x.Sum().Between(1, 12));
        Constraint pair = model.Add(x[1] + x[2] <= 4);
        model.Maximize((3 * x[0]) + (2 * x[1]) + x[2]);
        RequireOptimum(33, () => { });
        RequireOptimum(35, () => model.SetSides(total, 1, 20));
        RequireOptimum(31, () => model.SetCoefficient(pair, x[1], 4));
        RequireOptimum(4, () => model.Remove(x[0]));
        RequireOptimum(27, () => model.Remove(pair));

        void RequireOptimum(decimal optimum, Action edit)
        {
            edit();
            trial.RequireProved(new KnownCase(model, optimum));
        }
    }

    public static void Log(Trial trial)
    {
        using var log = new StringWriter();
        trial.RequireProved(Sample.OneShort(1, 1000, (_, weight) => weight + 100), new() { SolverLog = log });
        if (log.ToString().Length == 0)
            throw Skip("The solver writes nothing to the log that it is given.");
    }
}
