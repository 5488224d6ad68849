using System.Globalization;

namespace Satchel.Instances;

/// <summary>Reads which knapsack of which kind a plan's row means, in a problem whose knapsacks have quantities.</summary>
internal static class KnapsackCopies
{
    /// <summary>Whether a plan has to say which one of a kind it means.</summary>
    public static bool AreIn(Problem problem) => problem.Knapsacks.Any(knapsack => knapsack.Quantity is not null);

    /// <summary>A row with no copy names a single knapsack, or numbers one of a kind: "van 2", or "2" where there is one kind.</summary>
    /// <remarks>People number from 1. An unlimited kind keeps the numbers as they are, so they may also start at 0.</remarks>
    public static KnapsackCopy FromLabel(string label, Problem problem, PlanLayout layout)
    {
        string stem = label.AsSpan().TrimEnd("0123456789").ToString();
        bool hasOneKind = problem.Knapsacks.Count == 1;
        bool isNumbered = long.TryParse(label.AsSpan(stem.Length), CultureInfo.InvariantCulture, out long number);
        if (!isNumbered || (layout.Knapsacks.Contains(label) && problem.Knapsacks is not [{ Name: null }]))
        {
            int named = hasOneKind && label.Length == 0 ? 0 : layout.Knapsacks.Find(label);
            return named == Labels.Gone || problem.Knapsacks[named].Supply <= 1 ? new(named, 0) : throw new InvalidInputException(
                $"There are several of {problem.DescribeKnapsack(named)}. Say which under '{layout.Copy}', counted from 0.");
        }

        string name = stem.TrimEnd(' ', '#', '-', '_');
        bool namesNoKind = problem.Knapsacks is [{ Name: null }] || (hasOneKind && name.Length == 0);
        int kind = namesNoKind ? 0 : layout.Knapsacks.Find(layout.Knapsacks.Contains(name) ? name : label);
        if (kind == Labels.Gone || problem.Knapsacks[kind].Quantity == long.MaxValue)
            return new(kind, number);
        return number > 0
            ? new(kind, number - 1)
            : throw new InvalidInputException($"In a name like '{label}', knapsacks count from 1; under '{layout.Copy}', from 0.");
    }
}
