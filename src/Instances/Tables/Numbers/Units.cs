using System.Globalization;

namespace Satchel.Instances;

/// <summary>
/// The units and currencies that may stand beside a number. None is a multiplier such as "k".
/// </summary>
internal static class Units
{
    public const string Percent = "%";

    private static readonly Dictionary<string, string> Measures = Spellings(
        "kg kgs kilo kilos kilogram kilograms|g gr gram grams|mg|t ton tons tonne tonnes|lb lbs pound pounds|oz|"
        + "l litre litres liter liters|"
        + "ml|gal|m³ m3 cbm|cm³ cm3|dm³ dm3|ft³ ft3|m² m2 sqm|m|cm|mm|km|h hr hrs hour hours|min mins minutes|s sec seconds|day days|"
        + "week weeks|kB|MB|GB|TB|kW|kWh|kcal|pcs pc piece pieces stk stück x units|pts points|ft feet foot|in inch inches|% ％");

    private static readonly Dictionary<string, string> Currencies = Spellings(
        "€ eur euro euros|$ usd us$ dollar dollars|£ gbp|¥ jpy ￥|₹ inr rs|CHF fr sfr|kr|SEK|NOK|DKK|zł pln|Kč czk|HUF|R$ brl|CAD c$ ca$|"
        + "AUD a$ au$|NZD nz$|HKD hk$|CNY rmb|MXN|ZAR");

    /// <summary>The usual spelling of a unit; null if it is none.</summary>
    public static string? Find(ReadOnlySpan<char> text)
    {
        text = text.TrimEnd('.');
        if (Measures.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out string? measure))
            return measure;
        if (Currencies.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out string? currency))
            return currency;
        return text is [char sign] && char.GetUnicodeCategory(sign) == UnicodeCategory.CurrencySymbol ? sign.ToString() : null;
    }

    public static bool IsVolume(string unit) => unit is "l" or "ml" or "gal" or [.., '³'];

    public static bool IsCurrency(string unit) => !Measures.ContainsKey(unit);

    private static Dictionary<string, string> Spellings(string list) => list.Split('|')
        .Select(unit => unit.Split(' '))
        .SelectMany(words => words.Select(word => KeyValuePair.Create(word, words[0])))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);
}
