using System.Globalization;
using Satchel.Modeling;
using static Satchel.Tests.ModelFiles;

namespace Satchel.Tests;

public sealed class ComputedDoubleTests
{
    [Theory]
    [InlineData("0.7999999999999999", true)]
    [InlineData("0.79999999999999993", true)]
    [InlineData("0.79999999999999993339", true)]
    [InlineData("7.9999999999999993D-01", true)]
    [InlineData("3.000000000000000444089e-01", true)]
    [InlineData("5.551115123125783e-17", true)]
    [InlineData("0.79999999999999990", false)]
    [InlineData("0.79999999999999999", false)]
    [InlineData("0.799999999999999", false)]
    [InlineData("5.0000000000000000e-01", false)]
    [InlineData("9007199254740991", false)]
    [InlineData("9007199254740991.5", false)]
    public void A_number_is_computed_if_a_double_prints_as_it(string word, bool isComputed)
    {
        string lp = word.Replace('D', 'e');
        const string Head = "ROWS\n N o\n L c\nCOLUMNS\n";
        Assert.Equal((isComputed, false), Marks($"min\n {lp} x\nst\n x <= 1\nend"));
        Assert.Equal((isComputed, false), Marks($"min\n x - {lp}\nst\n x <= 1\nend"));
        Assert.Equal((false, isComputed), Marks($"min\n x\nst\n - {lp} x <= 1\nend"));
        Assert.Equal((false, isComputed), Marks($"min\n x\nst\n x <= {lp}\nend"));
        Assert.Equal((false, isComputed), Marks($"{Head} x o 1 c {word}\nENDATA"));
        Assert.Equal((false, isComputed), Marks($"{Head} x c 1\nRHS\n c {word}\nENDATA"));
        Assert.Equal((false, isComputed), Marks($"{Head} x c 1\nRANGES\n c {word}\nENDATA"));
        Assert.Equal((isComputed, false), Marks($"{Head} x c 1\nRHS\n o {word}\nENDATA"));
    }

    [Theory]
    [InlineData("1.0000000000000002", "7.999999999999999", "int[1,8]")]
    [InlineData("1.00000000000000020", "7.9999999999999990", "int[2,7]")]
    public void The_bounds_of_an_integer_lose_their_noise(string lower, string upper, string expected) =>
        Assert.EndsWith(expected, Numbers(Read($"min\n x\nbounds\n {lower} <= x <= {upper}\ngen\n x\nend")));

    [Theory]
    [InlineData("lp")]
    [InlineData("mps")]
    public void A_round_trip_keeps_exact_and_computed_apart(string format) => Expect.ForSeeds(60, seed =>
    {
        Random random = new(seed);
        double noisy = seed switch
        {
            0 => Math.Pow(2, -25),
            1 => 0.1 + 0.2 - 0.3,
            _ => random.Next(1, 99) / 7.0 * Math.Pow(10, random.Next(-6, 6)) * Math.PI,
        };
        decimal exact = decimal.Parse(noisy.ToString(seed % 2 == 0 ? "G20" : "R", CultureInfo.InvariantCulture), NumberStyles.Float,
            CultureInfo.InvariantCulture);
        Model model = new();
        Variable x = model.AddInteger(0, 9);
        model.Add((exact * x).Between(-exact, exact));
        model.Add((noisy * x) + (noisy * x) + (noisy * x) == 0);
        model.Add(1.0000000000000002 * x - x >= 0);
        model.Minimize(seed % 2 == 0 ? exact * x : noisy * x);

        ModelSnapshot written = new(model);
        ModelSnapshot read = new(Read(TextOf(model, format)));
        Assert.Equal(written.Objective.IsComputed, read.Objective.IsComputed);
        Assert.False(read.Rows[0].IsComputed);
        Assert.Equal((exact, -exact), (read.TermsOf(0)[0].Coefficient, read.Rows[0].Lower));
        Assert.Equal(written.Rows[1].IsComputed, read.Rows[^2].IsComputed);
        Assert.True(read.Rows[^1].IsComputed);
        Assert.InRange(read.TermsOf(read.Rows.Length - 2)[0].Coefficient / written.TermsOf(1)[0].Coefficient, 1 - 1e-15m, 1 + 1e-15m);
    });

    [Theory]
    [InlineData("lp")]
    [InlineData("mps")]
    public void A_row_that_holds_but_for_noise_still_holds_when_read_back(string format)
    {
        Model model = new();
        model.Add(((0.1 + 0.7) * model.AddBinary()).Between(0.8m, 1));
        Assert.True(Read(TextOf(model, format)).Check([1]).IsFeasible);
    }

    private static (bool Objective, bool Row) Marks(string text)
    {
        List<string> warnings = [];
        ModelSnapshot read = new(Read(text, warnings));
        Assert.Empty(warnings);
        return (read.Objective.IsComputed, read.Rows[0].IsComputed);
    }
}
