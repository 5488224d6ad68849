using System.Runtime.InteropServices;

namespace Satchel.Runner;

/// <summary>
/// Sends what native libraries print to standard error, by pointing file descriptor 1 there for the rest of the process. A stream that
/// <see cref="Console.OpenStandardOutput()"/> gave before still reaches the real output.
/// </summary>
internal static class OutputGuard
{
    private const int OutputHandle = -11;
    private const int ErrorHandle = -12;
    private const int ProtectFromClose = 2;

    private static readonly Lock Gate = new();
    private static bool isRaised;

    public static void Raise()
    {
        lock (Gate)
        {
            if (isRaised)
                return;
            isRaised = true;

            // On Unix the console's stream has a descriptor of its own.
            if (OperatingSystem.IsWindows())
                RaiseOnWindows();
            else
                _ = dup2(2, 1);
        }
    }

    /// <summary>Here the stream shares its handle with descriptor 1, so the C runtime is kept from closing it.</summary>
    private static void RaiseOnWindows()
    {
        if (SetHandleInformation(GetStdHandle(OutputHandle), ProtectFromClose, ProtectFromClose) != 0 && _dup2(2, 1) == 0)
            _ = SetStdHandle(OutputHandle, GetStdHandle(ErrorHandle));
    }

    [DllImport("libc")]
    private static extern int dup2(int from, int to);

    [DllImport("ucrtbase")]
    private static extern int _dup2(int from, int to);

    [DllImport("kernel32")]
    private static extern nint GetStdHandle(int which);

    [DllImport("kernel32")]
    private static extern int SetStdHandle(int which, nint handle);

    [DllImport("kernel32")]
    private static extern int SetHandleInformation(nint handle, int mask, int flags);
}
