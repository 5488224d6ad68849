namespace Satchel.Modeling;

/// <summary>
/// The optimal basis of a linear program, by slot, so that it outlasts edits and holds no solver. It is used only once the model has
/// changed: solving the same model twice is the same work twice.
/// </summary>
internal sealed class KeptBasis
{
    private readonly long revision;
    private readonly BasisStatus?[] variables;
    private readonly BasisStatus?[] rows;

    public KeptBasis(ModelSnapshot model, Basis basis)
    {
        revision = model.Revision;
        variables = new BasisStatus?[model.Variables.SlotCount];
        rows = new BasisStatus?[model.Constraints.SlotCount];
        foreach ((int variable, BasisStatus status) in basis.Variables.Index())
            variables[model.Variables.SlotAt(variable)] = status;
        foreach ((int row, BasisStatus status) in GivenRows(model).Zip(basis.Rows))
            rows[model.Constraints.SlotAt(row)] = status;
    }

    /// <summary>Whether the solver's variables and rows are just those of the model, so that a basis can pass between the two.</summary>
    public static bool Suits(ModelSnapshot model, BackendModel translated) =>
        model.IsLinearProgram && model.LazyCallbacks.Count == 0 && model.Rows.Length == model.Constraints.Count
        && translated.VariableCount == model.Variables.Count && translated.RowCount == GivenRows(model).Count();

    /// <summary>The basis for the edited model; null if it is unedited. A new row is basic, and a new variable at a bound.</summary>
    public Basis? For(ModelSnapshot model)
    {
        if (model.Revision == revision)
            return null;
        var ofVariables = new BasisStatus[model.Domains.Length];
        for (int variable = 0; variable < ofVariables.Length; variable++)
        {
            BasisStatus? before = variables.ElementAtOrDefault(model.Variables.SlotAt(variable));
            ofVariables[variable] = Fit(before ?? BasisStatus.AtLower, model.Domains[variable].Lower, model.Domains[variable].Upper);
        }

        return new(ofVariables, [.. GivenRows(model).Select(row => Fit(
            rows.ElementAtOrDefault(model.Constraints.SlotAt(row)) ?? BasisStatus.Basic, model.Rows[row].Lower, model.Rows[row].Upper))]);
    }

    private static IEnumerable<int> GivenRows(ModelSnapshot model) =>
        Enumerable.Range(0, model.Rows.Length).Where(row => !model.Rows[row].IsFree);

    /// <summary>The status, unless it names a bound that is gone.</summary>
    private static BasisStatus Fit(BasisStatus status, decimal? lower, decimal? upper)
    {
        if (status == BasisStatus.Basic || (status == BasisStatus.AtUpper && upper is not null))
            return status;
        if (lower is not null)
            return BasisStatus.AtLower;
        return upper is null ? BasisStatus.Free : BasisStatus.AtUpper;
    }
}
