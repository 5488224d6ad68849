using System.Security.Cryptography;
using Satchel.Modeling;

namespace Satchel.Experiments;

/// <summary>SHA-256 of a model's numbers, without its names. Stored records rely on it.</summary>
internal static class ModelHash
{
    public static string Of(ModelSnapshot model)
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
            foreach (Construct construct in model.Constructs)
                writer.Write(construct.Describe(Notation.ByPosition));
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
