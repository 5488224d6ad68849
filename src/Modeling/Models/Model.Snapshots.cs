namespace Satchel.Modeling;

/// <content>What a <see cref="ModelSnapshot"/> is made of: the model without what was removed, numbered by position.</content>
public sealed partial class Model
{
    /// <summary>Whether it has conditions or objectives that its variables, its constraints and its first objective do not show.</summary>
    internal bool HasMoreThanRows => lazyCallbacks.Count > 0 || unlistedIndicators.Count > 0 || objectives.Count > 1;

    /// <summary>It only reads the model, so several solves may call it at once. Unless terms were edited, it shares them.</summary>
    internal ModelParts TakeParts(Numbering variables, Numbering constraints)
    {
        Func<int, int> positionOf = variables.PositionOf;
        List<Construct> constructs = [];
        var domains = new Domain[variables.Count];
        for (int position = 0; position < domains.Length; position++)
        {
            Domain domain = VariableTable[variables.SlotAt(position)];
            domains[position] = domain.Hull();
            if (domain.IsSemi && domain.Clamp(0) != 0)
                constructs.Add(new SemiContinuous(position, domain.Lower, domain.Upper));
        }

        AppendList<Term>? rewritten = variables.Kept is not null || RowTable.HasCoefficientEdits ? new() : null;
        var rows = new Row[constraints.Count];
        for (int position = 0; position < rows.Length; position++)
        {
            int slot = constraints.SlotAt(position);
            Row row = RowTable[slot] with { IsComputed = RowTable.IsComputed(slot) };
            if (rewritten is not null)
            {
                Term[] terms = Term.Renumbered(RowTable.TermsOf(slot), positionOf);
                row = row with { Start = rewritten.Count, Count = terms.Length };
                rewritten.AddRange(terms);
            }

            rows[position] = row.Form is null ? row : row with { Lower = null, Upper = null, Form = null };
            if (row.Form is not null)
                constructs.Add(ConstructOf(slot, positionOf)! with { Row = position });
        }

        constructs.AddRange(UnlistedIndicators(positionOf));
        foreach (Definition definition in definitions)
        {
            if (definitionOf.ContainsKey(definition.Result))
                constructs.Add(definition.Renumbered(positionOf));
        }

        Objective objective = ObjectiveAt(0);
        if (variables.Kept is not null)
            objective = objective with { Terms = Term.Renumbered(objective.Terms.Span, positionOf) };
        return new(domains, rows, (rewritten ?? RowTable.Terms).Memory, objective, [.. constructs]);
    }

    private LinearRow WrittenRow(int slot, Func<int, int> numberOf) =>
        new(Term.Renumbered(RowTable.TermsOf(slot), numberOf), RowTable[slot].Lower, RowTable[slot].Upper, RowTable.IsComputed(slot));

    /// <summary>Null for a plain row.</summary>
    private Construct? ConstructOf(int slot, Func<int, int> numberOf) => RowTable[slot].Form switch
    {
        RowForm.Conditional(int binary, bool value) =>
            new Indicator(VariableTable.Slots.IsRemoved(binary) ? binary : numberOf(binary), value, WrittenRow(slot, numberOf)),
        RowForm.OrderedSet(int type) => new SpecialOrderedSet(type, [.. WrittenRow(slot, numberOf).Terms.Select(term => term.Variable)]),
        _ => null,
    };

    private IEnumerable<Indicator> UnlistedIndicators(Func<int, int> numberOf) =>
        from indicator in unlistedIndicators
        where numberOf(indicator.Binary) >= 0
        let condition = indicator.Condition with { Terms = Term.Renumbered(indicator.Condition.Terms, numberOf) }
        select new Indicator(numberOf(indicator.Binary), indicator.Value, condition);
}
