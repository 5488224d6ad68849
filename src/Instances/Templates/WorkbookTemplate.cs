namespace Satchel.Instances;

/// <summary>Writes a starting workbook for a common job, with example items, limits, rules and settings. Each solves as it is.</summary>
public static class WorkbookTemplate
{
    /// <summary>The jobs that have a template.</summary>
    public static IReadOnlyList<string> Kinds { get; } = ["budget", "trucks", "cut-list", "hosts", "line-up", "invoices"];

    /// <summary>Writes a new .xlsx file. It never replaces one, which may hold someone's work.</summary>
    /// <param name="kind">One of <see cref="Kinds"/>.</param>
    /// <param name="path">The file to create.</param>
    /// <exception cref="InvalidInputException">The kind is unknown, or the file exists, is no .xlsx file or cannot be written.</exception>
    public static void Write(string kind, string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        TemplateSheet[] sheets = SheetsOf(kind);
        if (!path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase))
            throw new InvalidInputException(path, null, "A template is a workbook, so the name of its file must end in .xlsx.");
        if (new FileInfo(path) is { Exists: true, Length: > 0 })
            throw new InvalidInputException(path, null, "The file exists. Choose another name, or delete it first.");
        Disk.Replace(path, stream => TemplateWriter.Write(sheets, stream));
    }

    /// <summary>Writes the workbook to a stream, and leaves it open.</summary>
    /// <param name="kind">One of <see cref="Kinds"/>.</param>
    /// <param name="stream">Where to write.</param>
    /// <exception cref="InvalidInputException">The kind is unknown.</exception>
    public static void Write(string kind, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        TemplateWriter.Write(SheetsOf(kind), stream);
    }

    private static TemplateSheet[] SheetsOf(string kind)
    {
        ArgumentNullException.ThrowIfNull(kind);
        string known = Kinds.FirstOrDefault(one => Letters(one) == Letters(kind))
            ?? throw new InvalidInputException(Spelling.Unknown("template", kind, Kinds));

        // Each template ends with its own settings, and the common text goes on from there.
        return TemplateSheet.Parse(TextOf(known) + TextOf("common"));

        static string Letters(string name) => string.Concat(Headers.Words(name));
    }

    private static string TextOf(string name)
    {
        using StreamReader reader = new(typeof(WorkbookTemplate).Assembly.GetManifestResourceStream($"Templates.{name}.txt")!);
        return reader.ReadToEnd();
    }
}
