namespace Satchel.Modeling;

/// <summary>Models in which a binary variable switches a row by a coefficient of 10^3 to 10^12.</summary>
internal static class BigMCases
{
    public static KnownCase BigM(Random random) => Draw(random, () => 1);

    /// <summary>The same models, with each row multiplied by its own power of ten from 10^-6 to 10^4.</summary>
    public static KnownCase ScaledRows(Random random) => Draw(random, () => IntegerCases.PowerOfTen(random.Next(11)) / 1e6m);

    /// <summary>Plants whose quantities are 10^3 to 10^7 times larger, or whose M acts through a continuous variable.</summary>
    public static KnownCase OtherForms(Random random) => random.Next(2) == 0
        ? FixedCharge(random, () => 1, unit: IntegerCases.PowerOfTen(random.Next(3, 8)))
        : FixedCharge(random, () => 1, isIndirect: true);

    private static KnownCase Draw(Random random, Func<decimal> rowFactor) =>
        random.Next(5) == 0 ? OneMachine(random, rowFactor) : FixedCharge(random, rowFactor);

    /// <summary>
    /// Plants meet a demand. An equation for it implies a small M, and so does a cost on each unit; some models have neither. In others
    /// the plants are large and the demand passes the capacity of one by a few units, so that M is large and cannot be less.
    /// </summary>
    private static KnownCase FixedCharge(Random random, Func<decimal> rowFactor, long unit = 1, bool isIndirect = false)
    {
        long size = random.Next(5) == 0 ? IntegerCases.PowerOfTen(random.Next(2, 6)) : 1;
        decimal bigM = Math.Max(IntegerCases.PowerOfTen(random.Next(3, 13)), 1000 * size);
        bool isEquation = random.Next(2) == 0;
        bigM = Math.Min(bigM, 1e15m / unit);
        bool isWhole = random.Next(6) == 0 && unit == 1 && !isIndirect;
        Plant[] plants = [.. Enumerable.Range(0, random.Next(3, 8)).Select(_ => Plant.Draw(random, size, bigM))];
        decimal demand = random.Next(1, 300);
        if (size > 1)
            demand = Math.Min(plants[0].Most, 200 * size) + random.Next(1, 20);
        plants = [.. plants.Select(plant => plant.Times(unit))];
        demand *= unit;
        bigM *= unit;

        var model = new Model();
        LinearExpression total = default;
        LinearExpression cost = default;
        foreach (Plant plant in plants)
        {
            Variable open = model.AddBinary();
            Number most = plant.Most < bigM || random.Next(2) == 0 ? plant.Most : Number.PositiveInfinity;
            Variable made = isWhole ? model.AddInteger(0, most) : model.AddContinuous(0, most);
            Variable gate = isIndirect ? model.AddContinuous(0, Number.PositiveInfinity) : open;
            if (isIndirect)
                model.Add(gate <= open);
            model.Add(rowFactor() * (made - (bigM * gate)) <= 0);
            if (plant.Least > 0)
                model.Add(rowFactor() * (made - (plant.Least * open)) >= 0);
            total += made;
            cost += (plant.FixedCost * open) + (plant.UnitCost * made);
        }

        LinearExpression surplus = rowFactor() * (total - demand);
        model.Add(isEquation ? surplus == 0 : surplus >= 0);
        model.Minimize(cost);
        decimal? optimum = Enumerable.Range(0, 1 << plants.Length)
            .Min(chosen => CostOf([.. plants.Where((_, plant) => ((chosen >> plant) & 1) == 1)], demand, isEquation));
        return new(model, optimum);
    }

    /// <summary>Each open plant produces its minimum, and the cheapest plants produce the rest.</summary>
    private static decimal? CostOf(Plant[] open, decimal demand, bool isEquation)
    {
        decimal cost = open.Sum(plant => plant.FixedCost + (plant.UnitCost * plant.Least));
        decimal missing = demand - open.Sum(plant => plant.Least);
        if (missing < 0)
            return isEquation ? null : cost;
        foreach (Plant plant in open.OrderBy(plant => plant.UnitCost))
        {
            decimal more = Math.Min(missing, plant.Most - plant.Least);
            cost += more * plant.UnitCost;
            missing -= more;
        }

        return missing == 0 ? cost : null;
    }

    /// <summary>Jobs with release times share one machine, and a binary variable orders each pair. No row limits a start time.</summary>
    private static KnownCase OneMachine(Random random, Func<decimal> rowFactor)
    {
        decimal bigM = IntegerCases.PowerOfTen(random.Next(3, 13));
        int jobCount = random.Next(3, 5);
        Job[] jobs = [.. Enumerable.Range(0, jobCount).Select(_ => new Job(random.Next(20), random.Next(1, 15), random.Next(1, 9)))];
        var model = new Model();
        Variable[] starts = [.. jobs.Select(job => model.AddContinuous(job.Release, Number.PositiveInfinity))];
        for (int first = 0; first < jobs.Length; first++)
        {
            for (int second = 0; second < first; second++)
            {
                Variable isBefore = model.AddBinary();
                model.Add(rowFactor() * (starts[first] + jobs[first].Length - starts[second] - (bigM * (1 - isBefore))) <= 0);
                model.Add(rowFactor() * (starts[second] + jobs[second].Length - starts[first] - (bigM * isBefore)) <= 0);
            }
        }

        model.Minimize(starts.Sum(start => jobs[start.Index].Weight * start));
        return new(model, CheapestOrder(jobs, time: 0));
    }

    private static int CheapestOrder(Job[] jobs, int time)
    {
        return jobs.Select(StartingWith).DefaultIfEmpty().Min();

        int StartingWith(Job job, int position)
        {
            int start = Math.Max(time, job.Release);
            return (job.Weight * start) + CheapestOrder([.. jobs.Where((_, other) => other != position)], start + job.Length);
        }
    }

    private sealed record Job(int Release, int Length, int Weight);

    private sealed record Plant(decimal FixedCost, decimal UnitCost, decimal Least, decimal Most)
    {
        public static Plant Draw(Random random, long size, decimal bigM) => new(
            FixedCost: random.Next(10, 500) * size,
            UnitCost: random.Next(6) == 0 ? 0 : random.Next(1, 900) / 100m,
            Least: random.Next(3) == 0 ? random.Next(10, 40) : 0,
            Most: random.Next(2) == 0 ? random.Next(50, 200) * size : bigM);

        public Plant Times(long unit) => new(FixedCost * unit, UnitCost, Least * unit, Most * unit);
    }
}
