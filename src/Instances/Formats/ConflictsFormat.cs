using static System.FormattableString;

namespace Satchel.Instances;

/// <summary>
/// The AMPL data of Bettinelli, Cacchiani and Malaguti (2017): "param n", "param c", rows "id profit weight" under "param : V : p w", and
/// the pairs that exclude each other under "set E".
/// </summary>
internal sealed class ConflictsFormat() : FileFormat(Code, ProblemKind.Kp), IWritableFormat
{
    private const string Code = "conflicts";

    /// <summary>Whether it opens with this layout's two parameters and its table. Other AMPL data is not read.</summary>
    public static bool Opens(Source source)
    {
        AmplReader data = new(source, Code);
        if (data.Take("data") && !data.Take(";"))
            return false;
        for (int parameter = 0; parameter < 2; parameter++)
        {
            if (!data.Take("param") || !(data.Take("n") || data.Take("c")))
                return false;
            while (!data.Token.IsEmpty && !data.Take(";"))
                data.Advance();
        }

        return data.Take("param") && data.Take(":") && data.Take("V");
    }

    public override bool Matches(Outline outline) => Opens(outline.Source);

    public override void Read(Reading reading)
    {
        AmplReader data = new(reading.Source, Name);
        if (data.Take("data"))
            data.Expect(";");
        (decimal count, decimal capacity) = ReadParameters(data);
        Dictionary<decimal, int> positions = [];
        List<Item> items = ReadItems(data, positions);
        if (items.Count != count)
            throw data.Error(Invariant($"The table has {items.Count} items, but 'n' is {count}"));
        data.Expect(";");
        Rule[] conflicts = ReadConflicts(data, positions);
        if (data.Take("end"))
            data.Take(";");
        if (!data.Token.IsEmpty)
            throw data.Expected("the end of the file after 'set E'");

        // Output counts items from 0, so ids that do not are kept as names.
        bool idsArePositions = positions.All(entry => entry.Key == entry.Value);
        var table = ItemTable.Of(idsArePositions ? items.Select(item => item with { Name = null }) : items);
        reading.AddOnly(new(ProblemKind.Kp, table, [new(capacity)]) { Rules = conflicts });
    }

    public string? WouldLose(Problem problem)
    {
        if (problem is not GeneralKnapsackProblem general)
            return null;
        if (!Array.TrueForAll(general.ResolvedRules, rule => rule is { Source: ExclusiveRule, Items.Length: 2 }))
            return "rules";
        return IWritableFormat.TermsOf(general) ?? (general.Quantities.Any(copies => copies != 1) ? "quantities" : null);
    }

    public void Write(Problem problem, Stream stream)
    {
        using var rows = new RowWriter(stream);
        rows.Line(Invariant($"param n := {problem.Table.Count};"));
        rows.Line(Invariant($"param c := {problem.Knapsacks[0].Capacity};"));
        rows.Line("param : V : p w :=");
        foreach ((int id, Item item) in problem.Items.Index())
            rows.Row(id, item.Profit, item.Weight);
        rows.Line(";\n\nset E :=");
        foreach (ResolvedRule conflict in (problem as GeneralKnapsackProblem)?.ResolvedRules ?? [])
            rows.Row(conflict.Items[0], conflict.Items[1]);
        rows.Line(";");
    }

    private static (decimal Count, decimal Capacity) ReadParameters(AmplReader data)
    {
        decimal? count = null;
        decimal? capacity = null;
        while (count is null || capacity is null)
        {
            data.Expect("param");
            if (count is null && data.Take("n"))
                count = Value("the number of items");
            else if (capacity is null && data.Take("c"))
                capacity = Value("the capacity");
            else
                throw data.Expected(count is null ? "'n'" : "'c'");
        }

        return (count.Value, capacity.Value);

        decimal Value(string what)
        {
            data.Expect(":=");
            decimal value = data.Number(what);
            data.Expect(";");
            return value;
        }
    }

    /// <summary>Reads the table up to its semicolon. Each item is named by its id.</summary>
    private static List<Item> ReadItems(AmplReader data, Dictionary<decimal, int> positions)
    {
        foreach (string word in (string[])["param", ":", "V", ":"])
            data.Expect(word);
        bool isWeightFirst = data.Take("w");
        data.Expect("p");
        if (!isWeightFirst)
            data.Expect("w");
        data.Expect(":=");
        List<Item> items = [];
        while (data.Token is not [(byte)';'])
        {
            int place = data.Place;
            decimal id = data.Number("an item's id or ';'");
            if (!positions.TryAdd(id, items.Count))
                throw data.Error(Invariant($"Two items have the id {id}"), place);
            decimal first = data.Number(isWeightFirst ? "a weight" : "a profit");
            decimal second = data.Number(isWeightFirst ? "a profit" : "a weight");
            items.Add(isWeightFirst ? new(second, first, Invariant($"{id}")) : new(first, second, Invariant($"{id}")));
        }

        return items;
    }

    private static Rule[] ReadConflicts(AmplReader data, Dictionary<decimal, int> positions)
    {
        foreach (string word in (string[])["set", "E", ":="])
            data.Expect(word);
        List<Rule> conflicts = [];
        while (!data.Take(";"))
        {
            int place = data.Place;
            bool isBracketed = data.Take("(");
            int one = Item("an item's id or ';'");
            data.Take(",");
            int other = Item("the second id of a pair");
            if (isBracketed)
                data.Expect(")");
            data.Take(",");
            conflicts.Add(one != other ? Rule.Exclusive(one, other) : throw data.Error("An item cannot conflict with itself", place));
        }

        return [.. conflicts];

        int Item(string what)
        {
            int place = data.Place;
            decimal id = data.Number(what);
            return positions.TryGetValue(id, out int position) ? position : throw data.Error(Invariant($"No item has the id {id}"), place);
        }
    }
}
