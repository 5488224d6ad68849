namespace Satchel.Heuristics.Assigning;

/// <summary>
/// A node of the tree: the jobs that have an agent, and the pairs that are left for the others. A job with one pair left takes it, and a
/// pair that no longer fits is closed. What is closed moves behind the end of its list, so undoing a step only lengthens the list.
/// </summary>
internal sealed class OpenPairs
{
    private readonly AssignmentInstance instance;
    private readonly Pair[][] pairs;
    private readonly int[] counts;

    /// <summary>By job and agent, the pair's place in the agent's list.</summary>
    private readonly int[] places;
    private readonly int[] options;
    private readonly int[] jobs;
    private readonly int[] jobPlaces;

    /// <summary>The agent of each closed pair, or the complement of each job that was given to one.</summary>
    private readonly Stack<int> trail = new();

    /// <summary>Jobs that may have fewer than two pairs left.</summary>
    private readonly Stack<int> pending = new();
    private int openJobs;

    public OpenPairs(AssignmentInstance instance)
    {
        this.instance = instance;
        pairs = new Pair[instance.Agents][];
        counts = new int[instance.Agents];
        places = new int[instance.Jobs * instance.Agents];
        options = new int[instance.Jobs];
        jobs = [.. Enumerable.Range(0, instance.Jobs)];
        jobPlaces = [.. jobs];
        openJobs = jobs.Length;
        Plan = new int[instance.Jobs];
        Rooms = [.. instance.Capacities];
        Array.Fill(places, int.MaxValue);
        for (int agent = 0; agent < pairs.Length; agent++)
        {
            long[] costs = instance.Costs[agent];
            pairs[agent] = new Pair[costs.Length - costs.AsSpan().Count(AssignmentInstance.Barred)];
            for (int job = 0; job < costs.Length; job++)
            {
                if (costs[job] == AssignmentInstance.Barred)
                    continue;
                options[job]++;
                PlaceOf(job, agent) = counts[agent];
                long weight = instance.Weights[agent][job];
                pairs[agent][counts[agent]++] = new() { Job = job, Weight = weight, Cost = costs[job] * instance.Scale };
            }
        }
    }

    /// <summary>The agent of each job that is not open. The entries of the open ones are free for any use.</summary>
    public int[] Plan { get; }

    public long[] Rooms { get; }

    /// <summary>The scaled cost of the jobs that have an agent.</summary>
    public long Cost { get; private set; }

    public ReadOnlySpan<int> Jobs => jobs.AsSpan(0, openJobs);

    /// <summary>The number of steps so far, which <see cref="UndoTo"/> takes.</summary>
    public int Mark => trail.Count;

    public Span<Pair> Of(int agent) => pairs[agent].AsSpan(0, counts[agent]);

    /// <summary>Has <see cref="Propagate"/> look at every job.</summary>
    public void Review()
    {
        foreach (int job in Jobs)
            pending.Push(job);
    }

    /// <summary>Closes a pair that is open. The agent's last pair takes its place.</summary>
    public void Close(int job, int agent)
    {
        Pair[] list = pairs[agent];
        int place = PlaceOf(job, agent);
        int last = --counts[agent];
        (list[place], list[last]) = (list[last], list[place]);
        PlaceOf(list[place].Job, agent) = place;
        PlaceOf(job, agent) = last;
        trail.Push(agent);
        if (--options[job] < 2)
            pending.Push(job);
    }

    /// <summary>Closes the job's pairs with all other agents.</summary>
    public void CloseAllBut(int job, int kept)
    {
        for (int agent = 0; agent < pairs.Length; agent++)
        {
            if (agent != kept && PlaceOf(job, agent) < counts[agent])
                Close(job, agent);
        }
    }

    /// <summary>Draws the consequences of what was closed. Returns false if a job is left with no agent.</summary>
    public bool Propagate()
    {
        while (pending.TryPop(out int job))
        {
            if (jobPlaces[job] >= openJobs || options[job] > 1)
                continue;
            if (options[job] == 0)
                return false;
            int agent = 0;
            while (PlaceOf(job, agent) >= counts[agent])
                agent++;
            Give(job, agent);
        }

        return true;
    }

    public void UndoTo(int mark)
    {
        pending.Clear();
        while (trail.Count > mark)
        {
            int step = trail.Pop();
            if (step >= 0)
            {
                options[pairs[step][counts[step]++].Job]++;
                continue;
            }

            int job = ~step;
            openJobs++;
            Rooms[Plan[job]] += instance.Weights[Plan[job]][job];
            Cost -= instance.Costs[Plan[job]][job] * instance.Scale;
        }
    }

    private ref int PlaceOf(int job, int agent) => ref places[(job * pairs.Length) + agent];

    private void Give(int job, int agent)
    {
        Close(job, agent);
        int last = jobs[--openJobs];
        jobs[jobPlaces[job]] = last;
        jobPlaces[last] = jobPlaces[job];
        jobs[openJobs] = job;
        jobPlaces[job] = openJobs;
        Plan[job] = agent;
        Rooms[agent] -= instance.Weights[agent][job];
        Cost += instance.Costs[agent][job] * instance.Scale;
        trail.Push(~job);
        for (int place = counts[agent] - 1; place >= 0; place--)
        {
            if (pairs[agent][place].Weight > Rooms[agent])
                Close(pairs[agent][place].Job, agent);
        }
    }
}
