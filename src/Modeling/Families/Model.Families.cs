namespace Satchel.Modeling;

/// <content>Families: a variable for each of some keys.</content>
public sealed partial class Model
{
    /// <summary>Adds a variable that is 0 or 1 for each key.</summary>
    /// <exception cref="InvalidInputException">A key is null or repeated, or a name is taken.</exception>
    public VariableFamily<TKey> AddBinaryFamily<TKey>(IEnumerable<TKey> keys, string name)
        where TKey : notnull => new(name, AddMembers(keys, name, VariableKind.Binary, _ => (0, 1)));

    /// <summary>Adds a variable that is 0 or 1 for each pair of a row and a column.</summary>
    /// <exception cref="InvalidInputException">A key is null or repeated, or a name is taken.</exception>
    public VariableFamily<TRow, TColumn> AddBinaryFamily<TRow, TColumn>(
        IEnumerable<TRow> rows, IEnumerable<TColumn> columns, string name) =>
        new(name, AddMembers(FamilyKeys.Pairs(rows, columns), name, VariableKind.Binary, _ => (0, 1)));

    /// <summary>Adds a variable that is 0 or 1 for each triple of keys.</summary>
    /// <exception cref="InvalidInputException">A key is null or repeated, or a name is taken.</exception>
    public VariableFamily<T1, T2, T3> AddBinaryFamily<T1, T2, T3>(
        IEnumerable<T1> first, IEnumerable<T2> second, IEnumerable<T3> third, string name) =>
        new(name, AddMembers(FamilyKeys.Triples(first, second, third), name, VariableKind.Binary, _ => (0, 1)));

    /// <summary>Adds a whole number between the bounds for each key.</summary>
    /// <exception cref="InvalidInputException">A key is null or repeated, or a name is taken.</exception>
    public VariableFamily<TKey> AddIntegerFamily<TKey>(IEnumerable<TKey> keys, Number lower, Number upper, string name)
        where TKey : notnull => new(name, AddMembers(keys, name, VariableKind.Integer, _ => (lower, upper)));

    /// <summary>Adds a whole number between the bounds for each pair of a row and a column.</summary>
    /// <exception cref="InvalidInputException">A key is null or repeated, or a name is taken.</exception>
    public VariableFamily<TRow, TColumn> AddIntegerFamily<TRow, TColumn>(
        IEnumerable<TRow> rows, IEnumerable<TColumn> columns, Number lower, Number upper, string name) =>
        new(name, AddMembers(FamilyKeys.Pairs(rows, columns), name, VariableKind.Integer, _ => (lower, upper)));

    /// <summary>Adds a whole number between the bounds for each triple of keys.</summary>
    /// <exception cref="InvalidInputException">A key is null or repeated, or a name is taken.</exception>
    public VariableFamily<T1, T2, T3> AddIntegerFamily<T1, T2, T3>(
        IEnumerable<T1> first, IEnumerable<T2> second, IEnumerable<T3> third, Number lower, Number upper, string name) =>
        new(name, AddMembers(FamilyKeys.Triples(first, second, third), name, VariableKind.Integer, _ => (lower, upper)));

    /// <summary>Adds a whole number for each key, between bounds of its own.</summary>
    /// <exception cref="InvalidInputException">A key is null or repeated, or a name is taken.</exception>
    public VariableFamily<TKey> AddIntegerFamily<TKey>(
        IEnumerable<TKey> keys, Func<TKey, (Number Lower, Number Upper)> bounds, string name)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(bounds);
        return new(name, AddMembers(keys, name, VariableKind.Integer, bounds));
    }

    /// <summary>Adds a whole number for each pair of a row and a column, between bounds of its own.</summary>
    /// <exception cref="InvalidInputException">A key is null or repeated, or a name is taken.</exception>
    public VariableFamily<TRow, TColumn> AddIntegerFamily<TRow, TColumn>(
        IEnumerable<TRow> rows, IEnumerable<TColumn> columns, Func<TRow, TColumn, (Number Lower, Number Upper)> bounds, string name)
    {
        ArgumentNullException.ThrowIfNull(bounds);
        return new(name, AddMembers(FamilyKeys.Pairs(rows, columns), name, VariableKind.Integer, key => bounds(key.Item1, key.Item2)));
    }

    /// <summary>Adds a whole number for each triple of keys, between bounds of its own.</summary>
    /// <exception cref="InvalidInputException">A key is null or repeated, or a name is taken.</exception>
    public VariableFamily<T1, T2, T3> AddIntegerFamily<T1, T2, T3>(
        IEnumerable<T1> first, IEnumerable<T2> second, IEnumerable<T3> third,
        Func<T1, T2, T3, (Number Lower, Number Upper)> bounds,
        string name)
    {
        ArgumentNullException.ThrowIfNull(bounds);
        return new(name, AddMembers(
            FamilyKeys.Triples(first, second, third), name, VariableKind.Integer, key => bounds(key.Item1, key.Item2, key.Item3)));
    }

    /// <summary>Adds a number between the bounds for each key.</summary>
    /// <exception cref="InvalidInputException">A key is null or repeated, or a name is taken.</exception>
    public VariableFamily<TKey> AddContinuousFamily<TKey>(IEnumerable<TKey> keys, Number lower, Number upper, string name)
        where TKey : notnull => new(name, AddMembers(keys, name, VariableKind.Continuous, _ => (lower, upper)));

    /// <summary>Adds a number between the bounds for each pair of a row and a column.</summary>
    /// <exception cref="InvalidInputException">A key is null or repeated, or a name is taken.</exception>
    public VariableFamily<TRow, TColumn> AddContinuousFamily<TRow, TColumn>(
        IEnumerable<TRow> rows, IEnumerable<TColumn> columns, Number lower, Number upper, string name) =>
        new(name, AddMembers(FamilyKeys.Pairs(rows, columns), name, VariableKind.Continuous, _ => (lower, upper)));

    /// <summary>Adds a number between the bounds for each triple of keys.</summary>
    /// <exception cref="InvalidInputException">A key is null or repeated, or a name is taken.</exception>
    public VariableFamily<T1, T2, T3> AddContinuousFamily<T1, T2, T3>(
        IEnumerable<T1> first, IEnumerable<T2> second, IEnumerable<T3> third, Number lower, Number upper, string name) =>
        new(name, AddMembers(FamilyKeys.Triples(first, second, third), name, VariableKind.Continuous, _ => (lower, upper)));

    /// <summary>Adds a number for each key, between bounds of its own.</summary>
    /// <exception cref="InvalidInputException">A key is null or repeated, or a name is taken.</exception>
    public VariableFamily<TKey> AddContinuousFamily<TKey>(
        IEnumerable<TKey> keys, Func<TKey, (Number Lower, Number Upper)> bounds, string name)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(bounds);
        return new(name, AddMembers(keys, name, VariableKind.Continuous, bounds));
    }

    /// <summary>Adds a number for each pair of a row and a column, between bounds of its own.</summary>
    /// <exception cref="InvalidInputException">A key is null or repeated, or a name is taken.</exception>
    public VariableFamily<TRow, TColumn> AddContinuousFamily<TRow, TColumn>(
        IEnumerable<TRow> rows, IEnumerable<TColumn> columns, Func<TRow, TColumn, (Number Lower, Number Upper)> bounds, string name)
    {
        ArgumentNullException.ThrowIfNull(bounds);
        return new(name, AddMembers(FamilyKeys.Pairs(rows, columns), name, VariableKind.Continuous, key => bounds(key.Item1, key.Item2)));
    }

    /// <summary>Adds a number for each triple of keys, between bounds of its own.</summary>
    /// <exception cref="InvalidInputException">A key is null or repeated, or a name is taken.</exception>
    public VariableFamily<T1, T2, T3> AddContinuousFamily<T1, T2, T3>(
        IEnumerable<T1> first, IEnumerable<T2> second, IEnumerable<T3> third,
        Func<T1, T2, T3, (Number Lower, Number Upper)> bounds,
        string name)
    {
        ArgumentNullException.ThrowIfNull(bounds);
        return new(name, AddMembers(
            FamilyKeys.Triples(first, second, third), name, VariableKind.Continuous, key => bounds(key.Item1, key.Item2, key.Item3)));
    }

    /// <summary>Checks every key, name and bound before it adds a variable, so that a mistake leaves the model as it was.</summary>
    private OrderedDictionary<TKey, Variable> AddMembers<TKey>(
        IEnumerable<TKey> keys, string name, VariableKind kind, Func<TKey, (Number Lower, Number Upper)> bounds)
        where TKey : notnull
    {
        OrderedDictionary<TKey, string> names = FamilyKeys.Name(keys, name, "variables");
        List<Domain> domains = new(names.Count);
        foreach ((TKey key, string member) in names)
        {
            VariableTable.RequireUnused(member);
            (Number lower, Number upper) = bounds(key);
            domains.Add(NewDomain(kind, lower, upper, member));
        }

        OrderedDictionary<TKey, Variable> members = new(names.Count);
        foreach ((TKey key, string member) in names)
            members.Add(key, new(this, VariableTable.Add(domains[members.Count], member)));
        return members;
    }
}
