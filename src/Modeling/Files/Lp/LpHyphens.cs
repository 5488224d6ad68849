namespace Satchel.Modeling;

/// <summary>
/// Decides whether a word such as <c>item-1</c> is a name, as it is to Gurobi, or a subtraction, as it is to CPLEX. It is a name if
/// Gurobi wrote the file, or if it stands where only a variable can. Otherwise it is a subtraction, provided that the file shows a part
/// of it to be a variable. Declarations come after the uses, so a file may have to be read twice.
/// </summary>
/// <param name="text">Takes the errors and warnings.</param>
/// <param name="knownNames">The hyphenated names that an earlier reading found.</param>
internal sealed class LpHyphens(ModelText text, IEnumerable<string> knownNames)
{
    private const string Remedy =
        "Put blanks around the minus of a subtraction. For a name, use '_' in place of the hyphen, or list it under Bounds.";

    private readonly HashSet<string> names = [.. knownNames];
    private readonly HashSet<string> plainNames = [];
    private readonly Dictionary<string, int> lineOfBound = [];
    private readonly Dictionary<string, Subtraction> subtractions = [];

    /// <summary>Whether every hyphenated word is a name.</summary>
    public bool IsWrittenByGurobi { get; set; }

    public IReadOnlySet<string> Names => names;

    /// <summary>Whether a word that was read as a subtraction has since been declared as a variable.</summary>
    public bool NeedsSecondReading => subtractions.Keys.Any(names.Contains);

    public bool IsName(string word) => IsWrittenByGurobi || names.Contains(word);

    /// <summary>Notes a variable that is no part of a hyphenated word.</summary>
    public void NotePlainName(string name) => plainNames.Add(name);

    public void Declare(string name, bool isBound)
    {
        names.Add(name);
        if (isBound)
            lineOfBound.TryAdd(name, text.Line);
    }

    /// <param name="word">The word, as it was written.</param>
    /// <param name="isBeforeVariable">Whether a variable follows, of which its last part can be the coefficient, as in "x-2 y".</param>
    public void NoteSubtraction(string word, bool isBeforeVariable) => subtractions.TryAdd(word, new(text.Line, isBeforeVariable));

    /// <summary>Refuses what the whole file leaves ambiguous, and warns of what it only makes likely.</summary>
    public void Verify()
    {
        foreach ((string name, int line) in lineOfBound)
        {
            text.Line = line;
            if (!IsWrittenByGurobi && Variables(name).All(plainNames.Contains))
                throw Ambiguous(name, "Write a subtraction under Subject To. For a name, use '_' in place of the hyphen.");
        }

        foreach ((string word, Subtraction subtraction) in subtractions)
        {
            if (subtraction.IsBeforeVariable)
                continue;
            text.Line = subtraction.Line;
            string[] variables = Variables(word);
            if (!variables.Any(plainNames.Contains))
                throw Ambiguous(word, Remedy);
            bool hasConstant = variables.Length < word.Split('-').Length;
            if (hasConstant || !variables.All(plainNames.Contains))
                text.Warn($"{ModelText.Quote(word)} is read as a subtraction, not as a name with a hyphen. {Remedy}");
        }
    }

    /// <summary>The variables that the word has if it is a subtraction.</summary>
    private static string[] Variables(string word) =>
        [.. LpWords.SplitAtHyphens(word).Select(LpWords.WithoutCoefficient).Where(name => name.Length > 0)];

    private InvalidInputException Ambiguous(string word, string remedy) =>
        text.Error($"{ModelText.Quote(word)} may be a name with a hyphen, or a subtraction. {remedy}");

    private readonly record struct Subtraction(int Line, bool IsBeforeVariable);
}
