using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Satchel.Experiments;

/// <summary>All that a worker needs for one run. It never reads the profile, which may thus be edited in the meantime.</summary>
/// <param name="Profile">The profile's name.</param>
/// <param name="Run">What to solve, and how.</param>
/// <param name="WarmUp">As <see cref="Experiments.Profile.WarmUp"/>.</param>
/// <param name="Workers">How many share the machine.</param>
internal sealed record RunOrder(string Profile, PlannedRun Run, int WarmUp, int Workers)
{
    private static readonly JsonSerializerOptions Json = new()
    {
        IgnoreReadOnlyProperties = true,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { DropLiveObjects } },
        Converters = { new ScheduleConverter() },
    };

    /// <summary>The run's memory limit. Without one, the workers share the half of the machine that a lone solve would have.</summary>
    public long MemoryBudget => Run.Options.MemoryLimit ?? Machine.Memory / 2 / Workers;

    public static RunOrder Parse(ReadOnlySpan<byte> line) => JsonSerializer.Deserialize<RunOrder>(line, Json)!;

    public byte[] ToLine() => [.. JsonSerializer.SerializeToUtf8Bytes(this, Json), (byte)'\n'];

    private static void DropLiveObjects(JsonTypeInfo type)
    {
        foreach (JsonPropertyInfo property in type.Properties.Where(property => IsLive(property.PropertyType)).ToList())
            type.Properties.Remove(property);

        static bool IsLive(Type type) => type.IsSubclassOf(typeof(Delegate))
            || type == typeof(TimeProvider) || type == typeof(IProgress<Improvement>) || type == typeof(TextWriter);
    }

    private sealed class ScheduleConverter : JsonConverter<SsitSchedule>
    {
        public override SsitSchedule Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            SsitSchedule.Parse(reader.GetString()!);

        public override void Write(Utf8JsonWriter writer, SsitSchedule value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.ToString());
    }
}
