using System.Globalization;

namespace Satchel.Instances;

/// <summary>One pass of a format over a file: says which instances are wanted, and collects them.</summary>
internal sealed class Reading
{
    private readonly List<Problem> problems = [];
    private readonly List<string> names = [];

    /// <summary>The position asked for, if the instance was given as a number.</summary>
    private readonly int? position;

    private Reading(Source source, ReadOptions options)
    {
        Source = source;
        Options = options;
        if (options.Instance is not null && int.TryParse(options.Instance, CultureInfo.InvariantCulture, out int number))
            position = number;
    }

    public Source Source { get; }

    public ReadOptions Options { get; }

    /// <summary>Whether the rest of the file is of no interest.</summary>
    public bool IsDone => Options.Instance is not null && problems.Count > 0;

    public static IReadOnlyList<Problem> Run(FileFormat format, Source source, ReadOptions options)
    {
        var reading = new Reading(source, options);
        try
        {
            format.Read(reading);
        }
        catch (InvalidInputException error) when (error.File is null)
        {
            throw new InvalidInputException(source.Name, null, error.Message, error);
        }
        catch (OutOfMemoryException error)
        {
            reading.problems.Clear();
            throw Source.TooLarge(source.Name, error);
        }

        return reading.problems.Count > 0 ? reading.problems : throw new InvalidInputException(source.Name, null, reading.WhyNothing());
    }

    /// <summary>Announces the file's next instance. If it is wanted, <see cref="Add"/> must follow.</summary>
    public bool Wants(string name)
    {
        names.Add(name);
        if (Options.Instance is null)
            return true;
        return position is null ? name.Equals(Options.Instance.Trim(), StringComparison.OrdinalIgnoreCase) : position == names.Count;
    }

    public void Add(ProblemBuilder parts) => AddAsGiven(LayoutOptions.Apply(parts, Options));

    /// <summary>Takes parts to which the format has applied the options itself.</summary>
    /// <param name="parts">The parts.</param>
    /// <param name="groups">The group of each item, where the file has labels that the parts do not hold.</param>
    public void AddAsGiven(ProblemBuilder parts, string?[]? groups = null)
    {
        if (Options.AddsRules)
            parts = ProblemFacts.WithRules(parts, groups, Options);
        Problem problem = parts.Build(names[^1]);
        if (Options.StatesGoal)
            problem = GoalOptions.Apply(problem, names[^1], Options, Tell);
        if (OptionalKnapsacks.AreNeededBy(parts.Rules))
            problem = OptionalKnapsacks.Free(ProblemBuilder.Of(problem), areAllOptional: false).Build(names[^1]);
        problems.Add(problem);
    }

    /// <summary>Takes the instance of a file that holds just one, which is named after the file.</summary>
    public void AddOnly(ProblemBuilder parts)
    {
        if (Wants(Source.Stem) || Options.Instance == Source.Stem)
            Add(parts);
    }

    public void Warn(int line, HintedText text) => Options.OnWarning?.Invoke(Options.Word($"{Source.Name}, line {line}: {text}"));

    /// <summary>What holds for each instance is said for the first.</summary>
    private void Tell(string note)
    {
        if (problems.Count == 0)
            Options.OnUnderstood?.Invoke($"{Source.Name}: {note}");
    }

    private string WhyNothing()
    {
        if (names.Count == 0)
            return "The file holds no instance.";
        string hint = position is null && Spelling.Nearest(Options.Instance!, names) is { } nearest ? $" Did you mean '{nearest}'?" : "";
        string held = names.Count == 1 ? $"one, '{names[0]}'" : $"{names.Count}, from '{names[0]}' to '{names[^1]}'";
        return $"There is no instance '{Options.Instance}'.{hint} The file holds {held}; positions count from 1.";
    }
}
