using Satchel.Experiments;

namespace Satchel.Tests;

public sealed class OutputTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Names_in_the_csv_stay_text_and_negative_numbers_stay_numbers()
    {
        RunOutcome outcome = new("k", default, "optimal", 0.5) { Objective = -2.5m };
        ReportedRun run = new("k", new("=1+1", "a,b", "", ProblemKind.Mckp, 2, 1), new("@mine"), 1, outcome);
        ResultsCsv.Write(scratch["r.csv"], [run]);
        Assert.Equal($"'=1+1,\"a,b\",mckp,2,'@mine,1,optimal,,-2.5,,,0.5,,,{run.Key},0", File.ReadAllLines(scratch["r.csv"])[1]);
    }

    [Fact]
    public void A_failed_write_leaves_the_old_file_and_nothing_else()
    {
        string path = scratch.Write("plan.json", "old");
        Assert.Throws<InvalidInputException>(() => AtomicFile.Write(path, stream =>
        {
            stream.Write("new"u8);
            throw new IOException("The disk is full.");
        }));
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }
}
