using Satchel.Modeling;
using Satchel.Steps;

namespace Satchel.Questions;

/// <summary>
/// A <see cref="Restriction"/> as the assignment model with a row for each of its limits. The places are particular copies of the
/// knapsacks, and no symmetry is broken, since a change tells equal knapsacks apart.
/// </summary>
internal sealed class RestrictedModel
{
    /// <summary>Beyond this many variables, writing and loading the model would outlast a search.</summary>
    private const long LargestModel = 250_000;

    private readonly Restriction restriction;
    private readonly EarlierPlan earlier;
    private readonly NumberedFleet fleet;
    private readonly Formulation formulation;

    /// <summary>The variables that were added, each with its value given the values of the formulation's own.</summary>
    private readonly List<(Variable Variable, Func<decimal[], decimal> Value)> added = [];

    public RestrictedModel(Restriction restriction)
    {
        this.restriction = restriction;
        earlier = restriction.MostChanges is null ? new(restriction.Problem.AsGeneral(), Selection.Empty) : restriction.Earlier!;
        long[] copies = CopiesFor(restriction);
        fleet = new(earlier, copies);
        formulation = Formulation.InCopies(restriction.Problem, copies);
        if (restriction.MostChanges is { } changes)
            Model.Add(Changes() <= changes, "changes");
        if (restriction.MostKnapsacks is { } knapsacks)
            Model.Add(Places.Sum(UseOf) <= knapsacks, "knapsacks");
    }

    private Model Model => formulation.Model;

    private Assignment Assignment => formulation.Assignment!;

    private IEnumerable<int> Items => Enumerable.Range(0, earlier.Totals.Length);

    private IEnumerable<int> Places => Enumerable.Range(0, fleet.Fleet.Count);

    public static bool IsTooLarge(Restriction restriction) =>
        CopiesFor(restriction).Sum(copies => (decimal)copies) * Math.Max(1, restriction.Problem.Table.Count) > LargestModel;

    /// <summary>The result of the model, and its solution as a plan.</summary>
    public (Result, Selection?) Solve(Incumbent incumbent, Selection? start)
    {
        if (start is not null)
            SetStart(start);
        SolveOptions options = incumbent.Options;
        IBackend? backend = options.Solver == SolveOptions.Auto ? null : SolverCatalogue.Backend(options, ProblemKind.Mip);
        IStep[] steps = [new ModelStep(backend, own => MipDriver.Prepare(formulation, own))];
        steps.Run(incumbent);
        Result result = incumbent.Finish(options.Solver, null);
        if (result.ModelSolution is not ModelSolution solution)
            return (result, null);
        return (result, fleet.FromPlaces(new(
            from item in Items
            from place in Places
            let count = (long)Math.Round(solution.ValueOf(Assignment.Copies(item, place)))
            where count > 0
            select new Pick(item, count, place))));
    }

    /// <summary>A knapsack that the earlier plan left empty takes a change to open.</summary>
    private static long[] CopiesFor(Restriction restriction)
    {
        long[] copies = Fleet.MostCopies(restriction.Problem);
        for (int kind = 0; kind < copies.Length; kind++)
        {
            if (restriction.Problem.Knapsacks[kind].Quantity is null)
                continue;
            if (restriction is { MostChanges: { } changes, Earlier: { } earlier })
                copies[kind] = earlier.Used[kind] + Math.Clamp(copies[kind] - earlier.Used[kind], 0, changes);
            else
                copies[kind] = Math.Min(copies[kind], restriction.MostKnapsacks!.Value);
        }

        return copies;
    }

    private static decimal ValueOf(LinearExpression sum, decimal[] values) =>
        sum.Constant + sum.Terms.Sum(term => term.Coefficient * values[term.Variable.Index]);

    /// <summary>An item has as many changes as it has copies in the larger of the two plans, less those that keep their place.</summary>
    private LinearExpression Changes() => Items.Sum(LargerTotal) - fleet.ToPlaces(earlier.Standing).Patterns
        .SelectMany(load => load.Picks).Sum(Kept);

    private LinearExpression LargerTotal(int item)
    {
        long before = earlier.Totals[item];
        LinearExpression now = Assignment.Count(item);
        if (before >= restriction.Problem.QuantityOf(item))
            return (decimal)before;
        if (before == 0)
            return now;
        Variable larger = Add(before, (decimal)before + restriction.MostChanges!.Value, values => Math.Max(before, ValueOf(now, values)));
        Model.Add(larger >= now);
        return larger;
    }

    private LinearExpression Kept(Pick before)
    {
        LinearExpression now = Assignment.Copies(before.Item, before.Knapsack);
        if (before.Count >= restriction.Problem.QuantityOf(before.Item))
            return now;
        Variable kept = Add(0, before.Count, values => Math.Min(before.Count, ValueOf(now, values)));
        Model.Add(kept <= now);
        return kept;
    }

    private LinearExpression UseOf(int place)
    {
        if (Assignment.HasFlag(place))
            return Assignment.UseOf(place);
        LinearExpression contents = Items.Sum(item => Assignment.Copies(item, place));
        Variable used = Add(0, 1, values => ValueOf(contents, values) > 0 ? 1 : 0);
        Model.Add(contents <= Items.Sum(item => (decimal)Assignment.MostIn(item, place)) * used);

        // The same again by each resource, which the LP sees far better.
        for (int resource = 0; resource < Assignment.Places.Resources; resource++)
        {
            if (Assignment.Places.Room(place, resource) is > 0 and < Column.MaxTotal and decimal room)
                Model.Add(Items.Sum(item => Assignment.Places.Size(item, place, resource) * Assignment.Copies(item, place)) <= room * used);
        }

        return used;
    }

    private Variable Add(decimal least, decimal most, Func<decimal[], decimal> value)
    {
        Variable variable = Model.AddInteger(least, most);
        added.Add((variable, value));
        return variable;
    }

    private void SetStart(Selection start)
    {
        decimal[] values = new decimal[Model.VariableCount];
        foreach (Pick pick in fleet.ToPlaces(start))
            values[Assignment.Copies(pick.Item, pick.Knapsack)[0].Variable] += pick.Count;
        Assignment.Flags.Write(values);
        foreach ((Variable variable, Func<decimal[], decimal> value) in added)
            values[variable.Index] = value(values);
        foreach (Variable variable in Model.Variables)
            Model.SetStart(variable, values[variable.Index]);
    }
}
