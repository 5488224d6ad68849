using System.IO.Compression;

namespace Satchel;

/// <summary>Opens and replaces files, and words what the file system refuses as an input error.</summary>
internal static class Disk
{
    public static FileStream OpenRead(string path)
    {
        CheckName(path);
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Refusal(path, "read", error);
        }
    }

    /// <summary>Writes beside the file and then renames, so that the file is either the old one or the whole new one.</summary>
    public static void Replace(string path, Action<Stream> write)
    {
        CheckName(path);
        Action<Stream> fill = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? stream => Compress(stream, write) : write;
        try
        {
            if (!TryFillInPlace(path, fill))
                FillAndRename(new FileInfo(path), fill);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Refusal(path, "write", error);
        }
    }

    /// <summary>The full path, with the symbolic links in it followed.</summary>
    public static string RealPath(string path) => Resolve(Path.GetFullPath(path), linksLeft: 40);

    private static string Resolve(string path, int linksLeft)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;
        string folder = Resolve(parent, linksLeft);
        string entry = Path.Combine(folder, Path.GetFileName(path));
        if (new FileInfo(entry).LinkTarget is not { } target)
            return entry;
        if (linksLeft == 0)
            throw new IOException($"The links at {path} form a loop.");
        return Resolve(Path.GetFullPath(target, folder), linksLeft - 1);
    }

    /// <summary>Pipes and devices must not be renamed over. They show as empty files, which have nothing to lose.</summary>
    private static bool TryFillInPlace(string path, Action<Stream> fill)
    {
        if (!File.Exists(path))
            return false;
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        if (stream.CanSeek && stream.Length > 0)
            return false;
        fill(stream);
        return true;
    }

    private static void FillAndRename(FileInfo file, Action<Stream> fill)
    {
        string target = file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        string scratch = Path.Join(Path.GetDirectoryName(target), $".{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = new FileStream(scratch, FileMode.CreateNew, FileAccess.Write))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                fill(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(scratch, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(scratch))
                File.Delete(scratch);
        }
    }

    private static void Compress(Stream stream, Action<Stream> write)
    {
        using var packed = new GZipStream(stream, CompressionLevel.Optimal, leaveOpen: true);
        write(packed);
    }

    private static void CheckName(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0'))
            throw new InvalidInputException("The file name is empty or not valid.");
        if (Directory.Exists(path))
            throw new InvalidInputException(path, null, "This is a directory, not a file.");
    }

    private static InvalidInputException Refusal(string path, string verb, Exception error) => new(path, null, error switch
    {
        FileNotFoundException => "There is no such file.",
        DirectoryNotFoundException => $"There is no directory '{Path.GetDirectoryName(path)}'.",
        UnauthorizedAccessException => $"You have no permission to {verb} this file.",
        _ => $"Cannot {verb} the file: {error.Message}",
    }, error);
}
