using Satchel.Heuristics;
using Satchel.Heuristics.Steps;
using Satchel.Modeling;
using Satchel.Steps;

namespace Satchel.Recognition;

/// <summary>Runs the native engines on a reading, as a child search.</summary>
internal sealed class NativeSolve(Verifier verifier, ReadModel model, Reading reading)
{
    /// <summary>The work, about a hundredth of a second's, that a relaxation gets whatever its size.</summary>
    private const long AssistWork = 3_000_000;

    private const long AssistWorkPerColumn = 100;

    private Problem Problem => reading.Problem;

    /// <summary>The child has no gap of its own, since its objective is in other units. The relay ends it at the caller's.</summary>
    public void SolveWhole(Incumbent incumbent)
    {
        var relay = new Relay(verifier, model, reading, incumbent);
        SolveOptions options = OptionsOfChild(incumbent) with { TimeLimit = incumbent.TimeLeft, Progress = relay };
        var child = new Incumbent(options, incumbent.Cancellation, Problem.Maximizes) { IsCallerSatisfied = relay.Poll };
        relay.Child = child;

        // An explanation would be in terms of a problem that the caller never sees, and it solves models, which would lead back here.
        foreach (IStep step in Planner.For(Problem, options).Where(step => step is not ExplainStep))
            RunUnlessRefused(step, child);
        Result result = child.Finish(SolveOptions.Auto, Problem);
        relay.Finish(result);
        foreach ((string name, double value) in result.Statistics)
            incumbent.Record(name, value);
    }

    /// <summary>Gives the bound of a relaxation after counted work, and its solution, repaired if the model refuses it.</summary>
    public void Assist(Incumbent incumbent)
    {
        SolveOptions options = OptionsOfChild(incumbent) with { Threads = 1 };
        long work = AssistWork + (AssistWorkPerColumn * reading.Layout.Columns.Length);
        Incumbent child = incumbent.CreateChild(options, work, Problem.Maximizes);
        RunUnlessRefused(new AlgorithmStep(Problem, AlgorithmCatalogue.Managed.Find(SolveOptions.Auto, Problem, options)!), child);
        new Relay(verifier, model, reading, incumbent).Finish(child.Finish(SolveOptions.Auto, Problem));
    }

    private static void RunUnlessRefused(IStep step, Incumbent child)
    {
        try
        {
            IStep[] steps = [step];
            steps.Run(child);
        }
        catch (InvalidInputException)
        {
            // The problem is too large for this step, which says nothing of the model.
        }
    }

    private static SolveOptions OptionsOfChild(Incumbent incumbent) => incumbent.Options with
    {
        Solver = SolveOptions.Auto,
        WarmStart = SolveOptions.Auto,
        Parameters = new Dictionary<string, string>(),
        Formulation = null,
        Gap = 0,
        Ssit = null,
    };
}
