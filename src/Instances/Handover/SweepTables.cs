using System.Globalization;

namespace Satchel.Instances;

/// <summary>A sweep as a table: in its user's words for a workbook or a page, and under fixed headers for a script.</summary>
internal sealed class SweepTables(Sweep sweep, PlanFileOptions options)
{
    public Wording Wording { get; } = Handover.WordingOf(sweep.Problem);

    public SweepStep[] Steps { get; } = SweepStep.Of(sweep);

    public string Title => string.IsNullOrWhiteSpace(sweep.Problem.Name) ? "Sweep" : sweep.Problem.Name;

    public string CapacityHeader => SweepStep.CapacityHeader(sweep, Wording);

    public AmountFormat Capacities => Wording.Headings.Resources[Wording.ResourceNamed(sweep.Resource)].Amounts;

    public AmountFormat Values => Wording.Headings.Value.Amounts;

    public IReadOnlyList<string> Notes => options.Notes;

    public IReadOnlyList<string> Warnings => [.. options.Warnings.Concat(Steps
        .Where(step => step.Result.Objective is not null).SelectMany(step => step.Result.Messages)).Distinct()];

    /// <summary>What the table shows, and how sure it is.</summary>
    public string[] About =>
    [
        $"{Wording.ObjectiveHeader} at each {char.ToLowerInvariant(CapacityHeader[0])}{CapacityHeader[1..]}.",
        .. SweepStep.Verdict(Steps),
        $"Each {SweepStep.GainHeader(sweep).ToLowerInvariant()} is over the last row before it that has a plan.",
    ];

    public OutputSheet[] Sheets() =>
    [
        new(PlanSheets.First, ForPeople()),
        new(PlanSheets.Summary) { Sections = [new(Title, About), new("Notes", Notes), new("Warnings", Warnings)] },
    ];

    public OutputTable ForPeople()
    {
        string gain = SweepStep.GainHeader(sweep);
        TableColumns<SweepStep> columns = new();
        columns.Add(CapacityHeader, step => Capacities.Cell(step.Capacity));
        columns.Add(Wording.ObjectiveHeader, step => Values.Cell(step.Result.Objective));
        columns.Add(gain, step => Values.Cell(step.Gain));
        columns.Add($"{gain} per unit", step => AmountFormat.Whole.Cell(step.GainPerUnit));
        columns.Add("Items", step => Figure.Count(step.Items));
        columns.AddText("Status", step => ProofText.Status(step.Result));
        columns.Add("Bound", step => Values.Cell(step.Result.Bound));
        columns.Add("Gap", step => Figure.Gap(step.Result.Gap));
        return columns.ToTable(Steps);
    }

    public OutputTable ForScripts()
    {
        var sheet = Sheet.OfItems(sweep.Problem);
        char mark = sheet?.DecimalMark ?? '.';
        TableColumns<SweepStep> columns = new();
        columns.Add("capacity", step => Digits(step.Capacity));
        columns.Add("objective", step => Digits(step.Result.Objective));
        columns.Add("gain", step => Digits(step.Gain));
        columns.Add("gainPerUnit", step => Digits(step.GainPerUnit));
        columns.Add("items", step => Digits(step.Items));
        columns.Add("status", step => new(step.Result.Status.Code()));
        columns.Add("bound", step => Digits(step.Result.Bound));
        columns.Add("gap", step => new(step.Result.Gap?.ToString(CultureInfo.InvariantCulture).Replace('.', mark) ?? ""));
        return columns.ToTable(Steps) with { Delimiter = OutputTable.DelimiterFor(sheet) };

        OutputCell Digits(decimal? number) => number is { } known ? OutputCell.Of(known, mark) : new("");
    }
}
