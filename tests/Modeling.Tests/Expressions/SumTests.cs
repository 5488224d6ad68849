namespace Satchel.Tests;

// Inside the namespace, this directive is searched before System.Linq.
using Satchel.Modeling;

public class SumTests
{
    [Fact]
    public void Sums_of_numbers_stay_with_linq()
    {
        short[] numbers = [1, 2];
        Assert.IsType<int>(numbers.Sum(number => number));
        Assert.IsType<long>(numbers.Sum(number => (uint)number));
        Assert.IsType<float>(numbers.Sum(number => number * 1f));
        Assert.IsType<double>(numbers.Sum(number => number * 0.5));
        Assert.IsType<decimal>(numbers.Sum(number => number * 0.5m));
        Assert.IsType<int>(numbers.AsQueryable().Sum(number => number + 1));
        Variable x = new Model().AddBinary("x");
        Assert.Equal("1 x + 5", numbers.Sum(number => number == 1 ? 1 * x : 5).ToString());
    }

    [Fact]
    public void A_million_distinct_terms_by_plus_equals_are_copied_a_constant_number_of_times()
    {
        var model = new Model();
        Variable[] x = [.. Enumerable.Range(0, 1_000_000).Select(_ => model.AddBinary())];
        long before = GC.GetAllocatedBytesForCurrentThread();
        LinearExpression sum = 0;
        foreach (Variable variable in x)
            sum += 3 * variable;
        model.Add(sum <= 1);

        // A term has 20 bytes.
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 4 * 20 * x.Length);
        Assert.Equal(x.Length, model.RowTable.Terms.Memory.Length);
    }
}
