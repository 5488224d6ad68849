// A program written against release 0.1.0, which every later Satchel must compile and run to the same lines. Never rewrite it.
using System.Globalization;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;
using Satchel;
using Satchel.Heuristics;
using Satchel.Instances;
using Satchel.Modeling;

namespace Customer;

internal sealed class ReleasedProgram(TextWriter output, string folder)
{
    private static readonly Item[] Gear = [new(Profit: 60, Weight: 5, Name: "tent"), new(50, 4, "stove"), new(70, 6, "water")];
    private static readonly Product[] Products = [new("tent", 60, 5, 3, 1), new("gas", 20, 1.5, 1, 3), new("rope", 9, 1, 1, 2)];

    public async Task RunAsync()
    {
        Problems();
        Rules();
        Options();
        Models();
        Formulations();
        Relaxations();
        Files();
        OwnBackend();
        await OwnObjectsAsync();
        await HostingAsync();
    }

    private static Model Workshop()
    {
        var model = new Model { Name = "workshop" };
        Variable chairs = model.AddInteger(lower: 0, upper: 40, name: "chairs");
        Variable tables = model.AddInteger(0, Number.PositiveInfinity, "tables");
        model.Add(2 * chairs + 5 * tables <= 103, name: "wood");
        model.Add((chairs - 4 * tables).Between(0, 6));
        model.Maximize(30 * chairs + 80 * tables - 100);
        return model;
    }

    private static string Text(object value) => value switch
    {
        decimal number => number.ToString("0.######", CultureInfo.InvariantCulture),
        double number => number.ToString("0.######", CultureInfo.InvariantCulture),
        Result result => $"{result.Status} {Text(result.Objective)}",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    private void Say(string topic, params IEnumerable<object> values) =>
        output.WriteLine($"{topic}: {string.Join(", ", values.Select(Text))}");

    private void Problems()
    {
        var trip = new KnapsackProblem(Gear, capacity: 10) { Name = "trip" };
        Problem[] problems =
        [
            trip,
            new KnapsackProblem([10L, 7, 6], [7L, 5, 5], 11),
            new BoundedKnapsackProblem(Gear, quantities: [1, 3, 1], capacity: 12),
            new UnboundedKnapsackProblem(Gear, 17),
            new SubsetSumProblem([3.5m, 4, 9], 8),
            new MultipleChoiceKnapsackProblem([ItemGroup.ExactlyOne(Gear[..2], "kit"), ItemGroup.AtMostOne(Gear[2..])], 11),
            new DiscountedKnapsackProblem([new(3, 4), new(5, 6), new(8, 9)], 9),
            new MultipleKnapsackProblem(Gear, [5m, 6m]),
            new MultipleKnapsackProblem(Gear, [new Knapsack(Capacity: 9, Name: "van"), new Knapsack(6)]),
        ];
        foreach (Problem problem in problems)
            Say(problem.Kind.ToString(), Solver.Solve(problem));

        Result result = NativeSolver.Solve(trip);
        Say("result", result.Solver, result.StoppedBy, result.Bound, result.Gap, result.Selection.Takes(0), result.Messages.Count);
        foreach ((int item, long count, int knapsack) in result.Selection)
            Say("pick", trip.Items[item].Name, count, knapsack);
        Verdict verdict = trip.Check(new Selection([new Pick(0), new Pick(Item: 2, Count: 1, Knapsack: 0)]));
        Say("verdict", verdict.IsFeasible, verdict.Objective, verdict.Loads[0], verdict.Violations.Count);
        Say("bound", KnapsackBounds.Of(trip).Dantzig);
    }

    private void Rules()
    {
        var trip = new KnapsackProblem(Gear, 11);
        Say("exclusive", Solver.Solve(trip.WithRules(Rule.Exclusive("tent", Gear[2]))));
        Say("needs", Solver.Solve(trip.WithRules(Rule.Needs("water", "stove"), Rule.Forbidden(0))));
        Say("counts", Solver.Solve(trip.WithRules(Rule.Exactly(1).OfGroup("kit", ["tent", "water"]), Rule.AtLeast(1).Of("tent"))));
        Say("too much", Solver.Solve(trip.WithRules(Rule.Required(0), Rule.Required(1), Rule.Required(2))).Status);
        Say("volume", Solver.Solve(trip.WithResources(new Resource("volume", usage: [1, 1, 3], 3))));
        var fleet = new GeneralKnapsackProblem(
            Gear,
            [new(10, "van"), new(10, "truck")],
            quantities: [2, 1, 1],
            resources: [new("volume", [1, 1, 1], 2, 2)],
            rules: [Rule.Apart("stove", "water"), Rule.OnlyIn("tent", "van"), Rule.AtMost(2).InEachKnapsack(), Rule.AtMost(1).In(1)]);
        Say("fleet", Solver.Solve(fleet), fleet.Rules.Count, fleet.Quantities[0]);
        Ranking ranking = Solver.FindBest(trip, count: 3);
        Say("best", ranking);
    }

    private void Options()
    {
        var options = new SolveOptions
        {
            Solver = "scip",
            TimeLimit = TimeSpan.FromMinutes(5),
            Gap = 0,
            Ssit = new SsitSchedule(new SsitPhase(0, TimeSpan.FromMinutes(1)), new SsitPhase(0.01, TimeSpan.FromMinutes(1))),
            WarmStart = "none",
            Reduce = false,
            Formulation = FormulationKind.Assignment,
            Threads = 1,
            Seed = 3,
            MemoryLimit = 8L << 30,
            Parameters = new Dictionary<string, string> { ["presolving/maxrounds"] = "2" },
            Progress = new LastImprovement(),
            TimeProvider = TimeProvider.System,
        };
        var trip = new KnapsackProblem(Gear, 10);
        Result result = Solver.Solve(trip, options.WithLogger(NullLogger.Instance), CancellationToken.None);
        (double tolerance, _, decimal? objective, _) = result.Phases[^1];
        Say("ssit", result, tolerance, objective, result.History[^1].Bound, ((LastImprovement)options.Progress).Objective);
        Say("schedules", SsitSchedule.Parse("0:60,0.01:60").Equals(options.Ssit), SsitSchedule.Parse("ssit1").Equals(SsitSchedule.Ssit1));
        SolverInfo highs = Solver.Catalogue.Single(solver => solver.Name == "highs");
        Say("catalogue", highs.Kind, highs.Problems.Contains(ProblemKind.Mip), NativeSolver.Catalogue.Any(info => info.Name == "greedy"));
        try
        {
            Solver.Solve(trip, new() { Solver = "no such solver" });
        }
        catch (InvalidInputException error)
        {
            Say("refused", error.File is null, error.Line is null);
        }
    }

    private void Models()
    {
        Model workshop = Workshop();
        workshop.SetStart(workshop.GetVariable("chairs"), 4);
        foreach (string solver in new[] { "auto", "scip", "highs", "cp-sat" })
            Say(solver, Solver.Solve(workshop, new() { Solver = solver, Threads = 1 }));

        int[] coins = [1, 5, 10, 20, 25];
        var change = new Model();
        VariableFamily<int> give = change.AddIntegerFamily(coins, 0, double.PositiveInfinity, "give");
        change.Add(coins.Sum(coin => coin * give[coin]) == 41);
        change.Minimize(give.Sum());
        Say("coins", Solver.Solve(change).ValuesOf(give)[20], give[5].Name, give[5].Kind, give[5].Upper is null);

        var plant = new Model();
        VariableFamily<string, int> runs = plant.AddBinaryFamily(["oven"], [1, 2], "runs");
        Variable tonnes = plant.AddContinuous(0, 80, "tonnes");
        plant.AddIndicator(runs["oven", 1], tonnes >= 30.5m, "least batch");
        plant.AddIndicator(runs["oven", 1], false, tonnes == 0);
        Constraint demand = plant.Add(tonnes >= 12, "demand");
        plant.Minimize(100 * runs.Sum() + 2 * tonnes);
        Result result = Solver.Solve(plant);
        Say("plant", result, result.ValueOf(tonnes), result.ValueOf(2 * tonnes + 1), demand.Name, plant.Maximizes);

        plant.Add(tonnes <= 11, "permit");
        Conflict conflict = Solver.FindConflict(plant);
        Say("conflict", conflict.Status, conflict.IsMinimal, conflict.Constraints.Contains(demand));
    }

    private void Formulations()
    {
        var plan = Formulation.Of(new KnapsackProblem(Gear, 11));
        plan.Model.Add(plan.IsTaken("tent") + plan.IsTaken(Gear[2]) <= 1, "keep apart");
        Say("formulation", Solver.Solve(plan), Solver.FindConflict(plan).Status);
        Say("its best", Solver.FindBest(plan, 2));
        var fleet = new MultipleKnapsackProblem(Gear, [5m, 6m]);
        Say("reflect", Solver.Solve(Formulation.Of(fleet, FormulationKind.Reflect)));
        var placed = Formulation.Of(fleet);
        placed.Model.Add(placed.IsTaken("stove", knapsack: 1) == 1);
        Say("placed", Solver.Solve(placed));
    }

    private void Relaxations()
    {
        var model = new Model();
        Variable loaves = model.AddContinuous(0, 100);
        Constraint flour = model.Add(2 * loaves <= 7);
        model.Maximize(3 * loaves);
        using Relaxation relaxation = Solver.Relax(model);
        Say("relaxation", relaxation.Solve(), relaxation.Objective, relaxation.ValueOf(loaves), relaxation.DualOf(flour));
        int column = relaxation.AddColumn(cost: 2, lower: 0, upper: 100, rows: [flour.Index], coefficients: [1]);
        Say("new column", relaxation.Solve(TimeSpan.FromMinutes(1)), relaxation.Objective, relaxation.Values[column]);
    }

    private void Files()
    {
        Problem generated = Generator.Generate("kp", new Dictionary<string, string> { ["n"] = "20", ["class"] = "strong" }, seed: 7);
        foreach (string name in new[] { "kp.txt", "kp.json", "kp.txt.gz" })
        {
            ProblemFile.Write(generated, Path.Combine(folder, name));
            Say(name, Solver.Solve(ProblemFile.Read(Path.Combine(folder, name))[0]));
        }

        using var table = new MemoryStream("Thing;Gain;Mass\ntent;60,5;5\nstove;50;4\n"u8.ToArray());
        var options = new ReadOptions
        {
            Format = "csv",
            Problem = ProblemKind.Kp,
            Capacities = [new(5)],
            Columns = new Dictionary<string, string> { ["name"] = "Thing", ["value"] = "Gain", ["weight"] = "Mass" },
            DecimalSeparator = ',',
            OnWarning = _ => { },
            OnUnderstood = _ => { },
        };
        Say("table", Solver.Solve(ProblemFile.Read(table, "gear.csv", options)[0]));

        foreach (string format in new[] { "lp", "mps", "mps-fixed" })
        {
            string path = Path.Combine(folder, "workshop");
            ModelFile.Write(Workshop(), path, format);
            Model model = ModelFile.Read(path, new ModelReadOptions { Format = format, OnWarning = output.WriteLine });
            Say(format, Solver.Solve(model), model.GetConstraint("wood").Index, ModelFile.Formats.Contains(format));
        }
    }

    private void OwnBackend()
    {
        var model = new Model();
        VariableFamily<Item> take = model.AddBinaryFamily(Gear, "take");
        model.Add(Gear.Sum(item => item.Weight * take[item]) <= 10);
        model.Maximize(Gear.Sum(item => item.Profit * take[item]));
        Result result = Solver.Solve(model, new Enumeration(), new SolveOptions { WarmStart = "none" });
        Say("own back end", result, result.Solver, result.Statistics["points"] > 0);
        IBackend highs = Solver.GetBackend("highs");
        ConformanceResult check = ConformanceSuite.Run(highs, measure: false).First();
        Say("conformance", highs.Capabilities.HasFlag(BackendCapabilities.ContinuousVariables), check.Check, check.Outcome);
    }

    private async Task OwnObjectsAsync()
    {
        Van[] vans = [new("small", 3, 2), new("large", 6, 4)];
        Packing<Product, Van> packing = Packing.Of(Products, product => product.Price, product => product.Kilos, vans, van => van.Payload)
            .WithNames(product => product.Name, van => van.Name)
            .WithQuantities(product => product.InStock)
            .WithResource("volume", product => product.Litres, van => van.Litres)
            .WithRules(keys => [Rule.Apart(keys.Item(Products[0]), keys.Item(Products[1]))]);
        PackingResult<Product, Van> plan = await Solver.SolveAsync(packing);
        Say("packing", plan.Result, packing.Read(plan.Result).Taken.Sum(line => line.Count));
        foreach (KnapsackLoad<Product, Van> load in plan.Loads)
            Say(load.Knapsack.Name, load.Items.Select(line => $"{line.Count} {line.Item.Name}"));
        Say("left out", plan.LeftOut.Select(line => $"{line.Count} {line.Item.Name}"));
    }

    private async Task HostingAsync()
    {
        var settings = new Dictionary<string, string>
        {
            ["Satchel:MaxConcurrentSolves"] = "2",
            ["Satchel:TimeLimit"] = "300",
            ["Satchel:Named:mip:Solver"] = "highs",
        };
        IConfiguration configuration = new ConfigurationBuilder().AddInMemoryCollection(settings).Build();
        await using ServiceProvider services = new ServiceCollection().AddSatchel(configuration).BuildServiceProvider();
        SolveOptions named = services.GetRequiredService<IOptionsMonitor<SolveOptions>>().Get("mip");
        Say("configured", named.Solver, named.TimeLimit);
        foreach (ISolverService solver in new[] { services.GetRequiredService<ISolverService>(), new StandIn() })
        {
            var trip = new KnapsackProblem(Gear, 10);
            var packing = Packing.Of(Products, product => product.Price, product => product.Kilos, capacity: 6);
            Say(
                "service",
                await solver.SolveAsync(trip, named),
                await solver.SolveAsync(Formulation.Of(trip)),
                await solver.SolveAsync(Workshop(), cancellationToken: CancellationToken.None),
                (await solver.SolveAsync(packing)).Result);
        }
    }

    private sealed record Product(string Name, decimal Price, double Kilos, int Litres, long InStock);

    private sealed record Van(string Name, int Payload, int Litres);

    private sealed class LastImprovement : IProgress<Improvement>
    {
        public decimal? Objective { get; private set; }

        public void Report(Improvement value) => Objective = value.Objective;
    }

    private sealed class StandIn : ISolverService
    {
        public Task<Result> SolveAsync(Problem problem, SolveOptions options = null, CancellationToken cancellationToken = default) =>
            Solver.SolveAsync(problem, options, cancellationToken);

        public Task<Result> SolveAsync(Model model, SolveOptions options = null, CancellationToken cancellationToken = default) =>
            Solver.SolveAsync(model, options, cancellationToken);

        public Task<Result> SolveAsync(
            Formulation formulation, SolveOptions options = null, CancellationToken cancellationToken = default) =>
            Solver.SolveAsync(formulation, options, cancellationToken);
    }

    /// <summary>A back end for tiny integer models with finite bounds, which tries every point.</summary>
    private sealed class Enumeration : IBackend
    {
        public string Name => "enumeration";

        public BackendCapabilities Capabilities => BackendCapabilities.None;

        public IBackendSession Load(BackendModel model, SolveOptions options, CancellationToken cancellationToken) => new Session(model);
    }

    private sealed class Session(BackendModel model) : IBackendSession
    {
        public BackendStatus Solve(BackendRun run)
        {
            double[] point = model.Lower.ToArray();
            double least = double.PositiveInfinity;
            int points = 0;
            do
            {
                if (run.Cancellation.IsCancellationRequested)
                    return BackendStatus.Interrupted;
                run.ReportStatistic("points", ++points);
                double cost = point.Select((value, variable) => value * model.Costs.Span[variable]).Sum();
                if (cost < least && Enumerable.Range(0, model.RowCount).All(row => Holds(row, point)))
                {
                    least = cost;
                    run.ReportSolution(point);
                }
            }
            while (Advance(point));

            run.ReportBound(least);
            return double.IsFinite(least) ? BackendStatus.Optimal : BackendStatus.Infeasible;
        }

        public void Dispose()
        {
        }

        private bool Holds(int row, double[] point)
        {
            double sum = 0;
            for (int entry = model.RowStarts.Span[row]; entry < model.RowStarts.Span[row + 1]; entry++)
                sum += model.Coefficients.Span[entry] * point[model.Columns.Span[entry]];
            return model.RowLower.Span[row] <= sum && sum <= model.RowUpper.Span[row];
        }

        private bool Advance(double[] point)
        {
            for (int variable = 0; variable < model.VariableCount; variable++)
            {
                if (++point[variable] <= model.Upper.Span[variable])
                    return true;
                point[variable] = model.Lower.Span[variable];
            }

            return false;
        }
    }
}
