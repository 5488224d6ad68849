namespace Satchel.Heuristics.Single;

/// <summary>
/// MINKNAP (Pisinger 1995, chapter 4): the <see cref="ExpandingCore"/> and nothing else. It takes O(n + min(2^k, kc)) time for a core of k
/// items. Unlike the source, it recovers the solution from checkpoints instead of solving again, and compares products exactly.
/// </summary>
internal static class Minknap
{
    public static void Solve(SingleInstance instance, Search search)
    {
        using var core = new ExpandingCore(instance, search);
        while (core.Expand())
        {
        }
    }
}
