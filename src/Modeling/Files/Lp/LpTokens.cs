namespace Satchel.Modeling;

/// <summary>The tokens of an LP file, taken one at a time. An error points at the line of the token that it concerns.</summary>
internal sealed class LpTokens(ModelDraft draft, IEnumerator<LpToken> tokens)
{
    private readonly ModelText text = draft.Text;

    /// <summary>The line of the last token that was taken.</summary>
    public int Line { get; private set; } = 1;

    public LpToken Next => tokens.Current;

    public bool IsInSection => Next.Kind is not (LpKind.Section or LpKind.EndOfFile);

    /// <summary>Takes the next token if it is of that kind, and returns its text; otherwise null.</summary>
    public string? Take(LpKind kind)
    {
        LpToken token = Next;
        if (token.Kind != kind)
            return null;
        tokens.MoveNext();
        Line = token.Line;
        text.Line = Line;
        return token.Text;
    }

    public string TakeSigns()
    {
        bool isNegative = false;
        while (Take(LpKind.Sign) is { } sign)
            isNegative ^= sign == "-";
        return isNegative ? "-" : "";
    }

    public string TakeNumber() => TakeSigns() + (Take(LpKind.Number) ?? throw Expected("a number"));

    public DraftColumn TakeColumn() => draft.FindOrAdd(Take(LpKind.Name) ?? throw Expected("a variable"));

    /// <summary>Takes a variable that the objective or a constraint should have named before.</summary>
    public DraftColumn TakeKnownColumn() => draft.FindOrDoubt(Take(LpKind.Name) ?? throw Expected("a variable"));

    public InvalidInputException Expected(string what)
    {
        text.Line = Next.Line;
        string found = Next.Kind == LpKind.EndOfFile ? "the end of the file" : ModelText.Quote(Next.Text);
        bool mayBeName = Next.Kind == LpKind.Number && Next.Line == Line;
        string hint = mayBeName ? " A variable's name cannot start with a digit, or be 'inf'; an MPS file can hold such names." : "";
        return text.Error($"Expected {what} but found {found}.{hint}");
    }
}
