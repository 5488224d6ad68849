using System.Xml.Linq;
using Satchel.Experiments;
using static Satchel.Tests.Campaigns;

namespace Satchel.Tests;

public sealed class FormatTests
{
    [Fact]
    public void Runs_are_counted_in_the_phase_in_which_they_met_their_tolerance()
    {
        ReportedSolver solver = new("ssit", null, SsitSchedule.Parse("0.001:60,0.005:180"));
        RunOutcome late = Stopped(99, 100) with { Phase = 2 };
        RunOutcome[] outcomes = [Proved(5) with { Phase = 1 }, late with { StoppedBy = "gap" }, late, late, Crashed()];
        Campaign campaign = Of([.. outcomes.Select((outcome, at) => Run($"{at}", "", outcome) with { Solver = solver })]);
        ReportTable table = Assert.Single(SsitTables.Phases(campaign));
        Assert.Equal("Phase 2: 0.5%, 180 s", table.Columns[2].FullHeader);
        Assert.Equal(["class", "1", "1", "2", "1"], table.Rows[0].Texts());
    }

    [Fact]
    public void Group_A_is_the_best_also_when_minimising()
    {
        IEnumerable<ReportedRun> runs = Enumerable.Range(1, 4).SelectMany(at => (ReportedRun[])
            [Minimising($"{at}", "high", Stopped(150 + (2 * at), 1)), Minimising($"{at}", "low", Stopped(100 + at, 1))]);
        IReadOnlyList<TableRow> tukey = StatisticsTables.Of(Of([.. runs]))[1].Rows;
        Assert.Equal(["class", "objective", "low", "102.50", "A"], tukey[0].Texts());
        Assert.Equal(["class", "objective", "high", "155.00", "B"], tukey[1].Texts());
    }

    [Fact]
    public void Too_few_instances_are_said_so() =>
        Assert.Contains("Too few instances", ReportPage.Of(new(Of(Run("a", "x", Proved(1)), Run("a", "y", Proved(1))))));

    [Fact]
    public void Names_stay_text_in_every_format()
    {
        const string Name = "=<b>\\input{x}_{1}|%\u0001日本😀";
        ReportTable table = new("t", "T", "", [ReportColumn.Text("A"), new("B")], [new([Name, ReportCell.Of(-2.5)])]);
        Assert.Contains($"'{Name},-2.5", TableFiles.Csv(table));
        Assert.Contains(@"| =\<b\>\\input{x}\_{1}\|% 日本😀 | -2.50 |", TableFiles.Markdown(table));
        Assert.Contains(@"=\textless{}b\textgreater{}\textbackslash{}input\{x\}\_\{1\}\textbar{}\% ", LatexTable.Of(table));

        ReportContent report = new(Of(Run(Name, Name, Proved(1)), Run(Name, "y", Crashed() with { Error = Name })));
        Assert.DoesNotContain("=<b>", ReportPage.Of(report));
        Assert.Contains("=<b>\\input{x}_{1}", XElement.Parse(report.Charts[0].Svg).Value.Replace("\u200B", ""));
    }

    [Fact]
    public void Latex_keeps_signs_that_it_would_join_or_stop_at_and_wraps_long_text()
    {
        ReportTable table = new("t", "T", "", [new("A"), ReportColumn.Text("B")], [new([ReportCell.Of(-2.5), "α≤1 --x !`"])]);
        Assert.Contains(@"$-$2.50 & $\alpha$$\leq$1 -{}-x !\textasciigrave{} \\", LatexTable.Of(table));

        string wrapped = LatexTable.Of(table with { Rows = [new([1, new string('x', 40)])] });
        Assert.Contains(@"{rp{0.6\linewidth}}", wrapped);
        Assert.Contains(@"xx \tabularnewline", wrapped);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(-7, 1e-9)]
    [InlineData(1e15, 1e5)]
    public void Extreme_figures_are_drawn(double value, double seconds)
    {
        ReportContent report = new(Of(Run("a", "x", Proved((decimal)value, seconds))));
        Assert.Equal(5, report.Charts.Count);
        Assert.All(report.Charts, chart => Assert.DoesNotMatch("NaN|Infinity|(?i)exception", chart.Svg));
    }

    [Fact]
    public void A_column_has_even_decimals_and_hides_nothing_as_zero()
    {
        double[] column = [1234.5, 0.012, 0, 1e-9];
        ReportTable table = new("t", "T", "", [new("A")], [.. column.Select(figure => new TableRow([ReportCell.Of(figure)]))]);
        Assert.Equal(["1,234.5000", "0.0120", "0.0000", "<0.0001"], table.Rows.Select(row => row.Cells[0].Text));
        Assert.Contains("1E-09", TableFiles.Csv(table));
    }

    [Fact]
    public void Every_solvers_course_is_drawn_on_one_instance()
    {
        RunOutcome rich = Proved(9) with { History = [new(0.1, 5, 12), new(0.2, 7, 12), new(0.3, 9, 9)] };
        Campaign campaign = Of(Run("a", "x", rich), Run("a", "y", Proved(9)), Run("b", "x", Proved(9, 2)), Run("b", "y", rich));
        Assert.Equal(["On b.", "On b."], TraceCharts.Of(campaign).Select(chart => chart.Caption[..5]));
    }

    [Fact]
    public void A_commit_is_shown_short() => Assert.Equal(
        "satchel 1.0+0123456789ab, scip 10",
        RunTables.Machines(Of(Run("a", "x", Proved(1) with { Versions = "satchel 1.0+0123456789abcdef01, scip 10" }))).Rows[0].Texts()[1]);

    [Fact]
    public void A_plan_without_records_has_a_report() =>
        Assert.Contains("No run has finished", ReportPage.Of(new(Of(Run("a", "x", null)))));
}
