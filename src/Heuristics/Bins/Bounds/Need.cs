namespace Satchel.Heuristics.Bins;

/// <summary>
/// A limit that the bins of every packing meet. Each piece has some worth, no bin holds more of it than its kind can offer, and so the
/// bins must offer the worth of all pieces. Sizes are such worths, and so are the prices of an LP.
/// </summary>
/// <param name="Offers">The most worth in one bin of each kind.</param>
/// <param name="Total">The worth of all pieces.</param>
internal sealed record Need(long[] Offers, long Total)
{
    public bool IsMetBy(long[] fleet)
    {
        Int128 offered = 0;
        for (int kind = 0; kind < fleet.Length && offered < Total; kind++)
            offered += Math.BigMul(fleet[kind], Offers[kind]);
        return offered >= Total;
    }
}
