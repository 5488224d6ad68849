namespace Satchel.Heuristics.Choice;

/// <summary>
/// Fixing by reduced cost and by dominance (Pisinger 1995, section 7.4). With weight priced at the LP's slope, the bound takes the
/// choice of the largest surplus in each group. A choice that falls short of it by more than the distance to the target is out, and so is
/// one that another item of its group matches in profit at no more weight.
/// </summary>
internal static class ChoiceReducer
{
    public static void Reduce(Problem problem, long target, Fixings fixings)
    {
        var numbers = Rounding.Generous(problem);
        GroupTable groups = problem.Grouping!;
        using var relaxation = new ChoiceRelaxation((ChoiceInstance)ChoiceForm.Of(numbers, groups, problem.Limits[0])!.Instance);
        Slope price = relaxation.Steps.Slope;
        Int128[] best = [.. Enumerable.Range(0, groups.Count).Select(BestSurplus)];
        Int128 allowance = best.Aggregate(price.Surplus(-target, -problem.Limits[0]), (sum, surplus) => sum + surplus);
        for (int group = 0; group < groups.Count; group++)
        {
            List<int> open = [];
            foreach (int item in Members(group).OrderBy(item => numbers.Weights[item]).ThenByDescending(item => numbers.Profits[item]))
            {
                // Rounded numbers can show a dominance that the true ones do not have.
                bool dominated = problem.IsExact && open.Count > 0 && numbers.Profits[item] <= numbers.Profits[open[^1]];
                if (dominated || best[group] - Surplus(item) > allowance)
                    fixings.Most[item] = 0;
                else
                    open.Add(item);
            }

            if (open is [int only] && (groups.Required[group] || best[group] > allowance))
                fixings.Least[only] = 1;
        }

        IEnumerable<int> Members(int group) => Enumerable.Range(groups.Starts[group], groups.Starts[group + 1] - groups.Starts[group]);

        Int128 Surplus(int item) => price.Surplus(numbers.Profits[item], numbers.Weights[item]);

        Int128 BestSurplus(int group) => Members(group).Select(Surplus).Append(groups.Required[group] ? Int128.MinValue : 0).Max();
    }
}
