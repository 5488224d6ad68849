namespace Satchel.Modeling;

/// <content>
/// A knapsack that costs, or is one of a supply, has a flag that is 1 exactly when it holds something. Its limits are multiplied by the
/// flag, which makes the LP pay for the share of it that is filled, and frees an empty copy of a supply from them.
/// </content>
internal sealed partial class Assignment
{
    /// <summary>A limit from this size up is no coefficient for a MIP solver.</summary>
    private const decimal HugeLimit = 1e19m;

    /// <summary>An item that takes less of the room than this could enter a knapsack whose flag is 0 within a solver's tolerance.</summary>
    private const decimal LeastShare = 1e-4m;

    /// <summary>The flag of each place; null where nothing depends on its use.</summary>
    private readonly Variable?[] used;

    /// <summary>The flag of a place, or 1 if it has none.</summary>
    public LinearExpression UseOf(int place) => used[place] is { } flag ? flag : (LinearExpression)1m;

    public bool HasFlag(int place) => used[place] is not null;

    /// <summary>The rows that keep a sum over one place's contents within limits.</summary>
    public IEnumerable<LinearConstraint> Within(int place, LinearExpression sum, decimal? least, decimal? most)
    {
        if (used[place] is not { } flag)
            return [new(sum, least, most)];
        bool holdsWhenEmpty = Places[place].Quantity is null;
        if (least is { } exact && exact == most && (exact == 0 || !holdsWhenEmpty))
            return [sum == exact * flag];

        List<LinearConstraint> rows = [];
        if (least is { } floor)
            rows.Add(sum >= -Scaled(-floor));
        if (most is { } ceiling)
            rows.Add(sum <= Scaled(ceiling));
        return rows;

        LinearExpression Scaled(decimal limit) => limit >= HugeLimit || (limit < 0 && holdsWhenEmpty) ? limit : limit * flag;
    }

    private Variable? AddFlag(int place)
    {
        Knapsack knapsack = Places[place];
        return knapsack.Cost == 0 && knapsack.Quantity is null ? null : Flags.Add(Contents(place), $"used{Places.Label(place)}");
    }

    private LinearExpression Contents(int place) => ItemsIn(place).Sum(item => Copies(item, place));

    private void AddUseRows()
    {
        for (int place = 0; place < Places.Count; place++)
        {
            if (used[place] is not { } flag)
                continue;
            model.Add(Contents(place) >= flag, $"holds{Places.Label(place)}");
            foreach (int item in ItemsIn(place).Where(item => NeedsOwnLink(item, place)))
                model.Add(Copies(item, place) <= MostIn(item, place) * flag, $"opens{item}_{Places.Label(place)}");
        }

        foreach (int[] equal in symmetry?.Classes.Where(equal => HasFlag(equal[0])) ?? [])
        {
            foreach ((int earlier, int later) in equal.Zip(equal.Skip(1)))
                model.Add(UseOf(earlier) >= UseOf(later), $"order{Places.Label(later)}");
        }
    }

    /// <summary>
    /// A capacity row keeps an item out of an unused knapsack. Where numbers depend on the knapsack, as in facility location, a row for
    /// each item gives a far better bound.
    /// </summary>
    private bool NeedsOwnLink(int item, int place)
    {
        if (Places[place].Quantity is null && problem is GeneralKnapsackProblem { Placements.Count: > 0 })
            return true;
        for (int resource = 0; resource < Places.Resources; resource++)
        {
            if (Places.RoomForOne(place, resource) is >= 0 and < HugeLimit and decimal room
                && Places.Size(item, place, resource) > LeastShare * room)
                return false;
        }

        return true;
    }
}
