namespace Satchel.Instances;

/// <summary>A problem's plan as a table: the input's columns, and after them the new ones, named so that none clashes.</summary>
internal sealed class PlanLayout
{
    private readonly Problem problem;

    public PlanLayout(Problem problem)
    {
        this.problem = problem;
        Input = new(problem);
        Items = Labels.OfItems(problem);
        Knapsacks = Labels.OfKnapsacks(problem);
        Position = Unused("position");
        Taken = Unused("taken");
        Knapsack = Unused("knapsack");
    }

    public InputColumns Input { get; }

    public Labels Items { get; }

    public Labels Knapsacks { get; }

    /// <summary>The header of the items' positions, which are written where names do not tell the items apart.</summary>
    public string Position { get; }

    /// <summary>The header of the copies taken; 0 marks an item that is left out.</summary>
    public string Taken { get; }

    /// <summary>The header of the knapsacks, which are written where there are several.</summary>
    public string Knapsack { get; }

    /// <summary>A row for each item, in the input's order. An item whose copies are in several knapsacks has a row for each.</summary>
    public OutputTable ToTable(Selection selection)
    {
        bool hasPositions = Input.NameHeader is null || !Items.AreDistinct;
        bool hasKnapsacks = problem.Knapsacks.Count > 1;
        ILookup<int, Pick> picks = selection.ToLookup(pick => pick.Item);
        return new(
            Join(Input.Header, Position, Taken, Knapsack),
            Enumerable.Range(0, problem.Table.Count).SelectMany(item => picks[item].DefaultIfEmpty(new(item, 0))).Select(Row))
        {
            Delimiter = OutputTable.DelimiterFor(Input.Sheet),
        };

        OutputCell[] Row(Pick pick) => Join(
            Input.Row(pick.Item),
            OutputCell.Of(pick.Item),
            OutputCell.Of(pick.Count),
            new(pick.Count == 0 ? "" : Knapsacks[pick.Knapsack]!));

        T[] Join<T>(IEnumerable<T> input, T position, T taken, T knapsack) =>
            [.. input, .. hasPositions ? [position] : Array.Empty<T>(), taken, .. hasKnapsacks ? [knapsack] : Array.Empty<T>()];
    }

    public bool IsInput(string header) => Input.Header.Any(own => Same(own, header));

    /// <summary>Whether a plan's header is the given one.</summary>
    public static bool Same(string? own, string header) => own is not null
        && (Accents.Same(own.Trim(), header) || DelimitedOutput.AsText(own).Trim() == header);

    private string Unused(string name) =>
        Enumerable.Range(1, int.MaxValue).Select(number => number == 1 ? name : $"{name} {number}").First(header => !IsInput(header));
}
