using System.Text;
using System.Text.RegularExpressions;

namespace Satchel.Experiments;

/// <summary>Writes a table as a <c>tabular</c> that needs no package but booktabs, and in which a name from a user stays text.</summary>
internal static partial class LatexTable
{
    /// <summary>A column of text wraps where an entry has more letters than this.</summary>
    private const int LongText = 28;

    /// <summary>The signs in names that pdfLaTeX would stop at, as far as its base fonts have them.</summary>
    private static readonly Dictionary<string, string> MathSigns = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ≤≥≠≈∞×".Zip(
        ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi psi omega "
            + "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega leq geq neq approx infty times").Split(' '))
        .ToDictionary(sign => $"{sign.First}", sign => $@"$\{sign.Second}$");

    public static string Of(ReportTable table)
    {
        StringBuilder text = new($"% {Figures.OneLine(table.Title)}. Needs the package booktabs.\n");
        if (table.Note.Length > 0)
            text.Append("% ").Append(Figures.OneLine(table.Note)).Append('\n');
        bool[] wraps = [.. table.Columns.Select((column, at) => column.IsText && table.Rows.Any(row => IsLong(row.Cells[at])))];
        string paragraph = table.Columns.Count <= 2 ? @"p{0.6\linewidth}" : @"p{0.25\linewidth}";
        text.Append(@"\begin{tabular}{")
            .AppendJoin("", table.Columns.Select((column, at) => wraps[at] ? paragraph : Alignment(column)))
            .Append("}\n\\toprule\n");
        if (table.Columns.Any(column => column.Heading is not null))
            Line(TableFiles.Headings(table).Select(heading => $@"\multicolumn{{{heading.Span}}}{{c}}{{{Escape(heading.Text)}}}"));
        Line(table.Columns.Select(column => Escape(column.Header)));
        text.Append("\\midrule\n");
        foreach (TableRow row in table.Rows)
            Line(row.Cells.Select((cell, at) => (wraps[at] ? @"\raggedright " : "") + Entry(cell)));
        return text.Append("\\bottomrule\n\\end{tabular}\n").ToString();

        // In a last column, \raggedright takes the usual line break for its own.
        void Line(IEnumerable<string> cells) => text.AppendJoin(" & ", cells).Append(wraps[^1] ? " \\tabularnewline\n" : " \\\\\n");
    }

    private static string Alignment(ReportColumn column) => column.IsText ? "l" : "r";

    private static bool IsLong(ReportCell cell) => cell.Text.Length > LongText;

    private static string Entry(ReportCell cell)
    {
        string text = cell.Exact is not null && cell.Text is ['-', _, ..] ? $"$-${Escape(cell.Text[1..])}" : Escape(cell.Text);
        return cell.IsBest ? $@"\textbf{{{text}}}" : text;
    }

    // A bracket or star that opens a row would be read as an argument of the line break before it.
    private static string Escape(string text) => Signs().Replace(Figures.OneLine(text), sign => sign.Value switch
    {
        @"\" => @"\textbackslash{}",
        "~" => @"\textasciitilde{}",
        "^" => @"\textasciicircum{}",
        "<" => @"\textless{}",
        ">" => @"\textgreater{}",
        "|" => @"\textbar{}",
        "`" => @"\textasciigrave{}",
        "'" => @"\textquotesingle{}",
        "\"" => @"\texttt{\char34}",
        "-" or "," => $"{sign.Value}{{}}",
        "[" or "]" or "*" => $"{{{sign.Value}}}",
        "&" or "%" or "$" or "#" or "_" or "{" or "}" => $@"\{sign.Value}",
        _ => MathSigns.GetValueOrDefault(sign.Value, sign.Value),
    });

    /// <summary>Two hyphens or commas in a row would be set as one sign.</summary>
    [GeneratedRegex(@"[\\~^<>|`'""\[\]*&%$#_{}\P{IsBasicLatin}]|-(?=-)|,(?=,)")]
    private static partial Regex Signs();
}
