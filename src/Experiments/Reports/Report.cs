using System.Text;
using System.Text.RegularExpressions;

namespace Satchel.Experiments;

/// <summary>Turns an experiment's folder into <c>report.html</c>, <c>results.csv</c>, and the folders of tables and charts.</summary>
internal static partial class Report
{
    public const string Page = "report.html";
    public const string Results = "results.csv";
    public const string Tables = "tables";
    public const string Charts = "charts";

    /// <summary>Writes the report, with the plan's settings unless others are given, and returns what it says.</summary>
    /// <exception cref="InvalidInputException">The folder holds no experiment, or cannot be written.</exception>
    public static ReportContent Write(string folder, Action<string>? warn = null, double? timeShift = null, double? confidence = null) =>
        Write(folder, StoredCampaign.Read(folder, StoredPlan.Read(folder), warn, timeShift, confidence));

    /// <summary>Writes the report of this plan and makes it the folder's, even if another command has stored its own meanwhile.</summary>
    public static ReportContent Write(string folder, Plan plan)
    {
        var stored = StoredPlan.Of(plan);
        stored.Write(folder);
        return Write(folder, StoredCampaign.Read(folder, stored, null));
    }

    private static ReportContent Write(string folder, Campaign campaign)
    {
        ReportContent content = new(campaign);
        ResultsCsv.Write(Path.Combine(folder, Results), content.Campaign.Runs);
        Replace(Path.Combine(folder, Tables), content.Tables.Where(table => table.Rows.Count > 0).SelectMany(TableFiles.Of));
        Replace(Path.Combine(folder, Charts), content.Charts.Select(chart => ($"{chart.Name}.svg", chart.Svg)));
        WriteText(Path.Combine(folder, Page), ReportPage.Of(content));
        return content;
    }

    /// <summary>Writes the files, and removes those of an earlier report that this one lacks. A user's own files stay.</summary>
    private static void Replace(string folder, IEnumerable<(string Name, string Text)> files)
    {
        Directory.CreateDirectory(folder);
        HashSet<string> stale = [.. Directory.GetFiles(folder).Select(path => Path.GetFileName(path)).Where(name => Ours().IsMatch(name))];
        foreach ((string name, string text) in files)
        {
            WriteText(Path.Combine(folder, name), text);
            stale.Remove(name);
        }

        foreach (string name in stale)
            File.Delete(Path.Combine(folder, name));
    }

    private static void WriteText(string path, string text) => AtomicFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    [GeneratedRegex(@"^(contradictions|winners|summary|anova|tukey|untested|failures|missing|instances|machines|(time-and-gap|phases)-\d+)"
        + @"\.(csv|md|tex)$|^(performance-profile|proved-over-time|time-against-size|objective-and-bound)-\d+\.svg$")]
    private static partial Regex Ours();
}
