using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Options;

namespace Satchel.Experiments;

/// <summary>Reads a profile: JSON with comments, bound and validated as options.</summary>
internal static class ProfileFile
{
    /// <summary>Loads a file or a shipped profile, and applies the KEY=VALUE overrides in order.</summary>
    /// <exception cref="InvalidInputException">The file is missing or faulty. The message lists every fault found.</exception>
    public static Profile Load(string path, IReadOnlyList<string>? overrides = null)
    {
        byte[] text = ReadText(path);

        // Only this parser says on which line a fault is.
        _ = Parse(path, text);
        Sweeps sweeps = Expand(path, overrides is [_, ..] ? Overrides.Apply(text, overrides) : text);
        IConfiguration configuration = Parse(path, sweeps.Text);
        if (ProfileShape.Faults(configuration).Select(sweeps.Locate).Distinct().ToList() is [_, ..] faults)
            throw Faulty(faults);

        PostConfigureOptions<Profile> defaults = new(null, profile =>
        {
            profile.Name = configuration[nameof(Profile.Name)] ?? Path.GetFileNameWithoutExtension(path);
            sweeps.Complete(profile);
        });
        ConfigureFromConfigurationOptions<Profile> binding = new(configuration);
        try
        {
            return new OptionsFactory<Profile>([binding], [defaults], [new ProfileValidator()]).Create(Options.DefaultName);
        }
        catch (OptionsValidationException invalid)
        {
            throw Faulty([.. invalid.Failures.Distinct()]);
        }

        InvalidInputException Faulty(List<string> found) =>
            new(path, null, found is [string only] ? only : $"{found.Count} faults.\n  {string.Join("\n  ", found)}");
    }

    /// <summary>Where a profile's paths start: its own folder, or the current one for a shipped profile.</summary>
    public static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path))!;

    /// <summary>A file's text as UTF-8, from any encoding that marks itself.</summary>
    public static byte[] Decode(Stream stream, string name)
    {
        byte[] text = [.. Source.Load(stream, name).Text];
        if (Utf8.IsValid(text))
            return text;
        int line = Encoding.UTF8.GetString(text).TakeWhile(letter => letter != '\uFFFD').Count(letter => letter == '\n') + 1;
        throw new InvalidInputException(name, line, "The text is not UTF-8. Save the file as UTF-8.");
    }

    private static byte[] ReadText(string path)
    {
        bool isShipped = ShippedProfiles.IsMeant(path);
        if (!isShipped && !File.Exists(path))
            throw new InvalidInputException(path, null, WhyMissing(path));
        using Stream stream = isShipped ? ShippedProfiles.Open(path) : Disk.OpenRead(path);
        return Decode(stream, path);
    }

    private static Sweeps Expand(string path, byte[] text)
    {
        try
        {
            return new(text);
        }
        catch (InvalidInputException fault)
        {
            throw new InvalidInputException(path, null, fault.Message, fault);
        }
    }

    private static IConfigurationRoot Parse(string path, byte[] text)
    {
        try
        {
            using MemoryStream stream = new(text);
            return new ConfigurationBuilder().AddJsonStream(stream).Build();
        }
        catch (JsonException fault)
        {
            throw new InvalidInputException(path, fault.LineNumber + 1, $"Not valid JSON. {fault.Message.Split(" LineNumber:")[0]}", fault);
        }
        catch (Exception fault) when (fault is FormatException or InvalidOperationException)
        {
            throw new InvalidInputException(path, null, fault.Message, fault);
        }
    }

    private static string WhyMissing(string path)
    {
        if (Directory.Exists(path))
            return "This is a folder, not a profile.";
        if (File.Exists($"{path}.json"))
            return $"There is no such file. Did you mean '{path}.json'?";
        if (Path.GetFileName(path) != path || Path.HasExtension(path))
            return "There is no such file.";
        return $"There is no such file. {Spelling.Unknown("shipped profile", path, ShippedProfiles.Names)}";
    }
}
