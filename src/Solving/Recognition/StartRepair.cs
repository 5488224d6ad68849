using Satchel.Modeling;

namespace Satchel.Recognition;

/// <summary>
/// Mends values that break some rows. For each broken row it moves the variable that removes most violation for its loss, and never moves
/// one back. Then it spends the room that is left, best gain first. The work is counted and the sums are doubles, so the result is only a
/// candidate for the checker.
/// </summary>
internal sealed class StartRepair
{
    private const long BaseWork = 1_000_000;
    private const long WorkPerNonzero = 10;
    private const double Tolerance = 1e-9;

    /// <summary>No variable is moved further, which keeps its value within a decimal.</summary>
    private const double LongestStep = 1e15;

    private readonly ModelSnapshot model;
    private readonly decimal[] values;
    private readonly double[] gains;

    /// <summary>The direction in which each variable has moved; 0 if it has not.</summary>
    private readonly int[] directions;

    /// <summary>The sum and the sides of each row, and its entries below, over its largest coefficient.</summary>
    private readonly double[] activities, lowers, uppers;

    /// <summary>The matrix by columns.</summary>
    private readonly int[] starts, entryRows;
    private readonly double[] entries;
    private readonly double[] rowScales;
    private long workLeft;

    private StartRepair(ModelSnapshot model, decimal[] start)
    {
        this.model = model;
        values = [.. start];
        directions = new int[values.Length];
        gains = new double[values.Length];
        foreach ((decimal coefficient, int variable) in model.Objective.Terms.Span)
            gains[variable] = model.Objective.Maximises ? (double)coefficient : -(double)coefficient;

        int rows = model.Rows.Length;
        activities = new double[rows];
        lowers = new double[rows];
        uppers = new double[rows];
        rowScales = new double[rows];
        starts = new int[values.Length + 1];
        for (int row = 0; row < rows; row++)
            MeasureRow(row);
        for (int variable = 0; variable < values.Length; variable++)
            starts[variable + 1] += starts[variable];
        entryRows = new int[starts[^1]];
        entries = new double[starts[^1]];
        FillColumns();
        workLeft = BaseWork + (WorkPerNonzero * entries.Length);
    }

    /// <summary>Null if the rows were not mended.</summary>
    public static decimal[]? Run(ModelSnapshot model, decimal[] start)
    {
        var repair = new StartRepair(model, start);
        if (!repair.MendRows())
            return null;
        repair.SpendRoom();
        return repair.values;
    }

    private void MeasureRow(int row)
    {
        double largest = 0;
        foreach ((decimal coefficient, int variable) in model.TermsOf(row))
        {
            starts[variable + 1]++;
            largest = Math.Max(largest, Math.Abs((double)coefficient));
        }

        rowScales[row] = largest > 0 ? largest : 1;
        lowers[row] = ((double?)model.Rows[row].Lower ?? double.NegativeInfinity) / rowScales[row];
        uppers[row] = ((double?)model.Rows[row].Upper ?? double.PositiveInfinity) / rowScales[row];
    }

    private void FillColumns()
    {
        int[] next = [.. starts];
        for (int row = 0; row < activities.Length; row++)
        {
            foreach ((decimal coefficient, int variable) in model.TermsOf(row))
            {
                entryRows[next[variable]] = row;
                entries[next[variable]] = (double)coefficient / rowScales[row];
                activities[row] += entries[next[variable]] * (double)values[variable];
                next[variable]++;
            }
        }
    }

    private double Violation(int row, double activity) => Math.Max(0, Math.Max(lowers[row] - activity, activity - uppers[row]));

    private bool MendRows()
    {
        bool hasMoved = true;
        while (hasMoved)
        {
            hasMoved = false;
            workLeft -= activities.Length;
            for (int row = 0; row < activities.Length; row++)
            {
                while (Violation(row, activities[row]) > Tolerance)
                {
                    if (workLeft < 0 || !TryMove(row))
                        return false;
                    hasMoved = true;
                }
            }
        }

        return true;
    }

    /// <summary>Where every move adds to the total violation, as within an equation, it takes the one that adds least.</summary>
    private bool TryMove(int row)
    {
        double change = activities[row] > uppers[row] ? uppers[row] - activities[row] : lowers[row] - activities[row];
        int best = -1;
        double bestStep = 0;
        bool bestRelieves = false;
        double bestPrice = double.PositiveInfinity;
        workLeft -= model.TermsOf(row).Length;
        foreach ((decimal coefficient, int variable) in model.TermsOf(row))
        {
            double wanted = change * rowScales[row] / (double)coefficient;
            int direction = Math.Sign(wanted);
            double length = model.Domains[variable].IsInteger ? Math.Ceiling(Math.Abs(wanted) - Tolerance) : Math.Abs(wanted);
            double step = direction * Math.Min(length, RoomToBound(variable, direction));
            if (step == 0 || direction == -directions[variable])
                continue;
            double relief = Relief(variable, step);
            bool relieves = relief > Tolerance;
            double price = relieves ? -gains[variable] * step / relief : -relief;
            if (relieves == bestRelieves ? price >= bestPrice : bestRelieves)
                continue;
            best = variable;
            bestStep = step;
            bestRelieves = relieves;
            bestPrice = price;
        }

        if (best >= 0)
            Move(best, bestStep);
        return best >= 0;
    }

    private double RoomToBound(int variable, int direction)
    {
        Domain domain = model.Domains[variable];
        double? bound = (double?)(direction > 0 ? domain.Upper : domain.Lower);
        double room = Math.Clamp(direction * (bound - (double)values[variable]) ?? LongestStep, 0, LongestStep);
        return domain.IsInteger ? Math.Floor(room) : room;
    }

    private double Relief(int variable, double step)
    {
        double relief = 0;
        for (int entry = starts[variable]; entry < starts[variable + 1]; entry++)
        {
            int row = entryRows[entry];
            relief += Violation(row, activities[row]) - Violation(row, activities[row] + (entries[entry] * step));
        }

        workLeft -= starts[variable + 1] - starts[variable];
        return relief;
    }

    private void Move(int variable, double step)
    {
        values[variable] = model.Domains[variable].Clamp(values[variable] + (decimal)step);
        directions[variable] = Math.Sign(step);
        for (int entry = starts[variable]; entry < starts[variable + 1]; entry++)
            activities[entryRows[entry]] += entries[entry] * step;
    }

    private void SpendRoom()
    {
        int[] order = [.. Enumerable.Range(0, values.Length)];
        double[] keys = Array.ConvertAll(gains, gain => -Math.Abs(gain));
        Array.Sort(keys, order);
        foreach (int variable in order)
        {
            int direction = Math.Sign(gains[variable]);
            if (direction == 0)
                return;
            double length = RoomToBound(variable, direction);
            for (int entry = starts[variable]; entry < starts[variable + 1] && length > 0; entry++)
            {
                int row = entryRows[entry];
                double rate = direction * entries[entry];
                length = Math.Min(length, ((rate > 0 ? uppers[row] : lowers[row]) - activities[row]) / rate);
            }

            if (model.Domains[variable].IsInteger)
                length = Math.Floor(length + Tolerance);
            if (length is > Tolerance and < LongestStep)
                Move(variable, direction * length);
        }
    }
}
