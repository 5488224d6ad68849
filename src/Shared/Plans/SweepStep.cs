namespace Satchel;

/// <summary>A point of a sweep, beside the last one before it that has a plan.</summary>
/// <param name="Capacity">The capacity.</param>
/// <param name="Result">Its result.</param>
/// <param name="Gain">How much more its plan is worth, or how much less it costs; null unless both have a plan.</param>
/// <param name="GainPerUnit">The gain for each unit of capacity between the two, to four digits.</param>
internal sealed record SweepStep(decimal Capacity, Result Result, decimal? Gain, decimal? GainPerUnit)
{
    private const int DigitsOfRate = 4;

    /// <summary>The copies that its plan takes; null if it has none.</summary>
    public decimal? Items { get; private init; }

    /// <summary>Whether a bound leaves room for a better plan.</summary>
    public bool IsOpen => Result.Bound is not null && Result.Bound != Result.Objective;

    public static SweepStep[] Of(Sweep sweep)
    {
        List<SweepStep> steps = [];
        SweepPoint? last = null;
        foreach (SweepPoint point in sweep)
        {
            decimal? gain = (point.Result.Objective - last?.Result.Objective) * (sweep.Problem.Maximizes ? 1 : -1);
            decimal? rate = Rate(gain, (double)point.Capacity - (double?)last?.Capacity);
            steps.Add(new(point.Capacity, point.Result, gain, rate) { Items = CopiesIn(point.Result, sweep.Problem) });
            if (point.Result.Objective is not null)
                last = point;
        }

        return [.. steps];
    }

    /// <summary>How many points are proved, infeasible and so on, and what the proofs rest on.</summary>
    public static List<string> Verdict(SweepStep[] steps)
    {
        IEnumerable<string> tally =
            steps.CountBy(step => ProofText.Status(step.Result)).Select(one => $"{Phrases.Number(one.Value)} {one.Key}");
        List<string> sentences = [$"{Phrases.Count(steps.Length, "point")}{(steps.Length == 0 ? "" : ": ")}{string.Join(", ", tally)}."];
        if (Array.Exists(steps, step => step.Result.Evidence == Evidence.FloatingPoint))
            sentences.Add("Some or all bounds are a MIP solver's word, in floating point and within its tolerances.");
        else if (Array.Exists(steps, step => step.Result.Evidence == Evidence.Exact))
            sentences.Add("The bounds rest on exact arithmetic.");
        return sentences;
    }

    public static string GainHeader(Sweep sweep) => sweep.Problem.Maximizes ? "Gain" : "Saving";

    /// <summary>What varies, such as "Limit on Weight in van".</summary>
    public static string CapacityHeader(Sweep sweep, Wording wording)
    {
        string limit = $"Limit on {wording.ResourceHeader(wording.ResourceNamed(sweep.Resource))}";
        if (sweep.Problem.Knapsacks is [{ Quantity: null }])
            return limit;
        bool isEach = sweep.Knapsacks.Count == sweep.Problem.Knapsacks.Count;
        return $"{limit} in {(isEach ? "each knapsack" : Phrases.Listed(sweep.Knapsacks, most: 3, wording.Knapsack))}";
    }

    private static decimal? CopiesIn(Result result, Problem problem)
    {
        if (result.Objective is null)
            return null;
        return problem.HasQuantities ? result.Selection.Sum(pick => (decimal)pick.Count * pick.Repeat) : result.Selection.Count;
    }

    private static decimal? Rate(decimal? gain, double? step)
    {
        if ((double?)gain / step is not { } rate || !(Math.Abs(rate) < 1e28))
            return null;
        int wholeDigits = rate == 0 ? 0 : (int)Math.Floor(Math.Log10(Math.Abs(rate))) + 1;
        return Decimals.Trim(Math.Round((decimal)rate, Math.Clamp(DigitsOfRate - wholeDigits, 0, Decimals.MaxScale)));
    }
}
