namespace Satchel.Experiments;

/// <summary>
/// <c>report.html</c>: contradictions, regressions, the answer, and then the evidence. It has no script and loads nothing.
/// </summary>
internal static class ReportPage
{
    private const int MostListed = 100;
    private const int MostRegressions = 10;

    private static readonly (string Id, string Title)[] Sections =
        [("results", "Results"), ("charts", "Charts"), ("ssit", "Time, gap and phases"), ("statistics", "Statistics"), ("runs", "Runs")];

    public static string Of(ReportContent content)
    {
        Campaign campaign = content.Campaign;
        HtmlWriter page = Open(campaign);
        WriteContradictions(page, content.Contradictions);
        WriteRegressions(page, content.Baseline);
        WriteAnswer(page, content);
        if (campaign.Classes.Count > 0)
        {
            page.Table(content.Winners);
            page.Markup("<nav>");
            foreach ((string id, string title) in Sections)
                page.Element("a", title, $" href=\"#{id}\"");
            page.Markup("</nav>\n");
            Section(page, 0).Table(content.Summary);
            page.Table(content.AtTarget);
            Section(page, 1).Charts(content.Charts);
            Section(page, 2);
            foreach (ReportTable table in content.Ssit)
                page.Table(table);
            Section(page, 3);
            foreach (ReportTable table in content.Statistics.Where(table => table.Rows.Count > 0))
                page.Table(table);
        }

        Section(page, 4).Note("Each run is a row of results.csv. The folder tables has these tables as CSV, Markdown and LaTeX.");
        foreach (ReportTable table in content.Runs.Where(table => table.Rows.Count > 0))
            page.Table(table, MostListed);
        return page.Close();
    }

    private static HtmlWriter Section(HtmlWriter page, int index) =>
        page.Element("h2", Sections[index].Title, $" id=\"{Sections[index].Id}\"");

    private static HtmlWriter Open(Campaign campaign)
    {
        HtmlWriter page = new($"{campaign.Name}: a Satchel report");
        page.Element("h1", campaign.Name);
        if (campaign.Description is { } description)
            page.Element("p", description);
        return page.Note($"{Figures.Count(campaign.Instances.Count, "instance")}, {Figures.Count(campaign.Solvers.Count, "solver")}, "
            + $"{Figures.Count(campaign.Runs.Count - campaign.Missing.Count, "run")}.");
    }

    private static void WriteContradictions(HtmlWriter page, IReadOnlyList<string> contradictions)
    {
        if (contradictions.Count == 0)
            return;
        page.Markup("<section class=\"alarm\" id=\"contradictions\">").Element("h2", Figures.Count(contradictions.Count, "contradiction"));
        page.Element("p", "A solver or a known optimum is wrong. Do not rely on the results below until this is explained.").Markup("<ul>");
        foreach (string contradiction in contradictions.Take(MostListed))
            page.Element("li", contradiction);
        page.Markup("</ul>");
        if (contradictions.Count > MostListed)
            page.Note("The rest are in tables/contradictions.csv.");
        page.Markup("</section>\n");
    }

    private static void WriteRegressions(HtmlWriter page, BaselineTables baseline)
    {
        page.Box("answer", baseline.Sentences);
        if (baseline.Classes.Rows.Count > 0)
            page.Table(baseline.Classes, MostListed);
        if (baseline.Instances.Rows.Count > 0)
            page.Table(baseline.Instances, MostRegressions);
    }

    private static void WriteAnswer(HtmlWriter page, ReportContent content)
    {
        page.Box("answer", content.Answer);
        if (content.Caveats.Count == 0)
            return;
        page.Markup("<section class=\"warning\">");
        foreach (string sentence in content.Caveats)
            page.Element("p", sentence);
        page.Markup("<a href=\"#runs\">See these runs</a></section>\n");
    }
}
