namespace Satchel.Experiments;

/// <summary>Splits a stream into lines of bytes, of any length.</summary>
internal sealed class LineReader(Stream stream)
{
    private byte[] buffer = new byte[1 << 16];
    private int start, end;

    /// <summary>The next line with its line feed, which only the last can lack; null at the end. Valid until the next call.</summary>
    public ReadOnlyMemory<byte>? Next()
    {
        int length = 0;
        while (true)
        {
            int feed = buffer.AsSpan((start + length)..end).IndexOf((byte)'\n');
            length = feed < 0 ? end - start : length + feed + 1;
            if (feed >= 0 || !Fill())
                break;
        }

        if (length == 0)
            return null;
        start += length;
        return buffer.AsMemory(start - length, length);
    }

    private bool Fill()
    {
        if (start > 0)
            buffer.AsSpan(start..end).CopyTo(buffer);
        end -= start;
        start = 0;
        if (end == buffer.Length)
            Array.Resize(ref buffer, (int)Math.Min(2L * end, Array.MaxLength));
        int count = stream.Read(buffer.AsSpan(end));
        end += count;
        return count > 0;
    }
}
