namespace Satchel.Modeling;

/// <summary>Whether all, or any, of some arguments are 1. Each is a binary variable, or 1 less one.</summary>
internal sealed record Junction(int Result, LinearExpression[] Arguments, bool IsAnd) : Definition(Result, Arguments)
{
    public override IEnumerable<LinearConstraint> ImpliedRows => [];

    public override decimal Apply(decimal[] arguments) => IsAnd ? arguments.Min() : arguments.Max();

    public override (decimal? Least, decimal? Most) RangeOf((decimal? Least, decimal? Most)[] arguments) => (0, 1);

    public override void Validate(ModelSnapshot model)
    {
        foreach (int variable in ArgumentVariables)
            RequireBinary(model, variable);
    }

    public override void Write(Lowering target)
    {
        if (TryKeep(target, ConstructKinds.Junction))
            return;
        foreach (LinearExpression argument in Arguments)
            target.Add(IsAnd ? Of(Result) <= argument : Of(Result) >= argument);
        target.Add(IsAnd ? Of(Result) >= Arguments.Sum() - (Arguments.Length - 1) : Of(Result) <= Arguments.Sum());
    }

    protected override string Call(string arguments, Notation notation) => $"{(IsAnd ? "and" : "or")}({arguments})";
}
