using static Satchel.Modeling.ModelText;

namespace Satchel.Modeling;

/// <summary>An MPS file may offer several sets of sides, ranges or bounds, and the first of each is the model's.</summary>
internal sealed class MpsVectors(ModelText text)
{
    private readonly Dictionary<string, string> firstSetOfSection = [];
    private readonly HashSet<(string Section, string Set)> skippedSets = [];

    public string? FirstOf(string section) => firstSetOfSection.GetValueOrDefault(section);

    public bool IsSkipped(string section, string set)
    {
        if (firstSetOfSection.TryAdd(section, set) || firstSetOfSection[section] == set)
            return false;
        if (skippedSets.Add((section, set)))
            text.Warn($"The set {Quote(set)} is left out: only the first set of {section}, {Quote(firstSetOfSection[section])}, is read.");
        return true;
    }
}
