using Satchel.Modeling;

namespace Satchel;

/// <summary>Variables, by slot, whose sum is a whole number between limits.</summary>
internal sealed record Choice(int[] Variables, long Most, long Least = 0)
{
    /// <summary>More values than this need more binary digits than a solver's tolerance can tell apart.</summary>
    private const decimal WidestRange = 1L << 52;

    /// <summary>The halves that a change by 1 adds to the distance between two solutions.</summary>
    public int Halves { get; init; } = 2;

    /// <summary>The first so many variables of a formulation's model, each on its own.</summary>
    public static Choice[] Binaries(Model model, int count) =>
        [.. Enumerable.Range(0, count).Select(variable => model.VariableTable[variable].IsBinary
        ? new Choice([variable], 1)
        : throw new InvalidInputException($"Only binary choices can be ranked, and '{model.VariableTable.NameOf(variable)}' is not one."))];

    /// <summary>Integer variables, each on its own, between the bounds that they have or that follow from the rows.</summary>
    public static Choice[] Integers(Model model, IEnumerable<Variable> variables)
    {
        ModelSnapshot written = new(model);
        Lazy<Domain[]?> derived = new(() => DerivedBounds.Of(written, [.. written.Constructs.OfType<Definition>()], default));
        return [.. variables.Select(model.SlotOf).Distinct().Select(ChoiceOf)];

        Choice ChoiceOf(int slot)
        {
            int position = written.Variables.PositionOf(slot);
            string name = written.NameOf(position);
            Domain domain = written.Domains[position];
            if (!domain.IsInteger)
                throw new InvalidInputException($"Solutions can be distinct only on integer variables, and '{name}' is continuous.");

            // Where the rows leave no solution, any range will do.
            if (!(domain.Upper - domain.Lower <= 1))
                domain = derived.Value?[position] ?? Domain.Binary;
            return domain is { Lower: >= -WidestRange, Upper: <= WidestRange }
                ? new([slot], (long)domain.Upper, (long)domain.Lower)
                : throw new InvalidInputException($"Variable '{name}' needs bounds, within 2^52, for solutions to be distinct on it.");
        }
    }

    /// <summary>The variables of a sum whose coefficients are all 1.</summary>
    public static Choice Of(LinearExpression sum, long most) =>
        new([.. Enumerable.Range(0, sum.Count).Select(term => sum[term].Variable)], most);

    /// <summary>The copies of each item in each kind of knapsack, and the number used of each kind whose use has variables.</summary>
    /// <remarks>For a distance each item's total is listed too. A copy that is added, dropped or moved then changes two choices.</remarks>
    /// <param name="formulation">An assignment model.</param>
    /// <param name="kinds">The places of each kind.</param>
    /// <param name="differ">The least distance between two solutions.</param>
    public static Choice[] ByKind(Formulation formulation, IEnumerable<int[]> kinds, int differ = 1)
    {
        Problem problem = formulation.Problem;
        if (!problem.StockHoldsAllSolutions)
            throw Endless();
        Assignment assignment = formulation.Assignment!;
        List<Choice> choices = [];
        foreach (int[] places in kinds)
        {
            for (int item = 0; item < problem.Table.Count; item++)
                choices.Add(Of(places.Sum(place => assignment.Copies(item, place)), problem.StockOf(item)) with { Halves = 1 });
            choices.Add(Of(places.Sum(assignment.UseOf), places.Length));
        }

        for (int item = 0; differ > 1 && item < problem.Table.Count; item++)
            choices.Add(Of(assignment.Count(item), problem.StockOf(item)) with { Halves = 1 });
        return [.. choices.Where(choice => choice.Variables.Length > 0)];
    }

    public static InvalidInputException Endless() =>
        new("An unlimited item that no capacity or rule limits leaves no end of plans to rank. Give it a quantity.");
}
