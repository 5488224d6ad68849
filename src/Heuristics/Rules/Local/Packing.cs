using System.Runtime.CompilerServices;
using static Satchel.Heuristics.Rules.RuleInstance;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// The state of a local search: the place of each piece. It may break any row, at a price. The long rows with only an upper limit are its
/// <see cref="Loads"/>, and all others its <see cref="Tallies"/>. Pieces that exclude each other are rivals, which a <see cref="Chain"/>
/// never leaves taken together. Floating point only guides here; a solution counts once exact arithmetic has valued it.
/// </summary>
internal sealed class Packing
{
    // A price stays within these multiples of the usual one.
    private const double LowestPrice = 0.1;
    private const double HighestPrice = 1e12;

    /// <summary>The usual price of a resource is at least this share of what a mean piece gains by it.</summary>
    private const double SparePrice = 0.2;

    /// <summary>Each piece's profit less its charge. The first is for no piece.</summary>
    private readonly double[] merits;
    private readonly int[] taken;
    private readonly int[] positionsInTaken;

    /// <summary>Starts with nothing taken.</summary>
    /// <param name="instance">What to pack.</param>
    /// <param name="lpPrices">The prices of the first rows of the pooled instance.</param>
    /// <param name="tuning">Says which sets are rivals.</param>
    public Packing(RuleInstance instance, double[] lpPrices, RuleTuning tuning)
    {
        Instance = instance;
        merits = [0, .. instance.Totals.Profits.Select(profit => (double)profit)];
        MeanProfit = Math.Max(1, merits.Sum(Math.Abs) / Math.Max(1, merits.Count(profit => profit != 0)));
        Places = new int[instance.Count];
        taken = new int[instance.Count];
        positionsInTaken = new int[instance.Count];

        Row[][] rows = [.. instance.KnapsackRows.Select(row => row.In), .. instance.Totals.Rows.Select(row => new[] { row })];
        int[] resources = [.. Enumerable.Range(0, rows.Length).Where(row => IsResource(rows[row], tuning))];
        Row[][] limits = Array.ConvertAll(resources, row => rows[row]);
        Loads = new(instance.Count, instance.KnapsackCount, limits, Array.ConvertAll(resources, Price));
        Rivals = new(instance, Array.FindAll(instance.Totals.Rows, row => MakesRivals(row, tuning)));
        Row[][] tallied = Array.FindAll(rows, row => !IsResource(row, tuning) && NeedsTally(row, tuning));
        Tallies = new(instance.Count, instance.KnapsackCount, tallied, MeanProfit);
        Clashes = new(instance, MeanProfit);
        Reset(AllOut(instance.Count), 1);

        // Even a resource that the LP has to spare is scarce in some knapsack.
        double Price(int row)
        {
            double ofMeanPiece = MeanProfit * rows[row][0].Length / (rows[row][0].Highest - rows[row][0].Lowest) / resources.Length;
            return Math.Max(lpPrices.ElementAtOrDefault(row), SparePrice * ofMeanPiece);
        }
    }

    public RuleInstance Instance { get; }

    public int[] Places { get; }

    public Loads Loads { get; }

    public Tallies Tallies { get; }

    public Clashes Clashes { get; }

    public Rivals Rivals { get; }

    /// <summary>The mean size of the profits that are not 0, which sets the scale of temperatures and prices.</summary>
    public double MeanProfit { get; }

    /// <summary>The value that the places would have as a solution.</summary>
    public long Value { get; private set; }

    /// <summary>The merit of the pieces taken.</summary>
    public double Merit { get; private set; }

    public double Penalty => Loads.Penalty + RulePenalty;

    /// <summary>The price of all that is broken, but for the loads.</summary>
    public double RulePenalty => Tallies.Penalty + Clashes.Penalty;

    public bool BreaksNothing => Loads.Broken == 0 && Tallies.Broken == 0 && Clashes.Broken == 0;

    public ReadOnlySpan<int> Taken => taken.AsSpan(0, TakenCount);

    public int TakenCount { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Repriced(double price, double factor, double usual) =>
        double.MinNative(double.MaxNative(price * factor, LowestPrice * usual), HighestPrice * usual);

    public static double Smoothed(double price, double exponent, double usual) =>
        price == usual ? price : usual * Math.Pow(price / usual, exponent);

    /// <summary>
    /// Charges every piece this share of the usual price of what it uses. Room that is left then has a worth, so the search can gather
    /// enough of it for another piece without a loss at each step. It takes effect with the next <see cref="Reset"/>.
    /// </summary>
    public void Charge(double share)
    {
        for (int piece = 0; piece < Places.Length; piece++)
            merits[piece + 1] = Instance.Totals.Profits[piece] - (share * Loads.SizeOf(piece));
    }

    /// <summary>The profit of a piece less its charge; 0 for -1, which stands for none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double MeritOf(int piece) => merits[piece + 1];

    /// <summary>Whether a move of the piece, or of none, changes only loads and profit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsPlain(int piece) =>
        piece < 0 || (Tallies.Columns[piece].IsEmpty && Rivals.Of(piece).Length == 0 && !Clashes.Concern(piece));

    /// <summary>
    /// What is gained, rules aside, if the piece goes to a place and its partner, or -1, comes from there. A piece that ejects rivals is
    /// credited with mending all that is broken.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double HopeOf(int piece, int partner, int to)
    {
        int from = Places[piece];
        double merit = ((from == Out ? 1 : 0) - (to == Out ? 1 : 0)) * (MeritOf(piece) - MeritOf(partner));
        return from == Out && Rivals.AreTaken(piece)
            ? merit - Rivals.MeritAgainst(piece) + Penalty
            : merit - Loads.CostOfSwap(piece, partner, from, to);
    }

    /// <summary>Whether the piece would break a rule of that knapsack alone, or break it further.</summary>
    public bool IsUnwelcomeIn(int piece, int knapsack) => Tallies.IsWorseIn(piece, knapsack) || Clashes.HasOpposedIn(piece, knapsack);

    /// <summary>
    /// Starts afresh from these places, without those that are not admitted or have a rival, at this multiple of the usual prices.
    /// </summary>
    public void Reset(ReadOnlySpan<int> places, double priceFactor)
    {
        Places.AsSpan().Fill(Out);
        TakenCount = 0;
        Merit = 0;
        Value = Instance.Totals.BaseValue;
        Loads.Reset(priceFactor);
        Tallies.Reset(priceFactor);
        Clashes.Reset(priceFactor);
        Rivals.Reset();
        for (int piece = 0; piece < places.Length; piece++)
        {
            if (places[piece] == Out || !Instance.Admits(piece, places[piece]) || Rivals.AreTaken(piece))
                continue;
            Move(piece, places[piece]);
            Rivals.Note(piece, isTaken: true, MeritOf(piece));
        }
    }

    /// <summary>Moves a piece to another place. The caller tells its <see cref="Rivals"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Move(int piece, int to)
    {
        int from = Places[piece];
        Places[piece] = to;
        Loads.Move(piece, from, to);
        Tallies.Move(piece, from, to);
        Clashes.Move(piece, from, to);
        if (from == Out)
        {
            Value += Instance.Totals.Profits[piece];
            Merit += MeritOf(piece);
            positionsInTaken[piece] = TakenCount;
            taken[TakenCount] = piece;
            TakenCount++;
        }
        else if (to == Out)
        {
            Value -= Instance.Totals.Profits[piece];
            Merit -= MeritOf(piece);
            TakenCount--;
            int last = taken[TakenCount];
            taken[positionsInTaken[piece]] = last;
            positionsInTaken[last] = positionsInTaken[piece];
        }
    }

    /// <inheritdoc cref="Loads.Reprice"/>
    public void Reprice(double rise, double fall)
    {
        Loads.Reprice(rise, fall);
        Tallies.Reprice(rise, fall);
        Clashes.Reprice(rise, fall);
    }

    /// <summary>Whether the knapsack breaks a limit of its own.</summary>
    public bool BreaksIn(int knapsack) => Loads.IsOverloaded(knapsack) || Tallies.AreBrokenIn(knapsack) || Clashes.AreIn(knapsack);

    /// <summary>The most by which the price of the rules falls if the piece leaves its knapsack.</summary>
    public double RulePenaltyAround(int piece) => Tallies.PenaltyAround(piece, Places[piece]) + Clashes.PenaltyAround(piece, Places[piece]);

    /// <summary>By how much the price of the rules rises if the piece goes to a knapsack, and its partner, or -1, the other way.</summary>
    public double RuleCostOfSwap(int piece, int partner, int to)
    {
        int from = Places[piece];
        double before = RulePenalty;
        Swap(from, to);
        double cost = RulePenalty - before;
        Swap(to, from);
        return cost;

        void Swap(int one, int other)
        {
            Tallies.Move(piece, one, other);
            Clashes.Move(piece, one, other);
            if (partner < 0)
                return;
            Tallies.Move(partner, other, one);
            Clashes.Move(partner, other, one);
        }
    }

    /// <summary>Multiplies the price of each limit that one knapsack breaks.</summary>
    public void RaisePricesIn(int knapsack, double factor)
    {
        Loads.RaiseIn(knapsack, factor);
        Tallies.RaiseIn(knapsack, factor);
        Clashes.RaiseIn(knapsack, factor);
    }

    /// <summary>Raises each price, as a multiple of the usual, to a power below 1.</summary>
    public void SmoothPrices(double exponent)
    {
        Loads.Smooth(exponent);
        Tallies.Smooth(exponent);
        Clashes.Smooth(exponent);
    }

    private static bool MakesRivals(Row row, RuleTuning tuning) => row.IsCount && row.Most == 1 && row.Length <= tuning.MostRivalsInRow;

    private bool IsResource(Row[] limits, RuleTuning tuning) => limits.Length == Instance.KnapsackCount
        && 4 * limits[0].Length > Instance.Count
        && !Array.Exists(limits, limit => limit.HasLeast)
        && !(limits is [var total] && MakesRivals(total, tuning));

    /// <summary>A piece that is required is placed at the start and never taken out.</summary>
    private bool NeedsTally(Row[] limits, RuleTuning tuning) => limits is not [var total]
        || !((total.Pieces is [int piece] && Instance.Required[piece]) || (MakesRivals(total, tuning) && !total.HasLeast));
}
