namespace Satchel.Instances;

/// <summary>Applies the caller's options to the problem of a benchmark layout, which states its kind and has one resource.</summary>
internal static class LayoutOptions
{
    /// <summary>The same items as the kind of problem that the caller asked for, in the caller's knapsacks.</summary>
    public static ProblemBuilder Apply(ProblemBuilder parts, ReadOptions options)
    {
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

    /// <summary>Whether the kind needs no number beyond profits and weights. A layout cannot say that copies are unlimited.</summary>
    private static bool ReadsZeroOneItems(ProblemKind kind, ProblemBuilder parts) =>
        kind == ProblemKind.Ukp || (ProblemFamily.Find(kind) is { IsZeroOne: true } family && family.Accepts(parts));
}
