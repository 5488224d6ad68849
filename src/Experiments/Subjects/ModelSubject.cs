using System.Security.Cryptography;
using System.Text.Json;
using Satchel.Modeling;

namespace Satchel.Experiments;

/// <summary>A model, whose solution is a value for each variable.</summary>
internal sealed class ModelSubject(Model model) : Subject
{
    /// <summary>Without a time limit, the search for a conflict may take so many times the solve's time, and at least so long.</summary>
    private const int SearchFactor = 10;
    private static readonly TimeSpan LeastSearch = TimeSpan.FromSeconds(10);

    public Model Model => model;

    public override ProblemKind Kind => ProblemKind.Mip;

    public override string? Name => model.Name;

    public override bool Maximises => model.Maximizes;

    public static Subject Read(Source source, string? format, bool? maximises, Action<string>? warn) =>
        new ModelSubject(ModelFile.Read(source, new() { Format = format, Maximizes = maximises, OnWarning = warn }));

    public override Result Solve(SolveOptions options, CancellationToken cancellation) => Solver.Solve(model, options, cancellation);

    public override Ranking FindBest(int count, SolveOptions options, CancellationToken cancellation) =>
        Solver.FindBest(model, count, options, cancellation);

    public override Result Explain(Result result, SolveOptions options, CancellationToken cancellation)
    {
        if (result.Status != SolveStatus.Infeasible)
            return result;
        long ticks = Quantities.WorstCase(options) is { } limit
            ? Math.Max(0, (limit - result.Elapsed).Ticks)
            : Math.Max(LeastSearch.Ticks, SearchFactor * result.Elapsed.Ticks);
        return result.WithMessage(ModelExplanation.Of(model, options with { TimeLimit = TimeSpan.FromTicks(ticks) }, cancellation));
    }

    public override InstanceInfo Describe(string name, string instanceClass) =>
        new(name, instanceClass, Hash(new(model)), Kind, 0, 0)
        {
            Variables = model.VariableCount,
            Constraints = model.ConstraintCount,
            Maximises = Maximises,
        };

    public override void WriteSolution(Utf8JsonWriter json, Result result)
    {
        json.WriteStartObject("values");
        foreach ((string name, decimal value) in result.NamedValues())
            json.WriteNumber(name, Decimals.Trim(value));
        json.WriteEndObject();
    }

    /// <summary>SHA-256 of the model's numbers, without its names. Stored records rely on it.</summary>
    private static string Hash(ModelSnapshot model)
    {
        using var hash = SHA256.Create();
        using (BinaryWriter writer = new(new BufferedStream(new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write), 1 << 16)))
        {
            writer.Write(model.Objective.Maximises);
            Write(writer, model.Objective.Terms.Span, model.Objective.Constant, model.Domains.Length);
            foreach (Domain domain in model.Domains)
            {
                writer.Write(domain.IsInteger);
                Write(writer, [], domain.Lower, domain.Upper);
            }

            for (int row = 0; row < model.Rows.Length; row++)
                Write(writer, model.TermsOf(row), model.Rows[row].Lower, model.Rows[row].Upper);
        }

        return Convert.ToHexStringLower(hash.Hash!);
    }

    private static void Write(BinaryWriter writer, ReadOnlySpan<Term> terms, params ReadOnlySpan<decimal?> numbers)
    {
        writer.Write(terms.Length);
        foreach ((decimal coefficient, int variable) in terms)
        {
            writer.Write(variable);
            writer.Write(Decimals.Trim(coefficient));
        }

        foreach (decimal? number in numbers)
        {
            writer.Write(number is not null);
            writer.Write(number is null or 0 ? 0m : Decimals.Trim(number.Value));
        }
    }
}
