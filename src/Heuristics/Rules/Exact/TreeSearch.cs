using System.Runtime.CompilerServices;

namespace Satchel.Heuristics.Rules;

/// <summary>
/// Depth-first branch and bound on a <see cref="BinaryProgram"/>. A node propagates the rules, solves its LP, fixes pieces by their reduced
/// profits, and branches on a fractional piece, by pseudocosts. It takes exponential time at worst, and a tableau for each level.
/// </summary>
internal sealed class TreeSearch : IDisposable
{
    private const double Integral = 1e-6;

    private readonly BinaryProgram program;
    private readonly Effort effort;
    private readonly Action<long, int[]> offer;
    private readonly int propagatedRows;
    private readonly Propagator propagator;
    private readonly DualSimplex simplex;
    private readonly DualBound bound;
    private readonly Pseudocosts pseudocosts;
    private readonly List<Tableau> levels = [];
    private readonly int[] places;
    private long ownWork;
    private long countedWork;

    /// <summary>Prepares the search. Its program must be small enough for a <see cref="Tableau"/>.</summary>
    /// <param name="given">What to solve.</param>
    /// <param name="effort">Says what to beat, and when to stop.</param>
    /// <param name="tuning">Says which rows are dense.</param>
    /// <param name="offer">Gets the value and the places of each better solution.</param>
    public TreeSearch(BinaryProgram given, Effort effort, RuleTuning tuning, Action<long, int[]> offer)
    {
        this.effort = effort;
        this.offer = offer;

        // On a long row the LP sees nearly all that propagation would, at less cost.
        Row[] rules = Array.FindAll(given.Rows, row => !tuning.IsDense(row, given));
        program = new(given.Profits, given.BaseValue, [.. rules, .. given.Rows.Where(row => tuning.IsDense(row, given))]);
        propagatedRows = rules.Length;
        propagator = new(program.Count, rules);
        simplex = new(program);
        bound = new(program);
        pseudocosts = new(program.Count);
        places = new int[program.Count];
    }

    /// <summary>Returns whether it has seen every solution that reaches the target.</summary>
    public bool Run()
    {
        if (!propagator.Start())
            return true;
        levels.Add(new(program, effort.Search.Workspace));
        levels[0].Load();
        Explore(levels[0], 1);
        return !effort.IsSpent;
    }

    public void Dispose() => levels.ForEach(level => level.Dispose());

    /// <summary>Searches what the propagator's fixings leave. Returns the bound that it had before it branched.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Explore(Tableau parent, int depth)
    {
        if (Open(parent, depth) is not { } tableau)
            return 0;
        bool isSolved = SolveLp(tableau);
        double profit = bound.Profit;
        double allowance = bound.Allowance(effort.Search.Target);
        if (allowance >= 0 && !effort.IsSpent && FixByReducedProfits(tableau, allowance))
            Divide(tableau, depth, isSolved, profit);
        return profit;
    }

    /// <summary>The node's own tableau; null if there is no memory for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Tableau? Open(Tableau parent, int depth)
    {
        if (depth == levels.Count)
            levels.Add(new(program, effort.Search.Workspace));
        Tableau tableau = levels[depth];
        long bytes = 8L * (parent.Width + 1) * parent.Stride;
        if ((bytes > tableau.Bytes && 2 * bytes > effort.Search.Workspace.Free) || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            effort.RunOutOfMemory();
            return null;
        }

        tableau.Inherit(parent, propagator, propagatedRows);
        ownWork += 200 + (4 * parent.Width) + (tableau.Width * (1 + (tableau.Stride / 4) + parent.Height - tableau.Height));
        return tableau;
    }

    /// <summary>Computes the node's bound, and returns whether the tableau holds the LP's optimum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool SolveLp(Tableau tableau)
    {
        const int PivotsBetweenChecks = 16;
        double cutoff = effort.Search.Target - program.BaseValue - 0.001;
        LpEnd end = LpEnd.OutOfPivots;
        for (int pivots = 0; end == LpEnd.OutOfPivots && pivots < 100 + (20 * tableau.Height); pivots += PivotsBetweenChecks)
        {
            end = simplex.Solve(tableau, cutoff, PivotsBetweenChecks);
            long work = (ownWork + simplex.Work + bound.Work + (4 * propagator.Work)) / RootLp.CellsPerWork;
            effort.Spend(work - countedWork);
            countedWork = work;
            if (effort.IsSpent)
                break;
        }

        simplex.ReadPrices(tableau, bound.Prices);
        bound.Evaluate(propagator.Statuses);
        return end == LpEnd.Optimal;
    }

    /// <summary>Fixes the pieces that are too dear to flip. Returns false if that breaks a rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool FixByReducedProfits(Tableau tableau, double allowance)
    {
        foreach (ref NonbasicVariable variable in tableau.Columns.AsSpan(0, tableau.Width))
        {
            if (variable.Index >= places.Length || propagator.Statuses[variable.Index] != ItemStatus.Open)
                continue;
            double reduced = bound.ReducedProfits[variable.Index];
            if (Math.Abs(reduced) > allowance && !propagator.Fix(variable.Index, reduced > 0))
                return false;
        }

        return true;
    }

    /// <summary>Branches on one piece, the side that the LP leans to first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Divide(Tableau tableau, int depth, bool isSolved, double profit)
    {
        (int piece, double value) = isSolved ? ChooseFractional(tableau) : (-1, 0);
        if (piece < 0)
        {
            OfferRounded(tableau);
            piece = Array.IndexOf(propagator.Statuses, ItemStatus.Open);
            if (piece < 0 || profit < effort.Search.Target - program.BaseValue)
                return;
            value = places[piece] == RuleInstance.Out ? 0 : 1;
        }

        int mark = propagator.Mark;
        bool takes = value >= 0.5;
        for (int side = 0; side < 2 && !effort.IsSpent; side++)
        {
            double needed = effort.Search.Target - program.BaseValue;
            if (profit < needed)
                return;
            double reached = propagator.Fix(piece, takes) ? Explore(tableau, depth + 1) : needed;
            pseudocosts.Record(piece, takes, takes ? 1 - value : value, profit - Math.Max(reached, needed));
            propagator.UndoTo(mark);
            takes = !takes;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Piece, double Value) ChooseFractional(Tableau tableau)
    {
        (int Piece, double Value) best = (-1, 0);
        double bestScore = -1;
        for (int line = 0; line < tableau.Height; line++)
        {
            int piece = tableau.Lines[line].Index;
            double value = tableau.Values[line];
            if (piece >= places.Length || value is < Integral or > 1 - Integral || propagator.Statuses[piece] != ItemStatus.Open)
                continue;
            double score = pseudocosts.Score(piece, value);
            if (score > bestScore)
            {
                bestScore = score;
                best = (piece, value);
            }
        }

        return best;
    }

    /// <summary>Rounds the LP's values, and offers the result if exact arithmetic finds it a better solution.</summary>
    private void OfferRounded(Tableau tableau)
    {
        double[] values = new double[places.Length];
        tableau.ReadValues(values);
        for (int piece = 0; piece < places.Length; piece++)
        {
            ItemStatus status = propagator.Statuses[piece];
            places[piece] = status == ItemStatus.In || (status == ItemStatus.Open && values[piece] > 0.5) ? 0 : RuleInstance.Out;
        }

        ownWork += 4 * places.Length;
        long value = program.ValueOf(places);
        if (value >= effort.Search.Target)
            offer(value, places);
    }
}
