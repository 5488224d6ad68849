using System.Globalization;
using System.Numerics;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Options;

namespace Satchel.Hosting;

/// <summary>An app's section of configuration, read strictly. One exception lists all its faults, each with its path.</summary>
internal sealed class Settings
{
    private const string CapKey = nameof(MaxConcurrentSolves);
    private const string NamedKey = "Named";

    private static readonly string[] ClockFormats = [@"h\:mm\:ss", @"h\:mm\:ss\.FFFFFFF", @"d\.hh\:mm\:ss"];

    private static readonly Dictionary<string, Func<SolveOptions, IConfigurationSection, SolveOptions>> Keys =
        new(StringComparer.OrdinalIgnoreCase)
        {
            [nameof(SolveOptions.Solver)] = (options, entry) => options with { Solver = Text(entry) },
            [nameof(SolveOptions.TimeLimit)] = (options, entry) => options with { TimeLimit = Optional(entry, Time) },
            [nameof(SolveOptions.Gap)] = (options, entry) => options with { Gap = Number(Text(entry)) },
            [nameof(SolveOptions.Ssit)] = (options, entry) =>
                options with { Ssit = Text(entry) is { Length: > 0 } text ? SsitSchedule.Parse(text) : null },
            [nameof(SolveOptions.Then)] = (options, entry) => options with { Then = Optional(entry, Member<TieBreak>("tie-break")) },
            [nameof(SolveOptions.WarmStart)] = (options, entry) => options with { WarmStart = Text(entry) },
            [nameof(SolveOptions.Reduce)] = (options, entry) => options with { Reduce = Flag(Text(entry)) },
            [nameof(SolveOptions.Formulation)] = (options, entry) =>
                options with { Formulation = Optional(entry, Member<FormulationKind>("formulation")) },
            [nameof(SolveOptions.Threads)] = (options, entry) => options with { Threads = Optional(entry, Whole<int>) },
            [nameof(SolveOptions.Seed)] = (options, entry) => options with { Seed = Whole<int>(Text(entry)) },
            [nameof(SolveOptions.MemoryLimit)] = (options, entry) => options with { MemoryLimit = Optional(entry, Whole<long>) },
            [nameof(SolveOptions.Parameters)] = (options, entry) =>
                options with { Parameters = Entries(entry).ToDictionary(parameter => parameter.Key, Text) },
        };

    private readonly Dictionary<string, SolveOptions> named = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> faults = [];
    private readonly SolveOptions defaults = SolveOptions.Default;

    public Settings(IConfigurationSection section)
    {
        IConfigurationSection cap = section.GetSection(CapKey);
        IConfigurationSection sets = section.GetSection(NamedKey);
        Try(cap, () => MaxConcurrentSolves = Optional(cap, Cap) ?? MaxConcurrentSolves);
        defaults = Read(section, defaults, CapKey, NamedKey);
        Try(sets, () =>
        {
            foreach (IConfigurationSection set in Entries(sets))
                named[set.Key] = Read(set, defaults);
        });
        if (faults.Count > 0)
            throw new OptionsValidationException(Options.DefaultName, typeof(SolveOptions), faults);
    }

    public int MaxConcurrentSolves { get; private set; } = Environment.ProcessorCount;

    public SolveOptions Named(string name) => name.Length == 0 ? defaults
        : named.GetValueOrDefault(name) ?? throw new InvalidInputException(Spelling.Unknown("options name", name, named.Keys));

    private static IEnumerable<IConfigurationSection> Entries(IConfigurationSection section) =>
        string.IsNullOrEmpty(section.Value) ? section.GetChildren() : throw Not(section.Value, "a section of keys and values");

    private static string Text(IConfigurationSection entry) => entry.GetChildren().Any()
        ? throw new InvalidInputException($"'{entry.Key}' takes one value, not a section or a list.")
        : entry.Value?.Trim() ?? "";

    private static T? Optional<T>(IConfigurationSection entry, Func<string, T> parse)
        where T : struct => Text(entry) is { Length: > 0 } text ? parse(text) : null;

    private static T Whole<T>(string text)
        where T : struct, IBinaryInteger<T> =>
        T.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out T value) ? value : throw Not(text, "a whole number");

    private static int Cap(string text) => Whole<int>(text) is > 0 and int cap ? cap : throw Not(text, "1 or more");

    private static double Number(string text, string expected = "a number such as 0.01") =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : throw Not(text, expected);

    private static bool Flag(string text) => bool.TryParse(text, out bool value) ? value : throw Not(text, "true or false");

    /// <summary>A bare number is seconds, as on the command line; <see cref="TimeSpan"/> would read it as days.</summary>
    private static TimeSpan Time(string text) => TimeSpan.TryParseExact(text, ClockFormats, CultureInfo.InvariantCulture, out TimeSpan time)
        ? time
        : Durations.FromSeconds(Number(text, "a number of seconds or a time such as 00:01:30"));

    private static Func<string, T> Member<T>(string what)
        where T : struct, Enum => text => Enum.GetNames<T>().Contains(text, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<T>(text, ignoreCase: true)
            : throw new InvalidInputException(Spelling.Unknown(what, text, Enum.GetNames<T>()));

    private static InvalidInputException Not(string text, string expected) => new($"'{text}' is not {expected}.");

    private SolveOptions Read(IConfigurationSection section, SolveOptions options, params string[] otherKeys)
    {
        Try(section, () =>
        {
            foreach (IConfigurationSection entry in Entries(section).ExceptBy(otherKeys, entry => entry.Key, Keys.Comparer))
            {
                Try(entry, () => options = Keys.TryGetValue(entry.Key, out var set)
                    ? set(options, entry)
                    : throw new InvalidInputException(Spelling.Unknown("key", entry.Key, Keys.Keys.Concat(otherKeys))));
            }

            Solver.Validate(options, null);
        });
        return options;
    }

    private void Try(IConfigurationSection entry, Action read)
    {
        try
        {
            read();
        }
        catch (InvalidInputException fault)
        {
            faults.Add($"{entry.Path}: {fault.Message}");
        }
    }
}
