using static Satchel.Modeling.ModelText;

namespace Satchel.Modeling;

/// <summary>Reads the special ordered sets of an MPS file: from a section SOS or SETS, and from markers around their columns.</summary>
internal sealed class MpsSets(ModelDraft draft)
{
    private readonly ModelText text = draft.Text;
    private readonly Dictionary<string, DraftSet> setOfName = [];

    /// <summary>The set that the last line "S1" or "S2" of a section opened.</summary>
    private DraftSet? open;

    /// <summary>The set between whose markers the columns now stand.</summary>
    private DraftSet? marked;
    private int lineOfMarker;

    public void Read(string section, string[] fields)
    {
        if (OpensSet(section, fields))
            open = Add(NameIn(fields), TypeOf(fields[0])!.Value);
        else
            ReadMember(section, fields);
    }

    /// <summary>Reads the fields before 'MARKER' 'SOSORG': a name, and before it perhaps a type.</summary>
    public void OpenMarked(string[] fields)
    {
        if (marked is not null)
            throw text.Error($"The set that line {lineOfMarker} opens needs its marker 'SOSEND' before another opens.");
        marked = fields switch
        {
            [string type, string name] when TypeOf(type) is { } known => Add(name, known),
            [string name] when TypeOf(name) != 2 => Add(name, 1),
            _ => throw text.Error("A set's marker is \"[S1 or S2] name 'MARKER' 'SOSORG'\"."),
        };
        lineOfMarker = text.Line;
    }

    public void CloseMarked() =>
        marked = marked is not null ? null : throw text.Error("This marker 'SOSEND' has no marker 'SOSORG' before it.");

    /// <summary>Notes a line of COLUMNS.</summary>
    public void Note(DraftColumn column)
    {
        if (marked?.Contains(column) == false)
            marked.Add(column, weight: null, text);
    }

    public void Finish()
    {
        if (marked is null)
            return;
        text.Line = lineOfMarker;
        throw text.Error("This marker 'SOSORG' has no marker 'SOSEND' after it.");
    }

    private static int? TypeOf(string word) => word switch { "S1" or "s1" => 1, "S2" or "s2" => 2, _ => null };

    /// <summary>A column or a set may itself be called S1, and then the line may be a member's.</summary>
    private bool OpensSet(string section, string[] fields)
    {
        if (TypeOf(fields[0]) is null)
            return false;
        bool fitsColumn = section == "SOS" && open is not null && draft.Find(fields[0]) is not null
            && (fields.Length == 1 || (fields.Length == 2 && IsNumber(fields[1])));
        bool fitsSet = setOfName.ContainsKey(fields[0]) && fields.Length > 1 && draft.Find(fields[1]) is not null
            && (section == "SETS" || fields.Length == 3);
        if (!fitsColumn && !fitsSet)
            return true;

        // Writers give the type in capitals, and in SETS every member's line opens with the name of its set.
        if (char.IsLower(fields[0][0]) || section == "SETS")
            return false;
        throw text.Error($"This line may open a set or list a member, since {Quote(fields[0])} is a type and a name. Change that name.");
    }

    /// <summary>The name in a line that opens a set. A priority only guides the search, so it is left out.</summary>
    private string? NameIn(string[] fields) => fields switch
    {
        [_] => null,
        [_, string name] => name,
        [_, string name, string priority] when IsNumber(priority) => name,
        [_, "SOS", string name] => name,
        [_, "SOS", string name, string priority] when IsNumber(priority) => name,
        _ => throw text.Error("A set opens with 'S1 [name [priority]]' or the same with S2. A reference row is not supported."),
    };

    private DraftSet Add(string? name, int type)
    {
        DraftSet set = new(name, type, text.Line);
        draft.AddConstraint(set);
        if (name is not null)
            setOfName[name] = set;
        return set;
    }

    private void ReadMember(string section, string[] fields)
    {
        if (fields[^1].LastIndexOf(':') is > 0 and int colon && draft.Find(fields[^1]) is null)
            fields = [.. fields[..^1], fields[^1][..colon], fields[^1][(colon + 1)..]];
        if (fields[0] is ['S', >= '3' and <= '9'] && draft.Find(fields[0]) is null && !setOfName.ContainsKey(fields[0]))
            throw text.Error($"A set's type is S1 or S2, not {Quote(fields[0])}.");
        DraftSet set = open ?? throw text.Error("A line that opens with S1 or S2 must come before the members of a set.");
        if (fields.Length > 2 || (section == "SETS" && fields.Length == 2))
        {
            set = setOfName.GetValueOrDefault(fields[0]) ?? throw text.Error($"{section} has no set {Quote(fields[0])}.");
            fields = fields[1..];
        }

        if (fields.Length > 2)
            throw text.Error("A member of a set has a line of its own: '[set] column [weight]'.");
        DraftColumn column = draft.Find(fields[0]) ?? throw text.Error($"COLUMNS has no column {Quote(fields[0])}.");
        set.Add(column, fields is [_, string weight] ? text.Coefficient(weight) : null, text);
    }
}
