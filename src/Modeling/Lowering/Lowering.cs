namespace Satchel.Modeling;

/// <summary>
/// Writes a model for one solver. Each construct stays as it is if the solver has it, and otherwise becomes rows over helper variables.
/// That happens anew for each solve, with bounds derived from the rows, so no big M outlives an edit. The model's own variables and
/// rows keep their positions.
/// </summary>
internal sealed class Lowering
{
    /// <summary>Beyond this an all-integer construct becomes rows, which the driver knows how to keep exact.</summary>
    private const decimal LargestTrustedInteger = 1 << 20;

    private readonly ModelSnapshot written;
    private readonly LoweringTarget target;
    private readonly CancellationToken cancellation;
    private readonly Definition[] definitions;
    private readonly List<Domain> domains;
    private readonly List<Row> rows;
    private readonly AppendList<Term> terms = new();
    private readonly List<Construct> kept = [];
    private readonly List<(string Name, Func<decimal[], decimal> Value)> helpers = [];
    private readonly Scaling scaling = new();

    /// <summary>Whether the model is all-integer once its variables are scaled.</summary>
    private readonly bool isAllInteger;

    /// <summary>The domains that follow from the rows, worked out when they are first needed.</summary>
    private List<Domain>? derived;
    private bool isInfeasible;

    private Lowering(ModelSnapshot written, LoweringTarget target, CancellationToken cancellation)
    {
        this.written = written;
        this.target = target;
        this.cancellation = cancellation;
        definitions = [.. written.Constructs.OfType<Definition>()];
        domains = [.. written.Domains];
        rows = [.. written.Rows];
        terms.AddRange(written.Terms);
        isAllInteger = written.IsAllInteger || (!target.IsLiteral && TryScale());
    }

    /// <summary>A lazy constraint may yet lock any variable.</summary>
    public Locks Locks => field ??= new(written, target.IsLiteral || written.LazyCallbacks.Count > 0);

    private List<Domain> Derived => derived ??= Derive();

    /// <param name="written">The model.</param>
    /// <param name="cuts">Further rows.</param>
    /// <param name="target">What the solver takes.</param>
    /// <param name="cancellation">Ends the work with an exception.</param>
    /// <exception cref="InvalidInputException">A construct needs a bound that the model does not give.</exception>
    public static LoweredModel Apply(
        ModelSnapshot written, IReadOnlyList<LinearRow> cuts, LoweringTarget target, CancellationToken cancellation = default) =>
        written.Constructs.Count == 0 && cuts.Count == 0
            ? new(written, written, new(), [])
            : new Lowering(written, target, cancellation).Run(cuts);

    /// <summary>The first variable that stays continuous when the model is lowered; null if none does.</summary>
    public static int? FirstContinuous(ModelSnapshot written)
    {
        Dictionary<int, long?> denominators = DenominatorsOfResults(written);
        for (int variable = 0; variable < written.Domains.Length; variable++)
        {
            if (!written.Domains[variable].IsInteger && denominators.GetValueOrDefault(variable) is null)
                return variable;
        }

        return null;
    }

    public void Add(LinearConstraint constraint) => rows.Add(Store(LinearRow.Of(constraint), null));

    /// <summary>Adds an indicator constraint, as big-M rows if there are bounds for them.</summary>
    /// <param name="indicator">What to add.</param>
    /// <param name="source">What an error blames.</param>
    public void Add(Indicator indicator, Construct source)
    {
        BigM? bigM = target.PrefersIndicators ? null : new(indicator, variable => domains[variable], NameOf);
        if (bigM?.Obstacle is not null)
            bigM = new(indicator, variable => Derived[variable], NameOf);
        if (isInfeasible && bigM?.Obstacle is not null)
            return;
        if (bigM is { Obstacle: null })
            AddInPlaceOf(indicator.Row, bigM.Rows);
        else if (target.Kinds.HasFlag(ConstructKinds.Indicator))
            kept.Add(indicator);
        else
            throw Refusal(source, bigM!.Obstacle!);
    }

    /// <summary>A variable's upper bound (sign 1) or lower bound (−1), for a construct that cannot be written without it.</summary>
    public decimal BoundOf(int variable, int sign, Construct source) =>
        (sign > 0 ? Derived[variable].Upper : Derived[variable].Lower)
        ?? (isInfeasible ? 0 : throw Refusal(source, BigM.NeedsBound(NameOf(variable), sign)));

    /// <summary>How many steps one unit of a variable has; null if it is continuous.</summary>
    public long? DenominatorOf(int variable) => domains[variable].IsInteger || scaling.IsScaled(variable) ? (long)scaling[variable] : null;

    /// <summary>Adds a binary helper, which is named after a variable.</summary>
    public int AddBinary(int owner, string role, Func<decimal[], bool> isSet) =>
        AddHelper(owner, role, Domain.Binary, values => isSet(values) ? 1 : 0);

    /// <summary>Adds so many binary helpers, of which the chosen one is 1.</summary>
    public int[] AddChoice(int owner, string role, int count, Func<decimal[], int> choose)
    {
        // Helpers are worked out in order, so the first can choose for all.
        int chosen = 0;
        return [.. Enumerable.Range(0, count).Select(index => AddBinary(owner, $"{role}{index}", values => IsChosen(index, values)))];

        bool IsChosen(int index, decimal[] values)
        {
            if (index == 0)
                chosen = choose(values);
            return index == chosen;
        }
    }

    /// <summary>Adds a helper from 0 to 1. In an all-integer model it moves in so many steps.</summary>
    public int AddShare(int owner, string role, decimal? steps, Func<decimal[], decimal> value)
    {
        int share = AddHelper(owner, role, new(VariableKind.Continuous, 0, 1), value);
        if (isAllInteger && !target.IsLiteral)
            scaling[share] = steps!.Value;
        return share;
    }

    /// <summary>Whether the solver has that kind of construct, and can be trusted with it over those variables and sums.</summary>
    public bool CanKeep(ConstructKinds kind, int[] variables, LinearExpression[]? sums = null)
    {
        if (!target.Kinds.HasFlag(kind) || variables.Any(scaling.IsScaled))
            return false;
        if (target.IsLiteral)
            return true;
        sums ??= [];
        if (isAllInteger && sums.Any(sum => Denominators.Of(sum, DenominatorOf) != 1))
            return false;
        decimal?[] ends = [.. variables.Select(LinearExpression.OfVariable).Concat(sums)
            .Select(sum => DerivedBounds.RangeOf(sum, Derived))
            .SelectMany(range => (decimal?[])[-range.Least, range.Most])];
        if (target.LargestBound is { } largest)
            return ends.All(end => end <= largest);
        if (ends.Contains(null))
            return true;
        bool isSignedSet = kind == ConstructKinds.OrderedSet && variables.Any(variable => Derived[variable].Lower < 0);
        return !(isSignedSet && target.AvoidsSignedSets) && (!isAllInteger || ends.All(end => end <= LargestTrustedInteger));
    }

    public void Keep(Construct construct)
    {
        kept.Add(construct);
        foreach (int variable in target.LargestBound is null ? [] : construct.Variables)
            domains[variable] = Derived[variable];
    }

    /// <summary>A variable that equals the sum: its own if it is just one, and otherwise a helper.</summary>
    public int VariableFor(LinearExpression sum, int owner)
    {
        if (sum is { Count: 1, Constant: 0 } && sum[0].Coefficient == 1)
            return sum[0].Variable;
        (decimal? least, decimal? most) = DerivedBounds.RangeOf(sum, Derived);
        VariableKind kind = Denominators.Of(sum, DenominatorOf) == 1 ? VariableKind.Integer : VariableKind.Continuous;
        int helper = AddHelper(owner, "argument", new(kind, least, most), values => ModelChecker.ValueOf(sum, values));
        Add(LinearExpression.OfVariable(helper) == sum);
        return helper;
    }

    /// <summary>The denominator of each defined variable that is not integer.</summary>
    private static Dictionary<int, long?> DenominatorsOfResults(ModelSnapshot written)
    {
        Dictionary<int, long?> denominators = [];
        foreach (Definition definition in written.Constructs.OfType<Definition>().Where(one => !written.Domains[one.Result].IsInteger))
        {
            denominators[definition.Result] =
                definition.Denominator(variable => written.Domains[variable].IsInteger ? 1 : denominators.GetValueOrDefault(variable));
        }

        return denominators;
    }

    private LoweredModel Run(IReadOnlyList<LinearRow> cuts)
    {
        rows.AddRange(cuts.Select(cut => Store(cut, "lazy")));
        foreach (LinearConstraint implied in definitions.SelectMany(definition => definition.ImpliedRows))
            Add(implied);
        foreach (Definition definition in definitions)
            domains[definition.Result] = Derived[definition.Result].Hull();
        foreach (Construct construct in written.Constructs)
        {
            cancellation.ThrowIfCancellationRequested();
            construct.Write(this);
        }

        Domain[] scaled = [.. domains.Select((domain, variable) => scaling.Apply(variable, domain))];
        foreach (int variable in Enumerable.Range(0, scaled.Length).Where(variable => scaled[variable].Lower > scaled[variable].Upper))
        {
            isInfeasible = true;
            scaled[variable] = scaled[variable] with { Lower = scaled[variable].Upper };
        }

        if (isInfeasible)
            Add(default(LinearExpression) >= 1);
        Objective objective = isInfeasible && !target.IsLiteral ? new(written.Objective.Maximises, default, 0) : written.Objective;
        ModelParts parts = new(scaled, ScaledRows(), terms.Memory, scaling.Apply(objective), [.. kept.Select(Scaled)]);
        ModelSnapshot lowered = written.Rewritten(parts, [.. helpers.Select(helper => helper.Name)]);
        return new(written, lowered, scaling, [.. helpers.Select(helper => helper.Value)]);
    }

    /// <summary>Scales the defined variables that are not integer, if that makes all variables so. Returns whether it does.</summary>
    private bool TryScale()
    {
        if (FirstContinuous(written) is not null)
            return false;
        foreach ((int variable, long? denominator) in DenominatorsOfResults(written))
            scaling[variable] = denominator!.Value;
        return true;
    }

    /// <summary>Where the rows leave no solution, a row that says so ends the lowered model, and no bound is needed.</summary>
    private List<Domain> Derive()
    {
        ModelSnapshot sofar = written.Rewritten(new([.. domains], [.. rows], terms.Memory, written.Objective, []), []);
        Domain[]? narrowed = DerivedBounds.Of(sofar, definitions, cancellation);
        isInfeasible |= narrowed is null;
        return narrowed is null ? [.. domains] : [.. narrowed];
    }

    private int AddHelper(int owner, string role, Domain domain, Func<decimal[], decimal> value)
    {
        helpers.Add(($"{NameOf(owner)}_{role}", value));
        domains.Add(domain);
        derived?.Add(domain);
        return domains.Count - 1;
    }

    /// <summary>The first of the rows takes the position of the constraint that they stand for, if there is one.</summary>
    private void AddInPlaceOf(int? position, IReadOnlyList<LinearRow> added)
    {
        foreach ((int index, LinearRow row) in added.Index())
        {
            Row stored = Store(row, position is { } named ? rows[named].Name : null);
            if (index == 0 && position is { } own)
                rows[own] = stored;
            else
                rows.Add(stored);
        }
    }

    private Row Store(LinearRow row, string? name)
    {
        terms.AddRange(row.Terms);
        return new(terms.Count - row.Terms.Length, row.Terms.Length, row.Lower, row.Upper, name) { IsComputed = row.IsComputed };
    }

    private Row[] ScaledRows() => scaling.IsEmpty ? [.. rows] : [.. rows.Select(Scaled)];

    private Row Scaled(Row row)
    {
        LinearRow plain = new(terms.Memory.Slice(row.Start, row.Count).ToArray(), row.Lower, row.Upper, row.IsComputed);
        LinearRow scaled = scaling.Apply(plain);
        return ReferenceEquals(scaled, plain) ? row : Store(scaled, row.Name);
    }

    private Construct Scaled(Construct construct) =>
        construct is Indicator indicator ? indicator with { Condition = scaling.Apply(indicator.Condition) } : construct;

    private string NameOf(int variable) =>
        variable < written.Domains.Length ? written.NameOf(variable) : helpers[variable - written.Domains.Length].Name;

    private InvalidInputException Refusal(Construct source, string obstacle) => new(
        $"'{source.Describe(written.Notation)}' {obstacle} None follows from the constraints. A solve on scip can do without.");
}
