namespace Satchel;

/// <summary>A problem, model, option or file that the caller has to correct. The message names the cause.</summary>
public sealed class InvalidInputException : ArgumentException
{
    /// <summary>Reports input that is not tied to a file.</summary>
    public InvalidInputException(string message, Exception? innerException = null)
        : base(message, innerException) => Hints = HintsKept(innerException);

    /// <summary>Reports a fault in a file. The message reads "file, line N: cause".</summary>
    public InvalidInputException(string file, long? line, string cause, Exception? innerException = null)
        : base(line is null ? $"{file}: {cause}" : FormattableString.Invariant($"{file}, line {line}: {cause}"), innerException)
    {
        File = file;
        Line = line;
        Hints = HintsKept(innerException);
    }

    private InvalidInputException(string message, InvalidInputException original)
        : base(message, original.InnerException)
    {
        File = original.File;
        Line = original.Line;
        Hints = [];
    }

    /// <summary>The file at fault, if there is one.</summary>
    public string? File { get; }

    /// <summary>The line at fault, counted from 1, if there is one.</summary>
    public long? Line { get; }

    /// <summary>The options that the message points to, in its order. Most errors have none.</summary>
    public IReadOnlyList<OptionHint> Hints { get; private init; }

    /// <summary>The same error with the caller's own words for each of <see cref="Hints"/>, such as a flag. It has no hints left.</summary>
    public InvalidInputException Reword(Func<OptionHint, string> wording)
    {
        ArgumentNullException.ThrowIfNull(wording);
        return Hints.Count == 0 ? this : new(new HintedText(Message, Hints).Reword(wording), original: this);
    }

    /// <summary>Reports input that is not tied to a file, and that an option would mend.</summary>
    internal static InvalidInputException Hinting(HintedText message) => new(message.ToString()) { Hints = message.Hints };

    /// <summary>Reports a fault in a file that an option would mend.</summary>
    internal static InvalidInputException Hinting(string file, HintedText cause, Exception? innerException = null) =>
        new(file, null, cause.ToString(), innerException) { Hints = cause.Hints };

    /// <summary>An error that repeats the words of the one that it wraps points to the same options.</summary>
    private OptionHint[] HintsKept(Exception? inner) => inner is InvalidInputException wrapped
        ? [.. wrapped.Hints.Where(hint => Message.Contains(hint.ToString(), StringComparison.Ordinal))]
        : [];
}
