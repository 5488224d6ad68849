using Satchel.Modeling;
using static Satchel.Tests.ModelFiles;

namespace Satchel.Tests;

public sealed class ConstructWriterTests
{
    public static TheoryData<string> Formats => [.. ModelFile.Formats];

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_model_comes_back_with_the_same_solutions(string format) => Expect.ForSeeds(36, seed =>
    {
        Model model = ConstructModels.Draw(seed);
        List<string> warnings = [];
        ModelSnapshot written = new(model);
        ModelSnapshot read = new(Read(TextOf(model, format), warnings));
        Assert.Empty(warnings);

        int count = written.Domains.Length;
        string[] expected = Solutions(written, count);
        Assert.Equal(expected, Solutions(read, count));
    });

    [Theory]
    [MemberData(nameof(Formats))]
    public void Constraints_keep_their_names_and_a_set_too_small_to_matter_is_left_out(string format)
    {
        Model model = Read("min\n x + y + b\nst\n on: b = 1 -> 1 <= x + y <= 2\n low: x >= 1\nbin\n b\n"
            + "sos\n lone: S1:: x:1\n pair: S1:: x:1 y:2\nend");
        Model read = Read(TextOf(model, format));
        Assert.Equal(["on_lo", "on_hi", "low", "pair"], read.Constraints.Select(constraint => constraint.Name));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_construct_needs_no_bounds(string format)
    {
        Model model = Read("min\n x + y + b\nst\n b = 0 -> x - y = 2\nbounds\n x free\n y >= 3\nbin\n b\nsemi\n y\n"
            + "sos\n S2:: y:1 b:2 x:3\nend");
        Model read = Read(TextOf(model, format));
        Assert.Equal(Numbers(model), Numbers(read));
        Assert.Equal(Constructs(model), Constructs(read));
    }

    [Theory]
    [InlineData(true, "lazy constraints")]
    [InlineData(false, "2 objectives")]
    public void What_no_file_holds_is_refused_before_writing(bool isLazy, string cause)
    {
        Model model = new();
        Variable x = model.AddBinary();
        model.Maximize(x);
        if (isLazy)
            model.AddLazy(_ => []);
        else
            model.ThenMinimize(x);
        using MemoryStream stream = new();
        Assert.Contains(cause, Assert.Throws<InvalidInputException>(() => ModelFile.Write(model, stream)).Message);
        Assert.Equal(0, stream.Length);
    }

    /// <summary>The first values and the objective of each solution in whole numbers, or halves for a continuous variable.</summary>
    private static string[] Solutions(ModelSnapshot model, int shown)
    {
        SortedSet<string> found = new(StringComparer.Ordinal);
        decimal[] values = new decimal[model.Domains.Length];
        Visit(0);
        return [.. found];

        void Visit(int variable)
        {
            if (variable < values.Length)
            {
                Domain domain = model.Domains[variable];
                decimal step = domain.IsInteger ? 1 : 0.5m;
                for (values[variable] = domain.Lower ?? -1; values[variable] <= (domain.Upper ?? 3); values[variable] += step)
                    Visit(variable + 1);
            }
            else if (model.Constructs.All(one => one.Holds(model, values, RowTolerance.Checker))
                && !ModelChecker.BrokenRows(model, values).Any())
            {
                decimal objective = ModelChecker.Worth(model.Objective, values);
                found.Add(string.Join(' ', values[..shown].Append(objective).Select(value => (int)(2 * value))));
            }
        }
    }
}
