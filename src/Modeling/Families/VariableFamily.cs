using System.Collections;

namespace Satchel.Modeling;

/// <summary>A variable for each of some keys, in the keys' order. Each is named after the family and its key: <c>take[tent]</c>.</summary>
/// <typeparam name="TKey">What the variables are looked up by; a tuple for several indices.</typeparam>
public class VariableFamily<TKey> : IReadOnlyDictionary<TKey, Variable>
    where TKey : notnull
{
    private readonly OrderedDictionary<TKey, Variable> members;

    internal VariableFamily(string name, OrderedDictionary<TKey, Variable> members)
    {
        Name = name;
        this.members = members;
    }

    /// <summary>What its variables' names start with.</summary>
    public string Name { get; }

    /// <inheritdoc/>
    public int Count => members.Count;

    /// <inheritdoc/>
    public IEnumerable<TKey> Keys => members.Keys;

    /// <inheritdoc/>
    public IEnumerable<Variable> Values => members.Values;

    /// <summary>The key's variable.</summary>
    /// <exception cref="InvalidInputException">The family does not have the key.</exception>
    public Variable this[TKey key] => members.TryGetValue(key, out Variable found) ? found : throw FamilyKeys.Missing(Name, key);

    /// <summary>The sum of all its variables.</summary>
    public LinearExpression Sum() => Values.Sum();

    /// <inheritdoc/>
    public bool ContainsKey(TKey key) => members.ContainsKey(key);

    /// <inheritdoc/>
    public bool TryGetValue(TKey key, out Variable value) => members.TryGetValue(key, out value);

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<TKey, Variable>> GetEnumerator() => members.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>A variable for each pair of a row and a column, row by row: <c>put[tent,2]</c>.</summary>
/// <typeparam name="TRow">The first index.</typeparam>
/// <typeparam name="TColumn">The second index.</typeparam>
public sealed class VariableFamily<TRow, TColumn> : VariableFamily<(TRow Row, TColumn Column)>
{
    internal VariableFamily(string name, OrderedDictionary<(TRow Row, TColumn Column), Variable> members)
        : base(name, members)
    {
    }

    /// <summary>The pair's variable.</summary>
    /// <exception cref="InvalidInputException">The family does not have the pair.</exception>
    public Variable this[TRow row, TColumn column] => this[(row, column)];
}

/// <summary>A variable for each triple of keys, the last changing fastest: <c>works[Ann,Monday,late]</c>.</summary>
/// <typeparam name="T1">The first index.</typeparam>
/// <typeparam name="T2">The second index.</typeparam>
/// <typeparam name="T3">The third index.</typeparam>
public sealed class VariableFamily<T1, T2, T3> : VariableFamily<(T1 First, T2 Second, T3 Third)>
{
    internal VariableFamily(string name, OrderedDictionary<(T1 First, T2 Second, T3 Third), Variable> members)
        : base(name, members)
    {
    }

    /// <summary>The triple's variable.</summary>
    /// <exception cref="InvalidInputException">The family does not have the triple.</exception>
    public Variable this[T1 first, T2 second, T3 third] => this[(first, second, third)];
}
