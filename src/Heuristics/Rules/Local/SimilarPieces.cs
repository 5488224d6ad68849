using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// For each piece, a few that use nearly the same. Swapping two such changes loads by little, which is what full knapsacks can take. They
/// are the nearest within a window of the order by size, so the cost is linear.
/// </summary>
internal sealed class SimilarPieces
{
    private const int Kept = 24;
    private const int Window = 200;

    /// <summary>Among more pieces, the lists would cost more than a search has time to gain from them.</summary>
    private const int MostPieces = 50_000;

    private readonly int[] lists;

    /// <summary>Lists the similar pieces among the given ones.</summary>
    public SimilarPieces(Loads loads, int count, int[] pieces)
    {
        lists = new int[pieces.Length is < 2 or > MostPieces ? 0 : count * Kept];
        if (!Exist)
            return;
        int[] bySize = [.. pieces];
        Array.Sort(Array.ConvertAll(bySize, loads.SizeOf), bySize);
        int window = Math.Min(bySize.Length, Window);
        int[] near = new int[window];
        double[] distances = new double[window];
        for (int rank = 0; rank < bySize.Length; rank++)
        {
            int piece = bySize[rank];
            bySize.AsSpan(Math.Clamp(rank - (window / 2), 0, bySize.Length - window), window).CopyTo(near);

            // Swapping equal pieces changes no load.
            for (int index = 0; index < window; index++)
                distances[index] = loads.Distance(piece, near[index]) is > 0 and double distance ? distance : double.MaxValue;
            Array.Sort(distances, near);
            for (int index = 0; index < Kept; index++)
                lists[(piece * Kept) + index] = near[index % window];
        }
    }

    public bool Exist => lists.Length > 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int AnyTo(int piece, ref ulong randomState) => lists[(piece * Kept) + FastRandom.Next(ref randomState, Kept)];
}
