using System.Text.Json;
using Satchel.Instances;
using Satchel.Modeling;

namespace Satchel.Experiments;

/// <summary>The solution in a record. A listed item takes some 50 bytes, so a long selection is stored as a bit for each item.</summary>
internal static class RecordedSolution
{
    private const int MostListed = 1000;
    private const int ItemsPerListed = 200;

    public static void Write(Utf8JsonWriter json, LoadedInstance instance, Result result)
    {
        if (instance is not ProblemInstance { Problem: var problem })
        {
            ResultJson.WriteValues(json, result.ValuesByName());
            return;
        }

        Selection selection = result.Selection;
        int items = problem.Items.Count;
        bool isShort = selection.Count <= Math.Max(MostListed, items / ItemsPerListed);
        if (isShort || selection.Any(pick => pick is not { Count: 1, Knapsack: 0, Copy: 0, Repeat: 1 }))
        {
            ResultJson.WriteSelection(json, problem, selection);
            return;
        }

        byte[] bits = new byte[(items + 7) / 8];
        foreach (Pick pick in selection)
            bits[pick.Item / 8] |= (byte)(1 << (pick.Item % 8));
        json.WriteBase64String("selectionBits", bits);
    }
}
