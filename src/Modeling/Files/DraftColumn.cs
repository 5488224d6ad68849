namespace Satchel.Modeling;

/// <summary>A variable as far as the file has described it. A null bound has not been given.</summary>
internal sealed class DraftColumn(string name, int index)
{
    public string Name => name;

    public int Index => index;

    public bool IsInteger { get; set; }

    public bool IsBinary { get; set; }

    /// <summary>Whether it may be 0 as well as between its bounds.</summary>
    public bool IsSemi { get; set; }

    public Number? Lower { get; set; }

    public Number? Upper { get; set; }

    /// <summary>The line of its last bound, or else of its first mention.</summary>
    public int Line { get; set; }

    public void AddTo(Model model, ModelText text)
    {
        text.Line = Line;
        (Number lower, Number upper) = Bounds(text);
        if (IsSemi && (lower.ToDouble() > 0 || upper.ToDouble() < 0))
            AddSemi(model, lower, upper);
        else if (!IsInteger && !IsBinary)
            model.AddContinuous(lower, upper, name);
        else if (lower.Finite == 0 && upper.Finite == 1)
            model.AddBinary(name);
        else
            model.AddInteger(lower, upper, name);
    }

    private (Number Lower, Number Upper) Bounds(ModelText text)
    {
        Number lower = Lower ?? 0L;
        Number upper = Upper ?? Number.PositiveInfinity;
        if (IsInteger || IsBinary)
        {
            lower = lower.WithoutNoise();
            upper = upper.WithoutNoise();
        }

        if (IsBinary)
        {
            lower = lower.ToDouble() < 0 ? 0L : lower;
            upper = upper.ToDouble() > 1 ? 1L : upper;
        }
        else if (Lower is null && upper.Finite < 0)
        {
            text.Warn($"{ModelText.Quote(name)} has a negative upper bound and no lower one, so its lower bound is -infinity.");
            lower = Number.NegativeInfinity;
        }

        return (lower, upper);
    }

    private void AddSemi(Model model, Number lower, Number upper)
    {
        if (IsInteger || IsBinary)
            model.AddSemiInteger(lower, upper, name);
        else
            model.AddSemiContinuous(lower, upper, name);
    }
}
