namespace Satchel.Heuristics;

/// <summary>A quicksort that checks for a stop between its passes, and leaves short ranges to the library's sort.</summary>
internal static class StoppableSort
{
    private const int ShortRange = 1 << 15;

    /// <summary>Returns false when the search stops first, which leaves the elements in any order.</summary>
    /// <param name="elements">What to sort.</param>
    /// <param name="search">May stop it.</param>
    /// <param name="order">Null for the elements' own order.</param>
    public static bool TrySort<T>(Span<T> elements, Search search, Comparison<T>? order = null)
    {
        ulong randomState = 0;
        while (elements.Length > ShortRange)
        {
            if (search.ShouldStop())
                return false;
            T pivot = elements[FastRandom.Next(ref randomState, elements.Length)];
            int border = Split(elements, pivot, order ?? Comparer<T>.Default.Compare);

            // Recursion takes the shorter part, which keeps it shallow.
            bool frontIsShorter = border < elements.Length / 2;
            if (!TrySort(frontIsShorter ? elements[..border] : elements[border..], search, order))
                return false;
            elements = frontIsShorter ? elements[border..] : elements[..border];
        }

        if (order is null)
            elements.Sort();
        else
            elements.Sort(order);
        return true;
    }

    /// <summary>Hoare's partition. No element before the position that it returns is larger than any from there on.</summary>
    private static int Split<T>(Span<T> elements, T pivot, Comparison<T> order)
    {
        int low = 0;
        int high = elements.Length - 1;
        while (true)
        {
            while (order(elements[low], pivot) < 0)
                low++;
            while (order(elements[high], pivot) > 0)
                high--;
            if (low >= high)
                return low;
            (elements[low], elements[high]) = (elements[high], elements[low]);
            low++;
            high--;
        }
    }
}
