using System.Runtime.InteropServices;

namespace Satchel.Backends;

/// <summary>Finds Gurobi's library: at the configured path if there is one; else under GUROBI_HOME, then beside the application.</summary>
internal static class GurobiLibrary
{
    /// <summary>The solver parameter that names the library's file or folder. It is ours, and does not reach Gurobi.</summary>
    public const string Parameter = "library";

    private static readonly string[] Names =
    [
        .. Enumerable.Range(GurobiApi.OldestVersion, GurobiApi.NewestVersion - GurobiApi.OldestVersion + 1).Reverse()
            .Select(major => LibraryLocator.ForPlatform($"libgurobi{major}0.so", $"gurobi{major}0.dll", $"libgurobi{major}0.dylib")),
    ];

    public static bool IsParameter(string name) => name.Equals(Parameter, StringComparison.OrdinalIgnoreCase);

    /// <exception cref="SolverUnavailableException">There is none that can be loaded.</exception>
    public static GurobiApi Load(SolveOptions options)
    {
        string? configured = options.Parameters.FirstOrDefault(setting => IsParameter(setting.Key)).Value;
        string[] files = Find(configured, Environment.GetEnvironmentVariable("GUROBI_HOME"), LibraryLocator.ApplicationFolders());
        nint library = LibraryLocator.Load("Gurobi", files, $"Check GUROBI_HOME and the solver parameter '{Parameter}'.");
        return new(name => NativeLibrary.TryGetExport(library, name, out nint address) ? address : 0);
    }

    /// <summary>The files that exist, in the order in which to try them. In one folder the newest version comes first.</summary>
    /// <exception cref="SolverUnavailableException">There are none.</exception>
    public static string[] Find(string? configured, string? home, IEnumerable<string> applicationFolders)
    {
        if (configured is not null)
            return FindConfigured(configured);
        bool hasHome = !string.IsNullOrWhiteSpace(home);
        return FindIn(
            [.. hasHome ? Installation(home!) : [], .. applicationFolders],
            (hasHome ? $"GUROBI_HOME is '{home}'. Set it" : "GUROBI_HOME is not set. Set it")
            + $" to the folder of a Gurobi installation that holds 'bin' and 'lib', give the library's path as the solver parameter "
            + $"'{Parameter}', or reference the Gurobi.Optimizer package in the application.");
    }

    /// <summary>
    /// A path that the user gave is the only place to look: the user would not expect another Gurobi to be loaded instead.
    /// </summary>
    private static string[] FindConfigured(string path)
    {
        const string Remedy = $"Correct the solver parameter '{Parameter}', or leave it out to look under GUROBI_HOME.";
        if (File.Exists(path))
            return [Path.GetFullPath(path)];
        return Directory.Exists(path)
            ? FindIn(Installation(path), Remedy)
            : throw new SolverUnavailableException($"Gurobi was not found: there is no file or folder '{path}'. {Remedy}");
    }

    private static string[] Installation(string folder) =>
        [Path.GetFullPath(Path.Combine(folder, LibraryLocator.ForPlatform("lib", "bin", "lib"))), Path.GetFullPath(folder)];

    private static string[] FindIn(string[] folders, string remedy)
    {
        string[] files = [.. folders.SelectMany(folder => Names.Select(name => Path.Combine(folder, name))).Where(File.Exists)];
        return files.Length > 0
            ? files
            : throw new SolverUnavailableException(
                $"Gurobi was not found. Looked for {string.Join(", ", Names)} in: {string.Join("; ", folders)}. {remedy}");
    }
}
