using static Satchel.Heuristics.Rules.RuleInstance;

namespace Satchel.Heuristics.Rules;

/// <summary>For a solution of one knapsack: which rules keep each piece from being flipped, and what else would have to change.</summary>
internal sealed class Movers
{
    /// <summary>The share of its reduced profit that a flip costs when it brings a piece to where the LP has it.</summary>
    private const double TowardsLp = 0.02;

    /// <summary>Every flip costs this share of the mean, so that chance decides between those that the LP is indifferent to.</summary>
    private const double LeastLoss = 0.001;

    private readonly BinaryProgram program;
    private readonly int[] places;

    /// <summary>The sum of each rule's row; null for a dense row, which is left to the search.</summary>
    private readonly long?[] sums;

    public Movers(BinaryProgram program, int[] places, RuleTuning tuning)
    {
        this.program = program;
        this.places = places;
        sums = Array.ConvertAll(program.Rows, row => tuning.IsDense(row, program) ? null : (long?)row.SumOver(places));
    }

    /// <summary>
    /// What flipping each piece would cost by the LP's reduced profits, with the cheapest partner that each rule demands. A flip towards
    /// the LP costs little.
    /// </summary>
    public double[] Losses(RootLp lp)
    {
        double[] reduced = lp.Bound.ReducedProfits;
        double[] own = new double[places.Length];
        double floor = LeastLoss * reduced.Sum(Math.Abs) / places.Length;
        for (int piece = 0; piece < own.Length; piece++)
            own[piece] = floor + (Math.Abs(reduced[piece]) * (reduced[piece] > 0 == (places[piece] == Out) ? TowardsLp : 1));

        double[] losses = [.. own];
        for (int position = 0; position < sums.Length; position++)
        {
            if (sums[position] is not { } sum)
                continue;
            Row row = program.Rows[position];
            double cheapestRise = double.PositiveInfinity;
            double cheapestFall = double.PositiveInfinity;
            for (int index = 0; index < row.Length; index++)
            {
                ref double cheapest = ref ChangeOf(row, index) > 0 ? ref cheapestRise : ref cheapestFall;
                cheapest = Math.Min(cheapest, own[row.Pieces[index]]);
            }

            for (int index = 0; index < row.Length; index++)
            {
                long change = ChangeOf(row, index);
                if (!row.Allows(sum + change))
                    losses[row.Pieces[index]] += change > 0 ? cheapestFall : cheapestRise;
                else if (change * lp.Bound.Prices[position] > 0)
                    losses[row.Pieces[index]] += Math.Abs(change * lp.Bound.Prices[position]);
            }
        }

        return losses;
    }

    /// <summary>
    /// For each rule that flipping the piece would break, the cheapest piece that would mend it, unless a free one would.
    /// </summary>
    public List<int> PartnersOf(int piece, double[] losses, bool[] isFree)
    {
        List<int> partners = [];
        foreach ((int position, long term) in program.Columns[piece])
        {
            Row row = program.Rows[position];
            long change = places[piece] == Out ? term : -term;
            if (sums[position] is not { } sum || row.Allows(sum + change))
                continue;
            IEnumerable<int> menders =
                Enumerable.Range(0, row.Length).Where(index => ChangeOf(row, index) > 0 != change > 0).Select(index => row.Pieces[index]);
            partners.AddRange(menders.OrderBy(mender => isFree[mender] ? -1 : losses[mender]).Take(1));
        }

        return partners;
    }

    private long ChangeOf(Row row, int index) => places[row.Pieces[index]] == Out ? row.Terms[index] : -row.Terms[index];
}
