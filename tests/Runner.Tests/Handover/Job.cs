using System.Net;
using System.Text.RegularExpressions;

namespace Satchel.Tests;

/// <summary>A table with the flags that solve it. Each has one best plan.</summary>
internal sealed partial record Job(string Table, params string[] Flags)
{
    /// <summary>The best is roof and lab, for 1234.50; then roof and van, for 1100.25.</summary>
    public static Job Budget { get; } = new(
        "Project,NPV (€),Spend,CPU,Fee\nroof,800.25,$60,2,1.25\nlab,434.25,$40,1.5,2.50\nvan,300,$30,1,3.00\n",
        "--capacity", "Spend=100", "--capacity", "CPU=4");

    /// <summary>Two bars of two rails and a leg, with 4 lost to the kerf and 6 left.</summary>
    public static Job Cuts { get; } = new(
        "Part,Length (mm),Qty\nrail,400,4\nleg,190,2\n", "--pack-all", "--capacity", "1000", "--kerf", "2");

    /// <summary>The van takes a, the truck b and c, and the bike nothing.</summary>
    public static Job Trucks { get; } = new(
        "Order,Value,Weight\na,10,5\nb,20,6\nc,30,7\nd,1,9\n", "--capacity", "van=5", "--capacity", "truck=13", "--capacity", "bike=1");

    public static string[] OddNames { get; } =
    [
        "=1+1", "+x", "-y", "@z", "0042", "<script>alert(1)</script>", "</svg>\"&amp;", "a\u001b[31mb", "_x0041_", "Summary", "שלום", "倉庫",
        new('x', 300), "a\u202Eb", "two\nlines",
    ];

    /// <summary>Every name is taken, in one of two knapsacks.</summary>
    public static Job Odd { get; } = new(
        "Name,Value,Weight (<u>)\n" + string.Concat(OddNames.Select(name => $"\"{name.Replace("\"", "\"\"")}\",2,1\n")),
        "--capacity", "<b>=8", "--capacity", "@bag=8");

    /// <summary>What a reader sees of a page, with plain spaces, and a bar for each run of tags.</summary>
    public static string TextOf(string html)
    {
        string body = html[html.IndexOf("<body>", StringComparison.Ordinal)..].Replace("<bdi>", "").Replace("</bdi>", "");
        return WebUtility.HtmlDecode(Tags().Replace(body, "|")).Replace('\u202F', ' ').Replace('\u00A0', ' ');
    }

    public Invocation Solve(params string[] more) => Invocation.Of(["solve", "-", .. Flags, .. more], Table);

    public Invocation Check(string plan, params string[] more) => Invocation.Of(["check", "-", plan, .. Flags, .. more], Table);

    /// <summary>Solves it into a file, and gives that file's path.</summary>
    public string Write(string path, params string[] more)
    {
        Invocation run = Solve(["--output", path, .. more]);
        Assert.True(run.Code == 0, run.Error);
        return path;
    }

    [GeneratedRegex(@"(\s*<[^>]*>\s*)+")]
    private static partial Regex Tags();
}
