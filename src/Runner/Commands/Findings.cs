using System.Text.Json;

namespace Satchel.Runner;

/// <summary>What <c>check</c> found out about one plan.</summary>
internal sealed record Findings(decimal? Objective, decimal? Claim, IReadOnlyList<ResourceUse> Loads, IReadOnlyList<string> Violations)
{
    /// <summary>What a person calls the objective.</summary>
    public string Measure { get; init; } = "objective";

    /// <summary>The words of its problem; null for a model.</summary>
    public Wording? Wording { get; init; }

    public void WriteJson(Utf8JsonWriter json, Subject subject)
    {
        json.WriteString("problem", subject.Kind.Code());
        json.WriteString("instance", subject.Name);
        json.WriteBoolean("valid", Violations.Count == 0);
        json.WriteNumberOrNull("objective", Objective);
        json.WriteNumberOrNull("claimedObjective", Claim);
        json.WriteStartArray("loads");
        foreach (ResourceUse load in Loads)
        {
            json.WriteStartObject();
            json.WriteNumber("knapsack", load.Knapsack);
            json.WriteString("name", load.KnapsackName);
            if (load.Copies is { } copies)
                json.WriteNumber("used", copies);
            json.WriteString("resource", load.Resource);
            json.WriteNumberOrNull("load", load.Used);
            json.WriteNumberOrNull("capacity", load.Capacity);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStrings("violations", Violations);
    }
}
