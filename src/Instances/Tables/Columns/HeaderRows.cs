namespace Satchel.Instances;

/// <summary>A table's header, which may take two rows: "Cost" above "Year 1" and "Year 2".</summary>
internal sealed class HeaderRows
{
    private readonly Grid grid;
    private readonly int width;

    /// <param name="grid">The file's rows.</param>
    /// <param name="row">The row that looks most like the header.</param>
    public HeaderRows(Grid grid, int row)
    {
        this.grid = grid;
        width = Enumerable.Range(row, grid.Count - row).Max(grid.Width);
        First = row;
        Last = row;
        Names = TextsOf(row);
        Aliases = [.. Names.Select(_ => Array.Empty<string>())];
        if (row + 2 < grid.Count && (Subdivides(row + 1) || FillsCorner(row + 1)))
            JoinLower();
        else if (row > 0 && !grid.FollowsBlank(row))
            JoinUpper();
    }

    public int First { get; private set; }

    public int Last { get; private set; }

    /// <summary>A name for each column that has a header or holds anything.</summary>
    public string[] Names { get; }

    /// <summary>What else the user may call each column.</summary>
    public string[][] Aliases { get; }

    private IEnumerable<int> Columns => Enumerable.Range(0, width);

    private string[] TextsOf(int row) => [.. Columns.Select(column => grid.Text(row, column).ToString())];

    private static bool IsYear(string text) => text is ['1', '9', _, _] or ['2', '0' or '1', _, _] && text.All(char.IsAsciiDigit);

    /// <summary>Whether a row names the parts of a header that spans columns, whose cell is followed by empty or equal ones.</summary>
    private bool Subdivides(int row)
    {
        string[] lower = TextsOf(row);
        bool hasSpan = Columns.Skip(1).Any(column => lower[column].Length > 0 && lower[column - 1].Length > 0
            && Names[column - 1].Length > 0 && (Names[column].Length == 0 || Names[column] == Names[column - 1]));
        string[] numbers = Array.FindAll(lower, text => NumberText.Of(text).IsNumber);
        int first = grid.FirstFilled(First);
        bool isMergedDown = grid.Merges.Exists(merge => merge.First == grid.Line(First) && merge.Last == grid.Line(row));
        bool leavesFirst = lower[first].Length == 0;
        bool arePeriods = numbers.All(IsYear) || numbers.Index().All(number => number.Item == $"{number.Index + 1}");
        return hasSpan && (numbers.Length == 0 || isMergedDown || (leavesFirst && arePeriods && numbers.Length > 1));
    }

    /// <summary>Whether a row without numbers heads a column to the left of the header: "Name" before a row of units.</summary>
    private bool FillsCorner(int row)
    {
        string[] lower = TextsOf(row);
        bool headsCorner = lower.Take(grid.FirstFilled(First)).Any(text => Headers.RoleOf(text) is not null);
        return headsCorner && !lower.Any(text => NumberText.Of(text).IsNumber);
    }

    private void JoinLower()
    {
        Last = First + 1;
        string[] lower = TextsOf(Last);
        string[] upper = Spread(Names, lower);
        foreach (int column in Columns.Where(column => lower[column].Length > 0))
        {
            string both = $"{upper[column]} {lower[column]}".Trim();
            bool isUnit = Units.Find(lower[column].AsSpan().Trim("()[] ")) is not null;
            bool isAlone = upper[column].Length > 0 && upper.Count(upper[column]) == 1;
            if (isUnit && upper[column].Length > 0)
                Names[column] = $"{upper[column]} ({lower[column].Trim('(', ')', '[', ']')})";
            else if (!isAlone || !UsualHeaders.Knows(upper[column]))
                Names[column] = isAlone || lower.Count(lower[column]) > 1 ? both : lower[column];
            Aliases[column] = [both, lower[column], $"{lower[column]} {upper[column]}"];
        }
    }

    /// <summary>The row above may be a mere title, so it only fills gaps and tells equal headers apart.</summary>
    private void JoinUpper()
    {
        string[] lower = [.. Names];
        string[] above = TextsOf(First - 1);
        string[] upper = Spread(above, lower);
        bool isHeader = above.Count(text => text.Length > 0) > 1 || above[grid.FirstFilled(First)].Length == 0;
        if (!isHeader || above.Any(text => NumberText.Of(text).IsNumber && !IsYear(text)))
            return;
        foreach (int column in Columns.Where(column => upper[column].Length > 0))
        {
            string both = $"{upper[column]} {lower[column]}".Trim();
            bool repeatsRole = Headers.RoleOf(both) is { } role && lower.Any(text => Headers.RoleOf(text) == role);
            bool fillsGap = lower[column].Length == 0 && !repeatsRole;
            bool isRepeated = lower[column].Length > 0 && lower.Count(lower[column]) > 1 && Headers.RoleOf(lower[column]) != Role.Name;
            if (fillsGap || isRepeated)
                Names[column] = both;
            Aliases[column] = [both, $"{lower[column]} {upper[column]}"];
        }

        if (!Names.SequenceEqual(lower))
            First--;
    }

    /// <summary>Gives each upper cell to the columns after it that have only a lower one.</summary>
    private static string[] Spread(string[] upper, string[] lower)
    {
        string[] spread = [.. upper];
        for (int column = 1; column < spread.Length; column++)
        {
            if (spread[column].Length == 0 && lower[column].Length > 0 && lower[column - 1].Length > 0)
                spread[column] = spread[column - 1];
        }

        return spread;
    }
}
