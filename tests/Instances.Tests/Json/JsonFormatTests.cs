using System.Text;
using Satchel.Instances;
using static Satchel.Tests.Samples;

namespace Satchel.Tests;

public sealed class JsonFormatTests
{
    private const string Whole = """
        { "formatVersion": 1, // all there is
          "knapsacks": [{ "name": "van", "capacity": { "kg": 9, "m3": 4 } }, { "capacity": { "m3": 2.5, "kg": 7 } }],
          "items": [
            { "name": "tent", "profit": 0.1, "usage": { "kg": 5, "m3": 1 }, "group": "big", "quantity": "unlimited" },
            { "name": "café", "profit": 2, "usage": { "kg": 3, "m3": 2 }, "quantity": 2 },
          ],
          "rules": [{ "atMost": 1, "eachGroup": true, "eachKnapsack": true }, { "atLeast": 1, "knapsack": "van" },
            { "exclusive": [0, 1] }, { "apart": ["tent", 1] }, { "item": "tent", "needs": "café" },
            { "required": 1 }, { "forbidden": ["tent"] }, { "item": 0, "onlyIn": [1] }] }
        """;

    [Fact]
    public void Every_part_is_read_and_written_back()
    {
        Problem first = Read(Whole)[0];
        foreach (GeneralKnapsackProblem problem in new[] { first, Read(Written(first))[0] }.Cast<GeneralKnapsackProblem>())
        {
            Assert.Equal("Mdkp 9 7 | 0.1/5 2/3", Describe(problem));
            Assert.Equal([long.MaxValue, 2], problem.Quantities);
            Assert.Equal([1, 2, 4, 2.5m], problem.Resources[0].Usage.Concat(problem.Resources[0].Capacities));
            Assert.Equal(
                "at most 1 of group 'big' in each knapsack; at least 1 of the items in 'van'; 'tent' and 'café' exclude each other; "
                    + "'tent' and 'café' may not share a knapsack; 'tent' needs 'café'; 'café' is required; 'tent' is forbidden; "
                    + "'tent' may enter only knapsack 1",
                string.Join("; ", problem.ResolvedRules.Select(rule => rule.Describe())));
        }
    }

    [Fact]
    public void Plain_problems_come_back_as_they_were() => Expect.ForSeeds(700, seed =>
    {
        Problem problem = RandomProblems.Of((ProblemKind)(seed % 7), seed), back = Read(Written(problem))[0];
        Assert.Equal((problem.GetType(), Describe(problem)), (back.GetType(), Describe(back)));
        Assert.Equal(problem.Grouping?.Required, back.Grouping?.Required);
    });

    [Theory]
    [InlineData("\"profit\": 2", "\"proft\": 2", 5, "Did you mean 'profit'?")]
    [InlineData("[\"tent\"]", "[\"tnt\"]", 9, "Did you mean 'tent'?")]
    [InlineData("\"knapsack\": \"van\"", "\"knapsack\": \"vam\"", 7, "Did you mean 'van'?")]
    [InlineData("\"kg\": 3, ", "", 5, "lacks 'kg'")]
    [InlineData("0.1", "0,1", 4, "not valid JSON")]
    [InlineData("0.1", "0.1, \"profit\": 1", 4, "twice")]
    [InlineData("0.1", "[[[[[[[[[[[[[[[[[[[[", 4, "nested more than 16")]
    [InlineData("\"formatVersion\": 1", "\"formatVersion\": 2", 1, "version 2")]
    public void A_slip_gets_its_line(string right, string wrong, long line, string cause)
    {
        var error = Assert.Throws<InvalidInputException>(() => Read(Whole.Replace(right, wrong)));
        Assert.Contains(cause, error.Message);
        Assert.Equal(line, error.Line);
    }

    [Fact]
    public void Capacities_can_be_supplied_or_replaced()
    {
        const string Bare = """{ "items": [{ "profit": 1, "weight": 2 }] }""";
        Assert.Contains("ReadOptions.Capacities", Assert.Throws<InvalidInputException>(() => Read(Bare)).Message);
        Assert.Equal("Mksp 3 4 | 1/2", Describe(Read(Bare, new() { Capacities = [new(3), new(4)] })));
        Assert.StartsWith("Mdkp 1 2 |", Describe(Read(Whole, new() { Capacities = [new(1, "kg"), new(2, "kg")] })));
    }

    [Fact]
    public void A_layout_that_would_lose_something_is_refused()
    {
        Problem ruled = new KnapsackProblem([new(1, 2)], 3).WithRules(Rule.Required(0));
        Problem stocked = new GeneralKnapsackProblem([new(1, 2)], [new(3), new(4)], [2]);
        foreach ((Problem problem, string format) in new[] { (ruled, "plain"), (stocked, "mksp"), (Read(Whole)[0], "orlib") })
        {
            Assert.Contains("JSON", Assert.Throws<InvalidInputException>(() => FormatCatalogue.WriterFor(problem, format)).Message);
            Assert.IsType<JsonFormat>(FormatCatalogue.WriterFor(problem, null));
        }
    }

    [Fact]
    public void A_damaged_file_gives_a_result_or_an_input_error() => Expect.ForSeeds(4000, seed =>
    {
        var random = new Random(seed);
        List<byte> bytes = [.. Encoding.UTF8.GetBytes(Whole)];
        int at = random.Next(bytes.Count);
        bytes.RemoveRange(at, Math.Min(bytes.Count - at, random.Next(3) == 0 ? random.Next(40) : random.Next(2)));
        bytes.InsertRange(at, seed % 5 == 0 ? [(byte)random.Next(256)] : random.GetItems("0199e-.,:\"\\u{}[]/"u8, random.Next(3)));
        if (Record.Exception(() => Assert.NotEmpty(Read([.. bytes]))) is { } error)
            Assert.Equal("items.txt", Assert.IsType<InvalidInputException>(error).File);
    });

    private static byte[] Written(Problem problem)
    {
        using var stream = new MemoryStream();
        new JsonFormat().Write(problem, stream);
        return stream.ToArray();
    }
}
