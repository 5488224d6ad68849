namespace Satchel.Instances;

/// <summary>A problem's plan as a table: the input's columns, and after them the new ones, named so that none clashes.</summary>
internal sealed class PlanLayout
{
    private readonly Problem problem;

    /// <param name="problem">The problem.</param>
    /// <param name="isEarlier">Whether the plan to read was made for an earlier version of it.</param>
    public PlanLayout(Problem problem, bool isEarlier = false)
    {
        this.problem = problem;
        Input = new(problem, Sheet.OfItems(problem));
        Items = Labels.OfItems(problem);
        Knapsacks = Labels.OfKnapsacks(problem);
        IsEarlier = isEarlier;
        Items.AllowsGone = isEarlier;
        Knapsacks.AllowsGone = isEarlier;
        Position = Unused("position");
        Taken = Unused("taken");
        Knapsack = Input.Sheet?.Pairs is { } pairs && Input.Header[pairs.Column] is { Length: > 0 } own ? own : Unused("knapsack");
        HasCopies = KnapsackCopies.AreIn(problem);
        Copy = Unused("copy");
        Repeat = Unused("repeat");
    }

    public InputColumns Input { get; }

    /// <summary>Whether a plan may name items and knapsacks that no longer exist, and give positions that no longer hold.</summary>
    public bool IsEarlier { get; }

    public Labels Items { get; }

    public Labels Knapsacks { get; }

    /// <summary>The header of the items' positions, which are written where names do not tell the items apart.</summary>
    public string Position { get; }

    /// <summary>The header of the copies taken; 0 marks an item that is left out.</summary>
    public string Taken { get; }

    /// <summary>The header of the knapsacks, which are written where there are several.</summary>
    public string Knapsack { get; }

    /// <summary>Whether knapsacks have quantities, so that <see cref="Copy"/> and <see cref="Repeat"/> are written.</summary>
    public bool HasCopies { get; }

    /// <summary>The header of the number of a knapsack among those of its kind.</summary>
    public string Copy { get; }

    /// <summary>The header of the number of knapsacks that a row holds for.</summary>
    public string Repeat { get; }

    public FormattedColumns Formatted => field ??= new(Input, ProblemHeadings.Of(problem));

    /// <summary>A row for each item and knapsack that holds it, and one for each item that is left out.</summary>
    /// <param name="selection">What is taken.</param>
    /// <param name="isForWorkbook">Whether the cells get their number formats.</param>
    public OutputTable ToTable(Selection selection, bool isForWorkbook = false)
    {
        Func<int, int?, OutputCell[]> cellsOf = isForWorkbook ? Formatted.ForWorkbook : Input.Row;
        List<(string Header, Func<Pick, OutputCell> Cell)> added = [];
        if (Input.NameHeader is null || !Items.AreDistinct)
            added.Add((Position, pick => OutputCell.Of(pick.Item)));
        added.Add((Taken, pick => OutputCell.Of(pick.Count)));
        int? pairColumn = Input.Sheet?.Pairs?.Column;
        if (pairColumn is null && (problem.Knapsacks.Count > 1 || (HasCopies && problem.Knapsacks[0].Name is not null)))
            added.Add((Knapsack, KnapsackOf));
        if (HasCopies)
        {
            added.Add((Copy, pick => pick.Count == 0 ? new("") : OutputCell.Of(pick.Copy)));
            added.Add((Repeat, pick => pick.Count == 0 ? new("") : OutputCell.Of(pick.Repeat)));
        }

        // A workbook's filter needs the number of rows before the first is written.
        IEnumerable<Pick> lines = isForWorkbook ? Lines(selection).ToArray() : Lines(selection);
        return new([.. Input.Header, .. added.Select(column => column.Header)], lines.Select(Row))
        {
            Delimiter = OutputTable.DelimiterFor(Input.Sheet),
            HasFilter = true,
        };

        OutputCell[] Row(Pick pick)
        {
            OutputCell[] input = cellsOf(pick.Item, pick.Count == 0 ? null : pick.Knapsack);
            OutputCell[] row = [.. input, .. added.Select(column => column.Cell(pick))];
            if (pairColumn is { } own)
                row[own] = KnapsackOf(pick);
            return row;
        }

        OutputCell KnapsackOf(Pick pick) => new(pick.Count == 0 ? "" : Knapsacks[pick.Knapsack]!);
    }

    public bool IsInput(string header) => Input.Header.Any(own => Same(own, header));

    /// <summary>Whether a plan's header is the given one.</summary>
    public static bool Same(string? own, string header) => own is not null
        && (Accents.Same(own.Trim(), header) || DelimitedOutput.AsText(own).Trim() == header);

    /// <summary>Patterns are read knapsack by knapsack. Any other plan keeps the input's order.</summary>
    private IEnumerable<Pick> Lines(Selection selection)
    {
        IEnumerable<int> items = Enumerable.Range(0, problem.Table.Count);
        if (HasCopies)
        {
            IEnumerable<Pick> leftOut = items.Where(item => !selection.Takes(item)).Select(item => new Pick(item, 0));
            return selection.Patterns.SelectMany(pattern => pattern.Picks).Concat(leftOut);
        }

        ILookup<int, Pick> picks = selection.ToLookup(pick => pick.Item);
        return items.SelectMany(item => picks[item].DefaultIfEmpty(new(item, 0)));
    }

    private string Unused(string name) =>
        Enumerable.Range(1, int.MaxValue).Select(number => number == 1 ? name : $"{name} {number}").First(header => !IsInput(header));
}
