namespace Satchel.Questions;

/// <summary>The copies taken. A limit on them is a count rule.</summary>
internal sealed class FewestItems(Restriction whole) : Criterion(whole)
{
    public override string Name => "fewest items";

    public override decimal Of(Selection plan) => plan.Sum(pick => (decimal)pick.Total);

    public override decimal LeastFor(decimal floor) => Problem.PacksAll
        ? Problem.Quantities.Sum(copies => (decimal)copies)
        : (decimal)Math.Ceiling(Math.Min(new LeastUse(Problem, floor).OfCopies(), Column.MaxTotal));

    public override Restriction Within(decimal limit) =>
        Whole with { Problem = Problem.WithRules(Rule.AtMost(long.CreateSaturating(limit))) };
}
