using System.Numerics;

namespace Satchel.Modeling;

/// <summary>
/// Writes a model in numbers that a solver can be trusted with, losing no solution. A row over integers takes one of three forms:
/// as it is, in whole numbers, if they are small; relaxed, by dividing and rounding, if they are not; or digit by digit, once a solver's
/// solution has broken it. With computed doubles it is first given as they are, or else loosened by more than their noise.
/// </summary>
/// <remarks>
/// The last form is long addition: a row for each digit in base 1024, joined by integer carries,
/// Σ digit × x + carry in − 1024 × carry out ≤ the limit's digit. Weighted by their places these rows add up to the original, and the
/// least carries meet them whenever it holds, so they are equivalent; and no number is large enough for a tolerance to hide a unit.
/// </remarks>
internal sealed class Translation
{
    private const int Base = 1024;
    private const long LargestWhole = 1L << 53;

    /// <summary>The largest coefficient of a row with computed doubles is brought to between 1 and 2 to this power.</summary>
    private const int LargestComputedPower = 12;

    private readonly ModelSnapshot model;
    private readonly bool isExact;
    private readonly long largest;
    private readonly IReadOnlySet<int> strictRows;
    private readonly bool areAllStrict;
    private readonly BackendModelBuilder builder = new();

    /// <summary>For each carry, the row whose last term it is.</summary>
    private readonly List<int> carryRows = [];

    public Translation(ModelSnapshot model, bool isExact, IReadOnlySet<int> strictRows, bool areAllStrict)
    {
        this.model = model;
        this.isExact = isExact;
        this.strictRows = strictRows;
        this.areAllStrict = areAllStrict;
        largest = isExact ? 1L << 40 : 1L << 20;
        foreach (Domain domain in model.Domains)
            builder.AddVariable(domain.Kind, domain.Lower, domain.Upper);
    }

    /// <summary>The most carries that one row has needed.</summary>
    public int LongestChain { get; private set; }

    /// <summary>Adds the model's rows and ends the translation.</summary>
    /// <param name="costs">The cost of each of the model's variables; null for no objective.</param>
    /// <param name="cancellation">Ends the work with an exception.</param>
    public BackendModel Build(double[]? costs, CancellationToken cancellation)
    {
        for (int row = 0; row < model.Rows.Length; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (model.Rows[row].IsFree)
                continue;
            if (!model.IsExact(row))
                AddContinuousRow(row);
            else if (model.Rows[row].IsComputed)
                AddComputedRow(row);
            else
                AddIntegerRow(model.TermsOf(row), model.Rows[row].Lower, model.Rows[row].Upper, row);
        }

        BackendModel built = builder.Build(costs, [.. carryRows], needsTightTolerance: strictRows.Any(row => !model.IsExact(row)));
        built.Constructs = model.Constructs;
        built.NameOf = variable => variable < model.Domains.Length ? model.NameOf(variable) : "a carry";
        return built;
    }

    /// <summary>The values of the model's variables, followed by the least carries. A NaN makes its carries NaN.</summary>
    public static double[] AddCarries(BackendModel translated, double[] values)
    {
        int next = values.Length;
        Array.Resize(ref values, translated.VariableCount);
        foreach (int row in translated.CarryRows)
        {
            double excess = -translated.RowUpper.Span[row];
            for (int index = translated.RowStarts.Span[row]; index < translated.RowStarts.Span[row + 1] - 1; index++)
                excess += translated.Coefficients.Span[index] * values[translated.Columns.Span[index]];
            values[next] = Math.Ceiling(excess / Base);
            next++;
        }

        return values;
    }

    public void AddDigitByDigit(IntegerRow row)
    {
        BigInteger[] rest = [.. row.Coefficients];
        BigInteger limit = row.Limit;
        int earlierCarries = carryRows.Count;
        for (BigInteger size = BigInteger.Max(row.Largest, BigInteger.Abs(limit)); ; size /= Base)
        {
            for (int index = 0; index < rest.Length; index++)
            {
                rest[index] = BigInteger.DivRem(rest[index], Base, out BigInteger digit);
                builder.AddTerm(row.Variables[index], (double)digit);
            }

            limit = BigInteger.DivRem(limit, Base, out BigInteger limitDigit);
            if (size >= Base)
                AddCarry((double)limitDigit);
            builder.EndRow(double.NegativeInfinity, (double)limitDigit);
            LongestChain = Math.Max(LongestChain, carryRows.Count - earlierCarries);
            if (size < Base)
                return;
            builder.AddTerm(builder.VariableCount - 1, 1);
        }
    }

    private void AddContinuousRow(int row)
    {
        double factor = Math.ScaleB(1, Magnification.OfRow(model, row, strictRows.Contains(row)));
        foreach ((decimal coefficient, int variable) in model.TermsOf(row))
            builder.AddTerm(variable, factor * (double)coefficient);
        double least = BackendModelBuilder.Outward(model.Rows[row].Lower, -1);
        double most = BackendModelBuilder.Outward(model.Rows[row].Upper, 1);
        builder.EndRow(factor * least, factor * most);
    }

    /// <summary>
    /// A solver's own tolerance covers the noise, once a power of two has brought the numbers to a size at which it is neither too wide
    /// nor too narrow.
    /// </summary>
    private void AddComputedRow(int index)
    {
        LinearRow row = model.RowAt(index);
        if (isExact || areAllStrict || strictRows.Contains(index) || !ComputedRows.SuitsDoubles(row.Terms))
        {
            foreach (int sign in ((int[])[1, -1]).Where(sign => row.Side(sign) is not null))
            {
                LinearRow loosened = ComputedRows.Loosen(row, sign, model.Domains);
                AddIntegerRow(loosened.Terms, loosened.Lower, loosened.Upper, index);
            }

            return;
        }

        int power = row.Terms.Max(term => Math.ILogB((double)term.Coefficient));
        double factor = Math.ScaleB(1, Math.Clamp(power, 0, LargestComputedPower) - power);
        foreach ((decimal coefficient, int variable) in row.Terms)
            builder.AddTerm(variable, factor * (double)coefficient);
        builder.EndRow(factor * BackendModelBuilder.Outward(row.Lower, -1), factor * BackendModelBuilder.Outward(row.Upper, 1));
    }

    private void AddIntegerRow(ReadOnlySpan<Term> terms, decimal? lower, decimal? upper, int index)
    {
        (IntegerRow row, BigInteger divisor, int scale) = IntegerRow.Of(terms);
        BigInteger? most = upper is { } high ? IntegerRow.FloorDivide(Decimals.Floor(high, scale), divisor) : null;
        BigInteger? least = lower is { } low ? -IntegerRow.FloorDivide(Decimals.Floor(-low, scale), divisor) : null;
        bool isStrict = strictRows.Contains(index) || (areAllStrict && row.Largest >= Base);
        if (!isStrict && row.Largest <= largest && !(least > most) && IsWhole(least) && IsWhole(most))
        {
            AddWhole(row, (double?)least ?? double.NegativeInfinity, (double?)most ?? double.PositiveInfinity);
            return;
        }

        if (most is { } limit)
            AddSide(row with { Limit = limit }, isStrict);
        if (least is { } floor)
            AddSide(row.Negated(-floor), isStrict);
    }

    private static bool IsWhole(BigInteger? side) => BigInteger.Abs(side ?? 0) <= LargestWhole;

    private void AddSide(IntegerRow row, bool isStrict)
    {
        if (!isStrict && row.IsBounded(model) && row.Relax(model, largest).Row is var relaxed && IsWhole(relaxed.Limit))
            AddWhole(relaxed, double.NegativeInfinity, (double)relaxed.Limit);
        else
            AddDigitByDigit(row);
    }

    private void AddWhole(IntegerRow row, double least, double most)
    {
        for (int index = 0; index < row.Variables.Length; index++)
            builder.AddTerm(row.Variables[index], (double)row.Coefficients[index]);
        builder.EndRow(least, most);
    }

    /// <summary>Ends the open row with a new carry, bounded by the least and the most that the row can need.</summary>
    private void AddCarry(double limit)
    {
        (double least, double most) = builder.RangeOfRow(-limit);
        builder.AddVariable(
            VariableKind.Integer,
            Math.Abs(least) < LargestWhole ? Math.Ceiling(least / Base) : double.NegativeInfinity,
            Math.Abs(most) < LargestWhole ? Math.Ceiling(most / Base) : double.PositiveInfinity);
        builder.AddTerm(builder.VariableCount - 1, -Base);
        carryRows.Add(builder.RowCount);
    }
}
