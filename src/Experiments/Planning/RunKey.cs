using System.Buffers;
using System.Security.Cryptography;
using System.Text.Json;

namespace Satchel.Experiments;

/// <summary>What identifies a run in a folder. Stored records rely on it.</summary>
internal static class RunKey
{
    private const string DraftPrefix = "draft-";

    /// <summary>The key of a run; without a hash, for an instance that has not been generated, a draft that stands in for it.</summary>
    /// <param name="hash">That of the instance's numbers, or empty.</param>
    /// <param name="instance">The instance's name.</param>
    /// <param name="repetition">Counted from 1.</param>
    /// <param name="writeSettings">Writes the property <c>settings</c>.</param>
    public static string Of(string hash, string instance, int repetition, Action<Utf8JsonWriter> writeSettings)
    {
        ArrayBufferWriter<byte> identity = new();
        using (Utf8JsonWriter json = new(identity))
        {
            json.WriteStartObject();
            json.WriteString("hash", hash);
            json.WriteString("instance", instance);
            json.WriteNumber("repetition", repetition);
            writeSettings(json);
            json.WriteEndObject();
        }

        return (hash == "" ? DraftPrefix : "") + Convert.ToHexStringLower(SHA256.HashData(identity.WrittenSpan), 0, 16);
    }

    /// <summary>The key of the run that differs from so many earlier ones only in its solver's name.</summary>
    public static string OfTwin(string key, int twin) => twin > 0 ? $"{key}-{twin}" : key;

    public static bool IsDraft(string key) => key.StartsWith(DraftPrefix, StringComparison.Ordinal);

    /// <summary>The draft that stood for the run of this record.</summary>
    public static string DraftOf(JsonElement record)
    {
        string instance = record.GetProperty("instance").GetProperty("name").ToString();
        string draft = Of("", instance, record.GetProperty("repetition").GetInt32(), json =>
        {
            json.WritePropertyName("settings");
            record.GetProperty("settings").WriteTo(json);
        });
        return record.GetProperty("key").ToString().Split('-') is [_, string twin] ? $"{draft}-{twin}" : draft;
    }
}
