using System.Runtime.CompilerServices;

namespace Satchel.Modeling;

/// <summary>A sum of variables times coefficients, plus a constant. It is a value, like a number; the default is 0.</summary>
public readonly partial struct LinearExpression : IEquatable<LinearExpression>
{
    // The last term is held inline, so that a lone product such as 3 * x allocates nothing.
    private readonly TermBuffer? buffer;
    private readonly Term last;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal LinearExpression(
        Model? model, Term last, decimal constant = 0, int count = 1, TermBuffer? buffer = null, bool isComputed = false)
    {
        Model = model;
        this.last = last;
        Constant = constant;
        Count = count;
        this.buffer = buffer;
        IsComputed = isComputed;
    }

    /// <summary>The number that it adds to its terms.</summary>
    public decimal Constant { get; }

    /// <summary>Each variable with its coefficient, in the order of first mention. Repeats are added up, and zeros left out.</summary>
    public IReadOnlyList<(Variable Variable, decimal Coefficient)> Terms
    {
        get
        {
            Model? model = Model;
            return Array.ConvertAll(Merged(), term => (new Variable(model!, term.Variable), term.Coefficient));
        }
    }

    /// <summary>
    /// The model whose slots its terms name. It is null for a constant, and for the expressions inside constructs, which go by the
    /// numbering of whatever holds them.
    /// </summary>
    internal Model? Model { get; }

    /// <summary>Whether a computed double has gone into it.</summary>
    internal bool IsComputed { get; }

    /// <summary>The number of terms; a variable may be in several.</summary>
    internal int Count { get; }

    internal Term this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => index == Count - 1 ? last : buffer!.Prefix(Count - 1)[index];
    }

    /// <summary>The constraint that this expression lies in a range, ends included.</summary>
    /// <exception cref="InvalidInputException">The bounds are crossed.</exception>
    public LinearConstraint Between(Number lower, Number upper)
    {
        string? subject = lower.Finite <= upper.Finite || Model is null ? null : ShortName();
        (decimal? least, decimal? most) = Number.Range(lower, upper, subject);
        return new(AsComputedIf(lower.IsComputed || upper.IsComputed), least, most);
    }

    /// <summary>Whether both have the same constant and the same terms in the same order.</summary>
    public bool Equals(LinearExpression other)
    {
        bool equal = Model == other.Model && Constant == other.Constant && Count == other.Count;
        for (int index = 0; equal && index < Count; index++)
            equal = this[index] == other[index];
        return equal;
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is LinearExpression other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Constant, Count, last);

    /// <summary>The expression as one would write it, cut short after 20 terms.</summary>
    public override string ToString()
    {
        List<string> parts = [];
        for (int index = 0; index < Math.Min(Count, 20); index++)
            parts.Add(FormattableString.Invariant($"{this[index].Coefficient} {Model!.VariableTable.NameOf(this[index].Variable)}"));
        if (Count > parts.Count)
            parts.Add("...");
        if (Constant != 0 || Count == 0)
            parts.Add(((Number)Constant).ToString());
        return string.Join(" + ", parts).Replace("+ -", "- ", StringComparison.Ordinal);
    }

    internal static decimal Plus(decimal left, decimal right)
    {
        try
        {
            return right == 0 ? left : left + right;
        }
        catch (OverflowException error)
        {
            throw TooLarge(error);
        }
    }

    /// <summary>The sum of those terms, in the numbering of that model or of none.</summary>
    internal static LinearExpression Of(Model? model, ReadOnlySpan<Term> terms, decimal constant = 0, bool isComputed = false)
    {
        if (terms.IsEmpty)
            return new(null, default, constant, 0, null, isComputed);
        var buffer = TermBuffer.Extend(null, 0, terms.Length - 1, out Span<Term> room);
        terms[..^1].CopyTo(room);
        return new(model, terms[^1], constant, terms.Length, buffer, isComputed);
    }

    /// <summary>The variable of that number, in no model.</summary>
    internal static LinearExpression OfVariable(int variable) => new(null, new(1, variable));

    /// <summary>The terms, with repeats added up and zeros left out.</summary>
    internal Term[] Merged()
    {
        OrderedDictionary<int, decimal> sums = new(Count);
        for (int index = 0; index < Count; index++)
        {
            (decimal coefficient, int variable) = this[index];
            sums[variable] = Plus(sums.GetValueOrDefault(variable), coefficient);
        }

        return [.. sums.Where(sum => sum.Value != 0).Select(sum => new Term(sum.Value, sum.Key))];
    }

    internal LinearExpression AsComputedIf(bool isComputed) => new(Model, last, Constant, Count, buffer, IsComputed || isComputed);

    private static InvalidInputException InfiniteFactor(in LinearExpression expression) =>
        new($"The factor of '{expression}' must be finite, and below 1e28.");

    private static InvalidInputException TooLarge(OverflowException error) =>
        new("A coefficient or constant has grown past 7.9e28.", error);

    private static LinearExpression Of(Number constant) => new(null, default, constant.Coefficient, 0, null, constant.IsComputed);

    /// <summary>A model and its copies share the variables that they had in common, so one of the two may have all of both.</summary>
    private static Model CommonModel(in LinearExpression longer, in LinearExpression shorter)
    {
        if (longer.Model!.FirstStranger(shorter) is null)
            return longer.Model;
        if (shorter.Model!.FirstStranger(longer) is null)
            return shorter.Model;
        throw new InvalidInputException($"An expression cannot mix two models: '{shorter}' belongs to another model than '{longer}'.");
    }

    // A process often builds one model, and would be done before tiered compilation had optimised this.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static LinearExpression Join(in LinearExpression longer, in LinearExpression shorter)
    {
        decimal constant = shorter.Constant == 0 ? longer.Constant : Plus(longer.Constant, shorter.Constant);
        bool isComputed = longer.IsComputed || shorter.IsComputed;
        if (shorter.Count == 0)
            return new(longer.Model, longer.last, constant, longer.Count, longer.buffer, isComputed);
        Model? model = longer.Model == shorter.Model ? longer.Model : CommonModel(longer, shorter);
        var joined = TermBuffer.Extend(longer.buffer, longer.Count - 1, shorter.Count, out Span<Term> room);
        room[0] = longer.last;
        shorter.buffer?.Prefix(shorter.Count - 1).CopyTo(room[1..]);
        return new(model, shorter.last, constant, longer.Count + shorter.Count, joined, isComputed);
    }

    /// <summary>What an error calls it: the name of a lone variable, and otherwise nothing.</summary>
    private string? ShortName() => Count == 1 ? Model!.VariableTable.NameOf(last.Variable) : null;

    private LinearExpression DividedBy(decimal divisor, bool isComputed)
    {
        try
        {
            var quotients = new Term[Count];
            for (int index = 0; index < Count; index++)
                quotients[index] = new(Divide(this[index].Coefficient), this[index].Variable);
            decimal constant = Divide(Constant);
            return Of(Model, quotients, constant, IsComputed || isComputed);
        }
        catch (OverflowException error)
        {
            throw TooLarge(error);
        }

        decimal Divide(decimal number)
        {
            decimal quotient = number / divisor;
            isComputed |= (((ExactNumber)quotient * divisor) - number).Sign != 0;
            return quotient;
        }
    }

    private LinearExpression Times(decimal factor, bool isComputed)
    {
        try
        {
            TermBuffer? scaled = null;
            if (Count > 1)
            {
                scaled = TermBuffer.Extend(null, 0, Count - 1, out Span<Term> room);
                for (int index = 0; index < room.Length; index++)
                    room[index] = new(this[index].Coefficient * factor, this[index].Variable);
            }

            return new(Model, new(last.Coefficient * factor, last.Variable), Constant * factor, Count, scaled, IsComputed || isComputed);
        }
        catch (OverflowException error)
        {
            throw TooLarge(error);
        }
    }
}
