using System.Text;
using Satchel.Modeling;

namespace Satchel.Tests;

/// <summary>Models to and from text, and in a form that tests can compare.</summary>
internal static class ModelFiles
{
    public static Model Read(string text, List<string> warnings = null) =>
        ModelFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), "m", new() { OnWarning = warning => warnings?.Add(warning) });

    public static T Written<T>(Model model, string format, Func<string, T> read, string extension = "")
    {
        string path = Path.Join(Path.GetTempPath(), Path.GetRandomFileName() + extension);
        try
        {
            ModelFile.Write(model, path, format);
            return read(path);
        }
        finally
        {
            File.Delete(path);
        }
    }

    /// <summary>The objective, each side of each row, and each variable's domain, all by position.</summary>
    public static string Numbers(Model model)
    {
        ModelSnapshot held = new(model);
        List<string> parts = [$"{(model.Maximizes ? "max" : "min")} {Sum(held.Objective.Terms.Span)} {Text(held.Objective.Constant)}"];
        for (int row = 0; row < held.Rows.Length; row++)
        {
            if (held.Rows[row].Lower is { } lower)
                parts.Add($"{Sum(held.TermsOf(row))} >= {Text(lower)}");
            if (held.Rows[row].Upper is { } upper)
                parts.Add($"{Sum(held.TermsOf(row))} <= {Text(upper)}");
        }

        foreach (Domain domain in held.Domains)
            parts.Add($"{(domain.IsInteger ? "int" : "")}[{Text(domain.Lower)},{Text(domain.Upper)}]");
        return string.Join("; ", parts);
    }

    /// <summary>Each construct, in the model's words.</summary>
    public static string Constructs(Model model)
    {
        ModelSnapshot held = new(model);
        return string.Join("; ", held.Constructs.Select(construct => construct.Describe(held.Notation)));
    }

    public static string TextOf(Model model, string format)
    {
        using MemoryStream stream = new();
        ModelFile.Write(model, stream, format);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private static string Text(decimal? value) => value == 0 ? "0" : FormattableString.Invariant($"{value:0.############################}");

    private static string Sum(ReadOnlySpan<Term> terms) =>
        string.Join(' ', terms.ToArray().OrderBy(term => term.Variable).Select(term => $"{Text(term.Coefficient)}v{term.Variable}"));
}
