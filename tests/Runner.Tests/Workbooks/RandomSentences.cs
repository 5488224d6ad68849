using static System.FormattableString;

namespace Satchel.Tests;

/// <summary>Draws a small table, and sentences about it. Each comes with its meaning, written without our rules.</summary>
internal sealed class RandomSentences
{
    /// <summary>The labels hold words of the language, spaces and an apostrophe.</summary>
    private static readonly string[] Teams = ["Red", "Research and Development", "O'Neill", "OR", ""];
    private static readonly string[] Zones = ["north", "in town"];

    private readonly Random random;

    public RandomSentences(int seed)
    {
        random = new(seed);
        Knapsacks = Pick<string[]>(["van"], ["van", "big truck"]);

        // The last row is the lightest, so that it cannot pass for a row of totals.
        Rows = [.. Enumerable.Range(0, 4).Select(item => new Row(
            $"part {item}", random.Next(-2, 20), item == 3 ? 1 : random.Next(2, 9), random.Next(0, 40) * 250.5m, Pick(Teams), Pick(Zones),
            random.Next(2) == 0, item == 0 ? random.Next(1, 3) : 1))];
    }

    public delegate bool Meaning(IReadOnlyList<(Row Row, int Knapsack)> copies);

    public Row[] Rows { get; }

    public string[] Knapsacks { get; }

    public string Table => "Name,Value,Weight (kg),Spend per year,Team,Sales zone,Chilled,Quantity\n" + string.Join('\n', Rows.Select(row =>
        Invariant($"{row.Name},{row.Value},{row.Weight},{row.Spend},{row.Team},{row.Zone},{(row.IsChilled ? "Y" : "")},{row.Copies}")));

    /// <summary>The meaning is null for a sentence that must be refused.</summary>
    public (string Text, Meaning Meaning) Next()
    {
        (string text, Func<Row, bool> holds) = Condition(depth: 2);
        Row[] rows = Array.FindAll(Rows, row => holds(row));
        int knapsack = random.Next(Knapsacks.Length);
        string name = Knapsacks[knapsack];
        (string Text, Meaning Meaning) drawn = random.Next(12) switch
        {
            0 => ($"require where {text}", copies => rows.All(row => copies.Any(copy => copy.Row == row))),
            1 => ($"require all where {text}", copies => rows.All(row => copies.Count(copy => copy.Row == row) == row.Copies)),
            2 => ($"forbid where {text}", copies => !copies.Any(copy => holds(copy.Row))),
            3 => ($"only in {name} where {text}", copies => copies.All(copy => !holds(copy.Row) || copy.Knapsack == knapsack)),
            4 => ($"not in {name} where {text}", copies => copies.All(copy => !holds(copy.Row) || copy.Knapsack != knapsack)),
            5 => Sharing("together", text, rows, AreTogether),
            6 => Sharing("apart", text, rows, AreApart),
            7 => ApartFrom(text, rows),
            _ => Limit(text, rows),
        };
        return (random.Next(4) == 0 ? drawn.Text.ToUpperInvariant() : drawn.Text, rows is [] ? null : drawn.Meaning);
    }

    private static bool AreTogether(Row[] group, (Row Row, int Knapsack)[] copies) => copies is []
        || (copies.DistinctBy(copy => copy.Row).Count() == group.Length && copies.All(copy => copy.Knapsack == copies[0].Knapsack));

    private static bool AreApart(Row[] group, (Row Row, int Knapsack)[] copies) =>
        !copies.Any(one => copies.Any(other => one.Row != other.Row && one.Knapsack == other.Knapsack));

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private (string, Meaning) Sharing(string verb, string condition, Row[] rows, Func<Row[], (Row, int)[], bool> holds)
    {
        (string by, Row[][] groups) = Groups("by", rows);
        return ($"{verb}{by} where {condition}", groups is [] ? null
            : copies => groups.All(group => holds(group, [.. copies.Where(copy => group.Contains(copy.Row))])));
    }

    private (string, Meaning) ApartFrom(string condition, Row[] rows)
    {
        (string text, Func<Row, bool> holds) = Condition(depth: 1);
        return ($"apart where {condition} from {text}", !Rows.Any(holds) || rows.Any(holds) ? null
            : copies => !copies.Any(one => rows.Contains(one.Row) && copies.Any(two => holds(two.Row) && two.Knapsack == one.Knapsack)));
    }

    private (string, Meaning) Limit(string condition, Row[] rows)
    {
        (string column, Func<Row, decimal> amountOf, decimal step) = Pick<(string, Func<Row, decimal>, decimal)>(
            ("", _ => 1, 1), (" items", _ => 1, 1), (" Weight", row => row.Weight, 3), (" kg", row => row.Weight, 3),
            (" Value", row => row.Value, 5), (" Spend per year", row => row.Spend, 2505));
        decimal low = random.Next(3) * step;
        decimal high = low + (random.Next(3) * step);
        (string limit, Func<decimal, bool> allows) = Pick<(string, Func<decimal, bool>)>(
            ($"at most {Typed(high)}", sum => sum <= high),
            ($"at least {Typed(low)}", sum => sum >= low),
            ($"exactly {Typed(low)}", sum => sum == low),
            ($"between {Typed(low)} and {Typed(high)}", sum => sum >= low && sum <= high));
        int[] all = [.. Enumerable.Range(0, Knapsacks.Length)];
        (string place, int[][] scopes) = Pick<(string, int[][])>(
            ("", [all]), (" per knapsack", [.. all.Select(one => new[] { one })]), ($" in {Knapsacks[^1]}", [[all[^1]]]));
        bool hasCondition = rows is [] || random.Next(2) == 0;
        (string per, Row[][] groups) = Groups("per", hasCondition ? rows : Rows);
        string[] clauses = [per, place, hasCondition ? $" where {condition}" : ""];
        random.Shuffle(clauses);
        return (limit + column + string.Concat(clauses), groups is [] ? null : copies => groups.All(group => scopes.All(scope =>
            allows(copies.Where(copy => group.Contains(copy.Row) && scope.Contains(copy.Knapsack)).Sum(copy => amountOf(copy.Row))))));
    }

    private string Typed(decimal number) => random.Next(2) == 0 ? Invariant($"{number}") : Invariant($"{number:#,0.0}");

    private (string Clause, Row[][] Groups) Groups(string word, Row[] rows)
    {
        (string clause, Func<Row, string> key) = Pick<(string, Func<Row, string>)>(
            ("", _ => "all"), ($" {word} Team", row => row.Team), ($" {word} Sales zone", row => row.Zone),
            ($" {word} Team and \"Sales zone\"", row => row.Team == "" ? "" : row.Team + row.Zone));
        return (clause, [.. rows.Where(row => key(row) != "").GroupBy(key).Select(group => group.ToArray())]);
    }

    private (string Text, Func<Row, bool> Holds) Condition(int depth)
    {
        if (depth == 0 || random.Next(2) == 0)
            return Test();
        (string first, Func<Row, bool> one) = Condition(depth - 1);
        (string second, Func<Row, bool> two) = Test();
        (string third, Func<Row, bool> three) = Test();
        return Pick<(string, Func<Row, bool>)>(
            ($"{first} or {second}", row => one(row) || two(row)),
            ($"({first}) and {second}", row => one(row) && two(row)),
            ($"{first} or {second} and {third}", row => one(row) || (two(row) && three(row))),
            ($"not ({first}) and {second}", row => !one(row) && two(row)));
    }

    private (string Text, Func<Row, bool> Holds) Test()
    {
        Row some = Pick(Rows);
        Row other = Pick(Rows);
        string team = some.Team == "" ? "empty" : Pick(some.Team, $"\"{some.Team}\"");
        return Pick<(string, Func<Row, bool>)>(
            ($"Team = {team}", row => row.Team == some.Team),
            ($"Team != {team}", row => row.Team != some.Team),
            ($"Sales zone is {some.Zone}", row => row.Zone == some.Zone),
            ($"Name = {some.Name} or {other.Name}", row => row == some || row == other),
            ($"Name not in ({some.Name}, {other.Name})", row => row != some && row != other),
            ("Chilled = yes", row => row.IsChilled),
            ("Chilled=no", row => !row.IsChilled),
            (Invariant($"Value < {some.Value}"), row => row.Value < some.Value),
            (Invariant($"Value>={some.Value}"), row => row.Value >= some.Value),
            ($"Weight (kg) <= {some.Weight} kg", row => row.Weight <= some.Weight),
            ($"Weight between 3 and {some.Weight}", row => row.Weight >= 3 && row.Weight <= some.Weight),
            ($"Spend per year > {Typed(some.Spend)}", row => row.Spend > some.Spend),
            ($"Spend per year = {Typed(some.Spend)}", row => row.Spend == some.Spend));
    }

    public sealed record Row(string Name, int Value, int Weight, decimal Spend, string Team, string Zone, bool IsChilled, int Copies);
}
