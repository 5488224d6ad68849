namespace Satchel.Heuristics;

/// <summary>Hands out rows of decision bits from pages, which are all freed together.</summary>
internal sealed class BitStore(Workspace workspace) : IDisposable
{
    private const int PageWords = 1 << 15;

    private readonly List<ulong[]> pages = [];
    private int used;

    /// <summary>That many words, with any content.</summary>
    public Memory<ulong> Take(int words)
    {
        if (pages.Count == 0 || used + words > pages[^1].Length)
        {
            pages.Add(workspace.Rent<ulong>(Math.Max(PageWords, 4 * words)));
            used = 0;
        }

        used += words;
        return pages[^1].AsMemory(used - words, words);
    }

    public void Dispose()
    {
        pages.ForEach(page => workspace.Return(ref page));
        pages.Clear();
    }
}
