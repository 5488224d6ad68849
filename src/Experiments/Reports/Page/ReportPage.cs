namespace Satchel.Experiments;

/// <summary><c>report.html</c>: contradictions, the answer, and then the evidence. It has no script and loads nothing.</summary>
internal static class ReportPage
{
    private const int MostListed = 100;

    private static readonly (string Id, string Title)[] Sections =
        [("results", "Results"), ("charts", "Charts"), ("ssit", "Time, gap and phases"), ("statistics", "Statistics"), ("runs", "Runs")];

    public static string Of(ReportContent content)
    {
        Campaign campaign = content.Campaign;
        HtmlWriter page = new();
        Open(page, campaign);
        WriteContradictions(page, content.Contradictions);
        WriteAnswer(page, content);
        if (campaign.Classes.Count > 0)
        {
            page.Table(content.Winners, labelCells: true);
            page.Markup("<nav>");
            foreach ((string id, string title) in Sections)
                page.Element("a", title, $" href=\"#{id}\"");
            page.Markup("</nav>\n");
            Section(page, 0).Table(content.Summary);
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
        return page.Markup("</main></body></html>\n").ToString();
    }

    private static HtmlWriter Section(HtmlWriter page, int index) =>
        page.Element("h2", Sections[index].Title, $" id=\"{Sections[index].Id}\"");

    private static void Open(HtmlWriter page, Campaign campaign)
    {
        using StreamReader style = new(typeof(ReportPage).Assembly.GetManifestResourceStream("report.css")!);
        page.Markup("""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            """);
        page.Element("title", $"{campaign.Name}: a Satchel report").Markup($"<style>\n{style.ReadToEnd()}</style></head><body><main>\n");
        page.Element("h1", campaign.Name);
        if (campaign.Description is { } description)
            page.Element("p", description);
        page.Note($"{Figures.Count(campaign.Instances.Count, "instance")}, {Figures.Count(campaign.Solvers.Count, "solver")}, "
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

    private static void WriteAnswer(HtmlWriter page, ReportContent content)
    {
        page.Markup("<section class=\"answer\">");
        foreach (string sentence in content.Answer)
            page.Element("p", sentence);
        page.Markup("</section>\n");
        if (content.Caveats.Count == 0)
            return;
        page.Markup("<section class=\"warning\">");
        foreach (string sentence in content.Caveats)
            page.Element("p", sentence);
        page.Markup("<a href=\"#runs\">See these runs</a></section>\n");
    }
}
