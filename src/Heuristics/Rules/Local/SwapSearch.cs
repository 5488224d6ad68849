using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// A tabu search for one knapsack with several dense resources (Vasquez and Hao 2001). A walk keeps the number of pieces, starts from the
/// LP rounded with noise, and moves only the pieces that the LP is least sure of. The target counts as one more limit. Each step makes the
/// swap that leaves the least weighted excess, and no set is visited twice (Lai, Hao, Glover and Lü 2018). Unlike the sources, a price on
/// each piece pulls the walk back to the LP, and walks are short and many. A step is one pass of a <see cref="SwapTable"/>.
/// </summary>
internal sealed class SwapSearch
{
    // The pieces of a walk, at most.
    private const int MostInside = 40;
    private const int MostOutside = 64;

    /// <summary>The weight of a unit of profit that the target lacks. A unit of a resource weighs about its price.</summary>
    private const double TargetWeight = 0.55;

    /// <summary>The share of its reduced profit that pulls at a piece.</summary>
    private const double PullOfReducedProfit = 0.16;

    /// <summary>The mean pull of the LP's own choice on a piece, as a share of the gap.</summary>
    private const double PullOfChoice = 0.013;

    /// <summary>The most noise on a reduced profit at the start, as a share of the gap.</summary>
    private const double Noise = 0.05;

    private const int StepsBetweenChecks = 128;

    private readonly RuleInstance instance;
    private readonly BinaryProgram program;
    private readonly RuleTuning tuning;

    /// <summary>Each side of a row that can bind, as a sign that makes it an upper limit.</summary>
    private readonly (int Row, int Sign)[] sides;
    private ulong randomState;

    public SwapSearch(RuleInstance instance, RuleTuning tuning, ulong seed)
    {
        this.instance = instance;
        this.tuning = tuning;
        program = instance.Totals;
        randomState = seed;
        IEnumerable<int> rows = Enumerable.Range(0, program.Rows.Length);
        sides =
        [
            .. rows.Where(row => program.Rows[row].HasMost).Select(row => (row, 1)),
            .. rows.Where(row => program.Rows[row].HasLeast).Select(row => (row, -1)),
        ];
    }

    /// <summary>Whether it is one knapsack whose rows are few, and mostly dense.</summary>
    public static bool Suits(RuleInstance instance, RuleTuning tuning)
    {
        Row[] rows = instance.Totals.Rows;
        int dense = rows.Count(row => tuning.IsDense(row, instance.Totals));
        return instance.KnapsackCount == 1 && rows.Length <= tuning.MostRowsForSwaps && dense >= 2 && 2 * dense >= rows.Length;
    }

    /// <summary>Makes one walk, and offers the better solutions that it passes.</summary>
    /// <param name="search">Gives the target.</param>
    /// <param name="lp">An LP whose first rows are the instance's, and whose bound reaches the target.</param>
    public void Walk(Search search, RootLp lp)
    {
        search.AddWork(program.Size + (30L * program.Count) + (500 * sides.Length));
        double gap = lp.Bound.Allowance(search.Target) + 1;
        int count = (int)Math.Floor(lp.Values.Sum() + (0.5 * Uniform()) + 1e-6);
        int[] order = [.. Enumerable.Range(0, program.Count)];
        Array.Sort(Array.ConvertAll(order, piece => (Noise * gap * (Uniform() - Uniform() - lp.Values[piece])) - Reduced(piece)), order);
        if (count <= 0 || count >= order.Length || !double.IsFinite(gap))
            return;

        int[] places = RuleInstance.PlacesOf(new([.. order[..count].Select(piece => new Pick(piece))]), order.Length);
        int inside = Math.Min(count, MostInside);
        int[] pieces = order[(count - inside)..Math.Min(order.Length, count + MostOutside)];
        double choice = PullOfChoice * gap * (0.5 + Uniform());
        double[] pulls = Array.ConvertAll(pieces, piece => (PullOfReducedProfit * Reduced(piece)) + (choice * lp.Values[piece]));
        Limit[] limits = LimitsOf(pieces, places, lp);
        Walk(search, pieces, places, limits, TableOf(limits, pulls, inside));

        double Reduced(int piece) => lp.Bound.ReducedProfits[piece];
    }

    /// <summary>Scales the limits, so that their weighted terms fill the table's range.</summary>
    private static SwapTable TableOf(Limit[] limits, double[] pulls, int inside)
    {
        double scale = (SwapTable.MostTerms - limits.Length) / (limits.Sum(limit => limit.Weight * limit.Span) + 1e-9);
        foreach (Limit limit in limits)
            limit.Weight *= scale;
        double middle = (pulls[inside - 1] + pulls[inside]) / 2;
        return new(
            [.. Enumerable.Range(0, pulls.Length).Select(piece => Array.ConvertAll(limits, limit => limit.ScaledTerm(piece)))],
            Array.ConvertAll(pulls, pull => (short)Math.Clamp((scale * (pull - middle)) + (SwapTable.MostPull / 2), 0, SwapTable.MostPull)),
            inside);
    }

    private double Uniform() => FastRandom.Next(ref randomState, 1 << 20) / (double)(1 << 20);

    /// <summary>The sides of the rows, and last the target. A side weighs half its own price, and half the mean of all.</summary>
    private Limit[] LimitsOf(int[] pieces, int[] places, RootLp lp)
    {
        double meanWorth = sides.Average(side => Price(side) * MeanTerm(side.Row)) + 1e-9;
        long[] terms = new long[program.Count];
        List<Limit> limits = [];
        foreach ((int Row, int Sign) side in sides)
        {
            Row row = program.Rows[side.Row];
            Array.Clear(terms);
            for (int index = 0; index < row.Length; index++)
                terms[row.Pieces[index]] = side.Sign * row.Terms[index];
            limits.Add(LimitOf(terms, side.Sign > 0 ? row.Most : -row.Least, (Price(side) + (meanWorth / MeanTerm(side.Row))) / 2));
        }

        return [.. limits, LimitOf(Array.ConvertAll(program.Profits, profit => -profit), program.BaseValue, TargetWeight)];

        double Price((int Row, int Sign) side) => Math.Max(0, side.Sign * lp.Bound.Prices[side.Row]);

        double MeanTerm(int row) => (double)(program.Rows[row].Highest - program.Rows[row].Lowest) / program.Rows[row].Length;

        Limit LimitOf(long[] all, long most, double weight)
        {
            long excess = -most;
            for (int piece = 0; piece < all.Length; piece++)
                excess += places[piece] == RuleInstance.Out ? 0 : all[piece];
            return new(Array.ConvertAll(pieces, piece => all[piece])) { Excess = excess, Weight = weight };
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Walk(Search search, int[] pieces, int[] places, Limit[] limits, SwapTable table)
    {
        var visited = new VisitedSets(pieces.Length, ref randomState);
        Limit target = limits[^1];
        for (int step = 1; step <= tuning.SwapsPerPiece * pieces.Length; step++)
        {
            bool fits = true;
            for (int index = 0; index < sides.Length; index++)
            {
                table.Excesses[index] = limits[index].Scaled(limits[index].Excess);
                fits &= limits[index].Excess <= 0;
            }

            if (fits && -target.Excess > search.BestValue)
                instance.Offer(places, search);
            table.Excesses[sides.Length] = target.Scaled(target.Excess + search.Target);
            search.AddWork(table.Work);
            (int slot, int lane) = table.Cheapest(visited);
            if (slot < 0 || (step % StepsBetweenChecks == 0 && search.ShouldStop()))
                return;

            int leaving = table.Inside[slot];
            int coming = table.Outside[lane];
            table.Swap(slot, lane);
            visited.Swap(leaving, coming);
            places[pieces[leaving]] = RuleInstance.Out;
            places[pieces[coming]] = 0;
            foreach (Limit limit in limits)
                limit.Excess += limit.Terms[coming] - limit.Terms[leaving];
        }
    }

    /// <summary>An upper limit on the pieces of a walk. For the target, the terms are the profits with their signs turned.</summary>
    private sealed class Limit(long[] terms)
    {
        private readonly long lowest = terms.Min();

        public long[] Terms => terms;

        /// <summary>The most by which a swap changes the sum.</summary>
        public double Span { get; } = terms.Max() - terms.Min();

        /// <summary>By how much the sum is too high, exactly.</summary>
        public long Excess { get; set; }

        /// <summary>What a unit of excess costs.</summary>
        public double Weight { get; set; }

        /// <summary>A swap keeps the number of pieces, so the lowest term can be taken off all.</summary>
        public short ScaledTerm(int piece) => (short)Math.Round(Weight * (terms[piece] - lowest));

        /// <summary>Beyond a span either way, the size of an excess changes the price of every swap alike.</summary>
        public short Scaled(long excess) => (short)(Weight * double.MinNative(double.MaxNative(excess, -Span), Span));
    }
}
