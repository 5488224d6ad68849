using System.Security.Cryptography;

namespace Satchel.Experiments;

/// <summary>What a run's record says about its instance.</summary>
internal sealed record InstanceInfo(string Name, string Class, string Hash, ProblemKind Problem, int Items, int Knapsacks)
{
    /// <summary>The size of a model, which has no items or knapsacks.</summary>
    public int Variables { get; init; }

    /// <inheritdoc cref="Variables"/>
    public int Constraints { get; init; }

    /// <summary>Whether a larger objective is better.</summary>
    public bool Maximises { get; init; } = true;

    public static InstanceInfo Of(Problem problem, string name, string instanceClass) =>
        new(name, instanceClass, HashOf(problem), problem.Kind, problem.Items.Count, problem.Knapsacks.Count)
        {
            Maximises = problem.Maximizes,
        };

    /// <summary>
    /// SHA-256 of the problem's kind and numbers, so that neither names nor a file's layout change it. Stored records rely on it.
    /// </summary>
    public static string HashOf(Problem problem)
    {
        using var hash = SHA256.Create();
        using (BinaryWriter writer = new(new BufferedStream(new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write), 1 << 16)))
        {
            writer.Write(problem.Kind.Code());
            Write(writer, problem.Knapsacks, knapsack => knapsack.Capacity);
            Write(writer, problem.Items, item => item.Profit);
            Write(writer, problem.Items, item => item.Weight);
            Write(writer, (problem as BoundedKnapsackProblem)?.Quantities.ToArray() ?? [], copies => copies);
            Write(writer, problem.Grouping?.Starts ?? [], start => start);
            Write(writer, problem.Grouping?.Required ?? [], required => required ? 1 : 0);
            if (problem is GeneralKnapsackProblem general)
                WriteConditions(writer, general);
        }

        return Convert.ToHexStringLower(hash.Hash!);
    }

    private static void WriteConditions(BinaryWriter writer, GeneralKnapsackProblem problem)
    {
        Write(writer, problem.Quantities, copies => copies);
        writer.Write(problem.Resources.Count);
        foreach (Resource resource in problem.Resources)
            Write(writer, [.. resource.Usage, .. resource.Capacities], amount => amount);
        foreach (ResolvedRule rule in problem.ResolvedRules)
        {
            Write(writer, rule.Source.Fingerprint, part => part);
            Write(writer, rule.Items, item => item);
            Write(writer, rule.Knapsacks, knapsack => knapsack);
            if (rule.Source is SumRule)
                Write(writer, rule.Rows, row => row.Resource ?? 0);
        }

        if (problem.Extension is not null)
            WriteTerms(writer, problem);
    }

    /// <summary>A problem without terms writes nothing here, and keeps its hash. They open with a count that no rule can have.</summary>
    private static void WriteTerms(BinaryWriter writer, GeneralKnapsackProblem problem)
    {
        writer.Write(-1);
        writer.Write(problem.Maximizes);
        writer.Write(problem.PacksAll);
        writer.Write(Decimals.Trim(problem.Kerf));
        Write(writer, problem.Knapsacks, knapsack => knapsack.Cost);
        Write(writer, problem.Knapsacks, knapsack => knapsack.Quantity ?? -1);
        int[] resources = [.. Enumerable.Range(0, problem.ResourceCount)];
        foreach ((int item, int knapsack) in problem.Placements.OrderBy(pair => pair.Item).ThenBy(pair => pair.Knapsack))
        {
            writer.Write(item);
            writer.Write(knapsack);
            writer.Write(Decimals.Trim(problem.ProfitIn(item, knapsack)));
            Write(writer, resources, resource => problem.UsageIn(item, knapsack, resource));
        }
    }

    private static void Write<T>(BinaryWriter writer, IReadOnlyList<T> list, Func<T, decimal> number)
    {
        writer.Write(list.Count);
        foreach (T element in list)
            writer.Write(Decimals.Trim(number(element)));
    }
}
