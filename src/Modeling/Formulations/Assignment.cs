namespace Satchel.Modeling;

/// <summary>
/// The assignment model of a knapsack problem: a variable for each open item and knapsack, a row for each capacity, and rows that
/// limit each item and group. An item whose count is settled, and which has no knapsack to choose, is a constant. A final model, to which
/// nothing will be added, has no variable for an item that does not fit, nor for what <see cref="EqualKnapsacks"/> rules out.
/// </summary>
internal sealed class Assignment : IEncoding
{
    private const int Settled = -1;
    private const int Absent = -1;
    private const long MostVariables = 100_000_000;

    private readonly Problem problem;
    private readonly Fixings fixings;
    private readonly Model model;
    private readonly int knapsacks;
    private readonly decimal[] capacities;
    private readonly EqualKnapsacks? symmetry;

    /// <summary>The items that have variables, and each item's position among them.</summary>
    private readonly int[] open, positions;

    /// <summary>The variable of each cell, which is an open item and a knapsack, and the cell of each variable.</summary>
    private readonly int[] variables, cells;

    /// <summary>Writes the problem into an empty model.</summary>
    public Assignment(Problem problem, Fixings? fixings, Model model, bool isFinal)
    {
        this.problem = problem;
        this.fixings = fixings ?? Fixings.None(problem);
        this.model = model;
        knapsacks = problem.Limits.Length;
        open = [.. Enumerable.Range(0, problem.Table.Count).Where(item => fixings is null || problem.HasNoOptimum || !IsSettled(item))];
        if ((long)open.Length * knapsacks > MostVariables)
            throw new InvalidInputException($"{open.Length} items and {knapsacks} knapsacks make a model of over 100 million variables.");
        positions = [.. Enumerable.Repeat(Settled, problem.Table.Count)];
        foreach ((int position, int item) in open.Index())
            positions[item] = position;
        capacities = fixings?.Limits is { } limits
            ? Array.ConvertAll(limits, problem.Table.Weights.ToDecimal)
            : [.. problem.Knapsacks.Select(knapsack => knapsack.Capacity)];
        symmetry = isFinal && capacities.Distinct().Count() < knapsacks ? new(problem.Table.Weights, open, capacities) : null;
        cells = [.. Enumerable.Range(0, open.Length * knapsacks)
            .Where(cell => !isFinal || IsNeeded(open[cell / knapsacks], cell % knapsacks))];
        variables = [.. Enumerable.Repeat(Absent, open.Length * knapsacks)];
        foreach ((int index, int cell) in cells.Index())
            variables[cell] = index;

        AddVariables(unlimited: fixings is null ? !problem.StockHoldsAllSolutions : problem.HasNoOptimum);
        AddRows();
        LinearExpression profit = Constant(problem.Table.Profits);
        for (int index = 0; index < cells.Length; index++)
            profit += problem.Table.Profits[ItemOf(index)] * new Variable(model, index);
        model.SetObjective(profit, problem.Maximizes);
    }

    public int DecidingVariables => cells.Length;

    public Variable Variable(int item, int knapsack) => new(model, IndexOf(item, knapsack));

    /// <summary>The copies of an item in one knapsack, whether or not they have a variable.</summary>
    public LinearExpression Copies(int item, int knapsack)
    {
        if (IndexOf(item, knapsack) != Absent)
            return Variable(item, knapsack);
        return positions[item] == Settled ? fixings.Least[item] : 0m;
    }

    public LinearExpression Count(int item)
    {
        LinearExpression taken = positions[item] == Settled ? fixings.Least[item] : 0m;
        for (int knapsack = 0; knapsack < knapsacks; knapsack++)
        {
            if (IndexOf(item, knapsack) != Absent)
                taken += Variable(item, knapsack);
        }

        return taken;
    }

    public void Write(Selection selection, decimal[] values)
    {
        int[]? moves = symmetry?.Arrange(selection);
        foreach (Pick pick in selection)
        {
            if (IndexOf(pick.Item, moves?[pick.Knapsack] ?? pick.Knapsack) is not Absent and int index)
                values[index] += pick.Count;
        }
    }

    public Selection Read(decimal[] values)
    {
        List<Pick> picks = [.. SettledPicks()];
        for (int index = 0; index < cells.Length; index++)
        {
            if (values[index] != 0 && (long)Math.Round(values[index]) is > 0 and long count)
                picks.Add(new(ItemOf(index), count, cells[index] % knapsacks));
        }

        return new(picks);
    }

    private int ItemOf(int variable) => open[cells[variable] / knapsacks];

    private int IndexOf(int item, int knapsack) =>
        positions[item] == Settled ? Absent : variables[(positions[item] * knapsacks) + knapsack];

    /// <summary>Beside a negative weight, an item that is heavier than the capacity may fit.</summary>
    private bool IsNeeded(int item, int knapsack) =>
        (problem.Table.Weights.Min < 0 || problem.Table.Weights[item] <= capacities[knapsack]) && symmetry?.Allows(item, knapsack) != false;

    private bool IsSettled(int item) => fixings.Most[item] == 0 || (knapsacks == 1 && fixings.Least[item] == fixings.Most[item]);

    private IEnumerable<Pick> SettledPicks() => Enumerable.Range(0, positions.Length)
        .Where(item => positions[item] == Settled && fixings.Least[item] > 0).Select(item => new Pick(item, fixings.Least[item]));

    private decimal Constant(Column column) => SettledPicks().Aggregate(0m, (sum, pick) => sum + (column[pick.Item] * pick.Count));

    private void AddVariables(bool unlimited)
    {
        model.Variables.DefaultName = NameOf;
        for (int index = 0; index < cells.Length; index++)
        {
            int item = ItemOf(index);
            long least = knapsacks == 1 ? fixings.Least[item] : 0;
            if (unlimited)
                model.AddInteger(0, Number.PositiveInfinity);
            else if (least == 0 && fixings.Most[item] == 1)
                model.AddBinary();
            else
                model.AddInteger(least, fixings.Most[item]);
        }
    }

    private string NameOf(int variable)
    {
        if (variable >= cells.Length)
            return $"x{variable}";
        return knapsacks == 1 ? $"x{ItemOf(variable)}" : $"x{ItemOf(variable)}_{cells[variable] % knapsacks}";
    }

    private void AddRows()
    {
        decimal settledWeight = Constant(problem.Table.Weights);
        foreach ((int index, decimal capacity) in capacities.Index())
        {
            LinearExpression load = settledWeight;
            foreach (int item in open.Where(item => IndexOf(item, index) != Absent))
                load += problem.Table.Weights[item] * Variable(item, index);
            model.Add(load <= capacity, $"capacity{index}");
        }

        foreach (int item in knapsacks > 1 ? open : [])
            model.Add(fixings.Least[item] == fixings.Most[item] ? Count(item) == fixings.Most[item] : Count(item) <= fixings.Most[item],
                $"item{item}");
        for (int group = 0; problem.Grouping is { } groups && group < groups.Count; group++)
        {
            Range members = groups.Starts[group]..groups.Starts[group + 1];
            if (!positions.AsSpan(members).IsEmpty && !positions.AsSpan(members).ContainsAnyExcept(Settled))
                continue;
            LinearExpression taken = default;
            for (int item = groups.Starts[group]; item < groups.Starts[group + 1]; item++)
                taken += Count(item);
            model.Add(groups.Required[group] ? taken == 1 : taken <= 1, $"group{group}");
        }
    }
}
