using System.Runtime.InteropServices;

namespace Satchel;

/// <summary>Compares arrays by what they hold.</summary>
internal sealed class ArrayComparer<T> : IEqualityComparer<T[]>
    where T : unmanaged
{
    public bool Equals(T[]? x, T[]? y) => MemoryMarshal.AsBytes(x.AsSpan()).SequenceEqual(MemoryMarshal.AsBytes(y.AsSpan()));

    public int GetHashCode(T[] values)
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(values.AsSpan()));
        return hash.ToHashCode();
    }
}
