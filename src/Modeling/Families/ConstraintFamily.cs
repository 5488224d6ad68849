using System.Collections;

namespace Satchel.Modeling;

/// <summary>A constraint for each of some keys, in their order. Each is named after the family and its key: <c>stock[May]</c>.</summary>
/// <typeparam name="TKey">What the constraints are looked up by; a tuple for several indices.</typeparam>
public class ConstraintFamily<TKey> : IReadOnlyDictionary<TKey, Constraint>
    where TKey : notnull
{
    private readonly OrderedDictionary<TKey, Constraint> members;

    internal ConstraintFamily(string name, OrderedDictionary<TKey, Constraint> members)
    {
        Name = name;
        this.members = members;
    }

    /// <summary>What its constraints' names start with.</summary>
    public string Name { get; }

    /// <inheritdoc/>
    public int Count => members.Count;

    /// <inheritdoc/>
    public IEnumerable<TKey> Keys => members.Keys;

    /// <inheritdoc/>
    public IEnumerable<Constraint> Values => members.Values;

    /// <summary>The key's constraint.</summary>
    /// <exception cref="InvalidInputException">The family does not have the key.</exception>
    public Constraint this[TKey key] => members.TryGetValue(key, out Constraint found) ? found : throw FamilyKeys.Missing(Name, key);

    /// <inheritdoc/>
    public bool ContainsKey(TKey key) => members.ContainsKey(key);

    /// <inheritdoc/>
    public bool TryGetValue(TKey key, out Constraint value) => members.TryGetValue(key, out value);

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<TKey, Constraint>> GetEnumerator() => members.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>A constraint for each pair of a row and a column, row by row: <c>cover[Monday,late]</c>.</summary>
/// <typeparam name="TRow">The first index.</typeparam>
/// <typeparam name="TColumn">The second index.</typeparam>
public sealed class ConstraintFamily<TRow, TColumn> : ConstraintFamily<(TRow Row, TColumn Column)>
{
    internal ConstraintFamily(string name, OrderedDictionary<(TRow Row, TColumn Column), Constraint> members)
        : base(name, members)
    {
    }

    /// <summary>The pair's constraint.</summary>
    /// <exception cref="InvalidInputException">The family does not have the pair.</exception>
    public Constraint this[TRow row, TColumn column] => this[(row, column)];
}

/// <summary>A constraint for each triple of keys, the last changing fastest: <c>rest[Ann,Monday,late]</c>.</summary>
/// <typeparam name="T1">The first index.</typeparam>
/// <typeparam name="T2">The second index.</typeparam>
/// <typeparam name="T3">The third index.</typeparam>
public sealed class ConstraintFamily<T1, T2, T3> : ConstraintFamily<(T1 First, T2 Second, T3 Third)>
{
    internal ConstraintFamily(string name, OrderedDictionary<(T1 First, T2 Second, T3 Third), Constraint> members)
        : base(name, members)
    {
    }

    /// <summary>The triple's constraint.</summary>
    /// <exception cref="InvalidInputException">The family does not have the triple.</exception>
    public Constraint this[T1 first, T2 second, T3 third] => this[(first, second, third)];
}
