using static Satchel.Heuristics.Assigning.AssignmentInstance;

namespace Satchel.Heuristics.Assigning;

/// <summary>
/// Estimates the LP's price of each agent's capacity: it rises while the jobs that are cheapest there overload the agent, and falls
/// otherwise, by a step that shrinks when it turns. These prices only guide.
/// </summary>
internal static class CapacityPrices
{
    private const double Growth = 1.2;
    private const double Shrinkage = 0.7;

    /// <summary>The first step, as a share of the typical price; and the longest of the step that all prices take together.</summary>
    private const double FirstStep = 0.125;

    /// <summary>The price of a unit of weight, by agent.</summary>
    public static double[] Of(AssignmentInstance instance, Search search, AssignmentTuning tuning)
    {
        double[] prices = new double[instance.Agents];
        double[] steps = [.. Enumerable.Range(0, instance.Agents).Select(agent => FirstStep * Typical(instance, agent))];
        double commonStep = FirstStep;
        for (int round = 0; round < tuning.PricingRounds && !search.ShouldStop(); round++)
        {
            long[] rooms = [.. instance.Capacities];
            foreach ((int job, int agent) in Cheapest(instance, prices).Agents.Index())
                rooms[agent] -= instance.Weights[agent][job];

            // Agents that pass their overload to and fro hide that all prices are too low or too high, so they also move together.
            commonStep = Math.Clamp(Turned(commonStep, prices.Select((price, agent) => price * rooms[agent]).Sum()), -FirstStep, FirstStep);
            for (int agent = 0; agent < prices.Length; agent++)
            {
                if (rooms[agent] >= 0 && prices[agent] == 0)
                    continue;
                steps[agent] = Turned(steps[agent], rooms[agent]);
                prices[agent] = Math.Max(0, (prices[agent] * (1 + commonStep)) + steps[agent]);
            }

            search.AddWork((long)instance.Jobs * instance.Agents / 2);
        }

        return prices;
    }

    /// <summary>A price at which an agent's weights matter about as much as the costs do.</summary>
    public static double Typical(AssignmentInstance instance, int agent)
    {
        double weight = 1;
        for (int job = 0; job < instance.Jobs; job++)
            weight += Math.Min(instance.Weights[agent][job], instance.Capacities[agent]);
        return instance.Ceiling / weight;
    }

    /// <summary>Each job's cheapest agent when weight is paid for, and what it costs there. Each job must have one.</summary>
    public static (int[] Agents, double[] Costs) Cheapest(AssignmentInstance instance, double[] prices)
    {
        int[] agents = new int[instance.Jobs];
        double[] cheapest = new double[instance.Jobs];
        Array.Fill(cheapest, double.PositiveInfinity);
        for (int agent = 0; agent < prices.Length; agent++)
        {
            long[] costs = instance.Costs[agent];
            long[] weights = instance.Weights[agent];
            for (int job = 0; job < costs.Length; job++)
            {
                double cost = costs[job] + (prices[agent] * weights[job]);
                if (cost >= cheapest[job] || costs[job] == Barred)
                    continue;
                cheapest[job] = cost;
                agents[job] = agent;
            }
        }

        return (agents, cheapest);
    }

    private static double Turned(double step, double room) => step * ((room < 0) == (step > 0) ? Growth : -Shrinkage);
}
