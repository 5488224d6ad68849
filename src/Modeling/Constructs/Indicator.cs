namespace Satchel.Modeling;

/// <summary>A row that must hold only when a binary variable has a value.</summary>
internal sealed record Indicator(int Binary, bool Value, LinearRow Condition) : Construct
{
    public override IEnumerable<int> Variables => Condition.Terms.Select(term => term.Variable).Prepend(Binary);

    public override bool Holds(ModelSnapshot model, decimal[] values, RowTolerance tolerance) =>
        Math.Round(values[Binary]) != (Value ? 1 : 0) || ModelChecker.Holds(model, Condition, values, tolerance);

    public override string Describe(Notation notation) => $"{notation.Name(Binary)} = {(Value ? 1 : 0)} -> {notation.Of(Condition)}";

    public override void Validate(ModelSnapshot model) => RequireBinary(model, Binary);

    public override void Lock(Locks locks)
    {
        locks.LockBoth(Binary);
        locks.Lock(Condition.Terms, Condition.Lower, Condition.Upper);
    }

    public override void Write(Lowering target) => target.Add(this, this);
}
