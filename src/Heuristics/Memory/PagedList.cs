namespace Satchel.Heuristics;

/// <summary>A list that never copies itself to grow, so that no addition takes long.</summary>
internal sealed class PagedList<T>
    where T : struct
{
    private const int PageBits = 10;
    private const int PageLength = 1 << PageBits;

    private readonly List<T[]> pages = [];

    public int Count { get; private set; }

    public ref T this[int index] => ref pages[index >> PageBits][index & (PageLength - 1)];

    /// <summary>Returns the element's position.</summary>
    public int Add(T element)
    {
        if (Count % PageLength == 0)
            pages.Add(new T[PageLength]);
        this[Count] = element;
        Count++;
        return Count - 1;
    }

    public void Clear()
    {
        pages.Clear();
        Count = 0;
    }
}
