using System.Text.Json;

namespace Satchel.Instances;

/// <summary>
/// Reads anyone's plan for a problem or a model, and writes plans as tables, workbooks and pages. The form of a plan is told from its
/// content, and what could mean two things is refused. <see cref="ResultJson"/> writes a plan as JSON.
/// Every method leaves its stream open.
/// </summary>
public static class PlanFile
{
    /// <summary>The names of the formats that a table can be written in: "csv", "tsv" and "xlsx".</summary>
    public static IReadOnlyList<string> TableFormats { get; } = [OutputTable.Csv, OutputTable.Tsv, OutputTable.Xlsx];

    /// <summary>Reads at least one plan for a problem. JSON and a workbook may hold several.</summary>
    /// <param name="stream">A table, JSON, a list of names, or a zero or a one for each item.</param>
    /// <param name="name">What messages call the stream.</param>
    /// <param name="problem">The problem whose items and knapsacks the plan names.</param>
    /// <param name="onWarning">Is told of a row that was skipped.</param>
    /// <exception cref="InvalidInputException">The content cannot be understood.</exception>
    public static IReadOnlyList<StatedPlan<Selection>> Read(Stream stream, string name, Problem problem, Action<string>? onWarning = null)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return Read(stream, name, source => ReadPlans(source, problem, new(problem), onWarning));
    }

    /// <summary>
    /// Reads a plan that was made for an earlier version of the problem; of several, the first. Items and knapsacks are matched by name
    /// where they have names. Items that no longer exist are skipped, and a pick in a knapsack that no longer exists has the knapsack -1.
    /// </summary>
    /// <param name="stream">A plan in any form that <see cref="Read(Stream, string, Problem, Action{string})"/> takes.</param>
    /// <param name="name">What messages call the stream.</param>
    /// <param name="problem">The problem as it is now.</param>
    /// <param name="onWarning">Is told of the items and knapsacks that no longer exist.</param>
    /// <exception cref="InvalidInputException">The content cannot be understood, or none of its items exists.</exception>
    public static Selection ReadEarlier(Stream stream, string name, Problem problem, Action<string>? onWarning = null)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return Read(stream, name, source =>
        {
            PlanLayout layout = new(problem, isEarlier: true);
            Selection stated = ReadPlans(source, problem, layout, onWarning)[0].Solution;
            return EarlierPlan.Fit(stated, problem, layout, warning => onWarning?.Invoke($"{source.Name}: {warning}"));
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
        RequireKnown(problem, selection, leastKnapsack: 0);
        string known = FindFormat(format);
        new PlanLayout(problem).ToTable(selection, isForWorkbook: known == OutputTable.Xlsx).Write(stream, known);
    }

    /// <summary>
    /// Writes a plan to hand over, or the best plans side by side. A workbook opens with the table that <see cref="Write"/> gives, and adds
    /// a summary, the loads and any cutting patterns. A page draws them. CSV and TSV hold only that table, for one plan.
    /// </summary>
    /// <param name="problem">The problem.</param>
    /// <param name="results">One of its results, or several with the best first. Each must have a solution.</param>
    /// <param name="stream">Where to write.</param>
    /// <param name="format">One of <see cref="TableFormats"/>, or "html".</param>
    /// <param name="options">What to say beside the plans.</param>
    /// <exception cref="InvalidInputException">The format cannot hold the plans, or a result is no solution of the problem.</exception>
    public static void WriteResults(
        Problem problem, IReadOnlyList<Result> results, Stream stream, string format, PlanFileOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(results);
        ArgumentNullException.ThrowIfNull(stream);
        string known = FindFormatOrPage(format);
        RequireSolutions(problem, results);
        RequireKnown(problem, options?.Earlier ?? Selection.Empty, leastKnapsack: Labels.Gone);
        if (known == OutputTable.Html)
        {
            PlanPage.Write(new(problem, results, options ?? new()), stream);
        }
        else if (known == OutputTable.Xlsx)
        {
            Validate(problem, known);
            PlanWorkbook.Write(new(problem, results, options ?? new()), stream);
        }
        else
        {
            if (results.Count > 1)
                throw new InvalidInputException($"A {known} table holds one plan, not {results.Count}. Write xlsx, html or JSON.");
            Write(problem, results[0].Selection, stream, known);
        }
    }

    /// <summary>Writes a row for each point of a sweep, with its objective, its bound and its gain. A page adds a chart.</summary>
    /// <param name="sweep">The sweep.</param>
    /// <param name="stream">Where to write.</param>
    /// <param name="format">One of <see cref="TableFormats"/>, or "html".</param>
    /// <param name="options">The notes and warnings of a workbook or a page.</param>
    /// <exception cref="InvalidInputException">The format is unknown.</exception>
    public static void WriteSweep(Sweep sweep, Stream stream, string format, PlanFileOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(sweep);
        ArgumentNullException.ThrowIfNull(stream);
        string known = FindFormatOrPage(format);
        SweepTables tables = new(sweep, options ?? new());
        if (known == OutputTable.Html)
            SweepPage.Write(tables, stream);
        else if (known == OutputTable.Xlsx)
            XlsxOutput.Write(tables.Sheets(), stream);
        else
            tables.ForScripts().Write(stream, known);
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

    private static string FindFormatOrPage(string format)
    {
        ArgumentNullException.ThrowIfNull(format);
        string[] formats = [.. TableFormats, OutputTable.Html];
        return Array.Find(formats, known => known.Equals(format.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw new InvalidInputException(Spelling.Unknown("format", format, formats));
    }

    private static void RequireKnown(Problem problem, Selection selection, int leastKnapsack)
    {
        foreach (Pick pick in selection)
        {
            if ((uint)pick.Item >= problem.Items.Count || pick.Knapsack < leastKnapsack || pick.Knapsack >= problem.Knapsacks.Count)
                throw new InvalidInputException($"The problem has no item {pick.Item} or no knapsack {pick.Knapsack}.");
        }
    }

    /// <summary>The figures of a result hold only for the problem that it solves.</summary>
    private static void RequireSolutions(Problem problem, IReadOnlyList<Result> results)
    {
        if (results.Count == 0)
            throw new InvalidInputException("There is no result to write.");
        foreach (Result result in results)
        {
            ArgumentNullException.ThrowIfNull(result, nameof(results));
            if (result.Objective is null)
                throw new InvalidInputException($"This result holds no plan: its status is {result.Status.Code()}.");
            if (problem.Check(result.Selection, result.Objective).Violations is [string first, ..])
                throw new InvalidInputException($"This result is no solution of the problem. {first}");
        }
    }

    private static IReadOnlyList<StatedPlan<Selection>> ReadPlans(Source source, Problem problem, PlanLayout layout, Action<string>? warn)
    {
        int most = layout.IsEarlier ? 1 : int.MaxValue;
        if (IsJson(source) && !layout.Items.Contains(PlanText.Lines(source)[0].Text))
            return PlanJson.Read(source, problem.Name, plan => PlanJson.ToSelection(plan, problem, layout, WarnOfFile), most);
        if (PlanSheets.Read(source, layout, most) is { } sheets)
            return [.. sheets.Select(sheet => new StatedPlan<Selection>(new PlanRows(sheet, problem, layout).Read(warn)))];
        return [new(PlanList.Read(source, problem, layout) ?? new PlanRows(source, problem, layout).Read(warn))];

        void WarnOfFile(string warning) => warn?.Invoke($"{source.Name}: {warning}");
    }

    private static bool IsJson(Source source) => source.Text.AsSpan().TrimStart(" \t\r\n"u8) is [(byte)'{' or (byte)'[', ..];

    private static T Read<T>(Stream stream, string name, Func<Source, T> read)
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
