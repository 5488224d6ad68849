namespace Satchel;

/// <summary>Words an error about a name that is not known, with the nearest one that is.</summary>
internal static class Spelling
{
    /// <summary>Comparing costs the product of the lengths, so longer names get no hint.</summary>
    private const int LongestSlip = 200;

    /// <summary>"Unknown solver 'scp'. Did you mean 'scip'? Choose from: ...".</summary>
    public static string Unknown(string what, string name, IEnumerable<string> known)
    {
        string[] names = [.. known.Distinct()];
        string hint = Nearest(name, names) is { } nearest ? $" Did you mean '{nearest}'?" : "";
        return $"Unknown {what} '{name}'.{hint}" + (names.Length == 0 ? "" : $" Choose from: {string.Join(", ", names)}.");
    }

    /// <summary>The name fewest edits away, or null when none is close enough to be a slip.</summary>
    public static string? Nearest(string name, IEnumerable<string> known) => known
        .Where(candidate => name.Length <= LongestSlip && candidate.Length <= (2 * name.Length) + 2)
        .Select(candidate => (Name: candidate, Edits: Edits(name.ToUpperInvariant(), candidate.ToUpperInvariant())))
        .Where(match => match.Edits <= Math.Max(2, match.Name.Length / 2))
        .OrderBy(match => match.Edits)
        .Select(match => match.Name)
        .FirstOrDefault();

    private static int Edits(string from, string to)
    {
        int[] row = [.. Enumerable.Range(0, to.Length + 1)];
        foreach (char letter in from)
        {
            int diagonal = row[0];
            row[0]++;
            for (int j = 1; j <= to.Length; j++)
            {
                int replace = diagonal + (letter == to[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(replace, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        return row[^1];
    }
}
