using System.Text;

namespace Satchel.Modeling;

/// <summary>Reads and writes models in the LP and MPS formats, which other MIP solvers share.</summary>
public static class ModelFile
{
    /// <summary>The names of the formats. "mps" reads both the free and the fixed form, and writes the free one.</summary>
    public static IReadOnlyList<string> Formats { get; } = [ModelFormats.Lp, ModelFormats.Mps, ModelFormats.FixedMps];

    /// <summary>Reads a file, which may be gzipped, detecting the format from the content.</summary>
    /// <exception cref="InvalidInputException">The file cannot be opened or understood. The message gives file, line and cause.</exception>
    public static Model Read(string path, ModelReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        using FileStream stream = Disk.OpenRead(path);
        return Read(stream, path, options);
    }

    /// <summary>Reads the rest of a stream, and leaves it open.</summary>
    /// <param name="stream">The content of a file.</param>
    /// <param name="name">What messages call the stream. It also names a model that has no name of its own.</param>
    /// <param name="options">How to read.</param>
    /// <exception cref="InvalidInputException">The content cannot be understood. The message gives name, line and cause.</exception>
    public static Model Read(Stream stream, string name, ModelReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        return Read(Source.Load(stream, name), options ?? new());
    }

    /// <summary>Writes a model, gzipped if the path ends in ".gz". A failed write leaves an existing file whole.</summary>
    /// <remarks>
    /// A name that the format cannot hold is replaced, and a comment in the file says by what. Functions such as a maximum become rows
    /// and indicator constraints over further variables. A model with lazy callbacks or several objectives is refused.
    /// </remarks>
    /// <param name="model">The model. Its start values are not written.</param>
    /// <param name="path">The file to create or replace.</param>
    /// <param name="format">One of <see cref="Formats"/>; null to go by the extension, ".lp" or ".mps".</param>
    /// <exception cref="InvalidInputException">The format cannot hold the model, or the file cannot be written.</exception>
    public static void Write(Model model, string path, string? format = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(path);
        string chosen = format is not null ? Find(format) : ModelFormats.OfPath(path)
            ?? throw new InvalidInputException(path, null, "End the name in .lp or .mps, or name the format to write.");
        Disk.Replace(path, WriterOf(model, chosen));
    }

    /// <summary>Writes a model to a stream, and leaves it open.</summary>
    /// <param name="model">The model. Its start values are not written.</param>
    /// <param name="stream">Where to write.</param>
    /// <param name="format">One of <see cref="Formats"/>; null for "lp".</param>
    /// <exception cref="InvalidInputException">The format is unknown, or cannot hold the model.</exception>
    public static void Write(Model model, Stream stream, string? format = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(stream);
        Action<Stream> write = WriterOf(model, Find(format ?? ModelFormats.Lp));
        write(stream);
    }

    /// <summary>What writes the model to a stream, which it leaves open.</summary>
    private static Action<Stream> WriterOf(Model model, string chosen)
    {
        var export = new Export(model, chosen);
        return stream =>
        {
            using StreamWriter text = new(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
            if (chosen == ModelFormats.Lp)
                new LpWriter(export, text).Write();
            else
                new MpsWriter(export, text).Write();
        };
    }

    internal static Model Read(Source source, ModelReadOptions options)
    {
        try
        {
            return Parse(source, options);
        }
        catch (OutOfMemoryException error)
        {
            throw Source.TooLarge(source.Name, error);
        }
    }

    private static Model Parse(Source source, ModelReadOptions options)
    {
        string? format = options.Format is { } name ? Find(name) : ModelFormats.Detect(source) ?? ModelFormats.OfPath(source.Name);
        ModelDraft draft = format switch
        {
            ModelFormats.Lp => LpReader.Read(source),
            ModelFormats.Mps => MpsReader.ReadEitherForm(source),
            ModelFormats.FixedMps => MpsReader.Read(source, isFixed: true),
            _ => throw new InvalidInputException(
                source.Name, null, "This is not a model: an LP file opens with Minimize or Maximize, and an MPS file with NAME and ROWS."),
        };
        draft.Maximises = options.Maximizes ?? draft.Maximises;
        Model model = draft.ToModel();
        foreach (string warning in draft.Text.Warnings)
            options.OnWarning?.Invoke(warning);
        if (options.Instance?.Trim() is { } wanted and not "1" && !wanted.Equals(model.Name, StringComparison.OrdinalIgnoreCase))
            throw new InvalidInputException(source.Name, null, $"There is no instance '{wanted}'. The file holds one, '{model.Name}'.");
        return model;
    }

    private static string Find(string format) =>
        ModelFormats.Find(format) ?? throw new InvalidInputException(Spelling.Unknown("model format", format, Formats));
}
