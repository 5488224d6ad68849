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

    /// <summary>Writes a folder's report into it, with the plan's settings, and returns what it says.</summary>
    /// <exception cref="InvalidInputException">The folder holds no experiment, or cannot be written.</exception>
    public static ReportContent Write(string folder, Action<string>? warn = null) => Write([folder], folder, new(), warn);

    /// <summary>Writes the report of one folder or several into another, or into that one, whose plan it then completes.</summary>
    /// <inheritdoc cref="Write(string, Action{string}?)" path="/exception"/>
    public static ReportContent Write(IReadOnlyList<string> folders, string output, ReportRequest request, Action<string>? warn)
    {
        StoredFolder[] stored = [.. folders.Select(folder => StoredFolder.Read(folder, warn))];
        Campaign campaign = StoredCampaign.Of(stored, request);
        if (stored is [var only] && only.Path == output)
            only.Plan.Complete(output);
        return Write(Directory.CreateDirectory(output).FullName, campaign);
    }

    /// <summary>Writes the report of this plan and makes it the folder's, even if another command has stored its own meanwhile.</summary>
    public static ReportContent Write(string folder, Plan plan)
    {
        var stored = StoredPlan.Of(plan);
        stored.Write(folder);
        return Write(folder, StoredCampaign.Of([new(folder, stored, null)], new()));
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

    public static void WriteText(string path, string text) => AtomicFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    [GeneratedRegex(@"^(contradictions|winners|summary|anova|tukey|untested|failures|missing|instances|machines|time-to-target"
        + @"|against-baseline|worse-than-baseline|(time-and-gap|phases|methods)-\d+)\.(csv|md|tex)$"
        + @"|^(performance-profile|proved-over-time|time-against-gap|time-against-size|objective-and-bound)-\d+\.svg$")]
    private static partial Regex Ours();
}
