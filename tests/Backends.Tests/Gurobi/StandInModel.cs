using Satchel.Backends;
using Satchel.Modeling;

namespace Satchel.Tests;

/// <summary>An environment of <see cref="GurobiStandIn"/>.</summary>
internal sealed class StandInEnvironment
{
    public Dictionary<string, object> Parameters { get; init; } = new(StringComparer.OrdinalIgnoreCase);

    public bool IsStarted { get; set; }

    /// <summary>The last error, ending in a zero byte.</summary>
    public byte[] Error { get; } = GC.AllocateArray<byte>(256, pinned: true);
}

/// <summary>
/// A model of <see cref="GurobiStandIn"/>, solved by a depth-first enumeration that can be paused. Beside integers, continuous
/// variables too are tried only at whole numbers. A model without integers is handed to HiGHS, for its duals.
/// </summary>
internal sealed class StandInModel
{
    private readonly List<double> costs = [], lower = [], upper = [];
    private string types = "";
    private IEnumerator<double[]> search;
    private double[] previousBest;

    public nint Parent { get; init; }

    public nint Environment { get; init; }

    public (nint Function, nint Data) Callback { get; set; }

    public List<(int[] Columns, double[] Values, char Sense, double Side)> Rows { get; } = [];

    /// <summary>The sets and general constraints, each with the last variable that it names.</summary>
    public List<(string Kind, int Last, Func<double[], bool> Holds)> Conditions { get; } = [];

    public Dictionary<string, int[]> StartBasis { get; } = [];

    public int LazyRows { get; private set; }

    public string Types => types;

    public int Count => costs.Count;

    public bool IsMip => types.Any(type => type != 'C') || Conditions.Count > 0;

    public List<double> Start { get; } = [];

    public double[] Duals { get; private set; }

    public double[] ReducedCosts { get; private set; }

    public double[] Best { get; private set; }

    public int Status { get; set; } = 1;

    public long Nodes { get; private set; }

    public bool IsTerminated { get => Volatile.Read(ref field); set => Volatile.Write(ref field, value); }

    /// <summary>As in Gurobi, it is a finite 1e100 when there is no solution or no bound.</summary>
    public double Bound => Status switch { 2 => Cost(Best), 3 or 4 or 5 => 1e100, _ => Nodes == 0 ? -1e100 : Least([], 0) };

    /// <summary>Whether one variable can improve the objective for ever, with no row in its way.</summary>
    public bool HasRay => Enumerable.Range(0, Count).Any(at =>
        costs[at] != 0 && Math.Abs(costs[at] > 0 ? lower[at] : upper[at]) >= 1e100 && Rows.All(row =>
            Array.IndexOf(row.Columns, at) is var term && (term < 0 || row.Sense == (row.Values[term] * costs[at] < 0 ? '>' : '<'))));

    public double Cost(double[] point) => Least(point, Count);

    public List<double> Attribute(string name) =>
        name switch { "Obj" => costs, "LB" => lower, "UB" => upper, "Start" => Start, _ => throw new ArgumentException(name) };

    public void Add(double cost, double least, double most, char type)
    {
        Assert.True("BICSN".Contains(type) && double.IsFinite(least) && double.IsFinite(most));
        costs.Add(cost);
        lower.Add(least);
        upper.Add(most);
        Start.Add(1e101);
        types += type;
    }

    /// <summary>Solves a model without integers, and returns its status.</summary>
    public int SolveLinear()
    {
        using IRelaxationSession highs = ((IRelaxationBackend)BackendCatalogue.Create("highs")).Open(maximises: false, new());
        highs.AddColumns([.. costs], [.. lower.Select(Open)], [.. upper.Select(Open)], new(new int[Count], [], []));
        foreach ((int[] columns, double[] values, char sense, double side) in Rows)
            highs.AddRows([sense == '<' ? Open(-1e100) : side], [sense == '>' ? Open(1e100) : side], new([0], columns, values));
        BackendStatus status = highs.Solve(primal: false, null, default);
        if (status != BackendStatus.Optimal)
            return status == BackendStatus.Infeasible ? 3 : 4;
        highs.Read(Best = new double[Count], Duals = new double[Rows.Count], ReducedCosts = new double[Count]);
        return 2;

        static double Open(double bound) => Math.Abs(bound) < 1e100 ? bound : bound * double.PositiveInfinity;
    }

    /// <summary>Adds a row within the search. The solution in hand is given up if it breaks that.</summary>
    public void AddLazy((int[] Columns, double[] Values, char Sense, double Side) row)
    {
        Rows.Add(row);
        LazyRows++;
        if (Best is not null && !CanHold(row, Best, Count))
            Best = previousBest;
    }

    /// <summary>Forgets the search, as any change to a model does.</summary>
    public void Reset() => (search, Best, Status, Nodes) = (null, null, 1, 0);

    /// <summary>Visits a node, and gives the better solution found there, if any. Returns false when the search is over.</summary>
    public bool Step(out double[] found)
    {
        search ??= (Start.TrueForAll(value => value == 1e101) ? [] : Visit(new double[Count], 0, [.. Start]))
            .Concat(Visit(new double[Count], 0, null)).GetEnumerator();
        bool goesOn = search.MoveNext();
        found = goesOn ? search.Current : null;
        Nodes++;
        return goesOn;
    }

    private IEnumerable<double[]> Visit(double[] point, int depth, double[] start)
    {
        bool isOpen = (Best is null || Least(point, depth) < Cost(Best)) && Rows.All(row => CanHold(row, point, depth))
            && Conditions.All(condition => condition.Last != depth - 1 || condition.Holds(point));
        previousBest = Best;
        yield return isOpen && depth == Count ? Best = [.. point] : null;
        if (!isOpen || depth == Count)
            yield break;
        for (double value = Math.Max(Math.Ceiling(Lowest(depth)), -5000); value <= Math.Min(upper[depth], 5000); value++)
        {
            if (value != 0 && value < lower[depth])
                continue;
            if (start is not null && start[depth] != 1e101 && start[depth] != value)
                continue;
            point[depth] = value;
            foreach (double[] found in Visit(point, depth + 1, start))
                yield return found;
        }
    }

    private double Least(double[] point, int depth) => Enumerable.Range(0, Count).Sum(at => Least(costs[at], at, point, depth));

    private double Least(double factor, int at, double[] point, int depth) =>
        factor * (at < depth ? point[at] : factor > 0 ? Lowest(at) : upper[at]);

    private double Lowest(int at) => types[at] is 'S' or 'N' ? 0 : lower[at];

    public bool CanHold((int[] Columns, double[] Values, char Sense, double Side) row, double[] point, int depth)
    {
        return (row.Sense == '>' || Reach(1) <= row.Side) && (row.Sense == '<' || Reach(-1) <= -row.Side);

        double Reach(int sign) => row.Columns.Select((at, term) => Least(sign * row.Values[term], at, point, depth)).Sum();
    }
}
