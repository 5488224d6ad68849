using System.Text.Json;

namespace Satchel.Instances;

/// <summary>
/// Reads anyone's plan for a problem or a model, and writes plans as tables. The form of a plan is told from its content, and what could
/// mean two things is refused. <see cref="ResultJson"/> writes a plan as JSON. Every method leaves its stream open.
/// </summary>
public static class PlanFile
{
    /// <summary>The names of the formats that a table can be written in: "csv", "tsv" and "xlsx".</summary>
    public static IReadOnlyList<string> TableFormats { get; } = [OutputTable.Csv, OutputTable.Tsv, OutputTable.Xlsx];

    /// <summary>Reads at least one plan for a problem. Only JSON holds several.</summary>
    /// <param name="stream">A table, JSON, a list of names, or a zero or a one for each item.</param>
    /// <param name="name">What messages call the stream.</param>
    /// <param name="problem">The problem whose items and knapsacks the plan names.</param>
    /// <param name="onWarning">Is told of a row that was skipped.</param>
    /// <exception cref="InvalidInputException">The content cannot be understood.</exception>
    public static IReadOnlyList<StatedPlan<Selection>> Read(Stream stream, string name, Problem problem, Action<string>? onWarning = null)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return Read(stream, name, source =>
        {
            PlanLayout layout = new(problem);
            if (IsJson(source) && !layout.Items.Contains(PlanText.Lines(source)[0].Text))
                return PlanJson.Read(source, problem.Name, plan => PlanJson.ToSelection(plan, problem, layout));
            Selection selection = PlanList.Read(source, problem, layout) ?? new PlanRows(source, problem, layout).Read(onWarning);
            return [new StatedPlan<Selection>(selection)];
        });
    }

    /// <summary>Reads at least one solution of a model. A variable that is not mentioned is 0.</summary>
    /// <param name="stream">A table of variables and values, JSON, or lines of a name and a value.</param>
    /// <param name="name">What messages call the stream.</param>
    /// <param name="variables">The names of the model's variables. The values come in this order.</param>
    /// <param name="modelName">Which results to read where JSON holds those of several instances.</param>
    /// <exception cref="InvalidInputException">The content cannot be understood.</exception>
    public static IReadOnlyList<StatedPlan<IReadOnlyList<decimal>>> ReadValues(
        Stream stream, string name, IReadOnlyList<string> variables, string? modelName = null)
    {
        ArgumentNullException.ThrowIfNull(variables);
        return Read(stream, name, source => IsJson(source)
            ? PlanJson.Read<IReadOnlyList<decimal>>(source, modelName, plan => PlanJson.ToValues(plan, variables))
            : [ModelValues.Read(source, variables)]);
    }

    /// <summary>Writes a row for each item, with how many are taken and where. See also <see cref="ReadOptions.KeepsColumns"/>.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="selection">What is taken. It need not be feasible.</param>
    /// <param name="stream">Where to write.</param>
    /// <param name="format">One of <see cref="TableFormats"/>.</param>
    /// <exception cref="InvalidInputException">The format cannot hold the plan, or the plan names what the problem lacks.</exception>
    public static void Write(Problem problem, Selection selection, Stream stream, string format)
    {
        ArgumentNullException.ThrowIfNull(selection);
        ArgumentNullException.ThrowIfNull(stream);
        Validate(problem, format);
        foreach (Pick pick in selection)
        {
            if ((uint)pick.Item >= problem.Items.Count || (uint)pick.Knapsack >= problem.Knapsacks.Count)
                throw new InvalidInputException($"The problem has no item {pick.Item} or no knapsack {pick.Knapsack}.");
        }

        new PlanLayout(problem).ToTable(selection).Write(stream, FindFormat(format));
    }

    /// <summary>Writes a row for each variable of a model, with its value.</summary>
    /// <param name="values">The values by name, as <c>result.ValuesByName()</c> gives them.</param>
    /// <param name="stream">Where to write.</param>
    /// <param name="format">One of <see cref="TableFormats"/>.</param>
    /// <exception cref="InvalidInputException">The format is unknown, or cannot hold so many rows.</exception>
    public static void WriteValues(IReadOnlyDictionary<string, decimal> values, Stream stream, string format)
    {
        ArgumentNullException.ThrowIfNull(values);
        ArgumentNullException.ThrowIfNull(stream);
        ModelValues.ToTable(values).Write(stream, FindFormat(format));
    }

    /// <summary>Checks, before a solve, that the format has room for a row for each of the problem's items.</summary>
    /// <exception cref="InvalidInputException">The format is unknown, or cannot hold so many rows.</exception>
    public static void Validate(Problem problem, string format)
    {
        ArgumentNullException.ThrowIfNull(problem);
        if (FindFormat(format) == OutputTable.Xlsx && problem.Items.Count > XlsxOutput.MaxRows)
            throw XlsxOutput.TooManyRows();
    }

    private static string FindFormat(string format)
    {
        ArgumentNullException.ThrowIfNull(format);
        return OutputTable.FindFormat(format) ?? throw new InvalidInputException(Spelling.Unknown("table format", format, TableFormats));
    }

    private static bool IsJson(Source source) => source.Text.AsSpan().TrimStart(" \t\r\n"u8) is [(byte)'{' or (byte)'[', ..];

    private static IReadOnlyList<T> Read<T>(Stream stream, string name, Func<Source, IReadOnlyList<T>> read)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        var source = Source.Load(stream, name);
        try
        {
            if (source.Text.AsSpan().Trim(" \t\r\n"u8).IsEmpty)
                throw new InvalidInputException("The file is empty. A plan that takes nothing is written as [].");
            return read(source);
        }
        catch (JsonException error)
        {
            throw new InvalidInputException(source.Name, error.LineNumber + 1, "This is not valid JSON, or it gives a field twice.", error);
        }
        catch (InvalidInputException error) when (error.File is null)
        {
            throw new InvalidInputException(source.Name, null, error.Message, error);
        }
    }
}
