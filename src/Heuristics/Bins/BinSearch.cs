namespace Satchel.Heuristics.Bins;

/// <summary>The state of a search for the cheapest bins: the best loads, and the way to the incumbent.</summary>
internal sealed class BinSearch : ISearchLink
{
    private readonly Incumbent incumbent;

    /// <summary>Starts from the incumbent's solution, if it has one.</summary>
    public BinSearch(GeneralKnapsackProblem problem, Incumbent incumbent)
    {
        this.incumbent = incumbent;
        Form = new(problem);
        Search = new(incumbent, this) { WorkLimit = incumbent.WorkLeft };
        if (incumbent.Selection is { } start)
            Keep(Form.Project(start));
    }

    public BinForm Form { get; }

    public BinInstance Instance => Form.Instance;

    /// <summary>It has the values and the limits. Packings do not pass through it.</summary>
    public Search Search { get; }

    /// <summary>The loads of the best solution; null before the first.</summary>
    public List<Load>? Best { get; private set; }

    /// <summary>The cost of the best solution; before the first, more than any.</summary>
    public long BestCost => Instance.Ceiling - Search.Value;

    /// <summary>Offers a packing of all pieces. Returns whether it is the best so far, and the problem's rules allow it.</summary>
    public bool Offer(List<Load> loads)
    {
        if (Instance.CostOf(loads) >= BestCost)
            return false;
        Selection selection = Form.Restore(loads);
        return (Form.IsExact || Form.Problem.Check(selection).IsFeasible) && OfferFeasible(selection, loads);
    }

    /// <summary>Offers a selection that was found in the problem's own items.</summary>
    public bool Offer(Selection selection) => Form.Problem.Check(selection).IsFeasible && OfferFeasible(selection, Form.Project(selection));

    /// <summary>Claims that no packing costs less. From <see cref="BinInstance.Ceiling"/> on, that says that there is none.</summary>
    public void OfferLeastCost(long cost) => Search.OfferBound(Math.Max(0, Instance.Ceiling - cost));

    void ISearchLink.OfferBound(long bound)
    {
        if (bound == 0)
            incumbent.ProveInfeasible(Rules.Overload.Explain(Form.Problem));
        else
            incumbent.OfferBound(Form.Worth(Instance.Ceiling - bound));
    }

    void ISearchLink.Announce(long value) => throw new InvalidOperationException("A packing was offered without its loads.");

    void ISearchLink.Offer(long value, Selection solution) =>
        throw new InvalidOperationException("A packing was offered without its loads.");

    private bool OfferFeasible(Selection selection, List<Load> loads)
    {
        long cost = Instance.CostOf(loads);
        if (cost >= BestCost)
            return false;
        incumbent.Offer(Form.Worth(cost), selection);
        Keep(loads);
        return true;
    }

    private void Keep(List<Load> loads)
    {
        Best = loads;
        Search.CutOff(Instance.Ceiling - Instance.CostOf(loads));
    }
}
