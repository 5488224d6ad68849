namespace Satchel.Modeling;

/// <summary>The function that joins some points by straight lines. Its argument must lie between the first and the last.</summary>
/// <param name="Result">The variable that it defines.</param>
/// <param name="Arguments">Its one argument.</param>
/// <param name="Points">At least two, by rising x.</param>
/// <param name="IsComputed">Whether a point holds a computed double.</param>
internal sealed record Piecewise(int Result, LinearExpression[] Arguments, (decimal X, decimal Y)[] Points, bool IsComputed)
    : Definition(Result, Arguments)
{
    public override IEnumerable<LinearConstraint> ImpliedRows => [Argument.Between(Points[0].X, Points[^1].X)];

    private LinearExpression Argument => Arguments[0].AsComputedIf(IsComputed);

    private IEnumerable<int> Segments => Enumerable.Range(0, Points.Length - 1);

    public override decimal Apply(decimal[] arguments)
    {
        decimal x = Math.Clamp(arguments[0], Points[0].X, Points[^1].X);
        int segment = Segments.First(index => x <= Points[index + 1].X);
        return Points[segment].Y + (Rise(segment) * (x - Points[segment].X) / Width(segment));
    }

    public override (decimal? Least, decimal? Most) RangeOf((decimal? Least, decimal? Most)[] arguments) =>
        (Points.Min(point => point.Y), Points.Max(point => point.Y));

    /// <summary>Each step of the argument along a segment changes the result by the same fraction.</summary>
    public override long? Denominator(Func<int, long?> ofVariable)
    {
        if (StepsPerUnit(ofVariable) is not { } steps)
            return null;
        IEnumerable<long?> ofSteps = Segments.Select(index => Denominators.Of(Rise(index), Width(index) * steps));
        return Denominators.Common(ofSteps.Append(Denominators.Of(Points[0].Y)));
    }

    public override bool Holds(ModelSnapshot model, decimal[] values, RowTolerance tolerance) =>
        ModelChecker.Holds(model, LinearRow.Of(ImpliedRows.Single()), values, tolerance) && base.Holds(model, values, tolerance);

    public override void Lock(Locks locks)
    {
        foreach (int variable in ArgumentVariables)
            locks.LockBoth(variable);
    }

    /// <summary>
    /// A convex function is the greatest of its lines, so where nothing gains from too large a result, a row for each line is enough;
    /// and likewise for a concave one.
    /// </summary>
    public override void Write(Lowering target)
    {
        foreach (int sign in (int[])[1, -1])
        {
            if (target.Locks.IsLocked(Result, -sign) || !BendsOnly(sign))
                continue;
            foreach (int index in Segments)
            {
                LinearExpression line = Rise(index) * (Argument - Points[index].X);
                target.Add(sign * ((Width(index) * (Of(Result) - Points[index].Y)) - line) >= 0);
            }

            return;
        }

        if (!TryKeep(target, ConstructKinds.Piecewise))
            WriteIncrements(target);
    }

    protected override string Call(string arguments, Notation notation) =>
        $"piecewise({arguments}; {notation.List(Points.Select(point => $"({Notation.Of(point.X)}, {Notation.Of(point.Y)})"))})";

    private decimal Width(int segment) => Points[segment + 1].X - Points[segment].X;

    private decimal Rise(int segment) => Points[segment + 1].Y - Points[segment].Y;

    /// <summary>Whether the slope never falls (sign 1), or never rises (sign −1).</summary>
    private bool BendsOnly(int sign) => Segments.Skip(1).All(index =>
        sign * (((ExactNumber)Rise(index) * Width(index - 1)) - ((ExactNumber)Rise(index - 1) * Width(index))).Sign >= 0);

    /// <summary>Into how many steps a unit must be cut for the argument and every point to lie on one.</summary>
    private long? StepsPerUnit(Func<int, long?> ofVariable) =>
        Denominators.Common(Points.Select(point => Denominators.Of(point.X)).Append(Denominators.Of(Argument, ofVariable)));

    /// <summary>
    /// The incremental model (Markowitz and Manne 1957): the argument fills the segments from the left, and a binary variable lets one
    /// be entered only when the one before is full. Its relaxation is the convex hull, and it needs no big M.
    /// </summary>
    private void WriteIncrements(Lowering target)
    {
        long? steps = StepsPerUnit(target.DenominatorOf);
        LinearExpression x = Points[0].X;
        LinearExpression y = Points[0].Y;
        LinearExpression before = default;
        foreach (int index in Segments)
        {
            LinearExpression filled = Of(target.AddShare(Result, $"fills{index}", Width(index) * steps, values => Share(index, values)));
            if (index > 0)
            {
                LinearExpression enters = Of(target.AddBinary(Result, $"enters{index}", values => Share(index, values) > 0));
                target.Add(filled <= enters);
                target.Add(enters <= before);
            }

            x += Width(index) * filled;
            y += Rise(index) * filled;
            before = filled;
        }

        target.Add(Argument == x);
        target.Add(Of(Result) == y.AsComputedIf(IsComputed));
    }

    private decimal Share(int segment, decimal[] values) =>
        Math.Clamp(ModelChecker.ValueOf(Argument, values) - Points[segment].X, 0, Width(segment)) / Width(segment);
}
