using Microsoft.Extensions.Configuration;

namespace Satchel.Experiments;

/// <summary>The profiles of <c>configs/</c> and their schema, which the tool carries with it.</summary>
internal static class ShippedProfiles
{
    private const string Prefix = "configs/";
    private const string Suffix = ".json";
    private const string SchemaName = "profile.schema";

    public static IReadOnlyList<string> Names { get; } =
    [
        .. typeof(ShippedProfiles).Assembly.GetManifestResourceNames().Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
            .Select(name => name[Prefix.Length..^Suffix.Length]).Where(name => name != SchemaName).Order(StringComparer.Ordinal),
    ];

    public static Stream OpenSchema() => Resource(SchemaName);

    public static Stream Open(string name) =>
        Names.Contains(name) ? Resource(name) : throw new InvalidInputException(Spelling.Unknown("profile", name, Names));

    public static string? Describe(string name)
    {
        using Stream text = Open(name);
        return new ConfigurationBuilder().AddJsonStream(text).Build()[nameof(Profile.Description)];
    }

    /// <summary>A file of the same name comes first.</summary>
    public static bool IsMeant(string location) => Names.Contains(location) && !File.Exists(location);

    private static Stream Resource(string name) => typeof(ShippedProfiles).Assembly.GetManifestResourceStream(Prefix + name + Suffix)!;
}
