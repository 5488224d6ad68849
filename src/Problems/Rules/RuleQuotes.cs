namespace Satchel;

/// <summary>Quotes the sentences that rules were made from.</summary>
internal static class RuleQuotes
{
    /// <summary>A sentence is quoted with so many of its groups or items at most.</summary>
    private const int MostParts = 4;

    /// <summary>Each sentence once, with the groups or the items that these rules of it are for. Rules without one are left out.</summary>
    public static IEnumerable<string> Of(IEnumerable<ResolvedRule> rules) => rules.Where(rule => rule.Source.Sentence is not null)
        .GroupBy(rule => rule.Source.Sentence!).Select(same => $"\"{same.Key}\"{Parts(same)}");

    private static string Parts(IEnumerable<ResolvedRule> rules)
    {
        string[] parts = [.. rules.Select(PartOf).OfType<string>().Distinct()];
        string more = parts.Length > MostParts ? $" and {parts.Length - MostParts} more" : "";
        return parts is [] ? "" : $" (for {string.Join(", ", parts.Take(MostParts))}{more})";
    }

    /// <summary>A sentence that names its one item needs no more words.</summary>
    private static string? PartOf(ResolvedRule rule)
    {
        if (rule.Source.SentenceGroup is { } group)
            return group;
        if (rule.Source is not (RequiredRule or ForbiddenRule or OnlyInRule))
            return null;
        bool isNamed = rule.Problem.Table.NameOf(rule.Items[0]) is { } name
            && rule.Source.Sentence!.Split(' ', 2) is [_, string rest] && rest.Equals(name, StringComparison.OrdinalIgnoreCase);
        return isNamed ? null : rule.ItemNames;
    }
}
