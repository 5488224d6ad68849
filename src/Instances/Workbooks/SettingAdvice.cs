namespace Satchel.Instances;

/// <summary>Adds to an error about a workbook the settings that do what the options which it suggests would.</summary>
internal static class SettingAdvice
{
    /// <summary>Null if no setting would mend the error.</summary>
    public static InvalidInputException? For(InvalidInputException error, string file)
    {
        string[] rows = [.. error.Hints.Select(RowOf).OfType<string>().Distinct().Select(row => $"\"{row}\"")];
        string opening = $"{file}: ";
        if (rows is [] || !error.Message.StartsWith(opening, StringComparison.Ordinal))
            return null;
        string advice = $"In a sheet named Settings, {(rows.Length == 1 ? "that is" : "these are")}: {string.Join(", ", rows)}.";
        return new(file, null, $"{error.Message[opening.Length..]} {advice}", error);
    }

    /// <summary>A hint with no value only names an option that was given, unless the option takes none.</summary>
    private static string? RowOf(OptionHint hint) => (hint.Option, hint.Value) switch
    {
        (nameof(ReadOptions.PackAll), _) => "Pack all | yes",
        (_, null) => null,
        (nameof(ReadOptions.Columns), string choice) => ColumnRow(choice),
        (nameof(ReadOptions.Capacities), string value) => $"Capacity | {value}",
        (nameof(ReadOptions.DecimalSeparator), string value) => $"Decimal | {value}",
        (nameof(ReadOptions.SheetName), string value) => $"Items sheet | {value}",
        (nameof(ReadOptions.Goal) or nameof(ReadOptions.Problem) or nameof(ReadOptions.Blank) or nameof(ReadOptions.Exactly)
            or nameof(SolveOptions.Then), string value) => $"{hint.Option} | {value}",
        _ => null,
    };

    private static string? ColumnRow(string choice) => choice.Split('=', 2) is [[char first, .. string rest], string header]
        ? $"{char.ToUpperInvariant(first)}{rest} column | {(header.Length > 0 ? header : "none")}"
        : null;
}
