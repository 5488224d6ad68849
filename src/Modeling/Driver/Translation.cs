using System.Numerics;

namespace Satchel.Modeling;

/// <summary>
/// Writes a model in numbers that a solver can be trusted with, losing no solution. A row over integers takes one of three forms:
/// as it is, in whole numbers, if they are small; relaxed, by dividing and rounding, if they are not; or digit by digit, once a solver's
/// solution has broken it.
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

    private readonly ModelSnapshot model;
    private readonly long largest;
    private readonly IReadOnlySet<int> strictRows;
    private readonly bool areAllStrict;
    private readonly BackendModelBuilder builder = new();

    /// <summary>For each carry, the row whose last term it is.</summary>
    private readonly List<int> carryRows = [];

    public Translation(ModelSnapshot model, bool isExact, IReadOnlySet<int> strictRows, bool areAllStrict)
    {
        this.model = model;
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
            if (model.IsExact(row))
                AddIntegerRow(row);
            else
                AddContinuousRow(row);
        }

        return builder.Build(costs, [.. carryRows], needsTightTolerance: strictRows.Any(row => !model.IsExact(row)));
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

    private void AddIntegerRow(int index)
    {
        (IntegerRow row, BigInteger divisor, int scale) = IntegerRow.Of(model.TermsOf(index));
        BigInteger? most = model.Rows[index].Upper is { } high ? IntegerRow.FloorDivide(Decimals.Floor(high, scale), divisor) : null;
        BigInteger? least = model.Rows[index].Lower is { } low ? -IntegerRow.FloorDivide(Decimals.Floor(-low, scale), divisor) : null;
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
