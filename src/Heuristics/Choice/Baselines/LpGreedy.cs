using static Satchel.Heuristics.Choice.ChoiceInstance;

namespace Satchel.Heuristics.Choice;

/// <summary>
/// Algorithm 1 of Wilbaut and others (2022). The steps of the groups' hulls are taken by falling efficiency until one does not fit, which
/// solves the LP. Then the groups that are still empty get an undominated item where one fits. O(n log n).
/// Departures: a step that fits exactly is taken; the group of the fractional step keeps the item that it had; and the filling uses the
/// room that the whole items leave, which the printed algorithm sets to zero.
/// </summary>
internal sealed class LpGreedy
{
    private readonly ChoiceInstance instance;
    private readonly Search search;
    private readonly int breakStep;
    private readonly long breakProfit;
    private readonly long residual;
    private readonly long lightest;
    private readonly List<Candidate> ownSteps = [];
    private readonly List<int> additions = [];

    /// <summary>Runs the algorithm, and offers its solution and bound.</summary>
    public LpGreedy(ChoiceInstance instance, Search search)
    {
        this.instance = instance;
        this.search = search;
        Hulls = new(instance);
        Choices = [.. Enumerable.Repeat(Nothing, instance.GroupCount)];
        residual = instance.Capacity;
        lightest = instance.Weights.Min();
        Candidate[] steps = Hulls.Steps;
        for (; breakStep < steps.Length && steps[breakStep].Weight <= residual; breakStep++)
        {
            Candidate step = steps[breakStep];
            Choices[Hulls.GroupOf[step.Index]] = step.Index;
            breakProfit += step.Profit;
            residual -= step.Weight;
        }

        search.OfferBound(Continue(breakProfit, residual, reopened: null));
    }

    public GroupHulls Hulls { get; }

    /// <summary>The item of each group in the LP solution, without the fractional step.</summary>
    public int[] Choices { get; }

    public static void Solve(ChoiceInstance instance, Search search) => new LpGreedy(instance, search).RecordDominatedShare();

    public void RecordDominatedShare() => search.Record("dominatedShare", 1 - ((double)Hulls.Steps.Length / instance.Count));

    /// <summary>
    /// Solves the problem again with only the lighter items in a group whose top item the LP takes. It offers the greedy solution and
    /// returns the LP bound. The group now needs less room, so all other steps before the break are still taken.
    /// </summary>
    public long BoundWithoutTop(int group)
    {
        int top = Hulls.Tops[group];
        Hulls.Build(group, instance.Weights[top], ownSteps);
        return Continue(breakProfit - instance.Profits[top], residual + instance.Weights[top], group);
    }

    /// <summary>Steps 2 and 3 from the break on, merged with the steps of a group that starts anew. Returns the LP bound.</summary>
    private long Continue(long profit, long room, int? reopened)
    {
        Candidate[] steps = Hulls.Steps;
        int next = breakStep;
        int own = 0;
        long? bound = null;
        additions.Clear();
        while ((next < steps.Length || own < ownSteps.Count) && (bound is null || room >= lightest))
        {
            bool isOwn = own < ownSteps.Count && (next == steps.Length || !steps[next].IsMoreEfficientThan(ownSteps[own]));
            Candidate step = isOwn ? ownSteps[own] : steps[next];
            if (isOwn)
                own++;
            else
                next++;

            // An empty group that had no room for its first step has none for a heavier item, so only first steps can fill.
            if (step.Weight <= room && (bound is null || step.Weight == instance.Weights[step.Index]))
            {
                additions.Add(step.Index);
                profit += step.Profit;
                room -= step.Weight;
            }
            else
            {
                bound ??= profit + step.Slope.Times(room);
            }
        }

        search.AddWork(next - breakStep + own);
        if (search.Wants(profit))
            search.Offer(profit, WithAdditions(reopened));
        return bound ?? profit;
    }

    private Selection WithAdditions(int? reopened)
    {
        int[] choices = [.. Choices];
        if (reopened is { } group)
            choices[group] = Nothing;
        foreach (int item in additions)
            choices[Hulls.GroupOf[item]] = item;
        return ToSelection(choices);
    }
}
