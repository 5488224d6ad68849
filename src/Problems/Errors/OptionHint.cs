namespace Satchel;

/// <summary>
/// An option that an error or a warning points to. The message names it as a C# caller sets it. A program whose users set it in
/// another way, such as by a flag, puts its own words in that place: see <see cref="InvalidInputException.Reword"/>.
/// </summary>
public sealed class OptionHint
{
    private readonly string code;

    internal OptionHint(string option, string? value, string code)
    {
        Option = option;
        Value = value;
        this.code = code;
    }

    /// <summary>The name of the option's property, such as "Blank" for <c>ReadOptions.Blank</c>.</summary>
    public string Option { get; }

    /// <summary>
    /// The value to give it, as a user would type it: "zero", or "weight=Mass". A word in capitals, or "...", stands for a value that
    /// the user chooses. Null if the message only names the option.
    /// </summary>
    public string? Value { get; }

    /// <summary>The words that stand in the message, such as "ReadOptions.Blank = BlankNumbers.Zero".</summary>
    public override string ToString() => code;
}
