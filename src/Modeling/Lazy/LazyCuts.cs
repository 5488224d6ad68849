namespace Satchel.Modeling;

/// <summary>Asks a model's lazy callbacks about candidates, one at a time, and keeps the cuts that they give for the whole solve.</summary>
internal sealed class LazyCuts(ModelSnapshot model, Incumbent incumbent)
{
    private readonly Lock gate = new();
    private readonly List<LinearRow> cuts = [];
    private readonly HashSet<string> known = [];

    /// <summary>A solver shows a solution once to have it judged, and again to report it.</summary>
    private decimal[]? lastPassed;

    /// <summary>The cuts so far, over the positions of the model as written.</summary>
    public LinearRow[] All
    {
        get
        {
            lock (gate)
                return [.. cuts];
        }
    }

    public int Count
    {
        get
        {
            lock (gate)
                return cuts.Count;
        }
    }

    /// <summary>
    /// Null if the values pass. Otherwise the cuts that they break, which are none if the callback could not be asked or has failed.
    /// </summary>
    public LinearRow[]? Review(decimal[] values)
    {
        lock (gate)
        {
            if (lastPassed is not null && values.AsSpan().SequenceEqual(lastPassed))
                return null;
            if (incumbent.IsOver)
                return [];
            LinearRow[] broken = [.. cuts.Where(cut => !ModelChecker.Holds(model, cut, values))];
            if (broken.Length > 0)
                return broken;
            try
            {
                return Ask(values);
            }
            catch (Exception error)
            {
                incumbent.Fail(error);
                return [];
            }
        }
    }

    /// <summary>By the same arithmetic as that of <see cref="Candidate"/>, with no tolerance.</summary>
    private static bool IsBrokenAtAll(LinearRow cut, decimal[] values)
    {
        decimal sum = ModelChecker.ValueOf(LinearExpression.Of(null, cut.Terms), values);
        return sum < cut.Lower || sum > cut.Upper;
    }

    private LinearRow[]? Ask(decimal[] values)
    {
        Candidate candidate = new(new(model, values));
        LinearRow[] given = [.. model.LazyCallbacks.SelectMany(callback => callback(candidate) ?? []).Select(ToRow)];
        if (given.Length == 0)
        {
            lastPassed = values;
            return null;
        }

        LinearRow[] broken = Array.FindAll(given, cut => IsBrokenAtAll(cut, values));
        if (broken.Length == 0)
        {
            throw new InvalidInputException(
                $"A lazy callback refused a candidate by '{model.Notation.Of(given[0])}', which the candidate meets. "
                + "Give only constraints that it breaks, and none to pass it.");
        }

        cuts.AddRange(given.Where(cut => known.Add(Notation.ByPosition.Of(cut))));
        incumbent.Record("lazyConstraints", cuts.Count);
        return broken;
    }

    private LinearRow ToRow(LinearConstraint constraint) =>
        LinearRow.Of(new(model.ByPosition(constraint.Expression, "the solve began"), constraint.Lower, constraint.Upper));
}
