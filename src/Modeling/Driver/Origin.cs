namespace Satchel.Modeling;

/// <summary>
/// The point from which a solver counts the variables of an all-integer model. Its tolerances grow with the numbers, so that among
/// values such as timestamps it no longer tells one whole number from the next. Counted from a point nearby, they are small again.
/// </summary>
internal sealed class Origin
{
    private const decimal Near = 1 << 14;
    private const decimal Remote = 1 << 30;
    private const decimal Slack = 1e-9m;
    private const double LargestWhole = 1L << 53;
    private const int MostMoves = 8;

    private readonly ModelSnapshot model;

    /// <summary>The variables that are always counted from 0, since a shift would change a construct or a tolerance.</summary>
    private readonly HashSet<int> pinned;
    private decimal[]? point;
    private int moves;

    /// <summary>Starts from the point nearest to 0 within the variables' bounds.</summary>
    public Origin(ModelSnapshot model)
    {
        this.model = model;
        View = model;
        pinned = [.. model.Constructs.SelectMany(construct => construct.Variables)];
        for (int row = 0; row < model.Rows.Length && model.IsAllInteger; row++)
        {
            if (model.Rows[row].IsComputed)
                pinned.UnionWith(model.TermsOf(row).ToArray().Select(term => term.Variable));
        }

        MoveTo(Array.ConvertAll(model.Domains.ToArray(), domain => domain.Clamp(0)));
    }

    /// <summary>The model in the variables that the solver sees. Its objective has the same values.</summary>
    public ModelSnapshot View { get; private set; }

    public bool HasMoved => point is not null;

    public decimal this[int variable] => point?[variable] ?? 0;

    public decimal[] ToView(decimal[] values) => point is null ? values : [.. values.Select((value, variable) => value - point[variable])];

    /// <summary>The most by which one of the values differs from the origin; 0 in a model with continuous variables.</summary>
    public decimal DistanceTo(decimal[] values) => model.IsAllInteger ? ToView(values).Select(Math.Abs).DefaultIfEmpty().Max() : 0;

    public bool WouldMoveTo(decimal[] values) =>
        moves < MostMoves && DistanceTo(values) > Near && values.Index().Any(entry => IsFar(entry.Index, entry.Item));

    /// <summary>Moves to the values that are far away, unless a side would then need more digits than a decimal has.</summary>
    public void MoveTo(decimal[] values)
    {
        if (!WouldMoveTo(values))
            return;
        moves++;
        decimal[] next = [.. values.Select((value, variable) => IsFar(variable, value) ? value : this[variable])];
        Row[] rows = model.Rows.ToArray();
        for (int row = 0; row < rows.Length; row++)
        {
            decimal? lower = Shifted(row, rows[row].Lower, next);
            decimal? upper = Shifted(row, rows[row].Upper, next);
            if (lower.HasValue != rows[row].Lower.HasValue || upper.HasValue != rows[row].Upper.HasValue)
                return;
            rows[row] = rows[row] with { Lower = lower, Upper = upper };
        }

        ExactNumber worth = ModelChecker.IntegerPart(model, model.Objective.Terms.Span, next) + model.Objective.Constant;
        if (worth.ToExactDecimal() is not { } constant)
            return;
        Domain[] domains = [.. model.Domains.ToArray().Zip(next, (old, zero) => new Domain(old.Kind, old.Lower - zero, old.Upper - zero))];
        point = next;
        View = model.With(domains, rows, objective: model.Objective with { Constant = constant });
    }

    /// <summary>
    /// Moves out the sides that a variable reaches only far from the origin, by more than rounding can hide there. A solution that uses
    /// this slack is refused. The origin then moves to where the side is exact, or the row is written digit by digit.
    /// </summary>
    public ModelSnapshot Loosen(IReadOnlySet<int> strictRows)
    {
        ModelSnapshot view = View;
        if (!view.IsAllInteger || !view.Domains.ToArray().Any(IsWide))
            return view;
        Row[] rows = view.Rows.ToArray();
        for (int row = 0; row < rows.Length; row++)
        {
            if (strictRows.Contains(row))
                continue;
            double reach = double.PositiveInfinity;
            foreach ((decimal coefficient, int variable) in view.TermsOf(row))
                reach = IsWide(view.Domains[variable]) ? Math.Min(reach, (double)Remote * Math.Abs((double)coefficient)) : reach;
            rows[row] = rows[row] with { Lower = rows[row].Lower - Room(rows[row].Lower), Upper = rows[row].Upper + Room(rows[row].Upper) };

            decimal Room(decimal? side) => side is { } value && (double)Math.Abs(value) > reach ? Slack * Math.Abs(value) : 0;
        }

        return view.With(otherRows: rows);
    }

    /// <summary>Refuses a row that holds only further from the origin than a double can count.</summary>
    public void RequireReachable()
    {
        for (int row = 0; row < View.Rows.Length && View.IsAllInteger; row++)
        {
            double miss = (double)Math.Max(View.Rows[row].Lower ?? 0, -View.Rows[row].Upper ?? 0);
            Term[] terms = miss > (double)Remote ? View.TermsOf(row).ToArray() : [];
            if (terms.Any(term => IsWide(View.Domains[term.Variable]))
                && miss > LargestWhole * terms.Sum(term => Math.Abs((double)term.Coefficient)))
            {
                throw new InvalidInputException(
                    $"The solver cannot count past 2^53, as {View.DescribeRow(row)} needs. Give its variables tight bounds.");
            }
        }
    }

    private static bool IsWide(Domain domain) => !(domain.Upper - domain.Lower <= Remote);

    private bool IsFar(int variable, decimal value) => Math.Abs(value - this[variable]) > Near && !pinned.Contains(variable);

    private decimal? Shifted(int row, decimal? side, decimal[] zero) =>
        side is { } value ? (value - ModelChecker.IntegerPart(model, model.TermsOf(row), zero)).ToExactDecimal() : null;
}
