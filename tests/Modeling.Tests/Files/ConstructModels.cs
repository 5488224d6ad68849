using Satchel.Modeling;

namespace Satchel.Tests;

/// <summary>Small random models with every kind of construct, some of them edited after they were built.</summary>
internal static class ConstructModels
{
    private static readonly string[] Names = ["S1", "S2", "sos", "semi", "c0", "IF", "f_is0", "x", null];

    /// <summary>The seed also picks the model's one function, so nine seeds in a row have them all.</summary>
    public static Model Draw(int seed)
    {
        Random random = new(seed);
        Model model = new();
        string[] names = [.. Names];
        random.Shuffle(names);
        Variable spare = model.AddBinary("spare");
        Variable b = model.AddBinary(names[0]);
        Variable x = model.AddInteger(-1, 2, names[1]);
        Variable semi = random.Next(4) switch
        {
            0 => model.AddSemiContinuous(1, 1.5m, names[2]),
            1 => model.AddSemiInteger(-3, -2, names[2]),
            2 => model.AddSemiInteger(-1, 1, names[2]),
            _ => model.AddSemiInteger(2, 3, names[2]),
        };
        Constraint first = model.Add(spare + Sum() <= 4, Name());
        for (int count = random.Next(3); count > 0; count--)
            model.AddIndicator(b, random.Next(2) == 0, Comparison(), Name());
        Variable[] members = [b, x, semi, spare];
        random.Shuffle(members);
        if (random.Next(3) > 0)
            _ = random.Next(2) == 0 ? model.AddSos1(members[..random.Next(1, 4)], Name()) : model.AddSos2(members, Name());
        LinearExpression function = (seed % 9) switch
        {
            0 => model.AddMax([x, (2 * b) - 1], "f"),
            1 => model.AddMin([x, 1 - b], "f"),
            2 => model.AddAbs(x - b, "f"),
            3 => model.AddAnd([b, 1 - spare], "f"),
            4 => model.AddOr([1 - b, spare], "f"),
            5 => model.AddSoft(x + b <= 1, "f"),
            6 => model.AddPiecewise(x, [(-1, 1), (1, 0), (2, 1)], "f"),
            _ => 0,
        };
        model.Maximize(Sum() + (random.Next(-3, 4) * function));

        if (seed % 9 is not (3 or 4))
            model.Remove(spare);
        if (random.Next(4) == 0)
            model.Fix(b, random.Next(2));
        if (random.Next(6) == 0)
            model.Fix(semi, 0);
        if (random.Next(2) == 0)
            model.SetCoefficient(first, x, 3);
        else
            model.Remove(first);
        return model;

        string Name() => Names[random.Next(Names.Length)];

        LinearExpression Sum() => (random.Next(-2, 3) * x) + (random.Next(-2, 3) * semi) + (random.Next(-1, 2) * b);

        LinearConstraint Comparison() => random.Next(4) switch
        {
            0 => Sum() <= random.Next(-1, 3),
            1 => Sum() >= random.Next(-2, 2),
            2 => Sum() == random.Next(2),
            _ => Sum().Between(-1, 2),
        };
    }
}
