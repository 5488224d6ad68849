using System.Text.Json;

namespace Satchel.Experiments;

/// <summary>Completes a plan that shards wrote. None of them generated every instance, but their records tell what each did draw.</summary>
internal static class Drafts
{
    /// <summary>The plan with the key of every run that has a record, and the hash and size of its instance.</summary>
    public static StoredPlan Resolve(StoredPlan plan, string folder)
    {
        if (!plan.HasDrafts)
            return plan;
        Dictionary<string, Found> found = [];
        foreach (Found record in RunStore.ReadAll(folder, null, Read))
            found[record.Draft] = record;

        StoredInstance[] instances = [.. plan.Instances];
        StoredRun[] runs = [.. plan.Runs];
        foreach ((int index, StoredRun run) in plan.Runs.Index())
        {
            if (!found.TryGetValue(run.Key, out Found? record))
                continue;
            runs[index] = run with { Key = record.Key };
            instances[run.Instance] = instances[run.Instance].With(record.Hash, record.Items, record.Knapsacks);
        }

        return plan with { Instances = instances, Runs = runs };
    }

    private static Found Read(JsonElement record)
    {
        JsonElement instance = record.GetProperty("instance");
        return new(
            RunKey.DraftOf(record),
            record.GetProperty("key").ToString(),
            instance.GetProperty("hash").ToString(),
            instance.GetProperty("items").GetInt32(),
            instance.GetProperty("knapsacks").GetInt32());
    }

    private sealed record Found(string Draft, string Key, string Hash, int Items, int Knapsacks);
}
