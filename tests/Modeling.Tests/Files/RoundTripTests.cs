using Satchel.Modeling;
using static Satchel.Tests.ModelFiles;

namespace Satchel.Tests;

public sealed class RoundTripTests
{
    private static readonly string[] Names =
        ["x", "a b", "a_b", "", "end", "1st", "e1", "inf", "é\nEnd", "x[1]", "x(1)", "obj", "RHS", "BND", "$", "*", "'MARKER'", new('n', 300)];

    private static readonly string[] Damage = ["", "\n", " ", "-", "1e99", "e", ":", "<=", ".", "[", "(", "\0", "inf", "\nRHS\n", "\nend\n"];

    public static TheoryData<string> Formats => [.. ModelFile.Formats];

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_model_comes_back_with_the_same_numbers(string format) => Expect.ForSeeds(80, seed =>
    {
        Model model = RandomModel(new(seed));
        ModelReadOptions options = new() { Format = format, OnWarning = Assert.Fail };
        Assert.Equal(Numbers(model), Numbers(Written(model, format, path => ModelFile.Read(path, options), seed % 2 == 0 ? ".gz" : "")));
    });

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_damaged_file_is_read_or_refused_with_a_line(string format) => Expect.ForSeeds(10, seed =>
    {
        Random random = new(seed);
        string text = TextOf(seed % 2 == 0 ? RandomModel(random) : ConstructModels.Draw(seed), format);
        for (int trial = 0; trial < 100; trial++)
        {
            int at = random.Next(text.Length - 3);
            string damaged = text[..at] + Damage[random.Next(Damage.Length)] + text[(at + random.Next(4))..];
            if (Record.Exception(() => ReadAs(damaged)) is { } error)
                Assert.NotNull(Assert.IsType<InvalidInputException>(error).Line);
            Assert.Throws<InvalidInputException>(() => ReadAs(text[..at]));
        }

        Model ReadAs(string content) =>
            ModelFile.Read(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(content)), "m", new() { Format = format });
    });

    [Fact]
    public void A_good_name_is_kept_and_a_replaced_one_is_noted()
    {
        Model model = new();
        model.Minimize(model.AddBinary("a b") + model.AddBinary("a_b"));
        string text = Written(model, "lp", File.ReadAllText);
        Assert.Contains("Variable a_b_1 stands for \"a b\"", text);
        Assert.Equal(1, Read(text).GetVariable("a_b").Index);
    }

    [Theory]
    [InlineData("lp", 1e22, "means infinity")]
    [InlineData("mps-fixed", 0.1234567890123, "12 characters")]
    public void A_number_that_would_change_is_refused(string format, double bound, string cause)
    {
        Model model = new();
        model.AddContinuous(0, bound);
        Assert.Contains(cause, Assert.Throws<InvalidInputException>(() => Written(model, format, File.ReadAllText)).Message);
    }

    private static Model RandomModel(Random random)
    {
        Model model = new() { Name = Names[random.Next(Names.Length)] };
        List<Variable> variables = [];
        foreach (string name in Names.Append(null).Where(_ => random.Next(3) == 0))
        {
            (Number lower, Number upper) = Range();
            variables.Add(random.Next(3) switch
            {
                0 => model.AddBinary(name),
                1 => model.AddInteger(lower, upper, name),
                _ => model.AddContinuous(lower, upper, name),
            });
        }

        for (int row = random.Next(6); row > 0; row--)
        {
            (Number lower, Number upper) = Range();
            model.Add(Sum().Between(lower, upper), Names[random.Next(Names.Length)]);
        }

        (random.Next(2) == 0 ? (Action<LinearExpression>)model.Minimize : model.Maximize)(Sum());
        return model;

        LinearExpression Sum() => variables.Where(_ => random.Next(2) == 0).Sum(x => random.Next(-99, 99) / 8m * x) + random.Next(-2, 3);

        (Number, Number) Range()
        {
            long lower = random.Next(-4, 3), upper = lower + random.Next(4);
            return (random.Next(3) == 0 ? Number.NegativeInfinity : lower, random.Next(3) == 0 ? Number.PositiveInfinity : upper);
        }
    }
}
