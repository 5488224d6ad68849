using System.Globalization;
using System.Text.Json;

namespace Satchel.Modeling;

/// <summary>A constraint to write: a row of the model, or one side of it.</summary>
internal readonly record struct ExportRow(int Index, decimal? Lower, decimal? Upper, string Name);

/// <summary>A model under names that a format can hold, with each range that it cannot hold split in two.</summary>
internal sealed class Export
{
    private readonly List<string> notes = [];

    public Export(ModelSnapshot model, string format)
    {
        Model = model;
        Format = format;
        string[] variables = [.. Enumerable.Range(0, model.Domains.Length).Select(model.NameOf)];
        Variables = Rename(variables, "Variable", _ => true);
        ExportRow[] rows = [.. Enumerable.Range(0, model.Rows.Length).SelectMany(Sides)];
        string[] names = Rename([.. rows.Select(row => row.Name), "obj"], "Constraint", index => index < rows.Length);
        Rows = [.. rows.Select((row, index) => row with { Name = names[index] })];
        Objective = names[^1];
    }

    public ModelSnapshot Model { get; }

    public string Format { get; }

    public string Name => SafeNames.Clean(Model.Model.Name ?? "model", isLp: false, longest: 255);

    public string Objective { get; }

    public string[] Variables { get; }

    public ExportRow[] Rows { get; }

    /// <summary>A comment for each name that was replaced.</summary>
    public IReadOnlyList<string> Notes => notes;

    public static string Text(decimal value) => Math.Abs(value) < ModelText.Infinite
        ? Decimals.Trim(value).ToString(CultureInfo.InvariantCulture)
        : throw new InvalidInputException($"{(Number)value} cannot be written: in LP and MPS files a number from 1e20 up means infinity.");

    private string[] Rename(string[] wanted, string noun, Func<int, bool> isNoted)
    {
        string[] names = SafeNames.Of(wanted, Format);
        notes.AddRange(
            from index in Enumerable.Range(0, names.Length)
            where names[index] != wanted[index] && isNoted(index)
            let shown = JsonEncodedText.Encode(string.Concat(wanted[index].EnumerateRunes().Take(80)))
            select $"{noun} {names[index]} stands for \"{shown}\"");
        return names;
    }

    /// <summary>The LP format has no range that all solvers read, and MPS holds one only if its width can be written exactly.</summary>
    private ExportRow[] Sides(int index)
    {
        Row row = Model.Rows[index];
        ExportRow whole = new(index, row.Lower, row.Upper, row.Name ?? FormattableString.Invariant($"c{index}"));
        if (row is not { Lower: { } lower, Upper: { } upper } || lower == upper)
            return [whole];
        bool isHeld = Format != ModelFormats.Lp && (double)upper - (double)lower < 1e19
            && lower + (upper - lower) == upper && upper - (upper - lower) == lower;
        return isHeld
            ? [whole]
            : [whole with { Upper = null, Name = whole.Name + "_lo" }, whole with { Lower = null, Name = whole.Name + "_hi" }];
    }
}
