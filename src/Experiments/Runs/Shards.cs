using System.Globalization;

namespace Satchel.Experiments;

/// <summary>Splits a plan among commands that do not talk to each other.</summary>
internal static class Shards
{
    /// <summary>The runs of one shard, counted from 1, in the plan's order.</summary>
    public static IReadOnlyList<PlannedRun> Share(this Plan plan, int shard, int shards) => [.. Deal(plan, shards)[shard - 1]];

    /// <summary>The runs of every shard.</summary>
    public static IReadOnlyList<PlannedRun>[] Shares(this Plan plan, int shards)
    {
        ILookup<int, PlannedRun> dealt = Deal(plan, shards);
        return [.. Enumerable.Range(0, shards).Select(shard => dealt[shard].ToArray())];
    }

    /// <summary>Reads <c>I/N</c>.</summary>
    public static (int Shard, int Shards) Parse(string text) =>
        text.Split('/') is [string first, string second]
        && int.TryParse(first, CultureInfo.InvariantCulture, out int shard)
        && int.TryParse(second, CultureInfo.InvariantCulture, out int shards)
        && shard >= 1 && shard <= shards
            ? (shard, shards)
            : throw new InvalidInputException($"--shard needs I/N with I from 1 to N, such as 2/8, not '{text}'.");

    /// <summary>
    /// The runs are dealt like cards, solver by solver, so that two shards differ by at most one run in all and of each solver. Neither
    /// what is stored nor what an instance holds plays a part.
    /// </summary>
    private static ILookup<int, PlannedRun> Deal(Plan plan, int shards) =>
        plan.Runs.Index().GroupBy(run => run.Item.Solver).SelectMany(solver => solver)
            .Select((run, dealt) => (Run: run.Item, Place: run.Index, Shard: dealt % shards))
            .OrderBy(card => card.Place).ToLookup(card => card.Shard, card => card.Run);
}
