using System.Runtime.CompilerServices;

namespace Satchel.Modeling;

/// <summary>A sum of variables times coefficients, plus a constant. It is a value, like a number; the default is 0.</summary>
public readonly partial struct LinearExpression : IEquatable<LinearExpression>
{
    // The last term is held inline, so that a lone product such as 3 * x allocates nothing.
    private readonly TermBuffer? buffer;
    private readonly Term last;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal LinearExpression(Model? model, Term last, decimal constant = 0, int count = 1, TermBuffer? buffer = null)
    {
        Model = model;
        this.last = last;
        Constant = constant;
        Count = count;
        this.buffer = buffer;
    }

    internal Model? Model { get; }

    internal decimal Constant { get; }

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
        (decimal? least, decimal? most) = Number.Range(lower, upper, null);
        return new(this, least, most);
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
            parts.Add(FormattableString.Invariant($"{this[index].Coefficient} {Model!.Variables.NameOf(this[index].Variable)}"));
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

    private static InvalidInputException TooLarge(OverflowException error) =>
        new("A coefficient or constant has grown past 7.9e28.", error);

    private static LinearExpression Of(Number constant) => new(null, default, constant.Coefficient, 0);

    private static InvalidInputException Mixed(in LinearExpression longer, in LinearExpression shorter) =>
        new($"An expression cannot mix two models: '{shorter}' belongs to another model than '{longer}'.");

    // A process often builds one model, and would be done before tiered compilation had optimised this.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static LinearExpression Join(in LinearExpression longer, in LinearExpression shorter)
    {
        decimal constant = shorter.Constant == 0 ? longer.Constant : Plus(longer.Constant, shorter.Constant);
        if (shorter.Count == 0)
            return new(longer.Model, longer.last, constant, longer.Count, longer.buffer);
        if (longer.Model != shorter.Model)
            throw Mixed(longer, shorter);
        var joined = TermBuffer.Extend(longer.buffer, longer.Count - 1, shorter.Count, out Span<Term> room);
        room[0] = longer.last;
        shorter.buffer?.Prefix(shorter.Count - 1).CopyTo(room[1..]);
        return new(longer.Model, shorter.last, constant, longer.Count + shorter.Count, joined);
    }

    private LinearExpression Times(decimal factor)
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

            return new(Model, new(last.Coefficient * factor, last.Variable), Constant * factor, Count, scaled);
        }
        catch (OverflowException error)
        {
            throw TooLarge(error);
        }
    }
}
