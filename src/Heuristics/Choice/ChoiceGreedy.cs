namespace Satchel.Heuristics.Choice;

/// <summary>
/// The LP solution rounded down, and then in each group the best upgrade that still fits, the most promising groups first.
/// O(n log n) time; the bound is the LP's.
/// </summary>
internal static class ChoiceGreedy
{
    public static void Solve(ChoiceInstance instance, Search search)
    {
        using var relaxation = new ChoiceRelaxation(instance);
        BreakSplit steps = relaxation.Steps;
        search.OfferBound(steps.DantzigBound);
        int[] choices = relaxation.Choices;
        long profit = steps.Profit;
        long room = steps.Residual;
        foreach (ref readonly Candidate step in steps.Items[steps.Break..])
        {
            int group = relaxation.GroupOf(step.Index);
            if (instance.Weight(step.Index) - instance.Weight(choices[group]) <= room)
                Upgrade(group, step.Index);
        }

        for (int item = 0; item < instance.Count; item++)
            Upgrade(relaxation.GroupOf(item), item);
        search.Offer(profit, ChoiceInstance.ToSelection(choices));

        void Upgrade(int group, int item)
        {
            long gain = instance.Profits[item] - instance.Profit(choices[group]);
            long weight = instance.Weights[item] - instance.Weight(choices[group]);
            if (gain > 0 && weight <= room)
            {
                choices[group] = item;
                profit += gain;
                room -= weight;
            }
        }
    }
}
