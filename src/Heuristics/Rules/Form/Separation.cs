namespace Satchel.Heuristics.Rules;

/// <summary>Two classes of pieces that share no knapsack. As rows, that would take a term for each pair of them.</summary>
internal sealed record Separation(int[] One, int[] Other)
{
    public bool IsMetBy(ReadOnlySpan<int> places, int knapsacks)
    {
        bool[] holdsOne = new bool[knapsacks];
        foreach (int piece in One)
        {
            if (places[piece] != RuleInstance.Out)
                holdsOne[places[piece]] = true;
        }

        foreach (int piece in Other)
        {
            if (places[piece] != RuleInstance.Out && holdsOne[places[piece]])
                return false;
        }

        return true;
    }
}
