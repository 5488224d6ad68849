namespace Satchel.Modeling;

/// <summary>A construct that makes one variable a function of earlier ones. So its value can always be worked out from theirs.</summary>
/// <param name="Result">The variable that it defines.</param>
/// <param name="Arguments">What the function is applied to.</param>
internal abstract record Definition(int Result, LinearExpression[] Arguments) : Construct
{
    public override IEnumerable<int> Variables => ArgumentVariables.Prepend(Result);

    public IEnumerable<int> ArgumentVariables => Arguments.SelectMany(argument => argument.Merged()).Select(term => term.Variable);

    /// <summary>The arguments of a definition that has been kept for a solver, each of which is one variable.</summary>
    public int[] Operands => Array.ConvertAll(Arguments, argument => argument[0].Variable);

    /// <summary>Rows that every solution meets, and from which bounds on its variables can follow.</summary>
    public abstract IEnumerable<LinearConstraint> ImpliedRows { get; }

    /// <summary>The function's name and further parameters, around its arguments.</summary>
    protected abstract string Call(string arguments, Notation notation);

    /// <summary>Works out every defined variable from its arguments, in place.</summary>
    public static void Settle(ModelSnapshot model, decimal[] values)
    {
        foreach (Construct construct in model.Constructs)
        {
            if (construct is Definition definition)
                values[definition.Result] = Decimals.Trim(definition.Evaluate(values));
        }
    }

    public decimal Evaluate(decimal[] values) => Apply(Array.ConvertAll(Arguments, argument => ModelChecker.ValueOf(argument, values)));

    /// <summary>The function's value at those of its arguments.</summary>
    public abstract decimal Apply(decimal[] arguments);

    /// <summary>Bounds on the function's value, given those of its arguments.</summary>
    public abstract (decimal? Least, decimal? Most) RangeOf((decimal? Least, decimal? Most)[] arguments);

    /// <summary>A whole number whose product with the result is always whole; null if there is none, or it is too large.</summary>
    /// <param name="ofVariable">Gives the same for a variable.</param>
    public virtual long? Denominator(Func<int, long?> ofVariable) =>
        Denominators.Common(Arguments.Select(argument => Denominators.Of(argument, ofVariable)));

    public override bool Holds(ModelSnapshot model, decimal[] values, RowTolerance tolerance)
    {
        decimal value = Evaluate(values);
        if (model.IsAllInteger)
            return values[Result] == value;
        return Math.Abs((double)values[Result] - (double)value) <= ModelChecker.Tolerance * Math.Max(1, Math.Abs((double)value));
    }

    public override string Describe(Notation notation) =>
        $"{notation.Name(Result)} = {Call(notation.List(Arguments.Select(argument => notation.Of(argument))), notation)}";

    /// <summary>The same definition with other numbers for its variables. The terms of one that is given −1 are left out.</summary>
    public Definition Renumbered(Func<int, int> numberOf) => this with
    {
        Result = numberOf(Result),
        Arguments = Array.ConvertAll(
            Arguments,
            argument => LinearExpression.Of(null, Term.Renumbered(argument.Merged(), numberOf), argument.Constant, argument.IsComputed)),
    };

    /// <summary>Keeps it as it is, with a variable for each argument, if the solver has it. Returns whether that is so.</summary>
    protected bool TryKeep(Lowering target, ConstructKinds kind)
    {
        if (!target.CanKeep(kind, [.. Variables], Arguments))
            return false;
        target.Keep(this with { Arguments = Array.ConvertAll(Arguments, argument => Of(target.VariableFor(argument, Result))) });
        return true;
    }
}
