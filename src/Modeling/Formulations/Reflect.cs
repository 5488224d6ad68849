namespace Satchel.Modeling;

/// <summary>
/// The reflect model of a multiple knapsack problem: a variable for each item, then a flow on each arc of a <see cref="ReflectGraph"/>.
/// What enters a load goes on or ends at a reflected arc; no more knapsacks of a capacity are closed than exist; and the arcs of a
/// weight carry just the items taken of it. Weightless items need no arc, and go into the first knapsack.
/// </summary>
internal sealed class Reflect : IEncoding
{
    private readonly Model model;
    private readonly ReflectGraph graph;
    private readonly long[] weights, limits;

    /// <summary>The items that have variables, rising.</summary>
    private readonly int[] open;

    /// <summary>Writes the problem into an empty model.</summary>
    public Reflect(Problem problem, Fixings? fixings, Model model)
    {
        Require(problem);
        this.model = model;
        weights = problem.Table.Weights.Down;
        limits = fixings?.Limits ?? problem.Limits;
        open = [.. Enumerable.Range(0, weights.Length).Where(item => fixings is null || fixings.Most[item] > 0)];
        graph = new(open.Select(item => weights[item]).Where(weight => weight > 0), limits);

        AddVariables(fixings);
        AddFlowRows();
        AddKnapsackRows();
        AddWeightRows();
        model.Maximize(open.Sum(item => problem.Table.Profits[item] * Count(item)));
    }

    public int DecidingVariables => open.Length;

    private IEnumerable<int> ArcIndices => Enumerable.Range(0, graph.Arcs.Count);

    /// <summary>Refuses a problem whose loads are not the nodes of a graph.</summary>
    public static void Require(Problem problem)
    {
        SolverNames.CheckFormulation(FormulationKind.Reflect, problem.Kind);
        if (FindObstacle(problem) is { } obstacle)
            throw new InvalidInputException($"The reflect formulation cannot hold {obstacle}. Use the assignment formulation.");
    }

    public LinearExpression Count(int item) => Array.BinarySearch(open, item) is >= 0 and int index ? 1 * new Variable(model, index) : 0m;

    public Variable Variable(int item, int knapsack) => throw new InvalidInputException(
        "The reflect formulation has no variable that puts an item in a given knapsack. Use IsTaken(item), or the assignment formulation.");

    public void Write(Selection selection, decimal[] values)
    {
        Pick[] picks = [.. selection.Where(pick => Array.BinarySearch(open, pick.Item) >= 0)];
        foreach (Pick pick in picks)
            values[Array.BinarySearch(open, pick.Item)] += pick.Count;
        var flows = picks.Where(pick => weights[pick.Item] > 0).GroupBy(pick => pick.Knapsack, pick => weights[pick.Item])
            .SelectMany(contents => graph.Route(contents, limits[contents.Key])).CountBy(arc => arc).ToDictionary();
        foreach (int arc in ArcIndices)
            values[open.Length + arc] = flows.GetValueOrDefault(graph.Arcs[arc]);
    }

    /// <summary>Each unit on a reflected arc is a knapsack, filled by walking back to 0 from both ends along flow not yet used.</summary>
    public Selection Read(decimal[] values)
    {
        Arc[] units = [.. ArcIndices.Where(arc => values[open.Length + arc] != 0)
            .SelectMany(arc => Enumerable.Repeat(graph.Arcs[arc], (int)Math.Round(values[open.Length + arc])))];
        Dictionary<long, Queue<Arc>> into = Queues(units.Where(arc => !arc.IsReflected), arc => arc.Head);
        Dictionary<long, Queue<int>> items = Queues(open.Where((_, index) => values[index] > 0.5m), item => weights[item]);
        Dictionary<long, Queue<int>> knapsacks = Queues(Enumerable.Range(0, limits.Length), knapsack => limits[knapsack]);
        List<Pick> picks = [.. items.GetValueOrDefault(0, []).Select(item => new Pick(item))];
        foreach (Arc closing in units.Where(arc => arc.IsReflected))
        {
            int knapsack = knapsacks[closing.Capacity].Dequeue();
            foreach (Arc arc in PathTo(closing.Tail).Concat(PathTo(closing.Head)).Append(closing).Where(arc => arc.Weight > 0))
                picks.Add(new(items[arc.Weight].Dequeue(), 1, knapsack));
        }

        return new(picks);

        IEnumerable<Arc> PathTo(long load)
        {
            while (load > 0)
            {
                Arc arc = into[load].Dequeue();
                yield return arc;
                load = arc.Tail;
            }
        }
    }

    private static string? FindObstacle(Problem problem)
    {
        Column weights = problem.Table.Weights;
        if (problem is not MultipleKnapsackProblem)
            return (problem as GeneralKnapsackProblem)?.Extension ?? "rules, quantities or further resources";
        if (!weights.IsExact)
            return "weights that have more digits than fit in 64 bits";
        return weights.Min < 0 ? $"the negative weight of {problem.DescribeItem(Array.IndexOf(weights.Down, weights.Min))}" : null;
    }

    private static Dictionary<long, Queue<T>> Queues<T>(IEnumerable<T> source, Func<T, long> keyOf) =>
        source.GroupBy(keyOf).ToDictionary(group => group.Key, group => new Queue<T>(group));

    private LinearExpression Flow(int arc) => new Variable(model, open.Length + arc);

    private string NameOf(int variable)
    {
        if (variable < open.Length)
            return $"x{open[variable]}";
        int arc = variable - open.Length;
        return arc < graph.Arcs.Count ? graph.Arcs[arc].Name : $"x{variable}";
    }

    private void AddVariables(Fixings? fixings)
    {
        model.VariableTable.DefaultName = NameOf;
        foreach (int item in open)
        {
            if (fixings?.Least[item] == 1)
                model.AddInteger(1, 1);
            else
                model.AddBinary();
        }


        var copies = open.CountBy(item => weights[item]).ToDictionary();
        var equals = limits.CountBy(limit => limit).ToDictionary();
        foreach (Arc arc in graph.Arcs)
        {
            long paths = arc.IsReflected ? equals[arc.Capacity] : 2L * limits.Length;
            long most = arc.Weight > 0 ? Math.Min(paths, copies[arc.Weight]) : paths;
            _ = most == 1 ? model.AddBinary() : model.AddInteger(0, most);
        }
    }

    /// <summary>The row of load 0, that two paths start for each reflected arc, is the sum of the others.</summary>
    private void AddFlowRows()
    {
        var surplus = new LinearExpression[graph.Nodes.Length];
        foreach ((int index, Arc arc) in graph.Arcs.Index())
        {
            var flow = new Variable(model, open.Length + index);
            surplus[Array.BinarySearch(graph.Nodes, arc.Tail)] += -1 * flow;
            surplus[Array.BinarySearch(graph.Nodes, arc.Head)] += (arc.IsReflected ? -1 : 1) * flow;
        }

        for (int node = 1; node < surplus.Length; node++)
            model.Add(surplus[node] == 0, $"load{graph.Nodes[node]}");
    }

    /// <summary>A negative capacity is exceeded even by an empty knapsack, so its row cannot hold.</summary>
    private void AddKnapsackRows()
    {
        ILookup<long, int> closing = ArcIndices.Where(arc => graph.Arcs[arc].IsReflected).ToLookup(arc => graph.Arcs[arc].Capacity);
        foreach (IGrouping<long, int> equal in Enumerable.Range(0, limits.Length).GroupBy(knapsack => limits[knapsack]))
        {
            if (equal.Key != 0)
                model.Add(closing[equal.Key].Sum(Flow) <= (equal.Key < 0 ? -1 : equal.Count()), $"capacity{equal.First()}");
        }
    }

    private void AddWeightRows()
    {
        ILookup<long, int> carrying = ArcIndices.Where(arc => graph.Arcs[arc].Weight > 0).ToLookup(arc => graph.Arcs[arc].Weight);
        foreach (IGrouping<long, int> equal in open.GroupBy(item => weights[item]))
        {
            if (equal.Key > 0 || limits.Length == 0)
                model.Add(carrying[equal.Key].Sum(Flow) == equal.Sum(Count), $"weight{equal.Key}");
        }
    }
}
