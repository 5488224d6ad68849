namespace Satchel.Modeling;

/// <summary>Of some variables at most one is not 0 (type 1), or at most two that are neighbours (type 2). Beale and Tomlin 1970.</summary>
internal sealed record SpecialOrderedSet(int Type, int[] Members) : Construct
{
    public override IEnumerable<int> Variables => Members;

    /// <summary>The rising numbers by which a solver knows the order of the members.</summary>
    public double[] Weights => [.. Enumerable.Range(1, Members.Length).Select(place => (double)place)];

    public override bool Holds(ModelSnapshot model, decimal[] values, RowTolerance tolerance) =>
        Array.FindLastIndex(Members, member => !IsZero(model, member, values[member]))
        - Array.FindIndex(Members, member => !IsZero(model, member, values[member])) < Type;

    public override string Describe(Notation notation) => $"sos{Type}({notation.List(Members.Select(notation.Name))})";

    /// <summary>A binary variable opens each run of as many neighbours as may be other than 0, and at most one run is open.</summary>
    public override void Write(Lowering target)
    {
        if (Members.Length <= Type)
            return;
        if (target.CanKeep(ConstructKinds.OrderedSet, Members))
        {
            target.Keep(this);
            return;
        }

        int lastRun = Members.Length - Type;
        int[] opens = target.AddChoice(Members[0], "run", lastRun + 1, OpenRun);
        target.Add(opens.Sum(Of) <= 1);
        foreach ((int index, int member) in Members.Index())
        {
            LinearExpression isOpen = opens[Math.Max(0, index - Type + 1)..(Math.Min(index, lastRun) + 1)].Sum(Of);
            if (target.BoundOf(member, 1, this) is > 0 and decimal most)
                target.Add(Of(member) <= most * isOpen);
            if (target.BoundOf(member, -1, this) is < 0 and decimal least)
                target.Add(Of(member) >= least * isOpen);
        }
    }

    /// <summary>The run that holds the most. The members outside it are 0 but for noise.</summary>
    private int OpenRun(decimal[] values) => Enumerable.Range(0, Members.Length - Type + 1)
        .MaxBy(run => Math.Abs(values[Members[run]]) + Math.Abs(values[Members[run + Type - 1]]));
}
