namespace Satchel.Instances;

/// <summary>
/// Headers that suggest a role, such as "Invoice No", "Spend" or "Expected revenue". They count only where no column has one of the
/// role's own words in <see cref="Headers"/>, so they never compete with those.
/// </summary>
internal static class UsualHeaders
{
    private static readonly Dictionary<Role, HashSet<string>> Keys = new()
    {
        [Role.Name] = Set("invoice order part player nickname task job feature story initiative proposal campaign asset shipment parcel "
            + "package pallet load cargo piece object material component ticket ref reference key po ticker file track candidate "
            + "objet produit projet désignation libellé pièce commande facture artículo articulo producto proyecto descripción pedido "
            + "factura articolo nome prodotto progetto artigo produto projeto naam omschrijving produkt projekt gegenstand teil auftrag "
            + "rechnung beschreibung namn navn nimi nazwa název название наименование товар 名称 名前 品名"),
        [Role.Value] = Set("margin return returns income sales payoff savings saving impact reward contribution earnings fppg fpts "
            + "projection projectedpoints fantasypoints netpresentvalue businessvalue beneficio ganancia precio ingresos bénéfice nutzen "
            + "umsatz ertrag erlös deckungsbeitrag valore profitto prezzo lucro preço benefício waarde winst prijs värde verdi værdi "
            + "arvo wartość zysk hodnota ценность прибыль 价值 価値"),
        [Role.Weight] = Set("spend spending salary wage expense expenses expenditure investment outlay capex budget funding effort hours "
            + "duration length storypoints wgt coût coûts cout longueur masse taille coste costo tamaño longitud custo lunghezza länge "
            + "größe aufwand investition lengte vikt vekt vægt paino waga koszt hmotnost вес масса 重量 重さ"),
        [Role.Quantity] = Set("qté qte qtés quantite quantités stückzahl anz cant cantidades quantità quantita qtà qta quantidade qtd qtde "
            + "aantal hoeveelheid antal antall määrä ilość počet množství mennyiség adet miktar количество колво 数量 個数 수량 qnty"),
        [Role.Depends] = Set("requires needs blockedby benötigt nécessite requiert requiere richiede"),
    };

    /// <summary>A sum of money, which is the weight or the value, whichever the table lacks.</summary>
    private static readonly HashSet<string> Amounts = Set("amount amt amountdue balance betrag montant importe importo bedrag");

    /// <summary>What may stand beside a name's word, as in "Project ID".</summary>
    private static readonly HashSet<string> Identifiers =
        Set("id no nr num number code name ref title description n nº numéro número nummer");

    /// <summary>What may stand beside the word of a value or a weight, as in "Expected revenue".</summary>
    private static readonly HashSet<string> Qualifiers = Set(
        "expected exp estimated est projected proj forecast planned potential annual yearly monthly net gross total average avg "
        + "project order invoice part package shipping cut capital initial media ad requested required usd");

    /// <summary>Whether a header has a role's own word, or suggests one.</summary>
    public static bool Knows(string header) =>
        Headers.RoleOf(header) is not null || IsAmount(header) || Keys.Keys.Any(role => Suggests(header, role));

    public static bool IsAmount(string header) => Amounts.Contains(Core(header));

    /// <summary>"Points" and "Proj Pts" may as well be a resource, so they are the value only where one is needed and none found.</summary>
    public static bool IsPoints(string header) =>
        Headers.Words(Headers.Bare(header)).FindAll(word => !Qualifiers.Contains(word)) is ["points" or "pts"] or ["fantasy", "pts"];

    /// <summary>The key of a header of numbers without words such as "total" or "expected".</summary>
    public static string Core(string header) => Without(header, Qualifiers);

    public static bool Suggests(string header, Role role)
    {
        if (header.Length == 0 || !Keys.TryGetValue(role, out HashSet<string>? keys))
            return false;
        if (role is Role.Quantity or Role.Depends)
            return keys.Contains(Headers.Key(header));

        // "Points" is a unit too, which the key would drop.
        string whole = string.Concat(Headers.Words(Headers.Bare(header)));
        if (Keys.Values.Any(words => words.Contains(whole)))
            return keys.Contains(whole);
        string core = Without(header, role == Role.Name ? Identifiers : Qualifiers);
        bool isRate = role != Role.Name && header.Contains('/') && Headers.IsRate(role, header);
        return !isRate && (keys.Contains(Headers.Key(header)) || keys.Contains(core) || Headers.RoleOf(core) == role);
    }

    /// <summary>Whether a column may hold what other rows call an item by.</summary>
    public static bool Identifies(string header) => header is "" or "#" || Headers.RoleOf(header) == Role.Name
        || Suggests(header, Role.Name) || Headers.Words(header).Exists(Identifiers.Contains);

    private static string Without(string header, HashSet<string> extras) =>
        Headers.Key(string.Join(' ', Headers.Words(Headers.Bare(header)).Where(word => !extras.Contains(word))));

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];
}
