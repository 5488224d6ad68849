namespace Satchel.Instances;

/// <summary>Reads problems from files, detecting the format from the content, and writes them.</summary>
public static class ProblemFile
{
    /// <summary>The names of the formats that can be read.</summary>
    public static IReadOnlyList<string> Formats => FormatCatalogue.Names;

    /// <summary>Reads the instances of a file, which may be gzipped. There is always at least one.</summary>
    /// <exception cref="InvalidInputException">The file cannot be opened or understood. The message gives file, line and cause.</exception>
    public static IReadOnlyList<Problem> Read(string path, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        using FileStream stream = Disk.OpenRead(path);
        return Read(stream, path, options);
    }

    /// <summary>Reads the instances in the rest of a stream, and leaves it open.</summary>
    /// <param name="stream">The content of a file.</param>
    /// <param name="name">What messages call the stream. It also names an instance that has no name of its own.</param>
    /// <param name="options">What to read.</param>
    /// <exception cref="InvalidInputException">The content cannot be understood. The message gives name, line and cause.</exception>
    public static IReadOnlyList<Problem> Read(Stream stream, string name, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        return Read(Source.Load(stream, name), options ?? new());
    }

    internal static IReadOnlyList<Problem> Read(Source source, ReadOptions options)
    {
        try
        {
            if (!(options.Format is null && JsonFormat.Opens(source)) && TableFile.Claims(source, options))
                return [TableFile.Read(source, options)];
            TableFile.RefuseOptions(source, options);
            FileFormat? format = options.Format is null ? null : FormatCatalogue.Find(options.Format);
            return format is null ? Detection.Read(source, options) : Reading.Run(format, source, options);
        }
        catch (OutOfMemoryException error)
        {
            throw Source.TooLarge(source.Name, error);
        }
        catch (InvalidInputException error) when (error.File == source.Name && error.InnerException is not OutOfMemoryException)
        {
            if (Explained(error, source, options) is { } explained)
                throw explained;
            throw;
        }
    }

    /// <summary>A better error for a file that is not of the kind that it was read as; null if there is none.</summary>
    private static InvalidInputException? Explained(InvalidInputException error, Source source, ReadOptions options)
    {
        if (ConflictsFormat.Opens(source))
            return null;
        if (ForeignFormats.Describe(source) is { } format)
            return InvalidInputException.Hinting(source.Name, format, error);
        bool isPlain = error.Line is not null && options.Format is null or "plain" && !IsNeighbouring(source)
            && options.Problem is null or ProblemKind.Kp or ProblemKind.Bkp or ProblemKind.Ukp or ProblemKind.Ssp;
        if ((ForeignFormats.DescribeJson(source) ?? (isPlain ? BareNumbers.Diagnose(source) : null)) is not { } hint)
            return null;
        string cause = error.Message[(error.Message.IndexOf(": ", source.Name.Length, StringComparison.Ordinal) + 2)..];
        return new(source.Name, error.Line, $"{cause} {hint}", error);
    }

    private static bool IsNeighbouring(Source source) =>
        Array.Exists(FormatCatalogue.Neighbouring, format => !format.MustBeNamed && format.Matches(new(source)));

    /// <summary>Writes a problem, gzipped if the path ends in ".gz". A failed write leaves an existing file whole.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="path">The file to create or replace.</param>
    /// <param name="format">
    /// "json", "plain", "ukp", "mksp", "dkp", "mckp", "orlib", "bpp", "csp", "vbp", "gap", "conflicts" or "mmkp". Null goes by the path
    /// if that ends in ".json" or in one of the last six, and otherwise takes the one that suits.
    /// </param>
    /// <exception cref="InvalidInputException">The format cannot hold the problem, or the file cannot be written.</exception>
    public static void Write(Problem problem, string path, string? format = null)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(path);
        IWritableFormat writer = FormatCatalogue.WriterFor(problem, format ?? FormatCatalogue.OfPath(path));
        Disk.Replace(path, stream => writer.Write(problem, stream));
    }

    /// <summary>Writes a problem to a stream, and leaves it open.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="stream">Where to write.</param>
    /// <param name="format">As for a path, or one of <see cref="PlanFile.TableFormats"/>; null for the one that suits.</param>
    /// <param name="onWarning">Is told if names had to be changed, or if a table leaves out sheets of the input.</param>
    /// <returns>
    /// What the format does not hold, as the options to read it with: a table's capacities, and the kind of problem or the format where
    /// the content does not show it. A table that repeats the input's columns may also need the options that the input was read with.
    /// </returns>
    /// <exception cref="InvalidInputException">The format cannot hold the problem. Nothing has been written then.</exception>
    public static ReadOptions Write(Problem problem, Stream stream, string? format = null, Action<string>? onWarning = null)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(stream);
        if (OutputTable.FindFormat(format) is { } tableFormat)
        {
            ProblemTable table = new(problem, tableFormat);
            stream.Write(table.ToBytes());
            if (table.EscapesNames)
                onWarning?.Invoke("Names that would start a formula now start with an apostrophe. An .xlsx file keeps them as they are.");
            if (TableExtras.Of(problem)?.Sheets is [_, ..] sheets)
                onWarning?.Invoke($"Only the items were written, without '{string.Join("', '", sheets)}'. JSON holds the whole problem.");
            return table.ReadOptions;
        }

        IWritableFormat writer = FormatCatalogue.WriterFor(problem, format);
        writer.Write(problem, stream);
        bool hidesKind = problem.Kind == ProblemKind.Ukp && writer is PlainFormat;
        return new() { Problem = hidesKind ? problem.Kind : null, Format = writer.IsDetectedFor(problem) ? null : format };
    }
}
