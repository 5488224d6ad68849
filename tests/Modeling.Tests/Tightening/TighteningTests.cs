using Satchel.Modeling;

namespace Satchel.Tests;

public class TighteningTests
{
    private readonly Model model = new();

    [Fact]
    public void A_big_M_shrinks_to_what_another_row_allows()
    {
        Variable open = model.AddBinary(), flow = model.AddContinuous(0, double.PositiveInfinity);
        model.Add(flow <= 1e12 * open);
        model.Add(flow + model.AddContinuous(0, 500) == 81);
        ModelSnapshot tight = Tightening.Apply(new(model), null, default);
        Assert.InRange(-tight.TermsOf(0)[1].Coefficient, 81, 82);
        Assert.InRange(tight.Domains[flow.Index].Upper.Value, 81, 82);
    }

    [Fact]
    public void The_checker_lets_no_flow_through_a_binary_that_is_nearly_0_or_nearly_1()
    {
        Variable open = model.AddBinary(), flow = model.AddContinuous(0, 100), other = model.AddContinuous(0, 100);
        model.Add(flow <= 1e9 * open, "on");
        model.Add(other <= 1e9 * (1 - open), "off");
        Assert.Equal("it breaks constraint 'on'", ModelChecker.FindViolation(new(model), [5.7e-8m, 57, 0]));
        Assert.Equal("it breaks constraint 'off'", ModelChecker.FindViolation(new(model), [1, 0, 57]));
        Assert.Null(ModelChecker.FindViolation(new(model), [0.9999999m, 57, 0]));
    }

    /// <summary>Coefficients and sides of every size and sign, general integers, ranges, and a variable that moves in halves.</summary>
    [Fact]
    public void It_keeps_every_solution_that_is_as_good_as_the_cutoff_and_adds_none()
    {
        int reduced = 0;
        Expect.ForSeeds(1500, seed =>
        {
            var random = new Random(seed);
            Model drawn = Draw(random, isMixed: seed % 2 == 0);
            ModelSnapshot before = new(drawn);
            decimal? cutoff = seed % 3 == 0 ? random.Next(-9, 10) : null;
            ModelSnapshot after = Tightening.Apply(before, cutoff, default);
            reduced += after?.Terms.SequenceEqual(before.Terms) == false ? 1 : 0;
            foreach (decimal[] point in Points(before))
            {
                bool isKept = after is not null && Meets(after, point);
                if (isKept || !(ModelChecker.Worth(before.Objective, point) > cutoff))
                    Assert.Equal(Meets(before, point), isKept);
            }
        });
        Assert.InRange(reduced, 300, 1500);
    }

    private static Model Draw(Random random, bool isMixed)
    {
        Model drawn = new();
        Variable[] variables =
            [drawn.AddBinary(), drawn.AddBinary(), drawn.AddInteger(-1, 2), isMixed ? drawn.AddContinuous(-2, 3) : drawn.AddInteger(-2, 3)];
        for (int rows = random.Next(1, 4); rows > 0; rows--)
        {
            decimal big = (decimal)Math.Pow(10, random.Next(3, 18));
            LinearExpression sum = variables.Sum(variable => Next(variable.Index < 3 && random.Next(3) == 0) * variable);
            decimal side = Next(random.Next(2) == 0);
            drawn.Add(random.Next(5) switch { 0 => sum.Between(side, side + 6), 1 or 2 => sum <= side, _ => sum >= side });

            decimal Next(bool isBig) => (isBig ? random.Next(-1, 2) * big : 0) + (random.Next(-40, 41) / 10m);
        }

        drawn.Minimize(variables.Sum(variable => random.Next(-3, 4) * variable));
        return drawn;
    }

    private static IEnumerable<decimal[]> Points(ModelSnapshot model) =>
        from first in Enumerable.Range(0, 2)
        from second in Enumerable.Range(0, 2)
        from third in Enumerable.Range(-1, 4)
        from halves in Enumerable.Range(-4, 11)
        where !model.IsAllInteger || halves % 2 == 0
        select new[] { first, second, third, halves / 2m };

    /// <summary>With no tolerance, and without the checker.</summary>
    private static bool Meets(ModelSnapshot model, decimal[] point) =>
        point.Index().All(entry => model.Domains[entry.Index].Clamp(entry.Item) == entry.Item)
        && Enumerable.Range(0, model.Rows.Length).All(row =>
        {
            decimal sum = model.TermsOf(row).ToArray().Sum(term => term.Coefficient * point[term.Variable]);
            return !(sum < model.Rows[row].Lower) && !(sum > model.Rows[row].Upper);
        });
}
