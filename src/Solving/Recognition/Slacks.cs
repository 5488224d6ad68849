using Satchel.Modeling;

namespace Satchel.Recognition;

/// <summary>
/// The variables that stand in one row only and take up what the others leave of it: slacks, and a variable that stands for the objective.
/// They are no columns of the program, and get their values last.
/// </summary>
internal sealed class Slacks(ModelSnapshot model, IntegerProgram program)
{
    private readonly List<Slack> slacks = [];
    private readonly bool[] isSlack = new bool[model.Domains.Length];

    public bool Contains(int variable) => isSlack[variable];

    /// <summary>Finds at most one in each row, and moves its cost to the row's other variables.</summary>
    public void Find(Costs costs)
    {
        int[] rowCounts = new int[program.Count];
        for (int row = 0; row < model.Rows.Length; row++)
        {
            if (!Couples(row))
                continue;
            foreach (Term term in model.TermsOf(row))
                rowCounts[term.Variable]++;
        }

        for (int row = 0; row < model.Rows.Length; row++)
        {
            if (Couples(row) && Candidate(row, rowCounts, costs) is { } term)
                TryAdd(row, term, costs);
        }
    }

    /// <summary>Gives each slack the value nearest to the one in hand at which its row holds.</summary>
    public void Fill(decimal[] values)
    {
        foreach (Slack slack in slacks)
        {
            decimal activity = 0;
            foreach ((decimal coefficient, int variable) in model.TermsOf(slack.Row))
                activity += coefficient * values[variable];
            decimal raised = Math.Max(activity, slack.Least ?? activity);
            decimal wanted = Math.Min(raised, slack.Most ?? raised);
            decimal value = values[slack.Term.Variable] + ((wanted - activity) / slack.Term.Coefficient);
            values[slack.Term.Variable] = slack.Domain.Clamp(slack.Domain.IsInteger ? Math.Round(value) : value);
        }
    }

    private bool Couples(int row) => !model.Rows[row].IsFree && model.TermsOf(row).Length > 1;

    /// <summary>
    /// A continuous variable comes first, and among those one with a cost. An integer must be unlike an item, and its coefficient must
    /// divide the others so that it can take up any rest.
    /// </summary>
    private Term? Candidate(int row, int[] rowCounts, Costs costs)
    {
        bool isEquation = model.Rows[row].Lower == model.Rows[row].Upper;
        bool isAllInteger = true;
        Term? continuous = null;
        Term? integer = null;
        foreach (Term term in model.TermsOf(row))
        {
            int variable = term.Variable;
            isAllInteger &= model.Domains[variable].IsInteger;
            if (rowCounts[variable] > 1 || program.IsFixed(variable))
                continue;
            if (!model.Domains[variable].IsInteger && (continuous is null || costs.Coefficients[variable] != 0))
                continuous = term;
            bool isUnlikeItem = program.IsFree(variable) || (isEquation && costs.Coefficients[variable] == 0);
            if (isUnlikeItem && (integer is not { } other || Math.Abs(term.Coefficient) < Math.Abs(other.Coefficient)))
                integer = term;
        }

        if (!isAllInteger || integer is not { } smallest)
            return continuous;
        foreach (Term term in model.TermsOf(row))
        {
            if (term.Coefficient % smallest.Coefficient != 0)
                return null;
        }

        bool dividesSides = (model.Rows[row].Lower ?? 0) % smallest.Coefficient == 0
            && (model.Rows[row].Upper ?? 0) % smallest.Coefficient == 0;
        return dividesSides ? smallest : null;
    }

    /// <summary>
    /// A variable with a cost gains most where its row is tight, so that value bounds its gain. It can reach that value if the row is an
    /// equation, or no bound of its own is in the way.
    /// </summary>
    private void TryAdd(int row, Term term, Costs costs)
    {
        Row sides = model.Rows[row];
        decimal? least = sides.Lower;
        decimal? most = sides.Upper;
        decimal? lower = program.Lower[term.Variable];
        decimal? upper = program.Upper[term.Variable];
        if (costs.GainOf(term.Variable) is not 0 and decimal gain)
        {
            bool reachesSide = least == most || (gain > 0 ? upper : lower) is null;
            decimal? side = (gain > 0) == (term.Coefficient > 0) ? most : least;
            if (!reachesSide || side is not { } tight || !costs.TrySubstitute(model.TermsOf(row), tight, term, sides.IsComputed))
                return;
            least = tight;
            most = tight;
        }

        isSlack[term.Variable] = true;
        slacks.Add(new(row, term, model.Domains[term.Variable] with { Lower = lower, Upper = upper }, least, most));
    }

    /// <summary>A variable within its domain that brings the sum of its row between two limits.</summary>
    private sealed record Slack(int Row, Term Term, Domain Domain, decimal? Least, decimal? Most);
}
