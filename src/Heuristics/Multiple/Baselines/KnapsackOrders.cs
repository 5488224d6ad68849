namespace Satchel.Heuristics.Multiple;

/// <summary>
/// The orders in which knapsacks are filled (Buayen and Werapun 2022, section 4.1.1 and figure 9). A Latin square is the m rotations
/// of an order, and a partial one the first nine. Departure: knapsacks that the normal form drops have no place in an order.
/// </summary>
internal static class KnapsackOrders
{
    private const int PartialRotations = 9;

    public static SolverParameter Parameter { get; } = new("orders", "nine", "partial-latin", "latin", "all");

    /// <summary>The orders that a value of the parameter names, made as they are asked for.</summary>
    public static IEnumerable<int[]> Of(MultipleInstance instance, string? family) => family switch
    {
        "all" => Permutations(instance.Capacities),
        "latin" => Rotations(instance, instance.KnapsackCount),
        "partial-latin" => Rotations(instance, Math.Min(instance.KnapsackCount, PartialRotations)),
        _ => Rotations(instance, 1),
    };

    private static IEnumerable<int[]> Rotations(MultipleInstance instance, int count)
    {
        int[] rising = [.. Enumerable.Range(0, instance.KnapsackCount)];
        int[] falling = Backward(rising);
        int[] forward = instance.InputOrder();
        int[][] nine =
        [
            rising, falling, FromBothEnds(rising), FromBothEnds(falling), forward, Backward(forward),
            OddThenEven(forward), OddThenEven(rising), OddThenEven(falling),
        ];
        return Enumerable.Range(0, count).SelectMany(shift => nine.Select(int[] (order) => [.. order[shift..], .. order[..shift]]));
    }

    private static int[] Backward(int[] order) => [.. Enumerable.Reverse(order)];

    private static int[] FromBothEnds(int[] order) => [.. order.Select((_, at) => at % 2 == 0 ? order[at / 2] : order[^((at + 1) / 2)])];

    private static int[] OddThenEven(int[] order) => [.. order.Where((_, at) => at % 2 == 0), .. order.Where((_, at) => at % 2 == 1)];

    /// <summary>In lexicographic order of the capacities, which rise. Orders that only exchange equal knapsacks come once.</summary>
    private static IEnumerable<int[]> Permutations(long[] capacities)
    {
        int[] order = [.. Enumerable.Range(0, capacities.Length)];
        while (true)
        {
            yield return [.. order];
            int pivot = order.Length - 2;
            int larger = order.Length - 1;
            while (pivot >= 0 && capacities[order[pivot]] >= capacities[order[pivot + 1]])
                pivot--;
            if (pivot < 0)
                yield break;
            while (capacities[order[larger]] <= capacities[order[pivot]])
                larger--;
            (order[pivot], order[larger]) = (order[larger], order[pivot]);
            Array.Reverse(order, pivot + 1, order.Length - pivot - 1);
        }
    }
}
