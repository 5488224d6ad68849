namespace Satchel.Experiments;

/// <summary>Reads a list of seeds, each a whole number or a range such as "1..100".</summary>
internal static class SeedList
{
    private const int MostSeeds = 1_000_000;

    /// <exception cref="InvalidInputException">One is neither. The message calls the list by that key.</exception>
    public static int[] Expand(IEnumerable<string?> seeds, string key) => [.. seeds.SelectMany((text, place) =>
    {
        string[] ends = (text ?? "").Split("..", 2);
        return Quantities.Whole(ends[0]) is { } first && Quantities.Whole(ends[^1]) is { } last
            && (long)last - first is >= 0 and < MostSeeds
            ? Enumerable.Range(first, last - first + 1)
            : throw new InvalidInputException(
                $"{key}[{place}]: Expected a whole number, or a range of up to {MostSeeds} such as \"1..10\", not '{text}'.");
    })];
}
