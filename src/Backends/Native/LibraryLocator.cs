using System.Runtime.InteropServices;

namespace Satchel.Backends;

/// <summary>Finds and loads a solver's native library, in a build, a published application or a tool package.</summary>
internal static class LibraryLocator
{
    /// <summary>Windows does not say which dependency of a library it missed, and this is the one that does not ship with it.</summary>
    private const string RuntimeAdvice =
        " It needs the Visual C++ runtime: install the latest Microsoft Visual C++ Redistributable for x64 (vc_redist.x64.exe).";

    /// <summary>The folders in which NuGet packages put native libraries for this platform.</summary>
    public static IEnumerable<string> ApplicationFolders()
    {
        string system = ForPlatform("linux", "win", "osx");
        string runtime = $"{system}-{RuntimeInformation.ProcessArchitecture.Code()}";
        string known = AppContext.GetData("NATIVE_DLL_SEARCH_DIRECTORIES") as string ?? "";
        string[] folders =
        [
            AppContext.BaseDirectory,
            Path.Combine(AppContext.BaseDirectory, "runtimes", runtime, "native"),
            .. known.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries),
        ];
        return folders.Select(Path.TrimEndingDirectorySeparator).Distinct();
    }

    public static string ForPlatform(string linux, string windows, string macOS)
    {
        if (OperatingSystem.IsWindows())
            return windows;
        return OperatingSystem.IsMacOS() ? macOS : linux;
    }

    /// <summary>Loads a library that the Google.OrTools package ships.</summary>
    public static nint LoadShipped(string solver, string file) => Load(
        solver,
        ApplicationFolders().Select(folder => Path.Combine(folder, file)),
        "It comes with the Google.OrTools package, for Linux and macOS on x64 and arm64, and Windows on x64.");

    /// <summary>
    /// On Windows, loads OR-Tools' own library before its .NET wrapper does, so that a failure names the Visual C++ runtime. If the file
    /// is not in the application's folders, the wrapper is left to find it.
    /// </summary>
    public static void PreloadOrTools(string solver)
    {
        const string Library = "google-ortools-native.dll";
        if (OperatingSystem.IsWindows() && ApplicationFolders().Any(folder => File.Exists(Path.Combine(folder, Library))))
            LoadShipped(solver, Library);
    }

    /// <summary>Loads the first of the paths that can be loaded. The library stays for the life of the process.</summary>
    /// <exception cref="SolverUnavailableException">None can; the message lists them and ends with the remedy.</exception>
    public static nint Load(string solver, IEnumerable<string> paths, string remedy)
    {
        List<string> tried = [];
        string advice = "";
        foreach (string path in paths)
        {
            try
            {
                if (File.Exists(path))
                    return NativeLibrary.Load(path);
                tried.Add(path);
            }
            catch (Exception error) when (error is DllNotFoundException or BadImageFormatException)
            {
                tried.Add($"{path} ({error.Message.ReplaceLineEndings(" ").Trim()})");
                advice = OperatingSystem.IsWindows() ? RuntimeAdvice : "";
            }
        }

        throw new SolverUnavailableException(
            $"The library of {solver} could not be loaded. Looked for: {string.Join("; ", tried)}. {remedy}{advice}");
    }
}
