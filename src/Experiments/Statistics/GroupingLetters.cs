namespace Satchel.Experiments.Statistics;

/// <summary>Gives a letter to each longest stretch of sorted means in which no two differ significantly.</summary>
internal static class GroupingLetters
{
    /// <summary>The letters of each mean, from A for the largest. After Z come A2, B2 and so on.</summary>
    public static string[] Assign(double[] descendingMeans, double criticalDifference)
    {
        var letters = Array.ConvertAll(descendingMeans, _ => "");
        var (groups, covered) = (0, -1);
        for (var first = 0; first < letters.Length; first++)
        {
            var last = Array.FindLastIndex(descendingMeans, mean => descendingMeans[first] - mean <= criticalDifference);
            if (last > covered)
            {
                var letter = groups < 26 ? $"{(char)('A' + groups)}" : $"{(char)('A' + (groups % 26))}{(groups / 26) + 1}";
                for (var member = first; member <= last; member++)
                {
                    letters[member] += letter;
                }

                groups++;
                covered = last;
            }
        }

        return letters;
    }
}
