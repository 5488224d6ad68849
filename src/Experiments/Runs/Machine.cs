using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text.Json;
using Satchel.Backends;

namespace Satchel.Experiments;

/// <summary>The hardware and software that a run's times depend on.</summary>
internal static class Machine
{
    private static readonly string? Version =
        typeof(Machine).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion;

    private static readonly string? Processor = ReadProcessor();

    /// <summary>The bytes that this process may use: a container's or a cluster job's limit, where there is one.</summary>
    public static long Memory { get; } = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    public static void WriteVersions(Utf8JsonWriter json, (string Name, string Version)? backend)
    {
        json.WriteStartObject("versions");
        json.WriteString("satchel", Version);
        json.WriteString("dotnet", Environment.Version.ToString());
        json.WriteString("or-tools", BackendVersions.OrTools);
        if (backend is (string name, string version))
            json.WriteString(name, version);
        json.WriteEndObject();
    }

    public static void Write(Utf8JsonWriter json, int workers)
    {
        json.WriteStartObject("machine");
        json.WriteString("name", Environment.MachineName);
        json.WriteString("os", RuntimeInformation.OSDescription);
        json.WriteString("architecture", RuntimeInformation.ProcessArchitecture.Code());
        json.WriteString("processor", Processor);
        json.WriteNumber("cores", Environment.ProcessorCount);
        json.WriteNumber("memory", Memory);
        json.WriteNumber("vectorBits", VectorBits());
        json.WriteNumber("workers", workers);
        json.WriteEndObject();
    }

    private static string? ReadProcessor()
    {
        try
        {
            return OperatingSystem.IsLinux()
                ? File.ReadLines("/proc/cpuinfo").FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))
                    ?.Split(':', 2)[^1].Trim()
                : Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static int VectorBits()
    {
        if (Vector512.IsHardwareAccelerated)
            return 512;
        return Vector256.IsHardwareAccelerated ? 256 : 128;
    }
}
