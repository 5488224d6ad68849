using System.Numerics;
using Satchel.Backends;
using Satchel.Heuristics;
using Satchel.Heuristics.Single;

namespace Satchel;

/// <summary>
/// OR-Tools' knapsack branch and bound as an algorithm on the normal form. It takes no start, tells no bound and cannot be interrupted,
/// so it runs beside the caller in ever longer attempts, each from the beginning; one that is abandoned ends at its own limit.
/// Until an attempt ends in a proof, the bound is Dantzig's.
/// </summary>
internal static class OrToolsSearch
{
    /// <summary>It orders items by efficiency in doubles, which tell all ratios apart only while products have this many bits.</summary>
    private const int TrustedBits = 52;
    private const int PollMilliseconds = 10;
    private const double FirstSeconds = 0.5;
    private const double Growth = 4;

    /// <summary>It counts no work of its own, so its attempts are charged by their length.</summary>
    private const double WorkPerSecond = 2e8;

    public static Algorithm Entry { get; } = Algorithm.Of<SingleInstance>(
        "or-tools", SolverKind.Exact, [ProblemKind.Kp, ProblemKind.Ssp], Solve, "OR-Tools' own knapsack branch and bound.");

    private static void Solve(SingleInstance instance, Search search)
    {
        Greedy.Solve(instance, search);
        (SingleInstance given, bool isExact) = WithinTrust(instance);
        double longest = SecondsToFill(search.MemoryBudget, instance.Count);
        for (double seconds = FirstSeconds; !search.ShouldStop(); seconds *= Growth)
        {
            // It gives its solution only on returning, so it has to stop a little ahead of the deadline.
            double left = 0.95 * (search.TimeLeft?.TotalSeconds ?? double.PositiveInfinity);
            var limit = TimeSpan.FromSeconds(Math.Min(seconds, Math.Min(longest, left)));
            if (Attempt(given, limit, search) is not var (taken, isOptimal))
                return;
            search.AddWork((long)(limit.TotalSeconds * WorkPerSecond));
            var solution = Selection.FromFlags(taken);
            bool fits = solution.Items.Sum(item => instance.Weights[item]) <= instance.Capacity;
            if (fits)
                search.Offer(instance.ProfitOf(solution), solution);
            if (isOptimal)
            {
                if (isExact && fits && instance.ProfitOf(solution) >= search.Value)
                    search.Prove();
                else if (!search.IsProved)
                    search.Tell("OR-Tools' proof is not used: it cannot compare numbers of this size exactly. Solver 'auto' can.");
                return;
            }

            if (longest <= Math.Min(seconds, left))
                search.StopForMemory();
        }
    }

    /// <summary>Null when the search stops first.</summary>
    private static (bool[] Taken, bool IsOptimal)? Attempt(SingleInstance instance, TimeSpan limit, Search search)
    {
        Task<(bool[], bool)> run = OrToolsKnapsack.Start(instance.Profits, instance.Weights, instance.Capacity, limit);
        while (Task.WaitAny([run], PollMilliseconds) < 0)
        {
            if (search.ShouldStop())
                return null;
        }

        return run.GetAwaiter().GetResult();
    }

    /// <summary>An estimate, as it has no memory limit: it keeps every node, of some 80 bytes, at a pass over the items each.</summary>
    private static double SecondsToFill(long bytes, int items) => bytes / 80.0 * (100 + items) * 1e-9;

    /// <summary>Drops low bits where products are too long. Weights round up, so that solutions stay solutions.</summary>
    private static (SingleInstance Instance, bool IsExact) WithinTrust(SingleInstance instance)
    {
        int profitBits = Bits(instance.Profits);
        int weightBits = Bits(instance.Weights);
        if (profitBits + weightBits <= TrustedBits)
            return (instance, true);
        int profitShift = Math.Max(0, profitBits - (TrustedBits / 2));
        int weightShift = Math.Max(0, weightBits - (TrustedBits / 2));
        long[] profits = RoundedUp(instance.Profits, profitShift);
        long[] weights = RoundedUp(instance.Weights, weightShift);
        return (new(profits, weights, instance.Capacity >> weightShift), false);

        static int Bits(long[] values) => BitOperations.Log2((ulong)values.Max()) + 1;
        static long[] RoundedUp(long[] values, int shift) => Array.ConvertAll(values, value => ((value - 1) >> shift) + 1);
    }
}
