namespace Satchel.Tests;

/// <summary>Compiles every C# block of every page as it stands. A block whose comments give its output is run too.</summary>
public class ExampleTests
{
    private const string UsesSolver = "Solver.Solve(new KnapsackProblem([new(1, 1)], 1));";

    public static TheoryData<string, int> Blocks()
    {
        var blocks = new TheoryData<string, int>();
        IEnumerable<string> resources = typeof(ExampleTests).Assembly.GetManifestResourceNames();
        foreach (string page in resources.Where(name => Path.GetExtension(name) == ".md"))
        {
            for (int number = 1; number <= Example.In(Resources.Read(page)).Length; number++)
                blocks.Add(page, number);
        }

        return blocks;
    }

    [Theory]
    [MemberData(nameof(Blocks))]
    public void An_example_compiles_and_prints_what_its_comments_say(string page, int number)
    {
        Example example = Example.In(Resources.Read(page))[number - 1];
        if (example.PromisedOutput == "")
            Assert.NotEmpty(example.Compile());
        else
            Assert.Equal(example.PromisedOutput, example.Run());
    }

    [Theory]
    [InlineData("using Satchel;\n" + UsesSolver, "// Package: NAME")]
    [InlineData("// Package: Satchel\n" + UsesSolver, "'Solver'")]
    [InlineData("// Package: Satchel.Instances\nusing Satchel;\n" + UsesSolver, "'Solver'")]
    [InlineData("// Package: Satchel\nSatchel.Instances.ProblemFile.Read(\"items.txt\");", "'Instances'")]
    public void A_missing_package_or_using_line_is_caught(string code, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(new Example(code).Compile).Message);
}
