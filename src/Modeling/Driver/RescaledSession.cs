namespace Satchel.Modeling;

/// <summary>
/// A solver's session on a model whose continuous variables are counted in a larger unit. The unit is a power of two, so nothing is
/// lost, and starts, solutions and bounds pass in the model's own numbers.
/// </summary>
internal sealed class RescaledSession : IBackendSession
{
    /// <summary>The costs are divided until none is above 2 to this power.</summary>
    private const int LargestCost = 24;

    private readonly IBackendSession session;

    /// <summary>For each variable, what one of the solver's units is worth.</summary>
    private readonly double[] units;
    private readonly double costUnit;

    public RescaledSession(BackendModel model, double unit, Func<BackendModel, IBackendSession> load)
    {
        units = [.. model.Kinds.ToArray().Select(kind => kind == VariableKind.Continuous ? unit : 1)];
        double[] costs = [.. model.Costs.ToArray().Select((cost, variable) => cost * units[variable])];
        double largestCost = costs.Select(Math.Abs).Append(1).Max();
        costUnit = Math.ScaleB(1, Math.Max(0, Math.ILogB(largestCost) - LargestCost));

        BackendModelBuilder builder = new();
        foreach ((int variable, double size) in units.Index())
            builder.AddVariable(model.Kinds.Span[variable], model.Lower.Span[variable] / size, model.Upper.Span[variable] / size);
        for (int row = 0; row < model.RowCount; row++)
            AddRow(builder, model, row);
        session = load(builder.Build(Array.ConvertAll(costs, cost => cost / costUnit), model.CarryRows, model.NeedsTightTolerance));
    }

    public BackendStatus Solve(BackendRun run)
    {
        double[] start = [.. run.Start.ToArray().Select((value, variable) => value / units[variable])];
        BackendRun rescaled = run.Through(
            values => run.ReportSolution([.. values.ToArray().Select((value, variable) => value * units[variable])]),
            bound => run.ReportBound(bound * costUnit),
            start);
        BackendStatus status = session.Solve(rescaled);
        rescaled.ThrowIfFaulted();
        return status;
    }

    public void Dispose() => session.Dispose();

    /// <summary>A row with a continuous variable is divided by the unit, so that the coefficient of that variable stays as it is.</summary>
    private void AddRow(BackendModelBuilder builder, BackendModel model, int row)
    {
        Range terms = model.NonzerosOf(row);
        int[] variables = model.Columns[terms].ToArray();
        double rowUnit = variables.Select(variable => units[variable]).Append(1).Max();
        foreach ((int index, int variable) in variables.Index())
            builder.AddTerm(variable, model.Coefficients.Span[terms][index] * units[variable] / rowUnit);
        builder.EndRow(model.RowLower.Span[row] / rowUnit, model.RowUpper.Span[row] / rowUnit);
    }
}
