namespace Satchel.Modeling;

/// <summary>The greatest or the least of some expressions. An absolute value is one, and so is the miss of a soft constraint.</summary>
internal sealed record Extremum(int Result, LinearExpression[] Arguments, bool IsMaximum) : Definition(Result, Arguments)
{
    public override IEnumerable<LinearConstraint> ImpliedRows => Arguments.Select(argument => Sign * (Of(Result) - argument) >= 0);

    private int Sign => IsMaximum ? 1 : -1;

    public override decimal Apply(decimal[] arguments) => IsMaximum ? arguments.Max() : arguments.Min();

    public override (decimal? Least, decimal? Most) RangeOf((decimal? Least, decimal? Most)[] arguments)
    {
        decimal?[] least = Array.ConvertAll(arguments, range => range.Least);
        decimal?[] most = Array.ConvertAll(arguments, range => range.Most);
        return IsMaximum ? (least.Max(), most.Contains(null) ? null : most.Max()) : (least.Contains(null) ? null : least.Min(), most.Min());
    }

    public override void Lock(Locks locks)
    {
        if (locks.IsLocked(Result, -Sign))
        {
            base.Lock(locks);
            return;
        }

        foreach (LinearExpression argument in Arguments)
            locks.Lock(argument.Merged(), Sign);
    }

    /// <summary>
    /// The implied rows keep a maximum from being too small. If nothing gains from its being too large, it can be lowered to its true
    /// value afterwards and they are enough. Otherwise a binary variable picks the argument that it equals.
    /// </summary>
    public override void Write(Lowering target)
    {
        if (!target.Locks.IsLocked(Result, -Sign) || TryKeep(target, ConstructKinds.Extremum))
            return;
        int[] picks = target.AddChoice(Result, "is", Arguments.Length, FirstExtreme);
        foreach ((int pick, LinearExpression argument) in picks.Zip(Arguments))
            target.Add(new Indicator(pick, true, LinearRow.Of(Sign * (Of(Result) - argument) <= 0)), this);
        target.Add(picks.Sum(Of) == 1);
    }

    protected override string Call(string arguments, Notation notation) => $"{(IsMaximum ? "max" : "min")}({arguments})";

    private int FirstExtreme(decimal[] values)
    {
        int first = Array.FindIndex(Arguments, argument => ModelChecker.ValueOf(argument, values) == values[Result]);
        return Math.Max(first, 0);
    }
}
