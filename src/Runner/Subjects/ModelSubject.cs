using Satchel.Instances;
using Satchel.Modeling;

namespace Satchel.Runner;

/// <summary>A model, whose solution is a value for each variable.</summary>
internal sealed class ModelSubject(Model model) : Subject
{
    /// <summary>Without a time limit, the search for a conflict may take so many times the solve's time.</summary>
    private const int SearchFactor = 10;

    /// <summary>
    /// A proof of more nodes has drawn on many constraints, and the search would repeat it for each. It then gets only as long as the
    /// solve took, or a second.
    /// </summary>
    private const int MostNodesOfEasyProof = 100;

    /// <summary>Without a time limit, the search for a conflict may always take this long.</summary>
    private static readonly TimeSpan LeastSearch = TimeSpan.FromSeconds(10);

    public Model Model => model;

    public override ProblemKind Kind => ProblemKind.Mip;

    public override string? Name => model.Name;

    public override bool Maximises => model.Maximizes;

    /// <summary>The model takes its sense from <paramref name="maximises"/>, if that is given.</summary>
    public static Subject Read(InputFile file, string name, ReadOptions options, bool? maximises)
    {
        ModelReadOptions modelOptions = new()
        {
            Format = options.Format,
            Instance = options.Instance,
            Maximizes = maximises,
            OnWarning = options.OnWarning,
        };
        return new ModelSubject(ModelFile.Read(file.OpenModel(), name, modelOptions));
    }

    public override Result Solve(SolveOptions options, CancellationToken cancellation) => Solver.Solve(model, options, cancellation);

    public override Ranking FindBest(int count, int differ, SolveOptions options, CancellationToken cancellation) =>
        Solver.FindBest(model, count, differ, options, cancellation);

    public override string? FindCause(Result result, SolveOptions options, CancellationToken cancellation)
    {
        if (result.Status != SolveStatus.Infeasible)
            return null;
        long ticks = Quantities.WorstCase(options) is { } limit
            ? Math.Max(0, (limit - result.Elapsed).Ticks)
            : Math.Max(LeastSearch.Ticks, SearchFactor * result.Elapsed.Ticks);
        if (result.Statistics.GetValueOrDefault("nodes") > MostNodesOfEasyProof)
            ticks = Math.Min(ticks, Math.Max(TimeSpan.TicksPerSecond, result.Elapsed.Ticks));
        return ConflictText.Of(model, FindConflict(options, TimeSpan.FromTicks(ticks), cancellation));
    }

    public override IReadOnlyList<Findings> Check(Stream plans, string name, Action<string> warn)
    {
        string[] variables = [.. Enumerable.Range(0, model.VariableCount).Select(index => model.GetVariable(index).Name)];
        List<Findings> findings = [];
        foreach (StatedPlan<IReadOnlyList<decimal>> plan in PlanFile.ReadValues(plans, name, variables, model.Name))
        {
            Verdict verdict = model.Check(plan.Solution, plan.ClaimedObjective);
            findings.Add(new(verdict.Objective, plan.ClaimedObjective, [], verdict.Violations));
        }

        return findings;
    }

    public override void WriteJson(Result result, Stream stream, ResultJsonOptions options) =>
        ResultJson.Write(model.Name, result.ValuesByName(), result, stream, options);

    public override void WritePlans(IReadOnlyList<Result> results, Stream stream, string format, PlanFileOptions options) =>
        PlanFile.WriteValues(results.Single().ValuesByName(), stream, format);

    /// <summary>Null if no solver takes the parts of the model.</summary>
    private Conflict? FindConflict(SolveOptions options, TimeSpan limit, CancellationToken cancellation)
    {
        long started = options.TimeProvider.GetTimestamp();
        try
        {
            return Solver.FindConflict(model, options with { TimeLimit = limit }, cancellation);
        }
        catch (InvalidInputException) when (options.Solver != SolverFlags.Auto)
        {
            // A solver may refuse a part of a model that it took whole: CP-SAT needs the constraints that bound a variable.
            SolveOptions automatic = options with { Solver = SolverFlags.Auto, Parameters = new Dictionary<string, string>() };
            TimeSpan left = limit - options.TimeProvider.GetElapsedTime(started);
            return FindConflict(automatic, left > TimeSpan.Zero ? left : TimeSpan.Zero, cancellation);
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }
}
