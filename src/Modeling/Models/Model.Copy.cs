namespace Satchel.Modeling;

public sealed partial class Model
{
    /// <summary>
    /// A model to work on while this one stays as it is. It has the chosen rows, and neither objective nor start unless it
    /// <paramref name="optimises"/>.
    /// </summary>
    internal Model Copy(IEnumerable<int> chosenRows, bool optimises)
    {
        var copy = new Model { Name = Name, Variables = Variables.Copy(), IsAllInteger = IsAllInteger };
        foreach (int index in chosenRows)
        {
            Row row = rows[index];
            copy.rows.Add(row with { Start = copy.terms.Count });
            foreach (Term term in Terms.Span.Slice(row.Start, row.Count))
                copy.terms.Add(term);
        }

        if (optimises)
        {
            copy.Objective = Objective;
            copy.objectives = objectives;
            foreach ((int variable, decimal value) in start)
                copy.start[variable] = value;
        }

        return copy;
    }

    internal void ClearStart() => start.Clear();
}
