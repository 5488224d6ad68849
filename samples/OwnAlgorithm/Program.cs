using OwnAlgorithm;
using Satchel;
using Satchel.Modeling;

var problem = new KnapsackProblem([new(90, 41), new(70, 33), new(60, 30), new(35, 19), new(20, 11), new(19, 12)], capacity: 100);
var backend = new CountingBackend();
SolveOptions options = new SolveOptions().WithAlgorithm(new RandomGreedy()).WithBackend(backend);

Show("As the solver", Solver.Solve(problem, options with { Solver = "random-greedy" }));
Show("Under SSIT", Solver.Solve(problem, options with { Solver = "random-greedy", Ssit = SsitSchedule.Parse("0.1:10") }));
Show("As SCIP's warm start", Solver.Solve(problem, options with { Solver = "scip", WarmStart = "random-greedy" }));
Show("On a back end of one's own", Solver.Solve(problem, options with { Solver = "counting" }));
Console.WriteLine($"That back end was given {backend.Variables} variables.");

static void Show(string title, Result result) =>
    Console.WriteLine($"{title}: {result.Objective} of at most {result.Bound}, stopped by {result.StoppedBy}");
