namespace Satchel.Modeling;

/// <summary>The knapsacks of an assignment model, one by one, with the numbers of each item there. Resource 0 is the weight.</summary>
internal sealed class Places
{
    private const long Million = 1_000_000;

    /// <summary>The largest model, in millions of variables.</summary>
    private const int LargestModel = 100;

    /// <summary>The same where knapsacks have quantities, since a few lines of input can then ask for more than memory holds.</summary>
    private const int LargestWithSupplies = 5;

    private readonly Problem problem;
    private readonly GeneralKnapsackProblem? general;
    private readonly long[]? limits;
    private readonly Fleet fleet;
    private readonly bool hasSupplies;

    /// <summary>For each resource, whether some item gives room back, so that one which is too large alone may fit beside it.</summary>
    private readonly bool[] hasNegative;

    public Places(Problem problem, Fixings? fixings)
    {
        this.problem = problem;
        general = problem as GeneralKnapsackProblem;
        limits = fixings?.Limits;
        hasSupplies = problem.Knapsacks.Any(knapsack => knapsack.Quantity is not null);
        long[] copies = fixings?.KnapsackCopies ?? Fleet.MostCopies(problem);
        int items = fixings?.Most.Count(most => most > 0) ?? problem.Table.Count;
        if (hasSupplies)
            RequireSize(Math.Max(1, items), copies.Sum(count => (decimal)count), LargestWithSupplies);
        fleet = new(copies);
        hasNegative = [.. Enumerable.Range(0, Resources).Select(HasNegative)];
    }

    public int Count => fleet.Count;

    public int Resources => general?.ResourceCount ?? 1;

    /// <summary>Whether a knapsack has fewer places than copies.</summary>
    public bool OmitsCopies => problem.Knapsacks.Index().Any(kind => fleet.CountOf(kind.Index) < kind.Item.Supply);

    public Knapsack this[int place] => problem.Knapsacks[KindOf(place)];

    /// <summary>Refuses a model that would not fit in memory.</summary>
    public static void RequireSize(int items, decimal places, int millions = LargestModel)
    {
        if (items * places > millions * Million)
            throw new InvalidInputException($"{items} items and {places} knapsacks make a model of over {millions} million variables.");
    }

    public int KindOf(int place) => fleet.KindOf(place);

    /// <inheritdoc cref="Fleet.PlacesOf"/>
    public int[]? Of(int[]? kinds) => fleet.PlacesOf(kinds);

    /// <summary>The place as the names of variables and rows have it: the knapsack's position, and any copy.</summary>
    public string Label(int place) =>
        this[place].Quantity is null ? $"{KindOf(place)}" : $"{KindOf(place)}_{place - fleet.StartOf(KindOf(place))}";

    public Selection ToPlaces(Selection selection) => hasSupplies ? fleet.ToPlaces(selection) : selection;

    public Selection FromPlaces(Selection byPlace) => hasSupplies ? fleet.FromPlaces(byPlace) : byPlace;

    public decimal Profit(int item, int place) => general?.ProfitIn(item, KindOf(place)) ?? problem.Table.Profits[item];

    /// <inheritdoc cref="GeneralKnapsackProblem.SizeIn"/>
    public decimal Size(int item, int place, int resource) => general?.SizeIn(item, KindOf(place), resource) ?? problem.Table.Weights[item];

    /// <inheritdoc cref="GeneralKnapsackProblem.RoomOf"/>
    public decimal? Room(int place, int resource)
    {
        if (resource == 0 && limits is not null)
            return problem.Table.Weights.ToDecimal(limits[KindOf(place)]);
        return general is null ? this[place].Capacity : general.RoomOf(KindOf(place), resource);
    }

    /// <summary>The room that no item of the place can exceed alone; null if there is no such limit.</summary>
    public decimal? RoomForOne(int place, int resource) => hasNegative[resource] ? null : Room(place, resource);

    public bool Fits(int item, int place)
    {
        for (int resource = 0; resource < Resources; resource++)
        {
            if (Size(item, place, resource) > RoomForOne(place, resource))
                return false;
        }

        return true;
    }

    /// <summary>How many of so many copies of an item the place can hold.</summary>
    public long MostOf(int item, int place, long copies)
    {
        for (int resource = 0; resource < Resources && copies > 1; resource++)
        {
            if (RoomForOne(place, resource) is { } room && Size(item, place, resource) is > 0 and decimal size)
                copies = Copies.Within(room, size, copies);
        }

        return copies;
    }

    /// <summary>All places, in classes whose members can trade their contents in any solution, at no change in its worth.</summary>
    public int[][] Classes()
    {
        IEnumerable<int> all = Enumerable.Range(0, Count);
        if (general is null)
            return [.. all.GroupBy(place => Room(place, 0)).Select(equal => equal.ToArray())];
        return [.. KnapsackClasses.Of(general).Select(kinds => fleet.PlacesOf(kinds)!).Where(places => places.Length > 0)];
    }

    private bool HasNegative(int resource)
    {
        bool hasOwn = resource == 0 ? problem.Table.Weights.Min < 0 : general!.Resources[resource - 1].Usage.Any(usage => usage < 0);
        return hasOwn || general?.Placements.Any(placement => general.UsageIn(placement.Item, placement.Knapsack, resource) < 0) == true;
    }
}
