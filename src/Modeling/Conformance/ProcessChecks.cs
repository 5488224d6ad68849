using System.Runtime.InteropServices;
using static Satchel.Modeling.Trial;

namespace Satchel.Modeling;

/// <summary>Checks that a back end leaves the process as it found it.</summary>
internal static class ProcessChecks
{
    private const int Solves = 1000;
    private const int WarmUpSolves = 100;
    private const int Readings = 5;

    /// <summary>SIGHUP, SIGINT, SIGQUIT, SIGALRM and SIGTERM, whose numbers are the same on Linux and macOS.</summary>
    private static readonly int[] WatchedSignals = [1, 2, 3, 14, 15];

    /// <summary>Some solvers put the old handlers back when they end, so they are also compared during the search.</summary>
    public static void Signals(Trial trial)
    {
        RequireUnix();
        nint[] before = Array.ConvertAll(WatchedSignals, Libc.HandlerOf);
        trial.Probe.OnReport = _ => Compare();
        trial.Solve(Sample.Hard().Model, new() { Gap = 0.2 });
        trial.RequireFreed(trial.Patience);
        Compare();

        void Compare()
        {
            foreach ((int signal, nint handler) in WatchedSignals.Zip(before))
                Require(Libc.HandlerOf(signal) == handler, $"It took the handler of signal {signal}.");
        }
    }

    public static void Silence(Trial trial)
    {
        RequireUnix();
        TextWriter console = Console.Out;
        using var managed = new StringWriter();
        Console.SetOut(managed);
        try
        {
            string printed = Libc.CaptureOutput(() =>
            {
                trial.Solve(Easy().Model);
                trial.RequireFreed(trial.Patience);
            }) + managed;
            Require(printed.Length == 0, $"It printed: {printed.Trim().Split('\n')[0]}");
        }
        finally
        {
            Console.SetOut(console);
        }
    }

    public static void Leaks(Trial trial)
    {
        Sample sample = Easy();
        long before = InUseAfter(WarmUpSolves);
        long growth = InUseAfter(Solves) - before;

        // The runtime's compiler keeps some native memory too; and the working set, where there is no better measure, is coarse.
        Require(growth < (Libc.HeapInUse() is null ? 32 << 20 : 2 << 20), $"Native memory grew by {growth >> 10} KB in {Solves} solves.");

        long InUseAfter(int solves)
        {
            for (int solve = 0; solve < solves; solve++)
                trial.RequireProved(sample, new() { Threads = 1 });
            trial.RequireFreed(trial.Patience);
            return SettledNativeMemory();
        }
    }

    /// <summary>
    /// The least of several readings. Each solve has a thread, and the runtime keeps about 6 KB for an ended thread until some time
    /// after the collection that finalizes it. A leak is in every reading.
    /// </summary>
    private static long SettledNativeMemory()
    {
        long least = long.MaxValue;
        for (int reading = 0; reading < Readings; reading++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
            Thread.Sleep(20);
            least = Math.Min(least, Libc.HeapInUse() ?? (Environment.WorkingSet - GC.GetGCMemoryInfo().TotalCommittedBytes));
        }

        return least;
    }

    private static Sample Easy() => Sample.OneShort(1, 100, (item, _) => 10 + item, count: 4);

    private static void RequireUnix()
    {
        if (!OperatingSystem.IsLinux() && !OperatingSystem.IsMacOS())
            throw Skip("It can look only on Linux and macOS.");
    }

    private static class Libc
    {
        /// <summary>The handler is the first member of struct sigaction, which fits 256 bytes.</summary>
        public static nint HandlerOf(int signal)
        {
            nint[] action = new nint[32];
            return sigaction(signal, 0, action) == 0 ? action[0] : throw Skip("The signal handlers cannot be read.");
        }

        /// <summary>The bytes that malloc has handed out, where the C library (glibc 2.33 or later) tells.</summary>
        public static long? HeapInUse()
        {
            if (!OperatingSystem.IsLinux() || !NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "mallinfo2", out _))
                return null;
            HeapFigures figures = mallinfo2();
            return (long)(figures.Mapped + figures.Allocated);
        }

        public static string CaptureOutput(Action action)
        {
            string path = Path.GetTempFileName();
            using var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, default, 0, FileOptions.DeleteOnClose);
            _ = fflush(0);
            int saved = dup(1);
            if (saved < 0)
                throw Skip("The process has no standard output.");
            try
            {
                _ = dup2((int)file.SafeFileHandle.DangerousGetHandle(), 1);
                action();
            }
            finally
            {
                _ = (fflush(0), dup2(saved, 1), close(saved));
            }

            using var reader = new StreamReader(file);
            return reader.ReadToEnd();
        }

        [DllImport("libc")]
        private static extern int sigaction(int signal, nint action, [Out] nint[] old);

        [DllImport("libc")]
        private static extern HeapFigures mallinfo2();

        [DllImport("libc")]
        private static extern int fflush(nint stream);

        [DllImport("libc")]
        private static extern int dup(int descriptor);

        [DllImport("libc")]
        private static extern int dup2(int from, int to);

        [DllImport("libc")]
        private static extern int close(int descriptor);

        /// <summary>Of the ten sizes in struct mallinfo2, hblkhd and uordblks.</summary>
        [StructLayout(LayoutKind.Explicit, Size = 80)]
        private readonly struct HeapFigures
        {
            [FieldOffset(32)]
            public readonly ulong Mapped;

            [FieldOffset(56)]
            public readonly ulong Allocated;
        }
    }
}
