using System.Numerics;

namespace Satchel;

/// <summary>A knapsack problem over the caller's own objects, made by <see cref="Packing"/>. Immutable.</summary>
public sealed partial class Packing<TItem, TKnapsack>
{
    private readonly TItem[] items;
    private readonly TKnapsack[] knapsacks;
    private readonly PackingParts parts;

    internal Packing(TItem[] items, TKnapsack[] knapsacks, PackingParts parts)
    {
        this.items = items;
        this.knapsacks = knapsacks;
        this.parts = parts;
    }

    /// <summary>The problem in numbers, with items and knapsacks in the order given.</summary>
    /// <exception cref="InvalidInputException">A total is beyond 2^62, or a rule names what is not there.</exception>
    public Problem Problem => LazyInitializer.EnsureInitialized(ref field, parts.ToProblem);

    /// <summary>The same with names, which messages use and rules may use.</summary>
    public Packing<TItem, TKnapsack> WithNames(Func<TItem, string?> item, Func<TKnapsack, string?>? knapsack = null)
    {
        ArgumentNullException.ThrowIfNull(item);
        return With(parts with
        {
            ItemNames = [.. items.Select(item)],
            KnapsackNames = knapsack is null ? parts.KnapsackNames : [.. knapsacks.Select(knapsack)],
        });
    }

    /// <summary>The same with that many copies of each item, in place of one.</summary>
    /// <exception cref="InvalidInputException">A quantity is not a whole number from 0 up.</exception>
    public Packing<TItem, TKnapsack> WithQuantities<TQuantity>(Func<TItem, TQuantity> quantity)
        where TQuantity : INumberBase<TQuantity>
    {
        ArgumentNullException.ThrowIfNull(quantity);
        return With(parts with { Quantities = Selectors.Counts(items, quantity, "item") });
    }

    /// <summary>The same with a further resource, such as volume: what one copy of an item uses, and what a knapsack has.</summary>
    /// <exception cref="InvalidInputException">A number is not finite or is too large.</exception>
    public Packing<TItem, TKnapsack> WithResource<TUsage, TCapacity>(
        string name, Func<TItem, TUsage> usage, Func<TKnapsack, TCapacity> capacity)
        where TUsage : INumberBase<TUsage>
        where TCapacity : INumberBase<TCapacity>
    {
        ArgumentNullException.ThrowIfNull(usage);
        ArgumentNullException.ThrowIfNull(capacity);
        Resource resource = new(
            name, Selectors.Numbers(items, usage, name, "item"), Selectors.Numbers(knapsacks, capacity, name, "knapsack"));
        return With(parts with { Resources = [.. parts.Resources, resource] });
    }

    /// <summary>The same with a further resource that no knapsack limits, for rules on its sum.</summary>
    /// <exception cref="InvalidInputException">A number is not finite or is too large.</exception>
    public Packing<TItem, TKnapsack> WithResource<TUsage>(string name, Func<TItem, TUsage> usage)
        where TUsage : INumberBase<TUsage> => WithResource(name, usage, _ => Knapsack.NoLimit);

    /// <summary>The same with these rules too. The function is given the means to point at the caller's objects.</summary>
    /// <exception cref="InvalidInputException">A rule points at an object that is not there, or is there twice.</exception>
    public Packing<TItem, TKnapsack> WithRules(Func<PackingKeys<TItem, TKnapsack>, IEnumerable<Rule>> rules)
    {
        ArgumentNullException.ThrowIfNull(rules);
        return With(parts with { Rules = [.. parts.Rules, .. rules(new(items, knapsacks))] });
    }

    /// <summary>Gives the objects of a result for <see cref="Problem"/>, such as one of a ranking or of a formulation.</summary>
    /// <exception cref="InvalidInputException">The result's selection is not a solution of this problem.</exception>
    public PackingResult<TItem, TKnapsack> Read(Result result)
    {
        ArgumentNullException.ThrowIfNull(result);
        if (result.Objective is { } objective && !Matches(Problem.Check(result.Selection), objective, result))
            throw new InvalidInputException("The result is of another problem: here its selection does not fit, or has another profit.");
        return new(result, items, knapsacks, parts);
    }

    /// <summary>A formulation's objective may have been changed, so only that of a plain solve has to be the selection's profit.</summary>
    private static bool Matches(Verdict verdict, decimal objective, Result result) =>
        verdict.IsFeasible && (result.ModelSolution is not null || verdict.Objective == objective);

    private Packing<TItem, TKnapsack> With(PackingParts changed) => new(items, knapsacks, changed);
}
