using Satchel.Questions;
using Satchel.Rules;

namespace Satchel;

public static partial class Solver
{
    /// <summary>
    /// Solves the problem, and again with one item decided the other way. The second plan stays as near to the first as it can, unless the
    /// options set a tie-break or a limit on changes. The time limit covers both.
    /// </summary>
    /// <exception cref="InvalidInputException">There is no such item, or the options do not apply.</exception>
    /// <exception cref="SolverUnavailableException">The named MIP solver's library or licence is missing.</exception>
    public static Alternative Why(
        Problem problem, ItemKey item, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        int position = new Finder(problem).Find(item);
        var series = new SolveSeries(options ?? SolveOptions.Default, cancellationToken);
        Result best = Solve(problem, series.Share(Turns.ShareOfBestInWhy, "best plan"), cancellationToken);
        if (best.Objective is null)
            return new(problem, position, best, null);

        bool isTaken = best.Selection.Takes(position);
        Problem other = (problem, isTaken) switch
        {
            (GeneralKnapsackProblem { PacksAll: true } all, true) =>
                all.PackingExactly([.. all.Quantities.Select((copies, index) => index == position ? 0 : copies)]),
            (_, true) => problem.WithRules(Rule.Forbidden(position)),
            _ => problem.WithRules(Rule.Required(position)),
        };
        string stage = $"{(isTaken ? "without" : "with")} {problem.DescribeItem(position)}";
        SolveOptions rest = Explanation.ForAnyRules(series.Share(1, stage));
        rest = rest.MaxChanges is null ? rest with { From = best.Selection } : rest;
        return new(problem, position, best, Solve(other, rest, cancellationToken)) { OtherProblem = other };
    }

    /// <summary>
    /// Solves the problem at each of some capacities. No larger capacity has a worse plan than a smaller one, unless the options set a
    /// tie-break or an earlier plan. The time limit covers them all.
    /// </summary>
    /// <param name="problem">The problem. Its own capacity for that resource plays no part.</param>
    /// <param name="capacities">The capacities, in any order.</param>
    /// <param name="resource">The name of the resource; null for the weight.</param>
    /// <param name="knapsacks">The knapsacks whose capacity varies; null for all of them.</param>
    /// <param name="options">How to solve.</param>
    /// <param name="cancellationToken">Ends the search; the points that are left get what the others can lend them.</param>
    /// <exception cref="InvalidInputException">There is no such resource or knapsack, or the options do not apply.</exception>
    /// <exception cref="SolverUnavailableException">The named MIP solver's library or licence is missing.</exception>
    public static Sweep Sweep(
        Problem problem,
        IEnumerable<decimal> capacities,
        string? resource = null,
        IEnumerable<KnapsackKey>? knapsacks = null,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(capacities);
        string[] names = problem is GeneralKnapsackProblem general
            ? [.. Enumerable.Range(0, general.ResourceCount).Select(general.NameOfResource)]
            : ["weight"];
        int index = resource is null ? 0 : Array.FindIndex(names, name => name == resource);
        if (index < 0)
            throw new InvalidInputException(Spelling.Unknown("resource", resource!, names));
        int[] positions = [.. knapsacks?.Select(new Finder(problem).Find).Distinct() ?? Enumerable.Range(0, problem.Knapsacks.Count)];
        var search = new SweepSearch(problem, index, [.. positions], new(options ?? SolveOptions.Default, cancellationToken));
        return new(problem, names[index], positions.AsReadOnly(), search.Run([.. capacities]).AsReadOnly());
    }
}
