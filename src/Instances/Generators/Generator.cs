namespace Satchel.Instances;

/// <summary>Draws random problems. The same name, parameters and seed give the same problem on every platform.</summary>
public static class Generator
{
    private static readonly ProblemGenerator[] All =
    [
        new KpGenerator(),
        new SpannerGenerator(),
        new FormulaGenerator(),
        new BkpGenerator(),
        new UkpGenerator(),
        new SspGenerator(),
        new MkspGenerator(),
        new MkspSmallGenerator(),
        new MkspPisingerGenerator(),
        new DkpGenerator(),
        new DkpHardGenerator(),
        new MckpGenerator(),
        new MdkpGenerator(),
        new ConflictsGenerator(),
        new BppGenerator(),
        new TripletsGenerator(),
        new CspGenerator(),
        new VbpGenerator(),
        new GapGenerator(),
        new MinkpGenerator(),
    ];

    /// <summary>Every generator, with its parameters.</summary>
    public static IReadOnlyList<GeneratorInfo> Catalogue { get; } = [.. All.Select(generator => generator.Info)];

    /// <summary>Draws a problem, named after the generator, the parameters given and the seed.</summary>
    /// <param name="name">A name from the <see cref="Catalogue"/>.</param>
    /// <param name="parameters">Values by parameter name. Those left out take their defaults.</param>
    /// <param name="seed">Any number.</param>
    /// <exception cref="InvalidInputException">A name or a value is not valid.</exception>
    public static Problem Generate(string name, IReadOnlyDictionary<string, string> parameters, int seed)
    {
        (ProblemGenerator generator, Arguments arguments) = Bind(name, parameters);
        return generator.Draw(arguments, seed).Build(NameOf(generator, arguments, seed));
    }

    /// <summary>The name and kind of what <see cref="Generate"/> would draw.</summary>
    internal static (string Name, ProblemKind Kind) Foresee(string name, IReadOnlyDictionary<string, string> parameters, int seed)
    {
        (ProblemGenerator generator, Arguments arguments) = Bind(name, parameters);
        return (NameOf(generator, arguments, seed), generator.Info.Problem);
    }

    /// <summary>Refuses what <see cref="Generate"/> would refuse, without drawing anything.</summary>
    internal static void Validate(string name, IReadOnlyDictionary<string, string> parameters) => Bind(name, parameters);

    private static string NameOf(ProblemGenerator generator, Arguments arguments, int seed) =>
        FormattableString.Invariant($"{generator.Info.Name}{arguments.Label}-seed{seed}");

    private static (ProblemGenerator Generator, Arguments Arguments) Bind(string name, IReadOnlyDictionary<string, string> parameters)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(parameters);
        ProblemGenerator generator = Array.Find(All, known => known.Info.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw new InvalidInputException(Spelling.Unknown("generator", name, Catalogue.Select(info => info.Name)));
        var arguments = new Arguments(generator.Info, parameters);
        CapacityRule.Check(arguments);
        generator.Check(arguments);
        long items = generator.CountItems(arguments);
        return items <= ProblemBuilder.MaxCount ? (generator, arguments) : throw new InvalidInputException(
            $"These parameters of the {generator.Info.Name} generator make {items} items; the limit is {ProblemBuilder.MaxCount}.");
    }
}
