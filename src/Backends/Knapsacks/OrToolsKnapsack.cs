using System.Runtime.CompilerServices;
using Google.OrTools.Algorithms;

namespace Satchel.Backends;

/// <summary>OR-Tools' knapsack branch and bound. No signature names a type of OR-Tools, so only a solve loads that assembly.</summary>
internal static class OrToolsKnapsack
{
    /// <summary>Its reduction takes quadratic time and does not look at the clock.</summary>
    private const int MostItemsToReduce = 3000;

    /// <summary>
    /// Starts a run on a thread of its own. Nothing but the time limit can end it, so a caller that is cancelled stops waiting for it.
    /// </summary>
    public static Task<(bool[] Taken, bool IsOptimal)> Start(long[] profits, long[] weights, long capacity, TimeSpan limit)
    {
        LibraryLocator.PreloadOrTools("OR-Tools");
        TaskCompletionSource<(bool[], bool)> answer = new();
        new Thread(Run) { IsBackground = true, Name = "or-tools" }.Start();
        return answer.Task;

        void Run()
        {
            try
            {
                Solve(profits, weights, capacity, limit, answer);
            }
            catch (Exception error)
            {
                answer.TrySetException(error.GetBaseException() is DllNotFoundException or BadImageFormatException or FileNotFoundException
                    ? new SolverUnavailableException(
                        $"OR-Tools could not be loaded. It comes with the Google.OrTools package. {error.GetBaseException().Message}")
                    : error);
            }
        }
    }

    /// <summary>Answers before it frees the tree, which takes a while.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Solve(long[] profits, long[] weights, long capacity, TimeSpan limit, TaskCompletionSource<(bool[], bool)> answer)
    {
        long[,] rows = new long[1, weights.Length];
        Buffer.BlockCopy(weights, 0, rows, 0, Buffer.ByteLength(weights));
        using var solver = new KnapsackSolver(KnapsackSolver.SolverType.KNAPSACK_MULTIDIMENSION_BRANCH_AND_BOUND_SOLVER, "knapsack");
        solver.SetUseReduction(profits.Length <= MostItemsToReduce);
        solver.set_time_limit(limit.TotalSeconds);
        solver.Init(profits, rows, [capacity]);
        solver.Solve();
        answer.SetResult(([.. Enumerable.Range(0, profits.Length).Select(solver.BestSolutionContains)], solver.IsSolutionOptimal()));
    }
}
