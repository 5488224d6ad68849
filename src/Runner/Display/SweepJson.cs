using Satchel.Instances;

namespace Satchel.Runner;

/// <summary>A sweep as JSON: a result to a line, each with its capacity.</summary>
internal static class SweepJson
{
    /// <summary>The warnings from reading the problem open each line's messages, as they do those of a solve.</summary>
    public static void Write(Sweep sweep, IReadOnlyList<string> warnings, Stream stream, bool listsAllItems = false)
    {
        foreach ((decimal capacity, Result result) in sweep)
        {
            string[] messages = [.. warnings, .. result.Messages];
            ResultJsonOptions options = new() { Capacity = capacity, ListsAllItems = listsAllItems, Messages = messages };
            ResultJson.Write(sweep.Problem, result, stream, options);
        }
    }
}
