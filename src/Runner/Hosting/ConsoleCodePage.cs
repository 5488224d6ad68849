using System.Runtime.InteropServices;

namespace Satchel.Runner;

/// <summary>The command writes UTF-8, which a Windows console shows rightly only under that code page.</summary>
internal static class ConsoleCodePage
{
    private const int Utf8 = 65001;

    /// <summary>Sets the code page until the process ends. It belongs to the console, so the shell would otherwise keep it.</summary>
    public static void UseUtf8()
    {
        if (!OperatingSystem.IsWindows() || (Console.IsOutputRedirected && Console.IsErrorRedirected))
            return;
        int original = GetConsoleOutputCP();
        if (original == Utf8 || SetConsoleOutputCP(Utf8) == 0)
            return;
        AppDomain.CurrentDomain.ProcessExit += (_, _) => Restore();
        void Restore() => _ = SetConsoleOutputCP(original);
    }

    [DllImport("kernel32")]
    private static extern int GetConsoleOutputCP();

    [DllImport("kernel32")]
    private static extern int SetConsoleOutputCP(int codePage);
}
