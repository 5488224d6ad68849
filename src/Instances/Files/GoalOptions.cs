namespace Satchel.Instances;

/// <summary>Applies the caller's goal, sums and kerf to the problem of a JSON file or a layout. Tables share the meaning of each.</summary>
internal static class GoalOptions
{
    public static Problem Apply(Problem problem, string name, ReadOptions options, Action<string> tell)
    {
        Problem changed = Apply(ProblemBuilder.Of(problem), options, tell).Build(name);
        if (problem.Maximizes)
            RefuseIdleMinimum(changed, options);
        return changed;
    }

    /// <summary>Knapsacks that cost 1 each, so that the fewest are used. A bare capacity is a kind in unlimited supply.</summary>
    public static Knapsack[] Priced(Knapsack[] knapsacks, bool areBare) =>
        [.. knapsacks.Select(one => one with { Cost = 1, Quantity = areBare ? long.MaxValue : one.Quantity })];

    /// <summary>Refuses a goal of least cost where nothing speaks against the empty plan.</summary>
    public static void RefuseIdleMinimum(Problem problem, ReadOptions options)
    {
        if (problem is not GeneralKnapsackProblem { Maximizes: false, PacksAll: false } general || options.Targets.Any())
            return;
        bool hasGains = general.Items.Any(item => item.Profit < 0) || general.Placements.Any(placement => placement.Profit < 0);
        if (hasGains || !general.Check(Selection.Empty).IsFeasible)
            return;
        throw InvalidInputException.Hinting($"By itself, {Hints.Goal(Goal.Minimize)} is for LP and MPS files: the cheapest plan takes "
            + $"nothing. Say what must be taken with {Hints.PackAll}, {Hints.AtLeast} or {Hints.Exactly}.");
    }

    private static ProblemBuilder Apply(ProblemBuilder parts, ReadOptions options, Action<string> tell)
    {
        PackingTerms stated = parts.Terms;
        if (options.Goal == Goal.Maximize && stated.Goal == Goal.Minimize)
            throw InvalidInputException.Hinting($"The file's items have costs, so there is no profit for {Hints.Goal(Goal.Maximize)}.");
        bool hasProfitsByPair = Array.Exists(stated.Placements, placement => placement.Profit is not null);
        bool packsForLeast = options.PackAll && !hasProfitsByPair;
        Goal goal = options.Goal ?? (packsForLeast ? Goal.Minimize : stated.Goal);
        if (goal != stated.Goal)
            parts = parts with { Items = AsCosts(parts, packsForLeast || (stated.PacksAll && !hasProfitsByPair), tell) };
        if (options.PackAll && !Array.Exists(parts.Knapsacks, one => one.Cost != 0 || one.Quantity is not null))
        {
            bool areBare = stated.Placements is [] && (options.Capacities.Count > 0 || parts.Knapsacks is [{ Name: null }]);
            if (areBare || (goal == Goal.Minimize && !hasProfitsByPair))
                parts = parts with { Knapsacks = Priced(parts.Knapsacks, areBare) };
        }

        string[] resources = [parts.WeightName, .. parts.Resources.Select(resource => resource.Name)];
        parts = parts with
        {
            Terms = stated with { Goal = goal, PacksAll = stated.PacksAll || options.PackAll, Kerf = options.Kerf ?? stated.Kerf },
            Rules =
            [
                .. parts.Rules,
                .. options.AtLeast.Select(target => Rule.SumAtLeast(Named(target), target.Amount)),
                .. options.Exactly.Select(target => Rule.SumExactly(Named(target), target.Amount)),
            ],
        };
        return parts.OfKindIfAble();

        string Named(SumTarget target) => target.Resource is not { } name
            ? resources[0]
            : Array.Find(resources, resource => resource == name) ?? Array.Find(resources, resource => Accents.Same(resource, name))
                ?? throw new InvalidInputException(Spelling.Unknown("resource", name, resources));
    }

    /// <summary>The items of a problem of most profit, for one of least cost.</summary>
    private static ItemTable AsCosts(ProblemBuilder parts, bool packsAll, Action<string> tell)
    {
        if (packsAll)
        {
            if (parts.Kind != ProblemKind.Ssp && parts.Items.Any(item => item.Profit != 0))
                tell("Everything is packed, so the items' profits play no part.");
            return ItemTable.Of(parts.Items.Select(item => item with { Profit = 0 }));
        }

        if (parts.Kind == ProblemKind.Ssp)
        {
            tell("Each item costs 1.");
            return ItemTable.Of(parts.Items.Select(item => item with { Profit = 1 }));
        }

        tell("The items' profits are read as their costs.");
        return parts.Items;
    }
}
