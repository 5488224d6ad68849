namespace Satchel.Instances;

/// <summary>Warns of each ignored column that looks like a quantity or a rule, since the plan may go against it.</summary>
internal static class IgnoredColumns
{
    private static readonly HashSet<string> QuantityWords = Set(
        "quantity quantities qty count copies stock available availability avail units pcs pieces inventory hand demand supply ordered "
        + "needed boxes cartons cases packs many menge anzahl stk stück bestand lagerbestand verfügbar quantité pièces unités disponible "
        + "disponibles cantidad unidades uds existencias pezzi stuks voorraad szt шт");

    private static readonly HashSet<string> RuleWords = Set(
        "depends dependency dependencies dependent requires require required requirement needs prerequisite prerequisites prereq "
        + "predecessor predecessors blocked blocks must mandatory compulsory obligatory essential forced force locked lock committed "
        + "exclusive exclusion exclusions exclude excludes excluded include conflict conflicts incompatible forbidden forbid banned "
        + "prohibited together apart separate alternative alternatives either only cannot allowed eligible group rule rules constraint "
        + "constraints pflicht muss ausschluss konflikt verboten obligatoire interdit exclu obligatorio excluye prohibido");

    private static readonly HashSet<string> Bounds = Set("min minimum max maximum limit least most");

    /// <param name="table">The table of items.</param>
    /// <param name="ignored">Its columns that play no part.</param>
    /// <param name="roles">Tells which roles the user has turned off.</param>
    public static void Warn(Table table, IEnumerable<int> ignored, ColumnRoles roles)
    {
        foreach (int column in ignored)
        {
            string header = table.Header[column];
            if (roles.IsTurnedOff(header))
                continue;
            List<string> words = Headers.Words(header);
            bool isBound = words.Exists(Bounds.Contains) && words.TrueForAll(IsWordOfBound);
            bool isLowerBound = isBound && words.Exists(word => word is "min" or "minimum" or "least");
            if (!isLowerBound && (isBound || NamesQuantity(header)) && HoldsCounts(table, column))
            {
                table.Tell(table.HeaderRow, $"{table.Name(column)} looks like a quantity, but is ignored. To use it, add "
                    + $"{Hints.Column("quantity", header)}. To say that there is none, add {Hints.Column("quantity", "")} with no header.",
                    isDoubt: true);
            }
            else if (GoalHeaders.RoleOf(header) is { } role and not Role.Class && SaysAnything(table, column))
            {
                table.Tell(table.HeaderRow, $"{table.Name(column)} looks like a rule, but is ignored, so the plan may break it. To use it, "
                    + $"add {Hints.Column(ColumnRoles.Word(role), header)}.", isDoubt: true);
            }
            else if ((isLowerBound || NamesRule(header, words)) && SaysAnything(table, column))
            {
                table.Tell(table.HeaderRow, $"{table.Name(column)} looks like a rule, but is ignored, so the plan may break it. A column "
                    + $"can be named with {Hints.RuleColumns}; other rules are sentences, for {Hints.Rules}.", isDoubt: true);
            }
        }
    }

    /// <summary>Whether the cells are whole numbers, not all of them 1.</summary>
    public static bool HoldsCounts(Table table, int column)
    {
        int counts = 0;
        int others = 0;
        bool hasCopies = false;
        foreach (int row in table.Rows)
        {
            ReadOnlySpan<char> text = table.Grid.Text(row, column);
            var number = NumberText.Of(text);
            bool isWhole = IsWhole(number.WithPoint) || IsWhole(number.WithComma);
            bool isCount = NumberColumn.IsUnlimited(text) || (isWhole && number.Unit is null or "pcs");
            counts += isCount ? 1 : 0;
            others += isCount || text.IsEmpty ? 0 : 1;
            hasCopies |= isCount && number.WithPoint != 1;
        }

        return hasCopies && counts > 3 * others;

        static bool IsWhole(decimal? number) => number >= 0 && decimal.IsInteger(number.Value);
    }

    public static bool NamesQuantity(string header)
    {
        List<string> words = Headers.Words(header);
        return words is ["no" or "number" or "num" or "nr", "of", ..]
            or ["amount" or "number" or "nb" or "n" or "max" or "maximum" or "limit"]
            || words.Exists(word => QuantityWords.Contains(word) || UsualHeaders.Suggests(word, Role.Quantity))
            || (header.StartsWith('#') && words.Count > 0);
    }

    private static bool IsWordOfBound(string word) =>
        Bounds.Contains(word) || QuantityWords.Contains(word) || word is "at" or "per" or "order" or "take";

    private static bool NamesRule(string header, List<string> words) => words.Exists(RuleWords.Contains)
        || words is ["not", "with", ..] or [.., "with"] || UsualHeaders.Suggests(header, Role.Depends);

    private static bool SaysAnything(Table table, int column) =>
        table.Rows.Exists(row => table.Grid.Text(row, column) is { IsEmpty: false } text && !NumberText.IsDash(text));

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];
}
