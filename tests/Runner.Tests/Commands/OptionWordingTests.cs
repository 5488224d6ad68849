using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Text;
using System.Text.RegularExpressions;
using Satchel.Instances;

namespace Satchel.Tests;

/// <summary>An option that would mend an error is worded as a property for C#, a flag for the command and a key for a profile.</summary>
public sealed partial class OptionWordingTests
{
    private const string Blank = "name,value,weight\na,1,2\nb,,3\nc,4,5";
    private const string TwoResources = """{"capacity":{"kg":5,"l":5},"items":[{"profit":1,"usage":{"kg":1,"l":1}}]}""";

    [Theory]
    [InlineData("Problems")]
    [InlineData("Heuristics")]
    [InlineData("Modeling")]
    [InlineData("Backends")]
    [InlineData("Instances")]
    [InlineData("Solving")]
    public void No_library_words_a_flag(string library) => Assert.Empty(LiteralsWithFlags($"Satchel.{library}.dll"));

    [Fact]
    public void The_search_for_flags_finds_those_of_the_command() => Assert.Contains("--capacity", LiteralsWithFlags("satchel.dll"));

    [Theory]
    [InlineData(Blank, "", "Add --capacity C, or --knapsacks FILE.")]
    [InlineData(Blank, "--capacity 9", "Add --blank zero to read empty numbers as 0, or --blank skip to leave")]
    [InlineData(Blank, "--capacity volume=9", "for --capacity volume=... to limit")]
    [InlineData(Blank, "--capacity 9 --knapsacks k.csv", "Give either --capacity or --knapsacks, not both.")]
    [InlineData(Blank, "--capacity 9 --sheet 2", "no sheets for --sheet to")]
    [InlineData(Blank, "--capacity 9 --instance 2", "; --sheet picks")]
    [InlineData(Blank, "--capacity 9 --column hue=a", "Unknown role in --column 'hue'")]
    [InlineData(Blank, "--capacity 9 --column value=a", "'a' for --column value. ")]
    [InlineData(Blank, "--capacity 9 --column value=value --column profit=value", "--column sets the value twice")]
    [InlineData(Blank, "--capacity 9 --blank zero --problem dkp", "add --column ROLE= with no header")]
    [InlineData("name,foo,bar\na,1,2", "--capacity 9", "with --column value=HEADER --column weight=HEADER.")]
    [InlineData("name,weight\na,1", "--capacity 9", "add --problem ssp.")]
    [InlineData("value,weight,cost\n1,2,3", "--capacity 9", "with --column \"weight=weight\".")]
    [InlineData("value;weight\n1,200;2", "--capacity 9", "Add --decimal point to read it as 1200, or --decimal comma to read it as 1.2.")]
    [InlineData("value;weight\n1,5;2", "--capacity 9 --decimal point", "not a number with --decimal point.")]
    [InlineData("value,weight,quantity\n1,2,3", "--capacity 9 --problem ukp", "Add --column quantity= to ignore")]
    [InlineData("name,value,weight,depends\na,1,2,z", "--capacity 9", "add --column depends= with no header")]
    [InlineData("value,weight,group\n1,2,g", "--capacity 9", "(--problem mckp takes exactly one)")]
    [InlineData("value,weight,Boxes left\n1,2,3", "--capacity 9", "add --column \"quantity=Boxes left\". To say")]
    [InlineData("value,weight,conflicts\n1,2,x", "--capacity 9", "with --column required=, group= or depends=HEADER; other")]
    [InlineData("Capacity,9\nname,value,weight\na,1,2", "", "No --capacity is given")]
    [InlineData("1 5\n1 2", "--blank zero", "--blank goes with a table")]
    [InlineData("1 5\n1 2", "--capacity volume=3", "for --capacity to limit")]
    [InlineData("<items><item/></items>", "", "and add --capacity.")]
    [InlineData("items:\n  - name: a\n", "", "and add --capacity.")]
    [InlineData("2,3\n4,5\n6,7", "--capacity 9", "add --format plain.")]
    [InlineData("""{"items":[]}""", "", "in the file, or --capacity.")]
    [InlineData(TwoResources, "--capacity 3", "is for: --capacity kg=3.")]
    [InlineData(TwoResources, "--capacity kg=3 --capacity kg=4", "Give --capacity l=... too")]
    public void The_command_words_flags(string input, string flags, string expected)
    {
        var run = Invocation.Of(["solve", "-", .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)], input);
        Assert.Contains(expected, run.Error);
        Assert.DoesNotContain(nameof(ReadOptions), run.Error + run.Out);
    }

    [Theory]
    [InlineData("", "Add the key \"capacity\", or satchel convert's --knapsacks FILE.")]
    [InlineData(""","capacity":9""", "Add \"blank\": \"zero\" to read")]
    public void A_profile_words_keys(string keys, string expected)
    {
        using Scratch scratch = new();
        scratch.Write("items.csv", Blank);
        string profile = scratch.Write(
            "p.json", $$"""{"name":"p","instances":[{"files":"*.csv"{{keys}}}],"solvers":[{"solver":"auto"}]}""");
        Assert.Contains(expected, Invocation.Of(["run", profile, "--out", scratch["out"]]).Error);
    }

    [Fact]
    public void An_error_names_properties_and_can_be_reworded()
    {
        using MemoryStream table = new(Encoding.UTF8.GetBytes(Blank));
        var error = Assert.Throws<InvalidInputException>(() => ProblemFile.Read(table, "t.csv", new() { Capacities = [new(9)] }));
        Assert.Contains("Add ReadOptions.Blank = BlankNumbers.Zero to read", error.Message);
        Assert.Equal([("Blank", "zero"), ("Blank", "skip")], error.Hints.Select(hint => (hint.Option, hint.Value)));

        InvalidInputException reworded = error.Reword(hint => $"<{hint.Value}>");
        Assert.EndsWith("Add <zero> to read empty numbers as 0, or <skip> to leave their rows out.", reworded.Message);
        Assert.Equal("t.csv", reworded.File);
    }

    private static List<string> LiteralsWithFlags(string assembly)
    {
        using PEReader file = new(File.OpenRead(Path.Combine(AppContext.BaseDirectory, assembly)));
        MetadataReader metadata = file.GetMetadataReader();
        List<string> literals = [];
        for (UserStringHandle next = MetadataTokens.UserStringHandle(1); !next.IsNil; next = metadata.GetNextHandle(next))
            literals.Add(metadata.GetUserString(next));
        Assert.NotEmpty(literals);
        return literals.FindAll(literal => Flag().IsMatch(literal));
    }

    [GeneratedRegex("--[a-z]{2}")]
    private static partial Regex Flag();
}
