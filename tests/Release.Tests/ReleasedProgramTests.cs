using Customer;

namespace Satchel.Tests;

/// <summary>A program of release 0.1.0 must compile against every later Satchel, and print what it printed with that release.</summary>
public sealed class ReleasedProgramTests
{
    [Fact]
    public async Task It_prints_the_same_lines()
    {
        using Scratch scratch = new();
        using StringWriter output = new();
        await new ReleasedProgram(output, scratch.Folder).RunAsync();

        string[] released = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "program-output.txt"));
        Assert.Equal(released, output.ToString().TrimEnd().Split(output.NewLine));
    }
}
