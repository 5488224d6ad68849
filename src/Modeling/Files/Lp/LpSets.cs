namespace Satchel.Modeling;

/// <summary>Reads an LP file's section of special ordered sets, each of which is written as <c>name: S1:: x:1 y:2</c>.</summary>
internal sealed class LpSets(ModelDraft draft, LpTokens tokens, LpHyphens hyphens)
{
    private const string Example = "'name: S1:: x:1 y:2'";

    private readonly ModelText text = draft.Text;

    /// <summary>Reads to the end of the section. A set's name and a member are both labels, and only a member has a number.</summary>
    /// <param name="section">"SOS"; or "SOS1" or "SOS2", whose sets need not give their type.</param>
    public void Read(string section)
    {
        DraftSet? set = null;
        while (tokens.IsInSection)
        {
            string? label = tokens.Take(LpKind.Label);
            if (label is not null && tokens.Next.Kind is LpKind.Sign or LpKind.Number)
            {
                AddMember(set ?? throw text.Error($"A set opens with its name and type, as in {Example}."), label);
                continue;
            }

            set = new(label, TakeType(section, label), tokens.Line);
            draft.AddConstraint(set);
        }
    }

    private int TakeType(string section, string? name)
    {
        int? ofSection = section switch { "SOS1" => 1, "SOS2" => 2, _ => null };
        if (tokens.Take(LpKind.SetType) is not { } word)
        {
            // A variable's name with no number after it is more likely a member that has lost its weight.
            bool isNamed = name is not null && tokens.Next.Kind == LpKind.Label && draft.Find(name) is null;
            return isNamed && ofSection is { } implied ? implied : throw tokens.Expected($"a set such as {Example}");
        }

        int type = word.ToUpperInvariant() switch
        {
            "S1" => 1,
            "S2" => 2,
            _ => throw text.Error($"A set's type is S1 or S2, not {ModelText.Quote(word)}."),
        };
        return type == (ofSection ?? type) ? type : throw text.Error($"A set of type {word} cannot stand in the section {section}.");
    }

    private void AddMember(DraftSet set, string name)
    {
        if (name.Contains('-'))
            hyphens.Declare(name, isBound: false);
        set.Add(draft.FindOrDoubt(name), text.Coefficient(tokens.TakeNumber()), text);
    }
}
