namespace Satchel.Modeling;

/// <content>Families of constraints.</content>
public sealed partial class Model
{
    /// <summary>Adds a constraint for each key.</summary>
    /// <exception cref="InvalidInputException">A key is null or repeated.</exception>
    public ConstraintFamily<TKey> AddConstraintFamily<TKey>(IEnumerable<TKey> keys, Func<TKey, LinearConstraint> constraint, string name)
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(constraint);
        return new(name, AddRows(keys, name, constraint));
    }

    /// <summary>Adds a constraint for each pair of a row and a column.</summary>
    /// <exception cref="InvalidInputException">A key is null or repeated.</exception>
    public ConstraintFamily<TRow, TColumn> AddConstraintFamily<TRow, TColumn>(
        IEnumerable<TRow> rows, IEnumerable<TColumn> columns, Func<TRow, TColumn, LinearConstraint> constraint, string name)
    {
        ArgumentNullException.ThrowIfNull(constraint);
        return new(name, AddRows(FamilyKeys.Pairs(rows, columns), name, key => constraint(key.Item1, key.Item2)));
    }

    /// <summary>Adds a constraint for each triple of keys.</summary>
    /// <exception cref="InvalidInputException">A key is null or repeated.</exception>
    public ConstraintFamily<T1, T2, T3> AddConstraintFamily<T1, T2, T3>(
        IEnumerable<T1> first, IEnumerable<T2> second, IEnumerable<T3> third, Func<T1, T2, T3, LinearConstraint> constraint, string name)
    {
        ArgumentNullException.ThrowIfNull(constraint);
        return new(name, AddRows(FamilyKeys.Triples(first, second, third), name, key => constraint(key.Item1, key.Item2, key.Item3)));
    }

    /// <summary>Checks every constraint before it adds one, so that a mistake leaves the model as it was.</summary>
    private OrderedDictionary<TKey, Constraint> AddRows<TKey>(IEnumerable<TKey> keys, string name, Func<TKey, LinearConstraint> constraint)
        where TKey : notnull
    {
        OrderedDictionary<TKey, string> names = FamilyKeys.Name(keys, name, "constraints");
        LinearRow[] rows = [.. names.Keys.Select(key => Collect(constraint(key)))];
        OrderedDictionary<TKey, Constraint> members = new(names.Count);
        foreach ((TKey key, string member) in names)
            members.Add(key, new(this, RowTable.Add(rows[members.Count], member)));
        return members;
    }
}
