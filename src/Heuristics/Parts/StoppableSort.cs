namespace Satchel.Heuristics;

/// <summary>A quicksort that looks at the clock between its passes, and leaves short ranges to the library's sort.</summary>
internal static class StoppableSort
{
    private const int ShortRange = 1 << 15;

    /// <summary>Returns false when the search stops first, which leaves the elements in any order.</summary>
    public static bool TrySort<T>(Span<T> elements, Search search)
        where T : IComparable<T>
    {
        for (ulong scramble = 0; elements.Length > ShortRange;)
        {
            if (search.ShouldStop())
                return false;
            int border = Split(elements, elements[Scramble.Next(ref scramble, elements.Length)]);

            // Recursion takes the shorter part, which keeps it shallow.
            bool frontIsShorter = border < elements.Length / 2;
            if (!TrySort(frontIsShorter ? elements[..border] : elements[border..], search))
                return false;
            elements = frontIsShorter ? elements[border..] : elements[..border];
        }

        elements.Sort();
        return true;
    }

    /// <summary>Hoare's partition. No element before the position that it returns is larger than any from there on.</summary>
    private static int Split<T>(Span<T> elements, T pivot)
        where T : IComparable<T>
    {
        for (int low = 0, high = elements.Length - 1; ; low++, high--)
        {
            while (elements[low].CompareTo(pivot) < 0)
                low++;
            while (elements[high].CompareTo(pivot) > 0)
                high--;
            if (low >= high)
                return low;
            (elements[low], elements[high]) = (elements[high], elements[low]);
        }
    }
}
