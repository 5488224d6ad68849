using System.Diagnostics;
using Satchel.Modeling;

namespace Satchel.Benchmarks;

/// <summary>
/// Times models of computed doubles through <see cref="Solver"/>, and through the back end alone on the same doubles: no check, no
/// translation and no watchdog. The two take turns, and each figure is the sum over the seeds of the lesser of two runs.
/// </summary>
internal static class OverheadCommand
{
    private const int Seeds = 4;
    private const int Runs = 2;

    private static readonly (string Name, Func<Random, Model> Draw)[] Families =
    [
        ("5 resources, 40 items", random => Packing(random, 40, 5, VariableKind.Binary)),
        ("3 resources, 30 integers", random => Packing(random, 30, 3, VariableKind.Integer)),
        ("Assignment, 30 jobs on 5 machines", Assignment),
        ("Facility location, 20 by 40", Location),
        ("LP, 300 rows by 400 columns", random => Packing(random, 400, 300, VariableKind.Continuous)),
    ];

    public static int Run(string[] solvers)
    {
        Console.WriteLine("| Model | Solver | Direct, s | Through Satchel, s | Ratio |");
        Console.WriteLine("|---|---|--:|--:|--:|");
        foreach (string solver in solvers is [] ? ["highs", "scip"] : solvers)
        {
            foreach ((string name, Func<Random, Model> draw) in Families)
            {
                (double Direct, double Ours)[] times = [.. Enumerable.Range(0, Seeds).Select(seed => Time(draw(new(seed)), solver))];
                double direct = times.Sum(time => time.Direct);
                double ours = times.Sum(time => time.Ours);
                Console.WriteLine($"| {name} | `{solver}` | {direct:F2} | {ours:F2} | {ours / direct:F2} |");
            }
        }

        return 0;
    }

    private static (double Direct, double Ours) Time(Model model, string solver)
    {
        SolveOptions options = new() { Solver = solver, Threads = 1 };
        BackendModel doubles = AsDoubles(new(model));
        double direct = double.PositiveInfinity;
        double ours = double.PositiveInfinity;
        for (int run = 0; run < Runs; run++)
        {
            long began = Stopwatch.GetTimestamp();
            using (IBackendSession session = Solver.GetBackend(solver).Load(doubles, options, CancellationToken.None))
            using (CancellationTokenSource never = new())
                session.Solve(new(_ => { }, _ => { }, (_, _) => { }, never));
            direct = Math.Min(direct, Stopwatch.GetElapsedTime(began).TotalSeconds);

            began = Stopwatch.GetTimestamp();
            Result result = Solver.Solve(model, options);
            ours = Math.Min(ours, Stopwatch.GetElapsedTime(began).TotalSeconds);
            if (result.Status != SolveStatus.Optimal)
                throw new InvalidOperationException($"A solve ended as {Trial.Describe(result)}.");
        }

        return (direct, ours);
    }

    private static BackendModel AsDoubles(ModelSnapshot model)
    {
        BackendModelBuilder builder = new();
        foreach (Domain domain in model.Domains)
            builder.AddVariable(domain.Kind, domain.Lower, domain.Upper);
        for (int row = 0; row < model.Rows.Length; row++)
        {
            foreach ((decimal coefficient, int variable) in model.TermsOf(row))
                builder.AddTerm(variable, (double)coefficient);
            builder.EndRow(BackendModelBuilder.Outward(model.Rows[row].Lower, -1), BackendModelBuilder.Outward(model.Rows[row].Upper, 1));
        }

        double[] costs = new double[model.Domains.Length];
        foreach ((decimal coefficient, int variable) in model.Objective.Terms.Span)
            costs[variable] = (model.Objective.Maximises ? -1 : 1) * (double)coefficient;
        return builder.Build(costs);
    }

    private static Model Packing(Random random, int items, int resources, VariableKind kind)
    {
        Model model = new();
        Variable[] x = [.. Enumerable.Range(0, items).Select(_ => model.AddInteger(0, 3))];
        Array.ForEach(x, variable => model.SetKind(variable, kind));
        for (int resource = 0; resource < resources; resource++)
            model.Add(x.Sum(variable => (1 + (99 * random.NextDouble())) * variable) <= items * (14 + random.NextDouble()));
        model.Maximize(x.Sum(variable => (50 + (50 * random.NextDouble())) * variable));
        return model;
    }

    private static Model Assignment(Random random)
    {
        Model model = new();
        int[] jobs = [.. Enumerable.Range(0, 30)];
        int[] machines = [.. Enumerable.Range(0, 5)];
        VariableFamily<int, int> put = model.AddBinaryFamily(jobs, machines, "put");
        var hours = put.Keys.ToDictionary(key => key, _ => 5 + (20 * random.NextDouble()));
        model.AddConstraintFamily(jobs, job => machines.Sum(machine => put[job, machine]) == 1, "job");
        model.AddConstraintFamily(machines, machine => jobs.Sum(job => hours[(job, machine)] * put[job, machine]) <= 220.0 / 3, "hours");
        model.Minimize(put.Keys.Sum(key => (10 + (40 * random.NextDouble())) * put[key]));
        return model;
    }

    private static Model Location(Random random)
    {
        Model model = new();
        int[] sites = [.. Enumerable.Range(0, 20)];
        int[] towns = [.. Enumerable.Range(0, 40)];
        (double X, double Y)[] places = [.. Enumerable.Range(0, 60).Select(_ => (random.NextDouble(), random.NextDouble()))];
        double[] demands = Array.ConvertAll(towns, _ => 5 + (30 * random.NextDouble()));
        VariableFamily<int> open = model.AddBinaryFamily(sites, "open");
        VariableFamily<int, int> serve = model.AddContinuousFamily(sites, towns, 0, 1, "serve");
        model.AddConstraintFamily(towns, town => sites.Sum(site => serve[site, town]) == 1, "town");
        model.AddConstraintFamily(
            sites, site => towns.Sum(town => demands[town] * serve[site, town]) <= (80 + (80 * random.NextDouble())) * open[site], "site");
        model.Minimize(
            sites.Sum(site => (300 + (300 * random.NextDouble())) * open[site])
            + serve.Keys.Sum(leg => 10 * demands[leg.Column] * Distance(places[leg.Row], places[20 + leg.Column]) * serve[leg]));
        return model;

        static double Distance((double X, double Y) from, (double X, double Y) to) => double.Hypot(from.X - to.X, from.Y - to.Y);
    }
}
