using System.Text;
using Satchel.Instances;
using static Satchel.Tests.Tabular;

namespace Satchel.Tests;

public class TableNumberTests
{
    [Theory]
    [InlineData("31 1/4|31-3/8|1/2|2½|¾|1 1⁄4", "100", "31.25 31.375 0.5 2.5 0.75 1.25 in 100")]
    [InlineData("2/3|1/3", "2/3", "0.666666666 0.333333333 in 0.666666667")]
    [InlineData("1 1/2 kg|2 kg", "3", "1.5 2 in 3")]
    [InlineData("5%|12,5 %|-", "10%", "0.05 0.125 0 in 0.1")]
    [InlineData("50%|80%", "1.5", "0.5 0.8 in 1.5")]
    [InlineData("0.05|0.2", "10%", "0.05 0.2 in 0.1")]
    [InlineData("14'|9′|4 ft", "20", "14 9 4 in 20")]
    [InlineData("5' 6\"|5'-3\"|18\"|2 ft 9 in|5'6", "8'6\"", "5.5 5.25 1.5 2.75 5.5 in 8.5")]
    [InlineData("5' 4 1/2\"|1'", "96in", "64.5 12 in 96")]
    [InlineData("31 1/4\"|12''|2.5″", "8'", "31.25 12 2.5 in 96")]
    [InlineData("31\"", "2'7\"", "31 in 31")]
    [InlineData(" - |–|—|$ -|- $|3", "9", "0 0 0 0 0 3 in 9")]
    public void Numbers_read_as_people_write_them(string cells, string capacity, string expected)
    {
        Problem problem = Read(Table("weight", cells), Typed(capacity));
        IEnumerable<string> weights = problem.Items.Select(item => FormattableString.Invariant($"{item.Weight:0.##########}"));
        Assert.Equal(expected, $"{string.Join(' ', weights)} in {Limits(problem)["weight=".Length..]}");
    }

    [Theory]
    [InlineData("weight (%)", "5|4", "10%", "a:1/5 a:1/4 weight=10")]
    [InlineData("weight (%)", "5|4", "10", "a:1/5 a:1/4 weight=10")]
    [InlineData("weight (in)", "1' 2\"|4", "2'", "a:1/14 a:1/4 weight=24")]
    public void A_header_sets_the_unit(string header, string cells, string capacity, string expected)
    {
        Problem problem = Read(Table(header, cells), Typed(capacity));
        Assert.Equal(expected, $"{Items(problem)} {Limits(problem)}");
    }

    [Theory]
    [InlineData("5%|4%", "10", "Write it as 10%")]
    [InlineData("5|4", "10%", "holds plain numbers")]
    [InlineData("5%|4", "10%", "has no percent sign")]
    [InlineData("5' 6\"|3'", "96", "96in or as 96ft")]
    [InlineData("5'|3", "9", "has no unit")]
    [InlineData("5 m", "9'", "Units are not converted")]
    [InlineData("25/12", "9", "found '25/12'")]
    [InlineData("01/02", "9", "found '01/02'")]
    [InlineData("1/2/2024", "9", "found '1/2/2024'")]
    public void What_could_mean_two_things_is_refused(string cells, string capacity, string expected) =>
        Assert.Contains(expected, Refusal(Table("weight", cells), Typed(capacity)), StringComparison.Ordinal);

    [Theory]
    [InlineData("64 1/3\"", "5' 4 1/3\"")]
    [InlineData("64 1/256\"", "5' 4 1/256\"")]
    [InlineData("64.123\"", "5' 4.123\"")]
    public void A_capacity_in_feet_equals_the_same_length_in_inches(string cell, string capacity)
    {
        Problem problem = Read(Table("weight", cell), Typed(capacity));
        Assert.InRange(problem.Knapsacks[0].Capacity - problem.Items[0].Weight, 0, 1e-9m);
    }

    /// <summary>Lengths are drawn in 48ths of an inch, where sums are exact. The capacity is at, or next to, a sum of them.</summary>
    [Theory]
    [InlineData("weight")]
    [InlineData("weight (in)")]
    public void Rounding_changes_no_plan_from_fitting_to_not_or_back(string header)
    {
        Random random = new(12);
        for (int round = 0; round < 200; round++)
        {
            int[] lengths = [.. Enumerable.Range(0, 6).Select(_ => random.Next(600, 5000))];
            int capacity = lengths.Take(random.Next(1, 6)).Sum() + random.Next(-1, 2);
            Problem problem = Read(Table(header, string.Join('|', lengths.Select(Spelled))), Typed(Spelled(capacity)));
            for (int plan = 0; plan < 64; plan++)
            {
                int[] taken = [.. Enumerable.Range(0, 6).Where(item => ((plan >> item) & 1) == 1)];
                bool fits = taken.Sum(item => problem.Items[item].Weight) <= problem.Knapsacks[0].Capacity;
                Assert.Equal(taken.Sum(item => lengths[item]) <= capacity, fits);
            }
        }

        static string Spelled(int length) => $"{length / 576}' {length / 48 % 12}{(length % 48 == 0 ? "" : $" {length % 48}/48")}\"";
    }

    [Fact]
    public void Rounding_that_could_overfill_is_refused()
    {
        // 3,000,000,003 copies of 0.333333333 would fit in 1,000,000,000.
        ReadOptions unlimited = Typed("1000000000") with { Problem = ProblemKind.Ukp };
        Assert.Contains("could overfill", Refusal(Table("weight", "1/3"), unlimited), StringComparison.Ordinal);
        Assert.Single(Read(Table("weight", "1/3"), unlimited with { Capacities = [new(1_000_000)] }).Items);

        // The true sum is 1 + 1/(997 * 991 * 983), and the rounded one is at most 1.
        Assert.Contains("could overfill", Refusal(Table("weight", "273/997|640/991|79/983"), Typed("1")), StringComparison.Ordinal);
    }

    [Fact]
    public void Rounding_is_told() =>
        Assert.Contains("rounded to 9 places", Warnings(Table("weight", "5' 4\"|9'")), StringComparison.Ordinal);

    [Fact]
    public void A_percent_format_holds_shares()
    {
        byte[] book = Book(Rows(Text("value") + Text("weight"), Number("1") + "<c s='5'><v>0.05</v></c>"));
        Assert.Equal(":1/0.05", Items(Read(book, Typed("10%"))));
        Assert.Contains("percentages", Assert.Throws<InvalidInputException>(() => Read(book)).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("café Ångström Žluťoučký")]
    [InlineData("Việt йё ά がぱ 한글")]
    public void Accents_are_composed_as_unicode_says(string text)
    {
        string decomposed = text.Normalize(NormalizationForm.FormD);
        Assert.Equal(text, Accents.Compose(decomposed));
        Problem problem = Read($"name,value,weight,Quantite\u0301,group\n{decomposed},1,2,1,{text}\nb,3,5,1,{decomposed}");
        Assert.Single(((MultipleChoiceKnapsackProblem)problem).Groups);
        Assert.Equal(decomposed, problem.Items[0].Name);
    }

    [Fact]
    public void Accents_do_not_part_groups_or_names_in_json()
    {
        var problem = (GeneralKnapsackProblem)Read("""
            { "items": [{ "name": "\u00e9", "profit": 1, "weight": 2, "group": "e\u0301" },
                        { "profit": 1, "weight": 2, "group": "\u00e9" }],
              "rules": [{ "atMost": 1, "eachGroup": true }, { "required": "e\u0301" }] }
            """);
        Assert.Equal(["0 1", "0"], problem.ResolvedRules.Select(rule => string.Join(' ', rule.Items)));
    }

    private static string Table(string header, string cells) =>
        $"name;value;{header}\n" + string.Join('\n', cells.Split('|').Select(cell => $"a;1;{cell}"));
}
