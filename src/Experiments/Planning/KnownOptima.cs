using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using Microsoft.Extensions.Configuration;

namespace Satchel.Experiments;

/// <summary>A profile's <c>optima</c>, each under an instance's full name, its file's name, or the name that its file gives it.</summary>
internal sealed class KnownOptima
{
    private readonly Dictionary<string, decimal> values = [];
    private readonly Dictionary<string, InstanceInfo> owners = [];
    private string? file;
    private bool someLack;

    public static KnownOptima Load(IConfigurationSection? section, string folder)
    {
        KnownOptima optima = new();
        if (section?.Value is { Length: > 0 } path)
        {
            optima.file = Path.GetFullPath(path, folder);
            optima.ReadCsv(optima.file);
            return optima;
        }

        // The configuration cuts a name at each colon, and leaves a key without a value for each part.
        foreach ((string name, string? value) in section?.AsEnumerable(makePathsRelative: true) ?? [])
        {
            if (value is not null && optima.Add(name, value) is { } fault)
                throw new InvalidInputException($"optima: {fault}");
        }

        return optima;
    }

    /// <exception cref="InvalidInputException">The name that matches also fits another instance.</exception>
    public decimal? Of(InstanceInfo instance, string? ownName)
    {
        string?[] names = [instance.Name, instance.Name[(instance.Name.LastIndexOf('/') + 1)..], ownName];
        if (names.OfType<string>().FirstOrDefault(values.ContainsKey) is not { } name)
        {
            someLack = true;
            return null;
        }

        if (!owners.TryAdd(name, instance) && owners[name].Hash != instance.Hash)
            throw new InvalidInputException($"Optimum '{name}' fits both '{owners[name].Name}' and '{instance.Name}'. Give full names.");
        return values[name];
    }

    /// <summary>Warnings of values that found no instance. A file may list more than a profile runs, if it covers them all.</summary>
    public IEnumerable<string> Unused(IEnumerable<string> instances) => values.Keys.Where(name => !owners.ContainsKey(name))
        .Take(MostWarnings())
        .Select(name => $"optima: No instance is called '{name}'"
            + (file is null ? "" : $" as in {file}, and some instances have no value there")
            + $". Names look like '{Spelling.Nearest(name, instances.Distinct()) ?? instances.First()}'.");

    private int MostWarnings()
    {
        if (file is null)
            return 10;
        return someLack ? 1 : 0;
    }

    private string? Add(string name, string text)
    {
        if (!decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value))
            return $"The optimum of '{name}' must be a plain number, such as 1234.5, not '{text}'.";
        return values.TryAdd(name, value) || values[name] == value ? null : $"'{name}' has two different optima.";
    }

    private void ReadCsv(string path)
    {
        using FileStream stream = Disk.OpenRead(path);
        string text = Encoding.UTF8.GetString(ProfileFile.Decode(stream, path)).Replace('\u00A0', ' ');
        string[] lines = text.ReplaceLineEndings("\n").Split('\n');
        (int above, string delimiter, string[] header) = FindHeader(path, lines);
        using CsvParser rows = Rows(string.Join('\n', lines[(above + 1)..]), delimiter);
        int nameAt = Array.IndexOf(header, "INSTANCE");
        int valueAt = Array.IndexOf(header, "OPTIMUM");
        while (rows.Read())
        {
            string[] row = rows.Record!;
            string name = row.ElementAtOrDefault(nameAt)?.Trim() ?? "";
            string value = row.ElementAtOrDefault(valueAt)?.Trim() ?? "";
            if (row.Skip(header.Length).Any(cell => cell.Length > 0))
                throw new InvalidInputException(path, above + 1 + rows.RawRow, "The row has more cells than the header.");
            if (value.Length > 0 && Add(name, value) is { } fault)
                throw new InvalidInputException(path, above + 1 + rows.RawRow, fault);
        }
    }

    private static (int Above, string Delimiter, string[] Header) FindHeader(string path, string[] lines)
    {
        foreach ((int above, string line) in lines.Take(20).Index())
        {
            foreach (string delimiter in new[] { ",", ";", "\t", "|" })
            {
                using CsvParser row = Rows(line, delimiter);
                string[] header = row.Read() ? [.. row.Record!.Select(cell => cell.Trim().ToUpperInvariant())] : [];
                if (header.Contains("INSTANCE") && header.Contains("OPTIMUM"))
                    return (above, delimiter, header);
            }
        }

        throw new InvalidInputException(path, null, "Expected a header with the columns 'instance' and 'optimum'.");
    }

    private static CsvParser Rows(string text, string delimiter) => new(
        new StringReader(text),
        new CsvConfiguration(CultureInfo.InvariantCulture) { Delimiter = delimiter, BadDataFound = null, TrimOptions = TrimOptions.Trim });
}
