namespace Satchel;

/// <summary>Finds the caller's objects in their list. Reference comes before equality, since two records may be equal.</summary>
internal sealed class Positions<T>(T[] objects, string what)
{
    private ILookup<object?, int> ByReference => field ??= Index(ReferenceEqualityComparer.Instance);

    private ILookup<object?, int> ByEquality => field ??= Index(EqualityComparer<object?>.Default);

    public int Of(T wanted)
    {
        int[] found = [.. !typeof(T).IsValueType && ByReference.Contains(wanted) ? ByReference[wanted] : ByEquality[wanted]];
        if (found.Length == 1)
            return found[0];
        throw new InvalidInputException(found.Length == 0
            ? $"A rule points at '{wanted}', which is not among the {what}s."
            : $"A rule points at '{wanted}', which is among the {what}s {found.Length} times. Give the position of the one you mean.");
    }

    public int[] Where(Func<T, bool> condition)
    {
        ArgumentNullException.ThrowIfNull(condition);
        return [.. Enumerable.Range(0, objects.Length).Where(position => condition(objects[position]))];
    }

    private ILookup<object?, int> Index(IEqualityComparer<object?> comparer) =>
        Enumerable.Range(0, objects.Length).ToLookup(position => (object?)objects[position], comparer);
}
