using System.Numerics;
using Satchel.Modeling;

namespace Satchel.Recognition;

/// <summary>
/// Writes a model as an <see cref="IntegerProgram"/>, in time linear in its nonzeros. Each row is scaled to whole numbers. A continuous
/// variable or a slack leaves its rows, whose sides widen by all that it could add.
/// </summary>
internal sealed class ModelReader
{
    /// <summary>The share of its size by which a computed row is loosened. It covers the error of the row's whole multiples too.</summary>
    private const double ComputedSlack = 2e-11;

    /// <summary>A side beyond this many units is taken for infinite.</summary>
    private static readonly BigInteger LargestSide = BigInteger.Pow(10, 27);

    private readonly ModelSnapshot model;
    private readonly IntegerProgram program;
    private readonly Slacks slacks;

    private ModelReader(ModelSnapshot model)
    {
        this.model = model;
        program = new(model.Domains.Length);
        slacks = new(model, program);
    }

    /// <summary>Null if the relaxation has no bound, or the model has nothing that a knapsack could be made of.</summary>
    /// <exception cref="OverflowException">The numbers span more digits than a decimal has.</exception>
    public static ReadModel? Read(ModelSnapshot model) => new ModelReader(model).Read();

    private ReadModel? Read()
    {
        if (!ReadBounds())
            return null;
        var costs = new Costs(model);
        if (!program.IsInfeasible)
        {
            slacks.Find(costs);
            for (int row = 0; row < model.Rows.Length; row++)
            {
                if (!model.Rows[row].IsFree && model.TermsOf(row).Length != 1)
                    Add(row);
            }

            if (!FixOtherVariables(costs))
                return null;
            Propagation.Run(program);
        }

        if (!program.IsInfeasible)
            DuplicateRows.Merge(program);
        if (program.IsInfeasible)
            return new(program, Gains.None, slacks);
        return FixColumnsInNoRow(costs) ? new(program, Gains.Of(costs, program), slacks) : null;
    }

    /// <summary>Takes the domains, and the rows of one variable. False if there is no integer, or a continuous one has no value.</summary>
    private bool ReadBounds()
    {
        bool hasIntegers = false;
        for (int variable = 0; variable < program.Count; variable++)
        {
            Domain domain = model.Domains[variable];
            hasIntegers |= domain.IsInteger;
            if (domain.Lower is { } lower)
                program.Narrow(variable, domain.IsInteger ? Math.Ceiling(lower) : lower, null);
            if (domain.Upper is { } upper)
                program.Narrow(variable, null, domain.IsInteger ? Math.Floor(upper) : upper);
        }

        for (int row = 0; row < model.Rows.Length && hasIntegers; row++)
        {
            if (model.TermsOf(row) is not [Term term])
                continue;
            if (model.Domains[term.Variable].IsInteger)
                NarrowInteger(row, term.Variable);
            else
                NarrowContinuous(model.Rows[row], term);
        }

        for (int variable = 0; variable < program.Count && program.IsInfeasible; variable++)
        {
            // The checker's tolerance may still leave it one.
            if (!model.Domains[variable].IsInteger && program.Lower[variable] > program.Upper[variable])
                return false;
        }

        return hasIntegers;
    }

    private void NarrowInteger(int row, int variable)
    {
        WholeRow whole = ToWholeRow(row);
        if (whole.Coefficients[0] < 0)
            whole = whole.Negated();
        program.Narrow(variable, whole.Lower, whole.Upper);
    }

    private void NarrowContinuous(Row row, Term term)
    {
        decimal? lower = row.Lower / term.Coefficient;
        decimal? upper = row.Upper / term.Coefficient;
        if (!IsQuotient(lower, row.Lower) || !IsQuotient(upper, row.Upper))
            program.RelaxedRows++;
        else if (term.Coefficient > 0)
            program.Narrow(term.Variable, lower, upper);
        else
            program.Narrow(term.Variable, upper, lower);

        bool IsQuotient(decimal? bound, decimal? side) =>
            bound is not { } quotient || (((ExactNumber)quotient * term.Coefficient) - side!.Value).Sign == 0;
    }

    private void Add(int row)
    {
        WholeRow whole;
        try
        {
            whole = ToWholeRow(row);
        }
        catch (OverflowException)
        {
            program.RelaxedRows++;
            return;
        }

        bool isHeld = IsHeld(row, whole);
        whole.ModelRows = isHeld ? 1 : 0;
        program.RelaxedRows += isHeld ? 0 : 1;
        program.Rows.Add(whole);
    }

    /// <summary>Whether any values that meet the whole row meet the model's, once its slack has its value.</summary>
    private bool IsHeld(int row, WholeRow whole)
    {
        bool hasSlack = false;
        bool hasOthers = false;
        foreach ((_, int variable) in model.TermsOf(row))
        {
            if (slacks.Contains(variable) && program.IsFree(variable))
                return true;
            hasSlack |= slacks.Contains(variable);
            hasOthers |= !model.Domains[variable].IsInteger && !slacks.Contains(variable) && !program.IsFixed(variable);
        }

        // A computed row over unlimited variables has no side left, since its tolerance has no limit.
        bool hasLostSides = model.Rows[row].IsComputed && whole is { Lower: null, Upper: null } && !hasSlack;
        return !hasOthers && !hasLostSides;
    }

    private bool IsColumn(int variable) => model.Domains[variable].IsInteger && !slacks.Contains(variable);

    private WholeRow ToWholeRow(int row)
    {
        ReadOnlySpan<Term> terms = model.TermsOf(row);
        int count = 0;
        foreach (Term term in terms)
            count += IsColumn(term.Variable) ? 1 : 0;
        int[] columns = new int[count];
        decimal[] coefficients = new decimal[count];
        int index = 0;
        foreach (Term term in terms)
        {
            if (!IsColumn(term.Variable))
                continue;
            columns[index] = term.Variable;
            coefficients[index] = term.Coefficient;
            index++;
        }

        Row sides = model.Rows[row];
        WholeMultiples whole = sides.IsComputed ? WholeMultiples.Nearly(coefficients) : WholeMultiples.Exactly(coefficients);
        decimal? lower = -MostUnits(row, -sides.Lower, -1, whole);
        decimal? upper = MostUnits(row, sides.Upper, 1, whole);
        return new(columns, whole.Multiples, lower, upper);
    }

    /// <summary>
    /// The most units that the columns can add up to, times the sign, under that side of the row times the sign. The other variables take
    /// as little room as their bounds allow, and a sum of whole units can be rounded down.
    /// </summary>
    private decimal? MostUnits(int row, decimal? side, int sign, WholeMultiples whole)
    {
        if (side is not { } limit)
            return null;
        ExactNumber others = default;
        foreach ((decimal coefficient, int variable) in model.TermsOf(row))
        {
            if (IsColumn(variable))
                continue;
            if ((sign * coefficient > 0 ? program.Lower[variable] : program.Upper[variable]) is not { } end)
                return null;
            others += (ExactNumber)(sign * coefficient) * end;
        }

        double slack = model.IsExact(row) ? 0 : ModelChecker.Tolerance * Math.Max(1, Math.Abs(others.ToDouble()));
        if (model.Rows[row].IsComputed)
            slack += ComputedSlack * SizeAt(row, limit);
        if (slack > (double)LargestSide)
            return null;
        BigInteger units = whole.Floor((ExactNumber)limit - others + (decimal)slack);
        return units > LargestSide ? null : (decimal)BigInteger.Max(units, -LargestSide);
    }

    /// <summary>
    /// The most that the magnitudes of the terms add up to where the row is tight. The positive and the negative terms then differ by the
    /// side, so the smaller of their totals limits both.
    /// </summary>
    private double SizeAt(int row, decimal side)
    {
        double positive = 0;
        double negative = 0;
        foreach ((decimal coefficient, int variable) in model.TermsOf(row))
        {
            double atLower = (double)coefficient * ((double?)program.Lower[variable] ?? double.NegativeInfinity);
            double atUpper = (double)coefficient * ((double?)program.Upper[variable] ?? double.PositiveInfinity);
            positive += Math.Max(0, Math.Max(atLower, atUpper));
            negative += Math.Max(0, -Math.Min(atLower, atUpper));
        }

        double cancelled = model.TermsOf(row).Length == 1 ? 0 : Math.Min(positive, negative);
        return Math.Abs((double)side) + (2 * cancelled);
    }

    private bool FixOtherVariables(Costs costs)
    {
        for (int variable = 0; variable < program.Count; variable++)
        {
            if (!IsColumn(variable) && !FixAtBest(variable, costs))
                return false;
        }

        return true;
    }

    private bool FixColumnsInNoRow(Costs costs)
    {
        bool[] isInRow = new bool[program.Count];
        foreach (WholeRow row in program.Rows)
        {
            foreach (int column in row.Columns)
                isInRow[column] = true;
        }

        for (int column = 0; column < program.Count; column++)
        {
            if (isInRow[column] ? program.IsFree(column) : !FixAtBest(column, costs))
                return false;
        }

        return true;
    }

    /// <summary>No solution gains more from a variable than at its best bound. False if that bound is infinite.</summary>
    private bool FixAtBest(int variable, Costs costs)
    {
        decimal? best = costs.GainOf(variable) switch
        {
            > 0 => program.Upper[variable],
            < 0 => program.Lower[variable],
            _ => program.Clamp(variable, 0),
        };
        if (best is { } value)
            program.Fix(variable, value);
        return best is not null;
    }
}
