using System.Numerics;

namespace Satchel.Heuristics;

/// <summary>
/// Lets a <see cref="Search"/>, which maximises from 0, look for the least cost. Its value is the saving against a cost that every
/// solution of interest stays below, so the value 0 stands for no solution.
/// </summary>
/// <param name="incumbent">Gets the solutions and bounds.</param>
/// <param name="costs">The unit of cost. If the incumbent maximises, a cost is a negated profit.</param>
/// <param name="ceiling">The problem's cost, in those units, at which the value is 0.</param>
/// <param name="restore">Turns a solution of the search into one of the problem.</param>
internal sealed class CostLink(Incumbent incumbent, WholeNumbers costs, BigInteger ceiling, Func<Selection, Selection> restore)
    : ISearchLink
{
    private int Sign => incumbent.Maximises ? -1 : 1;

    /// <summary>Runs a method, which must offer a bound before it first asks whether to stop.</summary>
    /// <param name="method">Looks for solutions that beat the incumbent.</param>
    /// <param name="explain">Says why there is no solution, once the method has proved that.</param>
    public void Run(Action<Search> method, Func<string> explain)
    {
        var search = new Search(incumbent, this) { WorkLimit = incumbent.WorkLeft };
        CatchUp(search);
        try
        {
            method(search);
        }
        catch (OutOfMemoryException)
        {
            incumbent.StopAfterRefusedMemory();
        }

        if (search.Bound == 0)
            incumbent.ProveInfeasible(explain());
        incumbent.Spend(search.Work);
    }

    /// <summary>Has the search pass over solutions that do not beat the incumbent.</summary>
    public void CatchUp(Search search)
    {
        if (incumbent.Best.Objective is { } objective)
            search.CutOff((long)BigInteger.Max(0, ceiling - costs.Ceiling(Sign * objective)));
    }

    public void Announce(long value) => incumbent.Announce(Objective(value));

    public void Offer(long value, Selection solution) => incumbent.Offer(Objective(value), restore(solution));

    public void OfferBound(long bound)
    {
        if (bound > 0)
            incumbent.OfferBound(Objective(bound));
    }

    private decimal Objective(long value) => costs.ToDecimal(Sign * (ceiling - value));
}
