namespace Satchel.Modeling;

/// <summary>A variable is 0 or lies in a range that does not hold 0. Its bounds span both.</summary>
internal sealed record SemiContinuous(int Variable, decimal? Lower, decimal? Upper) : Construct
{
    public override IEnumerable<int> Variables => [Variable];

    /// <summary>1 if the range lies above 0, and −1 if below.</summary>
    private int Sign => Lower > 0 ? 1 : -1;

    /// <summary>The end of the range that is nearer to 0.</summary>
    private decimal Threshold => Lower > 0 ? Lower.Value : Upper!.Value;

    public override bool Holds(ModelSnapshot model, decimal[] values, RowTolerance tolerance) => IsZero(model, Variable, values[Variable])
        || ModelChecker.Allows(model.Domains[Variable] with { Lower = Lower, Upper = Upper }, values[Variable], model.IsAllInteger);

    public override string Describe(Notation notation) => $"{notation.Name(Variable)} is 0 or {Notation.Range(Lower, Upper)}";

    public override void Write(Lowering target)
    {
        if (Sign > 0 && target.CanKeep(ConstructKinds.SemiContinuous, [Variable]))
        {
            target.Keep(this);
            return;
        }

        int isOn = target.AddBinary(Variable, "on", values => Math.Abs(values[Variable]) > Math.Abs(Threshold) / 2);
        target.Add(Sign * (Of(Variable) - (Threshold * Of(isOn))) >= 0);
        target.Add(new Indicator(isOn, false, LinearRow.Of(Sign * Of(Variable) <= 0)), this);
    }
}
