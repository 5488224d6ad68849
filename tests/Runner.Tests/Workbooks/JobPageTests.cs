using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Satchel.Instances;

namespace Satchel.Tests;

/// <summary>
/// Runs the commands of docs/jobs. What is bold in the text after a block of commands must be in the output of its last one. After a
/// solve, the first bold figure is the proved objective.
/// </summary>
public sealed partial class JobPageTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<string> Kinds => [.. WorkbookTemplate.Kinds];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_page_gives_the_figures_of_its_commands(string kind)
    {
        string[] blocks = Page(kind).Split("```sh")[1..];
        Assert.NotEmpty(blocks);
        foreach (string[] block in blocks.Select(text => text.Split("```", 2)))
        {
            string[][] commands = [.. block[0].Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(Arguments)];
            foreach (string[] command in commands[..^1])
                Assert.Equal(0, Invocation.Of(command).Code);
            string[] claims = [.. Bold().Matches(block[1]).Select(match => match.Groups[1].Value)];
            Assert.NotEmpty(claims);
            if (commands[^1][0] == "solve" && NumberIn(claims[0]) is { } objective)
            {
                JsonNode result = Invocation.Of([.. commands[^1], "--json"]).Json[0];
                Assert.Equal(("optimal", objective), ((string)result["status"], (decimal)result["objective"]));
                Assert.DoesNotContain(".xlsx", result["messages"]?.ToJsonString() ?? "");
                claims = claims[1..];
            }

            string output = claims is [] ? "" : Invocation.Of(commands[^1]).Out;
            decimal?[] shown = [.. Figure().Matches(output).Select(match => NumberIn(match.Value))];
            foreach (string claim in claims)
                Assert.True(NumberIn(claim) is { } figure ? shown.Contains(figure) : output.Contains(claim), $"No {claim} in: {output}");
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_template_has_the_rules_of_its_page_and_no_warning(string kind)
    {
        using MemoryStream stream = new();
        WorkbookTemplate.Write(kind, stream);
        var problem = (GeneralKnapsackProblem)Books.Read(stream.ToArray(), new() { OnWarning = Assert.Fail }).Problems[0];
        string[] sentences = [.. problem.Rules.Select(rule => rule.Sentence).OfType<string>().Distinct()];
        Assert.NotEmpty(sentences);
        Assert.All(sentences, sentence => Assert.Contains(sentence, Page(kind)));
    }

    private static string Page(string kind) => File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "jobs", $"{kind}.md"));

    private static decimal? NumberIn(string text) =>
        decimal.TryParse(text, NumberStyles.Number, CultureInfo.InvariantCulture, out decimal number) ? number : null;

    [GeneratedRegex(@"\*\*(.+?)\*\*")]
    private static partial Regex Bold();

    [GeneratedRegex(@"\d+(,\d{3})*(\.\d+)?")]
    private static partial Regex Figure();

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Word();

    /// <summary>The words after "satchel", with each file in the scratch folder.</summary>
    private string[] Arguments(string line) => [.. Word().Matches(line).Skip(1).Select(match => match.Value.Trim('"'))
        .Select(word => Path.GetExtension(word) is ".xlsx" or ".html" or ".csv" or ".json" ? scratch[word] : word)];
}
