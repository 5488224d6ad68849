using static Satchel.Heuristics.Assigning.AssignmentInstance;

namespace Satchel.Heuristics.Assigning;

/// <summary>Gives each job in turn to the agent with room where it costs least, with its weight paid for. It takes O(nm) time.</summary>
internal static class GreedyPlan
{
    /// <summary>At so many times the typical prices, little but weight counts.</summary>
    private const double Scarcity = 1000;

    /// <summary>Offers that plan, or if a job finds no room, one that saves weight. It runs even after the search has stopped.</summary>
    public static void Offer(AssignmentInstance instance, double[] prices, Search search)
    {
        instance.Offer(Of(instance, prices), search);
        if (search.Value == 0)
            instance.Offer(Of(instance, [.. prices.Select((_, agent) => Scarcity * CapacityPrices.Typical(instance, agent))]), search);
    }

    private static int[] Of(AssignmentInstance instance, double[] prices)
    {
        long[] rooms = [.. instance.Capacities];
        int[] plan = new int[instance.Jobs];
        for (int job = 0; job < plan.Length; job++)
        {
            double cheapest = double.PositiveInfinity;
            for (int agent = 0; agent < rooms.Length; agent++)
            {
                double cost = instance.Costs[agent][job] + (prices[agent] * instance.Weights[agent][job]);
                if (cost >= cheapest || instance.Costs[agent][job] == Barred || instance.Weights[agent][job] > rooms[agent])
                    continue;
                cheapest = cost;
                plan[job] = agent;
            }

            rooms[plan[job]] -= instance.Weights[plan[job]][job];
        }

        return plan;
    }
}
