using System.ComponentModel;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using Microsoft.Extensions.Configuration;

namespace Satchel.Experiments;

/// <summary>
/// Finds what the configuration binder would skip in silence or word in .NET's terms: unknown keys, and values of the wrong kind.
/// On the way it respells whole numbers such as 2.0 and 1e3, which JSON allows and the binder does not.
/// </summary>
internal static class ProfileShape
{
    public static IEnumerable<string> Faults(IConfiguration profile) => OfObject(profile, typeof(Profile), "");

    private static IEnumerable<string> OfObject(IConfiguration section, Type type, string place)
    {
        Dictionary<string, PropertyInfo> keys = type.GetProperties().Where(property => property.CanWrite)
            .ToDictionary(property => JsonNamingPolicy.CamelCase.ConvertName(property.Name), StringComparer.OrdinalIgnoreCase);
        string keyPrefix = place == "" ? "" : $"{place}.";
        string messagePrefix = place == "" ? "" : $"{place}: ";
        return section.GetChildren().Where(child => child.Path != "$schema").SelectMany(child =>
            keys.TryGetValue(child.Key, out PropertyInfo? key)
                ? OfValue(child, key.PropertyType, keyPrefix + child.Key)
                : [messagePrefix + Spelling.Unknown("key", child.Key, keys.Keys)]);
    }

    private static IEnumerable<string> OfValue(IConfigurationSection section, Type type, string place)
    {
        IConfigurationSection[] children = [.. section.GetChildren()];
        if ((type == typeof(int) || type == typeof(int?)) && Quantities.Whole(section.Value) is { } whole)
            section.Value = whole.ToString(CultureInfo.InvariantCulture);
        if (type.IsValueType || type == typeof(string))
            return children.Length == 0 && Converts(section.Value, type) ? [] : Expected(Describe(type));

        // The JSON provider gives a list's elements the keys 0, 1, 2, and an empty list the value "".
        bool isScalar = !string.IsNullOrEmpty(section.Value);
        bool isList = children.All(child => child.Key.All(char.IsAsciiDigit));
        if (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(List<>))
        {
            // Bound as it is, an empty command would be no command, and the default solver would run under its name.
            if (section is { Value: "" } && place.EndsWith(".command", StringComparison.OrdinalIgnoreCase))
                return Expected("a list of the program and its arguments");
            return isScalar || !isList
                ? Expected("a list in [ ]")
                : children.SelectMany(child => OfValue(child, type.GenericTypeArguments[0], $"{place}[{child.Key}]"));
        }

        if (place.Equals("optima", StringComparison.OrdinalIgnoreCase))
            return isList && children is [{ Key: "0" }, ..] ? Expected("the path of a CSV file, or an object of names and values") : [];
        if (isScalar || (isList && children.Length > 0))
            return Expected("an object in { }");
        if (type == typeof(Dictionary<string, string>))
            return children.SelectMany(child =>
                child.Value is null ? [$"{place}.{child.Key}: Expected a single value."] : Array.Empty<string>());
        if (type == typeof(IConfigurationSection))
            return [];
        return children.Length == 0 && place.EndsWith(']') ? Expected("an object with at least one key") : OfObject(section, type, place);

        string[] Expected(string what) =>
            [$"{place}: Expected {what}" + (string.IsNullOrEmpty(section.Value) ? "." : $", not '{section.Value}'.")];
    }

    private static bool Converts(string? value, Type type) =>
        value is null
            ? !type.IsValueType || Nullable.GetUnderlyingType(type) is not null
            : TypeDescriptor.GetConverter(type).IsValid(value);

    private static string Describe(Type type) => Type.GetTypeCode(Nullable.GetUnderlyingType(type) ?? type) switch
    {
        TypeCode.Int32 => "a whole number",
        TypeCode.Double => "a number",
        TypeCode.Boolean => "true or false",
        _ => "a single value",
    };
}
