using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Satchel.Instances;

namespace Satchel.Tests;

public sealed partial class PlanPageTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_budget_has_its_totals_and_what_is_taken_and_left_out()
    {
        string text = Job.TextOf(PageOf(Job.Budget));
        Assert.Contains("NPV (€)|1234.50|Items taken|2 of 3|Proved best.", text);
        Assert.Contains("3.5 of 4.0|0.5 left", text);
        Assert.Contains("Taken: 2 items|Project|NPV (€)|Spend|CPU|Fee|roof|800.25|$60|2.0|1.25|lab|", text);
        Assert.Contains("Left out: 1 item|Project|NPV (€)|Spend|CPU|Fee|van|300.00|", text);
    }

    [Fact]
    public void Cuts_are_drawn_to_scale_with_a_kerf_between_the_pieces()
    {
        string page = PageOf(Job.Cuts);
        Assert.Equal(["c0 40", "kerf 0.2", "c0 40", "kerf 0.2", "c1 19"], Segments(page));
        Assert.Contains("2 ×|1000|Pattern 1 · 990 of 1000 · kerf 4 · offcut 6", Job.TextOf(page));
    }

    [Fact]
    public void Each_load_is_drawn_and_the_empty_knapsacks_are_named()
    {
        string page = PageOf(Job.Trucks);
        Assert.Equal(["c0 100", "c0 46.154", "c1 53.846"], Segments(page));
        Assert.Contains("truck|2 items · Value 50|Weight|13 of 13|b|c|Not used: bike.", Job.TextOf(page));
    }

    [Fact]
    public void A_match_with_a_credit_note_shows_its_target()
    {
        string page = PageOf(new("Invoice,Amount\n001,100.10\n002,-20.00\n003,7.00\n", "--exactly", "80.10"));
        Assert.Contains("80.10|exactly 80.10 wanted", Job.TextOf(page));
        Assert.Equal(["all 100"], Segments(page));
    }

    [Fact]
    public void The_best_plans_are_compared_and_each_is_shown()
    {
        string text = Job.TextOf(PageOf(Job.Budget, "--best", "2"));
        Assert.Contains("Plan 2|1100.25|134.25|proved|2|$90|3.0", text);
        Assert.Contains("Plan 2|NPV (€)|1100.25|Items taken|2 of 3|Proved best of the plans not listed before it.", text);
    }

    [Fact]
    public void Names_are_never_markup_and_nothing_is_loaded()
    {
        string page = PageOf(Job.Odd, "--best", "2");
        string[] barred = ["<script", "</svg>", "<u>", "<b><", "\u001b", "\u202E", "src=", "url(", "http:"];
        Assert.All(barred, part => Assert.DoesNotContain(part, page, StringComparison.Ordinal));
        Assert.All(Job.OddNames.Select(Runner.Words.Printable), name => Assert.Contains($"|{name}|", Job.TextOf(page)));
        Assert.Contains("<bdi>שלום</bdi>", page);
    }

    [Fact]
    public void A_million_pieces_are_one_pattern()
    {
        string page = PageOf(new("Part,Length,Qty\npin,1,1000000\n", "--pack-all", "--capacity", "1000"));
        Assert.Equal(["c0 100"], Segments(page));
        Assert.Contains("Pieces|1 000 000", Job.TextOf(page));
    }

    [Fact]
    public void A_list_that_is_cut_short_says_so_and_the_culture_does_not_matter()
    {
        KnapsackProblem problem = new(Enumerable.Repeat(new Item(2.5m, 1), 10_001), 20_002.5m);
        using MemoryStream file = new();
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            PlanFile.WriteResults(problem, [Solver.Solve(problem)], file, "html", new() { Notes = ["<a note>"] });
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }

        string page = Encoding.UTF8.GetString(file.ToArray());
        Assert.Equal(["all 49.999"], Segments(page));
        Assert.All(["|25 002.5|", "These are the first 10 000 rows.", "Notes|<a note>"], part => Assert.Contains(part, Job.TextOf(page)));
    }

    private static IEnumerable<string> Segments(string page) => Segment().Matches(page).Select(one => $"{one.Groups[1]} {one.Groups[2]}");

    [GeneratedRegex("""<i class=(\w+) style="width:([^%]*)%""")]
    private static partial Regex Segment();

    private string PageOf(Job job, params string[] more) => File.ReadAllText(job.Write(scratch["plan.html"], more));
}
