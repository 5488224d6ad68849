using System.Globalization;

namespace Satchel.Instances;

/// <summary>Chooses the sheet of a workbook. The parameters are those of <see cref="GridFile.Read"/>.</summary>
internal class SheetChoice(Source source, string? wanted, Func<string, bool> knows, Action<HintedText>? warn, string? besides)
{
    /// <summary>Reads the chosen sheet whole.</summary>
    /// <param name="names">The names of all sheets.</param>
    /// <param name="read">Reads the sheet at a position, up to a number of rows.</param>
    public virtual Grid Read(string[] names, Func<int, int, Grid> read)
    {
        int[] offered = [.. Enumerable.Range(0, names.Length).Where(sheet => names[sheet] != besides)];
        if (offered.Length == 0)
            throw Error(besides is null ? "The workbook has no sheet." : $"The workbook has no sheet besides '{besides}'.");
        int chosen = 0;
        if (wanted is not null)
            chosen = Find([.. offered.Select(sheet => names[sheet])], wanted.Trim());
        else if (offered.Length > 1)
            chosen = Choose([.. offered.Select(sheet => read(sheet, GridFile.OpeningRows))]);
        return ReadWhole(offered[chosen], read);
    }

    /// <summary>The sheets with two of the caller's headers, or failing that with two usual ones.</summary>
    protected static Grid[] Suited(Grid[] sheets, Func<string, bool> knows)
    {
        Grid[] suited = Array.FindAll(sheets, sheet => GridFile.BestRow(sheet, knows).Known >= 2);
        return suited.Length > 0 ? suited : Array.FindAll(sheets, sheet => GridFile.FindHeader(sheet, knows).Known >= 2);
    }

    protected Grid ReadWhole(int sheet, Func<int, int, Grid> read)
    {
        Grid grid = read(sheet, int.MaxValue);
        if (grid.HiddenRows > 0)
        {
            warn?.Invoke($"{source.Name}: Sheet '{grid.SheetName}' has hidden or filtered rows ({grid.HiddenRows}). "
                + "They are read like the others.");
        }

        return grid;
    }

    protected int Find(string[] names, string name)
    {
        int named = Array.FindIndex(names, own => Accents.Same(own.Trim(), name));
        if (named >= 0)
            return named;
        return int.TryParse(name, CultureInfo.InvariantCulture, out int position) && position >= 1 && position <= names.Length
            ? position - 1
            : throw Error(Spelling.Unknown("sheet", name, names));
    }

    private int Choose(Grid[] sheets)
    {
        Grid[] filled = Array.FindAll(sheets, sheet => sheet.Count > 0);
        if (filled.Length <= 1)
            return filled.Length == 1 ? Array.IndexOf(sheets, filled[0]) : 0;
        string all = string.Join(", ", filled.Select(sheet => $"'{sheet.SheetName}'"));
        if (Suited(filled, knows) is not [Grid only])
            throw Error($"Several sheets hold data: {all}. Choose one with {Hints.AnySheet}.");
        warn?.Invoke($"{source.Name}: Of the sheets {all}, only '{only.SheetName}' has known headers, so it is read. "
            + $"{Hints.Sheet} chooses another.");
        return Array.IndexOf(sheets, only);
    }

    protected InvalidInputException Error(HintedText cause) => InvalidInputException.Hinting(source.Name, cause);
}
