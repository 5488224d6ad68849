namespace Satchel.Heuristics.Covering;

/// <summary>
/// Gomory's group relaxation: if stocks had no end and the break item's count could be negative, only the sum modulo the break item's
/// weight would matter. The least loss for each residue is found in one round of each cycle for each change (the round robin of Böcker
/// and Lipták 2007), in O(nw) time for a weight w. That is a bound, and the optimum if the stocks allow it, as with coins and a huge sum.
/// </summary>
internal static class ResidueTable
{
    /// <summary>Stands for this loss or more.</summary>
    private const long Unreached = 1L << 61;

    /// <summary>A change takes up to a fifth of a second on so many residues, and is not interrupted.</summary>
    private const int MostResidues = 1 << 23;

    private const int BytesPerResidue = sizeof(long) + sizeof(int);

    /// <summary>Returns whether it has given all that it can, so that more work would not help.</summary>
    public static bool Run(CoverLp lp, Search search, long work)
    {
        if (lp.Break.Weight > Math.Min(MostResidues, search.Workspace.Free / BytesPerResidue))
            return true;
        int modulus = (int)lp.Break.Weight;
        if (modulus > work)
            return false;
        long[] losses = search.Workspace.Rent<long>(modulus);
        int[] lastChanges = search.Workspace.Rent<int>(modulus);
        try
        {
            return Run(lp, search, work, losses.AsSpan(0, modulus), lastChanges);
        }
        finally
        {
            search.Workspace.Return(ref losses);
            search.Workspace.Return(ref lastChanges);
        }
    }

    private static bool Run(CoverLp lp, Search search, long work, Span<long> losses, int[] lastChanges)
    {
        losses.Fill(Unreached);
        losses[0] = 0;
        Search nested = search.Nested(work);
        (long sum, Int128 loss) = Cheapest(lp, losses);
        Int128 leastLossLeft = Unreached;
        foreach ((int index, Change change) in lp.Changes.Index())
        {
            if (change.Loss >= loss || change.Loss > lp.Allowance(search.Target) || nested.ShouldStop())
            {
                leastLossLeft = change.Loss;
                break;
            }

            Add(change, index, losses, lastChanges);
            nested.AddWork(2L * losses.Length);
            (sum, loss) = Cheapest(lp, losses);
        }

        if (loss < Unreached)
            OfferPath(lp, sum, losses.Length, lastChanges, search);
        search.OfferBound(lp.BoundAfter(Int128.Min(loss, leastLossLeft)));
        return nested.Work <= work;
    }

    /// <summary>The sum in the window whose loss is least, with the price of what it has beyond the floor.</summary>
    private static (long Sum, Int128 Loss) Cheapest(CoverLp lp, ReadOnlySpan<long> losses)
    {
        (long Sum, Int128 Loss) best = (0, Unreached);
        for (long sum = lp.Shortfall; sum <= Math.Min(lp.Headroom, lp.Shortfall + losses.Length - 1); sum++)
        {
            Int128 loss = losses[Residue(sum, losses.Length)] + Math.BigMul(sum - lp.Shortfall, lp.Break.Cost);
            if (loss < best.Loss)
                best = (sum, loss);
        }

        return best;
    }

    private static void Add(Change change, int index, Span<long> losses, int[] lastChanges)
    {
        int modulus = losses.Length;
        int step = Residue(change.Weight, modulus);
        int cycles = (int)Arithmetic.Gcd(step, modulus);
        long loss = (long)change.Loss;
        for (int cycle = 0; cycle < cycles && step > 0; cycle++)
        {
            // The change cannot better the cycle's least loss, so one round from there is enough.
            int residue = cycle;
            for (int other = cycle; other < modulus; other += cycles)
            {
                if (losses[other] < losses[residue])
                    residue = other;
            }

            for (int left = modulus / cycles; left > 1; left--)
            {
                long offer = losses[residue] + loss;
                residue += residue + step < modulus ? step : step - modulus;
                if (offer >= losses[residue])
                    continue;
                losses[residue] = offer;
                lastChanges[residue] = index;
            }
        }
    }

    private static void OfferPath(CoverLp lp, long sum, int modulus, int[] lastChanges, Search search)
    {
        long[] counts = [.. lp.Counts];
        Int128 missing = sum;
        for (int residue = Residue(sum, modulus); residue != 0;)
        {
            Change change = lp.Changes[lastChanges[residue]];
            counts[change.Item] += change.Copies;
            missing -= change.Weight;
            residue = Residue(residue - change.Weight, modulus);
        }

        counts[lp.Break.Item] += lp.Break.Copies * Arithmetic.FloorDivide(missing, modulus);
        lp.Instance.Offer(counts, search);
    }

    private static int Residue(long sum, int modulus) => (int)(((sum % modulus) + modulus) % modulus);
}
