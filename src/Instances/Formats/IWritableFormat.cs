namespace Satchel.Instances;

/// <summary>A <see cref="FileFormat"/> that can also be written.</summary>
internal interface IWritableFormat
{
    /// <summary>What it has no place for, of a problem whose kind it holds; null for nothing. Names do not count.</summary>
    /// <remarks>A family's layout holds the family's own type, so only a general problem can have more.</remarks>
    string? WouldLose(Problem problem)
    {
        var family = ProblemFamily.Of(problem.Kind);
        if (problem is not GeneralKnapsackProblem general)
            return null;
        if (TermsOf(general) is { } terms)
            return terms;
        if (general.Rules.Count > 0)
            return "rules";
        if (general.Resources.Count > 0)
            return "resources";
        if (family.HoldsInOwnType(Features.Groups))
            return "groups";
        bool hasCopies = general.Quantities.Any(copies => copies != 1);
        return hasCopies && !family.HoldsInOwnType(Features.Quantities) ? "quantities" : null;
    }

    /// <summary>Whether detection is sure to find this format in what it writes of the problem.</summary>
    bool IsDetectedFor(Problem problem) => true;

    /// <summary>The first of the terms that a problem may have and still be of a knapsack problem's kind; null for none.</summary>
    static string? TermsOf(GeneralKnapsackProblem problem)
    {
        if (problem.Knapsacks.Any(knapsack => knapsack.Cost != 0))
            return "costs of knapsacks";
        if (problem.Knapsacks.Any(knapsack => knapsack.Quantity is not null))
            return "quantities of knapsacks";
        return problem.Kerf != 0 ? "kerf" : null;
    }

    /// <summary>Writes a problem of a kind that the format holds, and leaves the stream open.</summary>
    void Write(Problem problem, Stream stream);
}
