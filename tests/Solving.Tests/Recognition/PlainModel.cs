namespace Satchel.Tests.Recognition;

/// <summary>A small integer program that maximises, in the textbook form of a family. It is solved by trying all points.</summary>
internal sealed class PlainModel(Random random)
{
    /// <summary>Columns without an upper bound are tried up to here, beyond which no drawn row has a use for them.</summary>
    private const int LargestCount = 45;

    public List<int> Gains { get; } = [];

    public List<int?> Ranges { get; } = [];

    public List<PlainRow> Rows { get; } = [];

    public static PlainModel Draw(string family, Random random)
    {
        var model = new PlainModel(random);
        Action draw = family switch
        {
            "binary" => () => model.DrawOneKnapsack(random.Next(2, 9), () => 1),
            "bounded" => () => model.DrawOneKnapsack(random.Next(2, 6), () => random.Next(1, 4)),
            "unbounded" => () => model.DrawOneKnapsack(random.Next(2, 4), () => null),
            "subset-sum" => model.DrawSubsetSum,
            "choice" => () => model.DrawGroups(1, () => random.Next(1, 4), () => random.Next(2) == 0),
            "discounted" => () => model.DrawGroups(1, () => 3, () => false),
            "resources" => () => model.DrawGroups(random.Next(2, 4), () => random.Next(1, 4), () => random.Next(3) == 0),
            "covering" => model.DrawCovering,
            "multiple" => model.DrawMultiple,
            "assignment" => model.DrawAssignment,
            "bins" => model.DrawBins,
            _ => model.DrawAnything,
        };
        draw();
        return model;
    }

    /// <summary>Changes one number or row, so that it is likely to leave its family.</summary>
    public void Spoil()
    {
        PlainRow row = Rows[random.Next(Rows.Count)];
        int column = random.Next(Gains.Count);
        int change = random.Next(2) == 0 ? random.Next(1, 4) : -random.Next(1, 4);
        switch (random.Next(7))
        {
            case 0 when Ranges[column] is not null:
                row.Terms[column] = row.Terms.GetValueOrDefault(column) + change;
                break;
            case 1:
                row.Upper += change;
                row.Lower = row.Lower > row.Upper ? row.Upper : row.Lower;
                break;
            case 2:
                Ranges[column] = random.Next(4);
                break;
            case 3 when Ranges[column] is not null:
                Gains[column] += change;
                break;
            case 4 when Ranges[column] is not null:
                row.Terms.Remove(column);
                break;
            case 5 when row.Upper is not null:
                row.Lower = row.Upper - random.Next(3);
                break;
            default:
                AddAnyRow();
                break;
        }
    }

    /// <summary>Null if there is no solution.</summary>
    public int? Optimum() => Best(0, new int[Rows.Count]);

    private int? Best(int column, int[] sums)
    {
        for (int index = 0; index < Rows.Count; index++)
        {
            int least = sums[index];
            int most = sums[index];
            foreach ((int later, int coefficient) in Rows[index].Terms)
            {
                int reach = later < column ? 0 : coefficient * (Ranges[later] ?? LargestCount);
                least += Math.Min(0, reach);
                most += Math.Max(0, reach);
            }

            if (least > Rows[index].Upper || most < Rows[index].Lower)
                return null;
        }

        if (column == Gains.Count)
            return 0;
        int? best = null;
        for (int count = 0; count <= (Ranges[column] ?? LargestCount); count++)
        {
            int[] next = [.. sums];
            for (int index = 0; index < next.Length; index++)
                next[index] += count * Rows[index].Terms.GetValueOrDefault(column);
            if (Best(column + 1, next) + (count * Gains[column]) is { } gain && !(gain <= best))
                best = gain;
        }

        return best;
    }

    private int Add(int gain, int? range = 1)
    {
        Gains.Add(gain);
        Ranges.Add(range);
        return Gains.Count - 1;
    }

    private void AddRow(IEnumerable<int> columns, Func<int, int> coefficient, int? lower, int? upper) =>
        Rows.Add(new(columns.ToDictionary(column => column, coefficient)) { Lower = lower, Upper = upper });

    private int[] AddMany(int count, Func<int> gain, Func<int?> range) => [.. Enumerable.Range(0, count).Select(_ => Add(gain(), range()))];

    private void DrawOneKnapsack(int count, Func<int?> range)
    {
        int[] columns = AddMany(count, () => random.Next(-2, 20), range);
        AddRow(columns, _ => random.Next(2, 12), null, random.Next(5, 30));
        if (random.Next(4) == 0)
            AddRow(columns, column => Rows[0].Terms[column] - random.Next(2), null, Rows[0].Upper);
    }

    private void DrawSubsetSum()
    {
        int capacity = random.Next(10, 40);
        int[] columns = AddMany(random.Next(3, 9), () => random.Next(1, 15), () => 1);
        AddRow(columns, column => Gains[column], random.Next(3) == 0 ? capacity : null, capacity);
    }

    private void DrawCovering()
    {
        int demand = random.Next(5, 25);
        int[] columns = AddMany(random.Next(2, 4), () => -random.Next(1, 15), () => random.Next(2) == 0 ? null : random.Next(1, 4));
        AddRow(columns, _ => random.Next(2, 12), demand, random.Next(4) == 0 ? demand : null);
    }

    private void DrawGroups(int resources, Func<int> size, Func<bool> isRequired)
    {
        for (int group = random.Next(2, 5); group > 0; group--)
            AddRow(AddMany(size(), () => random.Next(1, 20), () => 1), _ => 1, isRequired() ? 1 : null, 1);
        for (int resource = 0; resource < resources; resource++)
            AddRow(Enumerable.Range(0, Gains.Count), _ => random.Next(1, 12), null, random.Next(11, 25));
    }

    private void DrawMultiple()
    {
        int[] capacities = [.. Enumerable.Range(0, random.Next(2, 4)).Select(_ => random.Next(3, 14))];
        PlainRow[] knapsacks = [.. capacities.Select(capacity => new PlainRow([]) { Upper = capacity })];
        bool omitsOversize = random.Next(2) == 0;
        (int Gain, int Weight) item = default;
        for (int left = random.Next(3, 6); left > 0; left--)
        {
            if (item.Gain == 0 || random.Next(3) > 0)
                item = (random.Next(1, 20), random.Next(2, 10));
            List<int> columns = [];
            foreach (PlainRow knapsack in knapsacks.Where(knapsack => !omitsOversize || item.Weight <= knapsack.Upper))
            {
                columns.Add(Add(item.Gain));
                knapsack.Terms[columns[^1]] = item.Weight;
            }

            AddRow(columns, _ => 1, null, 1);
        }

        Rows.AddRange(knapsacks);
        if (random.Next(4) == 0)
            Rows.Add(new(knapsacks.SelectMany(knapsack => knapsack.Terms).ToDictionary()) { Upper = capacities.Sum() });
        Add(1);
    }

    private void DrawAssignment()
    {
        int agents = random.Next(2, 4);
        int sign = random.Next(2) == 0 ? 1 : -1;
        for (int job = random.Next(3, 6); job > 0; job--)
            AddRow(AddMany(agents, () => sign * random.Next(1, 20), () => 1), _ => 1, sign < 0 ? 1 : null, 1);
        for (int agent = 0; agent < agents; agent++)
            AddRow(Enumerable.Range(0, Gains.Count).Where(column => column % agents == agent), _ => random.Next(2, 9), null, 11);
    }

    private void DrawBins()
    {
        int[] used = AddMany(3, () => -1, () => 1);
        PlainRow[] bins = [.. used.Select(flag => new PlainRow(new() { [flag] = -12 }) { Upper = 0 })];
        bool isStaircase = random.Next(3) == 0;
        bool isLinked = random.Next(3) == 0;
        for (int item = 0; item < 4; item++)
        {
            int weight = random.Next(3, 10);
            int[] columns = AddMany(isStaircase ? Math.Min(item + 1, bins.Length) : bins.Length, () => 0, () => 1);
            AddRow(columns, _ => 1, 1, 1);
            foreach ((int bin, int column) in columns.Index())
            {
                bins[bin].Terms[column] = weight;
                if (isLinked)
                    Rows.Add(new(new() { [column] = 1, [used[bin]] = -1 }) { Upper = 0 });
            }
        }

        Rows.AddRange(bins);
        if (random.Next(2) == 0)
            Rows.AddRange(used.Zip(used.Skip(1), (first, next) => new PlainRow(new() { [first] = 1, [next] = -1 }) { Lower = 0 }));
    }

    private void DrawAnything()
    {
        AddMany(random.Next(2, 7), () => random.Next(-9, 10), () => random.Next(1, 3));
        for (int row = random.Next(1, 5); row > 0; row--)
            AddAnyRow();
    }

    private void AddAnyRow()
    {
        int size = random.Next(2) == 0 ? 1 : 6;
        int side = random.Next(-size, (2 * size) + 1);
        int kind = random.Next(5);
        IEnumerable<int> columns = Enumerable.Range(0, Gains.Count).Where(column => Ranges[column] is not null && random.Next(3) > 0);
        AddRow(columns, _ => random.Next(-size, size + 1), kind < 2 ? side : null, kind > 0 ? side : null);
    }
}

internal sealed record PlainRow(Dictionary<int, int> Terms)
{
    public int? Lower { get; set; }

    public int? Upper { get; set; }
}
