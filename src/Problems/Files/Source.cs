using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace Satchel;

/// <summary>A file's content in memory, unpacked, so that formats can look at it in turn.</summary>
internal sealed class Source(string name, ArraySegment<byte> bytes)
{
    /// <summary>The largest file, before and after unpacking: 1 GiB.</summary>
    public const int MaxBytes = 1 << 30;

    private ArraySegment<byte>? text;

    public string Name => name;

    /// <summary>The file's name without its folders and its extension.</summary>
    public string Stem
    {
        get
        {
            string file = Path.GetFileName(name);
            file = file.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? file[..^3] : file;
            int dot = file.LastIndexOf('.');
            return dot > 0 && file.Length - dot is > 1 and <= 5 && char.IsLetter(file[dot + 1]) ? file[..dot] : file;
        }
    }

    /// <summary>The content without a byte-order mark, with UTF-16 and UTF-32 turned into UTF-8.</summary>
    public ArraySegment<byte> Text => text ??= bytes.AsSpan() switch
    {
        [0xEF, 0xBB, 0xBF, ..] => bytes[3..],
        [0xFF, 0xFE, 0, 0, ..] => Recode(Encoding.UTF32, 4),
        [0, 0, 0xFE, 0xFF, ..] => Recode(new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
        [0xFF, 0xFE, ..] => Recode(Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => Recode(Encoding.BigEndianUnicode, 2),
        [not 0, 0, not 0, 0, ..] => Recode(Encoding.Unicode, 0),
        [0, not 0, 0, not 0, ..] => Recode(Encoding.BigEndianUnicode, 0),
        _ => bytes,
    };

    public static Source Load(Stream stream, string name)
    {
        if (stream is TextStream { Position: 0 } loaded && loaded.Source.Name == name)
            return loaded.Source;
        try
        {
            ArraySegment<byte> bytes = ReadAll(stream, stream.CanSeek ? stream.Length - stream.Position : 0, name);
            return new(name, bytes.AsSpan() is [0x1F, 0x8B, ..] ? Unpack(bytes, name) : bytes);
        }
        catch (InvalidDataException error)
        {
            throw new InvalidInputException(name, null, "The gzip data is damaged or cut short.", error);
        }
        catch (IOException error)
        {
            throw new InvalidInputException(name, null, $"Cannot read the file: {error.Message}", error);
        }
        catch (OutOfMemoryException error)
        {
            throw TooLarge(name, error);
        }
    }

    /// <summary>A stream of <see cref="Text"/>, which <see cref="Load"/> takes back without a copy.</summary>
    public Stream Open() => new TextStream(this);

    public static InvalidInputException TooLarge(string name, OutOfMemoryException error) => new(
        name, null, $"Too large to read in the memory there is: {GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 20} MB.", error);

    private static ArraySegment<byte> ReadAll(Stream stream, long expected, string name)
    {
        CheckSize(expected, name);
        byte[] buffer = new byte[Math.Max(expected + 1, 4096)];
        int length = 0;
        while (stream.Read(buffer, length, buffer.Length - length) is > 0 and int read)
        {
            length += read;
            CheckSize(length, name);
            if (length == buffer.Length)
                Array.Resize(ref buffer, (int)Math.Min(2L * length, MaxBytes + 1));
        }

        return new(buffer, 0, length);
    }

    /// <summary>Measures first and keeps nothing, so that a file which unpacks past the limit is refused in constant memory.</summary>
    private static ArraySegment<byte> Unpack(ArraySegment<byte> packed, string name)
    {
        long size = 0;
        using (GZipStream counted = Decompress())
        {
            byte[] scratch = new byte[1 << 16];
            while (counted.Read(scratch) is > 0 and int read)
            {
                size += read;
                CheckSize(size, name);
            }
        }

        using GZipStream stream = Decompress();
        ArraySegment<byte> unpacked = ReadAll(stream, size, name);

        // GZipStream ends quietly on a cut file. A whole one closes with the size of its last member (RFC 1952, section 2.3.1).
        uint stated = packed.Count < 18 ? uint.MaxValue : BinaryPrimitives.ReadUInt32LittleEndian(packed.AsSpan()[^4..]);
        bool severalMembers = packed.AsSpan(1).IndexOf((ReadOnlySpan<byte>)[0x1F, 0x8B, 8]) >= 0;
        return stated == size || (stated < size && severalMembers) ? unpacked : throw new InvalidDataException();

        GZipStream Decompress() => new(new MemoryStream(packed.Array!, packed.Offset, packed.Count), CompressionMode.Decompress);
    }

    private static void CheckSize(long size, string name)
    {
        if (size > MaxBytes)
            throw new InvalidInputException(name, null, "The content is larger than 1 GiB, the most that can be read.");
    }

    private byte[] Recode(Encoding from, int mark) =>
        Encoding.Convert(from, Encoding.UTF8, bytes.Array!, bytes.Offset + mark, bytes.Count - mark);

    private sealed class TextStream(Source source) : MemoryStream(source.Text.Array!, source.Text.Offset, source.Text.Count, false)
    {
        public Source Source { get; } = source;
    }
}
