using Satchel.Modeling;

namespace Satchel;

/// <summary>Variables whose sum is a whole number from 0 up to a limit.</summary>
internal sealed record Choice(int[] Variables, long Most)
{
    /// <summary>The first so many variables of a model, each on its own.</summary>
    public static Choice[] Binaries(Model model, int count) =>
        [.. Enumerable.Range(0, count).Select(variable => model.Variables[variable].IsBinary
        ? new Choice([variable], 1)
        : throw new InvalidInputException($"Only binary choices can be ranked, and '{model.Variables.NameOf(variable)}' is not one."))];

    /// <summary>The variables of a sum whose coefficients are all 1.</summary>
    public static Choice Of(LinearExpression sum, long most) =>
        new([.. Enumerable.Range(0, sum.Count).Select(term => sum[term].Variable)], most);

    /// <summary>The copies of each item in each kind of knapsack, and the number used of each kind whose use has variables.</summary>
    /// <param name="formulation">An assignment model.</param>
    /// <param name="kinds">The places of each kind.</param>
    public static Choice[] ByKind(Formulation formulation, IEnumerable<int[]> kinds)
    {
        Problem problem = formulation.Problem;
        if (!problem.StockHoldsAllSolutions)
            throw Endless();
        Assignment assignment = formulation.Assignment!;
        List<Choice> choices = [];
        foreach (int[] places in kinds)
        {
            for (int item = 0; item < problem.Table.Count; item++)
                choices.Add(Of(places.Sum(place => assignment.Copies(item, place)), problem.StockOf(item)));
            choices.Add(Of(places.Sum(assignment.UseOf), places.Length));
        }

        return [.. choices.Where(choice => choice.Variables.Length > 0)];
    }

    public static InvalidInputException Endless() =>
        new("An unlimited item that no capacity or rule limits leaves no end of plans to rank. Give it a quantity.");
}
