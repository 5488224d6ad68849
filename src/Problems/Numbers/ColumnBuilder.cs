using System.Numerics;

namespace Satchel;

/// <summary>
/// Collects numbers and scales them to the integers of a <see cref="Column"/>: exactly where the digits fit, and otherwise
/// rounded both ways to the most digits that do. It holds 8 bytes a value unless rounding is needed.
/// </summary>
internal sealed class ColumnBuilder(int expectedCount = 0)
{
    private long[] units = new long[Math.Max(expectedCount, 0)];
    private int scale;

    /// <summary>Takes over from <see cref="units"/> once a value does not fit in 64 bits at the common scale.</summary>
    private List<decimal>? decimals;

    public int Count { get; private set; }

    public static ColumnBuilder Of(ReadOnlySpan<long> values)
    {
        var builder = new ColumnBuilder(values.Length) { Count = values.Length };
        values.CopyTo(builder.units);
        return builder;
    }

    /// <summary>Whether that many copies of each value keep within the largest total.</summary>
    public static bool Holds(Column column, long[] counts) => column.IsExact && TotalFits(column.Down, counts);

    public void Add(long value)
    {
        if (scale == 0 && decimals is null)
            Append(value);
        else
            Add((decimal)value);
    }

    public void Add(decimal value)
    {
        value = value.Scale > scale ? Decimals.Trim(value) : value;
        if (decimals is null && TryAppend(value))
            return;
        decimals ??= ToDecimals();
        decimals.Add(value);
        Count++;
    }

    /// <summary>Finishes the column. The builder must not be used afterwards.</summary>
    /// <param name="what">"profits" or "weights", for the refusal.</param>
    /// <param name="counts">How many times each value can enter a sum; null for once.</param>
    public Column Build(string what, long[]? counts = null)
    {
        if (decimals is null)
        {
            Array.Resize(ref units, Count);
            if (TotalFits(units, counts))
                return new Column(units, units, scale, null);
        }

        return Round([.. decimals ?? ToDecimals()], counts) ?? throw new InvalidInputException(
            $"The {what} add up to more than 2^62 (about 4.6e18), the largest total supported. Express them in a larger unit.");
    }

    private static bool TotalFits(long[] values, long[]? counts)
    {
        ulong total = 0;
        for (int item = 0; item < values.Length; item++)
        {
            ulong size = values[item] < 0 ? (ulong)-values[item] : (ulong)values[item];
            if (counts is not null && Math.BigMul(size, (ulong)Math.Max(1, counts[item]), out size) != 0)
                return false;
            if (size > Column.MaxTotal - total)
                return false;
            total += size;
        }

        return true;
    }

    private static Column? Round(decimal[] values, long[]? counts)
    {
        double roughTotal = values.Select((value, item) => Math.Abs((double)value) * Math.Max(1, counts?[item] ?? 1)).Sum();
        int digits = (int)Math.Min(values.Max(value => value.Scale), Math.Log10(Column.MaxTotal / roughTotal) + 1);
        for (; digits >= 0; digits--)
        {
            BigInteger total = 0;
            for (int item = 0; item < values.Length; item++)
                total += Decimals.Ceiling(Math.Abs(values[item]), digits) * Math.Max(1, counts?[item] ?? 1);
            if (total > Column.MaxTotal)
                continue;
            long[] down = Array.ConvertAll(values, value => (long)Decimals.Floor(value, digits));
            long[] up = Array.ConvertAll(values, value => (long)Decimals.Ceiling(value, digits));
            return down.AsSpan().SequenceEqual(up) ? new Column(down, down, digits, null) : new Column(down, up, digits, values);
        }

        return null;
    }

    private bool TryAppend(decimal value)
    {
        while (scale < value.Scale)
        {
            foreach (long earlier in units.AsSpan(0, Count))
            {
                if (earlier is > Column.MaxTotal / 10 or < -Column.MaxTotal / 10)
                    return false;
            }

            foreach (ref long earlier in units.AsSpan(0, Count))
                earlier *= 10;
            scale++;
        }

        Int128 digits = Decimals.Digits(value);
        for (int missing = scale - value.Scale; missing > 0 && Int128.Abs(digits) <= Column.MaxTotal; missing--)
            digits *= 10;
        if (Int128.Abs(digits) > Column.MaxTotal)
            return false;
        Append((long)digits);
        return true;
    }

    private void Append(long value)
    {
        if (Count == units.Length)
            Array.Resize(ref units, Math.Max(16, 2 * Count));
        units[Count] = value;
        Count++;
    }

    private List<decimal> ToDecimals() => [.. units.Take(Count).Select(value => Decimals.FromUnits(value, scale))];
}
