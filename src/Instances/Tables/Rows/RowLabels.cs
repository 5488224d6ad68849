using System.Buffers;

namespace Satchel.Instances;

/// <summary>How surely a row's label names a total.</summary>
internal enum TotalLabel
{
    None,

    /// <summary>"Total Recall" or "Fruit total": only the numbers can tell.</summary>
    Partial,

    /// <summary>"Total" or "Sum", which an item may be called too.</summary>
    Whole,

    /// <summary>"Subtotal", which no item is called.</summary>
    Subtotal,
}

/// <summary>The words that mark a row as something other than an item.</summary>
internal static class RowLabels
{
    private const string TotalWords = "total|totals|grand total|sum|sums|all items|summe|gesamt|gesamtsumme|gesamtergebnis|insgesamt|"
        + "totale|totaal|totalt|total général|totaux|somme|suma|soma|summa|razem|celkem|итого|合計|合计|Σ|∑|total general|total geral|"
        + "totales|totali|totale complessivo|totale generale|somma|eindtotaal|i alt|totalsumma|yhteensä|kokku|kopā|iš viso|ogółem|"
        + "łącznie|součet|spolu|összesen|ukupno|skupaj|toplam|genel toplam|σύνολο|всего|общий итог|сумма|разом|всього|общо|総計|总计|總計|"
        + "합계|총계|المجموع|الإجمالي|סה\"כ|कुल|รวม|tổng|tổng cộng|jumlah";

    private const string SubtotalWords = "subtotal|subtotals|sub-total|sub total|zwischensumme|zwischentotal|teilsumme|teilergebnis|"
        + "sous-total|sous total|subtotale|totale parziale|subtotaal|tussentotaal|delsumma|delsum|mellemsum|välisumma|suma częściowa|"
        + "mezisoučet|medzisúčet|részösszeg|ara toplam|μερικό σύνολο|промежуточный итог|подытог|小計|小计|소계";

    private static readonly Dictionary<string, TotalLabel>.AlternateLookup<ReadOnlySpan<char>> Totals =
        TotalWords.Split('|').Select(word => KeyValuePair.Create(word, TotalLabel.Whole))
            .Concat(SubtotalWords.Split('|').Select(word => KeyValuePair.Create(word, TotalLabel.Subtotal)))
            .ToDictionary(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    private static readonly SearchValues<char> WordEnds = SearchValues.Create(" -–:_/,\u00A0");

    /// <summary>What ends a label that is written as one word, such as "Gruppensumme" or "食品合計".</summary>
    private static readonly string[] TotalEndings = ["summe", "summa", "totaal", "ergebnis", "計", "计", "합계", "소계"];

    private static readonly HashSet<string> Averages = Set(
        "average averages avg mean median mittelwert durchschnitt moyenne promedio gemiddelde среднее 平均");

    /// <summary>What else is found at the foot of a table, but may also be an item's name.</summary>
    private static readonly HashSet<string> Footings = Set("count min minimum max maximum anzahl capacity limit budget remaining");

    private static readonly HashSet<string> Limits = Set(
        "capacity capacities cap limit limits budget payload allowance target available kapazität limite capacité capacidad capacità "
        + "capacidade capaciteit kapacitet límite presupuesto orçamento grenze obergrenze nutzlast maximalgewicht höchstgewicht "
        + "pojemność вместимость лимит бюджет 容量 予算 预算 上限");

    private static readonly HashSet<string> Maxima = Set("max maximum maximal maximale maximales máximo máxima allowed");

    private static readonly HashSet<string> Qualifiers = Set(
        "total weight cost volume size load length salary spend knapsack bag backpack truck van container of the in per "
        + "gewicht poids peso");

    private static readonly HashSet<string> NoteWords = Set(
        "note notes nb source sources remark remarks comment hinweis anmerkung quelle remarque nota notas fuente fonte");

    public static TotalLabel TotalOf(ReadOnlySpan<char> text)
    {
        text = Bare(text);
        if (text.ContainsAnyInRange('\u0300', '\u036F'))
            text = Accents.Compose(text.ToString());
        if (Totals.TryGetValue(text, out TotalLabel label))
            return label;
        int firstEnd = text.IndexOfAny(WordEnds);
        bool hasWord = firstEnd > 0
            && (Totals.ContainsKey(text[..firstEnd]) || Totals.ContainsKey(text[(text.LastIndexOfAny(WordEnds) + 1)..]));
        bool isPartial = hasWord || text.Equals("overall", StringComparison.OrdinalIgnoreCase)
            || text.StartsWith("sous-total", StringComparison.OrdinalIgnoreCase)
            || text.StartsWith("sub-total", StringComparison.OrdinalIgnoreCase);
        foreach (string ending in text is [.., char last] && char.IsLetter(last) ? TotalEndings : [])
            isPartial |= text.EndsWith(ending, StringComparison.OrdinalIgnoreCase);
        return isPartial ? TotalLabel.Partial : TotalLabel.None;
    }

    public static bool IsAverage(ReadOnlySpan<char> text) => Averages.Contains(Bare(text).ToString());

    public static bool IsFooting(ReadOnlySpan<char> text) => Footings.Contains(Bare(text).ToString());

    /// <summary>Whether a label names a limit and nothing else: "Capacity (kg)" or "Max weight", but not "Budget hotel".</summary>
    public static bool IsLimit(ReadOnlySpan<char> text)
    {
        List<string> words = Headers.Words(Bare(text).ToString());
        bool namesLimit = words.Exists(Limits.Contains) || (words.Count > 1 && words.Exists(Maxima.Contains));
        return namesLimit && words.TrueForAll(word => IsLimitWord(word) || Qualifiers.Contains(word) || Units.Find(word) is not null);
    }

    public static bool IsLimitWord(string word) => Limits.Contains(word) || Maxima.Contains(word);

    /// <summary>Whether a label that <see cref="IsLimit"/> accepts is also the name of well-known things.</summary>
    public static bool MayNameItem(ReadOnlySpan<char> text) => Headers.Words(text.ToString()) is ["budget" or "target" or "cap"];

    /// <summary>Whether a text opens as a footnote does.</summary>
    public static bool OpensNote(ReadOnlySpan<char> text) => text is ['*' or '†' or '‡' or '¹' or '²' or '³' or '※', ..] or ['#', ' ', ..]
        || (Headers.Words(text.ToString()) is [string first, ..] && NoteWords.Contains(first) && text.Contains(':'));

    private static ReadOnlySpan<char> Bare(ReadOnlySpan<char> text) =>
        text[..(text.IndexOf('(') is > 0 and int open ? open : text.Length)].Trim(" :：*=.-\u00A0");

    private static HashSet<string> Set(string words) => new(words.Split(' '), Accents.Comparer);
}
