namespace Satchel.Instances;

/// <summary>Applies the caller's options to the problem of a benchmark layout.</summary>
internal static class LayoutOptions
{
    /// <summary>The same items as the kind of problem that the caller asked for, in the caller's knapsacks.</summary>
    public static ProblemBuilder Apply(ProblemBuilder parts, ReadOptions options)
    {
        if ((parts.Features & (Features.Resources | Features.Rules | Features.Terms)) != Features.None)
            return WithCapacities(parts, options.Capacities).As(options.Problem);
        if (options.Capacities.Count > 0)
            parts = parts with { Knapsacks = KnapsackLimits.Knapsacks(KnapsackLimits.Replace([], ["weight"], options.Capacities)) };
        int knapsacks = parts.Knapsacks.Length;
        var stated = ProblemFamily.Of(parts.Kind ?? parts.PlainestKind());
        ProblemKind kind = options.Problem ?? (stated.IsZeroOne && knapsacks > 1 ? parts.PlainestKind() : stated.Kind);
        if (kind != stated.Kind && !(stated.IsZeroOne && ReadsZeroOneItems(kind, parts)))
            throw parts.NotOfKind(kind);
        if (knapsacks != 1 && !ProblemFamily.Of(kind).Holds(Features.Knapsacks))
            throw new InvalidInputException($"A problem of kind {kind.Code()} has one capacity, but there are {knapsacks}.");
        return parts with { Kind = kind };
    }

    /// <summary>The parts of a general problem in the caller's knapsacks, which may make it another kind.</summary>
    private static ProblemBuilder WithCapacities(ProblemBuilder parts, IReadOnlyList<Knapsack> given)
    {
        if (given.Count == 0)
            return parts;
        KnapsackLimits[] inFile =
        [
            .. parts.Knapsacks.Select((one, at) =>
                new KnapsackLimits(one.Name, [one.Capacity, .. parts.Resources.Select(resource => resource.Capacities[at])])
                {
                    Cost = one.Cost,
                    Quantity = one.Quantity,
                }),
        ];
        string[] names = [parts.WeightName, .. parts.Resources.Select(resource => resource.Name)];
        IReadOnlyList<KnapsackLimits> used = KnapsackLimits.Replace(inFile, names, given);
        if (parts.Terms.Placements.Length > 0 && used.Count != inFile.Length)
        {
            throw InvalidInputException.Hinting(
                $"The file gives costs and weights for {inFile.Length} knapsacks, so give {Hints.Capacities} once for each.");
        }

        List<List<decimal>> usage = [.. parts.Resources.Select(resource => resource.Usage.ToList())];
        Resource[] resources = KnapsackLimits.Resources(used, names, usage);
        return parts with { Kind = null, Knapsacks = KnapsackLimits.Knapsacks(used), Resources = resources };
    }

    /// <summary>Whether the kind needs no number beyond profits and weights. A layout cannot say that copies are unlimited.</summary>
    private static bool ReadsZeroOneItems(ProblemKind kind, ProblemBuilder parts) =>
        kind == ProblemKind.Ukp || (ProblemFamily.Find(kind) is { IsZeroOne: true } family && family.Accepts(parts));
}
