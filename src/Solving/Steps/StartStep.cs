using Satchel.Modeling;

namespace Satchel.Steps;

/// <summary>Offers the start of an untouched formulation as a selection. A variable without a start takes its value nearest to 0.</summary>
internal sealed class StartStep(Formulation formulation) : IStep
{
    public void Run(Incumbent incumbent)
    {
        Model model = formulation.Model;
        if (model.Start.Count == 0)
            return;
        decimal[] values = [.. Enumerable.Range(0, model.VariableCount).Select(model.StartOf)];
        ModelSnapshot snapshot = new(model);
        if (ModelChecker.FindViolation(snapshot, values) is { } violation)
            incumbent.Tell($"The start was not used: {violation}.");
        else
            incumbent.Offer(ModelChecker.Worth(snapshot.Objective, values), formulation.ToSelection(values));
    }
}
