using System.Numerics;

namespace Satchel.Heuristics.Covering;

/// <summary>
/// The dynamic program over the sums of the changes to the LP's solution. It asks for a solution of some value, since a higher one admits
/// fewer changes and sums, and takes the lowest value that its work and memory allow. Costs are held in the narrowest type that fits.
/// </summary>
internal static class SumTable
{
    /// <summary>The two tables, and room for rounding up.</summary>
    private const int TablesHeld = 3;

    /// <summary>What the match of the tables holds for each sum in the window.</summary>
    private const int BytesPerWindowSum = 2 * sizeof(int);

    /// <summary>Returns whether more work would help; not if memory is what limits the table.</summary>
    public static bool Run(CoverLp lp, Search search, long work, CoverTuning tuning)
    {
        bool lacksWork = lp.Changes.Length > work;
        for (long depth = search.Bound - search.Target; lp.Changes.Length <= work && !search.ShouldStop(); depth /= 4)
        {
            long value = search.Bound - depth;
            var plan = Plan.Of(lp, value);
            double bytes = (double)plan.Cells(lp) * plan.CellBytes;
            double held = (TablesHeld * bytes) + (BytesPerWindowSum * (double)Math.Max(0, plan.Highest - lp.Shortfall));
            bool fits = plan.Cells(lp) < Array.MaxLength / 2 && held <= search.Workspace.Free;
            if (fits && (bytes * plan.Lots.Length / tuning.TableBytesPerWork) + (double)plan.Cells(lp) <= work)
            {
                Solve(lp, plan, value, search, tuning);
                break;
            }

            lacksWork |= fits;
            if (depth == 0)
                break;
        }

        return lacksWork;
    }

    private static void Solve(CoverLp lp, Plan plan, long value, Search search, CoverTuning tuning)
    {
        List<Change> found = [];
        bool? exists = plan.CellBytes switch
        {
            1 => Find<sbyte>(),
            2 => Find<short>(),
            4 => Find<int>(),
            _ => Find<long>(),
        };
        if (exists == true)
            lp.Offer(found, search);
        if (exists is not null)
            search.OfferBound(value - 1);

        bool? Find<T>()
            where T : unmanaged, IBinaryInteger<T>
        {
            var tables = new HalvedTables<T>(plan.Fall, T.CreateChecked(plan.Unreached), search, tuning);
            return tables.Find(plan.Lots, lp.Shortfall, plan.Highest, plan.Budget, found);
        }
    }

    /// <summary>The size of a table for the solutions of some value or more.</summary>
    /// <param name="Lots">The changes that they can have.</param>
    /// <param name="Fall">The most weight that their changes remove.</param>
    /// <param name="Highest">The most weight that their changes add, less what they remove.</param>
    /// <param name="Budget">The most that their changes cost.</param>
    /// <param name="Unreached">A saving from which all the lots together do not lead to such a solution.</param>
    /// <param name="CellBytes">The size of a type that holds every saving.</param>
    private sealed record Plan(Change[] Lots, long Fall, long Highest, long Budget, long Unreached, int CellBytes)
    {
        public static Plan Of(CoverLp lp, long value)
        {
            Int128 allowance = lp.Allowance(value);
            Change[] lots = lp.Lots(allowance);
            long rise = MostWeight(Array.FindAll(lots, lot => lot.Weight > 0), allowance);
            long fall = MostWeight(Array.FindAll(lots, lot => lot.Weight < 0), allowance);
            long gains = lots.Sum(lot => Math.Max(0, -lot.Cost));
            long budget = Math.Min(lp.Budget(value), lots.Sum(lot => Math.Max(0, lot.Cost)));
            long unreached = -(Math.Max(0, budget) + gains + 1);
            long largest = lots.Select(lot => Math.Abs(lot.Cost)).DefaultIfEmpty().Max() - unreached;
            int bytes = largest switch
            {
                <= sbyte.MaxValue => 1,
                <= short.MaxValue => 2,
                <= int.MaxValue => 4,
                _ => 8,
            };
            return new(lots, Math.Clamp(rise - lp.Shortfall, 0, fall), Math.Min(rise, lp.Headroom), budget, unreached, bytes);
        }

        public Int128 Cells(CoverLp lp) => (2 * (Int128)Fall) + Math.Max(Highest, lp.Shortfall) + 1;

        /// <summary>The allowance holds no more lots than of those that lose least, and as many of the heaviest weigh most.</summary>
        private static long MostWeight(Change[] lots, Int128 allowance)
        {
            int count = 0;
            for (; count < lots.Length && lots[count].Loss <= allowance; count++)
                allowance -= lots[count].Loss;
            return lots.Select(lot => Math.Abs(lot.Weight)).OrderDescending().Take(count).Sum();
        }
    }
}
