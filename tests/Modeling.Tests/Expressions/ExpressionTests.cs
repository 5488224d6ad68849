using Satchel.Modeling;

namespace Satchel.Tests;

public class ExpressionTests
{
    private readonly Model model = new();

    [Fact]
    public void Operators_read_as_algebra()
    {
        Variable x = model.AddBinary("x"), y = model.AddBinary("y");
        Assert.Equal("2 x - 1.0 y + 5", (3 + (2 * (x - (0.5 * y) + 1))).ToString());
        Assert.Equal("-1 x + 0.1 y", (-x + (y * 0.1m)).ToString());
        Assert.Equal("0", default(LinearExpression).ToString());
    }

    [Fact]
    public void Expressions_that_share_a_prefix_do_not_see_each_other()
    {
        Variable x = model.AddBinary("x"), y = model.AddBinary("y"), z = model.AddBinary("z");
        LinearExpression shared = x + y + z + x;
        LinearExpression first = shared + y + y, second = shared + z + z;
        Assert.Equal("1 x + 1 y + 1 z + 1 x", shared.ToString());
        Assert.Equal(shared + " + 1 y + 1 y", first.ToString());
        Assert.Equal(shared + " + 1 z + 1 z", second.ToString());
    }

    [Fact]
    public void A_million_terms_are_added_from_either_side_in_little_memory()
    {
        Variable[] x = [.. Enumerable.Range(0, 1000).Select(_ => model.AddBinary())];
        long before = GC.GetAllocatedBytesForCurrentThread();
        LinearExpression sum = 0;
        for (int term = 0; term < 1_000_000; term++)
            sum = term % 2 == 0 ? sum + (2 * x[term % 1000]) : (2 * x[term % 1000]) + sum;
        model.Add(sum <= 1);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 100_000_000);
        Assert.Equal(Enumerable.Repeat(2000m, 1000), model.RowTable.Terms.Memory.ToArray().Select(term => term.Coefficient));
    }

    [Fact]
    public void Sum_takes_variables_and_selectors_and_leaves_numbers_to_linq()
    {
        Variable[] x = [model.AddBinary("a"), model.AddBinary("b")];
        Assert.Equal("1 a + 1 b", x.Sum().ToString());
        Assert.Equal("1 a + 2 b", x.Sum(variable => (variable.Index + 1) * variable).ToString());
        Assert.IsType<int>(x.Sum(variable => variable.Index));
    }
}
