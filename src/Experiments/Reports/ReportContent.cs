namespace Satchel.Experiments;

/// <summary>All that a report says, before it takes a format.</summary>
internal sealed class ReportContent(Campaign campaign)
{
    public Campaign Campaign => campaign;

    public IReadOnlyList<string> Contradictions { get; } = [.. campaign.Instances.SelectMany(Experiments.Contradictions.In)];

    public IReadOnlyList<string> Answer { get; } = [.. Headline.Answer(campaign)];

    /// <summary>What is missing, what stopped short of the target, and what failed.</summary>
    public IReadOnlyList<string> Caveats { get; } = [.. Headline.Caveats(campaign)];

    public BaselineTables Baseline { get; } = new(campaign);

    public ReportTable Winners { get; } = ComparisonTables.Winners(campaign);

    public ReportTable Summary { get; } = ComparisonTables.Summary(campaign);

    public ReportTable AtTarget { get; } = ComparisonTables.AtTarget(campaign);

    public IReadOnlyList<ReportTable> Ssit { get; } =
        [.. SsitTables.TimeAndGap(campaign), .. SsitTables.Phases(campaign), .. SsitTables.Methods(campaign)];

    public IReadOnlyList<ReportTable> Statistics { get; } = StatisticsTables.Of(campaign);

    public IReadOnlyList<ReportTable> Runs { get; } =
    [
        RunTables.Failures(campaign), RunTables.Missing(campaign), ComparisonTables.Instances(campaign),
        RunTables.Solvers(campaign), RunTables.Machines(campaign),
    ];

    public IReadOnlyList<Chart> Charts { get; } = [.. ComparisonCharts.Of(campaign), .. TraceCharts.Of(campaign)];

    public IEnumerable<ReportTable> Tables =>
    [
        new("contradictions", "Contradictions", "", [ReportColumn.Text("Claims")],
            [.. Contradictions.Select(text => new TableRow([text]))]),
        Baseline.Classes, Baseline.Instances, Winners, Summary, AtTarget, .. Ssit, .. Statistics, .. Runs,
    ];
}
