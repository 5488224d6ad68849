using System.Globalization;

namespace Satchel.Modeling;

/// <content>Finding the model's parts, and printing them.</content>
public sealed partial class Model
{
    /// <summary>The most constraints, and the most variables, that <see cref="ToString"/> shows.</summary>
    private const int MostShown = 100;

    private Listing<Variable>? listedVariables;
    private Listing<Constraint>? listedConstraints;

    /// <summary>The variables that there are now, by position.</summary>
    public IReadOnlyList<Variable> Variables =>
        Listed(ref listedVariables, VariableTable.SlotCount, VariableCount, VariableSlots.Select(slot => new Variable(this, slot)));

    /// <summary>The constraints that there are now, by position.</summary>
    public IReadOnlyList<Constraint> Constraints =>
        Listed(ref listedConstraints, RowTable.SlotCount, ConstraintCount, ConstraintSlots.Select(slot => new Constraint(this, slot)));

    internal Notation Notation => new(VariableTable.NameOf);

    private IEnumerable<int> VariableSlots =>
        Enumerable.Range(0, VariableTable.SlotCount).Where(slot => !VariableTable.Slots.IsRemoved(slot));

    private IEnumerable<int> ConstraintSlots => Enumerable.Range(0, RowTable.SlotCount).Where(slot => !RowTable.Slots.IsRemoved(slot));

    /// <summary>The variable at that position, from 0.</summary>
    public Variable GetVariable(int index) => (uint)index < VariableCount
        ? new(this, VariableTable.Slots.SlotAt(index))
        : throw new InvalidInputException($"There is no variable {index}: the {VariableCount} variables count from 0.");

    /// <summary>The variable of that name, as in a model that was read from a file.</summary>
    public Variable GetVariable(string name)
    {
        ArgumentNullException.ThrowIfNull(name);

        // Most names that were not given end in the variable's slot.
        bool hasNumber = int.TryParse(name.AsSpan(1 + name.AsSpan().LastIndexOfAnyExceptInRange('0', '9')), out int number);
        bool mayBeSlot = hasNumber && number < VariableTable.SlotCount && !VariableTable.Slots.IsRemoved(number);
        IEnumerable<int> slots = mayBeSlot ? VariableSlots.Prepend(number) : VariableSlots;
        int slot = VariableTable.SlotOf(name) ?? slots.FirstOrDefault(at => VariableTable.NameOf(at) == name, -1);
        return slot >= 0 ? new(this, slot) : throw new InvalidInputException($"The model has no variable named '{name}'.");
    }

    /// <summary>The constraint at that position, from 0.</summary>
    public Constraint GetConstraint(int index) => (uint)index < ConstraintCount
        ? new(this, RowTable.Slots.SlotAt(index))
        : throw new InvalidInputException($"There is no constraint {index}: the {ConstraintCount} constraints count from 0.");

    /// <summary>The first constraint of that name, as in a model that was read from a file.</summary>
    public Constraint GetConstraint(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return new(this, RowTable.SlotOf(name) ?? throw new InvalidInputException($"The model has no constraint named '{name}'."));
    }

    /// <summary>A variable's coefficient in a constraint, as <see cref="SetCoefficient"/> sets it; 0 if it has none.</summary>
    public decimal GetCoefficient(Constraint constraint, Variable variable) =>
        RowTable.CoefficientOf(SlotOfLinear(constraint), SlotOf(variable));

    /// <summary>Writes the whole model for a person to read: its objectives, its constraints and its variables, one on each line.</summary>
    public void Print(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        Print(writer, new(VariableTable.NameOf, int.MaxValue), int.MaxValue);
    }

    /// <summary>What <see cref="Print(TextWriter)"/> writes, cut short after 100 constraints, 100 variables and 20 terms.</summary>
    public override string ToString()
    {
        using StringWriter text = new(CultureInfo.InvariantCulture);
        Print(text, Notation, MostShown);
        return text.ToString().TrimEnd();
    }

    internal string DescribeVariable(int slot, Notation notation)
    {
        Domain domain = VariableTable[slot];
        string subject = definitionOf.TryGetValue(slot, out Definition? definition)
            ? definition.Renumbered(UnlessRemoved).Describe(notation)
            : notation.Name(slot);
        return $"{subject}: {DescribeDomain(domain)}";
    }

    internal string DescribeConstraint(int slot, Notation notation) =>
        ConstructOf(slot, UnlessRemoved)?.Describe(notation) ?? notation.Of(WrittenRow(slot, UnlessRemoved));

    /// <summary>The sum of a constraint's terms as they are now.</summary>
    internal LinearExpression SumOf(int slot) =>
        LinearExpression.Of(this, WrittenRow(slot, UnlessRemoved).Terms, 0, RowTable.IsComputed(slot));

    /// <summary>The last list, unless something has been added or removed since. So indexing it in a loop is cheap.</summary>
    private static IReadOnlyList<T> Listed<T>(ref Listing<T>? last, int slots, int count, IEnumerable<T> members)
    {
        if (last is not { } listing || listing.Slots != slots || listing.Members.Count != count)
            listing = new(slots, [.. members]);
        last = listing;
        return listing.Members;
    }

    private static string DescribeDomain(Domain domain) => domain switch
    {
        { Kind: VariableKind.Binary, IsFixed: false } => "binary",
        { IsSemi: true } => $"{domain.Kind.Code()}, 0 or {Notation.Range(domain.Lower, domain.Upper)}",
        _ => $"{domain.Kind.Code()}, {Notation.Range(domain.Lower, domain.Upper)}",
    };

    private int UnlessRemoved(int variable) => VariableTable.Slots.IsRemoved(variable) ? -1 : variable;

    private void Print(TextWriter writer, Notation notation, int mostLines)
    {
        foreach ((int rank, (LinearExpression objective, bool maximises)) in Objectives.Index())
            writer.WriteLine($"{(rank == 0 ? "M" : "Then m")}{(maximises ? "aximize" : "inimize")} {notation.Of(objective)}");
        PrintSection("Subject to", ConstraintCount, ConstraintSlots.Select(Labelled));
        foreach (Indicator indicator in UnlistedIndicators(UnlessRemoved).Take(mostLines))
            writer.WriteLine($"  {indicator.Describe(notation)}");
        if (lazyCallbacks.Count > 0)
            writer.WriteLine("  lazy constraints");
        PrintSection("Variables", VariableCount, VariableSlots.Select(slot => DescribeVariable(slot, notation)));

        string Labelled(int slot) => (RowTable[slot].Name is { } name ? $"{name}: " : "") + DescribeConstraint(slot, notation);

        void PrintSection(string title, int count, IEnumerable<string> lines)
        {
            writer.WriteLine(title);
            foreach (string line in lines.Take(mostLines))
                writer.WriteLine($"  {line}");
            if (count > mostLines)
                writer.WriteLine(FormattableString.Invariant($"  and {count - mostLines} more"));
        }
    }

    private sealed record Listing<T>(int Slots, IReadOnlyList<T> Members);
}
