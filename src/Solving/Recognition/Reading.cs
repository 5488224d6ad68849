namespace Satchel.Recognition;

/// <summary>A native problem that relaxes a <see cref="Recognition.Layout"/>, or says the same, and the way back.</summary>
/// <param name="Layout">What it was read from.</param>
/// <param name="Problem">What to solve.</param>
/// <param name="GainScale">The problem's profit, or with a goal of least cost its saving, for a gain of 1.</param>
/// <param name="AddCounts">Adds a solution of the problem to the count of each column.</param>
internal sealed record Reading(Layout Layout, Problem Problem, decimal GainScale, Action<Selection, decimal[]> AddCounts)
{
    /// <summary>The gain of what was settled outside the problem.</summary>
    public decimal SettledGain { get; init; }

    /// <summary>Whether the problem has the layout's optimum, and each of its solutions is one of the layout.</summary>
    public bool IsWhole { get; init; } = true;

    /// <summary>How many of the model's rows it leaves out of the layout, or holds only in part.</summary>
    public int RelaxedRows { get; init; }

    /// <summary>The power of ten, at most 1, that brings a total within what a problem takes. The engines keep the digits.</summary>
    public static decimal ScaleFor(double total)
    {
        decimal scale = 1;
        for (double scaled = total; scaled > Column.MaxTotal / 2 && scale > 1e-28m; scaled /= 10)
            scale /= 10;
        return scale;
    }

    /// <summary>The most gain of a solution that is no better than this in the problem. Gains are whole, so it rounds down.</summary>
    public decimal GainAt(decimal objective) =>
        Layout.GainAtOrigin + SettledGain + Math.Floor((Problem.Maximizes ? objective : -objective) / GainScale);

    /// <summary>The value of each of the model's variables, but for the slacks.</summary>
    public decimal[] ToValues(Selection selection)
    {
        decimal[] counts = new decimal[Layout.Width];
        AddCounts(selection, counts);
        Layout.ToValues(counts);
        return counts;
    }
}
