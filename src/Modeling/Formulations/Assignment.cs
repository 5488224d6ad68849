namespace Satchel.Modeling;

/// <summary>
/// The assignment model of a knapsack problem: a variable for each open item and place, a row for each capacity, and rows that
/// limit each item and group. An item whose count is settled, and which has no knapsack to choose, is a constant. A final model, to which
/// nothing will be added, has no variable for an item that does not fit, nor for what <see cref="EqualKnapsacks"/> rules out.
/// </summary>
internal sealed partial class Assignment : IEncoding
{
    private const int Settled = -1;
    private const int Absent = -1;

    private readonly Problem problem;
    private readonly Fixings fixings;
    private readonly Model model;
    private readonly EqualKnapsacks? symmetry;

    /// <summary>Whether the stock is no limit on the items that are unlimited.</summary>
    private readonly bool exceedsStock;

    /// <summary>The items that have variables, each item's position among them, and the settled items that are taken.</summary>
    private readonly int[] open, positions, constants;

    /// <summary>The variable of each cell, which is an open item and a place, and the cell of each variable.</summary>
    private readonly int[] variables, cells;

    /// <summary>Writes the problem into an empty model, but for its further resources and its rules.</summary>
    public Assignment(Problem problem, Fixings? fixings, Model model, bool isFinal)
    {
        this.problem = problem;
        this.fixings = CountsOf(problem, fixings);
        this.model = model;
        Places = new(problem, fixings);
        Flags = new(model);
        bool needsOnlyAnOptimum = isFinal && (fixings is not null || problem is GeneralKnapsackProblem);
        exceedsStock = needsOnlyAnOptimum ? problem.HasNoOptimum : !problem.StockHoldsAllSolutions;
        IEnumerable<int> items = Enumerable.Range(0, problem.Table.Count);
        open = [.. items.Where(item => fixings is null || !isFinal || problem.HasNoOptimum || !IsSettled(item))];
        Places.RequireSize(open.Length, Places.Count);
        if (exceedsStock && Places.OmitsCopies)
            throw Endless(items.First(IsEndless));
        positions = [.. Enumerable.Repeat(Settled, problem.Table.Count)];
        foreach ((int position, int item) in open.Index())
            positions[item] = position;
        constants = [.. items.Where(item => positions[item] == Settled && this.fixings.Least[item] > 0)];

        bool prunes = isFinal && (problem is not GeneralKnapsackProblem general || (general.Extension is not null && Places.Count > 1));
        symmetry = prunes && Places.Count > 1 ? new(problem.Table.Weights, open, this.fixings.Most, Places) : null;
        cells = [.. Enumerable.Range(0, open.Length * Places.Count)
            .Where(cell => !prunes || IsNeeded(open[cell / Places.Count], cell % Places.Count))];
        variables = [.. Enumerable.Repeat(Absent, open.Length * Places.Count)];
        foreach ((int index, int cell) in cells.Index())
            variables[cell] = index;

        AddVariables();
        used = [.. Enumerable.Range(0, Places.Count).Select(AddFlag)];
        AddCapacityRows(0, "capacity");
        AddItemRows();
        AddGroupRows();
        AddUseRows();
        model.SetObjective(Objective(), problem.Maximizes);
    }

    public int DecidingVariables => cells.Length;

    public Places Places { get; }

    public PresenceFlags Flags { get; }

    public Variable Variable(int item, int knapsack) => Places.Of([knapsack]) is [int place]
        ? new(model, IndexOf(item, place))
        : throw new InvalidInputException(
            $"No one variable puts an item in {problem.DescribeKnapsack(knapsack)}, which has a quantity. Use CountIn(item, knapsack).");

    /// <summary>The copies of an item in one place, whether or not they have a variable.</summary>
    public LinearExpression Copies(int item, int place)
    {
        if (IndexOf(item, place) is not Absent and int index)
            return new Variable(model, index);
        return positions[item] == Settled ? fixings.Least[item] : 0m;
    }

    public LinearExpression Count(int item)
    {
        LinearExpression taken = positions[item] == Settled ? fixings.Least[item] : 0m;
        for (int place = 0; place < Places.Count; place++)
        {
            if (IndexOf(item, place) is not Absent and int index)
                taken += new Variable(model, index);
        }

        return taken;
    }

    /// <summary>The most copies of an item in a place, or in all of them for null.</summary>
    /// <exception cref="InvalidInputException">Nothing limits them.</exception>
    public long MostIn(int item, int? place)
    {
        long most = IsEndless(item) ? long.MaxValue : problem.StockOf(item);
        if (place is { } one)
            most = Places.MostOf(item, one, most);
        else if (IsEndless(item))
            most = (long)Math.Min(Enumerable.Range(0, Places.Count).Sum(each => (decimal)MostIn(item, each)), most);
        return most < long.MaxValue ? most : throw Endless(item);
    }

    /// <summary>Whether the item has a variable in the place, or is settled there.</summary>
    public bool CanHold(int place, int item) => positions[item] == Settled ? fixings.Least[item] > 0 : IndexOf(item, place) != Absent;

    public void AddCapacityRows(int resource, string name)
    {
        for (int place = 0; place < Places.Count; place++)
        {
            if (Places.Room(place, resource) is not { } room)
                continue;
            LinearExpression load = default;
            foreach (int item in ItemsIn(place))
                load += Places.Size(item, place, resource) * Copies(item, place);
            model.Add(Within(place, load, null, room).Single(), name + Places.Label(place));
        }
    }

    public void Write(Selection selection, decimal[] values)
    {
        Selection byPlace = Places.ToPlaces(selection);
        int[]? moves = symmetry?.Arrange(byPlace);
        foreach (Pick pick in byPlace)
        {
            if (IndexOf(pick.Item, moves?[pick.Knapsack] ?? pick.Knapsack) is not Absent and int index)
                values[index] += pick.Count;
        }

        Flags.Write(values);
    }

    public Selection Read(decimal[] values)
    {
        List<Pick> picks = [.. constants.Select(item => new Pick(item, fixings.Least[item]))];
        for (int index = 0; index < cells.Length; index++)
        {
            if (values[index] != 0 && (long)Math.Round(values[index]) is > 0 and long count)
                picks.Add(new(ItemOf(index), count, PlaceOf(index)));
        }

        return Places.FromPlaces(new(picks));
    }

    /// <summary>Where everything is packed, every count is settled.</summary>
    private static Fixings CountsOf(Problem problem, Fixings? fixings)
    {
        if (problem is not GeneralKnapsackProblem { PacksAll: true })
            return fixings ?? Fixings.None(problem);
        long[] stock = Fixings.None(problem).Most;
        return new(stock, stock);
    }

    private int ItemOf(int variable) => open[cells[variable] / Places.Count];

    private int PlaceOf(int variable) => cells[variable] % Places.Count;

    private int IndexOf(int item, int place) => positions[item] == Settled ? Absent : variables[(positions[item] * Places.Count) + place];

    private IEnumerable<int> ItemsIn(int place) => open.Where(item => IndexOf(item, place) != Absent).Concat(constants);

    private bool IsNeeded(int item, int place) => symmetry?.Allows(item, place) != false && Places.Fits(item, place);

    private bool IsSettled(int item) => fixings.Most[item] == 0 || (Places.Count == 1 && fixings.Least[item] == fixings.Most[item]);

    private bool IsEndless(int item) => exceedsStock && problem.Available(item) == long.MaxValue;

    private InvalidInputException Endless(int item) =>
        new($"The model needs a limit on the copies of {problem.DescribeItem(item)}, which is unlimited. Give it a quantity.");

    private void AddVariables()
    {
        model.VariableTable.DefaultName = NameOf;
        for (int index = 0; index < cells.Length; index++)
        {
            int item = ItemOf(index);
            long least = Places.Count == 1 ? fixings.Least[item] : 0;
            long most = symmetry is null ? fixings.Most[item] : Places.MostOf(item, PlaceOf(index), fixings.Most[item]);
            if (IsEndless(item))
                model.AddInteger(0, Number.PositiveInfinity);
            else if (least == 0 && most == 1)
                model.AddBinary();
            else
                model.AddInteger(least, most);
        }
    }

    private string NameOf(int variable)
    {
        if (variable >= cells.Length)
            return $"x{variable}";
        return Places.Count == 1 ? $"x{ItemOf(variable)}" : $"x{ItemOf(variable)}_{Places.Label(PlaceOf(variable))}";
    }

    /// <summary>With one place, the variable's bounds say it all.</summary>
    private void AddItemRows()
    {
        foreach (int item in open.Where(item => Places.Count > 1 ? !IsEndless(item) : Places.Count == 0 && fixings.Least[item] > 0))
        {
            long most = fixings.Most[item];
            model.Add(fixings.Least[item] == most ? Count(item) == most : Count(item) <= most, $"item{item}");
        }
    }

    private void AddGroupRows()
    {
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

    private LinearExpression Objective()
    {
        LinearExpression worth = constants.Sum(item => Places.Profit(item, 0) * fixings.Least[item]);
        for (int index = 0; index < cells.Length; index++)
            worth += Places.Profit(ItemOf(index), PlaceOf(index)) * new Variable(model, index);
        for (int place = 0; place < Places.Count; place++)
        {
            if (Places[place].Cost is not 0 and decimal cost)
                worth += (problem.Maximizes ? -cost : cost) * UseOf(place);
        }

        return worth;
    }
}
